package io.github.sunramp.internal.statistics;

import io.github.sunramp.internal.Checks;
import io.github.sunramp.internal.block.Source;
import java.util.Arrays;
import org.apache.commons.math3.util.KthSelector;

/**
 * Exact quantiles by selection, interpolated linearly (R-7, NumPy's default). NaN is skipped, and the input is never
 * changed.
 *
 * <p>A long input is not copied. Each pass counts the values by 16 more bits of their bit pattern, until the group that
 * holds the wanted rank is small enough to select from: usually two passes in all, and never more than five.
 */
public final class Quantiles {
    private static final int BLOCK = 2048;
    private static final int FEW = 1 << 15;
    private static final int DIGIT_BITS = 16;

    private Quantiles() {}

    /** The quantile {@code p}, from 0 to 1, of the values that are not NaN; NaN if there is none. */
    public static double of(double[] values, double p) {
        int count = (int)
                Arrays.stream(values).filter(value -> !Double.isNaN(value)).count();
        double rank = rank(p, count);
        return count == 0 ? Double.NaN : atRank(Source.of(values), values.length, rank);
    }

    /** Where the quantile {@code p} lies among {@code count} sorted values, counted from 0. */
    public static double rank(double p, long count) {
        return Checks.within("the quantile (0.99 for the 99th percentile)", p, 0, 1) * (count - 1);
    }

    /** The value at a rank, which may lie between two whole ones, among the source's values that are not NaN. */
    public static double atRank(Source source, int size, double rank) {
        Group group = new Group(source, size, (int) rank);
        while (group.count > FEW && group.freeBits > 0) {
            group.narrow();
        }
        return group.select(rank - Math.floor(rank));
    }

    /** A long that orders as the double does when compared without sign. */
    private static long key(double value) {
        long bits = Double.doubleToRawLongBits(value);
        return bits ^ ((bits >> 63) | Long.MIN_VALUE);
    }

    /** The values whose keys lie from {@code first} to {@code first + span}; the wanted one is among them. */
    private static final class Group {
        private final Source source;
        private final int size;
        private final double[] block;
        private long first;
        private long span = -1;
        private int freeBits = Long.SIZE;
        private int count;
        private int rank;

        Group(Source source, int size, int rank) {
            this.source = source;
            this.size = size;
            this.block = new double[Math.min(BLOCK, size)];
            this.count = size;
            this.rank = rank;
        }

        void narrow() {
            freeBits -= DIGIT_BITS;
            int[] counts = new int[1 << DIGIT_BITS];
            for (int from = 0; from < size; from += BLOCK) {
                int length = read(from);
                for (int i = 0; i < length; i++) {
                    if (holds(block[i])) {
                        counts[(int) ((key(block[i]) - first) >>> freeBits)]++;
                    }
                }
            }
            int digit = 0;
            while (rank >= counts[digit]) {
                rank -= counts[digit++];
            }
            first += (long) digit << freeBits;
            span = (1L << freeBits) - 1;
            count = counts[digit];
        }

        /** Interpolates between the wanted value and the next, which may be the least above the group. */
        double select(double fraction) {
            double[] kept = new double[Math.min(count, FEW)];
            int found = 0;
            double above = Double.POSITIVE_INFINITY;
            for (int from = 0; from < size; from += BLOCK) {
                int length = read(from);
                for (int i = 0; i < length; i++) {
                    double value = block[i];
                    if (holds(value)) {
                        if (found < kept.length) {
                            kept[found++] = value;
                        }
                    } else if (value < above && Long.compareUnsigned(key(value), first) > 0) {
                        above = value;
                    }
                }
            }
            // A group that is still large after the last digit is one value many times over.
            boolean allEqual = count > FEW;
            double[] few = Arrays.copyOf(kept, found);
            double low = allEqual ? few[0] : new KthSelector().select(few, null, rank);
            if (fraction == 0 || (allEqual && rank + 1 < count)) {
                return low;
            }
            for (int i = rank + 1; i < few.length; i++) {
                above = Math.min(above, few[i]);
            }
            return low + fraction * (above - low);
        }

        private boolean holds(double value) {
            return key(value) - first + Long.MIN_VALUE <= span + Long.MIN_VALUE && !Double.isNaN(value);
        }

        private int read(int from) {
            int length = Math.min(BLOCK, size - from);
            source.copyTo(from, block, 0, length);
            return length;
        }
    }
}
