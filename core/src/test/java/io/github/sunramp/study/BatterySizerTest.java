package io.github.sunramp.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.github.sunramp.Notice;
import io.github.sunramp.plant.CloudMotion;
import io.github.sunramp.plant.Mounting;
import io.github.sunramp.plant.PlantLayout;
import io.github.sunramp.series.Execution;
import io.github.sunramp.series.Stamp;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.solar.Site;
import io.github.sunramp.synthesis.Downscaler;
import io.github.sunramp.testkit.Synthetic;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import org.junit.jupiter.api.Test;

class BatterySizerTest {
    private static final Duration MINUTE = Duration.ofMinutes(1);
    private static final RampLimit LIMIT = RampLimit.ofPercentWithin(10, 1000, MINUTE);
    private static final StorageStudy STUDY = StorageStudy.of(LIMIT);
    private static final Site SITE = Site.of(40, 0, 100);
    private static final TimeSeries METER = Synthetic.seconds(3600, i -> i % 900 < 500 ? 990 : 200);

    /** Half-hour means of four hours of broken cloud. */
    private static final TimeSeries MEANS = means();

    @Test
    void eachRowOfAMeterIsTheStudysSearchUnderACapAtTheRating() {
        List<Duration> durations = List.of(Duration.ofMinutes(6), Duration.ofHours(1));
        Battery kind = Battery.ofTypical(1, 1).withStateOfChargeBounds(0.1, 0.9);
        BatteryTable table = BatterySizer.of(STUDY, 0.985)
                .withDurations(durations)
                .withBattery(kind)
                .size(METER);
        assertThat(table.rows())
                .extracting(row -> row.strategy() + " " + row.duration().toMinutes())
                .containsExactly("hold 6", "hold 60", "level 6", "level 60", "curtail 6", "curtail 60");
        for (BatteryTable.Row row : table.rows()) {
            BatteryDispatch alone = StorageStudy.of(LIMIT.withExportCapKw(1000))
                    .withStrategy(row.strategy())
                    .smallestBattery(
                            METER, kind.withSize(1, (double) row.duration().toMinutes() / 60), 0.985);
            assertThat(row.run().orElseThrow().battery()).isEqualTo(alone.battery());
            assertThat(row.run().orElseThrow().gridPowerKw().max()).isLessThanOrEqualTo(1000);
            assertThat(row.powerLowKw()).isEmpty();
            assertThat(row.powerHighKw()).isEmpty();
        }
        assertThat(BatterySizer.of(StorageStudy.of(LIMIT.withExportCapKw(1200)), 1)
                        .size(METER)
                        .study()
                        .limit()
                        .exportCapKw())
                .isEqualTo(1200);
    }

    @Test
    void aRowThatNoBatteryMeetsSaysSoAndTheOthersStillCome() {
        Battery empty = Battery.of(1, 1).withInitialStateOfCharge(0);
        BatteryTable table = BatterySizer.of(STUDY, 1)
                .withBattery(empty)
                .withStrategies(List.of(ControlStrategy.hold(), ControlStrategy.curtail()))
                .size(METER);
        assertThat(table.rows()).extracting(row -> row.run().isPresent()).containsExactly(false, true);
        assertThat(table.warnings())
                .anyMatch(text -> text.contains("no battery reaches") && text.contains("100% as hold for 15 min"));
    }

    @Test
    void aCapUnderThePlantsPeakAndAMeterThatIsSlowAreWarnedOf() {
        BatterySizer sizer = BatterySizer.of(STUDY, 1);
        assertThat(sizer.size(METER).notices())
                .extracting(Notice::code)
                .doesNotContain("plant-over-cap", "meter-step-coarse");
        assertThat(sizer.size(METER.blockMeans(Duration.ofSeconds(30))).notices())
                .extracting(Notice::code)
                .contains("meter-step-coarse");
        assertThat(BatterySizer.of(StorageStudy.of(LIMIT.withExportCapKw(600)), 1)
                        .size(METER)
                        .warnings())
                .anyMatch(text -> text.contains("990 kW, over the cap of 600 kW"));
    }

    @Test
    void aTargetIsToldAsItWasTyped() {
        StorageStudy perStep = StorageStudy.of(RampLimit.ofPercentPerMinute(10, 1000));
        assertThat(BatterySizer.of(perStep, 0.985).size(METER).warnings())
                .anyMatch(text -> text.contains("compliance of 98.5%"));
    }

