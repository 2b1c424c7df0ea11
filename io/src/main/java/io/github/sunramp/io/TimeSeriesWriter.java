package io.github.sunramp.io;

import io.github.sunramp.Notice;
import io.github.sunramp.internal.Checks;
import io.github.sunramp.internal.Notices;
import io.github.sunramp.internal.Refusals;
import io.github.sunramp.io.internal.export.Destination;
import io.github.sunramp.io.internal.export.ExportFeed;
import io.github.sunramp.io.internal.export.ExportFormat;
import io.github.sunramp.io.internal.export.ExportSettings;
import io.github.sunramp.io.internal.export.ExportSettings.Scale;
import io.github.sunramp.io.internal.export.SafeNames;
import io.github.sunramp.series.Feed;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.TimeSeriesTable;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.time.ZoneId;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.LongFunction;
import java.util.stream.DoubleStream;

/**
 * Writes a table of up to 10,000 series as CSV or for a grid simulator, whole or piece by piece. Text is UTF-8 with line
 * feeds, and numbers have the fewest digits that read back to the same doubles. Immutable and thread-safe.
 *
 * <pre>{@code
 * TimeSeriesWriter.openDss().withActualValues().write(TimeSeriesTable.of("plant", powerKw), Path.of("pv.dss"));
 * }</pre>
 *
 * <p>CSV and PowSyBl can hold a gap; the others refuse one unless {@link #withGapFill} names a value. What a simulator
 * needs in order to give the right power is told through {@link #withNotices}. Writing stops with a {@link
 * java.util.concurrent.CancellationException} if the thread is interrupted.
 */
public final class TimeSeriesWriter {
    private final ExportFormat format;
    private final ExportSettings settings;

    private TimeSeriesWriter(ExportFormat format, ExportSettings settings) {
        this.format = format;
        this.settings = settings;
    }

    /**
     * CSV with a column {@code time} of stamps such as {@code 2010-03-24T17:30:00Z}, and an empty cell for missing. A
     * name that a spreadsheet would take for a formula gets an apostrophe, and a value that could pass for a missing
     * marker is spelled as in {@code -999e0}; {@link TimeSeriesReader} undoes both. The kind of stamp is not stored.
     */
    public static TimeSeriesWriter csv() {
        return of(ExportFormat.CSV);
    }

    /**
     * An OpenDSS script with a {@code LoadShape} for each column. Written to {@code plant.dss}, the values of {@code
     * power} go beside it into {@code plant_power.csv}; written to a stream, they stand in the script. OpenDSS takes
     * them as multipliers of a rating, so for kW add {@link #withActualValues} or {@link #withPerUnit}. The first value
     * belongs to t = one interval, and a comment gives the time of t = 0. A name that ends in {@code .gz} is refused.
     */
    public static TimeSeriesWriter openDss() {
        return of(ExportFormat.OPEN_DSS);
    }

    /**
     * An {@linkplain #openDss() OpenDSS script} whose values go beside it in {@code .dbl} files of little-endian
     * doubles. It needs a path.
     */
    public static TimeSeriesWriter openDssBinary() {
        return of(ExportFormat.OPEN_DSS_BINARY);
    }

    /**
     * A GridLAB-D player file, with rows such as {@code 2010-03-24 17:30:00 GMT,812.5}. GridLAB-D takes powers in W, so
     * for kW add {@link #withWatts}. A zone other than UTC must be that of the model's clock. A player holds a value
     * until the next row, so a mean stamped at its end is written at its start.
     *
     * <p>Written to {@code feeder.glm}, each column goes beside it into {@code feeder_NAME.player}, and the model file
     * declares a player {@code feeder_NAME} for each. Several columns are written so under any extension, and a folder
     * stands for {@code pv.glm} in it.
     */
    public static TimeSeriesWriter gridLabD() {
        return of(ExportFormat.GRIDLAB_D);
    }

    /**
     * PowSyBl's time series CSV: {@code Time;Version;name}, version 1, and {@code NaN} for missing. A name that a
     * spreadsheet would take for a formula gets an apostrophe.
     */
    public static TimeSeriesWriter powsybl() {
        return of(ExportFormat.POWSYBL);
    }

