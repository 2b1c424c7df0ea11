package io.github.sunramp.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.sunramp.Notice;
import io.github.sunramp.metrics.FluctuationPowerIndex;
import io.github.sunramp.metrics.RampStatistics;
import io.github.sunramp.metrics.RampSummary;
import io.github.sunramp.metrics.VariabilityAnalysis;
import io.github.sunramp.metrics.VariabilityDay;
import io.github.sunramp.plant.CloudMotion;
import io.github.sunramp.plant.PlantLayout;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.TimeSeriesTable;
import io.github.sunramp.solar.ClearSky;
import io.github.sunramp.solar.Site;
import io.github.sunramp.synthesis.PointProfiles;
import io.github.sunramp.synthesis.ProfileGenerator;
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
import java.util.stream.IntStream;
import org.apache.spark.SparkException;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the jobs in one session, on two executor processes on the loopback address. */
class JobsTest {
    private static final Duration STEP = Duration.ofSeconds(2);
    private static final List<Duration> TIMESCALES = List.of(STEP, Duration.ofSeconds(14), Duration.ofMinutes(10));
    private static final Map<String, Site> SITES =
            Map.of("east", Site.of(21.3, -157.9, 4), "west", Site.of(21.4, -158.2, 40), "far", Site.of(19.7, -155, 9));
    private static final double CAPACITY = 500;
    private static final int DROPOUT = 43_000;
    private static final List<String> MARKERS = List.of("", "NA", "-9999", "65535");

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
    void aFleetEqualsTheSingleJvmResultAndTellsOfItsFaults() throws IOException {
        TimeSeriesTable fleet = fleet();
        Path out = folder.resolve("fleet");
        FleetJob.run(
                spark, writeReadings(fleet).toString(), writePlants().toString(), STEP, TIMESCALES, out.toString());

        assertDaily(read(out.resolve("daily")), fleet);
        assertRamps(read(out.resolve("ramps")), fleet.sum());
        FluctuationPowerIndex index = FluctuationPowerIndex.of(fleet.sum());
        assertThat(read(out.resolve("fpi")))
                .hasSize(12)
                .allSatisfy(row -> assertCell(row, "fpi", index.at(timescale(row))));

        Map<String, String> notices = notices(out);
        assertThat(notices)
                .containsKeys("east missing-markers", "far plant-blanks-total")
                .doesNotContainKey("null zone-assumed");
        assertThat(notices.get("west dropout-samples"))
                .contains(fleet.column("west").time(DROPOUT).toString());
        long blanked = IntStream.range(0, fleet.sum().size())
                .filter(i -> fleet.names().stream()
                        .anyMatch(name -> Double.isNaN(fleet.column(name).value(i))))
                .filter(i -> fleet.names().stream()
                        .anyMatch(name -> fleet.column(name).value(i) > 0))
                .count();
        assertThat(notices.get("null total-blanked").replace(",", "")).contains(" " + blanked + " samples");
    }

    @Test
    void roofsEqualThoseOfASingleJvm() throws IOException {
        // Midday at the first chunk's end, with a gap; the larger district takes two groups of roofs.
        TimeSeries grid = Synthetic.grid("2024-06-01T22:00:00Z", STEP, Grid.CHUNK_SIZE + 300);
        Map<String, Integer> sizes = Map.of("east", 35, "west", 2);
        StringBuilder records = new StringBuilder("district,time,value\n");
        StringBuilder districts = new StringBuilder("district,lat,lon,altitude,cloud_speed,cloud_toward\n");
        StringBuilder roofs = new StringBuilder("plant,district,lat,lon,altitude,capacity\n");
        Map<String, TimeSeries> expected = new HashMap<>();
        sizes.forEach((name, size) -> {
            Site site = SITES.get(name);
            Random random = new Random(size);
            double[] ghi = new double[grid.size()];
            Arrays.setAll(ghi, i -> i == 0 || (i > 86_100 && i != 86_500) ? 300 + random.nextInt(900) : Double.NaN);
            IntStream.range(0, ghi.length)
                    .filter(i -> !Double.isNaN(ghi[i]))
                    .forEach(i -> records.append(name + "," + grid.time(i).toEpochMilli() + "," + ghi[i] + "\n"));
            districts.append(name + "," + site.latitude() + "," + site.longitude() + "," + site.altitude()
                    + (size > 2 ? ",8,240\n" : ",8,\n"));
            double[] lat = random.doubles(size, site.latitude(), site.latitude() + 0.005)
                    .toArray();
            double[] lon = random.doubles(size, site.longitude(), site.longitude() + 0.005)
                    .toArray();
            List<String> ids =
                    IntStream.range(0, size).mapToObj(i -> name + (10 + i)).toList();
            PointProfiles profiles = ProfileGenerator.of(
                            PlantLayout.ofDegrees(lat, lon).withIds(ids),
                            size > 2 ? CloudMotion.of(8, 240) : CloudMotion.ofSpeed(8))
                    .withSite(site)
                    .run(grid.withValues(ghi));
            for (int i = 0; i < size; i++) {
                double kw = 3 + i;
                roofs.append(ids.get(i) + "," + name + "," + lat[i] + "," + lon[i] + ",0," + kw + "\n");
                expected.put(ids.get(i), profiles.profile(ids.get(i)).map(value -> kw * Math.min(1, value / 1000)));
            }
        });
        Path out = folder.resolve("roofs");
        RoofJob.run(spark, file(records), file(districts), file(roofs), STEP, out.toString());

        try (Readings made = Readings.of(Tables.read(spark, out + "/readings"), "plant", STEP)) {
            assertThat(made.chunks().collect()).hasSize(2 * 37).allSatisfy(chunk -> {
                int from = (int) chunk.number() * Grid.CHUNK_SIZE;
                TimeSeries got = made.grid().series(chunk.number(), chunk.values());
                TimeSeries roof = expected.get(chunk.name()).slice(from, from + got.size());
                assertThat(got.missingCount()).isEqualTo(roof.missingCount());
                assertThat(got.minus(roof).missingCount()).isEqualTo(roof.missingCount());
                assertThat(got.minus(roof).map(Math::abs).max()).isLessThan(1e-9);
            });
        }
        assertThat(notices(out))
                .containsKeys("east synthetic-profiles", "east daylight-gaps", "west cloud-direction-drawn")
                .doesNotContainKey("east cloud-direction-drawn");
    }

