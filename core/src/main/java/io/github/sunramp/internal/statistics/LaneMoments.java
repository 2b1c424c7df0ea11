package io.github.sunramp.internal.statistics;

import java.util.Arrays;

/** Gathers {@link Moments} of blocks without NaN in one total for each place in a block, which the JIT vectorises. */
public final class LaneMoments {
    /** The origin is renewed after this many values, so that a drifting mean cannot cancel a small spread. */
    private static final int MOST_VALUES = 1 << 16;

    private final Moments moments;
    private final double[] sums;
    private final double[] squares;
    private double origin;
    private int count;

    /** Feeds the moments from blocks of up to this length. */
    public LaneMoments(Moments moments, int longestBlock) {
        this.moments = moments;
        this.sums = new double[longestBlock];
        this.squares = new double[longestBlock];
    }

    /** Adds the first {@code length} values. */
    public void add(double[] values, int length) {
        if (count == 0) {
            origin = Sums.of(values, 0, length) / length;
        }
        addDeviations(values, length, origin, sums, squares);
        count += length;
        if (count >= MOST_VALUES) {
            flush();
        }
    }

    /** Hands over what has been gathered. */
    public void flush() {
        if (count > 0) {
            moments.addSums(count, origin, Sums.of(sums, 0, sums.length), Sums.of(squares, 0, squares.length));
            Arrays.fill(sums, 0);
            Arrays.fill(squares, 0);
            count = 0;
        }
    }

    private static void addDeviations(double[] values, int length, double origin, double[] sums, double[] squares) {
        for (int i = 0; i < length; i++) {
            double deviation = values[i] - origin;
            sums[i] += deviation;
            squares[i] += deviation * deviation;
        }
    }
}