    /**
     * SIMONA's {@code time,p} files, from generation on whole seconds, in kW unless a column's unit is W or MW. Stamps
     * are always in UTC. The sign is turned, since SIMONA counts feed-in as negative, and a mean stamped at its end
     * is written at its start.
     *
     * <p>A file or a stream takes one column. A folder gets a file {@code its_p_UUID.csv} for each column, and a row in
     * {@code time_series_mapping.csv}, whose other rows stay. A column that is named by a participant's UUID is mapped to
     * it, and replaces its earlier series; any other gets a made-up asset, and never replaces a file.
     */
    public static TimeSeriesWriter simona() {
        return of(ExportFormat.SIMONA);
    }

    /** The zone in which stamps are written, each with its offset or name; UTC by default, and always for SIMONA. */
    public TimeSeriesWriter withZone(ZoneId zone) {
        return with(copy -> copy.zone = Objects.requireNonNull(zone, "zone"));
    }

    /**
     * Writes this value, in the table's unit, wherever a sample is missing. In daylight that makes ramps which never
     * happened, so bridge short gaps with {@link TimeSeries#fillGaps} first.
     *
     * @throws IllegalArgumentException if the value is not finite
     */
    public TimeSeriesWriter withGapFill(double value) {
        return with(copy -> copy.fill = Checks.finite("the value for gaps", value));
    }

    /**
     * Writes means over a longer step, counted from the first sample. An instant counts toward the interval that it
     * starts, a mean needs 75% of its samples, and a step cut off by the end is left out.
     *
     * @param step a multiple of the table's step; another is refused when the table is written
     */
    public TimeSeriesWriter withMeansOver(Duration step) {
        return with(copy -> copy.step = Objects.requireNonNull(step, "step"));
    }

    /**
     * Writes kW as they are, and marks OpenDSS shapes with {@code useactual=yes} so that a {@code Generator} takes them
     * as kW. A column whose {@linkplain TimeSeries#unit() unit} is W or MW is converted. It replaces {@link #withPerUnit}
     * and {@link #withWatts}.
     */
    public TimeSeriesWriter withActualValues() {
        return withScale(Scale.ACTUAL_KILOWATTS, "kW", List.of());
    }

    /**
     * Writes W, as GridLAB-D takes them. A column is taken for kW unless its {@linkplain TimeSeries#unit() unit} is W or
     * MW. It replaces {@link #withPerUnit}.
     *
     * @throws IllegalArgumentException for OpenDSS and SIMONA, which take kW
     */
    public TimeSeriesWriter withWatts() {
        return withScale(Scale.WATTS, "W", List.of());
    }

    /**
     * Writes each value over its column's rating, as an OpenDSS {@code PVSystem} needs. It replaces {@link
     * #withActualValues} and {@link #withWatts}.
     *
     * @param ratings in the table's unit: one for each column, or one for all. A column rated at 0 is written as 0
     * @throws IllegalArgumentException if a rating is negative or not finite, if none is above 0, or for SIMONA, which
     *     takes kW
     */
    public TimeSeriesWriter withPerUnit(double... ratings) {
        List<Double> checked = DoubleStream.of(ratings)
                .mapToObj(rating -> Checks.nonNegative("a rating", rating))
                .toList();
        Checks.positive("the largest rating", DoubleStream.of(ratings).max().orElse(0));
        return withScale(Scale.PER_UNIT, "per unit", checked);
    }

    /** Reports the share written, from 0 to 1, on the calling thread. A feed has no known length, so it reports only 1. */
    public TimeSeriesWriter withProgress(DoubleConsumer progress) {
        return with(copy -> copy.progress = Objects.requireNonNull(progress, "progress"));
    }

    /**
     * Refuses to replace any of these files, such as the program's inputs, under whatever name or link. A simulator's
     * format writes files beside the one that is named, which a caller cannot easily foresee.
     */
    public TimeSeriesWriter withProtectedFiles(Collection<Path> files) {
        return with(copy -> copy.kept = List.copyOf(files));
    }

    /**
     * Hands over what the user of the output should know, such as the unit that a simulator expects, filled gaps and
     * changed names. The listener is called on the calling thread once the output is complete. Without one, the notices
     * are logged.
     */
    public TimeSeriesWriter withNotices(Consumer<? super Notice> listener) {
        Objects.requireNonNull(listener, "listener");
        return with(copy -> copy.audience = notices -> notices.forEach(listener));
    }