    @Test
    void parquetMayHaveNanosecondsAndFloats() {
        String path = folder.resolve("nanos.parquet").toString();
        spark.conf().set("spark.sql.timestampNanosTypes.enabled", "true");
        spark.sql("SELECT 'a' AS plant, CAST(t AS TIMESTAMP_NTZ(9)) AS time, float(v) AS value FROM VALUES"
                        + " ('2024-06-01 20:00:00', 1.5), ('2024-06-01 20:00:02', -9999.9) AS given(t, v)")
                .write()
                .parquet(path);
        spark.conf().set("spark.sql.timestampNanosTypes.enabled", "false");
        try (Readings readings = Readings.of(Tables.read(spark, path), "plant", STEP)) {
            assertThat(readings.grid().start()).isEqualTo("2024-06-01T20:00:00Z");
            assertThat(readings.chunks().first().values()).containsExactly(1.5, Double.NaN);
            assertThat(readings.notices()).extracting(Notice::code).containsExactly("zone-assumed");
        }
    }

    @Test
    void refusesReadingsThatItCannotPlace() {
        String first = "east,2024-06-01T20:00:00Z,1\n";
        assertThatThrownBy(() -> namesIn(first + first))
                .isInstanceOf(SparkException.class)
                .hasMessageContaining("east has two rows at 2024-06-01T20:00:00Z");
        assertThatThrownBy(() -> namesIn(first + "east,12:00,1\n")).hasStackTraceContaining("'12:00'");
        assertThatThrownBy(() -> namesIn(first + "east,2024-06-01T20:00:02Z,1,5\n"))
                .hasStackTraceContaining("MALFORMED");
        assertThatThrownBy(() -> namesIn(first + "east,,1\n")).hasMessageContaining("no plant or no time");
        assertThatThrownBy(() -> namesIn("")).hasMessageContaining("empty");
        assertThatThrownBy(() -> Tables.requireSame("plant", Set.of("east"), Set.of("east", "north")))
                .hasMessageContaining("first north");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Tables.duration("10"))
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
        assertThat(rows.stream().map(JobsTest::timescale)).containsExactlyElementsOf(TIMESCALES);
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
            Arrays.setAll(clouds, i -> 500 + clouds[i] / 2);
            clouds[DROPOUT] = name.equals("west") ? 0 : clouds[DROPOUT];
            Arrays.fill(clouds, 500, 508, name.equals("east") ? Double.NaN : 500);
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
                    lines.add(name + "," + plant.time(i) + "," + MARKERS.get(i / 2 % MARKERS.size()));
                }
            }
        }
        Collections.shuffle(lines, new Random(1));
        lines.add(0, "plant,time,value");
        return Files.write(folder.resolve("readings.csv"), lines);
    }

    private static Path writePlants() throws IOException {
        StringBuilder text = new StringBuilder("plant,lat,lon,altitude,capacity\n");
        for (String name : SITES.keySet()) {
            Site site = SITES.get(name);
            text.append(name + "," + site.latitude() + "," + site.longitude() + "," + site.altitude() + "," + CAPACITY
                    + "\n");
        }
        return Files.writeString(Files.createTempFile(folder, "plants", ".csv"), text);
    }

    private static String file(CharSequence text) throws IOException {
        return Files.writeString(Files.createTempFile(folder, "table", ".csv"), text)
                .toString();
    }

    private static Set<String> namesIn(String rows) throws IOException {
        try (Readings readings = Readings.of(Tables.read(spark, file("plant,time,value\n" + rows)), "plant", STEP)) {
            return readings.names();
        }
    }

    /** The messages by their subject and code. */
    private static Map<String, String> notices(Path out) {
        Map<String, String> notices = new HashMap<>();
        read(out.resolve("notices")).forEach(row -> notices.put(row.get(0) + " " + row.get(1), row.getString(2)));
        return notices;
    }

    private static List<Row> read(Path table) {
        return spark.read().option("header", true).csv(table.toString()).collectAsList();
    }

    private static Duration timescale(Row row) {
        return Tables.duration(row.<String>getAs("timescale_s") + "s");
    }
}
