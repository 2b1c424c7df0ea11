package io.github.sunramp.study;

import static io.github.sunramp.study.IdealStorageTest.codes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.testkit.Synthetic;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Worked cases of rules over windows, the cap, the look-ahead and periods. */
class RampRulesTest {
    private static final Duration SECOND = Duration.ofSeconds(1);
    private static final Duration MINUTE = Duration.ofMinutes(1);
    private static final RampLimit ANY_MINUTE = RampLimit.ofKwWithin(100, MINUTE);
    private static final RampLimit PER_STEP = RampLimit.ofKwPerMinute(100);
    private static final TimeSeries FALL = Synthetic.seconds(1800, i -> i < 900 ? 1000 : 100);

    @Test
    void aSuddenFallBreaksSixtySamplesInEitherReading() {
        for (RampLimit limit : List.of(ANY_MINUTE, ANY_MINUTE.byEnds())) {
            RampCompliance count = alone(limit, FALL);
            assertThat(count.violations()).isEqualTo(60);
            assertThat(count.events()).isEqualTo(1);
            assertThat(count.value()).isCloseTo(1 - 60.0 / 1799, within(1e-12));
            assertThat(count.largestChangeKw()).isEqualTo(900);
            assertThat(count.largestChangeTime()).contains(FALL.time(900));
        }
    }

    @Test
    void idealStorageLetsTheGridFallAStairAMinute() {
        StorageStudy study = StorageStudy.of(ANY_MINUTE).withZone(ZoneOffset.UTC);
        assertThat(study.idealGridPowerKw(FALL).toArray())
                .isEqualTo(Synthetic.seconds(
                                1800, i -> i < 900 ? 1000 : Math.max(100, 900 - 100 * Math.floorDiv(i - 900, 60)))
                        .toArray());
        StorageSize size = study.idealSize(FALL);
        assertThat(size.powerKw()).isEqualTo(800);
        assertThat(size.energyKwh()).isCloseTo(60, within(1e-9));
        assertThat(size.powerTime()).contains(FALL.time(900));
        assertThat(size.energyDay()).contains(LocalDate.of(2024, 6, 1));
        assertThat(size.equivalentFullCycles()).isCloseTo(1, within(1e-12));
        assertThat(size.notices()).isEmpty();
    }

    @Test
    void oneLowSampleBreaks61ByRangeAnd2ByEnds() {
        TimeSeries dip = Synthetic.seconds(600, i -> i == 300 ? 100 : 1000);
        assertThat(alone(ANY_MINUTE, dip).violations()).isEqualTo(61);
        assertThat(alone(ANY_MINUTE.byEnds(), dip).violations()).isEqualTo(2);
        assertThat(alone(ANY_MINUTE.byEnds(), dip).events()).isEqualTo(2);
    }

    @Test
    void aLookAheadTradesStorageForCurtailing() {
        StorageSize three =
                StorageStudy.of(PER_STEP).withLookAhead(Duration.ofMinutes(3)).idealSize(FALL);
        assertThat(three.powerKw()).isCloseTo(600, withinPercentage(1));
        assertThat(three.energyKwh()).isCloseTo(30, withinPercentage(1));
        assertThat(codes(three.notices())).containsExactly("perfect-foresight");
        StorageSize nine =
                StorageStudy.of(PER_STEP).withLookAhead(Duration.ofMinutes(9)).idealSize(FALL);
        assertThat(nine.powerKw()).isLessThan(1e-6);
        assertThat(nine.curtailedKwh()).isCloseTo(67.5, withinPercentage(0.5));
    }

    @Test
    void aForecastThatMissesTheFallGainsNothing() {
        StorageSize size = StorageStudy.of(ANY_MINUTE)
                .withLookAhead(Duration.ofMinutes(9), FALL.map(kw -> 1000))
                .idealSize(FALL);
        assertThat(size.powerKw()).isEqualTo(800);
        assertThat(size.curtailedKwh()).isZero();
        assertThat(size.notices()).isEmpty();
    }

    @Test
    void aLookAheadLetsTheBatteryRecoverUnderASteadySky() {
        TimeSeries steady = Synthetic.seconds(1800, i -> 800);
        Battery full = Battery.ofTypical(400, 100).withInitialStateOfCharge(1);
        StorageStudy study = StorageStudy.of(PER_STEP);
        assertThat(study.withLookAhead(MINUTE).dispatch(steady, full).stateOfCharge())
                .isEqualTo(study.dispatch(steady, full).stateOfCharge());
    }

    @Test
    void aWindowOfOneStepIsThePerStepRule() {
        TimeSeries plant = Synthetic.seconds(Synthetic.withGaps(3, Synthetic.noise(3, 2000), 0.01, 8));
        StorageStudy perStep = StorageStudy.of(RampLimit.ofKwPerMinute(60 * 256));
        BatteryDispatch expected = perStep.smallestBattery(plant, 0.9);
        RampLimit window = RampLimit.ofKwWithin(256, SECOND);
        for (RampLimit limit : List.of(window, window.byEnds())) {
            BatteryDispatch found = StorageStudy.of(limit).smallestBattery(plant, 0.9);
            assertThat(found.battery()).isEqualTo(expected.battery());
            assertThat(found.gridPowerKw()).isEqualTo(expected.gridPowerKw());
            assertThat(found.compliance()).isEqualTo(expected.compliance());
            assertThat(StorageStudy.of(limit).idealSize(plant).energyKwh())
                    .isEqualTo(perStep.idealSize(plant).energyKwh());
        }
    }

