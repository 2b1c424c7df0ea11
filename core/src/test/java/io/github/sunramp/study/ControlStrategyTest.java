package io.github.sunramp.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.sunramp.Notice;
import io.github.sunramp.plant.CloudMotion;
import io.github.sunramp.plant.Mounting;
import io.github.sunramp.plant.PlantLayout;
import io.github.sunramp.plant.PowerModel;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.solar.Site;
import io.github.sunramp.testkit.SharedData;
import io.github.sunramp.testkit.Synthetic;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ControlStrategyTest {
    private static final Duration SECOND = Duration.ofSeconds(1);
    private static final Duration MINUTE = Duration.ofMinutes(1);
    private static final StorageStudy STUDY = StorageStudy.of(RampLimit.ofPercentWithin(10, 1000, MINUTE));
    private static final Battery AMPLE = Battery.of(1000, 1000);

    /** A minute of full power, then a fall to a tenth. */
    private static final TimeSeries FALL = Synthetic.seconds(1500, i -> i < 60 ? 1000 : 100);

    @Test
    void holdTakesAWindowsAllowanceAtOnceAndSteadyTakesItEvenly() {
        assertThat(grid(ControlStrategy.hold(), FALL, AMPLE).value(60)).isEqualTo(900);
        TimeSeries steady = grid(ControlStrategy.steady(), FALL, AMPLE);
        for (int i = 59; i < FALL.size(); i++) {
            assertThat(steady.value(i)).isCloseTo(Math.max(100, 1000 - (i - 59) * 100 / 60.0), within(1e-9));
        }
    }

    @Test
    void averageGivesTheMeanOverTheTimeThatTheRuleTakesToCrossTheRating() {
        SplittableRandom random = new SplittableRandom(1);
        TimeSeries plant = Synthetic.seconds(2000, i -> i < 100 ? 500 : random.nextDouble(1000));
        TimeSeries grid = grid(ControlStrategy.average(), plant, AMPLE);
        for (int i = 0; i < plant.size(); i++) {
            assertThat(grid.value(i))
                    .isCloseTo(plant.slice(Math.max(0, i - 599), i + 1).mean(), within(1e-9));
        }
    }

    @Test
    void levelIsFullAtFullPowerAndEmptyAtNightWithinTheBounds() {
        Battery battery = Battery.ofTypical(400, 100).withStateOfChargeBounds(0.2, 0.7);
        for (double kw : new double[] {1000, 0}) {
            TimeSeries states = STUDY.withStrategy(ControlStrategy.level())
                    .dispatch(Synthetic.seconds(20_000, i -> kw), battery)
                    .stateOfCharge();
            assertThat(states.value(20_000)).isCloseTo(0.2 + 0.5 * (kw > 0 ? 0.95 : 0.1), within(1e-6));
        }
    }

    @Test
    void curtailKeepsTheBatteryFullAndHoldsRisesBack() {
        TimeSeries rise = Synthetic.seconds(6000, i -> i < 5000 ? 200 : 1000);
        BatteryDispatch run = STUDY.withStrategy(ControlStrategy.curtail()).dispatch(rise, Battery.ofTypical(100, 25));
        assertThat(run.stateOfCharge().value(5000)).isCloseTo(1, within(1e-6));
        assertThat(run.violations()).isZero();
        assertThat(run.powerTime()).as("a rise asks nothing of it").isEmpty();
        // Seven minutes are held back by 700, 600, ... 100 kW.
        assertThat(run.curtailedKwh()).isCloseTo(2800 / 60.0, within(1e-3));
    }

    @Test
    void aBatteryThatRunsEmptyDropsTheGridUnlessItEases() {
        TimeSeries slide = Synthetic.seconds(900, i -> Math.max(100, 1000 - 10 * Math.max(0, i - 60)));
        Battery small = Battery.of(1000, 30);
        BatteryDispatch held = STUDY.dispatch(slide, small);
        assertThat(held.largestStepKw()).isGreaterThan(400);
        assertThat(held.warnings()).anyMatch(text -> text.contains("against a rule") && text.contains("over 10 kW"));
        for (ControlStrategy eased : List.of(ControlStrategy.steady(), ControlStrategy.average())) {
            BatteryDispatch run = STUDY.withStrategy(eased).dispatch(slide, small);
            assertThat(run.violations()).isPositive();
            assertThat(run.largestStepKw()).isLessThan(1000 / 15.0);
        }
        assertThat(STUDY.dispatch(slide, AMPLE).notices())
                .extracting(Notice::code)
                .doesNotContain("battery-jolts-grid");
    }

    @Test
    void aStrategyThatFailsIsNamedWithTheTime() {
        StorageStudy blank = STUDY.withStrategy(ControlStrategy.of("mine", step -> step.index() < 70 ? 0 : Double.NaN));
        String time = FALL.time(70).toString();
        assertThatIllegalArgumentException()
                .isThrownBy(() -> blank.smallestBattery(FALL, 0.01))
                .withMessageContainingAll("\"mine\"", "NaN", time);
        RampLimiter limiter = blank.limiter(SECOND, AMPLE);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> FALL.stream().forEach(limiter::next))
                .withMessageContainingAll("\"mine\"", "step 70");

        RuntimeException fault = new IllegalStateException("no licence");
        StorageStudy throwing = STUDY.withStrategy(step -> {
            throw fault;
        });
        assertThatIllegalArgumentException()
                .isThrownBy(() -> throwing.dispatch(FALL, AMPLE))
                .withMessageContainingAll(
                        "a lambda in ControlStrategyTest", FALL.start().toString(), "no licence")
                .withCause(fault);
    }

    @Test
    void aStrategyWithStateOfItsOwnCannotPassOffAFailingBattery() {
        int[] runs = {0};
        int[] trials = {Integer.MAX_VALUE};
        StorageStudy study = STUDY.withStrategy(step -> {
            runs[0] += step.index() == 0 ? 1 : 0;
            return runs[0] > trials[0] ? 2000 : step.plantKw();
        });
        assertThat(study.smallestBattery(FALL, 1).violations()).isZero();
        trials[0] = runs[0] - 1;
        runs[0] = 0;
        assertThatIllegalArgumentException()
                .isThrownBy(() -> study.smallestBattery(FALL, 1))
                .withMessageContaining("remember");
    }

    @Test
    void aLimiterNeedsTheRatingThatAStudyTakesFromTheRecord() {
        StorageStudy unrated =
                StorageStudy.of(RampLimit.ofKwWithin(100, MINUTE)).withStrategy(ControlStrategy.level());
        assertThat(unrated.dispatch(FALL, AMPLE).gridPowerKw()).isEqualTo(grid(ControlStrategy.level(), FALL, AMPLE));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> unrated.limiter(SECOND, AMPLE).next(500))
                .withMessageContainingAll("level", "withCapacityKw");
    }

    @Test
    void aCheckpointOfAnotherStrategyIsRefused() {
        byte[] state = STUDY.withStrategy(ControlStrategy.average())
                .limiter(SECOND, AMPLE)
                .state();
        assertThatIllegalArgumentException()
                .isThrownBy(() -> STUDY.withStrategy(ControlStrategy.steady())
                        .limiter(SECOND, AMPLE)
                        .restore(state))
                .withMessageContaining("the strategy");
    }

    @Test
    void aSearchSaysWhetherPowerOrEnergyBinds() {
        // The fall takes 800 kW and 60 kWh, from a battery that starts half full.
        assertThat(STUDY.smallestBattery(FALL, Battery.of(1, 1), 1).isBoundByEnergy())
                .isFalse();
        BatteryDispatch brief = STUDY.smallestBattery(FALL, Battery.of(1, 0.1), 1);
        assertThat(brief.battery().energyKwh()).isCloseTo(120, withinPercentage(0.2));
        assertThat(brief.isBoundByEnergy()).isTrue();
        assertThat(brief.cyclesByDepth()).isEqualTo(Map.of(0.5, 0.5));
    }

    @Test
    void aRuleThatAllowsTheWholeRatingSaysSoAndHowToWriteASlope() {
        StorageSize size = StorageStudy.of(RampLimit.ofPercentWithin(100, 1000, Duration.ofMinutes(6))
                        .upOnly())
                .idealSize(FALL);
        assertThat(size.warnings()).anyMatch(text -> text.contains("allows any change") && text.contains("16.67%"));
    }

    /** The bounds are the sizes from a separate trial of each strategy on this plant. */
    @ParameterizedTest
    @CsvSource({"10, 0.99, 5960, 5590, 3930", "2, 0.99, 10200, 9410, 5820", "2, 1, 34430, 20660, 14920"})
    void levelAndCurtailNeedLessThanHoldOnLongIslandsMonth(
            double percent, double compliance, double holdKw, double levelKw, double curtailKw) {
        BatteryTable table = BatterySizer.of(
                        StorageStudy.of(RampLimit.ofPercentWithin(percent, 20_000, MINUTE)), compliance)
                .size(LongIsland.powerKw());
        List<BatteryDispatch> runs =
                table.rows().stream().map(row -> row.run().orElseThrow()).toList();
        assertThat(runs.get(0).battery().powerKw()).isCloseTo(holdKw, withinPercentage(3));
        assertThat(runs.get(1).battery().powerKw()).isLessThanOrEqualTo(levelKw);
        assertThat(runs.get(2).battery().powerKw()).isLessThanOrEqualTo(curtailKw);
        assertThat(runs.subList(1, 3)).allMatch(run -> run.compliance() >= compliance && run.largestStepKw() < 640);
    }

    @Test
    void atFullPowerLevelAndCurtailNeedLessEnergyThanHoldOnLongIslandsMonth() {
        StorageStudy study =
                StorageStudy.of(RampLimit.ofPercentWithin(10, 20_000, MINUTE).withExportCapKw(20_000));
        BiFunction<ControlStrategy, Double, Integer> violations = (strategy, kwh) -> study.withStrategy(strategy)
                .dispatch(LongIsland.powerKw(), Battery.ofTypical(20_000, kwh))
                .violations();
        assertThat(violations.apply(ControlStrategy.hold(), 1500.0)).isPositive();
        assertThat(violations.apply(ControlStrategy.level(), 1110.0)).isZero();
        assertThat(violations.apply(ControlStrategy.curtail(), 840.0)).isZero();
    }

    private static TimeSeries grid(ControlStrategy strategy, TimeSeries plant, Battery battery) {
        return STUDY.withStrategy(strategy).dispatch(plant, battery).gridPowerKw();
    }

    /** 20 MW of trackers, simulated once, with the split of light that the trial had. */
    private static final class LongIsland {
        private static @Nullable TimeSeries powerKw;

        static synchronized TimeSeries powerKw() {
            if (powerKw == null) {
                powerKw = PlantSimulation.of(PlantLayout.ofAreaHectares(80), CloudMotion.ofSpeed(10), 20_000)
                        .withSite(Site.of(40.869, -72.852, 20))
                        .withMounting(Mounting.singleAxisTracker().withErbsSplit())
                        .withPowerModel(PowerModel.linear(26_000))
                        .run(SharedData.csv("data/stations/long-island-2018-09.csv.gz")
                                .series("ghi"))
                        .powerKw();
            }
            return powerKw;
        }
    }
}
