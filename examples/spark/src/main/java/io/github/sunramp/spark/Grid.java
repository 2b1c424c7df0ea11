package io.github.sunramp.spark;

import io.github.sunramp.series.TimeSeries;
import java.io.Serializable;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoField;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;

/** The grid from a table's first stamp to its last, in microseconds as Spark keeps them, and its cut into chunks. */
record Grid(long first, long last, long step) implements Serializable {
    /** A day at 1 s: small enough for any executor, and long beside the edges that a summary keeps. */
    static final int CHUNK_SIZE = 86_400;

    static Instant time(long micros) {
        return Instant.EPOCH.plus(micros, ChronoUnit.MICROS);
    }

    static long micros(Instant time) {
        return time.getEpochSecond() * 1_000_000 + time.getLong(ChronoField.MICRO_OF_SECOND);
    }

    Instant start() {
        return time(first);
    }

    Duration duration() {
        return Duration.of(step, ChronoUnit.MICROS);
    }

    long chunkCount() {
        return (last - first) / step / CHUNK_SIZE + 1;
    }

    long firstOf(long chunk) {
        return first + chunk * CHUNK_SIZE * step;
    }

    /** The values of a chunk with no row. */
    double[] missing(long chunk) {
        double[] values = new double[(int) Math.min(CHUNK_SIZE, (last - firstOf(chunk)) / step + 1)];
        Arrays.fill(values, Double.NaN);
        return values;
    }

    TimeSeries series(long chunk, double[] values) {
        return TimeSeries.of(time(firstOf(chunk)), duration(), values);
    }
}
