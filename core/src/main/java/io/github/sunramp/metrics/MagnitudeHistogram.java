package io.github.sunramp.metrics;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;

/**
 * Counts of magnitudes in 128 bins to each doubling, over the 40 doublings below the largest; smaller ones count as
 * zero. A bin's middle is within 2^−8 of all that it holds. The counts do not depend on the order of adding.
 */
final class MagnitudeHistogram {
    /** A bin's number is the exponent and the first 7 bits of the fraction. Stored summaries fix both constants. */
    private static final int SHIFT = 52 - 7;

    private static final int BINS = 40 << 7;

    private static final int LAST_BIN = binOf(Double.MAX_VALUE);

    /** {@code counts[i]} belongs to bin {@code floor + i}, and {@code counts[0]} also to every bin below. */
    private final long[] counts = new long[BINS + 1];

    private int floor;

    void add(double magnitude) {
        add(binOf(magnitude), 1);
    }

    void add(MagnitudeHistogram other) {
        for (int i = BINS; i >= 0; i--) {
            if (other.counts[i] > 0) {
                add(i == 0 ? 0 : other.floor + i, other.counts[i]);
            }
        }
    }

    long count() {
        return Arrays.stream(counts).sum();
    }

    /** The estimate of the magnitude at a rank, counted from 0, which must be less than the count. */
    double atRank(long rank) {
        int i = 0;
        for (long passed = counts[0]; passed <= rank; passed += counts[i]) {
            i++;
        }
        return i == 0 ? 0 : Double.longBitsToDouble(((long) (floor + i) << SHIFT) | (1L << (SHIFT - 1)));
    }

    /** The number of bins in use, then each one's number (0 for zero) and count, from the largest down. */
    void write(DataOutput out) throws IOException {
        out.writeInt((int) Arrays.stream(counts).filter(count -> count > 0).count());
        for (int i = BINS; i >= 0; i--) {
            if (counts[i] > 0) {
                out.writeInt(i == 0 ? 0 : floor + i);
                out.writeLong(counts[i]);
            }
        }
    }

    void read(DataInput in) throws IOException {
        for (int left = in.readInt(); left > 0; left--) {
            int bin = in.readInt();
            long count = in.readLong();
            StoredForm.require(bin >= 0 && bin <= LAST_BIN && count > 0, "a bin of its histogram");
            add(bin, count);
        }
    }

    private void add(int bin, long count) {
        if (bin > floor + BINS) {
            raiseFloor(bin - BINS);
        }
        counts[Math.max(0, bin - floor)] += count;
    }

    private void raiseFloor(int raised) {
        int shift = Math.min(BINS, raised - floor);
        for (int i = 1; i <= shift; i++) {
            counts[0] += counts[i];
        }
        System.arraycopy(counts, shift + 1, counts, 1, BINS - shift);
        Arrays.fill(counts, BINS - shift + 1, BINS + 1, 0);
        floor = raised;
    }

    private static int binOf(double magnitude) {
        return (int) (Double.doubleToRawLongBits(magnitude) >>> SHIFT);
    }
}
