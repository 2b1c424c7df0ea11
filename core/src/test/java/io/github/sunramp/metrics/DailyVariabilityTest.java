package io.github.sunramp.metrics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.sunramp.series.Stamp;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.solar.ClearSky;
import io.github.sunramp.solar.Site;
import io.github.sunramp.testkit.PlainCsv;
import io.github.sunramp.testkit.SharedData;
import io.github.sunramp.testkit.Stations;
import io.github.sunramp.testkit.Synthetic;
import java.time.Duration;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class DailyVariabilityTest {
    private static final Duration MINUTE = Duration.ofMinutes(1);
    private static final ClearSky SKY = ClearSky.at(Stations.LYNGBY);
    private static final VariabilityAnalysis UTC_DAYS =
            VariabilityAnalysis.of(SKY).withZone(ZoneOffset.UTC);

    private static TimeSeries clear(Duration step, int days) {
        return SKY.ghi(Synthetic.grid(
                "2016-05-30T00:00:00Z", step, (int) Duration.ofDays(days).dividedBy(step)));
    }

    /** Four days: clear, overcast, mixed and highly variable. */
    private static TimeSeries oneOfEach() {
        TimeSeries clear = clear(MINUTE, 4);
        double[] index = new double[clear.size()];
        Arrays.setAll(index, i -> i < 1440 ? 1 : i < 2880 ? 0.2 : i % (i < 4320 ? 60 : 4) == 0 ? 0.5 : 1);
        return clear.times(clear.withValues(index));
    }

    @Test
    void theLyngbyYearMatchesTheReference() {
        PlainCsv expected = SharedData.csv("reference/lyngby-daily.csv");
        Map<String, VariabilityDay> days = UTC_DAYS.daily(Stations.lyngby()).days().stream()
                .collect(Collectors.toMap(day -> day.date().toString(), day -> day));
        Map<String, ToDoubleFunction<VariabilityDay>> columns = Map.of(
                "variability_index", VariabilityDay::variabilityIndex,
                "daily_clearness", VariabilityDay::clearness,
                "variability_score", VariabilityDay::variabilityScore,
                "aggregate_ramp", VariabilityDay::aggregateRamp);
        assertThat(expected.rowCount()).isEqualTo(349);
        for (int row = 0; row < expected.rowCount(); row++) {
            VariabilityDay day = days.get(expected.text(row, "date"));
            for (String name : columns.keySet()) {
                assertThat(columns.get(name).applyAsDouble(day))
                        .as("%s of %s", name, day)
                        .isCloseTo(expected.number(row, name), withinPercentage(0.1));
            }
            assertThat(day.coverage()).isEqualTo(1);
        }
    }

    @Test
    void aNightOffsetWeighsNoMoreOnADayWithLittleDaylightPresent() {
        TimeSeries whole = clear(MINUTE, 1).map(value -> value > 0 ? value : -3);
        double[] dawnOnly = whole.toArray();
        IntStream.range(240, 1440).filter(i -> dawnOnly[i] > 0).forEach(i -> dawnOnly[i] = Double.NaN);
        double expected = UTC_DAYS.daily(whole).days().get(0).clearness();
        assertThat(expected).isBetween(0.99, 0.999);
        assertThat(UTC_DAYS.daily(whole.withValues(dawnOnly)).days().get(0).clearness())
                .isCloseTo(expected, within(1e-9));
    }

    @Test
    void aNightCountsInFullAlsoBeforeTheFirstRowAndAfterTheLast() {
        TimeSeries whole = oneOfEach().slice(4320, 5760);
        int[] lit = IntStream.range(0, 1440).filter(i -> whole.value(i) > 0).toArray();
        VariabilityDay logged = UTC_DAYS.daily(whole).days().get(0);
        VariabilityDay asleep = UTC_DAYS.daily(whole.slice(lit[0] - 1, lit[lit.length - 1] + 2))
                .days()
                .get(0);
        assertThat(asleep.variabilityIndex()).isCloseTo(logged.variabilityIndex(), within(1e-9));
        assertThat(asleep.variabilityScore()).isEqualTo(logged.variabilityScore());
        assertThat(asleep.p95Change()).isEqualTo(logged.p95Change());
        assertThat(asleep.coverage()).isEqualTo(1);
        assertThat(asleep.count()).isEqualTo(lit.length + 1);
        assertThat(UTC_DAYS.daily(whole.slice(lit[lit.length / 2], 1440))
                        .days()
                        .get(0)
                        .coverage())
                .isCloseTo(0.5, within(0.001));
    }

    @Test
    void finerDataIsAveragedToTheMinutesOfTheClock() {
        TimeSeries clear = clear(Duration.ofSeconds(2), 1);
        TimeSeries ghi =
                clear.times(clear.withValues(Synthetic.noise(1, clear.size()))).times(0.001);
        DailyVariability table = UTC_DAYS.daily(ghi.slice(7, ghi.size()));
        assertThat(table.step()).isEqualTo(MINUTE);
        assertThat(table.warnings()).isEmpty();
        assertThat(table.meanIndex())
                .isCloseTo(
                        VariabilityIndex.of(ghi.blockMeans(MINUTE), clear.blockMeans(MINUTE))
                                .value(),
                        withinPercentage(0.01));
        assertThat(UTC_DAYS.withStep(ghi.step()).daily(ghi).meanIndex())
                .isCloseTo(VariabilityIndex.of(ghi, clear).value(), withinPercentage(1e-8));
        assertThat(UTC_DAYS.withStep(ghi.step())
                        .withDaylightOnly(true)
                        .daily(ghi)
                        .meanIndex())
                .isCloseTo(VariabilityIndex.ofDaylight(ghi, clear).value(), withinPercentage(1e-8));
    }

    @Test
    void coverageCountsTheSamplesUnderTheMeans() {
        TimeSeries clear = clear(Duration.ofSeconds(6), 1);
        double[] values = clear.toArray();
        IntStream.range(0, 1440).forEach(minute -> values[10 * minute] = Double.NaN);
        assertThat(UTC_DAYS.daily(clear.withValues(values)).days().get(0).coverage())
                .isCloseTo(0.9, within(1e-12));
    }

    @Test
    void aStepThatDoesNotDivideAMinuteGoesToTheNearestMultipleUnlessOneIsAskedFor() {
        TimeSeries ghi = clear(Duration.ofSeconds(7), 1);
        DailyVariability table = UTC_DAYS.daily(ghi);
        assertThat(table.step()).isEqualTo(Duration.ofSeconds(63));
        assertThat(table.warnings()).singleElement().asString().contains("63 s");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> UTC_DAYS.withStep(MINUTE).daily(ghi))
                .withMessageContaining("not a multiple");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> UTC_DAYS.daily(clear(Duration.ofDays(1), 9)))
                .withMessageContaining("too long for a daily index");
    }

    @ParameterizedTest
    @EnumSource(Stamp.class)
    void aCloudlessDayOfHourlyValuesIsClear(Stamp stamp) {
        TimeSeries ghi = SKY.ghi(clear(Duration.ofHours(1), 1).withStamp(stamp));
        DailyVariability table = UTC_DAYS.daily(ghi);
        assertThat(table.days()).singleElement().satisfies(day -> {
            assertThat(day.variabilityIndex()).isCloseTo(1, within(1e-9));
            assertThat(day.clearness()).isCloseTo(1, within(1e-9));
            assertThat(day.dayClass()).contains(DayClass.CLEAR);
        });
        assertThat(table.warnings()).singleElement().asString().contains("1 h", "Downscaler", "square-root rule");
    }

    @Test
    void daysAreClassedAndSummedUp() {
        DailyVariability table = UTC_DAYS.daily(oneOfEach());
        double[] index = table.days().stream()
                .mapToDouble(VariabilityDay::variabilityIndex)
                .toArray();
        assertThat(table.days()).map(day -> day.dayClass().orElseThrow()).containsExactly(DayClass.values());
        assertThat(table.withClassLimits(20, 500, 0.1).classCounts().values()).containsExactly(3, 0, 1, 0);
        assertThat(table.meanIndexByMonth().keySet()).containsExactly(YearMonth.of(2016, 5), YearMonth.of(2016, 6));
        assertThat(table.meanIndexByMonth().get(YearMonth.of(2016, 6)))
                .isCloseTo((index[2] + index[3]) / 2, within(1e-12));
        assertThat(table.histogram(index[3] / 2.5)).containsExactly(3, 0, 1);
        assertThat(table.correlationWith(day -> 3 - 2 * day.variabilityIndex())).isCloseTo(-1, within(1e-12));
        assertThatIllegalArgumentException().isThrownBy(() -> table.withClassLimits(10, 2, 0.5));
        assertThatIllegalArgumentException().isThrownBy(() -> table.histogram(1e-9));
    }

    @Test
    void changesAreSharesOfTheGreatestValue() {
        TimeSeries ghi = TimeSeries.of(Synthetic.START, Duration.ofHours(4), 0, 10, 30, 60, 100, 200);
        VariabilityDay day = VariabilityAnalysis.of(grid -> grid.map(zero -> 1), ZoneOffset.UTC)
                .daily(ghi)
                .days()
                .get(0);
        assertThat(new double[] {day.meanChange(), day.p95Change(), day.p99Change()})
                .containsExactly(new double[] {0.2, 0.44, 0.488}, within(1e-12));
    }

    @Test
    void anAbsentDayHasARowWithoutNumbersAndAGappyOneStaysOutOfTheStatistics() {
        double[] values = oneOfEach().toArray();
        Arrays.fill(values, 1440, 2880 + 720, Double.NaN);
        DailyVariability table = UTC_DAYS.daily(oneOfEach().withValues(values));
        VariabilityDay absent = table.days().get(1);
        assertThat(absent.coverage()).isZero();
        assertThat(absent.dayClass()).isEmpty();
        assertThat(new double[] {absent.variabilityIndex(), absent.aggregateRamp(), absent.variabilityScore()})
                .containsOnly(Double.NaN);
        assertThat(table.usableDays()).hasSize(2);
        assertThat(table.withMinCoverage(0).usableDays()).hasSize(3);
        assertThat(table.warnings()).last().asString().contains("2 of 4 days", "fillGaps");
        assertThatIllegalStateException()
                .isThrownBy(() -> table.correlationWith(VariabilityDay::meanChange))
                .withMessageContaining("withMinCoverage");
    }

    @Test
    void inThePolarNightClearnessIsUndefinedAndSaysSo() {
        DailyVariability table = VariabilityAnalysis.of(ClearSky.at(Site.of(80, 0, 0)))
                .daily(Synthetic.grid("2020-12-21T00:00:00Z", MINUTE, 1440));
        assertThat(table.days().get(0).clearness()).isNaN();
        assertThat(table.days().get(0).dayClass()).isEmpty();
        assertThat(table.warnings()).singleElement().asString().contains("does not rise", "undefined");
    }

    @Test
    void daysFollowTheClocksOfTheZone() {
        TimeSeries grid = Synthetic.grid("2014-09-06T04:00:00Z", MINUTE, 71 * 60);
        VariabilityAnalysis santiago =
                VariabilityAnalysis.of(ClearSky.at(Site.of(-33.4, -70.7, 500))).withZone(ZoneId.of("America/Santiago"));
        assertThat(santiago.daily(grid).days()).map(VariabilityDay::count).containsExactly(1439L, 1379L, 1439L);
    }

    @Test
    void aWrongSiteIsPointedOut() {
        TimeSeries ghi = clear(MINUTE, 2);
        assertThat(VariabilityAnalysis.of(ClearSky.at(Site.of(55.8, -100, 50)))
                        .daily(ghi)
                        .warnings())
                .anyMatch(warning -> warning.contains("while the sun is down"));
        assertThatIllegalArgumentException()
                .isThrownBy(() ->
                        VariabilityAnalysis.of(ClearSky.at(Site.of(0, 170, 0))).daily(ghi.slice(660, 780)))
                .withMessageContaining("check the site");
    }
}
