package io.github.sunramp.study.internal.storage;

import java.util.Arrays;

/**
 * Counts levels over a floor that may still rise, in fixed memory. A level is at most 128 times the floor. When the
 * floor rises, the levels that share its bin stay counted.
 */
final class LevelCounts {
    private static final int OCTAVES = 8;
    private static final int MANTISSA_BITS = 52;

    private final int shift;
    private final long[] counts;
    private long firstBin;

    /** With 2<sup>bits</sup> bins in an octave. */
    LevelCounts(int bits) {
        shift = MANTISSA_BITS - bits;
        counts = new long[OCTAVES << bits];
    }

    void raiseFloor(double floor) {
        int dropped = (int) Math.min(counts.length, bin(floor) - firstBin);
        if (dropped > 0) {
            System.arraycopy(counts, dropped, counts, 0, counts.length - dropped);
            Arrays.fill(counts, counts.length - dropped, counts.length, 0);
            firstBin = bin(floor);
        }
    }

    void add(double level) {
        counts[(int) (bin(level) - firstBin)]++;
    }

    long count() {
        return Arrays.stream(counts).sum();
    }

    private long bin(double level) {
        return Double.doubleToRawLongBits(level) >>> shift;
    }
}
