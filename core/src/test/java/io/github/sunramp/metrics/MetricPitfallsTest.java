package io.github.sunramp.metrics;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.sunramp.Notice;
import io.github.sunramp.fleet.ConvolutionEnsemble;
import io.github.sunramp.fleet.FluctuationDistribution;
import io.github.sunramp.fleet.HoffPerezModel;
import io.github.sunramp.fleet.LargestFluctuations;
import io.github.sunramp.fleet.MeasuredFleet;
import io.github.sunramp.fleet.OutputVariability;
import io.github.sunramp.fleet.RampCorrelation;
import io.github.sunramp.plant.CloudMotion;
import io.github.sunramp.series.Execution;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.TimeSeriesTable;
import io.github.sunramp.solar.ClearSky;
import io.github.sunramp.solar.Site;
import io.github.sunramp.study.RampLimit;
import io.github.sunramp.study.StorageStudy;
import io.github.sunramp.testkit.Stations;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Records on which a metric must give the right figure or a warning. */
class MetricPitfallsTest {
    private static final Duration MINUTE = Duration.ofMinutes(1);
    private static final Duration TEN_MINUTES = Duration.ofMinutes(10);

    private static TimeSeries dh3() {
        return Stations.oahu().column("DH3");
    }

    private static TimeSeries february() {
        return Stations.lyngby().slice(31 * 1440, 60 * 1440);
    }

    /** The series with a logged night, and one daylight sample in 300 missing. */
    private static TimeSeries paddedAndHoled(TimeSeries day) {
        double[] values = Arrays.copyOf(day.toArray(), 86_400);
        for (int i = 150; i < day.size(); i += 300) {
            values[i] = NaN;
        }
        return TimeSeries.of(day.start(), day.step(), values);
    }

    private static TimeSeries withoutDaylightRows(TimeSeries record, IntPredicate lost) {
        double[] values = record.toArray();
        Arrays.setAll(values, i -> values[i] > 5 && lost.test(i) ? NaN : values[i]);
        return record.withValues(values);
    }

    @Test
    void aLaggedRampNeedsOnlyItsTwoEnds() {
        TimeSeries holed = paddedAndHoled(dh3());
        assertThat(RampStatistics.of(holed, TEN_MINUTES, RampKind.LAGGED).quantile(1))
                .isCloseTo(1170, withinPercentage(1));
        RampSummary summary = RampSummary.of(holed.slice(0, 20_000), TEN_MINUTES, RampKind.LAGGED)
                .plus(holed.slice(20_000, holed.size()));
        assertThat(summary.quantile(1)).isCloseTo(1170, withinPercentage(1));
        assertThat(600
                        * RampStatistics.of(holed, TEN_MINUTES, RampKind.MOVING_AVERAGE)
                                .quantile(1))
                .isCloseTo(1170, withinPercentage(1));
        MeasuredFleet fleet = MeasuredFleet.of(TimeSeriesTable.of("DH3", holed), 1000);
        assertThat(fleet.largestFluctuations(1, TEN_MINUTES).worstPercent()).isCloseTo(117, withinPercentage(1));
    }

    @Test
    void aLoggedNightDoesNotCoverForTheWindowsThatHolesCost() {
        TimeSeries holed = paddedAndHoled(dh3());
        assertThat(Codes.of(FluctuationPowerIndex.of(holed).notices())).contains("gaps-cost-daylight");
        assertThat(Codes.of(FluctuationPowerSummary.of(holed).index().notices()))
                .contains("gaps-cost-daylight");
        assertThat(Codes.of(PowerSpectrum.of(holed, TEN_MINUTES).notices())).contains("gaps-cost-daylight");
        assertThat(Codes.of(RampStatistics.ofBlocks(holed, TEN_MINUTES, 1).notices()))
                .contains("gaps-cost-daylight");
    }

