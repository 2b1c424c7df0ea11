package io.github.sunramp.io;

import io.github.sunramp.internal.Checks;
import io.github.sunramp.internal.Refusals;
import io.github.sunramp.io.internal.read.ReadOptions;
import io.github.sunramp.io.internal.read.SeriesReading;
import io.github.sunramp.io.internal.read.TableShape;
import io.github.sunramp.io.internal.time.ParsedStamp;
import io.github.sunramp.io.internal.value.MissingMarkers;
import io.github.sunramp.series.Feed;
import io.github.sunramp.series.Stamp;
import io.github.sunramp.series.internal.Unit;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;

/**
 * Reads a logger file, a portal export or a folder of daily files into series on a regular grid. Immutable and
 * thread-safe.
 *
 * <pre>{@code
 * ReadResult file = TimeSeriesReader.create().withZone(ZoneId.of("Europe/Berlin")).read(Path.of("logger.csv"));
 * TimeSeries ghi = file.column("ghi");
 * }</pre>
 *
 * <p>It works out the encoding, the separator, the header and the spelling of numbers and times from the content, and
 * knows the files of networks and weather services, such as EPW, TMY3, NSRDB, PVGIS and BSRN, and .xlsx workbooks. Where a file can be read in two ways, a {@link
 * DataFileException} names the line and the option that settles it. Absent rows become gaps; all that was dropped,
 * moved or assumed is listed in {@link ReadResult#repairs()}. Stamps must lie in the years 1900 to 2150.
 *
 * <p>Reading stops with a {@link java.util.concurrent.CancellationException} if the thread is interrupted.
 */
public final class TimeSeriesReader {
    private final ReadOptions options;

    private TimeSeriesReader(ReadOptions options) {
        this.options = options;
    }

    /** A reader of all value columns that leaves everything to the file. */
    public static TimeSeriesReader create() {
        return new TimeSeriesReader(new ReadOptions());
    }

    /**
     * The zone of stamps for which neither they nor the header name one. Give a fixed offset for a logger that keeps
     * standard time all year, and a region for a clock that changes. A zone that the file names comes first, and
     * {@link ReadResult#zone()} tells which was used.
     */
    public TimeSeriesReader withZone(ZoneId zone) {
        return with(copy -> copy.zone = Objects.requireNonNull(zone, "zone"));
    }

    /** The zone of stamps that carry none themselves, whatever the header, the format or {@link #withZone} says. */
    public TimeSeriesReader withStampZone(ZoneId zone) {
        return with(copy -> copy.stampZone = Objects.requireNonNull(zone, "zone"));
    }

    /**
     * Puts every stamp into one year: for a typical year, whose months come from different ones, and for stamps that have
     * none. Rows of 29 February are dropped if that year lacks the day.
     *
     * @throws IllegalArgumentException unless the year is from 1900 to 2150
     */
    public TimeSeriesReader withYear(int year) {
        Checks.within("the year", year, ParsedStamp.FIRST_YEAR, ParsedStamp.LAST_YEAR);
        return with(copy -> copy.year = year);
    }

    /** Reads a date such as {@code 24/06/13} as year, month and day, in the years from 2000. */
    public TimeSeriesReader withYearFirst() {
        return with(copy -> copy.yearFirst = true);
    }

    /**
     * Gives each value of a key column, such as a plant or a sensor, its own series. It is named {@code KEY}, or {@code
     * KEY:COLUMN} if there are several value columns. {@link #withColumns} then takes those names, or one of the file's.
     * Without this call, a table with several keys is refused.
     */
    public TimeSeriesReader withSplitBy(String column) {
        return withSplitBy(List.of(column));
    }

    /**
     * {@linkplain #withSplitBy(String) Splits} by several key columns, such as a region and a kind of estimate. A series is
     * named {@code KEY1:KEY2} or {@code KEY1:KEY2:COLUMN}, with the keys in the order given.
     */
    public TimeSeriesReader withSplitBy(List<String> columns) {
        return with(copy -> copy.splitBy = List.copyOf(columns));
    }

    /**
     * Reads a file whose rows have no dates. If it has a column of elapsed time, such as {@code Time (s)}, this is the
     * instant at which that is 0. Otherwise this is the time of the first row, and the others follow at {@link #withStep}.
     * A file that has stamps of its own is refused.
     *
     * @throws IllegalArgumentException unless the start is in the years 1900 to 2150
     */
    public TimeSeriesReader withStart(Instant start) {
        Checks.within(
                "the start's year",
                start.atOffset(ZoneOffset.UTC).getYear(),
                ParsedStamp.FIRST_YEAR,
                ParsedStamp.LAST_YEAR);
        return with(copy -> copy.start = start);
    }