    @Test
    void coarsePowerIsNeverSentToTheDownscaler() {
        RampLimit perStep = RampLimit.ofPercentPerMinute(10, 1000);
        for (RampLimit limit : List.of(LIMIT, perStep)) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() ->
                            BatterySizer.of(StorageStudy.of(limit), 1).size(METER.blockMeans(Duration.ofMinutes(15))))
                    .withMessageContaining("15 min is too coarse")
                    .withMessageNotContaining("ownscal");
        }
        assertThat(BatterySizer.of(STUDY, 1).size(METER.blockMeans(MINUTE)).warnings())
                .anyMatch(text -> text.contains("understates"))
                .noneMatch(text -> text.contains("ownscal"));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> BatterySizer.of(STUDY, 1).size(METER.withName("ghi")))
                .withMessageContaining("irradiance");
    }

    @Test
    void coarseIrradianceIsDownscaledAndItsFaultsAreToldOnce() {
        double[] marked = MEANS.toArray();
        marked[5] = -9999;
        TimeSeries faulty = MEANS.withValues(marked);
        BatteryTable table = level().withSeed(3).size(plant(12), faulty);
        TimeSeries seconds = Downscaler.of(SITE, Duration.ofSeconds(1))
                .withSeed(3)
                .withCloudSpeed(12)
                .run(faulty)
                .series();
        assertThat(table.powerKw()).isEqualTo(plant(12).run(seconds).powerKw());
        assertThat(table.notices())
                .extracting(Notice::code)
                .contains("marker-samples", "downscaled-record")
                .doesNotHaveDuplicates();
    }

    @Test
    void aStepThatDividesNoWindowIsDownscaledOnlyAtASite() {
        TimeSeries sevens = Downscaler.of(SITE, Duration.ofSeconds(1))
                .run(MEANS)
                .series()
                .slice(0, 7 * 1500)
                .blockMeans(Duration.ofSeconds(7));
        assertThat(level().size(plant(10), sevens).powerKw().step()).isEqualTo(Duration.ofSeconds(1));
        PlantSimulation nowhere = PlantSimulation.of(PlantLayout.ofAreaHectares(4), CloudMotion.ofSpeed(10), 1000);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> level().size(nowhere, sevens))
                .withMessageContaining("not a multiple");
    }

    @Test
    void aTiltedSensorIsNotDownscaledAsIfItWereLevel() {
        TimeSeries minutes = Downscaler.of(SITE, MINUTE).run(MEANS).series();
        BatteryTable table =
                level().size(plant(10).withMounting(Mounting.fixed(20, 180)).withSensorInPlane(), minutes);
        assertThat(table.powerKw().step()).isEqualTo(MINUTE);
        assertThat(table.notices())
                .extracting(Notice::code)
                .contains("storage-step-of-a-minute", "range-step-too-coarse");
    }

    @Test
    void aRangeOfSpeedsRunsFromTheLowPowerAtOneToTheHighAtTheOtherOnAnyThreads() {
        BatteryTable.Row slow = level().size(plant(2), MEANS).rows().get(0);
        BatteryTable.Row fast = level().size(plant(20), MEANS).rows().get(0);
        BatteryTable spanned =
                level().withCloudSpeedRange(2, 20).size(plant(5), MEANS, Execution.on(ForkJoinPool.commonPool()));
        BatteryTable.Row row = spanned.rows().get(0);
        assertThat(row.powerLowKw()).isEqualTo(slow.powerLowKw());
        assertThat(row.powerHighKw()).isEqualTo(fast.powerHighKw());
        assertThat(row.run().orElseThrow().battery().powerKw())
                .isStrictlyBetween(
                        row.powerLowKw().orElseThrow(), row.powerHighKw().orElseThrow());
        assertThat(spanned.warnings()).anyMatch(text -> text.contains("2 to 20 m/s") && text.contains("assumption"));
    }

    private static BatterySizer level() {
        return BatterySizer.of(STUDY, 0.99).withStrategies(List.of(ControlStrategy.level()));
    }

    private static PlantSimulation plant(double speed) {
        return PlantSimulation.of(PlantLayout.ofAreaHectares(4), CloudMotion.ofSpeed(speed), 1000)
                .withSite(SITE);
    }

    private static TimeSeries means() {
        double[] ghi = {620, 480, 760, 540, 830, 500, 700, 610};
        return TimeSeries.of(Instant.parse("2024-06-03T10:00:00Z"), Duration.ofMinutes(30), ghi)
                .withStamp(Stamp.INTERVAL_START);
    }
}
