package io.github.sunramp.metrics.internal.ramps;

import io.github.sunramp.metrics.internal.summary.StoredForm;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.stream.IntStream;

/**
 * Counts of magnitudes in 128 bins to each doubling; only doublings in use take room. A bin's middle is within 2^−8 of
 * all that it holds, however large the other magnitudes are. The counts do not depend on the order of adding.
 */
final class MagnitudeHistogram {
    /** A bin's number is the exponent and the first 7 bits of the fraction, and stored summaries fix that. */
    private static final int FRACTION_BITS = 7;

    private static final int SHIFT = 52 - FRACTION_BITS;
    private static final int ROW = 1 << FRACTION_BITS;
    private static final int LAST_BIN = binOf(Double.MAX_VALUE);

    private final long[][] rows = new long[LAST_BIN / ROW + 1][];

    void add(double magnitude) {
        add(binOf(magnitude), 1);
    }

    void add(MagnitudeHistogram other) {
        other.bins().forEach(bin -> add(bin, other.countIn(bin)));
    }

    long count() {
        return bins().mapToLong(this::countIn).reduce(0, Math::addExact);
    }

    /** The estimate of the magnitude at a rank, counted from 0, which must be less than the count. */
    double atRank(long rank) {
        int[] bins = bins().toArray();
        int i = 0;
        for (long passed = countIn(bins[0]); passed <= rank; passed += countIn(bins[i])) {
            i++;
        }
        return bins[i] == 0 ? 0 : Double.longBitsToDouble(((long) bins[i] << SHIFT) | (1L << (SHIFT - 1)));
    }

    /** The number of bins in use, then each one's number (0 for zero) and count, from the largest down. */
    void write(DataOutput out) throws IOException {
        int[] bins = bins().toArray();
        out.writeInt(bins.length);
        for (int i = bins.length - 1; i >= 0; i--) {
            out.writeInt(bins[i]);
            out.writeLong(countIn(bins[i]));
        }
    }

    void read(DataInput in) throws IOException {
        int above = LAST_BIN + 1;
        for (int left = in.readInt(); left > 0; left--) {
            int bin = in.readInt();
            long count = in.readLong();
            StoredForm.require(bin >= 0 && bin < above && count > 0, "a bin of its histogram");
            add(bin, count);
            above = bin;
        }
    }

    private void add(int bin, long count) {
        long[] row = rows[bin >>> FRACTION_BITS];
        if (row == null) {
            row = new long[ROW];
            rows[bin >>> FRACTION_BITS] = row;
        }
        row[bin & (ROW - 1)] += count;
    }

    /** The bins in use, from the least up. */
    private IntStream bins() {
        return IntStream.range(0, rows.length)
                .filter(row -> rows[row] != null)
                .flatMap(row -> IntStream.range(row * ROW, (row + 1) * ROW))
                .filter(bin -> countIn(bin) > 0);
    }

    private long countIn(int bin) {
        return rows[bin >>> FRACTION_BITS][bin & (ROW - 1)];
    }

    private static int binOf(double magnitude) {
        return (int) (Double.doubleToRawLongBits(magnitude) >>> SHIFT);
    }
}
