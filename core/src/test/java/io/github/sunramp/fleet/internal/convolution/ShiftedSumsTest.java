package io.github.sunramp.fleet.internal.convolution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class ShiftedSumsTest {
    private static final int VALUES = 4;

    /** The naive twin lists every way to make the draws. */
    @Property(tries = 30, seed = "25")
    void theConvolutionIsEveryCombinationOfDraws(@ForAll long seed, @ForAll @IntRange(min = 1, max = 7) int draws) {
        SplittableRandom random = new SplittableRandom(seed);
        ShiftedSums fast = new ShiftedSums(draws, 1, draws);
        List<Double> totals = new ArrayList<>();
        for (int cases = 0; cases < 3; cases++) {
            // More rises than falls, so that a swap of the two shows.
            double[] values = random.doubles(VALUES, -0.6, 1).toArray();
            double shift = random.nextDouble(-1, 1);
            ShiftedSums one = fast.emptyCopy();
            Histogram draw = one.newDraw();
            Arrays.stream(values).forEach(value -> draw.add(value, 1.0 / VALUES));
            one.add(shift, draw, 1);
            fast.merge(one);
            DoubleStream sums = DoubleStream.of(shift);
            for (int i = 0; i < draws; i++) {
                sums = sums.flatMap(sum -> Arrays.stream(values).map(value -> sum + value));
            }
            sums.forEach(totals::add);
        }

        // Each draw and the shift move a total by under a cell, and so does reading it back.
        double blur = (draws + 2) * (draws + 1.0) / 990;
        double mean = totals.stream().mapToDouble(total -> total).average().orElseThrow();
        double variance = totals.stream()
                .mapToDouble(total -> Math.pow(total - mean, 2))
                .average()
                .orElseThrow();
        assertThat(fast.totals().standardDeviation(0)).isCloseTo(Math.sqrt(variance), within(1e-3));
        for (int sign = -1; sign <= 1; sign++) {
            int wanted = sign;
            double[] sizes = totals.stream()
                    .filter(total -> total * wanted >= 0)
                    .mapToDouble(Math::abs)
                    .sorted()
                    .toArray();
            // Totals near 0 may fall on either side, which shifts the ranks of one direction.
            long unsure = sign == 0
                    ? 0
                    : totals.stream().filter(total -> Math.abs(total) < blur).count();
            for (double p : new double[] {0.3, 0.9, 0.99}) {
                int rank = (int) (p * sizes.length);
                if (rank > unsure) {
                    double size = fast.totals().quantile(p, sign);
                    assertThat(size)
                            .isBetween(
                                    sizes[(int) (rank - 1 - unsure)] - blur,
                                    sizes[(int) Math.min(sizes.length - 1, rank + unsure)] + blur);
                    assertThat(fast.totals().exceedance(size, sign)).isCloseTo(1 - p, within(1e-9));
                }
            }
        }
    }
}
