package io.github.sunramp.solar.internal.quality;

import io.github.sunramp.series.internal.Quantity;
import java.util.Arrays;

/** How high and low a record goes so far, and how rough it is, from a histogram of a sample of it. */
final class Levels {
    /** Bins are the exponent and four bits of the fraction, so about 4% wide, from 2^−24 to 2^60. */
    private static final int SHIFT = 48;

    private static final int FIRST = (1023 - 24) * 16;
    private static final int BINS = 84 * 16;

    /** So many samples are left out at the top, as they may be a spike. */
    private static final int SPIKE = 4;

    /** Within fewer samples, a few percent of far higher values may be a break in the clouds. */
    private static final int LONG_RECORD = 100_000;

    private static final int OCTAVE = 16;

    private final Quantity quantity;
    private final boolean sunDriven;
    private final long[] positive = new long[BINS];
    private final long[] negative = new long[BINS];
    private final long[] jumpy = new long[BINS];
    private long count;
    private long positiveCount;
    private double peak;
    private double trough;
    private double freshMost;
    private double darkShare;
    private boolean noisy;

    /** With {@code sunDriven} false, the labels say that the values do not follow the sun. */
    Levels(Quantity quantity, boolean sunDriven) {
        this.quantity = quantity;
        this.sunDriven = sunDriven;
    }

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
        peak = Math.max(overallPeak(), top(credible(fresh), 0.01, (long) SPIKE * stride));
        positiveCount = sum(positive, 0);
        darkShare = 1 - (double) sum(positive, peak / 20) / count;
        trough = -below(negative, BINS, count / 20);
        long lit = sum(positive, peak / 5);
        noisy = trough < -peak / 5 || (lit >= 30 && sum(jumpy, peak / 5) > 0.4 * lit);
    }

    /** The 99th percentile of the positive values: of the record so far or of its latest span, whichever is higher. */
    double peak() {
        return peak;
    }

    /** The 99th percentile of the positive values so far, unless a spell of failure lifts it far over the rest. */
    double overallPeak() {
        double top = top(credible(positive), 0.01, SPIKE);
        double usual = top(credible(positive), 0.05, SPIKE);
        return count > LONG_RECORD && top > 2.5 * usual ? usual : top;
    }

    /** About how many values so far are over zero. */
    long positiveCount() {
        return positiveCount;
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
        return sunDriven && peak > 0 && !noisy;
    }

    /** Whether the values look like a clear-sky index, which lies near 1 and has no night. */
    boolean isIndexLike() {
        return peak > 0.5 && peak < 10 && darkShare < 0.2;
    }

    /** Whether so many values are over any sunlight in W/m² that the record is in another unit. */
    boolean isOftenTooBright() {
        return sum(positive, RecordScan.BRIGHTEST) > sum(positive, 0) / 4;
    }

    /** The bins without what a failing pyranometer reads. */
    private long[] credible(long[] bins) {
        return quantity.isIrradiance() && !isOftenTooBright() ? Arrays.copyOf(bins, bin(RecordScan.BRIGHTEST)) : bins;
    }

    /** The value that a share of the samples exceed, leaving out a spike, and any few that lie far above all others. */
    private static double top(long[] bins, double share, long spike) {
        long all = sum(bins, 0);
        long above = 0;
        long strays = 0;
        int end = bins.length;
        for (int bin = end - 1, last = -1; bin >= 0 && above < all / 4; bin--) {
            if (bins[bin] > 0) {
                // Small values far below the rest are a sensor's offset at night.
                if (last - bin > (bin > bin(20) ? 5 : 13) * OCTAVE) {
                    end = bin + 1;
                    strays = above;
                }
                last = bin;
                above += bins[bin];
            }
        }
        return below(bins, end, Math.max(Math.min(spike, all / 8), (long) (share * (all - strays))));
    }

    /** The greatest value in the bins up to an end, once a number of samples is left out; 0 if none is left. */
    private static double below(long[] bins, int end, long leftOut) {
        long dropped = leftOut;
        for (int bin = end - 1; bin >= 0; bin--) {
            dropped -= bins[bin];
            if (dropped < 0) {
                return Double.longBitsToDouble(((long) (bin + FIRST) << SHIFT) | (1L << (SHIFT - 1)));
            }
        }
        return 0;
    }

    private static long sum(long[] bins, double least) {
        long sum = 0;
        for (int bin = bin(least); bin < bins.length; bin++) {
            sum += bins[bin];
        }
        return sum;
    }

    private static int bin(double size) {
        return Math.max(0, Math.min(BINS - 1, (int) (Double.doubleToRawLongBits(size) >>> SHIFT) - FIRST));
    }
}
