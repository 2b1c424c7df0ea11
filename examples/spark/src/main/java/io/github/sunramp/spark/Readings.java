package io.github.sunramp.spark;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.collect_list;
import static org.apache.spark.sql.functions.struct;

import io.github.sunramp.series.TimeSeries;
import java.io.Serializable;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.storage.StorageLevel;

/** A table of (plant, time, value) rows in any order, cut into chunks on one grid. */
record Readings(Grid grid, JavaRDD<Chunk> chunks) {
    /** A day at 1 s: small enough for any executor, and long beside the edges that a summary keeps. */
    private static final int CHUNK_SIZE = 86_400;

    /** One plant's values in one chunk of the grid; NaN where it has no row. */
    @SuppressWarnings("ArrayRecordComponent") // never compared, and never changed once made
    record Chunk(String plant, long number, double[] values) implements Serializable {}

    /** The grid from the table's first stamp to its last, in microseconds as Spark keeps them. */
    record Grid(long first, long last, long step) implements Serializable {
        Instant start() {
            return time(first);
        }

        TimeSeries series(long chunk, double[] values) {
            return TimeSeries.of(time(firstOf(chunk)), Duration.of(step, ChronoUnit.MICROS), values);
        }

        private long firstOf(long chunk) {
            return first + chunk * CHUNK_SIZE * step;
        }

        private Chunk fill(String plant, long chunk, List<Row> samples) {
            double[] values = new double[(int) Math.min(CHUNK_SIZE, (last - firstOf(chunk)) / step + 1)];
            Arrays.fill(values, Double.NaN);
            BitSet seen = new BitSet();
            for (Row sample : samples) {
                long offset = sample.getLong(0) - firstOf(chunk);
                int index = (int) (offset / step);
                if (offset % step != 0 || seen.get(index)) {
                    throw new IllegalArgumentException("the plant " + plant + " has "
                            + (offset % step != 0 ? "a row off the grid" : "two rows") + " at "
                            + time(sample.getLong(0)) + "; give at most one for each step of "
                            + Duration.of(step, ChronoUnit.MICROS) + " from " + start());
                }
                seen.set(index);
                values[index] = sample.isNullAt(1) ? Double.NaN : sample.getDouble(1);
            }
            return new Chunk(plant, chunk, values);
        }

        private static Instant time(long micros) {
            return Instant.EPOCH.plus(micros, ChronoUnit.MICROS);
        }
    }

    static Readings of(Dataset<Row> table, Duration step) {
        long stepMicros = TimeUnit.MICROSECONDS.convert(step);
        if (stepMicros < 1000 || !step.equals(Duration.of(stepMicros, ChronoUnit.MICROS))) {
            throw new IllegalArgumentException("the step is " + step + "; give whole microseconds, from 1 ms up");
        }
        Dataset<Row> rows = table.selectExpr(
                "string(plant) AS plant", "unix_micros(timestamp(time)) AS micros", "double(value) AS value");
        Row span = rows.selectExpr("min(micros)", "max(micros)", "count_if(plant IS NULL OR micros IS NULL)")
                .first();
        if (span.getLong(2) > 0) {
            throw new IllegalArgumentException(span.getLong(2) + " readings have no plant or no time; remove them");
        }
        if (span.isNullAt(0)) {
            throw new IllegalArgumentException("the table of readings is empty; check its path");
        }
        Grid grid = new Grid(span.getLong(0), span.getLong(1), stepMicros);
        String chunkNumber = "(micros - (" + grid.first() + ")) DIV " + CHUNK_SIZE * stepMicros;
        JavaRDD<Chunk> chunks = rows.selectExpr("*", chunkNumber + " AS chunk")
                .groupBy("plant", "chunk")
                .agg(collect_list(struct(col("micros"), col("value"))))
                .javaRDD()
                .map(row -> grid.fill(row.getString(0), row.getLong(1), row.getList(2)));
        return new Readings(grid, chunks.persist(StorageLevel.MEMORY_AND_DISK()));
    }
}
