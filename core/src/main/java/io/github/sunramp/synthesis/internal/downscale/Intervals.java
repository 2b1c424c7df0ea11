package io.github.sunramp.synthesis.internal.downscale;

import java.util.Arrays;

/**
 * Interval means of GHI under their clear sky.
 *
 * @param knots the clear sky at evenly spaced times from the first interval's start to the last one's end
 * @param start in seconds since 1970
 * @param step in seconds
 */
@SuppressWarnings("ArrayRecordComponent") // never compared or printed
record Intervals(double[] means, double[] knots, double start, double step) {

    int size() {
        return means.length;
    }

    /** An interval's mean in W/m²; NaN if it is missing. */
    double mean(int interval) {
        return means[interval];
    }

    /** The clear sky's mean over an interval. */
    double sky(int interval) {
        int knotsEach = knotsEach();
        double sum = 0;
        for (int knot = interval * knotsEach; knot < (interval + 1) * knotsEach; knot++) {
            sum += knots[knot] + knots[knot + 1];
        }
        return sum / (2 * knotsEach);
    }

    /** Writes the clear sky at the middles of an interval's equal parts. */
    void sky(int interval, int parts, double[] target, int offset) {
        int knotsEach = knotsEach();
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
        // Records start on whole or half steps. The offset keeps those clear of the edge at which rounding changes the
        // number.
        return (long) Math.floor(start / step + 0.123_456);
    }

    /** The intervals in a range, cut to those that exist. */
    Intervals slice(int from, int to) {
        int end = Math.min(to, size());
        return new Intervals(
                Arrays.copyOfRange(means, from, end),
                Arrays.copyOfRange(knots, from * knotsEach(), end * knotsEach() + 1),
                start + from * step,
                step);
    }

    /** This time and sky, with one mean between each knot and the next. */
    Intervals refined(double[] cellMeans) {
        return new Intervals(cellMeans, knots, start, step / knotsEach());
    }

    private int knotsEach() {
        return (knots.length - 1) / means.length;
    }
}
