package io.github.sunramp.synthesis.internal.downscale;

import java.util.Arrays;

/** Interval means of GHI under their clear sky, which is given at evenly spaced knots from the first start to the last end. */
final class Intervals {
    private final double[] means;
    private final double[] knots;
    private final double start;
    private final double step;
    private final int knotsEach;

    /** Takes the arrays over. The start is in seconds since 1970, and the step in seconds. */
    Intervals(double[] means, double[] knots, double start, double step) {
        this.means = means;
        this.knots = knots;
        this.start = start;
        this.step = step;
        this.knotsEach = (knots.length - 1) / means.length;
    }

    int size() {
        return means.length;
    }

    double step() {
        return step;
    }

    /** An interval's mean in W/m²; NaN if it is missing. */
    double mean(int interval) {
        return means[interval];
    }

    /** The clear sky's mean over an interval. */
    double sky(int interval) {
        double sum = 0;
        for (int knot = interval * knotsEach; knot < (interval + 1) * knotsEach; knot++) {
            sum += knots[knot] + knots[knot + 1];
        }
        return sum / (2 * knotsEach);
    }

    /** Writes the clear sky at the middles of an interval's equal parts. */
    void sky(int interval, int parts, double[] target, int offset) {
        int first = interval * knotsEach;
        double pitch = (double) knotsEach / parts;
        for (int part = 0; part < parts; part++) {
            double place = (part + 0.5) * pitch;
            int knot = (int) place;
            double left = knots[first + knot];
            target[offset + part] = left + (place - knot) * (knots[first + knot + 1] - left);
        }
    }

    /** The number of the first interval, counted from 1970: the key of its random numbers. */
    long firstKey() {
        // An odd fraction, so that no usual start lies where rounding could tip the count.
        return (long) Math.floor(start / step + 0.123_456);
    }

    /** The intervals in a range, cut to those that exist. */
    Intervals slice(int from, int to) {
        int end = Math.min(to, size());
        return new Intervals(
                Arrays.copyOfRange(means, from, end),
                Arrays.copyOfRange(knots, from * knotsEach, end * knotsEach + 1),
                start + from * step,
                step);
    }

    /** This time and sky, with one mean between each knot and the next. */
    Intervals refined(double[] cellMeans) {
        return new Intervals(cellMeans, knots, start, step / knotsEach);
    }
}
