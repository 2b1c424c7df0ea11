package io.github.sunramp.study;

import static io.github.sunramp.study.IdealStorageTest.minutes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.sunramp.series.Execution;
import io.github.sunramp.series.Stamp;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.testkit.Synthetic;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class BatteryDispatchTest {
    private static final RampLimit LIMIT = RampLimit.ofKwPerMinute(100);
    private static final StorageStudy STUDY = StorageStudy.of(LIMIT);

    @Test
    void aBatteryAtItsLowerBoundDoesNotDischargeAndTheViolationCounts() {
        Battery empty = Battery.of(1000, 100).withStateOfChargeBounds(0.2, 0.9).withInitialStateOfCharge(0.2);
        BatteryDispatch dispatch = STUDY.dispatch(minutes(1000, 500, 500), empty);
        assertThat(dispatch.batteryPowerKw().toArray()).containsOnly(0);
        assertThat(dispatch.gridPowerKw().toArray()).containsExactly(1000, 500, 500);
        assertThat(dispatch.stateOfCharge().toArray()).containsOnly(0.2);
        assertThat(dispatch.violations()).isEqualTo(1);
        assertThat(dispatch.compliance()).isEqualTo(0.5);
        assertThat(dispatch.largestRampKwPerMinute()).isCloseTo(500, within(1e-9));
    }

    @Test
    void nineKwhDeliveredAtNinetyPercentTakeTenFromTheStore() {
        BatteryDispatch dispatch =
                STUDY.dispatch(minutes(1000, 360), Battery.of(1000, 100).withEfficiency(0.9));
        assertThat(dispatch.deliveredKwh()).isCloseTo(9, within(1e-12));
        assertThat(dispatch.lossKwh()).isCloseTo(1, within(1e-12));
        assertThat(dispatch.stateOfCharge().times(100).toArray())
                .containsExactly(new double[] {50, 50, 40}, within(1e-12));
    }

    @Test
    void statesOfIntervalMeansLieAtTheIntervalsEdges() {
        TimeSeries states = STUDY.dispatch(minutes(1, 2).withStamp(Stamp.INTERVAL_END), Battery.of(1, 1))
                .stateOfCharge();
        assertThat(states.time(1)).isEqualTo(Synthetic.START);
        assertThat(states.stamp()).isEqualTo(Stamp.INSTANT);
    }

    @Test
    void curtailingTakesWhatTheBatteryCannot() {
        TimeSeries rise = minutes(0, 400, 400, 400, 400);
        BatteryDispatch dispatch = STUDY.dispatch(rise, Battery.of(150, 100).withCurtailing(true));
        assertThat(dispatch.gridPowerKw().toArray()).containsExactly(0, 100, 200, 300, 400);
        assertThat(dispatch.batteryPowerKw().toArray()).containsExactly(0, -150, -150, -100, 0);
        assertThat(dispatch.curtailedPowerKw().toArray()).containsExactly(0, 150, 50, 0, 0);
        assertThat(dispatch.violations()).isZero();
        assertThat(STUDY.dispatch(rise, Battery.of(150, 100)).violations()).isEqualTo(1);
        assertThat(STUDY.dispatch(rise, Battery.of(0, 0).withCurtailing(true)).curtailedKwh())
                .isCloseTo(10, within(1e-12));
    }

    @Test
    void recoveryIsExponentialAndNeverDrawsFromTheGrid() {
        Battery low = Battery.of(500, 100)
                .withEfficiency(0.9)
                .withRecovery(0.6, Duration.ofMinutes(30))
                .withInitialStateOfCharge(0.1);
        assertThat(STUDY.dispatch(Synthetic.seconds(1800, i -> 800), low)
                        .stateOfCharge()
                        .value(1800))
                .isCloseTo(0.6 - 0.5 / Math.E, within(1e-9));
        assertThat(STUDY.dispatch(Synthetic.seconds(1800, i -> 0), low)
                        .gridPowerKw()
                        .toArray())
                .containsOnly(0);
    }

    @Test
    void theChargeIsKeptAcrossALongGap() {
        BatteryDispatch dispatch =
                STUDY.withMaxGap(0).dispatch(minutes(1000, 300, Double.NaN, 0), Battery.of(1000, 100));
        assertThat(dispatch.stateOfCharge().toArray()).containsExactly(0.5, 0.5, 0.4, Double.NaN, 0.4);
        assertThat(dispatch.violations()).isZero();
    }

    @Test
    void nightDoesNotFlatterCompliance() {
        double[] day = Arrays.stream(Synthetic.noise(1, 300)).map(kw -> kw + 50).toArray();
        day[299] = 0;
        double[] withNight = Arrays.copyOf(day, 1440);
        Arrays.setAll(withNight, i -> i < day.length ? day[i] : i % 3);
        Battery none = Battery.of(0, 0);
        assertThat(STUDY.dispatch(minutes(withNight), none).compliance())
                .isEqualTo(STUDY.dispatch(minutes(day), none).compliance())
                .isEqualTo(STUDY.idealSize(minutes(day)).complianceWithoutStorage())
                .isLessThan(0.3);
        assertThat(STUDY.dispatch(minutes(0, 0), none).compliance()).isNaN();
    }

    @Property(seed = "1")
    void energyIsConservedAndNoBoundIsCrossed(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        TimeSeries plant = minutes(Synthetic.noise(seed, 500));
        double least = random.nextDouble(0.4);
        double most = random.nextDouble(0.6, 1);
        double in = random.nextDouble(0.5, 1);
        double out = random.nextDouble(0.5, 1);
        Battery battery =
                randomBattery(random).withStateOfChargeBounds(least, most).withEfficiency(in, out);
        BatteryDispatch dispatch = STUDY.dispatch(plant, battery);
        TimeSeries grid = dispatch.gridPowerKw();
        TimeSeries states = dispatch.stateOfCharge();
        double storedKwh = (states.value(500) - states.value(0)) * battery.energyKwh();
        assertThat(plant.sum() / 60)
                .isCloseTo(grid.sum() / 60 + storedKwh + dispatch.lossKwh() + dispatch.curtailedKwh(), within(1e-8));
        assertThat(states.min()).isGreaterThanOrEqualTo(least);
        assertThat(states.max()).isLessThanOrEqualTo(most);
        assertThat(dispatch.batteryPowerKw().map(Math::abs).max()).isLessThanOrEqualTo(battery.powerKw());
        assertThat(grid.min()).isGreaterThanOrEqualTo(0);
        int violations = 0;
        for (int i = 0; i < 500; i++) {
            double kw = dispatch.batteryPowerKw().value(i);
            assertThat(grid.value(i))
                    .isCloseTo(plant.value(i) + kw - dispatch.curtailedPowerKw().value(i), within(1e-9));
            assertThat((states.value(i) - states.value(i + 1)) * battery.energyKwh())
                    .isCloseTo((kw > 0 ? kw / out : kw * in) / 60, within(1e-9));
            double change = i == 0 ? 0 : grid.value(i) - grid.value(i - 1);
            if (Math.abs(change) > 100 + 1e-7) {
                violations++;
                boolean atBound = Math.abs(states.value(i + 1) - (change < 0 ? least : most)) < 1e-12;
                assertThat(atBound || Math.abs(kw) == battery.powerKw())
                        .as("the battery did all it could")
                        .isTrue();
            }
        }
        assertThat(dispatch.violations()).isEqualTo(violations);
    }

    @Test
    void theStepperAllocatesNothing() {
        double[] plant = Synthetic.noise(1, 100_000);
        RampLimiter limiter = RampLimiter.of(LIMIT, Duration.ofSeconds(1), randomBattery(new SplittableRandom(1)));
        limiter.next(0);
        long before = IdealStorageTest.allocatedBytes();
        for (double kw : plant) {
            limiter.next(kw);
        }
        assertThat(IdealStorageTest.allocatedBytes() - before).isLessThan(plant.length / 10);
    }

    @Test
    void anAmpleBatteryIsIdeal() {
        TimeSeries plant = minutes(Synthetic.noise(2, 1000));
        assertThat(STUDY.dispatch(plant, Battery.of(1e4, 1e6)).gridPowerKw()).isEqualTo(STUDY.idealGridPowerKw(plant));
    }

    @Test
    void theSmallestBatteryForOneFallIsBoundByPowerOrByEnergy() {
        TimeSeries fall = Synthetic.seconds(1800, i -> i < 600 ? 1000 : 100);
        assertThat(STUDY.smallestBattery(fall, Battery.of(1, 1), 1).battery().powerKw())
                .isCloseTo(898.3, withinPercentage(0.1));
        Battery brief = Battery.of(100, 1).withInitialStateOfCharge(1).withEfficiency(0.9);
        assertThat(STUDY.smallestBattery(fall, brief, 1).battery().energyKwh())
                .isCloseTo(67.375 / 0.9, withinPercentage(0.1));
        assertThat(STUDY.smallestBattery(fall, brief, 0.99).battery().powerKw()).isZero();
        assertThatIllegalArgumentException()
                .isThrownBy(() -> STUDY.smallestBattery(fall, brief.withInitialStateOfCharge(0), 1))
                .withMessageContaining("no size");
    }

    @Test
    void theSmallestBatteryOnAMeasuredDayPassesAndSmallerOnesFail() {
        TimeSeries plant = MeasuredDay.sensors().mean();
        Battery kind = Battery.of(4, 1).withEfficiency(0.95).withRecovery(0.5, Duration.ofMinutes(30));
        BatteryDispatch found = STUDY.smallestBattery(plant, kind, 0.99);
        assertThat(found.compliance()).isGreaterThanOrEqualTo(0.99);
        double kw = found.battery().powerKw();
        assertThat(found.battery()).isEqualTo(kind.withSize(kw, kw / 4));
        for (double share = 0.99; share > 0; share -= 0.03) {
            assertThat(STUDY.dispatch(plant, kind.withSize(share * kw, share * kw / 4))
                            .compliance())
                    .isLessThan(0.99);
        }
    }

    @Test
    void theSearchFindsASmallBatteryThatPassesWhereLargerOnesFail() {
        TimeSeries plant = MeasuredDay.sensors().column(3);
        StorageStudy study =
                StorageStudy.of(RampLimit.ofKwWithin(100, Duration.ofMinutes(1)).byEnds());
        List<Double> shares = new ArrayList<>();
        double kw = study.smallestBattery(
                        plant,
                        Battery.ofTypical(20, 1),
                        0.99,
                        Execution.onCallerThread().withProgress(shares::add))
                .battery()
                .powerKw();
        DoublePredicate passes = size ->
                study.dispatch(plant, Battery.ofTypical(size, size * 0.05)).compliance() >= 0.99;
        assertThat(passes.test(kw)).isTrue();
        assertThat(DoubleStream.iterate(kw, size -> 1.01 * size).limit(20).allMatch(passes))
                .isFalse();
        assertThat(DoubleStream.iterate(0.995 * kw, size -> 0.99 * size)
                        .limit(100)
                        .anyMatch(passes))
                .isFalse();
        assertThat(shares).isSorted().endsWith(1.0);
    }

    @Test
    void aLongRunWithoutRecoveryIsWarnedOf() {
        assertThat(STUDY.dispatch(minutes(Synthetic.noise(1, 5000)), Battery.of(1, 1))
                        .warnings())
                .anyMatch(warning -> warning.contains("withRecovery"));
    }

    @Test
    void badSettingsAreRefused() {
        Battery battery = Battery.of(1, 1);
        assertThatIllegalArgumentException().isThrownBy(() -> Battery.of(-1, 1)).withMessageContaining("power");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> battery.withEfficiency(90))
                .withMessageContaining("0.95");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> battery.withStateOfChargeBounds(0.9, 0.1))
                .withMessageContaining("lower one first");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> battery.withInitialStateOfCharge(1).withStateOfChargeBounds(0.1, 0.9))
                .withMessageContaining("initial state of charge is 1");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> battery.withRecovery(0.5, Duration.ZERO))
                .withMessageContaining("time constant");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> STUDY.smallestBattery(minutes(1, 2), battery, 99))
                .withMessageContaining("0.99");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> RampLimiter.of(LIMIT, Duration.ZERO))
                .withMessageContaining("step");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> RampLimiter.of(LIMIT, Duration.ofSeconds(1)).next(Double.POSITIVE_INFINITY))
                .withMessageContaining("Infinity");
    }

    private static Battery randomBattery(SplittableRandom random) {
        Battery battery =
                Battery.of(random.nextDouble(900), random.nextDouble(0.1, 80)).withCurtailing(random.nextBoolean());
        return random.nextBoolean() ? battery : battery.withRecovery(0.5, Duration.ofSeconds(random.nextInt(1, 3000)));
    }
}