    @Test
    void everySecondDaylightRowMissingIsWarnedOf() {
        TimeSeries holed = withoutDaylightRows(february(), i -> i % 2 == 0);
        for (Duration timescale : List.of(MINUTE, TEN_MINUTES)) {
            assertThat(Codes.of(RampStatistics.of(february(), timescale).notices()))
                    .isEmpty();
            assertThat(Codes.of(RampStatistics.of(holed, timescale).notices())).contains("gaps-cost-daylight");
            assertThat(Codes.of(RampSummary.of(holed, timescale).notices())).contains("gaps-cost-daylight");
        }
    }

    @Test
    void fiveOfEveryTwentyOneDaylightRowsMissingIsWarnedOfInStorage() {
        StorageStudy study = StorageStudy.of(RampLimit.ofPercentPerMinute(10, 1000));
        assertThat(Codes.of(study.idealSize(february()).notices())).containsExactly("storage-step-of-a-minute");
        assertThat(Codes.of(study.idealSize(withoutDaylightRows(february(), i -> i % 21 < 5))
                        .notices()))
                .contains("daylight-gaps", "storage-gaps-bridged");
    }

    @Test
    void aMarkerInAFleetIsNamedWithItsTimeAndColumn() {
        double[] values = dh3().toArray();
        values[12_345] = -9999;
        MeasuredFleet fleet = MeasuredFleet.ofIdentical(
                TimeSeriesTable.of("a", Stations.oahu().column("AP1")).withColumn("b", dh3().withValues(values)), 1000);
        assertThat(fleet.largestFluctuations(2, MINUTE).warnings())
                .singleElement()
                .asString()
                .startsWith("b: ")
                .contains(dh3().time(12_345).toString());
    }

    @Test
    void aChunkThatNeverArrivesIsWarnedOfButANightIsNot() {
        RampSummary morning = RampSummary.of(dh3().slice(0, 12_000), MINUTE);
        assertThat(morning.plus(dh3().slice(12_000, 36_000)).notices()).isEmpty();
        assertThat(Codes.of(morning.plus(dh3().slice(15_600, 36_000)).notices()))
                .containsExactly("time-between-chunks");
        assertThat(Codes.of(FluctuationPowerSummary.of(dh3().slice(15_600, 36_000))
                        .plus(dh3().slice(0, 12_000))
                        .index()
                        .notices()))
                .containsExactly("time-between-chunks");
        TimeSeries nextDay = TimeSeries.of(dh3().start().plus(Duration.ofDays(1)), dh3().step(), dh3().toArray());
        assertThat(RampSummary.of(dh3(), MINUTE).plus(nextDay).notices()).isEmpty();
    }

    @Test
    void anIndexFromDawnToDuskNamesTheDailyTable() {
        ClearSky sky = ClearSky.at(Stations.OAHU);
        TimeSeries ghi = dh3().blockMeans(MINUTE);
        Notice warning = VariabilityIndex.of(ghi, sky.ghi(ghi)).notices().get(0);
        assertThat(warning.code()).isEqualTo("index-without-night");
        assertThat(warning.message()).contains("daily table");
        assertThat((double) warning.values().get("wholeDayIndex"))
                .isCloseTo(
                        VariabilityAnalysis.of(sky).daily(ghi).days().get(0).variabilityIndex(), withinPercentage(10));
        assertThat(VariabilityIndex.ofDaylight(ghi, sky.ghi(ghi)).notices()).isEmpty();
        assertThat(VariabilityIndex.of(february(), ClearSky.at(Stations.LYNGBY).ghi(february()))
                        .notices())
                .isEmpty();
    }

    @Test
    void aTableOfDaylightDoesNotAdviseItself() {
        TimeSeries holed = withoutDaylightRows(february().slice(0, 2880), i -> i % 6 == 0);
        VariabilityAnalysis analysis = VariabilityAnalysis.of(ClearSky.at(Stations.LYNGBY));
        assertThat(analysis.daily(holed).notices()).flatMap(Notice::calls).contains("withDaylightOnly");
        assertThat(analysis.withDaylightOnly(true).daily(holed).notices())
                .flatMap(Notice::calls)
                .contains("fillGaps")
                .doesNotContain("withDaylightOnly");
    }

