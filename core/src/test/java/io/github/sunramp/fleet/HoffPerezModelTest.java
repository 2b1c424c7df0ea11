package io.github.sunramp.fleet;

import static io.github.sunramp.fleet.Fleets.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.sunramp.fleet.HoffPerezModel.Estimate;
import io.github.sunramp.fleet.HoffPerezModel.Region;
import io.github.sunramp.metrics.RampKind;
import io.github.sunramp.metrics.RampStatistics;
import io.github.sunramp.plant.CloudMotion;
import io.github.sunramp.plant.PlantLayout;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.TimeSeriesTable;
import io.github.sunramp.testkit.SharedData;
import io.github.sunramp.testkit.Stations;
import io.github.sunramp.testkit.Synthetic;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HoffPerezModelTest {
    private static final CloudMotion TEN = CloudMotion.ofSpeed(10);
    private static final Duration MINUTE = Duration.ofMinutes(1);

    private static TimeSeries oahu() {
        return Stations.oahu().column("DH3");
    }

    private static double sigma(TimeSeries series, long seconds) {
        return RampStatistics.of(series, Duration.ofSeconds(seconds), RampKind.LAGGED)
                .standardDeviation();
    }

    private static TimeSeries randomWalk(int size) {
        double[] values =
                Arrays.stream(Synthetic.noise(3, size)).map(x -> x - 500).toArray();
        Arrays.parallelPrefix(values, Double::sum);
        return Synthetic.seconds(values);
    }

    @Test
    void springervilleVariesBySixtyPercent() {
        Estimate estimate =
                HoffPerezModel.ofCentralPlant(420, CloudMotion.ofSpeed(3.5)).estimate(MINUTE);
        assertThat(estimate.dispersionFactor()).isEqualTo(2);
        assertThat(estimate.region()).isEqualTo(Region.CROWDED);
        assertThat(estimate.relativeVariability()).isCloseTo(0.595, within(0.0005));
        assertThat(estimate.warnings()).isEmpty();
    }

    @Test
    void theHundredMegawattPlantVariesByEighteenPercent() {
        Estimate estimate = HoffPerezModel.of(PlantLayout.ofAreaHectares(100), CloudMotion.of(10, 90))
                .estimate(Duration.ofSeconds(10));
        assertThat(estimate.dispersionFactor()).isCloseTo(10, within(1e-9));
        assertThat(estimate.relativeVariability()).isCloseTo(0.178, within(0.0005));
        assertThat(estimate.warnings()).singleElement().asString().contains("20 to 120 s");
    }

    @ParameterizedTest
    @CsvSource({"9, 0.333", "100, 0.1", "1000, 0.032", "20000, 0.007"})
    void spaciousFleetsFollowTheSquareRoot(int systems, double expected) {
        Estimate estimate = HoffPerezModel.of(systems, 2000.0 * systems, TEN).estimate(Duration.ofSeconds(10));
        assertThat(estimate.region()).isEqualTo(Region.SPACIOUS);
        assertThat(estimate.relativeVariability()).isCloseTo(expected, within(0.0005));
        assertThat(estimate.warnings()).isEmpty();
    }

    @Test
    void theFootnotesFleetIsSpacious() {
        HoffPerezModel model = HoffPerezModel.of(50, 50_000, CloudMotion.ofSpeed(3.5));
        assertThat(model.dispersionFactor(Duration.ofSeconds(20))).isCloseTo(714.3, within(0.05));
        assertThat(model.region(Duration.ofSeconds(20))).isEqualTo(Region.SPACIOUS);
    }

    @ParameterizedTest
    @CsvSource({
        "0.5, CROWDED, 1, 1",
        "1, CROWDED, 1, 1",
        "2, CROWDED, 0.5946, 0.5",
        "4, OPTIMAL, 0.3536, 0.5",
        "4.01, LIMITED, 0.5, 0.5",
        "40, LIMITED, 0.5, 0.5",
        "40.01, SPACIOUS, 0.5, 0.5"
    })
    void fourSystemsPassThroughEveryRegion(double dispersion, Region region, double law, double curve) {
        HoffPerezModel model = HoffPerezModel.of(4, dispersion * 0.7 * 60, CloudMotion.ofSpeed(0.7));
        Estimate estimate = model.estimate(MINUTE);
        assertThat(estimate.region()).isEqualTo(region);
        assertThat(estimate.relativeVariability()).isCloseTo(law, within(1e-4));
        assertThat(estimate.isUpperBound()).isEqualTo(region == Region.LIMITED);
        assertThat(estimate.toString().contains("at most")).isEqualTo(region == Region.LIMITED);
        assertThat(model.curve(MINUTE)).isCloseTo(curve, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({"4, 60", "16, 20", "16, 60", "64, 1"})
    void aVirtualNetworkOfARealSensorObeysEquation15(int systems, int seconds) {
        TimeSeries sensor = oahu();
        Duration interval = Duration.ofSeconds(seconds);
        HoffPerezModel model = HoffPerezModel.of(systems, 10.0 * systems * seconds, TEN);
        OutputVariability measured =
                MeasuredFleet.ofIdentical(model.virtualNetwork(sensor), 1000).outputVariability(interval);
        double equation15 = sigma(sensor, (long) systems * seconds) / systems;
        assertThat(model.region(interval)).isEqualTo(Region.OPTIMAL);
        assertThat(measured.value() * 1000).isCloseTo(equation15, withinPercentage(1e-9));
        assertThat(model.estimate(interval, sensor).relativeVariability())
                .isCloseTo(equation15 / sigma(sensor, seconds), withinPercentage(1e-9))
                .isCloseTo(measured.relativeVariability(), withinPercentage(2));
    }

    @Test
    void aSpaciousVirtualNetworkObeysEquation8() {
        HoffPerezModel model = HoffPerezModel.of(16, 16 * 3000, TEN);
        Duration interval = Duration.ofSeconds(20);
        TimeSeries sensor = oahu();
        double measured = MeasuredFleet.ofIdentical(model.virtualNetwork(sensor), 1000)
                .outputVariability(interval)
                .relativeVariability();
        assertThat(model.estimate(interval, sensor).relativeVariability())
                .isEqualTo(0.25)
                .isCloseTo(measured, withinPercentage(10));
    }

    @Test
    void sigmaIsInterpolatedBetweenSteps() {
        TimeSeries walk = randomWalk(5000);
        Estimate estimate = HoffPerezModel.ofCentralPlant(72.5, TEN).estimate(Duration.ofSeconds(2), walk);
        assertThat(estimate.relativeVariability())
                .isCloseTo((0.75 * sigma(walk, 7) + 0.25 * sigma(walk, 8)) / 3.625 / sigma(walk, 2), within(1e-12));
        assertThat(estimate.warnings()).isEmpty();
        assertThat(HoffPerezModel.ofCentralPlant(5, TEN)
                        .estimate(Duration.ofSeconds(2), walk)
                        .relativeVariability())
                .isEqualTo(1);
    }

    @Test
    void copiesAreDelayedToTheNearestStep() {
        TimeSeriesTable network = HoffPerezModel.of(3, 42, TEN).virtualNetwork(Synthetic.seconds(5, i -> i));
        assertThat(network.column(0).start()).isEqualTo(Synthetic.START.plusSeconds(3));
        assertThat(network.column("1").toArray()).containsExactly(3, 4);
        assertThat(network.column("2").toArray()).containsExactly(2, 3);
        assertThat(network.column("3").toArray()).containsExactly(0, 1);
    }

    @Test
    void theLengthOfALayoutIsAlongTheWind() {
        PlantLayout points = PlantLayout.ofMeters(new double[] {0, 1200, 0}, new double[] {0, 0, 600});
        assertThat(HoffPerezModel.of(points, CloudMotion.of(10, 270)).dispersionFactor(MINUTE))
                .isCloseTo(3, within(1e-12));
        Estimate northward = HoffPerezModel.of(points, CloudMotion.of(10, 0)).estimate(MINUTE);
        assertThat(northward.dispersionFactor()).isEqualTo(1.5);
        assertThat(northward.warnings()).first().asString().contains("equally spaced over 900 m");
    }

    /** The figures are Eq. 15 worked out in pandas. */
    @ParameterizedTest
    @CsvSource({"2, 0.57227", "4, 0.30066"})
    void pointsSpanAsManySpacingsAsThereArePoints(int count, double expected) {
        double[] east = IntStream.range(0, count).mapToDouble(i -> 600 * i).toArray();
        HoffPerezModel model = HoffPerezModel.of(PlantLayout.ofMeters(east, new double[count]), CloudMotion.of(10, 90));
        TimeSeries sensor = Stations.oahu().column("DH3");
        assertThat(model.estimate(MINUTE, sensor).relativeVariability()).isCloseTo(expected, within(1e-5));
    }

    @Test
    void theRealOahuNetworkLiesAboveTheCurveWhereCrowded() {
        MeasuredFleet network = MeasuredFleet.ofIdentical(Stations.oahu(), 1000);
        List<HoffPerezModel.Comparison> rows = HoffPerezModel.of(SharedData.layout("oahu"), CloudMotion.of(10, 240))
                .compare(network, List.of(Duration.ofSeconds(1), Duration.ofSeconds(30), Duration.ofMinutes(10)));
        assertThat(rows.get(0).curve()).isEqualTo(1 / Math.sqrt(17));
        assertThat(rows.get(0).measured().relativeVariability())
                .isCloseTo(rows.get(0).curve(), withinPercentage(10));
        assertThat(rows.get(1).curve())
                .isEqualTo(1 / rows.get(1).dispersionFactor())
                .isLessThan(rows.get(1).measured().relativeVariability());
        assertThat(rows.get(2).curve()).isEqualTo(1);
    }

    @Test
    void warnsOutsideWhatWasTested() {
        assertThat(HoffPerezModel.of(16, 9600, TEN).estimate(MINUTE).warnings())
                .singleElement()
                .asString()
                .contains("under the 0.25 of independent systems");
        assertThat(HoffPerezModel.of(2, 1e6, TEN).estimate(Duration.ofHours(1)).warnings())
                .singleElement()
                .asString()
                .contains("under an hour");
        assertThat(HoffPerezModel.ofCentralPlant(60_000, TEN).estimate(MINUTE).warnings())
                .singleElement()
                .asString()
                .contains("D = 100");
        assertThat(HoffPerezModel.ofCentralPlant(2000, TEN)
                        .estimate(MINUTE, randomWalk(1000))
                        .warnings())
                .singleElement()
                .asString()
                .contains("tenth of the record");
    }

    @Test
    void refusesWhatItCannotAnswer() {
        HoffPerezModel model = HoffPerezModel.of(100, 5000, TEN);
        assertRefused("systems is 0", () -> HoffPerezModel.of(0, 1, TEN));
        assertRefused("length in metres is NaN", () -> HoffPerezModel.ofCentralPlant(Double.NaN, TEN));
        assertRefused("no direction", () -> HoffPerezModel.of(PlantLayout.ofAreaHectares(1), TEN));
        assertRefused("is 0 s", () -> model.estimate(Duration.ZERO));
        assertRefused("not a multiple", () -> model.estimate(Duration.ofMillis(1500), randomWalk(9000)));
        assertRefused("longer record", () -> model.estimate(MINUTE, randomWalk(400)));
        assertRefused("longer record", () -> model.virtualNetwork(randomWalk(400)));
        assertRefused("never vary", () -> model.estimate(MINUTE, Synthetic.seconds(9000, i -> 5)));
        assertRefused(
                "central plant", () -> HoffPerezModel.ofCentralPlant(9, TEN).virtualNetwork(randomWalk(9)));
        MeasuredFleet one = MeasuredFleet.of(TimeSeriesTable.of("a", Synthetic.seconds(1, 2)), 2);
        assertRefused("100 systems in the model but 1", () -> model.compare(one, List.of(MINUTE)));
    }
}
