package io.github.sunramp.study;

import static io.github.sunramp.study.SteppedPlants.CLOUDS;
import static io.github.sunramp.study.SteppedPlants.DAWN;
import static io.github.sunramp.study.SteppedPlants.FIELD;
import static io.github.sunramp.study.SteppedPlants.ROOFS;
import static io.github.sunramp.study.SteppedPlants.SCHEDULE;
import static io.github.sunramp.study.SteppedPlants.SECOND;
import static io.github.sunramp.study.SteppedPlants.SITE;
import static io.github.sunramp.study.SteppedPlants.broken;
import static io.github.sunramp.study.SteppedPlants.largestDifference;
import static io.github.sunramp.study.SteppedPlants.stepped;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.sun.management.ThreadMXBean;
import io.github.sunramp.Notice;
import io.github.sunramp.metrics.RampKind;
import io.github.sunramp.metrics.RampStatistics;
import io.github.sunramp.plant.CloudMotion;
import io.github.sunramp.plant.CloudSchedule;
import io.github.sunramp.plant.Mounting;
import io.github.sunramp.plant.PlantLayout;
import io.github.sunramp.plant.PowerModel;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.TimeSeriesTable;
import io.github.sunramp.smoothing.CoherenceModel;
import io.github.sunramp.smoothing.MarcosFilter;
import io.github.sunramp.smoothing.SmoothingModel;
import io.github.sunramp.smoothing.TimeAverage;
import io.github.sunramp.smoothing.WaveletVariabilityModel;
import io.github.sunramp.solar.ClearSky;
import io.github.sunramp.testkit.Synthetic;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class PlantStepperTest {
    static List<PlantSimulation> plants() {
        return SteppedPlants.all();
    }

    @Test
    void theModelsThatReadNothingLaterGiveTheBatchsPower() {
        TimeSeries sound = broken(1, 30_000);
        TimeSeries ghi = sound.withValues(Synthetic.withGaps(1, sound.toArray(), 1e-3, 9));
        PlantSimulation marcos =
                PlantSimulation.of(MarcosFilter.of(FIELD), 800).withPowerModel(PowerModel.linear(1000));
        assertThat(largestDifference(stepped(marcos, ghi), marcos.run(ghi).powerKw()))
                .isLessThan(1e-9);

        // With no smoothing, all that is left to differ is the sun.
        PlantSimulation trackers = PlantSimulation.of(SmoothingModel.none(), 1000)
                .withSite(SITE)
                .withMounting(Mounting.singleAxisTracker())
                .withDerate(0.9);
        assertThat(largestDifference(stepped(trackers, ghi), trackers.run(ghi).powerKw()))
                .isLessThan(0.1);
    }

    @Test
    void theTimeAverageIsTheMeanOfTheLastSamples() {
        // 100 m at 10 m/s.
        PlantSimulation plant = PlantSimulation.of(TimeAverage.of(PlantLayout.ofAreaHectares(1), CLOUDS), 1000);
        double[] values = Synthetic.noise(1, 500);
        TimeSeries naive = Synthetic.seconds(
                500,
                i -> IntStream.range(0, 10)
                        .mapToDouble(back -> values[Math.max(0, i - back)])
                        .average()
                        .orElseThrow());
        assertThat(largestDifference(stepped(plant, Synthetic.seconds(values)), naive))
                .isLessThan(1e-9);
    }

    @Test
    void eachModelKeepsItsGain() {
        PlantLayout large = PlantLayout.ofAreaHectares(600);
        for (SmoothingModel model : List.of(
                CoherenceModel.of(FIELD, CLOUDS),
                CoherenceModel.of(large, CloudMotion.ofSpeed(4)),
                WaveletVariabilityModel.of(FIELD, CLOUDS),
                TimeAverage.of(large, CloudMotion.ofSpeed(3)))) {
            for (int period : new int[] {7, 40, 300}) {
                TimeSeries wave = Synthetic.seconds(30_000, i -> 500 + 200 * Math.sin(2 * Math.PI * i / period));
                double batch = amplitude(model.smooth(wave), period);
                assertThat(amplitude(stepped(PlantSimulation.of(model, 1000), wave), period))
                        .as("%s at %d s", model, period)
                        .isCloseTo(batch, withinPercentage(5));
            }
        }
    }

    @Test
    void roofsHaveTheBatchsProfilesAsLateAsTheStepperSays() {
        TimeSeries ghi = Synthetic.seconds(SteppedPlants.index(4, 9000)).times(800);
        for (CloudMotion clouds : List.of(CLOUDS, CloudMotion.ofSpeed(12))) {
            PlantSimulation roofs = PlantSimulation.ofRooftops(ROOFS, clouds).withSeed(5);
            TimeSeriesTable batch = roofs.run(ghi).inverterPowerKw();
            PlantStepper live = roofs.stepper(ghi.start(), SECOND);
            int late = (int) live.heldBack().toSeconds();
            assertThat(late).isBetween(100, 600);
            assertThat(batch.names())
                    .containsExactlyElementsOf(roofs.inverterRatingsKw().keySet());
            double worst = 0;
            for (int i = 0; i < ghi.size(); i++) {
                double total = live.next(ghi.value(i));
                // The batch mirrors the record's start, where the stepper takes the first sample to have held.
                for (int roof = 0; i > 2000 && roof < ROOFS.size(); roof++) {
                    worst = Math.max(
                            worst,
                            Math.abs(live.inverterPowerKw(roof)
                                    - batch.column(roof).value(i - late)));
                    total -= live.inverterPowerKw(roof);
                }
                worst = Math.max(worst, i > 2000 ? Math.abs(total) : 0);
            }
            assertThat(worst).isLessThan(1e-8);
        }
    }

    @ParameterizedTest
    @MethodSource("plants")
    void thePowerHasTheBatchsEnergyAndRamps(PlantSimulation plant) {
        TimeSeries level = broken(2, 50_000);
        TimeSeries ghi = plant.equals(SteppedPlants.IN_PLANE) ? SteppedPlants.EAST.planeOfArray(level, SITE) : level;
        TimeSeries batch = plant.run(ghi).powerKw();
        TimeSeries live = stepped(plant, ghi);
        assertThat(live.sum()).isCloseTo(batch.sum(), withinPercentage(0.5));
        for (Duration timescale : List.of(SECOND, Duration.ofMinutes(1))) {
            assertThat(RampStatistics.of(live, timescale, RampKind.LAGGED).standardDeviation())
                    .isCloseTo(
                            RampStatistics.of(batch, timescale, RampKind.LAGGED).standardDeviation(),
                            withinPercentage(6));
        }
    }

    @Test
    void anEvenlyCloudedDayGetsNoRampAtTheStartAtDawnOrAtDusk() {
        for (double share : new double[] {1, 0.2}) {
            TimeSeries day = ClearSky.at(SITE)
                    .ghi(TimeSeries.of(DAWN, SECOND, new double[60_000]))
                    .times(share);
            for (PlantSimulation plant : List.of(
                    PlantSimulation.of(PlantLayout.ofAreaHectares(400), CloudMotion.ofSpeed(4), 1000)
                            .withSite(SITE),
                    PlantSimulation.of(FIELD, SCHEDULE, 1000).withSite(SITE).withInverters(3))) {
                for (TimeSeries ghi : List.of(day, day.slice(9000, 20_000))) {
                    assertThat(largestDifference(stepped(plant, ghi), ghi)).isLessThan(1e-3);
                }
            }
        }
    }

    @Test
    void aNewCloudMotionChangesTheSmoothingWithNoJump() {
        Instant change = Synthetic.START.plusSeconds(1010);
        CloudSchedule clouds =
                CloudSchedule.of(Map.of(Synthetic.START, CloudMotion.ofSpeed(5), change, CloudMotion.ofSpeed(20)));
        TimeSeries steps = Synthetic.seconds(3000, i -> i >= 1000 && i < 2000 ? 900 : 300);
        TimeSeries kw =
                stepped(PlantSimulation.of(TimeAverage.of(PlantLayout.ofAreaHectares(100), clouds), 1000), steps);
        RampStatistics ramps = RampStatistics.of(kw, SECOND);
        // A kilometre takes 200 s and then 50 s.
        assertThat(ramps.largestUp()).isCloseTo(600.0 / 200, within(1e-9));
        assertThat(ramps.largestDown()).isCloseTo(-600.0 / 50, within(1e-9));
    }

    @Test
    void aShortGapIsBridgedAndALongOneStartsAfresh() {
        PlantSimulation plant = PlantSimulation.of(FIELD, CLOUDS, 1000).withInverters(4);
        double[] values = Synthetic.noise(1, 3000);
        Arrays.fill(values, 1000, 1005, Double.NaN);
        Arrays.fill(values, 2000, 2006, Double.NaN);
        TimeSeries ghi = Synthetic.seconds(values);
        TimeSeries kw = stepped(plant, ghi);
        TimeSeries ofFilled = stepped(plant, ghi.fillGaps(5)).combine(ghi, (power, sample) -> power);
        assertThat(kw.missingCount()).isEqualTo(11);
        assertThat(largestDifference(kw, ofFilled)).isLessThan(1e-9);
        assertThat(kw.slice(2006, 3000)).isEqualTo(stepped(plant, ghi.slice(2006, 3000)));
        assertThat(kw.value(2006)).isCloseTo(values[2006], within(1e-9));
    }

    @Test
    void longGapsAreToldInDaylightOnly() {
        PlantStepper live = PlantSimulation.ofRooftops(ROOFS, CLOUDS).stepper(DAWN, SECOND);
        for (double before : new double[] {0, 700, 0, 400}) {
            live.next(before);
            IntStream.range(0, 9).forEach(step -> live.next(Double.NaN));
        }
        assertThat(live.notices())
                .singleElement()
                .satisfies(notice -> assertThat(notice.values())
                        .containsEntry("count", 2L)
                        .containsEntry("time", DAWN.plusSeconds(11)));
    }

    @Test
    void coarseStepsAreNotHeldBackAndALongHoldIsTold() {
        PlantSimulation plant =
                PlantSimulation.of(FIELD, CLOUDS, 1000).withSite(SITE).withInverters(4);
        for (Duration step : List.of(Duration.ofMinutes(15), Duration.ofHours(1))) {
            TimeSeries ghi = Synthetic.cloudyGhi(1, SITE, TimeSeries.of(DAWN, step, new double[200]));
            assertThat(plant.stepper(DAWN, step).heldBack()).isZero();
            assertThat(stepped(plant, ghi).sum())
                    .isCloseTo(plant.run(ghi).powerKw().sum(), withinPercentage(0.5));
        }
        assertThat(PlantSimulation.ofRooftops(ROOFS, CloudMotion.ofSpeed(1.5))
                        .stepper(DAWN, SECOND)
                        .notices())
                .extracting(Notice::code)
                .containsExactly("clouds-held-back-long");
    }

    @Test
    void aScheduleOfManyMotionsHasEachOnesFilter() {
        Map<Instant, CloudMotion> motions = new HashMap<>();
        IntStream.range(0, 50)
                .forEach(
                        k -> motions.put(Synthetic.START.plusSeconds(200L * k), CloudMotion.ofSpeed(100.0 / (k + 10))));
        PlantSimulation plant =
                PlantSimulation.of(TimeAverage.of(PlantLayout.ofAreaHectares(1), CloudSchedule.of(motions)), 1000);
        TimeSeries kw = stepped(plant, Synthetic.seconds(10_000, i -> (i + 100) / 200 % 2 * 600));
        for (int k = 0; k < 50; k++) {
            assertThat(Math.abs(kw.value(200 * k + 100) - kw.value(200 * k + 99)))
                    .isCloseTo(600.0 / (k + 10), within(1e-9));
        }
    }

    @Test
    void anImpossibleSampleIsToldAndLeavesNoTrace() {
        PlantSimulation plant = PlantSimulation.of(FIELD, CLOUDS, 1000);
        PlantStepper live = plant.stepper(DAWN, SECOND);
        live.next(600);
        assertThat(live.notices()).isEmpty();
        assertThat(DoubleStream.of(9.9e37, -9999, 600).map(live::next)).containsOnly(600.0);
        assertThat(live.notices())
                .singleElement()
                .satisfies(notice -> assertThat(notice.values())
                        .containsEntry("count", 2L)
                        .containsEntry("value", 9.9e37)
                        .containsEntry("time", DAWN.plusSeconds(1)));

        byte[] before = live.state();
        assertThatIllegalArgumentException().isThrownBy(() -> live.next(Double.POSITIVE_INFINITY));
        assertThat(live.state()).isEqualTo(before);
    }

    @Test
    void aStartInTheWrongZoneAndThePlantsOwnDoubtsAreTold() {
        PlantStepper live = PlantSimulation.of(MarcosFilter.of(PlantLayout.ofAreaHectares(500)), 1000)
                .withSite(SITE)
                .stepper(DAWN.minus(Duration.ofHours(3)), SECOND);
        assertThat(live.next(700)).isZero();
        assertThat(live.notices())
                .extracting(Notice::code)
                .containsExactly("light-while-sun-is-down", "area-outside-marcos-filter");
    }

    @ParameterizedTest
    @MethodSource("plants")
    void aDayOfStepsAllocatesNothing(PlantSimulation plant) {
        double[] ghi = Synthetic.withGaps(1, broken(3, 70_000).toArray(), 1e-3, 30);
        PlantStepper live = plant.stepper(DAWN, SECOND);
        // The first run loads the classes.
        Arrays.stream(ghi).forEach(live.copy()::next);
        live.next(0);
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long before = threads.getCurrentThreadAllocatedBytes();
        for (double value : ghi) {
            live.next(value);
        }
        // The JVM itself takes a few bytes now and then, as when it changes to compiled code.
        assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(1024);
    }

    @Test
    void theScoreOnTheMeasuredNetworksIsNoWorseThanTheBatchs() {
        double total = 0;
        List<Double> batchPowers = new ArrayList<>();
        List<Double> batchEnergies = new ArrayList<>();
        List<Double> powers = new ArrayList<>();
        List<Double> energies = new ArrayList<>();
        for (MeasuredNetwork network : MeasuredNetwork.all()) {
            PlantSimulation plant = network.plant();
            total += ModelComparison.ofNetwork(network.sensors(), network.layout())
                    .withModel(
                            "stepper",
                            layout -> sensor -> stepped(MeasuredNetwork.plant(layout, network.clouds()), sensor))
                    .run()
                    .score("stepper");
            StorageStudy study = StorageStudy.of(RampLimit.ofPercentPerMinute(10, MeasuredNetwork.DC_KW));
            StorageSize real = study.idealSize(network.sensors().mean());
            for (TimeSeries sensor : network.inputs(10)) {
                StorageSize made = study.idealSize(stepped(plant, sensor));
                StorageSize batch = study.idealSize(plant.run(sensor).powerKw());
                batchPowers.add(batch.powerKw() / real.powerKw());
                batchEnergies.add(batch.energyKwh() / real.energyKwh());
                powers.add(made.powerKw() / real.powerKw());
                energies.add(made.energyKwh() / real.energyKwh());
            }
        }
        assertThat(total / MeasuredNetwork.all().size()).isLessThanOrEqualTo(0.12);
        // The figures of docs/simulator.md.
        assertThat(median(batchPowers)).isCloseTo(0.93, within(0.01));
        assertThat(median(batchEnergies)).isCloseTo(1.10, within(0.01));
        assertThat(total / MeasuredNetwork.all().size()).isCloseTo(0.110, within(0.001));
        assertThat(median(powers)).isCloseTo(1.02, within(0.01));
        assertThat(median(energies)).isCloseTo(1.13, within(0.01));
    }

    private static double median(List<Double> values) {
        return values.stream().sorted().toList().get(values.size() / 2);
    }

    /** The size of a wave over whole periods, far from both ends. */
    private static double amplitude(TimeSeries series, int period) {
        double sine = 0;
        double cosine = 0;
        for (int i = 12_600; i < 21_000; i++) {
            sine += series.value(i) * Math.sin(2 * Math.PI * i / period);
            cosine += series.value(i) * Math.cos(2 * Math.PI * i / period);
        }
        return Math.hypot(sine, cosine) / 4200;
    }
}
