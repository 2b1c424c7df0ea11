package io.github.sunramp.internal.footprint;

import java.util.Comparator;
import java.util.stream.IntStream;

/** Areas of polygons and of convex hulls. */
public final class Polygons {
    private Polygons() {}

    /** The area of a ring: positive if it runs counter-clockwise. */
    public static double signedArea(double[] x, double[] y) {
        double twice = 0;
        for (int i = 1; i + 1 < x.length; i++) {
            twice += cross(x, y, 0, i, i + 1);
        }
        return twice / 2;
    }

    /** The area of the convex hull of points, by Andrew's monotone chain; 0 if they lie on a line. */
    public static double hullArea(double[] x, double[] y) {
        int[] order = IntStream.range(0, x.length)
                .boxed()
                .sorted(Comparator.<Integer>comparingDouble(i -> x[i] + 0.0).thenComparingDouble(i -> y[i]))
                .mapToInt(Integer::intValue)
                .toArray();
        return Math.abs(chainArea(x, y, order, 1) - chainArea(x, y, order, -1));
    }

    /** The signed area between the lower (side 1) or upper (side −1) chain and the line that joins its ends. */
    private static double chainArea(double[] x, double[] y, int[] order, int side) {
        int[] chain = new int[order.length];
        int size = 0;
        for (int point : order) {
            while (size >= 2 && side * cross(x, y, chain[size - 2], chain[size - 1], point) <= 0) {
                size--;
            }
            chain[size++] = point;
        }
        double twice = 0;
        for (int i = 1; i + 1 < size; i++) {
            twice += cross(x, y, chain[0], chain[i], chain[i + 1]);
        }
        return twice / 2;
    }

    private static double cross(double[] x, double[] y, int origin, int a, int b) {
        return (x[a] - x[origin]) * (y[b] - y[origin]) - (y[a] - y[origin]) * (x[b] - x[origin]);
    }
}
