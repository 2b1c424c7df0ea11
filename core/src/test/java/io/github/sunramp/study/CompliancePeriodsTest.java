package io.github.sunramp.study;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.sunramp.Notice;
import io.github.sunramp.series.TimeSeries;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAdjusters;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Which days are judged together. */
class CompliancePeriodsTest {
    private static final int DAY = 144;
    private static final Duration STEP = Duration.ofMinutes(10);
    private static final LocalDate MONDAY = LocalDate.of(2024, 6, 3);
    private static final StorageStudy WEEKLY = StorageStudy.of(RampLimit.ofKwWithin(100, STEP))
            .withZone(ZoneOffset.UTC)
            .withCompliancePeriod(ChronoUnit.WEEKS);

    @Property(seed = "1", tries = 60)
    void eachPeriodHasTheNaiveCountOfItsDays(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        LocalDate first = MONDAY.plusDays(random.nextInt(7));
        int days = random.nextInt(8, 30);
        DayOfWeek weekStart = DayOfWeek.of(random.nextInt(1, 8));
        TimeSeries plant = record(first, days, i -> random.nextInt(9) == 0 ? 300 : 1000);
        BatteryDispatch run = WEEKLY.withWeekStart(weekStart).dispatch(plant, Battery.ofTypical(650, 150));

        BitSet breaking = GridOperator.breaking(
                List.of(new GridOperator.Rule(1, 100, 100, false)),
                run.gridPowerKw().toArray());
        BitSet producing = GridOperator.producing(plant.toArray());
        LocalDate firstWeek = first.plusDays(3).with(TemporalAdjusters.previousOrSame(weekStart));
        LocalDate lastWeek = first.plusDays(days - 4).with(TemporalAdjusters.previousOrSame(weekStart));
        Map<LocalDate, Long> broken = new TreeMap<>();
        Map<LocalDate, Long> steps = new TreeMap<>();
        for (int i = 0; i < plant.size(); i++) {
            LocalDate week = first.plusDays(i / DAY).with(TemporalAdjusters.previousOrSame(weekStart));
            week = week.isBefore(firstWeek) ? firstWeek : week.isAfter(lastWeek) ? lastWeek : week;
            broken.merge(week, breaking.get(i) ? 1L : 0, Long::sum);
            steps.merge(week, producing.get(i) ? 1L : 0, Long::sum);
        }
        RampCompliance count = run.withBattery();
        assertThat(count.violationsByPeriod()).isEqualTo(broken);
        assertThat(count.producingStepsByPeriod()).isEqualTo(steps);
        assertThat(count.periodsUnder(0.951))
                .isEqualTo(broken.keySet().stream()
                        .filter(week -> broken.getOrDefault(week, 0L) > 0.049 * (double) steps.getOrDefault(week, 0L))
                        .toList());
    }

    @Test
    void twoCloudyDaysAtTheStartDoNotSetTheSize() {
        TimeSeries plant = record(MONDAY.minusDays(2), 16, i -> i < 2 * DAY && i % 48 == 20 ? 300 : 1000);
        BatteryDispatch run = WEEKLY.smallestBattery(plant, 0.985);
        assertThat(run.battery().powerKw()).isZero();
        assertThat(run.withBattery().violationsByPeriod()).isEqualTo(Map.of(MONDAY, 12L, MONDAY.plusWeeks(1), 0L));
        assertThat(run.notices())
                .filteredOn(notice -> notice.code().equals("period-joined"))
                .singleElement()
                .satisfies(notice -> assertThat(notice.message()).contains("week", "2024-05-27"));
        assertThat(WEEKLY.withWeekStart(DayOfWeek.THURSDAY)
                        .smallestBattery(plant, 0.985)
                        .battery()
                        .powerKw())
                .isPositive();
    }

    @Test
    void aWeekThatAnOutageCutsJoinsTheNeighbourThatItTouches() {
        // The outage runs from the second Wednesday to the fourth Friday.
        TimeSeries plant = record(MONDAY, 35, i -> i >= 9 * DAY && i < 26 * DAY ? Double.NaN : 1000);
        assertThat(WEEKLY.idealSize(plant).withoutStorage().producingStepsByPeriod())
                .isEqualTo(Map.of(MONDAY, 9L * DAY - 1, MONDAY.plusWeeks(4), 9L * DAY - 1));
    }

    @Test
    void nightsWithNoRowsAreCoveredAndAreNoGapToWarnOf() {
        IntToDoubleFunction officeHours = i -> i % DAY < 54 || i % DAY >= 96 ? Double.NaN : 1000;
        StorageStudy daily = WEEKLY.withCompliancePeriod(ChronoUnit.DAYS);
        StorageSize size = daily.idealSize(record(MONDAY, 5, officeHours));
        assertThat(size.withoutStorage().byPeriod()).hasSize(5);
        assertThat(size.notices())
                .extracting(Notice::code)
                .doesNotContain("period-joined", "storage-gaps-cut-record", "storage-few-samples");

        IntToDoubleFunction lostNoon =
                i -> i / DAY == 2 && i % DAY > 60 && i % DAY < 90 ? Double.NaN : officeHours.applyAsDouble(i);
        assertThat(daily.idealSize(record(MONDAY, 5, lostNoon)).notices())
                .filteredOn(notice -> notice.code().equals("storage-gaps-cut-record"))
                .singleElement()
                .satisfies(notice -> assertThat(notice.values()).containsEntry("gaps", 1L));
    }

    private static TimeSeries record(LocalDate first, int days, IntToDoubleFunction kw) {
        return TimeSeries.of(
                first.atStartOfDay(ZoneOffset.UTC).toInstant(),
                STEP,
                IntStream.range(0, days * DAY).mapToDouble(kw).toArray());
    }
}
