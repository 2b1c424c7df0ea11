package io.github.sunramp.spark;

import io.github.sunramp.Notice;
import io.github.sunramp.metrics.FluctuationPowerIndex;
import io.github.sunramp.metrics.FluctuationPowerSummary;
import io.github.sunramp.metrics.RampSummary;
import io.github.sunramp.series.TimeSeries;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.storage.StorageLevel;

/** Each plant's daily metrics, and the ramps and fluctuation power of the fleet's total, from a table of readings. */
public final class FleetJob {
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
        Duration step = Tables.duration(args[2]);
        List<Duration> timescales =
                Arrays.stream(args[3].split(",", -1)).map(Tables::duration).toList();
        Tables.inSession("Sunramp fleet", spark -> run(spark, args[0], args[1], step, timescales, args[4]));
    }

    static void run(
            SparkSession spark, String table, String plantTable, Duration step, List<Duration> timescales, String out) {
        // An empty summary checks the timescales before any reading is touched.
        timescales.forEach(timescale -> RampSummary.of(TimeSeries.of(Instant.EPOCH, step, 0), timescale));
        Map<String, Plant> plants = Plant.byName(Tables.read(spark, plantTable));
        try (Readings readings = Readings.of(Tables.read(spark, table), "plant", step)) {
            Tables.requireSame("plant", plants.keySet(), readings.names());
            Broadcast<Map<String, Plant>> shared =
                    JavaSparkContext.fromSparkContext(spark.sparkContext()).broadcast(plants);
            JavaRDD<PlantWork.Result> results = InOrder.<PlantWork.Result>run(
                            readings,
                            name -> 1,
                            (name, copy, sink) -> new PlantWork(
                                    name, Objects.requireNonNull(shared.value().get(name)), sink))
                    .persist(StorageLevel.MEMORY_AND_DISK());
            try {
                write(spark, results, FleetTotal.of(readings, plants.size(), timescales), readings.notices(), out);
            } finally {
                results.unpersist();
            }
        }
    }

    private static void write(
            SparkSession spark, JavaRDD<PlantWork.Result> plants, FleetTotal total, List<Notice> assumed, String out) {
        Set<Notice> notices = new LinkedHashSet<>(assumed);
        notices.addAll(total.notices());
        List<Row> ramps = total.ramps().stream().map(FleetJob::rampRow).toList();
        List<Row> power = powerRows(total.power(), notices::add);
        // Only the first table's work can still be refused, and then Spark leaves none of its files.
        Tables.write(spark, plants.flatMap(plant -> plant.days().iterator()), PlantWork.DAILY_COLUMNS, out + "/daily");
        Tables.write(spark, Tables.rows(spark, ramps), RAMP_COLUMNS, out + "/ramps");
        Tables.write(spark, Tables.rows(spark, power), POWER_COLUMNS, out + "/fpi");
        List<Row> ofFleet =
                notices.stream().map(notice -> Tables.noticeRow(null, notice)).toList();
        Tables.writeNotices(
                spark,
                Tables.rows(spark, ofFleet)
                        .union(plants.flatMap(plant -> plant.notices().iterator())),
                "plant",
                out);
    }

    /** A total with too few samples gets no row, and the reason as a notice. */
    private static List<Row> powerRows(FluctuationPowerSummary summary, Consumer<Notice> notices) {
        try {
            FluctuationPowerIndex index = summary.index();
            index.notices().forEach(notices);
            return index.timescales().stream()
                    .map(timescale -> RowFactory.create(Tables.seconds(timescale), index.at(timescale)))
                    .toList();
        } catch (IllegalArgumentException e) {
            notices.accept(Notice.from(e).orElseThrow(() -> e));
            return List.of();
        }
    }

    private static Row rampRow(RampSummary ramps) {
        if (ramps.count() == 0) {
            return RowFactory.create(Tables.seconds(ramps.timescale()), 0L, null, null, null, null, null);
        }
        return RowFactory.create(
                Tables.seconds(ramps.timescale()),
                ramps.count(),
                ramps.largestDown(),
                ramps.largestUp(),
                Tables.cell(ramps.standardDeviation()),
                ramps.quantile(0.95),
                ramps.quantile(0.99));
    }
}
