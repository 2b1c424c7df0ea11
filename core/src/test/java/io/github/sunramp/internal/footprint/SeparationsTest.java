package io.github.sunramp.internal.footprint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SeparationsTest {
    /** Points as {x, y, weight}. */
    private static double[][] points(String shape, int count) {
        Random random = new Random(count);
        double[][] points = new double[3][count];
        for (int i = 0; i < count; i++) {
            double[] at = switch (shape) {
                case "scatter" -> new double[] {2000 * random.nextDouble(), 1200 * random.nextDouble()};
                case "lattice" -> new double[] {17.0 * (i % 80), 11.0 * Math.floorDiv(i, 80)};
                case "line" -> new double[] {i * 0.6, i * 0.3};
                case "towns" ->
                    new double[] {
                        40_000 * (i % 3 == 0 ? 1 : 0) + 150 * random.nextGaussian(), 150 * random.nextGaussian()
                    };
                default -> new double[] {50.0 * (i % 7), 30.0 * (i % 5)};
            };
            points[0][i] = at[0];
            points[1][i] = at[1];
            points[2][i] = shape.equals("lattice") ? 1 : random.nextDouble();
        }
        return points;
    }

    private static double naiveCoherence(double[][] points, double waveNumber, double degrees) {
        double cos = Math.cos(Math.toRadians(degrees));
        double sin = Math.sin(Math.toRadians(degrees));
        double sum = 0;
        for (int i = 0; i < points[0].length; i++) {
            for (int j = i; j < points[0].length; j++) {
                double dx = points[0][i] - points[0][j];
                double dy = points[1][i] - points[1][j];
                double along = dx * cos + dy * sin;
                double across = dy * cos - dx * sin;
                double decay = waveNumber * Math.sqrt(along * along + 16 * across * across);
                if (decay < 30) {
                    sum += (i == j ? 1 : 2)
                            * points[2][i]
                            * points[2][j]
                            * Math.cos(2 * Math.PI * waveNumber * along)
                            * Math.exp(-decay);
                }
            }
        }
        return sum / Math.pow(Arrays.stream(points[2]).sum(), 2);
    }

    @Test
    void exactDecayEqualsTheDoubleSum() {
        double[][] p = points("scatter", 60);
        double[] means = ExactDecay.means(p[0], p[1], p[2], 5, 13);
        for (int level = 0; level < 13; level++) {
            double sum = 0;
            for (int i = 0; i < 60; i++) {
                for (int j = 0; j < 60; j++) {
                    sum += p[2][i]
                            * p[2][j]
                            * Math.exp(-Math.hypot(p[0][i] - p[0][j], p[1][i] - p[1][j]) / (5 << level));
                }
            }
            assertThat(means[level])
                    .isCloseTo(sum / Math.pow(Arrays.stream(p[2]).sum(), 2), withinPercentage(1e-9));
        }
    }

    @ParameterizedTest
    @CsvSource({"scatter, 300", "scatter, 4000", "lattice, 4000", "line, 3000", "towns, 5000", "stacked, 3000"})
    void pointsMatchExactPairSums(String shape, int count) {
        double[][] p = points(shape, count);
        Separations separations = Separations.ofPoints(p[0], p[1], p[2]);
        double[] exact = ExactDecay.means(p[0], p[1], p[2], 1, 16);
        Separations forDecay = Separations.ofPointsForDecay(p[0], p[1], p[2]);
        for (int level = 0; level < exact.length; level++) {
            assertThat(forDecay.meanDecay(1 << level))
                    .as("length %d", 1 << level)
                    .isCloseTo(exact[level], withinPercentage(0.1));
        }
        double[] waveNumbers = {2e-4, 3e-3, 2e-2, 0.15};
        double[] fast = new PairCoherence(separations, false).at(waveNumbers, 31.4);
        assertThat(new PairCoherence(separations, true).at(waveNumbers, 31.4 - 180))
                .containsExactly(fast, within(1e-12));
        for (int i = 0; i < fast.length; i++) {
            assertThat(Math.sqrt(fast[i]))
                    .as("wave number %s", waveNumbers[i])
                    .isCloseTo(Math.sqrt(naiveCoherence(p, waveNumbers[i], 31.4)), withinPercentage(0.5));
        }
    }

    /**
     * A lattice's pairs can be counted lag by lag. Its rows lie along the wind, the hardest case for the gain, where the
     * terms all but cancel. A weightless point far off makes the first mesh too coarse.
     */
    @ParameterizedTest
    @CsvSource({"0.7, 3000", "0.7, 1000", "2.3, 1500", "2.3, 0", "9, 0"})
    void aLatticeOfManyPointsMatchesItsCountedPairs(double spacing, double farOff) {
        int side = 200;
        double[][] p = new double[3][side * side + 1];
        for (int i = 0; i < side * side; i++) {
            p[0][i] = spacing * (i % side);
            p[1][i] = spacing * Math.floorDiv(i, side);
            p[2][i] = 1;
        }
        p[0][side * side] = farOff;
        Separations separations = Separations.ofPoints(p[0], p[1], p[2]);
        for (double length : new double[] {1, 4, 16, 64, 1000}) {
            assertThat(separations.meanDecay(length))
                    .isCloseTo(
                            overLattice(side, spacing, (dx, dy) -> Math.exp(-Math.hypot(dx, dy) / length)),
                            withinPercentage(0.1));
        }
        for (double k : new double[] {3e-3, 2e-2, 0.05, 0.15}) {
            double exact = overLattice(
                    side, spacing, (dx, dy) -> Math.cos(2 * Math.PI * k * dx) * Math.exp(-k * Math.hypot(dx, 4 * dy)));
            assertThat(Math.sqrt(new PairCoherence(separations, false).at(new double[] {k}, 0)[0]))
                    .isCloseTo(Math.sqrt(exact), withinPercentage(2));
        }
    }

    private static double overLattice(int side, double spacing, DoubleBinaryOperator term) {
        double sum = 0;
        for (int i = 1 - side; i < side; i++) {
            for (int j = 1 - side; j < side; j++) {
                sum += (side - Math.abs(i)) * (side - Math.abs(j)) * term.applyAsDouble(i * spacing, j * spacing);
            }
        }
        return sum / Math.pow(side, 4);
    }

    @Test
    void noDirectionIsTheMeanOverDirections() {
        double[][] p = points("scatter", 30);
        double mean = IntStream.range(0, 360)
                .mapToDouble(i -> naiveCoherence(p, 1e-3, i / 2.0))
                .average()
                .orElseThrow();
        assertThat(new PairCoherence(Separations.ofPoints(p[0], p[1], p[2]), false).at(new double[] {1e-3})[0])
                .isCloseTo(mean, withinPercentage(0.05));
    }

    private static double[][] box(double left, double bottom, double width, double height) {
        return new double[][] {
            {left, left + width, left + width, left}, {bottom, bottom, bottom + height, bottom + height}
        };
    }

    /** The mean of a term over a rectangle's pairs, whose density at (dx, dy) is known in closed form. */
    private static double overRectangle(double width, double height, double range, DoubleBinaryOperator term) {
        int cells = 1200;
        double hx = Math.min(width, range) / cells;
        double hy = Math.min(height, range) / cells;
        double sum = 0;
        for (int i = 0; i < cells; i++) {
            for (int j = 0; j < cells; j++) {
                double dx = (i + 0.5) * hx;
                double dy = (j + 0.5) * hy;
                sum += (width - dx) * (height - dy) * term.applyAsDouble(dx, dy);
            }
        }
        return 4 * sum * hx * hy / Math.pow(width * height, 2);
    }

    @ParameterizedTest
    @CsvSource({"900, 900", "2000, 200", "4000, 20"})
    void aRectangleMatchesItsIntegral(double width, double height) {
        Separations separations = Separations.ofSurface(List.<double[][]>of(box(5, 7, width, height)), width * height);
        for (double length : new double[] {2, 60, 5000}) {
            double exact = overRectangle(
                    width, height, 20 * length, (dx, dy) -> Math.exp(-Math.sqrt(dx * dx + dy * dy) / length));
            assertThat(separations.meanDecay(length)).isCloseTo(exact, withinPercentage(0.1));
        }
        for (double q : new double[] {1e-3, 0.05}) {
            double exact = overRectangle(
                    width,
                    height,
                    14 / q,
                    (dx, dy) -> Math.cos(2 * Math.PI * q * dx) * Math.exp(-q * Math.sqrt(dx * dx + 16 * dy * dy)));
            assertThat(Math.sqrt(new PairCoherence(separations, false).at(new double[] {q}, 0)[0]))
                    .isCloseTo(Math.sqrt(exact), withinPercentage(0.5));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {2e4, 2e6})
    void twoDistantPartsHalveTheCorrelation(double apart) {
        Separations one = Separations.ofSurface(List.<double[][]>of(box(0, 0, 100, 100)), 1e4);
        Separations two = Separations.ofSurface(List.of(box(0, 0, 100, 100), box(apart, 0.3 * apart, 100, 100)), 2e4);
        for (double length : new double[] {3, 100, 1000}) {
            assertThat(two.meanDecay(length)).isCloseTo(one.meanDecay(length) / 2, withinPercentage(0.5));
        }
    }

    @Test
    void aHoleMatchesAFineGrid() {
        double[][] hole = {{50, 50, 150, 150}, {50, 150, 150, 50}};
        Separations surface = Separations.ofSurface(List.of(box(0, 0, 300, 200), hole), 5e4);
        List<double[]> grid = new ArrayList<>();
        for (double x = 0.5; x < 300; x++) {
            for (double y = 0.5; y < 200; y++) {
                if (x < 50 || x > 150 || y < 50 || y > 150) {
                    grid.add(new double[] {x, y});
                }
            }
        }
        Separations points = Separations.ofPoints(
                grid.stream().mapToDouble(p -> p[0]).toArray(),
                grid.stream().mapToDouble(p -> p[1]).toArray(),
                grid.stream().mapToDouble(p -> 1).toArray());
        for (double length : new double[] {5, 40, 600}) {
            assertThat(surface.meanDecay(length)).isCloseTo(points.meanDecay(length), withinPercentage(0.1));
        }
    }
}
