package io.github.sunramp.internal.footprint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ChordScanTest {
    private static final double[][] SQUARE = {{0, 30, 30, 0}, {0, 0, 30, 30}};
    private static final double[][] HOLE = {{10, 10, 20, 20}, {10, 20, 20, 10}};

    private static double area(ChordScan scan, double angle, int lines) {
        double[] total = {0};
        scan.scan(angle, lines, 0.5, (ends, count, width) -> {
            assertThat(count).isEven();
            assertThat(Arrays.copyOf(ends, count)).isSorted();
            for (int i = 0; i < count; i += 2) {
                total[0] += (ends[i + 1] - ends[i]) * width;
            }
        });
        return total[0];
    }

    @Test
    void aHoleSplitsTheChordsThatMeetIt() {
        List<String> lines = new ArrayList<>();
        new ChordScan(List.of(SQUARE, HOLE))
                .scan(
                        0,
                        3,
                        0.5,
                        (ends, count, width) -> lines.add(Arrays.toString(Arrays.copyOf(ends, count)) + width));
        assertThat(lines).containsExactly("[0.0, 30.0]10.0", "[0.0, 10.0, 20.0, 30.0]10.0", "[0.0, 30.0]10.0");
    }

    @Test
    void aLineThroughCornersIsCountedOnce() {
        double[][] diamond = {{0, 1, 0, -1}, {-1, 0, 1, 0}};
        assertThat(area(new ChordScan(List.<double[][]>of(diamond)), 0, 1)).isEqualTo(4);
    }

    @Test
    void partsFarApartAreEachCutFinely() {
        double[][] far = {{0, 30, 30, 0}, {1e6, 1e6, 1e6 + 30, 1e6 + 30}};
        assertThat(area(new ChordScan(List.of(SQUARE, far)), 0.3, 400)).isCloseTo(1800, withinPercentage(0.1));
    }

    @Property(seed = "1", tries = 50)
    void chordsAddUpToTheAreaAtAnyAngle(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[][] star = new double[2][12];
        for (int i = 0; i < 12; i++) {
            double radius = random.nextDouble(40, 200);
            star[0][i] = radius * Math.cos(i * Math.PI / 6);
            star[1][i] = radius * Math.sin(i * Math.PI / 6);
        }
        assertThat(area(new ChordScan(List.of(star, HOLE)), random.nextDouble(-7, 7), 500))
                .isCloseTo(Polygons.signedArea(star[0], star[1]) - 100, withinPercentage(0.1));
    }
}