    @Test
    void theIndexOfPowerIsWarnedOf() {
        DailyVariability table = VariabilityAnalysis.of(ClearSky.at(Stations.OAHU))
                .daily(dh3().times(0.3).withName("power_kw"));
        assertThat(Codes.of(table.notices())).containsExactly("wrong-quantity");
    }

    @ParameterizedTest
    @CsvSource({"-13.83, -171.76, Pacific/Apia", "1.87, -157.43, Pacific/Kiritimati"})
    void rowsBearTheCivilDateWhereAZoneIsGiven(double latitude, double longitude, ZoneId zone) {
        ClearSky sky = ClearSky.at(Site.of(latitude, longitude, 0));
        LocalDate date = LocalDate.of(2024, 6, 2);
        TimeSeries ghi = sky.ghi(TimeSeries.of(date.atStartOfDay(zone).toInstant(), MINUTE, new double[1440]));
        DailyVariability civil = VariabilityAnalysis.of(sky).withZone(zone).daily(ghi);
        assertThat(civil.days()).map(VariabilityDay::date).containsExactly(date);
        assertThat(civil.notices()).isEmpty();
        assertThat(VariabilityAnalysis.of(sky).daily(ghi).days())
                .map(VariabilityDay::date)
                .containsExactly(date.minusDays(1));
        assertThat(Codes.of(VariabilityAnalysis.of(sky)
                        .withZone(ZoneOffset.UTC)
                        .daily(ghi)
                        .notices()))
                .contains("days-cut-in-daylight");
    }

    @Test
    void aStraightLineNeverVaries() {
        TimeSeries line = dh3().withValues(IntStream.range(0, dh3().size())
                .mapToDouble(i -> 100 + 0.013 * i)
                .toArray());
        TimeSeriesTable lines = TimeSeriesTable.of("a", line).withColumn("b", line.times(0.7));
        assertThatIllegalArgumentException()
                .isThrownBy(() ->
                        HoffPerezModel.of(4, 2400, CloudMotion.ofSpeed(10)).estimate(MINUTE, line))
                .withMessageContaining("never vary");
        assertThat(RampCorrelation.of(dh3(), line, MINUTE).value()).isNaN();
        assertThat(MeasuredFleet.ofIdentical(lines, 1000)
                        .outputVariability(MINUTE)
                        .relativeVariability())
                .isNaN();
        assertThat(VariabilityRatio.of(lines).notices()).isNotEmpty();
        assertThat(VariabilityRatio.of(lines).at(Duration.ofSeconds(8))).isNaN();
        assertThat(CoherenceSpectrum.of(dh3(), line, TEN_MINUTES).notices()).isNotEmpty();
    }

