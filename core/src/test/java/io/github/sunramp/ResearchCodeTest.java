package io.github.sunramp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.github.sunramp.fleet.MeasuredFleet;
import io.github.sunramp.metrics.DailyVariability;
import io.github.sunramp.metrics.FluctuationPowerIndex;
import io.github.sunramp.metrics.RampErrors;
import io.github.sunramp.metrics.VariabilityAnalysis;
import io.github.sunramp.metrics.VariabilityDay;
import io.github.sunramp.metrics.VariabilityIndex;
import io.github.sunramp.metrics.VariabilityRatio;
import io.github.sunramp.plant.CloudMotion;
import io.github.sunramp.plant.CloudSchedule;
import io.github.sunramp.plant.Mounting;
import io.github.sunramp.plant.PlantLayout;
import io.github.sunramp.series.Feed;
import io.github.sunramp.series.Stamp;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.TimeSeriesTable;
import io.github.sunramp.smoothing.CoherenceModel;
import io.github.sunramp.smoothing.TimeAverage;
import io.github.sunramp.smoothing.WaveletVariabilityModel;
import io.github.sunramp.solar.ClearSky;
import io.github.sunramp.solar.Site;
import io.github.sunramp.study.Battery;
import io.github.sunramp.study.ComparisonResult;
import io.github.sunramp.study.ModelComparison;
import io.github.sunramp.study.PlantSimulation;
import io.github.sunramp.study.RampCompliance;
import io.github.sunramp.study.RampLimit;
import io.github.sunramp.study.StorageStudy;
import io.github.sunramp.synthesis.ProfileGenerator;
import io.github.sunramp.testkit.Stations;
import io.github.sunramp.testkit.Synthetic;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import org.junit.jupiter.api.Test;

/** What a test or a script of a user's own leans on: comparisons, equality, rows, and slips that are caught. */
class ResearchCodeTest {
    private static final Instant START = Synthetic.START;
    private static final Duration SECOND = Duration.ofSeconds(1);
    private static final Duration MINUTE = Duration.ofMinutes(1);
    private static final TimeSeries NOISE =
            Synthetic.seconds(Synthetic.noise(1, 900)).map(value -> 500 + 50 * value);
    private static final PlantLayout PAIR = PlantLayout.ofMeters(new double[] {0, 100}, new double[] {0, 50});

    private static Notice refusal(Runnable call) {
        return Notice.from(catchThrowable(call::run)).orElseThrow();
    }

    private static TimeSeriesTable table(TimeSeries first, TimeSeries second) {
        return TimeSeriesTable.of("a", first).withColumn("b", second);
    }

    private static DailyVariability daily(double factor) {
        TimeSeries ghi = Synthetic.cloudyGhi(1, Stations.OAHU, Synthetic.grid("2024-06-01T10:00:00Z", MINUTE, 2880));
        return VariabilityAnalysis.of(ClearSky.at(Stations.OAHU)).daily(ghi.times(factor));
    }

    private static ComparisonResult comparison(double speed) {
        return ModelComparison.ofPlant(NOISE, NOISE.movingMean(Duration.ofSeconds(9)), PlantLayout.ofAreaHectares(1))
                .withTimescales(List.of(SECOND, Duration.ofSeconds(10)))
                .withModel("mine", layout -> CoherenceModel.of(layout, CloudMotion.ofSpeed(speed)))
                .run();
    }

    @Test
    void aSeriesShowsItsFirstValues() {
        assertThat(Synthetic.seconds(1, Double.NaN, 3).toString()).endsWith("[1.0, NaN, 3.0]");
        assertThat(Synthetic.seconds(100, i -> i).toString()).contains("[0.0, 1.0,", "9.0, ..., 0 missing, checksum");
    }

    @Test
    void theFirstDifferenceIsFoundHoweverLate() {
        TimeSeries ones = Synthetic.seconds(20_000, i -> 1);
        TimeSeries late = Synthetic.seconds(20_000, i -> i < 19_000 ? 1 : 1.5);
        assertThat(ones.isCloseTo(late, 0.5)).isTrue();
        assertThat(ones.isCloseTo(late, 0.4)).isFalse();
        assertThat(ones.firstDifference(late, 0.4).orElseThrow().values())
                .containsAllEntriesOf(
                        Map.of("index", 19_000, "time", START.plusSeconds(19_000), "first", 1.0, "second", 1.5));
        TimeSeries holed = Synthetic.seconds(20_000, i -> i == 77 ? Double.NaN : 1);
        assertThat(ones.firstDifference(holed, 9).map(Notice::code)).contains("missing-in-one");
        assertThat(holed.isCloseTo(ones, 9)).isFalse();
        assertThat(holed.isCloseTo(holed, 0)).isTrue();
        assertThat(ones.isCloseTo(ones.slice(0, 5), 9)).isFalse();
        assertThat(ones.withUnit("kW").isCloseTo(ones.withUnit("MW"), 9)).isFalse();
        assertThat(refusal(() -> ones.isCloseTo(ones, Double.NaN)).code()).isEqualTo("negative");
    }

