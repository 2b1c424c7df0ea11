package io.github.sunramp.cli;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** A small table of results as CSV. Its cells are numbers, times and the command's own words, which need no quotes. */
final class Rows {
    private final StringBuilder text = new StringBuilder();

    Rows(String header) {
        text.append(header).append('\n');
    }

    /** A result's own table. */
    static Rows of(List<String> columnNames, List<List<Object>> cells) {
        Rows rows = new Rows(String.join(",", columnNames));
        cells.forEach(row -> rows.add(row.toArray()));
        return rows;
    }

    /** NaN and an empty Optional give an empty cell; a Duration gives seconds. */
    Rows add(Object... cells) {
        text.append(Arrays.stream(cells).map(Rows::cell).collect(Collectors.joining(",")))
                .append('\n');
        return this;
    }

    /** Outside text as a cell. */
    static String quoted(String text) {
        return text.chars().anyMatch(c -> ",\"\r\n".indexOf(c) >= 0) ? '"' + text.replace("\"", "\"\"") + '"' : text;
    }

    static String cell(Object value) {
        if (value instanceof Double number) {
            return Double.isFinite(number)
                    ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()
                    : number.isNaN() ? "" : number.toString();
        }
        if (value instanceof Duration span) {
            return BigDecimal.valueOf(span.toSeconds())
                    .add(BigDecimal.valueOf(span.toNanosPart(), 9))
                    .stripTrailingZeros()
                    .toPlainString();
        }
        if (value instanceof Optional<?> optional) {
            return optional.map(Rows::cell).orElse("");
        }
        return value instanceof Enum<?> word ? word.name().toLowerCase(Locale.ROOT) : value.toString();
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
