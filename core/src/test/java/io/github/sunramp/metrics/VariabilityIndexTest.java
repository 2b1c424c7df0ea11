package io.github.sunramp.metrics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.sunramp.series.Execution;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.TimeSeriesTable;
import io.github.sunramp.series.internal.Chunks;
import io.github.sunramp.solar.ClearSky;
import io.github.sunramp.testkit.Stations;
import io.github.sunramp.testkit.Synthetic;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class VariabilityIndexTest {
    private static final double GAP = Double.NaN;
    private static final Duration MINUTE = Duration.ofMinutes(1);
    private static final TimeSeries CLEAR_DAY =
            ClearSky.at(Stations.LYNGBY).ghi(Synthetic.grid("2016-04-01T00:00:00Z", MINUTE, 1440));

    private static TimeSeries minutes(double... values) {
        return TimeSeries.of(Synthetic.START, MINUTE, values);
    }

    /** Eq. 1 with the rules for gaps and night, as written. */
    static double naive(TimeSeries ghi, TimeSeries clear, boolean daylightOnly) {
        double minutes = ghi.step().toMillis() / 60_000.0;
        double top = 0;
        double bottom = 0;
        for (int i = 1; i < ghi.size(); i++) {
            boolean night = clear.value(i) == 0 && clear.value(i - 1) == 0;
            double change = ghi.value(i) - ghi.value(i - 1);
            if (night ? !daylightOnly : !Double.isNaN(change)) {
                top += Math.hypot(Double.isNaN(change) ? 0 : change, minutes);
                bottom += Math.hypot(clear.value(i) - clear.value(i - 1), minutes);
            }
        }
        return top / bottom;
    }

    @Test
    void aSpikeAgainstAFlatReferenceTakesTheStepInMinutes() {
        VariabilityIndex index = VariabilityIndex.of(minutes(500, 600, 500), minutes(500, 500, 500));
        assertThat(index.value()).isCloseTo(100.005, within(1e-6));
        assertThat(index.count()).isEqualTo(2);
        assertThat(index.step()).isEqualTo(MINUTE);
        assertThat(index.clearness()).isCloseTo(16.0 / 15, within(1e-12));
        assertThat(index).hasToString("VariabilityIndex[100.0 from 2 steps of PT1M]");
    }

    @Test
    void theClearSkyHasAnIndexOfOneWithOrWithoutAnHourOfIt() {
        assertThat(VariabilityIndex.of(CLEAR_DAY, CLEAR_DAY).value()).isEqualTo(1);
        double[] values = CLEAR_DAY.toArray();
        Arrays.fill(values, 480, 540, GAP);
        VariabilityIndex index = VariabilityIndex.of(CLEAR_DAY.withValues(values), CLEAR_DAY);
        double daylight = CLEAR_DAY.map(Math::signum).sum();
        assertThat(index.value()).isEqualTo(1);
        assertThat(index.clearness()).isEqualTo(1);
        assertThat(index.coverage()).isCloseTo(1 - 60 / daylight, within(1e-12));
        assertThat(Codes.of(index.notices())).containsExactly("daylight-gaps");
    }

    @Property(seed = "1", tries = 20)
    void equalsTheFormulaAtAnyLengthWithAnyGaps(
            @ForAll long seed, @ForAll @IntRange(min = 40, max = 300_000) int size, @ForAll boolean gaps) {
        double[] noise = Synthetic.noise(seed, size);
        TimeSeries ghi = Synthetic.seconds(gaps ? Synthetic.withGaps(seed, noise, 0.02, 4) : noise);
        TimeSeries clear = Synthetic.seconds(size, i -> Math.max(0, 900 * Math.cos(i / 700.0)));
        assertThat(VariabilityIndex.of(ghi, clear).value()).isCloseTo(naive(ghi, clear, false), withinPercentage(1e-8));
        assertThat(VariabilityIndex.ofDaylight(ghi, clear).value())
                .isCloseTo(naive(ghi, clear, true), withinPercentage(1e-8));
    }

    @Test
    void anExecutorChangesNothing() {
        double[] noise = Synthetic.noise(1, 2 * Chunks.SIZE + 1);
        TimeSeries clear = Synthetic.seconds(noise.length, i -> 500 + i % 7);
        ExecutorService pool = Executors.newFixedThreadPool(3);
        try {
            for (double[] values : List.of(noise, Synthetic.withGaps(1, noise, 0.01, 3))) {
                TimeSeries ghi = Synthetic.seconds(values);
                assertThat(VariabilityIndex.of(ghi, clear, Execution.on(pool)).value())
                        .isEqualTo(VariabilityIndex.of(ghi, clear).value());
            }
        } finally {
            pool.shutdown();
        }
    }

    @Test
    void scatteredHolesAreWarnedOf() {
        VariabilityIndex index = VariabilityIndex.of(minutes(1, 2, GAP, 4, GAP, 6), minutes(9, 9, 9, 9, 9, 9));
        assertThat(index.warnings()).last().asString().contains("1 of 5", "fillGaps");
    }

    @Test
    void tooFewSamplesAndDifferentGridsAreRefused() {
        TimeSeries nightAlone = CLEAR_DAY.map(value -> value > 0 ? GAP : 0);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> VariabilityIndex.of(nightAlone, CLEAR_DAY))
                .withMessageContaining("no two neighbouring daylight samples");
        assertThatIllegalArgumentException().isThrownBy(() -> VariabilityIndex.of(minutes(1), minutes(1)));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> VariabilityIndex.ofDaylight(minutes(1, 2), minutes(0, 0)));
        assertThatIllegalArgumentException().isThrownBy(() -> VariabilityIndex.aggregateRamp(minutes(1)));
        assertThatIllegalArgumentException().isThrownBy(() -> VariabilityIndex.variabilityScore(minutes(1, GAP, 2)));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> VariabilityIndex.of(minutes(1, 2), CLEAR_DAY))
                .withMessageContaining("alignedTo");
    }

    @Test
    void theScoreCountsChangesAtLeastAsLargeAndNoChangeCrossesAGap() {
        TimeSeries series = minutes(0, 10, 20, 21, 46, GAP, 900);
        assertThat(VariabilityIndex.aggregateRamp(series)).isEqualTo(46);
        assertThat(VariabilityIndex.variabilityScore(series)).isEqualTo(10 * 0.75);
    }

    @Test
    void eachWindowStandsOnItsOwnSamples() {
        TimeSeries ghi =
                CLEAR_DAY.times(CLEAR_DAY.withValues(Synthetic.noise(3, 1440))).times(0.001);
        TimeSeriesTable hours = VariabilityIndex.of(ghi, CLEAR_DAY).byWindow(Duration.ofHours(1));
        TimeSeries noon = ghi.slice(720, 780);
        VariabilityIndex alone = VariabilityIndex.of(noon, CLEAR_DAY.slice(720, 780));
        assertThat(hours.column(0).time(12)).isEqualTo(noon.start());
        assertThat(hours.column("variability_index").value(12)).isCloseTo(alone.value(), within(1e-9));
        assertThat(hours.column("clearness").value(12)).isEqualTo(alone.clearness());
        assertThat(hours.column("variability_score").value(12)).isEqualTo(VariabilityIndex.variabilityScore(noon));
        assertThat(hours.column("aggregate_ramp").value(12))
                .isCloseTo(VariabilityIndex.aggregateRamp(noon), within(1e-9));
        assertThat(hours.column("coverage").value(12)).isEqualTo(1);
        assertThat(hours.column("variability_index").value(0)).isEqualTo(1);
        assertThat(VariabilityIndex.ofDaylight(ghi, CLEAR_DAY)
                        .byWindow(Duration.ofHours(1))
                        .column(0)
                        .value(0))
                .isNaN();
        assertThatIllegalArgumentException()
                .isThrownBy(() -> alone.byWindow(MINUTE))
                .withMessageContaining("2 min");
    }

    @Test
    void conversionFollowsTheSquareRootOfTheInterval() {
        assertThat(VariabilityIndex.convert(12, MINUTE, Duration.ofMinutes(4))).isEqualTo(6);
        assertThat(VariabilityIndex.convert(6, Duration.ofMinutes(4), MINUTE)).isEqualTo(12);
        assertThatIllegalArgumentException().isThrownBy(() -> VariabilityIndex.convert(6, MINUTE, Duration.ZERO));
    }
}
