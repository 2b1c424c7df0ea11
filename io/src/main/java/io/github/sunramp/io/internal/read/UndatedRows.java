package io.github.sunramp.io.internal.read;

import io.github.sunramp.io.internal.format.FileStart;
import io.github.sunramp.io.internal.format.FormatFacts;
import io.github.sunramp.io.internal.text.FileFault;
import io.github.sunramp.io.internal.text.FilePosition;
import io.github.sunramp.io.internal.text.HeaderWords;
import io.github.sunramp.io.internal.text.Numeral;
import io.github.sunramp.io.internal.text.Row;
import io.github.sunramp.io.internal.time.ParsedStamp;
import io.github.sunramp.io.internal.time.TimeColumns;
import io.github.sunramp.io.internal.time.TimeNumbers;
import io.github.sunramp.io.internal.value.NumberReader;
import io.github.sunramp.series.internal.LabelText;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * Times the rows of a table that has no dates from the caller's start: by a column of elapsed time, or else by counting
 * them. It states this as the facts of a format, so the general reader does the rest.
 */
final class UndatedRows {
    private static final Pattern CLOCK = Pattern.compile("(\\d{1,6}):([0-5]\\d)(?::([0-5]\\d(?:[.,]\\d++)?))?");
    private static final Pattern ELAPSED = Pattern.compile(".*(elapsed|runtime|uptime).*");

    /** A spreadsheet's error starts as a comment does, but takes up a step. */
    private static final Pattern ERROR = Pattern.compile("#[A-Z][A-Z/0]*[!?]|#N/A|#NV");

    private final ReadOptions options;
    private final Instant start;
    private final FilePosition place;
    private final @Nullable Character decimalMark;
    private final List<Row> above;
    private final List<Row> data;
    private final FormatFacts facts = new FormatFacts("");

    private UndatedRows(List<Row> rows, int first, Instant start, ReadOptions options, FileStart file) {
        this.decimalMark = options.text.decimalMark() == null && file.separator() == ','
                ? Character.valueOf('.')
                : options.text.decimalMark();
        this.options = options;
        this.start = start;
        this.place = file.place();
        this.above = rows.subList(0, first);
        this.data =
                rows.subList(first, rows.size()).stream().filter(this::isData).toList();
    }

    /** The facts of a file's table; null if this separator gives no table of numbers. */
    static @Nullable FormatFacts of(FileStart file, Instant start, ReadOptions options) {
        List<Row> rows = file.rows().stream()
                .filter(row -> !isRemark(row) || isNames(row))
                .toList();
        int first = firstOfData(rows, options);
        if (first < 0 || mayBeUncut(rows, first, file, options)) {
            return null;
        }
        UndatedRows table = new UndatedRows(rows, first, start, options, file);
        if (table.data.size() < 2) {
            return null;
        }
        int column = table.elapsedColumn();
        return column >= 0 ? table.byElapsedTime(column) : options.timeColumns.isEmpty() ? table.byCounting() : null;
    }

    /** Scripts for OpenDSS start their comments with an exclamation mark. */
    private static boolean isRemark(Row row) {
        return (row.line().isComment() && !ERROR.matcher(row.cell(0)).matches())
                || row.cell(0).startsWith("!");
    }

    private static boolean isNames(Row row) {
        return row.line().isComment()
                && row.width() > 1
                && TimeNumbers.unitIn(row.cell(0)) > 0
                && HeaderWords.isTime(row.cell(0));
    }

    private boolean isData(Row row) {
        return !isRemark(row)
                && !HeaderWords.isSummary(row.cell(0))
                && above.stream().noneMatch(header -> header.cells().equals(row.cells()));
    }

    /** The first row with numbers, or markers, wherever the later rows have numbers; -1 if there is none. */
    private static int firstOfData(List<Row> rows, ReadOptions options) {
        List<Row> later = rows.subList(rows.size() / 2, rows.size());
        int[] numeric = IntStream.range(0, Row.MAX_SEARCHED)
                .filter(i -> 3
                                * later.stream()
                                        .filter(row -> isNumberOrClock(row.cell(i)))
                                        .count()
                        > later.size())
                .toArray();
        boolean numbered = later.stream().noneMatch(row -> row.cell(0).isEmpty());
        return IntStream.range(0, numeric.length == 0 ? 0 : rows.size())
                .filter(r -> options.headerLine == null || rows.get(r).number() > options.headerLine)
                // pandas writes ",0" above one column and its row numbers.
                .filter(r -> !(numbered && rows.get(r).cell(0).isEmpty())
                        && rows.get(r).cells().size() > numeric[numeric.length - 1])
                .filter(r -> IntStream.of(numeric)
                        .mapToObj(rows.get(r)::cell)
                        .allMatch(cell -> isNumberOrClock(cell)
                                || options.missing.has(cell)
                                || ERROR.matcher(cell).matches()))
                .filter(r ->
                        IntStream.of(numeric).anyMatch(i -> !rows.get(r).cell(i).isEmpty()))
                .findFirst()
                .orElse(-1);
    }

