package io.github.sunramp.metrics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.sunramp.internal.statistics.Quantiles;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.solar.ClearPeriods;
import io.github.sunramp.solar.ClearSky;
import io.github.sunramp.solar.QualityControl;
import io.github.sunramp.testkit.Stations;
import java.time.Duration;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The Variability Index on two real years, and the figures that the docs give from them. */
class StationYearsTest {
    private static final Duration MINUTE = Duration.ofMinutes(1);

    private static TimeSeries year(boolean lyngby) {
        return lyngby ? Stations.lyngby() : Stations.albuquerque();
    }

    private static ClearSky sky(boolean lyngby) {
        return ClearSky.at(lyngby ? Stations.LYNGBY : Stations.ALBUQUERQUE);
    }

    private static double median(Stream<VariabilityDay> days) {
        return Quantiles.of(days.mapToDouble(VariabilityDay::clearness).toArray(), 0.5);
    }

    @Test
    void everyLyngbyDayKeepsItsIndexWithoutItsNightRows() {
        ClearSky sky = sky(true);
        VariabilityAnalysis analysis = VariabilityAnalysis.of(sky).withZone(ZoneOffset.UTC);
        List<VariabilityDay> logged = analysis.daily(year(true)).days();
        TimeSeries asleep = year(true).combine(sky.ghi(year(true)), (value, clear) -> clear > 0 ? value : Double.NaN);
        List<VariabilityDay> without = analysis.daily(asleep).days();
        assertThat(without).hasSize(366);
        for (int day = 0; day < 366; day++) {
            assertThat(without.get(day).variabilityIndex())
                    .isCloseTo(logged.get(day).variabilityIndex(), withinPercentage(1));
        }
    }

    @Test
    void albuquerqueGivesMuchTheSameIndexAndLargestHourlyRampWithItsShortGapsFilled() {
        VariabilityAnalysis analysis = VariabilityAnalysis.of(sky(false));
        TimeSeries filled = year(false).fillGaps(5);
        DailyVariability table = analysis.daily(year(false));
        assertThat(table.usableDays()).hasSize(366);
        assertThat(table.usableDays().stream()
                        .mapToDouble(VariabilityDay::coverage)
                        .average()
                        .orElseThrow())
                .isCloseTo(0.86, within(0.01));
        assertThat(table.meanIndex()).isCloseTo(analysis.daily(filled).meanIndex(), withinPercentage(1));
        assertThat(table.classCounts().get(DayClass.CLEAR)).isGreaterThan(120);
        assertThat(table.meanIndexByMonth().get(YearMonth.of(2012, 7)))
                .isGreaterThan(2 * table.meanIndexByMonth().get(YearMonth.of(2012, 1)));
        Duration hour = Duration.ofHours(1);
        assertThat(RampStatistics.of(year(false), hour).quantile(1))
                .isCloseTo(RampStatistics.of(filled, hour).quantile(1), withinPercentage(1));
    }

    @Test
    void scatteredHolesLowerTheIndexWithAWarningButNotThatOfDaylight() {
        double[] values = year(true).toArray();
        IntStream.range(0, values.length / 6).forEach(i -> values[6 * i] = Double.NaN);
        TimeSeries holed = year(true).withValues(values);
        VariabilityAnalysis analysis = VariabilityAnalysis.of(sky(true));
        DailyVariability table = analysis.daily(holed);
        assertThat(table.meanIndex() / analysis.daily(year(true)).meanIndex()).isCloseTo(0.91, within(0.005));
        assertThat(table.warnings()).last().asString().contains("366 of 366 days", "withDaylightOnly");
        VariabilityAnalysis daylight = analysis.withDaylightOnly(true);
        assertThat(daylight.daily(holed).meanIndex())
                .isCloseTo(daylight.daily(year(true)).meanIndex(), withinPercentage(1));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void withFittedTurbidityClearDaysHaveAClearnessOfOne(boolean lyngby) {
        ClearSky fitted = sky(lyngby).withLinkeTurbidityFittedTo(year(lyngby));
        List<VariabilityDay> days =
                VariabilityAnalysis.of(fitted).daily(year(lyngby)).usableDays();
        Map<LocalDate, TimeSeries> flags = QualityControl.maskLowSun(
                        ClearPeriods.of(year(lyngby), fitted).flags(), fitted.site())
                .series()
                .byDay(fitted.site().solarZone());
        List<VariabilityDay> detected =
                days.stream().filter(day -> flags.get(day.date()).mean() >= 0.9).toList();
        // At 56° north, the model is too dim under the winter sun.
        assertThat(fitted.warnings())
                .hasSize(lyngby ? 1 : 0)
                .allMatch(warning -> warning.contains("under 1, that of pure air, on 3 of 124 days"));
        assertThat(median(detected.stream())).isCloseTo(1, within(0.03));
        assertThat(median(days.stream().filter(day -> day.dayClass().orElseThrow() == DayClass.CLEAR)))
                .isCloseTo(1, within(0.03));
    }

    @ParameterizedTest
    @CsvSource({"true, 0.96, 0.94, 0.90", "false, 0.99, 0.93, 0.91"})
    void theIndexFollowsTheSizeOfRamps(boolean lyngby, double mean, double p95, double p99) {
        DailyVariability table = VariabilityAnalysis.of(sky(lyngby)).daily(year(lyngby));
        assertThat(table.correlationWith(VariabilityDay::meanChange)).isCloseTo(mean, within(0.005));
        assertThat(table.correlationWith(VariabilityDay::p95Change)).isCloseTo(p95, within(0.005));
        assertThat(table.correlationWith(VariabilityDay::p99Change)).isCloseTo(p99, within(0.005));
    }

    @Test
    void theSquareRootRuleHoldsAsTheDocsSay() {
        assertMeansAndClasses(true, new double[] {7.17, 4.52, 2.63, 1.79, 1.46, 0.97}, 100, 92, 81, 64, 55, 33);
        assertMeansAndClasses(false, new double[] {4.74, 3.22, 2.03, 1.50, 1.31, 0.99}, 100, 96, 85, 77, 71, 45);
    }

    private static void assertMeansAndClasses(boolean lyngby, double[] means, int... percentInSameClass) {
        TimeSeries ghi = year(lyngby).fillGaps(5);
        List<DailyVariability> tables = IntStream.of(1, 2, 5, 10, 15, 60)
                .mapToObj(minutes -> VariabilityAnalysis.of(sky(lyngby))
                        .withStep(MINUTE.multipliedBy(minutes))
                        .daily(ghi))
                .toList();
        Map<LocalDate, Optional<DayClass>> classes = tables.get(0).usableDays().stream()
                .collect(Collectors.toMap(VariabilityDay::date, VariabilityDay::dayClass));
        assertThat(tables.stream().mapToDouble(DailyVariability::meanIndex).toArray())
                .containsExactly(means, within(0.005));
        for (int i = 0; i < tables.size(); i++) {
            long same = tables.get(i).days().stream()
                    .filter(day -> day.dayClass().equals(classes.get(day.date())))
                    .count();
            assertThat(Math.round(100.0 * same / classes.size())).isEqualTo(percentInSameClass[i]);
        }
    }
}
