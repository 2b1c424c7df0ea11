package io.github.sunramp.internal.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class QuantilesTest {
    @Property(seed = "1", tries = 60)
    void selectionEqualsSorting(
            @ForAll long seed, @ForAll @IntRange(min = 0, max = 4) int shape, @ForAll boolean longInput) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] values = new double[1 + random.nextInt(longInput ? 200_000 : 40)];
        Arrays.setAll(values, i -> switch (shape) {
            case 0 -> random.nextGaussian();
            case 1 -> random.nextInt(3) - 1;
            case 2 -> 1000 + 1e-9 * random.nextDouble();
            case 3 -> random.nextBoolean() ? -0.0 : Math.exp(100 * random.nextGaussian());
            default -> i > 0 && random.nextBoolean() ? Double.NaN : i;
        });
        double[] before = values.clone();
        double[] sorted =
                Arrays.stream(values).filter(v -> !Double.isNaN(v)).sorted().toArray();
        for (double p : new double[] {0, 0.5, 0.99, 1, random.nextDouble()}) {
            double rank = p * (sorted.length - 1);
            double low = sorted[(int) rank];
            double expected = low + (rank - (int) rank) * (sorted[(int) Math.ceil(rank)] - low);
            assertThat(Quantiles.of(values, p)).isCloseTo(expected, within(0.0));
        }
        assertThat(Arrays.equals(values, before)).isTrue();
    }

    @Test
    void interpolatesFromTheLastOfManyTiesToTheNextValue() {
        double[] values = new double[100_000];
        Arrays.fill(values, 0, 50_000, 4);
        assertThat(Quantiles.of(values, 0.5)).isEqualTo(2);
    }

    @Test
    void noValuesGiveNaNAndAPercentIsRefused() {
        assertThat(Quantiles.of(new double[] {Double.NaN}, 0.5)).isNaN();
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Quantiles.of(new double[] {1}, 99))
                .withMessageContaining("0.99 for the 99th");
    }
}
