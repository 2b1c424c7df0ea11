package io.github.sunramp.internal.fourier;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.sunramp.internal.statistics.Changes;
import io.github.sunramp.testkit.Synthetic;
import java.util.Arrays;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class CrossCorrelationsTest {
    @Property(seed = "1")
    void equalsTheNaiveSums(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 700) int size, @ForAll @IntRange(max = 70) int maxLag) {
        double[][] signals = {Synthetic.noise(seed, size), Synthetic.noise(seed + 1, size)};
        int[][] pairs = {{0, 1}, {1, 0}, {1, 1}};
        double[][] sums = CrossCorrelations.of(signals, pairs, maxLag);
        for (int p = 0; p < pairs.length; p++) {
            double[] naive = new double[2 * maxLag + 1];
            for (int lag = -maxLag; lag <= maxLag; lag++) {
                for (int t = Math.max(0, -lag); t < Math.min(size, size - lag); t++) {
                    naive[maxLag + lag] += signals[pairs[p][0]][t] * signals[pairs[p][1]][t + lag];
                }
            }
            assertThat(sums[p]).containsExactly(naive, within(1e-5));
        }
    }

    @Property(seed = "1")
    void sharedEnergyEqualsTheNaiveSum(
            @ForAll long seed,
            @ForAll @IntRange(min = -90, max = 90) int lag,
            @ForAll @IntRange(max = 1) int halvings) {
        Changes first = Changes.of(Synthetic.withGaps(seed, Synthetic.noise(seed, 600), 0.01, 9), halvings, 2);
        Changes second = Changes.of(Synthetic.withGaps(seed + 1, Synthetic.noise(seed + 1, 600), 0.01, 9), halvings, 2);
        double[] values = first.values();
        double naive = IntStream.range(Math.max(0, -lag), Math.min(values.length, values.length - lag))
                .filter(t -> second.values()[t + lag] != 0)
                .mapToDouble(t -> values[t] * values[t])
                .sum();
        assertThat(first.energyShared(second, lag)).isCloseTo(naive, within(1e-9));
        assertThat(first.energy())
                .isCloseTo(
                        (double) Arrays.stream(values)
                                .filter(value -> value != 0)
                                .count(),
                        within(1e-9));
    }
}
