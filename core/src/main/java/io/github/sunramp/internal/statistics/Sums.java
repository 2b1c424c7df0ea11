package io.github.sunramp.internal.statistics;

/** Plain sums, several times faster than one running total. */
public final class Sums {
    private Sums() {}

    /** The sum of a range. It keeps four totals, since the compiler may not reorder floating-point additions. */
    public static double of(double[] values, int from, int to) {
        double a = 0;
        double b = 0;
        double c = 0;
        double d = 0;
        int i = from;
        for (; i < to - 7; i += 8) {
            a += values[i] + values[i + 4];
            b += values[i + 1] + values[i + 5];
            c += values[i + 2] + values[i + 6];
            d += values[i + 3] + values[i + 7];
        }
        for (; i < to; i++) {
            a += values[i];
        }
        return (a + b) + (c + d);
    }

    /** Adds to each sum the value at its index. */
    public static void addTo(double[] sums, double[] more) {
        for (int i = 0; i < sums.length; i++) {
            sums[i] += more[i];
        }
    }
}
