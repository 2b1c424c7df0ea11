package io.github.sunramp.internal.statistics;

import java.util.Arrays;

/** Finds the few values of a block whose magnitude passes a limit. For one thread. */
public final class LargeValues {
    /** Large values come in bursts, so this many from each one found are looked at one by one. */
    private static final int BURST = 32;

    private final double[] excess;
    private final double[] zeros;
    private final int[] places;

    /** For blocks of up to this length. */
    public LargeValues(int longestBlock) {
        this.excess = new double[longestBlock];
        this.zeros = new double[longestBlock];
        this.places = new int[longestBlock];
    }

    /** Finds the values with |value| &gt; limit and says how many there are. NaN may be among them. */
    public int find(double[] values, int length, double limit) {
        excessOver(Math.min(limit, Double.MAX_VALUE), values, length, excess);
        int count = 0;
        for (int from = 0; from < length; from += BURST) {
            // Arrays.mismatch is the one search that the JIT vectorises.
            int calm = Arrays.mismatch(excess, from, length, zeros, from, length);
            if (calm < 0) {
                break;
            }
            from += calm;
            for (int i = from, end = Math.min(length, from + BURST); i < end; i++) {
                places[count] = i;
                // The sign bit in place of a branch, which would be mispredicted at each large value.
                count += (int) (Double.doubleToRawLongBits(excess[i]) >>> 63);
            }
        }
        return count;
    }

    /** The index of the k-th value found. */
    public int place(int k) {
        return places[k];
    }

    /** Negative where a value passes the limit, and otherwise 0. */
    private static void excessOver(double limit, double[] values, int length, double[] excess) {
        for (int i = 0; i < length; i++) {
            double room = limit - Math.abs(values[i]);
            excess[i] = room - Math.abs(room);
        }
    }
}
