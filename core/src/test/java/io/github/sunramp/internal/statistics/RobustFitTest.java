package io.github.sunramp.internal.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RobustFitTest {
    @Test
    void aThirdOfWildRowsDoesNotMoveTheLine() {
        double[][] rows =
                IntStream.range(0, 60).mapToObj(x -> new double[] {1, x}).toArray(double[][]::new);
        double[] targets = IntStream.range(0, 60)
                .mapToDouble(x -> x % 3 == 0 ? 900 : 5 + 2 * x)
                .toArray();
        RobustFit fit = RobustFit.of(rows, targets, (row, fitted) -> 1, new double[] {0, 1.5}, 0.01, 100)
                .orElseThrow();
        assertThat(fit.coefficient(0)).isCloseTo(5, within(1e-6));
        assertThat(fit.coefficient(1)).isCloseTo(2, within(1e-6));
    }

    @Test
    void rowsThatFixNothingGiveNoFit() {
        double[][] rows = {{1, 2}, {2, 4}, {3, 6}};
        assertThat(RobustFit.of(rows, new double[] {1, 2, 3}, (row, fitted) -> 1, new double[2], 0.01, 100))
                .isEmpty();
    }
}