    @Test
    void afterABreachTheAimIsMidwayBetweenTheBounds() {
        // The window holds 1,000 and 400: at least 900 and at most 500.
        BatteryDispatch run =
                StorageStudy.of(ANY_MINUTE).dispatch(Synthetic.seconds(1000, 100, 600), Battery.of(300, 100));
        assertThat(run.gridPowerKw().toArray()).containsExactly(1000, 400, 700);
    }

    @Test
    void theBatteryTakesWhatItCanOverTheCapAndTheRestIsCurtailed() {
        BatteryDispatch run = StorageStudy.of(ANY_MINUTE.withExportCapKw(800))
                .dispatch(Synthetic.seconds(800, 850, 1000, 800), Battery.of(150, 100));
        assertThat(run.gridPowerKw().toArray()).containsOnly(800);
        assertThat(run.batteryPowerKw().toArray()).containsExactly(0, -50, -150, 0);
        assertThat(run.curtailedPowerKw().toArray()).containsExactly(0, 0, 50, 0);
    }

    @Test
    void recoveryOverTheRatingIsWarnedOfUnlessACapStopsIt() {
        TimeSeries clipped = Synthetic.seconds(600, i -> 1000);
        Battery full = Battery.ofTypical(400, 100).withInitialStateOfCharge(1);
        RampLimit limit = RampLimit.ofPercentWithin(10, 1000, MINUTE);
        assertThat(codes(StorageStudy.of(limit).dispatch(clipped, full).notices()))
                .contains("export-over-rating");
        BatteryDispatch capped = StorageStudy.of(limit.withExportCapKw(1000)).dispatch(clipped, full);
        assertThat(capped.gridPowerKw().max()).isEqualTo(1000);
        assertThat(codes(capped.notices())).doesNotContain("export-over-rating");
    }

    @Test
    void aQuickRecoveryStopsBeforeItsBound() {
        Battery battery = Battery.of(800, 200)
                .withStateOfChargeBounds(0.1, 0.9)
                .withRecovery(0.8, Duration.ofMinutes(2))
                .withInitialStateOfCharge(0.1);
        for (RampLimit limit : List.of(PER_STEP, ANY_MINUTE, ANY_MINUTE.byEnds())) {
            for (Duration step : List.of(SECOND, Duration.ofSeconds(10), MINUTE)) {
                TimeSeries noon = Synthetic.seconds(7200, i -> 950).blockMeans(step);
                BatteryDispatch run = StorageStudy.of(limit).dispatch(noon, battery);
                assertThat(run.violations()).as("%s every %s", limit, step).isZero();
                assertThat(run.stateOfCharge().value(noon.size())).isCloseTo(0.8, within(1e-3));
            }
        }
    }

    @Test
    void theStepperHoldsThroughAShortGap() {
        RampLimit limit = RampLimit.ofPercentPerMinute(10, 20_000);
        RampLimiter ideal = RampLimiter.of(limit, MINUTE);
        RampLimiter bare = RampLimiter.of(limit, MINUTE, Battery.of(0, 0));
        assertThat(DoubleStream.of(18_000, Double.NaN, 3000).map(ideal::next).toArray())
                .containsExactly(18_000, Double.NaN, 14_000);
        DoubleStream.of(18_000, Double.NaN, 3000).forEach(bare::next);
        assertThat(bare.violations()).isEqualTo(2);
    }

    @Test
    void theWorstPeriodCountsAndTheSearchMeetsIt() {
        // From Saturday 1 June to Monday 8 July; only 2 July has falls. The last Monday joins its week, and July joins
        // June.
        TimeSeries plant = IdealStorageTest.minutes(IntStream.range(0, 38 * 1440)
                .mapToDouble(i -> i / 1440 == 31 && i % 20 == 10 ? 400 : 1000)
                .toArray());
        StorageStudy whole = StorageStudy.of(ANY_MINUTE).withZone(ZoneOffset.UTC);
        assertThat(whole.smallestBattery(plant, 0.99).battery().powerKw()).isZero();
        Map.of(ChronoUnit.DAYS, 1, ChronoUnit.WEEKS, 8, ChronoUnit.MONTHS, 38).forEach((period, days) -> {
            StorageStudy study = whole.withCompliancePeriod(period);
            RampCompliance count = study.idealSize(plant).withoutStorage();
            assertThat(count.value()).isCloseTo(1 - 144.0 / (1440 * days - (days == 38 ? 1 : 0)), within(1e-12));
            assertThat(count.worstPeriod()).contains(LocalDate.of(2024, days == 38 ? 6 : 7, days == 1 ? 2 : 1));
            BatteryDispatch found = study.smallestBattery(plant, Battery.of(1, 10), 0.99);
            assertThat(found.compliance()).isGreaterThanOrEqualTo(0.99);
            // 250 kW spare the rise after each fall, which halves the violations; 500 kW spare both.
            assertThat(found.battery().powerKw())
                    .isCloseTo(days == 1 ? 500 : days == 8 ? 250 : 0, withinPercentage(0.1));
            assertThat(found.energyDay())
                    .isEqualTo(Optional.of(LocalDate.of(2024, 7, 2)).filter(day -> days < 38));
        });
    }

    private static RampCompliance alone(RampLimit limit, TimeSeries plant) {
        return StorageStudy.of(limit).dispatch(plant, Battery.of(0, 0)).withBattery();
    }
}