    /**
     * Writes files whole or not at all, in place of any that are there. A name that ends in {@code .gz} is packed. For
     * several columns in GridLAB-D or SIMONA, a free name without an extension becomes a folder.
     *
     * @return the path given, or else GridLAB-D's model file, or the one series' file in SIMONA's folder
     * @throws DataFileException if the format cannot hold the table, or a file cannot be written
     * @throws IllegalArgumentException if the ratings or the step of the means do not fit the table
     */
    public Path write(TimeSeriesTable table, Path path) {
        Destination destination = Destination.of(path);
        writeWhole(table, destination);
        return destination.result();
    }

    /**
     * Writes to a stream, flushes it and leaves it open. A table that the format cannot hold is refused before the first
     * byte.
     *
     * @throws DataFileException if the format cannot hold the table, or the stream fails
     * @throws IllegalArgumentException if the ratings or the step of the means do not fit the table
     */
    public void write(TimeSeriesTable table, OutputStream out) {
        writeWhole(table, Destination.of(out));
    }

    /**
     * Takes a record piece by piece, in at most about 16 MiB, and gives the same files and result as {@link
     * #write(TimeSeriesTable, Path)}. Every piece has the same columns. The files appear at {@link Feed#finish()};
     * closing before it, or a failure, leaves what was there. The feed throws {@link DataFileException} if the format
     * cannot hold the record, or a file cannot be written.
     *
     * <p>Any thread may close the feed at any moment, as a shutdown hook does; the library adds none. When that call
     * returns, either all files are in place or none is, and no draft is left. A call under way in the writing thread
     * then ends with an {@link IllegalStateException}, or its next one does.
     *
     * <pre>{@code
     * try (Feed<TimeSeriesTable, Path> file = TimeSeriesWriter.csv().open(Path.of("year.csv"))) {
     *     days.forEach(file);
     *     file.finish();
     * }
     * }</pre>
     */
    public Feed<TimeSeriesTable, Path> open(Path path) {
        Destination destination = Destination.of(path);
        return feed(destination, false, rows -> destination.result());
    }

    /**
     * Takes a record piece by piece for a stream, in at most about 16 MiB, and gives the number of rows. Nothing reaches
     * the stream before {@link Feed#finish()}, which flushes it and leaves it open; until then, output of over 4 MiB
     * waits in a temporary file. The feed throws {@link DataFileException} if the format cannot hold the record, or the
     * stream fails.
     */
    public Feed<TimeSeriesTable, Long> open(OutputStream out) {
        return feed(Destination.of(out), false, rows -> rows);
    }

    /**
     * A text as one cell of CSV, for tables of your own. It is written as this class writes names: in quotes if it needs
     * them, and after an apostrophe if a spreadsheet would take it for a formula.
     */
    public static String csvCell(String text) {
        return SafeNames.textCell(text);
    }

    @Override
    public String toString() {
        return "TimeSeriesWriter[" + format + " in " + settings.zone
                + (Double.isNaN(settings.fill) ? "" : ", gaps as " + settings.fill) + "]";
    }

    private static TimeSeriesWriter of(ExportFormat format) {
        return new TimeSeriesWriter(format, new ExportSettings())
                .with(copy -> copy.audience = notices -> Notices.logged(TimeSeriesWriter.class, notices));
    }

    private TimeSeriesWriter with(Consumer<ExportSettings> change) {
        return new TimeSeriesWriter(format, settings.with(change));
    }

    private TimeSeriesWriter withScale(Scale scale, String unit, List<Double> ratings) {
        if (!format.takes(scale)) {
            throw Refusals.of(
                    "export-unit-unsupported",
                    "{format} would take values in {unit} for kW",
                    "leave out `" + (scale == Scale.WATTS ? "withWatts" : "withPerUnit") + "`",
                    format.title(),
                    unit);
        }
        return with(copy -> {
            copy.scale = scale;
            copy.ratings = ratings;
        });
    }

    private void writeWhole(TimeSeriesTable table, Destination destination) {
        try (Feed<TimeSeriesTable, Long> feed = feed(destination, true, rows -> rows)) {
            feed.accept(table);
            feed.finish();
        }
    }

    /** An export whose faults come as the public exception. */
    private <R> Feed<TimeSeriesTable, R> feed(Destination destination, boolean onePiece, LongFunction<R> result) {
        ExportFeed export = new ExportFeed(format, settings, destination, onePiece);
        return new Feed<>() {
            @Override
            public void accept(TimeSeriesTable piece) {
                DataFileException.guard(() -> export.accept(piece));
            }

            @Override
            public R finish() {
                return result.apply(DataFileException.guarding(export::finish));
            }

            @Override
            public void close() {
                export.close();
            }
        };
    }
}
