package io.github.sunramp.io.internal.workbook;

import io.github.sunramp.series.internal.Unit;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.dhatim.fastexcel.reader.Cell;
import org.jspecify.annotations.Nullable;

/** A workbook's cells as the texts that the general reader takes, with dates in ISO's spelling. */
final class CellText {
    private static final Pattern LITERAL = Pattern.compile("\"([^\"]*)\"|\\\\(.)|[_*].|\\[(?![hms]+])[^\\]]*]");
    private static final DateTimeFormatter CLOCK = DateTimeFormatter.ISO_LOCAL_TIME;
    private static final long DAY_MILLIS = 86_400_000;
    private static final double LAST_DAY = 2_958_465;

    private final LocalDate dayZero;
    private final Map<Integer, Style> styles = new HashMap<>();

    /** What a cell's format says of its number. */
    private record Style(boolean date, boolean clock, String unit) {}

    CellText(boolean from1904) {
        this.dayZero = from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30);
    }

    String of(@Nullable Cell cell) {
        if (cell == null) {
            return "";
        }
        if (!(cell.getValue() instanceof BigDecimal number)) {
            Object value = cell.getValue() != null ? cell.getValue() : cell.getRawValue();
            return value == null
                    ? ""
                    : value.toString()
                            .replace('\u00a0', ' ')
                            .replace('\u202f', ' ')
                            .trim();
        }
        Style style = styles.computeIfAbsent(
                Objects.requireNonNullElse(cell.getDataFormatId(), 0),
                id -> style(id, Objects.requireNonNullElse(cell.getDataFormatString(), "")));
        double value = number.doubleValue();
        if ((style.date() || style.clock()) && value >= 0 && value <= LAST_DAY) {
            return time(Math.round(value * DAY_MILLIS), style);
        }
        return style.unit().isEmpty() ? digits(value) : digits(value) + " " + style.unit();
    }

    private static Style style(int id, String format) {
        // The built-in formats of dates and times, some of which exist only in East Asian versions.
        if ((id >= 18 && id <= 21) || (id >= 45 && id <= 47) || id == 32 || id == 33) {
            return new Style(false, true, "");
        }
        if ((id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58)) {
            return new Style(true, id == 22, "");
        }
        String first = format.substring(0, Math.min(format.length(), 255)).split(";", -1)[0];
        String code = LITERAL.matcher(first).replaceAll("").toLowerCase(Locale.ROOT);
        String words = LITERAL.matcher(first)
                .results()
                .map(part -> Objects.requireNonNullElse(part.group(1), Objects.requireNonNullElse(part.group(2), "")))
                .collect(Collectors.joining())
                .strip();
        boolean number = code.matches("(?s).*(general|#).*|[^a-z]*0.*");
        // After a comma at its end, a format shows thousands, to which its unit then belongs.
        boolean unit = number && Unit.of(words) != null && !code.matches("(?s).*,(?![#0]).*");
        return new Style(
                !number && code.matches("(?s).*[dy].*"), !number && code.matches("(?s).*[hs].*"), unit ? words : "");
    }

    private String time(long millis, Style style) {
        String clock = CLOCK.format(LocalTime.ofNanoOfDay(millis % DAY_MILLIS * 1_000_000));
        if (millis <= DAY_MILLIS) {
            return millis == DAY_MILLIS ? "24:00:00" : clock;
        }
        String date = dayZero.plusDays(millis / DAY_MILLIS).toString();
        return style.clock() || millis % DAY_MILLIS != 0 ? date + " " + clock : date;
    }

    private static String digits(double value) {
        if (value == Math.rint(value) && Math.abs(value) < 1e18) {
            return Long.toString((long) value);
        }
        String text = Math.abs(value) >= 1e7 && Math.abs(value) < 1e18
                ? BigDecimal.valueOf(value).toPlainString()
                : Double.toString(value);
        // In text, 1.234 could also be a thousand and more.
        return text.indexOf('.') == text.length() - 4 && text.indexOf('E') < 0 ? text + "0" : text;
    }
}