    /** The largest figures and the spread of each result, by name, with its notices. */
    private static Map<String, Map.Entry<Double, List<Notice>>> figures(TimeSeries x) {
        TimeSeries other = Stations.oahu().column("DH4").slice(0, x.size());
        TimeSeriesTable both = TimeSeriesTable.of("x", x).withColumn("other", other);
        Duration ten = Duration.ofSeconds(10);
        Duration eight = Duration.ofSeconds(8);
        Map<String, Map.Entry<Double, List<Notice>>> all = new LinkedHashMap<>();
        for (RampKind kind : RampKind.values()) {
            RampStatistics ramps = RampStatistics.of(x, ten, kind);
            all.put(kind + " ramps", Map.entry(ramps.quantile(1), ramps.notices()));
            RampSummary summary = RampSummary.of(x.slice(0, 2500), ten, kind).plus(x.slice(2500, x.size()));
            all.put(kind + " summary", Map.entry(summary.quantile(1), summary.notices()));
        }
        RampStatistics steps = RampStatistics.of(x, x.step());
        all.put("steps", Map.entry(steps.largestDown(), steps.notices()));
        RampErrors errors = RampErrors.of(other, x, ten, 1000);
        all.put("errors", Map.entry(errors.measured(RampErrors.Metric.LARGEST_DOWN), errors.notices()));
        FluctuationPowerIndex fpi = FluctuationPowerIndex.of(x, 6);
        all.put("fpi", Map.entry(fpi.at(Duration.ofSeconds(2)), fpi.notices()));
        VariabilityRatio ratio = VariabilityRatio.of(both, 6, Execution.onCallerThread());
        all.put("ratio", Map.entry(ratio.at(eight), ratio.notices()));
        PowerSpectrum spectrum = PowerSpectrum.of(x, MINUTE);
        all.put("spectrum", Map.entry(spectrum.densities()[20], spectrum.notices()));
        CoherenceSpectrum coherence = CoherenceSpectrum.of(x, other, MINUTE);
        all.put("coherence", Map.entry(coherence.coherences()[1], coherence.notices()));
        DailyVariability daily =
                VariabilityAnalysis.of(ClearSky.at(Stations.OAHU)).daily(x);
        all.put("daily", Map.entry(daily.days().get(0).variabilityIndex(), daily.notices()));
        VariabilityIndex index =
                VariabilityIndex.ofDaylight(x, ClearSky.at(Stations.OAHU).ghi(x));
        all.put("index", Map.entry(index.value(), index.notices()));
        MeasuredFleet fleet = MeasuredFleet.ofIdentical(both, 1000);
        LargestFluctuations largest = fleet.largestFluctuations(2, ten);
        all.put("largest", Map.entry(largest.worstPercent(), largest.notices()));
        OutputVariability output = fleet.outputVariability(ten);
        all.put("output", Map.entry(output.value(), output.notices()));
        RampCorrelation correlation = RampCorrelation.of(x, other, MINUTE);
        all.put("correlation", Map.entry(correlation.value(), correlation.notices()));
        HoffPerezModel.Estimate estimate =
                HoffPerezModel.ofCentralPlant(1200, CloudMotion.ofSpeed(10)).estimate(MINUTE, x);
        all.put("Hoff and Perez", Map.entry(estimate.relativeVariability(), estimate.notices()));
        ConvolutionEnsemble.Result convolved = ConvolutionEnsemble.of(FluctuationDistribution.fit(x, 2000, ten), 4)
                .refit();
        all.put("convolution", Map.entry(convolved.dailyMaximumPercent(), convolved.notices()));
        return all;
    }

    enum Fault {
        HOLES,
        HOLE_ON_THE_LARGEST_STEP,
        MARKER,
        DROPOUT,
        SPIKE,
        CUT_OFF_END
    }

    @Test
    void theSoundRecordBringsNoWarningOfItsSamples() {
        figures(dh3())
                .forEach((name, result) ->
                        assertThat(Codes.of(result.getValue())).as(name).isSubsetOf("poor-distribution-fit"));
    }

    @Property(seed = "1", tries = 18)
    void aFaultLeavesEachFigureWithinFivePercentOrBringsAWarning(@ForAll long seed, @ForAll Fault fault) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] values = dh3().toArray();
        int at = random.nextInt(3000, 33_000);
        switch (fault) {
            case HOLES ->
                random.ints(50L << random.nextInt(6), 0, values.length).forEach(i -> values[i] = NaN);
            case HOLE_ON_THE_LARGEST_STEP -> {
                Instant time = RampStatistics.of(dh3(), dh3().step()).largestDownTime();
                values[(int) Duration.between(dh3().start(), time).toSeconds() - random.nextInt(2)] = NaN;
            }
            case MARKER -> values[at] = random.nextBoolean() ? -9999 : 65_535;
            case DROPOUT -> Arrays.fill(values, at, at + 1 + random.nextInt(1 << random.nextInt(10)), 0);
            case SPIKE -> values[at] += 1500;
            case CUT_OFF_END -> Arrays.fill(values, at, values.length, NaN);
        }
        Map<String, Map.Entry<Double, List<Notice>>> sound = figures(dh3());
        figures(dh3().withValues(values)).forEach((name, result) -> {
            if (Codes.of(sound.get(name).getValue()).containsAll(Codes.of(result.getValue()))) {
                assertThat(result.getKey()).as(name).isCloseTo(sound.get(name).getKey(), withinPercentage(5));
            }
        });
    }
}
