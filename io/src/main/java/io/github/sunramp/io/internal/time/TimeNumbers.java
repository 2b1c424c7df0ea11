package io.github.sunramp.io.internal.time;

import io.github.sunramp.Notice;
import io.github.sunramp.io.internal.text.Numeral;
import io.github.sunramp.io.internal.text.Row;
import io.github.sunramp.series.internal.LabelText;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Stamps that are one number: Unix times, and the day numbers of spreadsheets and MATLAB. */
public final class TimeNumbers {
    private static final double SPREADSHEET_1970 = 25_569;
    private static final double MATLAB_1970 = 719_529;
    private static final Pattern UNSIGNED = Pattern.compile("[\\d.,eE+]+");
    private static final Pattern PLAIN = Pattern.compile("\\d*+[.,]\\d++([eE][-+]?\\d++)?");
    private static final Pattern ELAPSED = Pattern.compile(".*(elapsed|sec|[\\[(_ ](s|ms|min|h)\\b).*");

    private static final Map<String, Long> UNITS = Map.of(
            "[u\u03bc]s|micros(econds?)?", 1000L,
            "ms|msecs?|millis(econds?)?", ParsedStamp.MILLI,
            "s|secs?|seconds?|sekunden?", ParsedStamp.SECOND,
            "mins?|minute[sn]?", ParsedStamp.MINUTE,
            "h|hrs?|hours?|stunden?", ParsedStamp.HOUR,
            "d|days", ParsedStamp.DAY);

    private TimeNumbers() {}

    /** The nanoseconds of the first unit of time among a label's words, as in "Time (s)" or "elapsedMs"; 0 if there is none. */
    public static long unitIn(String label) {
        for (String word : LabelText.folded(label.replaceAll("(?<=[a-z]{2})(?=[A-Z])", " "))
                .split("\\P{L}+", -1)) {
            for (Map.Entry<String, Long> unit : UNITS.entrySet()) {
                if (word.matches(unit.getKey())) {
                    return unit.getValue();
                }
            }
        }
        return 0;
    }

    /** The reading of a column as Unix times, in the unit that suits their size; null if they are none. */
    static @Nullable TimeColumns ofUnix(int index, List<Row> body) {
        return of(index, body, "elapsed");
    }

    /** The reading that suits the size of a column's numbers; null if none does. */
    public static @Nullable TimeColumns of(int index, List<Row> body, String name) {
        double value = Numeral.decimal(body.get(body.size() / 2).cell(index));
        // 2406131200 is no Unix time if every row is a date and a clock as well.
        if ((value > 2.1e9 || body.size() > 60)
                && body.stream()
                        .allMatch(row ->
                                row.cell(index).matches("\\d{10}") && StampText.hasClock("20" + row.cell(index)))) {
            return null;
        }
        for (long unit = ParsedStamp.SECOND; unit >= 1; unit /= 1000) {
            long nanos = unit;
            // LabVIEW's seconds since 1904 would be Unix times after 2065, and .NET's ticks nanoseconds of 1990.
            if (isUnix(value, nanos) && value * nanos < 3e18 && !(nanos == 1 && value < 7e17)) {
                return new TimeColumns(List.of(index), row -> unix(row.cell(index), nanos));
            }
        }
        // Seconds of the day have the size of day numbers.
        if (ELAPSED.matcher(LabelText.folded(name)).matches()) {
            return null;
        }
        int decimals =
                body.stream().mapToInt(row -> decimals(row.cell(index))).max().orElse(0);
        if (decimals == 0 && !LabelText.key(name).matches("da(te|y|tum).*")) {
            return null;
        }
        for (double zero : new double[] {SPREADSHEET_1970, MATLAB_1970}) {
            if (isDayNumber(value - zero)) {
                return new TimeColumns(
                        List.of(index),
                        new DayNumbers(index, zero, decimals),
                        Notice.of(
                                "day-numbers-assumed",
                                "read the stamps as {kind}",
                                "",
                                zero == MATLAB_1970
                                        ? "MATLAB day numbers"
                                        : "spreadsheet day numbers, counted from 1899-12-30"));
            }
        }
        return null;
    }

    /** Day numbers, by which 1970 starts at {@code zero}, written with so many decimals. */
    record DayNumbers(int index, double zero, int decimals) implements TimeColumns.Parser {
        @Override
        public @Nullable ParsedStamp parse(Row row) {
            return dayNumber(row.decimal(index) - zero, decimals);
        }
    }

    /** Whether a cell is a Unix time in seconds or milliseconds, or digits such as 202406131200. */
    public static boolean isLongStamp(String cell) {
        double value = Numeral.decimal(cell);
        return isUnix(value, ParsedStamp.SECOND)
                || isUnix(value, ParsedStamp.MILLI)
                || (!Double.isNaN(value) && StampText.hasClock(cell));
    }

    private static boolean isUnix(double value, long unit) {
        return value * unit >= 3e17 && value * unit < 4.2e18;
    }

    private static boolean isDayNumber(double since1970) {
        return since1970 > 0 && since1970 < 50_000;
    }

    private static @Nullable ParsedStamp unix(String cell, long unit) {
        if (!isUnix(Numeral.decimal(cell), unit) || !UNSIGNED.matcher(cell).matches()) {
            return null;
        }
        BigDecimal nanos = new BigDecimal(cell.replace(',', '.')).multiply(BigDecimal.valueOf(unit));
        // Digits of a fraction below a microsecond are the noise of a double.
        return ParsedStamp.of(
                nanos.setScale(unit > 1 ? -3 : 0, RoundingMode.HALF_EVEN).longValue(), 0);
    }

    static @Nullable ParsedStamp spreadsheetDay(double number, int decimals) {
        return dayNumber(number - SPREADSHEET_1970, decimals);
    }

    private static @Nullable ParsedStamp dayNumber(double days, int decimals) {
        return isDayNumber(days) ? ParsedStamp.of(nanos(days, decimals), ParsedStamp.LOCAL) : null;
    }

    /** NumericDates are rounded to the minute or second that they were printed from, or else to the millisecond. */
    static long nanos(double days, int decimals) {
        double millis = days * 86_400_000;
        double blur = Math.min(30_000, 0.51 * 86_400_000 * Math.pow(10, -decimals));
        long unit = Math.abs(Math.IEEEremainder(millis, 60_000)) <= blur
                ? 60_000
                : Math.abs(Math.IEEEremainder(millis, 1000)) <= blur ? 1000 : 1;
        return Math.round(millis / unit) * unit * ParsedStamp.MILLI;
    }

    static int decimals(String cell) {
        return Double.isNaN(Numeral.decimal(cell)) || !PLAIN.matcher(cell).matches()
                ? 0
                : Math.max(0, new BigDecimal(cell.replace(',', '.')).scale());
    }
}
