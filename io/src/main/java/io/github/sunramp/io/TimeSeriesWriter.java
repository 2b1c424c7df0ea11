package io.github.sunramp.io;

import io.github.sunramp.internal.Checks;
import io.github.sunramp.io.internal.text.FilePosition;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.TimeSeriesTable;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.function.DoubleConsumer;

/**
 * Writes a table as CSV or for a grid simulator, in UTF-8 with line feeds and with digits that read back to the same
 * doubles. Immutable and thread-safe.
 *
 * <p>CSV and PowSyBl can hold a gap; the others refuse one unless {@link #withGapFill} names a value. Writing stops
 * with a {@link java.util.concurrent.CancellationException} if the thread is interrupted.
 */
public final class TimeSeriesWriter {
    private enum Format {
        CSV,
        OPEN_DSS,
        OPEN_DSS_BINARY,
        GRIDLAB_D,
        POWSYBL,
        SIMONA
    }

    private final Format format;
    private final ZoneId zone;
    private final double fill;
    private final DoubleConsumer progress;

    private TimeSeriesWriter(Format format, ZoneId zone, double fill, DoubleConsumer progress) {
        this.format = format;
        this.zone = zone;
        this.fill = fill;
        this.progress = progress;
    }

    /**
     * CSV with a column {@code time} of stamps such as {@code 2010-03-24T17:30:00Z}, and an empty cell for missing. A
     * name that a spreadsheet would take for a formula gets an apostrophe, and a value that equals a usual missing
     * marker is spelled as in {@code -999e0}; {@link TimeSeriesReader} undoes both. The kind of stamp is not stored.
     */
    public static TimeSeriesWriter csv() {
        return of(Format.CSV);
    }

    /**
     * An OpenDSS script with a {@code LoadShape} for each column. Written to {@code plant.dss}, the values of {@code
     * power} go beside it into {@code plant_power.csv}; written to a stream, they stand in the script. Values are not
     * normalised. The first belongs to t = one interval, and a comment gives the time of t = 0.
     */
    public static TimeSeriesWriter openDss() {
        return of(Format.OPEN_DSS);
    }

    /** As {@link #openDss()}, with the values in {@code .dbl} files of little-endian doubles. It needs a path. */
    public static TimeSeriesWriter openDssBinary() {
        return of(Format.OPEN_DSS_BINARY);
    }

    /**
     * A GridLAB-D player file of one column, with rows such as {@code 2010-03-24 17:30:00 GMT,812.5}. A zone
     * other than UTC must be that of the model's clock. A player holds a value until the next row, so a mean stamped at its end
     * is written at its start.
     */
    public static TimeSeriesWriter gridLabD() {
        return of(Format.GRIDLAB_D);
    }

    /** PowSyBl's time series CSV: {@code Time;Version;name}, version 1, and {@code NaN} for missing. */
    public static TimeSeriesWriter powsybl() {
        return of(Format.POWSYBL);
    }

    /**
     * SIMONA's {@code time,p} file, from one column of generation in kW. The sign is turned, since SIMONA counts feed-in
     * as negative, and a mean stamped at its end is written at its start. SIMONA finds the file by the name {@code
     * its_p_UUID.csv}: give that, or give a folder and the UUID is derived from the column's name.
     */
    public static TimeSeriesWriter simona() {
        return of(Format.SIMONA);
    }

    /** The zone in which stamps are written, each with its offset or name; UTC by default. */
    public TimeSeriesWriter withZone(ZoneId zone) {
        return new TimeSeriesWriter(format, Objects.requireNonNull(zone, "zone"), fill, progress);
    }

    /**
     * Writes this value wherever a sample is missing. In daylight that makes ramps which never happened, so bridge short
     * gaps with {@link TimeSeries#fillGaps} first.
     */
    public TimeSeriesWriter withGapFill(double value) {
        return new TimeSeriesWriter(format, zone, Checks.finite("the value for gaps", value), progress);
    }

    /** Reports the share written, from 0 to 1, on the calling thread. */
    public TimeSeriesWriter withProgress(DoubleConsumer progress) {
        return new TimeSeriesWriter(format, zone, fill, Objects.requireNonNull(progress, "progress"));
    }

    /**
     * Writes a file whole or not at all, in place of any that is there. A name that ends in {@code .gz} is packed.
     *
     * @return the file: the path given, or the one made in SIMONA's folder
     * @throws DataFileException if the format cannot hold the table, or the file cannot be written
     */
    public Path write(TimeSeriesTable table, Path path) {
        Path file = format == Format.SIMONA && Files.isDirectory(path)
                ? path.resolve("its_p_"
                        + UUID.nameUUIDFromBytes(table.names().get(0).getBytes(StandardCharsets.UTF_8)) + ".csv")
                : path;
        Export export = new Export(table, zone, fill, progress, FilePosition.of(file));
        boolean script = format == Format.OPEN_DSS || format == Format.OPEN_DSS_BINARY;
        DataFileException.guard(() -> WholeFiles.write(
                script
                        ? OpenDssFormat.files(export, file, format == Format.OPEN_DSS_BINARY)
                        : Map.of(file, content(export))));
        return file;
    }

    /**
     * Writes to a stream, flushes it and leaves it open. A table that the format cannot hold is refused before the first
     * byte.
     *
     * @throws DataFileException if the format cannot hold the table, or the stream fails
     */
    public void write(TimeSeriesTable table, OutputStream out) {
        DataFileException.guard(() -> WholeFiles.write(
                content(new Export(table, zone, fill, progress, FilePosition.STREAM)),
                Objects.requireNonNull(out, "out")));
    }

    @Override
    public String toString() {
        return "TimeSeriesWriter[" + format + " in " + zone + (Double.isNaN(fill) ? "" : ", gaps as " + fill) + "]";
    }

    private static TimeSeriesWriter of(Format format) {
        return new TimeSeriesWriter(format, ZoneOffset.UTC, Double.NaN, share -> {});
    }

    private WholeFiles.Content content(Export export) {
        return switch (format) {
            case CSV -> RowFormats.csv(export);
            case OPEN_DSS -> OpenDssFormat.inline(export);
            case OPEN_DSS_BINARY ->
                throw export.place()
                        .fault("binary values need a file of their own", "write to a path, or use openDss()");
            case GRIDLAB_D -> RowFormats.gridLabD(export);
            case POWSYBL -> RowFormats.powsybl(export);
            case SIMONA -> RowFormats.simona(export);
        };
    }
}