    @Test
    void aTimeFindsTheSampleThatStandsForIt() {
        TimeSeries series = Synthetic.seconds(1, 2, Double.NaN);
        for (Stamp stamp : Stamp.values()) {
            TimeSeries stamped = series.withStamp(stamp);
            assertThat(stamped.end()).isEqualTo(START.plusSeconds(3));
            assertThat(stamped.valueAt(START.plusSeconds(1))).isEqualTo(2);
            assertThat(refusal(() -> stamped.valueAt(stamped.end())).code()).isEqualTo("time-outside-series");
            assertThat(refusal(() -> stamped.valueAt(START.minusSeconds(1))).code())
                    .isEqualTo("time-outside-series");
        }
        assertThat(series.valueAt(START.plusMillis(499))).isEqualTo(1);
        assertThat(series.valueAt(START.plusMillis(500))).isEqualTo(2);
        assertThat(series.withStamp(Stamp.INTERVAL_START).valueAt(START.plusMillis(999)))
                .isEqualTo(1);
        assertThat(series.withStamp(Stamp.INTERVAL_END).valueAt(START.plusMillis(1)))
                .isEqualTo(2);
        assertThat(series.slice(1, 3).stream().boxed().toList()).isEqualTo(List.of(2.0, Double.NaN));
    }

    @Test
    void valuesAreEqualByValueAndUnequalOnesPrintApart() {
        RampLimit limit = RampLimit.ofKwPerMinute(600);
        List<DoubleFunction<Object>> makers = List.of(
                x -> Synthetic.seconds(100, i -> i == 90 ? x : 0),
                x -> table(NOISE, NOISE.times(x)),
                x -> PAIR.withWeights(1, x),
                x -> PAIR.withIds(List.of("a", "b" + x)),
                x -> PAIR.withAreaHectares(x),
                x -> PlantLayout.ofAreaHectares(x),
                x -> Mounting.fixed(x, 180),
                x -> Site.of(x, 0, 0).sunAt(START),
                x -> CloudSchedule.ofConstant(CloudMotion.of(10, x)),
                x -> CloudSchedule.ofSpeeds(Synthetic.seconds(5, x)),
                x -> Battery.of(x, 10),
                x -> daily(x),
                x -> daily(x).days().get(0),
                x -> FluctuationPowerIndex.of(NOISE.times(x)),
                x -> VariabilityRatio.of(NOISE.times(x), NOISE),
                x -> RampErrors.of(NOISE.times(x), NOISE, SECOND, 1000),
                x -> MeasuredFleet.ofIdentical(table(NOISE, NOISE), 1000 * x).outputVariability(SECOND),
                x -> MeasuredFleet.ofIdentical(table(NOISE, NOISE), 1000 * x).largestFluctuations(2, SECOND),
                x -> RampCompliance.of(NOISE.times(x), limit.and(RampLimit.ofKwWithin(100, MINUTE))),
                x -> StorageStudy.of(limit).idealSize(NOISE.times(x)),
                x -> comparison(10 * x));
        for (DoubleFunction<Object> maker : makers) {
            Object value = maker.apply(1);
            Object same = maker.apply(1);
            Object other = maker.apply(1.000001);
            assertThat(value)
                    .isEqualTo(same)
                    .hasSameHashCodeAs(same)
                    .hasToString(same.toString())
                    .isNotEqualTo(other);
            assertThat(value.toString()).isNotEqualTo(other.toString());
        }
    }

    @Test
    void tablesGiveNamesAndRows() {
        DailyVariability daily = daily(1);
        VariabilityDay day = daily.days().get(1);
        assertThat(daily.rows()).hasSameSizeAs(daily.days());
        assertThat(daily.rows().get(1))
                .hasSameSizeAs(daily.columnNames())
                .startsWith(day.date(), day.variabilityIndex(), day.clearness())
                .endsWith(day.coverage(), 60.0);
        FluctuationPowerIndex fpi =
                FluctuationPowerIndex.of(TimeSeries.of(START, Duration.ofMillis(570), NOISE.toArray()), 1);
        assertThat(fpi.columnNames()).containsExactly("timescale_s", "fpi");
        assertThat(fpi.rows()).isEqualTo(List.of(List.of(1.14, fpi.at(Duration.ofMillis(1140)))));
        ComparisonResult result = comparison(10);
        assertThat(result.rows()).isEqualTo(List.of(List.<Object>of("mine", result.score("mine"))));
        assertThat(result.detailRows().get(0))
                .hasSameSizeAs(result.detailColumnNames())
                .startsWith(
                        "mine",
                        result.score("mine", SECOND),
                        1.0,
                        result.error("mine", SECOND, RampErrors.Metric.LARGEST_DOWN));
    }

