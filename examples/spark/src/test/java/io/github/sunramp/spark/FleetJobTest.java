package io.github.sunramp.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.sunramp.metrics.FluctuationPowerIndex;
import io.github.sunramp.metrics.RampStatistics;
import io.github.sunramp.metrics.RampSummary;
import io.github.sunramp.metrics.VariabilityAnalysis;
import io.github.sunramp.metrics.VariabilityDay;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.TimeSeriesTable;
import io.github.sunramp.solar.ClearSky;
import io.github.sunramp.solar.Site;
import io.github.sunramp.testkit.Synthetic;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import org.apache.spark.SparkException;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the job on two executor processes on the loopback address. */
class FleetJobTest {
    private static final Duration STEP = Duration.ofSeconds(2);
    private static final List<Duration> TIMESCALES = List.of(STEP, Duration.ofSeconds(14), Duration.ofMinutes(10));
    private static final Map<String, Site> SITES =
            Map.of("east", Site.of(21.3, -157.9, 4), "west", Site.of(21.4, -158.2, 40), "far", Site.of(19.7, -155, 9));
    private static final double CAPACITY = 500;

    @TempDir
    static Path folder;

    private static SparkSession spark;

    @BeforeAll
    static void startCluster() throws IOException {
        // A worker wants a Spark home with a jars folder; the classes themselves come from this test's class path.
        Files.createDirectories(Path.of(System.getenv("SPARK_HOME"), "jars"));
        spark = SparkSession.builder()
                .master("local-cluster[2,1,768]")
                .config("spark.executor.memory", "768m")
                .config("spark.executor.extraClassPath", System.getProperty("java.class.path"))
                .config("spark.executor.extraJavaOptions", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC")
                .config("spark.driver.host", "127.0.0.1")
                .config("spark.driver.bindAddress", "127.0.0.1")
                .config("spark.ui.enabled", false)
                .config("spark.cores.max", 2)
                .config("spark.scheduler.minRegisteredResourcesRatio", 1)
                .config("spark.scheduler.maxRegisteredResourcesWaitingTime", "180s")
                .config("spark.task.maxFailures", 1)
                .config("spark.sql.shuffle.partitions", 2)
                .config("spark.sql.adaptive.enabled", false)
                .config("spark.sql.warehouse.dir", folder.resolve("warehouse").toString())
                .getOrCreate();
    }

    @AfterAll
    static void stopCluster() {
        if (spark != null) {
            spark.stop();
        }
    }

    @Test
    void tasksRunInTwoOtherProcesses() {
        List<Long> processes = spark.range(0, 16, 1, 16)
                .javaRDD()
                .map(unused -> ProcessHandle.current().pid())
                .collect();
        assertThat(new HashSet<>(processes))
                .hasSize(2)
                .doesNotContain(ProcessHandle.current().pid());
    }

    @Test
    void equalsTheSingleJvmResultFromCsvAndFromParquet() throws IOException {
        TimeSeriesTable fleet = fleet();
        Path csv = writeReadings(fleet);
        Path plants = writePlants(SITES.keySet());
        Path parquet = folder.resolve("readings.parquet");
        spark.read()
                .option("header", true)
                .csv(csv.toString())
                .selectExpr("timestamp(time) AS time", "double(value) AS value", "plant")
                .write()
                .parquet(parquet.toString());

        for (Path readings : List.of(csv, parquet)) {
            Path out = folder.resolve("from-" + readings.getFileName());
            FleetJob.run(spark, readings.toString(), plants.toString(), STEP, TIMESCALES, out.toString());
            assertDaily(read(out.resolve("daily")), fleet);
            assertRamps(read(out.resolve("ramps")), fleet.sum());
            FluctuationPowerIndex index = FluctuationPowerIndex.of(fleet.sum());
            assertThat(read(out.resolve("fpi")))
                    .hasSize(12)
                    .allSatisfy(row -> assertCell(row, "fpi", index.at(timescale(row))));
        }
    }

    @Test
    void refusesReadingsThatItCannotPlace() {
        String first = "east,2024-06-01T20:00:00Z,1\n";
        assertThatThrownBy(() -> runOn(first + first))
                .isInstanceOf(SparkException.class)
                .hasMessageContaining("east has two rows at 2024-06-01T20:00:00Z");
        assertThatThrownBy(() -> runOn(first + "east,2024-06-01T20:00:03Z,1\n"))
                .hasMessageContaining("a row off the grid");
        assertThatThrownBy(() -> runOn(first + "east,2024-06-01T20:00:02Z,high\n"))
                .hasMessageContaining("'high'");
        assertThatThrownBy(() -> runOn(first + "north,2024-06-01T20:00:00Z,1\n"))
                .hasMessageContaining("first north");
        assertThatThrownBy(() -> runOn(first + "east,,1\n")).hasMessageContaining("no plant or no time");
        assertThatThrownBy(() -> runOn("")).hasMessageContaining("empty");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> FleetJob.duration("10"))
                .withMessageContaining("10s");
    }

