package io.github.sunramp.spark;

import io.github.sunramp.metrics.DailyVariability;
import io.github.sunramp.metrics.FluctuationPowerIndex;
import io.github.sunramp.metrics.RampSummary;
import io.github.sunramp.metrics.VariabilitySummary;
import io.github.sunramp.series.TimeSeries;
import java.time.Duration;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import scala.Tuple2;

/** Each plant's daily metrics, and the ramps and fluctuation power of the fleet's total, from a table of readings. */
public final class FleetJob {
    private static final Logger LOG = LoggerFactory.getLogger(FleetJob.class);

    private static final String DAILY_COLUMNS = "plant STRING, date STRING, variability_index DOUBLE,"
            + " daily_clearness DOUBLE, day_class STRING, variability_score DOUBLE, aggregate_ramp DOUBLE,"
            + " coverage DOUBLE, step_s DOUBLE";
    private static final String RAMP_COLUMNS = "timescale_s DOUBLE, count LONG, largest_down DOUBLE,"
            + " largest_up DOUBLE, std DOUBLE, p95 DOUBLE, p99 DOUBLE";
    private static final String POWER_COLUMNS = "timescale_s DOUBLE, fpi DOUBLE";

    private FleetJob() {}

    /** Runs the job under spark-submit. */
    public static void main(String[] args) {
        if (args.length != 5) {
            System.err.println("arguments: READINGS PLANTS STEP TIMESCALES OUT, for example:"
                    + " readings.parquet plants.csv 1s 1s,1m,10m results");
            System.exit(2);
        }
        Duration step = duration(args[2]);
        List<Duration> timescales =
                Arrays.stream(args[3].split(",", -1)).map(FleetJob::duration).toList();
        SparkSession spark = SparkSession.builder().appName("Sunramp fleet").getOrCreate();
        try {
            run(spark, args[0], args[1], step, timescales, args[4]);
        } finally {
            spark.stop();
        }
    }

    static void run(
            SparkSession spark, String table, String plantTable, Duration step, List<Duration> timescales, String out) {
        // An empty summary checks the timescales before any reading is touched.
        timescales.forEach(timescale -> RampSummary.of(TimeSeries.of(Instant.EPOCH, step, 0), timescale));
        spark.conf().set("spark.sql.session.timeZone", "UTC");
        // Otherwise a cell that is no number would pass as missing.
        spark.conf().set("spark.sql.ansi.enabled", "true");
        Map<String, Plant> plants = Plant.byName(read(spark, plantTable));
        Readings readings = Readings.of(read(spark, table), step);
        try {
            requireSamePlants(plants.keySet(), readings);
            Broadcast<Map<String, Plant>> shared =
                    JavaSparkContext.fromSparkContext(spark.sparkContext()).broadcast(plants);
            write(spark.createDataFrame(daily(readings, shared), StructType.fromDDL(DAILY_COLUMNS)), out + "/daily");

            FleetTotal total = FleetTotal.of(readings, plants.size(), timescales);
            List<Row> ramps = total.ramps().stream().map(FleetJob::rampRow).toList();
            write(spark.createDataFrame(ramps, StructType.fromDDL(RAMP_COLUMNS)).coalesce(1), out + "/ramps");
            FluctuationPowerIndex index = total.power().index();
            List<Row> power = index.timescales().stream()
                    .map(timescale -> RowFactory.create(seconds(timescale), index.at(timescale)))
                    .toList();
            write(
                    spark.createDataFrame(power, StructType.fromDDL(POWER_COLUMNS))
                            .coalesce(1),
                    out + "/fpi");
        } finally {
            readings.chunks().unpersist();
        }
    }

    static Duration duration(String text) {
        try {
            return Duration.parse("PT" + text.strip());
        } catch (DateTimeParseException e) {
            throw new IllegalArgumentException("\"" + text + "\" is no duration; write it like 0.5s, 10s, 1m or 1h", e);
        }
    }

    private static void requireSamePlants(Set<String> listed, Readings readings) {
        Set<String> found = new HashSet<>(
                readings.chunks().map(Readings.Chunk::plant).distinct().collect());
        List<String> unmatched = Stream.concat(listed.stream(), found.stream())
                .filter(plant -> listed.contains(plant) != found.contains(plant))
                .sorted()
                .toList();
        if (!unmatched.isEmpty()) {
            throw new IllegalArgumentException(unmatched.size() + " plants, first " + unmatched.get(0)
                    + ", are in only one of the two tables; list exactly the plants that have readings");
        }
    }

    private static JavaRDD<Row> daily(Readings readings, Broadcast<Map<String, Plant>> plants) {
        Readings.Grid grid = readings.grid();
        return readings.chunks()
                .mapToPair(chunk -> {
                    Plant plant = Objects.requireNonNull(plants.value().get(chunk.plant()));
                    return new Tuple2<>(chunk.plant(), plant.summarize(grid.series(chunk.number(), chunk.values())));
                })
                .reduceByKey(VariabilitySummary::merge)
                .flatMap(plant -> dayRows(plant._1(), plant._2()).iterator());
    }

    private static List<Row> dayRows(String plant, VariabilitySummary summary) {
        DailyVariability table;
        try {
            table = summary.daily();
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException("the plant " + plant + ": " + e.getMessage(), e);
        }
        return table.days().stream()
                .map(day -> RowFactory.create(
                        plant,
                        day.date().toString(),
                        cell(day.variabilityIndex()),
                        cell(day.clearness()),
                        day.dayClass()
                                .map(type -> type.name().toLowerCase(Locale.ROOT))
                                .orElse(null),
                        cell(day.variabilityScore()),
                        cell(day.aggregateRamp()),
                        cell(day.coverage()),
                        seconds(table.step())))
                .toList();
    }

    private static Row rampRow(RampSummary ramps) {
        ramps.warnings().forEach(warning -> LOG.warn("the fleet's total, missing wherever a plant is: {}", warning));
        if (ramps.count() == 0) {
            return RowFactory.create(seconds(ramps.timescale()), 0L, null, null, null, null, null);
        }
        return RowFactory.create(
                seconds(ramps.timescale()),
                ramps.count(),
                ramps.largestDown(),
                ramps.largestUp(),
                cell(ramps.standardDeviation()),
                ramps.quantile(0.95),
                ramps.quantile(0.99));
    }

    private static @Nullable Double cell(double value) {
        return Double.isNaN(value) ? null : value;
    }

    private static double seconds(Duration duration) {
        return duration.toNanos() / 1e9;
    }

    private static Dataset<Row> read(SparkSession spark, String path) {
        if (path.toLowerCase(Locale.ROOT).matches(".*\\.csv(\\.gz)?/?")) {
            // Without the schema check, a file whose columns come in another order would be read by position.
            return spark.read()
                    .option("header", true)
                    .option("enforceSchema", false)
                    .option("mode", "FAILFAST")
                    .csv(path);
        }
        return spark.read().parquet(path);
    }

    private static void write(Dataset<Row> table, String path) {
        table.write().option("header", true).csv(path);
    }
}
