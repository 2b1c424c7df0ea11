package io.github.sunramp.metrics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.sunramp.series.Execution;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.TimeSeriesTable;
import io.github.sunramp.testkit.PlainCsv;
import io.github.sunramp.testkit.SharedData;
import io.github.sunramp.testkit.Stations;
import io.github.sunramp.testkit.Synthetic;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FluctuationPowerIndexTest {
    @Test
    void matchesNumPyOnTheOahuDay() {
        TimeSeriesTable network = Stations.oahu();
        PlainCsv expected = SharedData.csv("reference/oahu-fpi.csv");
        FluctuationPowerIndex site = FluctuationPowerIndex.of(network.column("DH3"));
        FluctuationPowerIndex mean = FluctuationPowerIndex.of(network.mean());
        VariabilityRatio ratio = VariabilityRatio.of(network.column("DH3"), network.mean());
        assertThat(site.timescales()).hasSize(expected.rowCount());
        for (int row = 0; row < expected.rowCount(); row++) {
            Duration timescale = Duration.ofSeconds((long) expected.number(row, "timescale_s"));
            double ofSite = expected.number(row, "fpi_dh3");
            double ofMean = expected.number(row, "fpi_network_mean");
            assertThat(site.at(timescale) / ofSite).isCloseTo(1, within(1e-9));
            assertThat(mean.at(timescale) / ofMean).isCloseTo(1, within(1e-9));
            assertThat(ratio.at(timescale) / (ofSite / ofMean)).isCloseTo(1, within(1e-9));
        }
    }

    @Property(seed = "1", tries = 40)
    void equalsTheNaiveWavelet(@ForAll long seed, @ForAll boolean gaps) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] x = Synthetic.noise(seed, 30 + random.nextInt(random.nextInt(4) == 0 ? 80_000 : 300));
        TimeSeries series = Synthetic.seconds(gaps ? Synthetic.withGaps(seed, x, 0.01, 3) : x);
        FluctuationPowerIndex index = FluctuationPowerIndex.of(series, 6);
        for (int level = 1; level <= 6; level++) {
            Duration timescale = Duration.ofSeconds(1L << level);
            TimeSeries expected = naivePeriodogram(series, level);
            assertThat(index.count(timescale)).isEqualTo(expected.presentCount());
            assertThat(index.timescales().contains(timescale)).isEqualTo(expected.presentCount() > 0);
            if (expected.presentCount() > 0) {
                assertThat(index.at(timescale)).isCloseTo(expected.mean(), within(1e-7));
                TimeSeries found = FluctuationPowerIndex.periodogram(series, timescale);
                assertThat(found.presentCount()).isEqualTo(expected.presentCount());
                TimeSeries error = found.minus(expected).map(Math::abs);
                assertThat(error.presentCount()).isEqualTo(expected.presentCount());
                assertThat(error.max()).isLessThan(1e-7);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 5, 9})
    void aTopHatPeaksAtItsLevelInThePeriodogramAndOneHigherInTheIndex(int level) {
        int width = 1 << level;
        TimeSeries hat = Synthetic.seconds(100_000, i -> i >= 50_000 && i < 50_000 + width ? 1 : 0);
        FluctuationPowerIndex index = FluctuationPowerIndex.of(hat);
        assertThat(Collections.max(
                        index.timescales(),
                        Comparator.comparingDouble(timescale -> FluctuationPowerIndex.periodogram(hat, timescale)
                                .max())))
                .isEqualTo(Duration.ofSeconds(width));
        assertThat(Collections.max(index.timescales(), Comparator.comparingDouble(index::at)))
                .isEqualTo(Duration.ofSeconds(2L * width));
        assertThat(FluctuationPowerIndex.periodogram(hat, Duration.ofSeconds(width))
                        .value(50_000 + width / 2))
                .isEqualTo(0.25);
    }

    @Test
    void theEndOfAYearIsAsPreciseAsItsStart() {
        TimeSeries page = Synthetic.seconds(Synthetic.noise(1, 1 << 15)).map(value -> 1e6 + value / 1e3);
        TimeSeries.Builder builder = TimeSeries.builder(Synthetic.START, page.step());
        double[] values = page.toArray();
        while (builder.size() < 365 * 86_400) {
            builder.add(values, 0, values.length);
        }
        TimeSeries year = builder.build();
        Duration timescale = Duration.ofSeconds(4);
        TimeSeries exact = naivePeriodogram(year.slice(0, values.length + 7).map(value -> value - 1e6), 2);
        assertThat(FluctuationPowerIndex.of(year, 2).at(timescale) / exact.mean())
                .isCloseTo(1, within(1e-6));
        TimeSeries power = FluctuationPowerIndex.periodogram(year, timescale);
        assertThat(power.slice(year.size() - values.length + 4, year.size() - 3).toArray())
                .isEqualTo(power.slice(4, values.length - 3).toArray());
    }

    @Test
    void threadsChangeNothingAndInterruptionStopsTheWork() {
        TimeSeries series = Synthetic.seconds(Synthetic.noise(1, 200_000));
        FluctuationPowerIndex alone = FluctuationPowerIndex.of(series);
        ExecutorService pool = Executors.newFixedThreadPool(3);
        try {
            FluctuationPowerIndex shared = FluctuationPowerIndex.of(series, 12, Execution.on(pool));
            assertThat(alone.timescales()).hasSize(12).allMatch(scale -> shared.at(scale) == alone.at(scale));
        } finally {
            pool.shutdown();
        }
        Thread.currentThread().interrupt();
        assertThatThrownBy(() -> FluctuationPowerIndex.of(series)).isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
    }

    @Test
    void timescalesFollowTheStep() {
        TimeSeries tenths = TimeSeries.of(Synthetic.START, Duration.ofMillis(100), Synthetic.noise(1, 20));
        FluctuationPowerIndex index = FluctuationPowerIndex.of(tenths);
        assertThat(index.timescales())
                .containsExactly(Duration.ofMillis(200), Duration.ofMillis(400), Duration.ofMillis(800));
        assertThat(index.warnings()).singleElement().asString().contains("1.6 s", "the record has 20");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> index.at(Duration.ofMillis(1600)))
                .withMessageContaining("32 samples in a row");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> index.at(Duration.ofSeconds(1)))
                .withMessageContaining("power of two");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> FluctuationPowerIndex.of(tenths, 1).at(Duration.ofMillis(400)))
                .withMessageContaining("ask for 2 levels");
    }

    @Property(seed = "1", tries = 10)
    void nightsOfZerosChangeNothing(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] values = Synthetic.noise(seed, 60_000);
        for (int from = random.nextInt(2) * 900, to; from < values.length; from = to + 1 + random.nextInt(3000)) {
            to = Math.min(values.length, from + random.nextInt(12_000));
            Arrays.fill(values, from, to, 0);
        }
        values[random.nextInt(values.length)] = Double.NaN;
        TimeSeries record = Synthetic.seconds(values);
        FluctuationPowerIndex index = FluctuationPowerIndex.of(record);
        for (Duration timescale : index.timescales()) {
            TimeSeries power = FluctuationPowerIndex.periodogram(record, timescale);
            assertThat(index.count(timescale)).isEqualTo(power.presentCount());
            assertThat(index.at(timescale) / power.mean()).isCloseTo(1, within(1e-11));
        }
    }

    @Test
    void saysWhatGapsCost() {
        TimeSeries holed = Synthetic.seconds(1000, i -> i % 20 == 0 ? Double.NaN : i % 7);
        assertThat(Codes.of(FluctuationPowerIndex.of(holed).notices()))
                .endsWith("gaps-cost-daylight", "levels-lost-to-gaps");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> FluctuationPowerIndex.of(Synthetic.seconds(1, 2, 3)))
                .withMessageContaining("4 in a row");
    }

    private static TimeSeries naivePeriodogram(TimeSeries series, int level) {
        double[] x = series.toArray();
        int width = 2 << level;
        double[] power = new double[x.length];
        Arrays.fill(power, Double.NaN);
        for (int from = 0; from + width <= x.length; from++) {
            double sum = 0;
            for (int i = 0; i < width; i++) {
                sum += i >= width / 4 && i < 3 * width / 4 ? x[from + i] : -x[from + i];
            }
            double coefficient = sum / Math.sqrt(width);
            power[from + width / 2] = coefficient * coefficient / width;
        }
        return series.withValues(power);
    }
}