    private static boolean isNumberOrClock(String cell) {
        return NumberReader.isQuantity(cell) || CLOCK.matcher(cell).matches();
    }

    /** Whether rows of one cell, such as 1,805, are two cells that another separator will cut. Refuses them if nothing tells. */
    private static boolean mayBeUncut(List<Row> rows, int first, FileStart file, ReadOptions options) {
        List<Row> data = rows.subList(first, rows.size());
        if (options.text.separator() != null
                || file.separator() == ','
                || data.stream().anyMatch(row -> row.width() > 1)) {
            return false;
        }
        List<String> cells =
                data.stream().map(row -> row.cell(0)).filter(Numeral::hasDigit).toList();
        Predicate<String> loneNumber = cell -> NumberReader.isQuantity(cell) && !cell.matches(".*\\d \\d.*");
        if (2 * cells.stream().filter(loneNumber).count() <= cells.size()) {
            return true;
        }
        if (cells.stream().anyMatch(cell -> !cell.contains(",") && loneNumber.test(cell))) {
            return false;
        }
        if (first > 0) {
            return rows.get(first - 1).cell(0).contains(",");
        }
        if (options.text.decimalMark() == null && cells.stream().allMatch(cell -> cell.matches("-?\\d+,\\d+"))) {
            throw ambiguousMark(
                    file.place().quoting(data.get(0).line()), "may be one number with a decimal comma, or two numbers");
        }
        return !Objects.equals(options.text.decimalMark(), ',');
    }

    private static FileFault ambiguousMark(FilePosition here, String problem) {
        return here.refusal("decimal-mark-ambiguous", problem, "name the decimal mark with `withDecimalMark`");
    }

    /** The caller's column, or the first that is named as a time and runs one way; -1 if there is none. */
    private int elapsedColumn() {
        return IntStream.range(0, Math.min(data.get(0).width(), Row.MAX_SEARCHED))
                .filter(i -> options.timeColumns.isEmpty()
                        ? isNamedAsTime(i) && runsOneWay(i)
                        : options.timeColumns.size() == 1 && isCalled(i, options.timeColumns.get(0)))
                .filter(i -> changes(i).length > 0)
                .findFirst()
                .orElse(-1);
    }

    private boolean isCalled(int column, String name) {
        return name.equals("column" + (column + 1)) || HeaderWords.findWithoutUnit(labels(column), name) >= 0;
    }

    private boolean isNamedAsTime(int column) {
        return holdsClocks(column)
                || labels(column).stream()
                        .anyMatch(label -> ELAPSED.matcher(LabelText.key(label)).matches()
                                || (HeaderWords.isTime(label) && (column < 2 || TimeNumbers.unitIn(label) > 0))
                                || (column == 0
                                        && TimeNumbers.unitIn(
                                                        LabelText.folded(label).replaceFirst("\\P{L}.*", ""))
                                                > 0));
    }

    private boolean holdsClocks(int column) {
        return CLOCK.matcher(data.get(0).cell(column)).matches();
    }

    /** Rows of several keys may share a time, and start again for each key. */
    private boolean runsOneWay(int column) {
        double[] changes = changes(column);
        long rises = Arrays.stream(changes).filter(change -> change > 0).count();
        // A clock that passes midnight is a time all the same, and is refused there.
        int turns = changes.length / (options.splitBy.isEmpty() ? 50 : 3) + (holdsClocks(column) ? 1 : 0);
        return changes.length > 0 && Math.min(rises, changes.length - rises) <= turns;
    }

    /** The differences between rows that are not 0. */
    private double[] changes(int column) {
        double[] times =
                data.stream().mapToDouble(row -> nanos(row.cell(column), 1)).toArray();
        return IntStream.range(1, times.length)
                .mapToDouble(i -> times[i] - times[i - 1])
                .filter(change -> Math.abs(change) > 0)
                .toArray();
    }

    /** A column's cells in the last rows above the data: its name, and perhaps its unit. */
    private List<String> labels(int column) {
        return above.subList(Math.max(0, above.size() - 3), above.size()).stream()
                .filter(row -> row.width() > 1)
                .map(row -> row.cell(column))
                .toList();
    }

    /** The header's unit; else the one that gives the caller's step; else seconds. */
    private long unit(int column) {
        double usual = Arrays.stream(changes(column)).map(Math::abs).min().orElse(0);
        LongStream stated =
                labels(column).stream().mapToLong(TimeNumbers::unitIn).filter(unit -> unit > 0);
        LongStream fitting = LongStream.of(ParsedStamp.MILLI, ParsedStamp.MINUTE, ParsedStamp.HOUR, ParsedStamp.DAY)
                .filter(unit -> options.step != null && Math.abs(usual * unit / options.step.toNanos() - 1) < 0.2);
        return LongStream.concat(stated, fitting).findFirst().orElse(ParsedStamp.SECOND);
    }

