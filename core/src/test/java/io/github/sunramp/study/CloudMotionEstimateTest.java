package io.github.sunramp.study;

import static io.github.sunramp.study.CloudMotionAccuracyTest.degreesOff;
import static io.github.sunramp.study.CloudMotionAccuracyTest.percentOff;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.github.sunramp.Notice;
import io.github.sunramp.plant.CloudMotion;
import io.github.sunramp.plant.PlantLayout;
import io.github.sunramp.series.Execution;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.TimeSeriesTable;
import io.github.sunramp.solar.ClearSky;
import io.github.sunramp.solar.Site;
import io.github.sunramp.testkit.Synthetic;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CloudMotionEstimateTest {
    private static final PlantLayout GRID = CloudField.grid(4, 90);
    private static final CloudMotion WIND = CloudMotion.of(12, 70);
    private static final TimeSeriesTable CLOUDY = CloudField.patches(WIND, 1).over(GRID, 1800, 1, 2);

    @Test
    void columnsAreMatchedByIdOrElseInOrder() {
        CloudMotionEstimate estimate = CloudMotionEstimate.of(CLOUDY, GRID);
        assertNear(estimate, WIND);
        assertThat(estimate.quality()).isBetween(0.9, 1.0);
        assertThat(estimate.reason()).isEmpty();
        assertThat(estimate.warnings()).isEmpty();
        List<String> names = new ArrayList<>(CLOUDY.names());
        Collections.shuffle(names, new Random(1));
        assertThat(CloudMotionEstimate.of(CLOUDY.select(names), GRID).motion()).isEqualTo(estimate.motion());
        assertThat(CloudMotionEstimate.of(CLOUDY, PlantLayout.ofMeters(GRID.east(), GRID.north()))
                        .motion())
                .isEqualTo(estimate.motion());
        assertNear(CloudMotionEstimate.of(CLOUDY.select(names.subList(0, 12)), GRID), WIND);
    }

    @Test
    void aStuckOrEmptySensorIsIgnoredAndNamed() {
        TimeSeriesTable broken = CLOUDY.withColumn("s0", CLOUDY.column(0).map(value -> 333.3))
                .withColumn("s1", CLOUDY.column(0).map(value -> Double.NaN));
        CloudMotionEstimate estimate = CloudMotionEstimate.of(broken, GRID);
        assertThat(estimate.motion())
                .isEqualTo(CloudMotionEstimate.of(CLOUDY.select(CLOUDY.names().subList(2, 16)), GRID)
                        .motion());
        assertThat(codes(estimate)).contains("flat-sensors-left-out", "gappy-sensors-left-out");
        assertThat(estimate.warnings()).anyMatch(text -> text.endsWith("stuck: s0"));
    }

    @Test
    void aStuckSensorOrAStraightLineIsFlatDespiteAWildSample() {
        TimeSeriesTable broken = CLOUDY.withColumn("s0", Synthetic.seconds(1800, i -> i == 700 ? 640 : 500))
                .withColumn("s1", Synthetic.seconds(1800, i -> i == 900 ? 9999 : 100 + 0.3 * i));
        CloudMotionEstimate estimate = CloudMotionEstimate.of(broken, GRID);
        assertThat(estimate.motion())
                .isEqualTo(CloudMotionEstimate.of(CLOUDY.select(CLOUDY.names().subList(2, 16)), GRID)
                        .motion());
        assertThat(codes(estimate)).contains("flat-sensors-left-out");
    }

    @Test
    void aMarkerInEveryColumnIsNamedOnceAndSpoilsNothing() {
        TimeSeriesTable marked = CLOUDY.map(column -> Synthetic.seconds(1800, i -> i == 900 ? 65535 : column.value(i)));
        CloudMotionEstimate estimate = CloudMotionEstimate.of(marked, GRID);
        assertNear(estimate, WIND);
        assertThat(codes(estimate)).containsExactly("marker-samples");
        assertThat(estimate.notices().get(0).values()).containsEntry("column", "s0");
        assertThat(estimate.warnings().get(0)).contains("16 columns");
        assertThat(CloudMotionEstimate.byWindow(marked, GRID, Duration.ofMinutes(15)))
                .allMatch(window -> window.notices().equals(estimate.notices()));
    }

    @Test
    void swappedNoisyAndHalfStuckSensorsDoNotMislead() {
        double[] halfStuck = CLOUDY.column("s9").toArray();
        Arrays.fill(halfStuck, 900, 1800, halfStuck[900]);
        TimeSeriesTable broken = CLOUDY.withColumn("s0", CLOUDY.column("s14"))
                .withColumn("s14", CLOUDY.column("s0"))
                .withColumn("s5", Synthetic.seconds(Synthetic.noise(1, 1800)))
                .withColumn("s9", Synthetic.seconds(halfStuck))
                .withColumn("s3", CLOUDY.column("s3").times(0.001));
        CloudMotionEstimate estimate = CloudMotionEstimate.of(broken, GRID);
        assertNear(estimate, WIND);
        assertThat(estimate.quality())
                .isLessThan(CloudMotionEstimate.of(CLOUDY, GRID).quality());
    }

    @Test
    void gapsInEverySensorAreSkipped() {
        Random seeds = new Random(1);
        assertNear(
                CloudMotionEstimate.of(
                        CLOUDY.map(column ->
                                column.withValues(Synthetic.withGaps(seeds.nextLong(), column.toArray(), 0.01, 40))),
                        GRID),
                WIND);
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "2, 0", "30, 0", "0, 100", "5, 100"})
    void aClearOrOvercastSkyGivesNoEstimate(double noise, double commonSwing) {
        TimeSeries clear = ClearSky.at(Site.of(40, 150, 0)).ghi(CLOUDY.column(0));
        TimeSeries sky =
                clear.plus(Synthetic.seconds(1800, i -> commonSwing * (Math.sin(i / 50.0) + Math.sin(i / 17.0))));
        for (int seed = 0; seed < 5; seed++) {
            Random random = new Random(seed);
            CloudMotionEstimate estimate = CloudMotionEstimate.of(
                    CLOUDY.map(column -> sky.map(value -> value + noise * random.nextGaussian())), GRID);
            assertThat(estimate.motion()).isEmpty();
            assertThat(List.of(
                            estimate.quality(),
                            estimate.lowSpeed(),
                            estimate.highSpeed(),
                            estimate.directionMarginDegrees()))
                    .containsOnly(Double.NaN);
            assertThat(estimate.reason().orElseThrow()).contains("clear", "overcast");
        }
    }

    @Property(seed = "1", tries = 20)
    void unrelatedSensorsOrAScrambledLayoutGiveNoEstimate(@ForAll long seed) {
        Random random = new Random(seed);
        TimeSeriesTable unrelated = CLOUDY.map(column ->
                Synthetic.seconds(Synthetic.noise(random.nextLong(), 1800)).movingMean(Duration.ofSeconds(40)));
        assertThat(CloudMotionEstimate.of(unrelated, GRID).motion()).isEmpty();
        List<String> ids = new ArrayList<>(GRID.ids());
        Collections.shuffle(ids, random);
        assertThat(CloudMotionEstimate.of(CLOUDY, GRID.withIds(ids)).motion()).isEmpty();
    }

    @Test
    void windowsFollowTheWindAndMakeASchedule() {
        CloudMotion later = CloudMotion.of(6, 200);
        TimeSeriesTable last = CloudField.patches(later, 2).over(GRID, 1801, 1, 2);
        Map<String, TimeSeries> columns = new LinkedHashMap<>();
        for (String id : GRID.ids()) {
            columns.put(
                    id,
                    Synthetic.seconds(
                            5401,
                            i -> i < 1800
                                    ? CLOUDY.column(id).value(i)
                                    : i < 3600 ? 900 : last.column(id).value(i - 3600)));
        }
        List<CloudMotionEstimate> windows =
                CloudMotionEstimate.byWindow(TimeSeriesTable.of(columns), GRID, Duration.ofMinutes(30));
        assertThat(windows).extracting(CloudMotionEstimate::sampleCount).containsExactly(1800, 1800, 1801);
        assertNear(windows.get(0), WIND);
        assertNear(windows.get(2), later);
        assertThat(CloudMotionEstimate.toSchedule(windows).motions())
                .containsOnlyKeys(Synthetic.START, Synthetic.START.plusSeconds(3600));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> CloudMotionEstimate.toSchedule(windows.subList(1, 2)))
                .withMessageContaining("clear");
    }

    @Test
    void hundredsOfSensorsUseABoundedNumberOfPairsOnAnyThreads() {
        PlantLayout many = CloudField.grid(25, 30);
        TimeSeriesTable table = CloudField.patches(WIND, 3).over(many, 360, 10, 2);
        CloudMotionEstimate alone = CloudMotionEstimate.of(table, many);
        assertNear(alone, WIND);
        assertThat(alone.pairCount()).isBetween(500, 2000);
        ExecutorService pool = Executors.newFixedThreadPool(3);
        try {
            List<Double> shares = new ArrayList<>();
            assertThat(CloudMotionEstimate.of(table, many, Execution.on(pool).withProgress(shares::add))
                            .motion())
                    .isEqualTo(alone.motion());
            assertThat(shares).isSorted().endsWith(1.0);
        } finally {
            pool.shutdown();
        }
    }

    @Test
    void threeSensorsGiveTheMotionOfBandsWithAWarning() {
        CloudMotionEstimate estimate = CloudMotionEstimate.of(
                CloudField.bands(WIND, 1).over(GRID, 1800, 1, 2).select(List.of("s0", "s2", "s9")), GRID);
        assertNear(estimate, WIND);
        assertThat(codes(estimate)).containsExactly("few-pairs-agree");
        assertThat(estimate.directionMarginDegrees()).isGreaterThan(20);
    }

    @Test
    void aVerySlowMotionFromFewPairsIsWarnedOf() {
        CloudMotion slow = CloudMotion.of(2, 300);
        PlantLayout few = CloudField.grid(3, 90);
        CloudMotionEstimate estimate =
                CloudMotionEstimate.of(CloudField.patches(slow, 1).over(few, 1800, 4, 2), few);
        assertNear(estimate, slow);
        assertThat(codes(estimate)).containsExactly("motion-unusually-slow");
    }

    @Test
    void aCoarseStepIsWarnedOf() {
        PlantLayout wide = CloudField.grid(4, 1000);
        CloudMotionEstimate estimate =
                CloudMotionEstimate.of(CloudField.of(WIND, 1, 100, 3000, 1).over(wide, 600, 60, 2), wide);
        assertNear(estimate, WIND);
        assertThat(codes(estimate)).containsExactly("step-too-long-for-motion");
    }

    @Test
    void aLineOfSensorsOrAShortRecordSaysWhyThereIsNoEstimate() {
        assertThat(CloudMotionEstimate.of(CLOUDY.select(List.of("s0", "s5", "s10", "s15")), GRID)
                        .obstacle()
                        .map(Notice::code))
                .contains("sensors-in-line");
        for (int size = 1; size < 70; size++) {
            int end = size;
            CloudMotionEstimate estimate = CloudMotionEstimate.of(CLOUDY.map(column -> column.slice(0, end)), GRID);
            assertThat(estimate.obstacle().map(Notice::code).orElse("").equals("too-short-for-motion"))
                    .isEqualTo(size < 30);
        }
    }

    @Test
    void badInputIsRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> CloudMotionEstimate.of(CLOUDY, PlantLayout.ofAreaHectares(5)))
                .withMessageContaining("surface");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> CloudMotionEstimate.of(CLOUDY, CloudField.grid(3, 90)))
                .withMessageContaining("\"s9\"");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> CloudMotionEstimate.of(CLOUDY.select(List.of("s0", "s1")), GRID))
                .withMessageContaining("at least 3");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> CloudMotionEstimate.of(CLOUDY, PlantLayout.ofMeters(new double[3], new double[3])))
                .withMessageContaining("16 columns but 3 points");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> CloudMotionEstimate.byWindow(CLOUDY, GRID, Duration.ofSeconds(10)))
                .withMessageContaining("30 s");
    }

    private static List<String> codes(CloudMotionEstimate estimate) {
        return estimate.notices().stream().map(Notice::code).toList();
    }

    private static void assertNear(CloudMotionEstimate estimate, CloudMotion truth) {
        assertThat(estimate.motion()).as("%s", estimate).isPresent();
        assertThat(percentOff(estimate.motion().orElseThrow(), truth))
                .as("%s", estimate)
                .isLessThan(5);
        assertThat(degreesOff(estimate.motion().orElseThrow(), truth))
                .as("%s", estimate)
                .isLessThan(5);
    }
}
