package io.github.sunramp.solar.internal.quality;

/** How high and low a record goes so far, and how rough it is, from a histogram of a sample of it. */
final class Levels {
    /** Bins are the exponent and four bits of the fraction, so about 4% wide, from 2^−24 to 2^60. */
    private static final int SHIFT = 48;

    private static final int FIRST = (1023 - 24) * 16;
    private static final int BINS = 84 * 16;

    /** So many samples are left out at the top, as they may be a spike. */
    private static final int SPIKE = 4;

    private final long[] positive = new long[BINS];
    private final long[] negative = new long[BINS];
    private final long[] jumpy = new long[BINS];
    private long count;
    private double peak;
    private double trough;
    private double freshMost;
    private boolean noisy;

    void add(Window window) {
        long[] fresh = new long[BINS];
        int stride = Window.stride(window.filled - window.fresh);
        double[] values = window.values;
        freshMost = 0;
        for (int i = window.fresh; i < window.filled; i += stride) {
            double value = values[i];
            if (LoggerMarkers.isOrdinary(value)) {
                count += stride;
                if (value > 0) {
                    int bin = bin(value);
                    fresh[bin] += stride;
                    positive[bin] += stride;
                    jumpy[bin] += i > 0 && (values[i - 1] < value / 2 || values[i - 1] > value * 2) ? stride : 0;
                    freshMost = value > freshMost ? value : freshMost;
                } else if (value < 0) {
                    negative[bin(-value)] += stride;
                }
            }
        }
        long dropped = Math.min((long) SPIKE * stride, count / 4);
        peak = Math.max(top(positive, dropped), top(fresh, dropped));
        trough = -top(negative, Math.max(dropped, count / 20));
        long lit = sum(positive, peak / 5);
        noisy = trough < -peak / 5 || (lit >= 30 && sum(jumpy, peak / 5) > 0.4 * lit);
    }

    /** The 99th percentile of the positive values: of the record so far or of its latest span, whichever is higher. */
    double peak() {
        return peak;
    }

    /** The 99th percentile of the positive values of the whole record so far. */
    double overallPeak() {
        return top(positive, Math.min(SPIKE, count / 4));
    }

    /** The 5th percentile if that is negative, else 0. */
    double trough() {
        return trough;
    }

    /** The greatest value sampled from the latest span. */
    double freshMost() {
        return freshMost;
    }

    /** Whether the values have a sun's course against which a sample can stand out: noise and signed series have none. */
    boolean hasCourse() {
        return peak > 0 && !noisy;
    }

    /** The share of the values that lie under a twentieth of the peak. */
    double darkShare() {
        return 1 - (double) sum(positive, peak / 20) / count;
    }

    /** Whether the values look like a clear-sky index, which lies near 1 and has no night. */
    boolean isIndexLike() {
        return peak > 0.5 && peak < 10 && darkShare() < 0.2;
    }

    private static double top(long[] bins, long leastDropped) {
        long dropped = Math.max(leastDropped, sum(bins, 0) / 100);
        for (int bin = BINS - 1; bin >= 0; bin--) {
            dropped -= bins[bin];
            if (dropped < 0) {
                return Double.longBitsToDouble(((long) (bin + FIRST) << SHIFT) | (1L << (SHIFT - 1)));
            }
        }
        return 0;
    }

    private static long sum(long[] bins, double least) {
        long sum = 0;
        for (int bin = bin(least); bin < BINS; bin++) {
            sum += bins[bin];
        }
        return sum;
    }

    private static int bin(double size) {
        return Math.max(0, Math.min(BINS - 1, (int) (Double.doubleToRawLongBits(size) >>> SHIFT) - FIRST));
    }
}