    /** A number of units, or hours, minutes and seconds; NaN for any other cell. */
    private double nanos(String cell, long unit) {
        Matcher clock = CLOCK.matcher(cell);
        if (!clock.matches()) {
            Numeral numeral = Numeral.of(cell);
            double marked =
                    decimalMark == null ? Double.NaN : decimalMark == '.' ? numeral.withPoint() : numeral.withComma();
            return (Double.isNaN(marked) ? Numeral.decimal(cell) : marked) * unit;
        }
        return Double.parseDouble(clock.group(1)) * ParsedStamp.HOUR
                + Double.parseDouble(clock.group(2)) * ParsedStamp.MINUTE
                + (clock.group(3) == null ? 0 : Numeral.decimal(clock.group(3)) * ParsedStamp.SECOND);
    }

    private FormatFacts byElapsedTime(int column) {
        if (decimalMark == null
                && data.stream().allMatch(row -> row.cell(column).matches("[1-9]\\d{0,2}[.,]\\d{3}"))) {
            throw ambiguousMark(
                    place.at(data.get(0).number()).quoting(data.get(0).cell(column)),
                    "may have a decimal mark or a mark between thousands");
        }
        long unit = unit(column);
        double first = data.stream()
                .mapToDouble(row -> nanos(row.cell(column), unit))
                .filter(Double::isFinite)
                .findFirst()
                .orElse(0);
        boolean rising = Arrays.stream(changes(column)).map(Math::signum).sum() >= 0;
        facts.assume(
                "elapsed-time-read",
                "read column {number} as the time since {start}, in units of {unit}, which puts the first row at {first}",
                "",
                column + 1,
                start,
                Duration.ofNanos(holdsClocks(column) ? ParsedStamp.HOUR : unit),
                start.plusNanos((long) first));
        return timed(List.of(column), () -> new Timer() {
            private double last = Double.NaN;

            @Override
            public double applyAsDouble(Row row) {
                double time = nanos(row.cell(column), unit);
                // Sorting would put the hours after a midnight before the evening that they follow.
                if (options.splitBy.isEmpty() && (rising ? last - time : time - last) > 12 * ParsedStamp.HOUR) {
                    throw place.quoting(row.line())
                            .refusal(
                                    "elapsed-time-restarts",
                                    "starts the time again, and no date tells how much later",
                                    "split the file there, or add a column of dates");
                }
                last = Double.isNaN(time) ? last : time;
                return time;
            }
        });
    }

    private FormatFacts byCounting() {
        Duration step = options.step;
        if (step == null) {
            throw place.refusal(
                    "step-unknown",
                    "the rows have no time, so only the first is known to be at {stamp}",
                    "give the step between them with `withStep`, such as 1s",
                    start);
        }
        if (data.get(0).number()
                > (above.isEmpty() ? 1 : above.get(above.size() - 1).number() + 1)) {
            facts.assume(
                    "first-row-assumed",
                    "took line {line} for the first row, and the lines above it for no samples",
                    "",
                    data.get(0).number());
        }
        // Some programs end each line twice.
        long spacing = IntStream.range(1, data.size())
                .mapToLong(i -> data.get(i).number() - data.get(i - 1).number())
                .reduce(2, Math::min);
        return timed(List.of(), () -> new Timer() {
            private long count;
            private long line = data.get(0).number() - spacing;

            @Override
            public double applyAsDouble(Row row) {
                long blank = Math.max(0, (row.number() - line) / spacing - 1);
                line = row.number();
                if (blank > 0 && isData(row)) {
                    count += blank;
                    facts.assume(
                            "blank-lines-as-gaps",
                            "took each blank line among the values for a missing sample, since no stamp tells otherwise",
                            "if they are none, delete them");
                }
                return isData(row) ? (double) count++ * step.toNanos() : Double.NaN;
            }
        });
    }

    /** Gives each row of one pass over the file its nanoseconds since the start, or NaN. */
    private interface Timer extends ToDoubleFunction<Row> {}

    private FormatFacts timed(List<Integer> cells, Supplier<Timer> timers) {
        long zero = start.getEpochSecond() * ParsedStamp.SECOND + start.getNano();
        long end = ParsedStamp.day(ParsedStamp.LAST_YEAR, 12, 31);
        long firstLine = data.get(0).number();
        return facts.time(new TimeColumns(
                        cells, row -> row.elapsed() == null ? null : ParsedStamp.of(zero + row.elapsed(), 0)))
                .records(rows -> {
                    Timer timer = timers.get();
                    return () -> {
                        for (Row row = rows.next(); row != null; row = rows.next()) {
                            double nanos = row.number() < firstLine ? Double.NaN : timer.applyAsDouble(row);
                            if (!row.cell(0).startsWith("!")) {
                                boolean valid = zero + nanos >= ParsedStamp.day(ParsedStamp.FIRST_YEAR, 1, 1)
                                        && zero + nanos < end;
                                return valid ? new Row(row.line(), row.cells(), Math.round(nanos)) : row;
                            }
                        }
                        return null;
                    };
                });
    }
}
