package io.github.sunramp.cli;

import io.github.sunramp.io.TimeSeriesWriter;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** A small table of results as CSV. Every text in it stays one cell of text, whoever wrote it. */
final class Rows {
    private final StringBuilder text = new StringBuilder();

    Rows(String header) {
        text.append(header).append('\n');
    }

    /** A result's own table. */
    static Rows of(List<String> columnNames, List<List<Object>> cells) {
        Rows rows = new Rows(columnNames.stream().map(Rows::cell).collect(Collectors.joining(",")));
        cells.forEach(row -> rows.add(row.toArray()));
        return rows;
    }

    /** NaN and an empty Optional give an empty cell; a Duration gives seconds. */
    Rows add(Object... cells) {
        text.append(Arrays.stream(cells).map(Rows::cell).collect(Collectors.joining(",")))
                .append('\n');
        return this;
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
        if (value instanceof CharSequence text) {
            return TimeSeriesWriter.csvCell(text.toString());
        }
        return value instanceof Enum<?> word ? word.name().toLowerCase(Locale.ROOT) : value.toString();
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
