package io.github.sunramp.io;

import io.github.sunramp.series.Stamp;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.TimeSeriesTable;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.zip.GZIPInputStream;

/** Reads a CSV file of ISO stamps and numbers. */
public final class TimeSeriesReader {
    private final ZoneId zone;
    private final Stamp stamp;
    private final List<String> columns;
    private final boolean single;
    private final DoubleConsumer progress;

    private TimeSeriesReader(ZoneId zone, Stamp stamp, List<String> columns, boolean single, DoubleConsumer progress) {
        this.zone = zone;
        this.stamp = stamp;
        this.columns = columns;
        this.single = single;
        this.progress = progress;
    }
    /** A reader of all columns. */
    public static TimeSeriesReader create() {
        return new TimeSeriesReader(ZoneOffset.UTC, Stamp.INSTANT, List.of(), false, share -> {});
    }
    /** The zone to report. */
    public TimeSeriesReader withZone(ZoneId zone) {
        return new TimeSeriesReader(zone, stamp, columns, single, progress);
    }
    /** ISO dates need no order. */
    public TimeSeriesReader withDateOrder(DateOrder order) {
        Objects.requireNonNull(order);
        return this;
    }
    /** What the stamps stand for. */
    public TimeSeriesReader withStamp(Stamp stamp) {
        return new TimeSeriesReader(zone, stamp, columns, single, progress);
    }
    /** Reads only these columns. */
    public TimeSeriesReader withColumns(String... names) {
        return new TimeSeriesReader(zone, stamp, List.of(names), single, progress);
    }
    /** Refuses a file of several value columns, naming them, unless columns are chosen. */
    public TimeSeriesReader withSingleColumn() {
        return new TimeSeriesReader(zone, stamp, columns, true, progress);
    }
    /** Reports the share read. */
    public TimeSeriesReader withProgress(DoubleConsumer progress) {
        return new TimeSeriesReader(zone, stamp, columns, single, progress);
    }

    /** Reads a file. */
    public ReadResult read(Path path) {
        try (InputStream in = Files.newInputStream(path)) {
            return read(path.toString().endsWith(".gz") ? new GZIPInputStream(in) : in);
        } catch (IOException e) {
            throw new DataFileException(path.toString(), 0, "", "", "cannot be read", "check the path");
        }
    }

    /** Reads a stream. */
    public ReadResult read(InputStream in) {
        List<String[]> rows = rows(in);
        Instant start = OffsetDateTime.parse(rows.get(1)[0]).toInstant();
        Duration step =
                Duration.between(start, OffsetDateTime.parse(rows.get(2)[0]).toInstant());
        Map<String, TimeSeries> read = new LinkedHashMap<>();
        for (int c = 1; c < rows.get(0).length; c++) {
            TimeSeries.Builder builder = TimeSeries.builder(start, step).stamp(stamp);
            for (String[] row : rows.subList(1, rows.size())) {
                builder.addMissing((int) Duration.between(
                                        start, OffsetDateTime.parse(row[0]).toInstant())
                                .dividedBy(step)
                        - builder.size());
                builder.add(row[c].isEmpty() ? Double.NaN : Double.parseDouble(row[c]));
            }
            read.put(rows.get(0)[c], builder.build());
        }
        if (single && columns.isEmpty() && read.size() > 1) {
            throw new DataFileException(
                    "the stream", 0, "", "", "has the columns " + read.keySet(), "choose one with --column");
        }
        progress.accept(1);
        TimeSeriesTable table = TimeSeriesTable.of(read);
        return new ReadResult(
                columns.isEmpty() ? table : table.select(columns),
                Optional.empty(),
                Optional.of(zone),
                Map.of(),
                List.of());
    }

    static List<String[]> rows(InputStream in) {
        return new BufferedReader(new InputStreamReader(in, StandardCharsets.UTF_8))
                .lines()
                .map(line -> line.split(",", -1))
                .toList();
    }
}