    private static void assertDaily(List<Row> rows, TimeSeriesTable fleet) {
        Map<String, VariabilityDay> expected = new HashMap<>();
        SITES.forEach((name, site) -> VariabilityAnalysis.of(ClearSky.at(site))
                .daily(fleet.column(name).times(1000 / CAPACITY))
                .days()
                .forEach(day -> expected.put(name + day.date(), day)));
        assertThat(rows).hasSize(expected.size()).hasSizeGreaterThanOrEqualTo(15);
        for (Row row : rows) {
            VariabilityDay day = expected.remove(row.getString(0) + row.getString(1));
            assertCell(row, "variability_index", day.variabilityIndex());
            assertCell(row, "daily_clearness", day.clearness());
            assertCell(row, "variability_score", day.variabilityScore());
            assertCell(row, "aggregate_ramp", day.aggregateRamp());
            assertCell(row, "coverage", day.coverage());
        }
    }

    private static void assertRamps(List<Row> rows, TimeSeries total) {
        assertThat(rows.stream().map(FleetJobTest::timescale)).containsExactlyElementsOf(TIMESCALES);
        for (Row row : rows) {
            RampStatistics exact = RampStatistics.of(total, timescale(row));
            RampSummary summary = RampSummary.of(total, timescale(row));
            assertThat(row.<String>getAs("count")).isEqualTo(Integer.toString(exact.count()));
            assertCell(row, "largest_down", exact.largestDown());
            assertCell(row, "largest_up", exact.largestUp());
            assertCell(row, "std", exact.standardDeviation());
            assertCell(row, "p95", summary.quantile(0.95));
            assertCell(row, "p99", summary.quantile(0.99));
            assertThat(summary.quantile(0.99)).isCloseTo(exact.quantile(0.99), withinPercentage(0.4));
        }
    }

    private static void assertCell(Row row, String column, double expected) {
        String text = row.getAs(column);
        if (Double.isNaN(expected)) {
            assertThat(text).as(column).isNull();
        } else {
            assertThat(Double.parseDouble(text)).as(column).isCloseTo(expected, within(1e-9 * Math.abs(expected)));
        }
    }

    /** Three chunks whose edges fall at midday. Each plant has gaps, and one is silent for the whole last chunk. */
    private static TimeSeriesTable fleet() {
        TimeSeries grid = Synthetic.grid("2024-06-01T22:00:06Z", STEP, 2 * 86_400 + 5001);
        Map<String, TimeSeries> plants = new TreeMap<>();
        SITES.forEach((name, site) -> {
            double[] clouds =
                    Synthetic.withGaps(name.hashCode(), Synthetic.noise(name.hashCode(), grid.size()), 2e-5, 9);
            if (name.equals("far")) {
                Arrays.fill(clouds, 2 * 86_400, clouds.length, Double.NaN);
            }
            plants.put(
                    name,
                    ClearSky.at(site).ghi(grid).times(grid.withValues(clouds)).times(CAPACITY / 1e6));
        });
        return TimeSeriesTable.of(plants);
    }

    private static Path writeReadings(TimeSeriesTable fleet) throws IOException {
        List<String> lines = new ArrayList<>();
        for (String name : fleet.names()) {
            TimeSeries plant = fleet.column(name);
            for (int i = 0; i < plant.size(); i++) {
                if (!Double.isNaN(plant.value(i))) {
                    lines.add(name + "," + plant.time(i) + "," + plant.value(i));
                } else if (i % 2 == 0 && !name.equals("far")) {
                    lines.add(name + "," + plant.time(i) + ",");
                }
            }
        }
        Collections.shuffle(lines, new Random(1));
        lines.add(0, "plant,time,value");
        return Files.write(folder.resolve("readings.csv"), lines);
    }

    private static Path writePlants(Set<String> names) throws IOException {
        StringBuilder text = new StringBuilder("plant,lat,lon,altitude,capacity\n");
        for (String name : names) {
            Site site = SITES.get(name);
            text.append(name + "," + site.latitude() + "," + site.longitude() + "," + site.altitude() + "," + CAPACITY
                    + "\n");
        }
        return Files.writeString(Files.createTempFile(folder, "plants", ".csv"), text);
    }

    private static void runOn(String rows) throws IOException {
        Path readings = Files.writeString(Files.createTempFile(folder, "bad", ".csv"), "plant,time,value\n" + rows);
        FleetJob.run(
                spark,
                readings.toString(),
                writePlants(Set.of("east")).toString(),
                STEP,
                TIMESCALES,
                readings + "-out");
    }

    private static List<Row> read(Path table) {
        return spark.read().option("header", true).csv(table.toString()).collectAsList();
    }

    private static Duration timescale(Row row) {
        return FleetJob.duration(row.<String>getAs("timescale_s") + "s");
    }
}
