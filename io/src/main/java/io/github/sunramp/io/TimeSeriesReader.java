package io.github.sunramp.io;

import io.github.sunramp.internal.Checks;
import io.github.sunramp.io.internal.value.MissingMarkers;
import io.github.sunramp.series.Stamp;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.Duration;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;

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
 * knows NREL MIDC, SURFRAD, SOLRAD, NSRDB and Campbell TOA5 files. Where a file can be read in two ways, a {@link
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

    /** The order of day and month in dates that end with the year. */
    public TimeSeriesReader withDateOrder(DateOrder order) {
        return with(copy -> copy.dateOrder = Objects.requireNonNull(order, "order"));
    }

    /**
     * What the stamps stand for. Without it they are instants, unless their column has a name such as {@code period_end}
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

    /** The character between cells. A space stands for any run of spaces and tabs. */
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
     * #N/A, null, -, -999, -7999, -9999, -9999.9 and -99999. An empty cell is always missing.
     */
    public TimeSeriesReader withMissingMarkers(String... markers) {
        return with(copy -> copy.missing = new MissingMarkers(List.of(markers)));
    }

    /**
     * The line that holds the names, counted from 1 and under 600; 0 to name the columns {@code column1}, {@code
     * column2} and so on. Data start below it.
     */
    public TimeSeriesReader withHeaderLine(int line) {
        Checks.within("the header's line", line, 0, Shape.SAMPLE_LINES - 1);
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
        DateTimeFormatter format = new DateTimeFormatterBuilder()
                .parseCaseInsensitive()
                .appendPattern(pattern)
                .parseDefaulting(ChronoField.ERA, 1)
                .toFormatter(Locale.ENGLISH)
                .withResolverStyle(ResolverStyle.STRICT);
        return with(copy -> copy.timeFormat = format);
    }

    /**
     * The step of the grid, from 1 ms to 366 days, in place of the commonest difference between rows. It does not
     * resample: a finer step leaves gaps, and a coarser one is refused.
     */
    public TimeSeriesReader withStep(Duration step) {
        if (step.compareTo(Duration.ofMillis(1)) < 0 || step.compareTo(Duration.ofDays(366)) > 0) {
            throw Checks.refusal("the step is %s; give one from 1 ms to 366 days", step);
        }
        return with(copy -> copy.step = step);
    }

    /**
     * Reads a file, plain or gzip, or the files of a folder as one record whose columns are matched by name.
     *
     * @throws DataFileException if it cannot be read, or could be read in two ways
     */
    public ReadResult read(Path path) {
        return DataFileException.guarding(() -> Reading.of(path, options));
    }

    /**
     * Reads a stream, plain or gzip, to its end, and leaves it open.
     *
     * @throws DataFileException if it cannot be read, or could be read in two ways
     */
    public ReadResult read(InputStream in) {
        return DataFileException.guarding(() -> Reading.of(Objects.requireNonNull(in, "in"), options));
    }

    @Override
    public String toString() {
        return "TimeSeriesReader[" + (options.columns.isEmpty() ? "all columns" : String.join(", ", options.columns))
                + (options.zone == null ? "" : " in " + options.zone) + "]";
    }

    private TimeSeriesReader with(Consumer<ReadOptions> change) {
        return new TimeSeriesReader(options.with(change));
    }
}