    /**
     * The unit, such as {@code W/m2} or {@code kW}, of the columns for which the file states none, but for those named as
     * a temperature or the like. It tells a record's check what a column named after its sensor holds.
     *
     * @throws IllegalArgumentException unless it is a unit of power or energy, whole or by area
     */
    public TimeSeriesReader withUnit(String unit) {
        if (Unit.of(unit) == null) {
            throw Refusals.of(
                    "unit-invalid", "the unit is \"{unit}\"", "give one such as W/m2, Wh/m2, kW or MWh", unit);
        }
        return with(copy -> copy.unit = unit);
    }

    /**
     * Keeps each value until the next row, for a log that has a row only when the value changes. Each time on the grid of
     * {@link #withStep} gets the last value at or before it. A word such as {@code unavailable} holds as missing; an empty
     * cell beside another column's number changes nothing.
     */
    public TimeSeriesReader withHold() {
        return with(copy -> copy.hold = true);
    }

    /**
     * The sheet of an .xlsx workbook. Without it the reader takes the only one that holds a series, and refuses a workbook
     * of several with their names. Workbooks need {@code org.dhatim:fastexcel-reader} on the class path, and may unpack
     * to 1 GiB. In a zip archive, it may name the one file to read. Other files are read as without this call.
     */
    public TimeSeriesReader withSheet(String name) {
        return with(copy -> copy.sheet = Objects.requireNonNull(name, "name"));
    }

    /** The order of day and month in dates that end with the year. */
    public TimeSeriesReader withDateOrder(DateOrder order) {
        return with(copy -> copy.dateOrder = Objects.requireNonNull(order, "order"));
    }

    /**
     * What the stamps stand for. Without it they are instants, unless the format says otherwise, their column has a name such as {@code period_end}
     * or they are ranges such as {@code 06:00-06:15}, which are read as their starts.
     */
    public TimeSeriesReader withStamp(Stamp stamp) {
        return with(copy -> copy.stamp = Objects.requireNonNull(stamp, "stamp"));
    }

    /** Reads only these columns, in this order; with none, all. Letter case and outer spaces need not match. */
    public TimeSeriesReader withColumns(String... names) {
        return with(copy -> copy.columns = List.of(names));
    }

    /**
     * Expects one value column. A file with several is refused after its first rows, with their names, unless {@link
     * #withColumns} chooses.
     */
    public TimeSeriesReader withSingleColumn() {
        return with(copy -> copy.singleColumn = true);
    }

    /** Reports the share read, from 0 to 1, on the calling thread. A stream has no known length, so it reports only 1. */
    public TimeSeriesReader withProgress(DoubleConsumer progress) {
        return with(copy -> copy.progress = Objects.requireNonNull(progress, "progress"));
    }

    /** The encoding of a file that has no byte-order mark, in place of UTF-8, UTF-16 or Windows-1252. */
    public TimeSeriesReader withCharset(Charset charset) {
        return with(copy -> copy.text = copy.text.withCharset(charset));
    }

    /**
     * The character between cells. A space stands for any run of spaces and tabs.
     *
     * @throws IllegalArgumentException if it is a letter, a digit, a double quote, a line break, one of {@code . + -},
     *     or not ASCII
     */
    public TimeSeriesReader withSeparator(char separator) {
        return with(copy -> copy.text = copy.text.withSeparator(separator));
    }

    /**
     * The decimal mark. The other of the two may then stand between thousands.
     *
     * @throws IllegalArgumentException unless it is {@code '.'} or {@code ','}
     */
    public TimeSeriesReader withDecimalMark(char mark) {
        return with(copy -> copy.text = copy.text.withDecimalMark(mark));
    }

    /**
     * The texts and numbers that mean a missing value, in any letter case. They replace the usual ones: NaN, NA, N/A,
     * #N/A, null, -, -999, -7999, -9999, -9999.9 and -99999. They also replace those that the header declares, and the likes of 65535 and 9.9e37, which
     * are otherwise missing where they lie far from their neighbours. An empty cell is always missing.
     */
    public TimeSeriesReader withMissingMarkers(String... markers) {
        return with(copy -> copy.missing = MissingMarkers.of(List.of(markers)));
    }

