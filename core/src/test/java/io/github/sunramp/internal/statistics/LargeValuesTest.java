package io.github.sunramp.internal.statistics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class LargeValuesTest {
    private static final double[] LIMITS = {Double.NEGATIVE_INFINITY, -1, 0, 1, 2, 2.5, 3, Double.POSITIVE_INFINITY};

    @Property(seed = "1", tries = 200)
    void findsWhatAPlainScanFinds(@ForAll long seed, @ForAll @IntRange(max = 300) int length) {
        SplittableRandom random = new SplittableRandom(seed);
        // Halves, so that many values equal a limit.
        double[] values = random.doubles(300)
                .map(draw -> draw < 0.01 ? Double.NaN : Math.rint(2 * random.nextGaussian()) / 2)
                .toArray();
        LargeValues large = new LargeValues(values.length);
        for (double limit : LIMITS) {
            int[] found = IntStream.range(0, large.find(values, length, limit))
                    .map(large::place)
                    .filter(i -> !Double.isNaN(values[i]))
                    .toArray();
            assertThat(found)
                    .containsExactly(IntStream.range(0, length)
                            .filter(i -> Math.abs(values[i]) > limit)
                            .toArray());
        }
    }
}
