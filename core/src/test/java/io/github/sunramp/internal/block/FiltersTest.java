package io.github.sunramp.internal.block;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.sunramp.internal.fourier.FftFilter;
import io.github.sunramp.internal.wavelet.TopHatFilter;
import io.github.sunramp.testkit.Synthetic;
import java.nio.DoubleBuffer;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FiltersTest {
    private static double mirrored(double[] values, int index) {
        int phase = Math.floorMod(index, 2 * values.length);
        return values[phase < values.length ? phase : 2 * values.length - 1 - phase];
    }

    private static double[] run(Filter filter, double[] values) {
        DoubleBuffer out = DoubleBuffer.allocate(values.length);
        filter.apply(new Mirror(Source.of(values), 0, values.length), 0, values.length, out::put);
        return out.array();
    }

    @Property(seed = "1", tries = 40)
    void topHatsEqualNaiveMeans(
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 40_000) int size,
            @ForAll @IntRange(min = 1, max = 9) int count) {
        SplittableRandom random = new SplittableRandom(seed);
        int[] widths = random.ints(count, 1, 60).toArray();
        double[] weights = random.doubles(count, -1, 1).toArray();
        double[] values = Synthetic.noise(seed, size);
        double[] expected = new double[size];
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < count; j++) {
                for (int k = i - (widths[j] - 1) / 2; k <= i + widths[j] / 2; k++) {
                    expected[i] += weights[j] * mirrored(values, k) / widths[j];
                }
            }
        }
        assertThat(run(new TopHatFilter(widths, weights), values)).containsExactly(expected, within(1e-7));
    }

    @Property(seed = "3", tries = 40)
    void dyadicTopHatsEqualTheGeneralOnes(
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 40_000) int size,
            @ForAll @IntRange(min = 1, max = 15) int levels) {
        double[] weights = new SplittableRandom(seed).doubles(levels, -1, 1).toArray();
        double[] values = Synthetic.noise(seed, size);
        Filter general =
                new TopHatFilter(IntStream.range(0, levels).map(j -> 1 << j).toArray(), weights);
        assertThat(run(TopHatFilter.dyadic(weights), values)).containsExactly(run(general, values), within(1e-7));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 64, 65, 85, 86, 170, 171, 511, 512})
    void fftFilterFoldsItsTapsOverAShortRun(int size) {
        fftFilterEqualsNaiveConvolution(size, size, 10);
    }

    /** Taps at four lags only, so that the naive sum stays quick over a long run. */
    @ParameterizedTest
    @CsvSource({
        "256, 16383",
        "256, 16384",
        "256, 64513",
        "4096, 24576",
        "4096, 24577",
        "4096, 49152",
        "4096, 131072",
        "8192, 100000",
        "16384, 200000",
        "32768, 140000"
    })
    void fftFilterEqualsNaiveConvolutionOverALongRun(int reach, int size) {
        int[] lags = {0, 1, reach / 3, reach};
        double[] taps = new SplittableRandom(size).doubles(lags.length).toArray();
        double[] values = Synthetic.noise(size, size);
        double[] gains = new double[reach + 1];
        double[] expected = new double[size];
        for (int j = 0; j < lags.length; j++) {
            for (int k = 0; k <= reach; k++) {
                gains[k] += 2 * taps[j] * Math.cos(Math.PI * ((long) k * lags[j] % (2L * reach)) / reach);
            }
            for (int i = 0; i < size; i++) {
                expected[i] += taps[j] * (mirrored(values, i - lags[j]) + mirrored(values, i + lags[j]));
            }
        }
        assertThat(run(new FftFilter(gains), values)).containsExactly(expected, within(1e-9));
    }

    @Property(seed = "2", tries = 40)
    void fftFilterEqualsNaiveConvolution(
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 3000) int size,
            @ForAll @IntRange(min = 2, max = 10) int power) {
        int reach = 1 << power;
        double[] gains = new SplittableRandom(seed).doubles(reach + 1).toArray();
        double[] values = Synthetic.noise(seed, size);
        double[] expected = new double[size];
        for (int lag = -reach; lag <= reach; lag++) {
            double tap = 0;
            for (int k = 1 - reach; k <= reach; k++) {
                tap += gains[Math.abs(k)] * Math.cos(Math.PI * k * lag / reach) / (2 * reach);
            }
            for (int i = 0; i < size; i++) {
                expected[i] += tap * (Math.abs(lag) == reach ? 0.5 : 1) * mirrored(values, i + lag);
            }
        }
        assertThat(run(new FftFilter(gains), values)).containsExactly(expected, within(1e-9));
    }
}
