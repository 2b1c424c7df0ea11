package io.github.sunramp.metrics;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.sunramp.internal.statistics.Quantiles;
import io.github.sunramp.plant.CloudMotion;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.testkit.PlainCsv;
import io.github.sunramp.testkit.SharedData;
import io.github.sunramp.testkit.Stations;
import io.github.sunramp.testkit.Synthetic;
import java.time.Duration;
import java.util.Arrays;
import java.util.Map;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.stat.descriptive.moment.StandardDeviation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RampStatisticsTest {
    private static final Duration SECOND = Duration.ofSeconds(1);

    @Test
    void matchesNumPyOnTheOahuDay() {
        TimeSeries ghi = Stations.oahu().column("DH3");
        PlainCsv expected = SharedData.csv("reference/oahu-ramps.csv");
        assertThat(expected.rowCount()).isEqualTo(4);
        for (int row = 0; row < expected.rowCount(); row++) {
            RampStatistics ramps =
                    RampStatistics.of(ghi, Duration.ofSeconds((long) expected.number(row, "timescale_s")));
            Map<String, Double> found = Map.of(
                    "count", (double) ramps.count(),
                    "largest_down", ramps.largestDown(),
                    "largest_up", ramps.largestUp(),
                    "std", ramps.standardDeviation(),
                    "p95", ramps.quantile(0.95),
                    "p99", ramps.quantile(0.99));
            for (String name : found.keySet()) {
                assertThat(found.get(name)).as(name).isCloseTo(expected.number(row, name), within(1e-9));
            }
        }
    }

    @Property(seed = "1", tries = 80)
    void equalsTheNaiveDefinitions(@ForAll long seed, @ForAll RampKind kind, @ForAll boolean gaps) {
        SplittableRandom random = new SplittableRandom(seed);
        int k = 1 + random.nextInt(random.nextBoolean() ? 3 : 30);
        double[] x = Synthetic.noise(seed, 500 + random.nextInt(random.nextInt(4) == 0 ? 200_000 : 5000));
        x = gaps ? Synthetic.withGaps(seed, x, 0.01, 12) : x;
        double[] all = NaiveRamps.of(x, k, kind);
        double[] expected = NaiveRamps.present(all);
        double[] sizes = Arrays.stream(expected).map(Math::abs).sorted().toArray();

        RampStatistics ramps = RampStatistics.of(Synthetic.seconds(x), Duration.ofSeconds(k), kind);

        assertThat(ramps.count()).isEqualTo(expected.length);
        assertThat(ramps.largestDown()).isCloseTo(Arrays.stream(expected).min().orElseThrow(), within(1e-9));
        assertThat(ramps.largestUp()).isCloseTo(Arrays.stream(expected).max().orElseThrow(), within(1e-9));
        int sample =
                (int) Duration.between(Synthetic.START, ramps.largestUpTime()).toSeconds();
        assertThat(all[kind == RampKind.BLOCK ? sample / k - 1 : sample - k])
                .isCloseTo(ramps.largestUp(), within(1e-9));
        assertThat(ramps.standardDeviation()).isCloseTo(new StandardDeviation().evaluate(expected), within(1e-9));
        for (double p : new double[] {0, 0.5, 0.975, 0.99, 1}) {
            assertThat(ramps.quantile(p)).isCloseTo(Quantiles.of(sizes, p), within(1e-9));
        }
        assertThat(ramps.exceedance(20))
                .isEqualTo(
                        (double) Arrays.stream(sizes).filter(size -> size > 20).count() / sizes.length);
    }

    @Test
    void quantilesStayExactWhenTheSampleMissesTheLargeRamps() {
        int size = 1 << 17;
        double[] x = new double[size + 1];
        boolean[] sampled = new boolean[size];
        SplittableRandom random = new SplittableRandom(0);
        for (int i = 0; i < 1024; i++) {
            sampled[i * 128 + random.nextInt(128)] = true;
        }
        for (int i = 0; i < size; i++) {
            x[i + 1] = x[i] + (sampled[i] ? 0 : i);
        }
        assertThat(RampStatistics.of(Synthetic.seconds(x), SECOND).quantile(0.99))
                .isEqualTo(Quantiles.of(NaiveRamps.of(x, 1, RampKind.LAGGED), 0.99));
    }

    @Test
    void aSteadyClimbHasNoSpread() {
        RampStatistics ramps = RampStatistics.of(Synthetic.seconds(100_000, i -> 1e6 * i + i % 2 * 0x1p-10), SECOND);
        assertThat(ramps.standardDeviation()).isCloseTo(0x1p-10, withinPercentage(0.01));
        assertThat(ramps.largestDown()).isPositive();
    }

    @Test
    void datesARampByItsLaterSampleAndTakesTheFirstOfEquals() {
        RampStatistics ramps = RampStatistics.of(Synthetic.seconds(5, 5, 1, 1, 5, 5, 1, 1, 9), Duration.ofSeconds(2));
        assertThat(ramps.count()).isEqualTo(3);
        assertThat(ramps.largestDownTime()).isEqualTo(Synthetic.START.plusSeconds(2));
        assertThat(ramps.largestUpTime()).isEqualTo(Synthetic.START.plusSeconds(4));
    }

    @Test
    void blockCoverageIsSettable() {
        TimeSeries series = Synthetic.seconds(1, 1, 1, 1, 3, 3, 3, NaN, 9, 9, NaN, NaN);
        Duration four = Duration.ofSeconds(4);
        assertThat(RampStatistics.of(series, four).largestUp()).isEqualTo(2);
        assertThat(RampStatistics.ofBlocks(series, four, 0.5).largestUp()).isEqualTo(6);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> RampStatistics.ofBlocks(series, four, 1))
                .withMessageContaining("fillGaps");
    }

    @Test
    void saysWhenThereAreTooFewRamps() {
        assertThat(RampStatistics.of(Synthetic.seconds(1, 2, 3, NaN, 5, NaN, 7, NaN), SECOND)
                        .warnings())
                .last()
                .asString()
                .contains("67% of the daylight ramps", "fillGaps");
        RampStatistics one = RampStatistics.of(Synthetic.seconds(1, 2), SECOND);
        assertThat(one.standardDeviation()).isNaN();
        assertThat(one.warnings()).singleElement().asString().contains("only one");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> RampStatistics.of(Synthetic.seconds(1, 2, 3), Duration.ofSeconds(10)))
                .withMessageContaining("too short");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> RampStatistics.of(Synthetic.seconds(NaN, NaN), SECOND))
                .withMessageContaining("all 2 samples");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> RampStatistics.of(Synthetic.seconds(1, 2, 3, 4), Duration.ofMillis(1500)))
                .withMessageContaining("not a multiple");
    }

    @Test
    void countsRampsBySize() {
        RampStatistics ramps = RampStatistics.of(Synthetic.seconds(0, 0, 3, -1, 9, 69, NaN), SECOND);
        assertThat(ramps.exceedanceCurve(10, 0, 3, 3, 100)).containsExactly(0.2, 0.8, 0.6, 0.6, 0);
        assertThat(ramps.sharesWithin(0, 3, 10, 50, Double.POSITIVE_INFINITY)).containsExactly(0.4, 0.4, 0, 0.2);
        assertThatIllegalArgumentException().isThrownBy(() -> ramps.sharesWithin(3, 3));
        assertThatIllegalArgumentException().isThrownBy(() -> ramps.exceedance(NaN));
    }

    @Test
    void occurrencesADayFollowTheSpacingOfTheRamps() {
        TimeSeries hourlySwitch = Synthetic.seconds(86_460, i -> i / 3600 % 2);
        Duration minute = Duration.ofMinutes(1);
        assertThat(RampStatistics.of(hourlySwitch, minute).occurrencesPerDay(0.5, Duration.ofDays(1)))
                .isCloseTo(24, within(1e-9));
        assertThat(RampStatistics.of(hourlySwitch, minute, RampKind.LAGGED)
                        .occurrencesPerDay(0.5, Duration.ofHours(10)))
                .isCloseTo(600, within(1e-9));
    }

    @Test
    void averagesTheSeriesAroundLargeRampsWithCompleteSurroundings() {
        RampStatistics ramps = RampStatistics.of(Synthetic.seconds(8, 9, 1, 2, 6, 7, 3, 2, 9, 1, NaN, 9, 0), SECOND);
        RampShape down = ramps.shapeAroundDownRamps(3, SECOND);
        assertThat(down.count()).isEqualTo(2);
        assertThat(down.toArray()).containsExactly(8, 2, 2);
        assertThat(down.at(SECOND.negated())).isEqualTo(8);
        assertThat(ramps.shapeAroundUpRamps(5, SECOND).toArray()).containsExactly(2, 9, 1);
        assertThat(ramps.shapeAroundUpRamps(50, SECOND).at(Duration.ZERO)).isNaN();
        assertThatIllegalArgumentException().isThrownBy(() -> down.at(Duration.ofSeconds(2)));
    }

    @ParameterizedTest
    @CsvSource({"1, 2.5", "4, 40", "16, 640", "64, 10240", "256, 163840"})
    void movingAveragesStandForThePlantsOfTable2(int seconds, double kilowatts) {
        TimeSeries series = Synthetic.seconds(Synthetic.noise(1, 300));
        RampStatistics ramps = RampStatistics.of(series, Duration.ofSeconds(seconds), RampKind.MOVING_AVERAGE);
        assertThat(ramps.equivalentCapacity(2.5)).isEqualTo(kilowatts);
        assertThat(ramps.equivalentAreaHectares(CloudMotion.ofSpeed(5))).isCloseTo(kilowatts / 1000, within(1e-12));
        assertThatIllegalStateException()
                .isThrownBy(() -> RampStatistics.of(series, SECOND).equivalentCapacity(2.5));
    }
}
