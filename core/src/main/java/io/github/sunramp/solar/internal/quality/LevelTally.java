package io.github.sunramp.solar.internal.quality;

import io.github.sunramp.solar.internal.quality.Thresholds.Daylight;
import java.util.Arrays;

/**
 * The one tally of levels: a histogram of sizes on a logarithmic scale, in fixed memory. What counts as daylight depends
 * on a record's peak, which is known only at its end, so whatever is counted in daylight is first counted by level. Signs
 * are ignored, and a level outside the range falls in the first or last bin. Not thread-safe.
 */
public final class LevelTally {
    private static final int FRACTION_BITS = 52;

    private final int shift;
    private final long[] counts;
    private int firstKey;

    /** A tally with 2<sup>bits</sup> bins in an octave, for so many octaves from the lowest level up. */
    public LevelTally(int bits, double lowest, int octaves) {
        this.shift = FRACTION_BITS - bits;
        this.counts = new long[octaves << bits];
        this.firstKey = key(lowest);
    }

    /** A tally with one bin to an octave, for values in any unit. All such tallies have the same bins. */
    public static LevelTally ofOctaves() {
        return new LevelTally(0, 0x1p-64, 128);
    }

    /** The bin of a level. */
    public int bin(double level) {
        return Math.max(0, Math.min(counts.length - 1, key(level) - firstKey));
    }

    /** Counts so many more in a bin. */
    public void add(int bin, long count) {
        counts[bin] += count;
    }

    /** Counts some values, none of them missing. It goes by runs, since adding to one counter again and again is slow. */
    public void addAll(double[] values, int from, int to) {
        int dropped = shift;
        for (int start = from, end = from; start < to; start = end) {
            long leadingBits = Double.doubleToRawLongBits(values[start]) >>> dropped;
            do {
                end++;
            } while (end < to && Double.doubleToRawLongBits(values[end]) >>> dropped == leadingBits);
            add(bin(values[start]), end - start);
        }
    }

    /** A tally of what this one and another with the same bins hold. */
    public LevelTally plus(LevelTally other) {
        int bits = FRACTION_BITS - shift;
        LevelTally sum = new LevelTally(bits, middle(0), counts.length >> bits);
        Arrays.setAll(sum.counts, bin -> counts[bin] + other.counts[bin]);
        return sum;
    }

    /** The count in a bin and all those above it. */
    public long countFrom(int bin) {
        long sum = 0;
        for (int i = bin; i < counts.length; i++) {
            sum += counts[i];
        }
        return sum;
    }

    /** The first bin of daylight, if this tally holds a whole record. It starts at the edge nearest to the threshold. */
    public int firstDaylightBin() {
        double peak = highest(binCount(), (long) (Thresholds.Peak.TOP_SHARE * countFrom(0)));
        double threshold = peak / Daylight.PEAK_PART;
        int bin = bin(threshold);
        return threshold > middle(bin) ? bin + 1 : bin;
    }

    /** Moves the range up to start at the bin of a level, and forgets the counts below that bin. */
    public void raiseFloor(double level) {
        int dropped = Math.min(counts.length, key(level) - firstKey);
        if (dropped > 0) {
            System.arraycopy(counts, dropped, counts, 0, counts.length - dropped);
            Arrays.fill(counts, counts.length - dropped, counts.length, 0);
            firstKey = key(level);
        }
    }

    int binCount() {
        return counts.length;
    }

    long count(int bin) {
        return counts[bin];
    }

    /** The highest level in the bins below an end, once so many of the highest are left out; 0 if none is left. */
    double highest(int end, long leftOut) {
        long passed = 0;
        for (int bin = end - 1; bin >= 0; bin--) {
            passed += counts[bin];
            if (passed > leftOut) {
                return middle(bin);
            }
        }
        return 0;
    }

    private double middle(int bin) {
        return Double.longBitsToDouble(((long) (bin + firstKey) << shift) | (1L << (shift - 1)));
    }

    /** The exponent and the leading bits of the fraction, which grow with the size. */
    private int key(double level) {
        return (int) ((Double.doubleToRawLongBits(level) & Long.MAX_VALUE) >>> shift);
    }
}