    @Test
    void differentStatedUnitsAreRefusedWhereverSeriesMeet() {
        TimeSeries kw = NOISE.withUnit("kW");
        TimeSeries mw = NOISE.withUnit("MW");
        Feed<TimeSeries, Long> feed = TimeSeries.fillingGaps(1, piece -> {});
        feed.accept(kw.slice(0, 5));
        List<Runnable> slips = List.of(
                () -> kw.plus(mw),
                () -> kw.minus(mw),
                () -> kw.plus(NOISE).minus(kw).plus(mw),
                () -> kw.plus(NOISE.withName("power_mw")),
                () -> table(kw, mw).mean(),
                () -> TimeSeries.builder(START, SECOND)
                        .add(kw.slice(0, 5))
                        .add(NOISE.slice(5, 7))
                        .add(mw.slice(7, 9)),
                () -> feed.accept(mw.slice(5, 9)),
                () -> MeasuredFleet.ofIdentical(table(kw, mw), 1000),
                () -> RampErrors.of(kw, mw, SECOND, 1000),
                () -> VariabilityRatio.of(kw, mw),
                () -> VariabilityIndex.of(NOISE.withUnit("W/m2"), NOISE.withUnit("kW/m2")),
                () -> ModelComparison.ofNetwork(table(NOISE.withUnit("W"), kw), PAIR),
                () -> StorageStudy.of(RampLimit.ofKwPerMinute(60))
                        .withLookAhead(MINUTE, mw)
                        .idealSize(kw));
        assertThat(slips).allSatisfy(slip -> assertThat(refusal(slip).values()).containsEntry("factor", 1000.0));
        assertThat(refusal(() -> kw.plus(NOISE.withUnit("kWh"))).code()).isEqualTo("different-quantities");
        assertThat(List.of(
                        kw.plus(NOISE),
                        kw.plus(NOISE.withUnit("kilowatts")),
                        kw.plus(mw.withUnit("")),
                        NOISE.withUnit("W/m²").plus(NOISE.withUnit("W m-2"))))
                .containsOnly(NOISE.times(2));
        assertThat(kw.plus(mw.times(1000)).value(0)).isEqualTo(NOISE.value(0) + 1000 * NOISE.value(0));
    }

    @Test
    void swappedArgumentsAreWarnedOf() {
        for (RampLimit limit :
                List.of(RampLimit.ofPercentWithin(20_000, 10, MINUTE), RampLimit.ofPercentPerMinute(20_000, 10))) {
            assertThat(limit.notices()).extracting(Notice::code).containsExactly("limit-looks-swapped");
            assertThat(StorageStudy.of(limit).idealSize(NOISE).notices()).containsAll(limit.notices());
        }
        assertThat(RampLimit.ofPercentWithin(10, 5, MINUTE).notices()).isEmpty();
        CloudMotion swapped = CloudMotion.of(250, 10);
        assertThat(List.of(
                        swapped.notices(),
                        TimeAverage.of(PAIR, swapped).notices(),
                        CoherenceModel.of(PAIR, swapped).notices(),
                        WaveletVariabilityModel.of(PAIR, swapped).notices(),
                        PlantSimulation.of(PAIR, swapped, 1000).run(NOISE).notices(),
                        ProfileGenerator.of(PAIR, swapped).run(NOISE).notices()))
                .allSatisfy(
                        notices -> assertThat(notices).extracting(Notice::code).contains("cloud-motion-looks-swapped"));
        assertThat(CloudMotion.of(10, 250).notices()).isEmpty();
        CloudMotion usual = CloudMotion.of(20, 30);
        CloudSchedule storm = CloudSchedule.of(
                Map.of(START, usual, START.plusSeconds(3600), CloudMotion.of(45, 30), START.plusSeconds(7200), usual));
        assertThat(TimeAverage.of(PAIR, storm).notices())
                .extracting(Notice::code)
                .doesNotContain("cloud-motion-looks-swapped");
    }

    @Test
    void aModelPrintsItsConstantWind() {
        assertThat(CoherenceModel.of(PAIR, CloudMotion.of(10, 250)))
                .hasToString("CoherenceModel[CloudSchedule[10.0 m/s toward 250.0]]");
    }
}
