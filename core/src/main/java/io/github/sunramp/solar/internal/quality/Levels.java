package io.github.sunramp.solar.internal.quality;

import io.github.sunramp.series.internal.Quantity;
import io.github.sunramp.solar.internal.quality.Thresholds.Bsrn;
import io.github.sunramp.solar.internal.quality.Thresholds.Index;
import io.github.sunramp.solar.internal.quality.Thresholds.Light;
import io.github.sunramp.solar.internal.quality.Thresholds.Peak;

/** How high and low a record goes so far, and how rough it is, from a tally of a sample of it. */
final class Levels {
    /** Sixteen bins to an octave are each about 4% wide. */
    private static final int BITS = 4;

    private final Quantity quantity;
    private final boolean sunDriven;
    private final LevelTally positive = newTally();
    private final LevelTally negative = newTally();
    private final LevelTally erratic = newTally();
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
        LevelTally fresh = newTally();
        int stride = Window.stride(window.filled - window.fresh);
        double[] values = window.values;
        freshMost = 0;
        for (int i = window.fresh; i < window.filled; i += stride) {
            double value = values[i];
            if (LoggerMarkers.isOrdinary(value)) {
                count += stride;
                int bin = positive.bin(value);
                if (value > 0) {
                    fresh.add(bin, stride);
                    positive.add(bin, stride);
                    erratic.add(bin, i > 0 && isErratic(values[i - 1], value) ? stride : 0);
                    freshMost = value > freshMost ? value : freshMost;
                } else if (value < 0) {
                    negative.add(bin, stride);
                }
            }
        }
        peak = Math.max(overallPeak(), top(fresh, Peak.TOP_SHARE, (long) Peak.SPIKE_SAMPLES * stride));
        positiveCount = positive.countFrom(0);
        darkShare = 1 - (double) positive.countFrom(positive.bin(peak / Index.DARK_PART)) / count;
        trough = -negative.highest(negative.binCount(), count / Peak.TROUGH_PART);
        int firstBright = positive.bin(peak / Peak.BRIGHT_PART);
        long bright = positive.countFrom(firstBright);
        noisy = trough < -peak / Peak.SIGNED_PART
                || (bright >= Peak.NOISE_SAMPLES && erratic.countFrom(firstBright) > Peak.NOISE_SHARE * bright);
    }

    /** The 99th percentile of the positive values: of the record so far or of its latest span, whichever is higher. */
    double peak() {
        return peak;
    }

    /** The 99th percentile of the positive values so far, unless a spell of failure lifts it far over the rest. */
    double overallPeak() {
        double top = top(positive, Peak.TOP_SHARE, Peak.SPIKE_SAMPLES);
        double usual = top(positive, Peak.USUAL_SHARE, Peak.SPIKE_SAMPLES);
        return count > Peak.LONG_RECORD && top > Peak.FAILURE_FACTOR * usual ? usual : top;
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
        return peak > Index.LEAST_PEAK && peak < Index.MOST_PEAK && darkShare < Index.DARK_SHARE;
    }

    /** Whether so many values are over any sunlight in W/m² that the record is in another unit. */
    boolean isOftenTooBright() {
        return positive.countFrom(positive.bin(Bsrn.BRIGHTEST_WATTS)) > positive.countFrom(0) / Peak.OTHER_UNIT_PART;
    }

    /** The value that a share of the samples exceed, leaving out a spike, and any few that lie far above all others. */
    private double top(LevelTally tally, double share, long spike) {
        // What a failing pyranometer reads is left out too.
        int end = quantity.isIrradiance() && !isOftenTooBright() ? tally.bin(Bsrn.BRIGHTEST_WATTS) : tally.binCount();
        long all = tally.countFrom(0) - tally.countFrom(end);
        long above = 0;
        long strays = 0;
        for (int bin = end - 1, last = -1; bin >= 0 && above < all / Peak.STRAY_PART; bin--) {
            if (tally.count(bin) > 0) {
                int octaves = bin > tally.bin(Light.OFFSET_WATTS) ? Peak.STRAY_OCTAVES : Peak.STRAY_OCTAVES_AT_NIGHT;
                if (last - bin > octaves << BITS) {
                    end = bin + 1;
                    strays = above;
                }
                last = bin;
                above += tally.count(bin);
            }
        }
        return tally.highest(end, Math.max(Math.min(spike, all / Peak.SPIKE_PART), (long) (share * (all - strays))));
    }

    private static boolean isErratic(double before, double value) {
        return before < value / Peak.NOISE_FACTOR || before > value * Peak.NOISE_FACTOR;
    }

    /** From 2^−24 to 2^60. */
    private static LevelTally newTally() {
        return new LevelTally(BITS, 0x1p-24, 84);
    }
}