    /**
     * The line that holds the names, counted from 1 and under 600; 0 to name the columns {@code column1}, {@code
     * column2} and so on. Data start below it.
     *
     * @throws IllegalArgumentException unless the line is from 0 to 599
     */
    public TimeSeriesReader withHeaderLine(int line) {
        Checks.within("the header's line", line, 0, TableShape.SAMPLE_LINES - 1);
        return with(copy -> copy.headerLine = line);
    }

    /**
     * The columns that make the stamp, by name or as {@code column1} and so on: one stamp; a date and a time; year, day
     * of year and HHMM; or year, month, day, hour, and perhaps minute and second.
     */
    public TimeSeriesReader withTimeColumns(String... names) {
        return with(copy -> copy.timeColumns = List.of(names));
    }

    /**
     * The spelling of the stamps as a {@link DateTimeFormatter} pattern with English names, such as {@code "yy-MM-dd
     * HH.mm"}. The cells of several time columns are joined by single spaces first.
     *
     * @throws IllegalArgumentException if the pattern is not valid
     */
    public TimeSeriesReader withTimeFormat(String pattern) {
        // Strict, so that 30 February is refused and not moved; that needs an era beside a year spelled with y.
        DateTimeFormatter format = patterned(pattern)
                .parseDefaulting(ChronoField.ERA, 1)
                .toFormatter(Locale.ENGLISH)
                .withResolverStyle(ResolverStyle.STRICT);
        return with(copy -> copy.timeFormat = format);
    }

    /**
     * The step of the grid, from 1 ms to 366 days, in place of the commonest difference between rows. It does not
     * resample: a finer step leaves gaps, and a coarser one is refused.
     *
     * @throws IllegalArgumentException if the step is out of range
     */
    public TimeSeriesReader withStep(Duration step) {
        if (step.compareTo(Duration.ofMillis(1)) < 0 || step.compareTo(Duration.ofDays(366)) > 0) {
            throw Refusals.of("step-out-of-range", "the step is {step}", "give one from 1 ms to 366 days", step);
        }
        return with(copy -> copy.step = step);
    }

    /**
     * Reads a file, plain or gzip, or the files of a folder or a zip archive as one record whose columns are matched by name.
     *
     * @throws DataFileException if it cannot be read, or could be read in two ways
     */
    public ReadResult read(Path path) {
        return new ReadResult(DataFileException.guarding(() -> SeriesReading.whole(path, options)));
    }

    /**
     * Reads a file or a folder piece by piece into a feed, in memory that does not grow with the record, and gives the
     * feed's result. The pieces follow each other on one grid and hold the samples of {@link #read(Path)}. All have the
     * same columns, site, zone and units; the last has the notices of the whole record, and the others none.
     *
     * <p>Where a late row changes what earlier ones mean, the feed is closed unfinished and the reading starts again
     * with a fresh one. A record that cannot be streamed comes in one piece: a pipe, or one that is out of order, gains
     * a column, or is read {@linkplain #withHold with holding} or {@linkplain #withSplitBy by key}. Every feed is
     * closed, on failure too.
     *
     * @param feeds gives a fresh feed at each call
     * @throws DataFileException if the file cannot be read, or could be read in two ways
     */
    public <R> R read(Path path, Supplier<? extends Feed<ReadResult, R>> feeds) {
        return DataFileException.guarding(() -> SeriesReading.inBlocks(path, options, feeds, ReadResult::new));
    }

    /**
     * Reads a stream, plain or gzip, to its end, and leaves it open.
     *
     * @throws DataFileException if it cannot be read, or could be read in two ways
     */
    public ReadResult read(InputStream in) {
        return new ReadResult(
                DataFileException.guarding(() -> SeriesReading.whole(Objects.requireNonNull(in, "in"), options)));
    }

    @Override
    public String toString() {
        return "TimeSeriesReader[" + (options.columns.isEmpty() ? "all columns" : String.join(", ", options.columns))
                + (options.zone == null ? "" : " in " + options.zone) + "]";
    }

    private static DateTimeFormatterBuilder patterned(String pattern) {
        try {
            return new DateTimeFormatterBuilder().parseCaseInsensitive().appendPattern(pattern);
        } catch (IllegalArgumentException e) {
            throw Refusals.of(
                    "time-format-invalid",
                    "the time format \"{pattern}\" is not valid ({reason})",
                    "give one such as dd.MM.yyyy HH:mm",
                    pattern,
                    String.valueOf(e.getMessage()));
        }
    }

    private TimeSeriesReader with(Consumer<ReadOptions> change) {
        return new TimeSeriesReader(options.with(change));
    }
}
