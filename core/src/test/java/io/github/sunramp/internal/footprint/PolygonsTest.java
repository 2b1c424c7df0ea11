package io.github.sunramp.internal.footprint;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class PolygonsTest {
    @Test
    void theSignOfAnAreaTellsTheDirection() {
        double[] x = {0, 2, 2, 1, 1, 0};
        double[] y = {0, 0, 1, 1, 2, 2};
        assertThat(Polygons.signedArea(x, y)).isEqualTo(3);
        assertThat(Polygons.signedArea(y, x)).isEqualTo(-3);
        assertThat(Polygons.hullArea(x, y)).isEqualTo(3.5);
    }

    @Test
    void aFarOriginCostsNoPrecision() {
        double[] x = {5e7, 5e7 + 0.5, 5e7};
        double[] y = {9e7, 9e7, 9e7 + 0.5};
        assertThat(Polygons.signedArea(x, y)).isEqualTo(0.125);
        assertThat(Polygons.hullArea(x, y)).isEqualTo(0.125);
    }

    @Test
    void negativeZeroIsZero() {
        assertThat(Polygons.hullArea(new double[] {-0.0, 0, -0.0, 1}, new double[] {1, 0, 2, 1}))
                .isEqualTo(1);
    }

    /** A small lattice makes repeated points and points in line common. */
    @Property(seed = "1", tries = 300)
    void theHullMatchesASearchForItsEdges(@ForAll long seed, @ForAll @IntRange(min = 1, max = 20) int size) {
        SplittableRandom random = new SplittableRandom(seed);
        int[] cells = random.ints(size, 0, 25).toArray();
        double[] x = Arrays.stream(cells).mapToDouble(cell -> cell % 5).toArray();
        double[] y = Arrays.stream(cells).map(cell -> cell / 5).asDoubleStream().toArray();
        assertThat(Polygons.hullArea(x, y))
                .isEqualTo(naiveHullArea(Arrays.stream(cells).distinct().toArray()));
    }

    private static double naiveHullArea(int[] cells) {
        int twice = 0;
        for (int from : cells) {
            for (int to : cells) {
                if (Arrays.stream(cells).allMatch(cell -> isLeftOfOrOn(from, to, cell))) {
                    twice += (from % 5) * (to / 5) - (to % 5) * (from / 5);
                }
            }
        }
        return twice / 2.0;
    }

    private static boolean isLeftOfOrOn(int from, int to, int cell) {
        int ax = from % 5 - cell % 5;
        int ay = from / 5 - cell / 5;
        int bx = to % 5 - cell % 5;
        int by = to / 5 - cell / 5;
        int cross = ax * by - ay * bx;
        return cross > 0 || (cross == 0 && ax * bx + ay * by <= 0);
    }
}
