package io.github.sunramp.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.sunramp.Notice;
import io.github.sunramp.metrics.RampKind;
import io.github.sunramp.metrics.RampStatistics;
import io.github.sunramp.plant.CloudMotion;
import io.github.sunramp.plant.CloudSchedule;
import io.github.sunramp.plant.Mounting;
import io.github.sunramp.plant.PlantLayout;
import io.github.sunramp.plant.PowerModel;
import io.github.sunramp.series.Execution;
import io.github.sunramp.series.Feed;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.TimeSeriesTable;
import io.github.sunramp.smoothing.CoherenceModel;
import io.github.sunramp.smoothing.MarcosFilter;
import io.github.sunramp.smoothing.SmoothingModel;
import io.github.sunramp.smoothing.TimeAverage;
import io.github.sunramp.smoothing.WaveletVariabilityModel;
import io.github.sunramp.solar.ClearSky;
import io.github.sunramp.solar.Site;
import io.github.sunramp.synthesis.ProfileGenerator;
import io.github.sunramp.testkit.SharedData;
import io.github.sunramp.testkit.Synthetic;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.concurrent.ForkJoinPool;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlantInvertersTest {
    private static final Site OAHU = Site.of(21.3124, -158.0846, 4);
    private static final CloudMotion CLOUDS = CloudMotion.of(10.45, 253);
    private static final PlantLayout FIELD = PlantLayout.ofAreaHectares(60);
    private static final PlantLayout ROOFS = PlantLayout.ofMeters(
                    new double[] {0, 400, -300, 20}, new double[] {0, 0, 500, -35})
            .withIds(List.of("mast", "school", "barn", "house"))
            .withWeights(0, 70, 25, 4.6);

    private static TimeSeries day() {
        return MeasuredDay.sensors().column("DH3");
    }

    /** Days and nights at 2 s, under a clear-sky index that wanders between 0.3 and 1.3. */
    private static TimeSeries days(long seed, int size) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] values = ClearSky.at(OAHU)
                .ghi(Synthetic.grid("2024-06-01T10:00:00Z", Duration.ofSeconds(2), size))
                .toArray();
        double level = 0;
        for (int i = 0; i < size; i++) {
            level = 0.95 * level + random.nextDouble(-0.5, 0.5);
            values[i] *= 0.8 + 0.5 * level / (1 + Math.abs(level));
        }
        return TimeSeries.of(Instant.parse("2024-06-01T10:00:00Z"), Duration.ofSeconds(2), values);
    }

    private static double largestDifference(TimeSeries a, TimeSeries b) {
        return a.minus(b).map(Math::abs).max();
    }

    private static String code(ThrowingCallable call) {
        return Notice.from(catchThrowable(call)).orElseThrow().code();
    }

    @Test
    void storageBehindOahusInvertersHasTheMeasuredSizeOn24March() {
        assertThat(storageErrors(MeasuredDay.sensors(), CLOUDS)).containsExactly(new double[2], within(0.15));
    }

    /** A known miss of the 0.15 that 24 March meets. This pins the manual's figures, and is no pass of that check. */
    @Test
    void storageBehindOahusInvertersIsTooLargeOn20March() {
        assertThat(storageErrors(
                        SharedData.csv("data/networks/oahu/2010-03-20.csv").table(), CloudMotion.of(7.2, 263.1)))
                .containsExactly(new double[] {0.23, 0.17}, within(0.01));
    }

    /** Blocks that are smoothed apart are the naive twin. A second speed, long after the record, brings that about. */
    @ParameterizedTest
    @CsvSource({"250, 25, 10", "80, 4, 10"})
    void blocksThatShareTheirSmoothingRampAsThoseThatAreSmoothedApart(double hectares, int count, double speed) {
        TimeSeries ghi = day();
        double[] logRatios = new double[4];
        StorageStudy study = StorageStudy.of(RampLimit.ofPercentWithin(10, 2000, Duration.ofMinutes(1)));
        for (int seed = 0; seed < 6; seed++) {
            CloudMotion clouds = CloudMotion.of(speed, 60 * seed);
            CloudSchedule changing = CloudSchedule.of(new TreeMap<>(
                    Map.of(ghi.start(), clouds, ghi.start().plus(Duration.ofDays(9)), CloudMotion.ofSpeed(30))));
            PlantLayout field = PlantLayout.ofAreaHectares(hectares);
            TimeSeries shared = PlantSimulation.of(field, clouds, 2000)
                    .withInverters(count)
                    .withSeed(seed)
                    .run(ghi)
                    .powerKw();
            TimeSeries apart = PlantSimulation.of(field, changing, 2000)
                    .withInverters(count)
                    .withSeed(seed)
                    .run(ghi)
                    .powerKw();
            assertThat(shared).isNotEqualTo(apart);
            logRatios[3] += Math.log(study.smallestBattery(shared, 0.99)
                                    .battery()
                                    .powerKw()
                            / study.smallestBattery(apart, 0.99).battery().powerKw())
                    / 6;
            for (int i = 0; i < 3; i++) {
                Duration timescale = Duration.ofSeconds(List.of(1, 10, 60).get(i));
                logRatios[i] += Math.log(RampStatistics.of(shared, timescale).standardDeviation()
                                / RampStatistics.of(apart, timescale).standardDeviation())
                        / 6;
            }
        }
        assertThat(logRatios).containsExactly(new double[4], within(0.03));
    }

    /** The mean of ln(size from one sensor / size for the measured mean), in power and in energy. */
    private static double[] storageErrors(TimeSeriesTable measured, CloudMotion clouds) {
        PlantSimulation plant = PlantSimulation.of(SharedData.layout("oahu"), clouds, 800)
                .withPowerModel(PowerModel.linear(1000))
                .withSite(OAHU)
                .withInverters(17);
        StorageStudy study = StorageStudy.of(RampLimit.ofPercentPerMinute(10, 800));
        StorageSize truth = study.idealSize(
                measured.map(sensor -> sensor.map(ghi -> Math.min(800, ghi))).mean());
        double power = 0;
        double energy = 0;
        for (String id : measured.names()) {
            StorageSize size = study.idealSize(
                    plant.withSensor(id).run(measured.column(id)).powerKw());
            power += Math.log(size.powerKw() / truth.powerKw()) / 17;
            energy += Math.log(size.energyKwh() / truth.energyKwh()) / 17;
        }
        return new double[] {power, energy};
    }

    @ParameterizedTest
    @CsvSource({"false, 17", "false, 5", "true, 2", "true, 36"})
    void withoutClippingTheSumRampsAsTheCoherenceModelDoes(boolean surface, int count) {
        PlantSimulation whole = PlantSimulation.of(surface ? FIELD : SharedData.layout("oahu"), CLOUDS, 2000)
                .withPowerModel(PowerModel.linear(1000));
        TimeSeries ghi = day();
        TimeSeries expected = whole.run(ghi).powerKw();
        TimeSeries sum = whole.withInverters(count).run(ghi).powerKw();
        assertThat(sum.mean()).isCloseTo(expected.mean(), withinPercentage(2));
        for (int seconds : new int[] {1, 10, 60, 300}) {
            RampStatistics made = RampStatistics.of(sum, Duration.ofSeconds(seconds), RampKind.LAGGED);
            RampStatistics model = RampStatistics.of(expected, Duration.ofSeconds(seconds), RampKind.LAGGED);
            assertThat(made.standardDeviation()).isCloseTo(model.standardDeviation(), withinPercentage(15));
            // For a few distant points the model overstates the tails of short ramps, so the measured mean judges.
            RampStatistics tails = surface || seconds >= 60
                    ? model
                    : RampStatistics.of(MeasuredDay.sensors().mean(), Duration.ofSeconds(seconds), RampKind.LAGGED);
            assertThat(made.quantile(0.99)).isCloseTo(tails.quantile(0.99), withinPercentage(20));
        }
    }

    @Test
    void eachRoofIsItsProfileScaledToItsRatingAndClipped() {
        TimeSeries ghi = day();
        PlantSimulation roofs =
                PlantSimulation.ofRooftops(ROOFS, CLOUDS).withSensor("mast").withSeed(3);
        ProfileGenerator generator =
                ProfileGenerator.of(ROOFS, CLOUDS).withSensor("mast").withSeed(3);
        assertThat(roofs.inverterRatingsKw())
                .containsExactly(
                        Map.entry("mast", 0.0),
                        Map.entry("school", 70.0),
                        Map.entry("barn", 25.0),
                        Map.entry("house", 4.6));
        SimulationResult result = roofs.run(ghi);
        TimeSeriesTable kw = result.inverterPowerKw();
        roofs.inverterRatingsKw().forEach((id, rating) -> {
            TimeSeries expected = generator.run(ghi).profile(id).map(light -> rating * Math.min(1, light / 1000));
            assertThat(largestDifference(kw.column(id), expected)).isLessThan(1e-10);
            assertThat(kw.column(id).max()).isEqualTo(rating);
        });
        assertThat(result.powerKw().max()).isEqualTo(99.6);
        assertThat(result.notes()).map(Notice::code).containsExactly("synthetic-profiles");
        assertThat(result.notices()).isEmpty();
    }

    @Test
    void oneInverterIsThePlantThatClipsAsOne() {
        TimeSeries ghi = days(1, 50_000);
        for (SmoothingModel model : List.of(
                CoherenceModel.of(FIELD, CLOUDS),
                WaveletVariabilityModel.of(ROOFS, CLOUDS),
                TimeAverage.of(FIELD, CLOUDS))) {
            PlantSimulation plant =
                    PlantSimulation.of(model, 1000).withSite(OAHU).withMounting(Mounting.singleAxisTracker());
            SimulationResult asOne = plant.run(ghi);
            assertThat(largestDifference(plant.withInverters(1).run(ghi).powerKw(), asOne.powerKw()))
                    .isLessThan(1e-6);
            assertThat(asOne.inverterPowerKw().column("inverter_1")).isEqualTo(asOne.powerKw());
            assertThat(plant.withInverters(2).run(ghi).powerKw().mean())
                    .isCloseTo(asOne.powerKw().mean(), withinPercentage(5));
        }
    }

    @Test
    void aClearDayIsTheSameAtEveryInverterFromDawnToDusk() {
        TimeSeries clear = ClearSky.at(OAHU).ghi(days(1, 43_200));
        PlantSimulation plant = PlantSimulation.of(FIELD, CloudMotion.ofSpeed(3), 1000)
                .withSite(OAHU)
                .withMounting(Mounting.fixed(20, 180))
                .withPowerModel(light -> light.map(value -> 1.4 * value));
        TimeSeries share = plant.run(clear).powerKw().times(0.25);
        TimeSeriesTable kw = plant.withInverters(4).run(clear).inverterPowerKw();
        assertThat(kw.names()).containsExactly("inverter_1", "inverter_2", "inverter_3", "inverter_4");
        kw.names()
                .forEach(id ->
                        assertThat(largestDifference(kw.column(id), share)).isLessThan(0.01));
    }

    @ParameterizedTest
    @CsvSource({"true, true", "false, false"})
    void everyWayOfAskingGivesTheSamePower(boolean atSite, boolean surface) {
        TimeSeries sound = days(2, 300_000);
        TimeSeries ghi = sound.withValues(Synthetic.withGaps(3, sound.toArray(), 1e-4, 12));
        PlantSimulation plain = surface
                ? PlantSimulation.of(FIELD, CLOUDS, 1000).withInverters(2)
                : PlantSimulation.ofRooftops(ROOFS, CLOUDS);
        PlantSimulation plant = atSite ? plain.withSite(OAHU).withMounting(Mounting.fixed(20, 180)) : plain;
        SimulationResult result = plant.run(ghi);
        TimeSeriesTable each = result.inverterPowerKw();
        assertThat(largestDifference(each.sum(), result.powerKw())).isLessThan(1e-8);
        assertThat(each.column(1).map(value -> 0)).isEqualTo(ghi.map(value -> 0));

        TimeSeries.Builder alone = TimeSeries.builder(ghi.start(), ghi.step());
        TimeSeries.Builder total = TimeSeries.builder(ghi.start(), ghi.step());
        TimeSeries.Builder second = TimeSeries.builder(ghi.start(), ghi.step());
        for (Feed<TimeSeries, List<Notice>> feed : List.of(
                plant.feed(alone::add),
                plant.feedInverters(
                        (sum, table) -> {
                            total.add(sum);
                            second.add(table.column(1));
                        },
                        Execution.on(ForkJoinPool.commonPool())))) {
            for (int from = 0; from < ghi.size(); from += 9973) {
                feed.accept(ghi.slice(from, Math.min(ghi.size(), from + 9973)));
            }
            assertThat(feed.finish()).isEqualTo(result.notices());
        }
        assertThat(alone.build()).isEqualTo(result.powerKw());
        assertThat(total.build()).isEqualTo(result.powerKw());
        assertThat(second.build()).isEqualTo(each.column(1));
    }

    @Test
    void manyRoofsComeInBoundedBlocksThatJoinUp() {
        PlantLayout town = PlantLayout.ofMeters(Synthetic.noise(1, 3000), Synthetic.noise(2, 3000));
        TimeSeries ghi = day().slice(18_000, 19_200);
        List<TimeSeries> blocks = new ArrayList<>();
        Feed<TimeSeries, List<Notice>> feed = PlantSimulation.ofRooftops(town, CloudMotion.of(1, 90))
                .feedInverters((sum, each) -> blocks.add(each.column("2999")), Execution.onCallerThread());
        feed.accept(ghi);
        feed.finish();
        TimeSeries.Builder roof = TimeSeries.builder(ghi.start(), ghi.step());
        blocks.forEach(roof::add);
        TimeSeries profile =
                ProfileGenerator.of(town, CloudMotion.of(1, 90)).run(ghi).profile("2999");
        assertThat(blocks).hasSize(3);
        assertThat(largestDifference(roof.build(), profile.map(light -> Math.min(1, light / 1000))))
                .isLessThan(1e-12);
    }

    @Test
    void whatDoesNotSuitIsRefusedOrWarnedOf() {
        PlantSimulation roofs = PlantSimulation.of(ROOFS, CLOUDS, 100);
        assertThat(code(() -> roofs.withInverters(5))).isEqualTo("more-inverters-than-points");
        assertThat(code(() -> roofs.withSensor("shed").withInverters(2))).isEqualTo("unknown-sensor");
        assertThat(code(() -> roofs.withInverters(2).withSensor("shed"))).isEqualTo("unknown-sensor");
        assertThat(code(() -> PlantSimulation.ofRooftops(FIELD, CLOUDS))).isEqualTo("profiles-need-points");
        assertThat(code(() -> PlantSimulation.of(MarcosFilter.of(FIELD), 100).withInverters(2)))
                .isEqualTo("inverters-need-cloud-motion");
        assertThatThrownBy(() -> roofs.withInverters(0)).isInstanceOf(IllegalArgumentException.class);
        assertThat(roofs.withInverters(3)
                        .run(day().blockMeans(Duration.ofMinutes(5)))
                        .notices())
                .map(Notice::code)
                .contains("step-too-coarse-for-layout");
    }
}
