package io.github.sunramp.spark;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.collect_list;
import static org.apache.spark.sql.functions.expr;
import static org.apache.spark.sql.functions.struct;
import static org.apache.spark.sql.functions.udf;

import io.github.sunramp.Notice;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.api.java.UDF1;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.storage.StorageLevel;
import org.apache.spark.util.LongAccumulator;
import org.jspecify.annotations.Nullable;

/**
 * A table of (name, time, value) rows in any order, cut into chunks on one grid.
 *
 * @param notices what was assumed of the whole table
 */
record Readings(Grid grid, JavaRDD<Chunk> chunks, List<Notice> notices) implements AutoCloseable {
    /** The years 1900 to 2150, as for the reader. */
    private static final long EARLIEST = Grid.micros(Instant.parse("1900-01-01T00:00:00Z"));

    private static final long LATEST = Grid.micros(Instant.parse("2151-01-01T00:00:00Z"));

    /** The readings of a table whose column {@code key} names each row's record. */
    static Readings of(Dataset<Row> table, String key, Duration step) {
        long stepMicros = TimeUnit.MICROSECONDS.convert(step);
        if (stepMicros < 1000 || !step.equals(Duration.of(stepMicros, ChronoUnit.MICROS))) {
            throw Tables.refusal("step-unusable", "the step is {step}", "give whole microseconds, from 1 ms up", step);
        }
        LongAccumulator withoutZone = table.sparkSession().sparkContext().longAccumulator();
        Dataset<Row> rows = table.select(
                col(key).cast("string").as("name"),
                micros(table, withoutZone).as("micros"),
                value(table).as("value"));
        Grid grid = grid(rows, key, stepMicros);
        String chunkNumber = "(micros - (" + grid.first() + ")) DIV " + Grid.CHUNK_SIZE * stepMicros;
        JavaRDD<Chunk> chunks = rows.selectExpr("*", chunkNumber + " AS chunk")
                .groupBy("name", "chunk")
                .agg(collect_list(struct(col("micros"), col("value"))))
                .javaRDD()
                .map(row -> Chunk.of(row.getString(0), row.getLong(1), row.getList(2), grid));
        List<Notice> notices = withoutZone.isZero()
                ? List.of()
                : List.of(Notice.of(
                        "zone-assumed",
                        "times without a zone are taken as UTC",
                        "if they are local, add their offset"));
        return new Readings(grid, chunks.persist(StorageLevel.MEMORY_AND_DISK()), notices);
    }

    /** The names of the records. The first call reads and checks every row. */
    Set<String> names() {
        return new HashSet<>(chunks.map(Chunk::name).distinct().collect());
    }

    @Override
    public void close() {
        chunks.unpersist();
    }

    private static Grid grid(Dataset<Row> rows, String key, long stepMicros) {
        Row span = rows.selectExpr("min(micros)", "max(micros)", "count_if(name IS NULL OR micros IS NULL)")
                .first();
        if (span.getLong(2) > 0) {
            throw Tables.refusal(
                    "readings-incomplete",
                    "{count} readings have no {key} or no time",
                    "remove them",
                    span.getLong(2),
                    key);
        }
        if (span.isNullAt(0)) {
            throw Tables.refusal("readings-empty", "the table of readings is empty", "check its path");
        }
        if (span.getLong(0) < EARLIEST || span.getLong(1) >= LATEST) {
            throw Tables.refusal(
                    "time-out-of-range",
                    "the times run from {first} to {last}",
                    "keep them within the years 1900 to 2150",
                    Grid.time(span.getLong(0)),
                    Grid.time(span.getLong(1)));
        }
        return new Grid(span.getLong(0), span.getLong(1), stepMicros);
    }

    /** Spark's own cast would give a bare clock today's date, PST summer time, and milliseconds the year 56419. */
    private static Column micros(Dataset<Row> table, LongAccumulator withoutZone) {
        String type = typeOf(table, "time");
        if (type.startsWith("timestamp")) {
            withoutZone.add(type.contains("ntz") ? 1 : 0);
            return expr("unix_micros(timestamp(time))");
        }
        UDF1<@Nullable String, @Nullable Long> parse =
                cell -> cell == null ? null : Cells.micros(cell, () -> withoutZone.add(1));
        return udf(parse, DataTypes.LongType).apply(col("time").cast("string"));
    }

    /** A float goes by way of its digits, so that -9999.9 is still a marker. */
    private static Column value(Dataset<Row> table) {
        UDF1<@Nullable String, Double> parse = cell -> cell == null ? Double.NaN : Cells.value(cell);
        return typeOf(table, "value").equals("double")
                ? col("value")
                : udf(parse, DataTypes.DoubleType).apply(col("value").cast("string"));
    }

    private static String typeOf(Dataset<Row> table, String column) {
        return table.select(column).schema().fields()[0].dataType().typeName();
    }
}
