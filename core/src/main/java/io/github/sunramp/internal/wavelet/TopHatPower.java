package io.github.sunramp.internal.wavelet;

import io.github.sunramp.internal.block.Source;
import io.github.sunramp.internal.statistics.Sums;

/**
 * The top-hat periodogram. At level j a window has L = 2^(j+1) values, weighted −1, +1, +1, −1 by quarters, and its
 * power is (Σ±x / L)². Not thread-safe.
 *
 * <p>With S the moving sums over L/2 values, S[i] + S[i + L/2] is the window's sum and so the next level's S, and Σ±x
 * is 2·S[i + L/4] less that. Each level is one pass in place. No sum reaches outside its window, so rounding does not
 * build up along a record, and a missing value spoils exactly the windows that hold it.
 */
public final class TopHatPower {
    private static final int TILE = 2048;

    private final double[] sums;
    private final double[] squares;

    /** Room for stretches of up to this many values. */
    public TopHatPower(int capacity) {
        this.sums = new double[capacity];
        this.squares = new double[capacity];
    }

    /** The number of values in a window. */
    public static int width(int level) {
        return 2 << level;
    }

    /**
     * Adds the power of complete windows to {@code powers[level - 1]} and their number to {@code counts[level - 1]},
     * for each level that the arrays have room for. Only windows that start before index {@code startBefore} and
     * reach index {@code reaching} count.
     *
     * @param gaps whether any value may be NaN
     */
    public void add(
            Source source, int size, boolean gaps, int startBefore, int reaching, double[] powers, long[] counts) {
        source.copyTo(0, sums, 0, size);
        addPairs(sums, size - 1, 1);
        for (int level = 1; level <= powers.length && width(level) <= size; level++) {
            int width = width(level);
            int windows = size - width + 1;
            int to = Math.min(startBefore, windows);
            int from = Math.min(to, Math.max(0, reaching - width + 1));
            advance(sums, squares, 0, from, width / 4);
            for (int tile = from; tile < to; tile += TILE) {
                int end = Math.min(to, tile + TILE);
                advance(sums, squares, tile, end, width / 4);
                counts[level - 1] += end - tile - (gaps ? zeroMissing(squares, tile, end) : 0);
                powers[level - 1] += 4 * total(squares, tile, end) / width / width;
            }
            advance(sums, squares, to, windows, width / 4);
        }
    }

    /** Replaces each value at which a whole window starts by that window's power; the rest are left undefined. */
    public static void replaceByPower(double[] values, int level) {
        int width = width(level);
        for (int half = 1; half < width / 2; half *= 2) {
            addPairs(values, values.length - 2 * half + 1, half);
        }
        for (int i = 0; i + width <= values.length; i++) {
            double mean = (2 * values[i + width / 4] - (values[i] + values[i + width / 2])) / width;
            values[i] = mean * mean;
        }
    }

    private static void addPairs(double[] sums, int count, int distance) {
        for (int i = 0; i < count; i++) {
            sums[i] += sums[i + distance];
        }
    }

    /** A whole tile is first folded onto its first quarter, which vectorises. */
    private static double total(double[] values, int from, int to) {
        if (to - from < TILE) {
            return Sums.of(values, from, to);
        }
        int quarterEnd = from + TILE / 4;
        for (int i = from; i < quarterEnd; i++) {
            values[i] = (values[i] + values[i + TILE / 4]) + (values[i + TILE / 2] + values[i + 3 * TILE / 4]);
        }
        return Sums.of(values, from, quarterEnd);
    }

    private static int zeroMissing(double[] values, int from, int to) {
        int missing = 0;
        for (int i = from; i < to; i++) {
            if (Double.isNaN(values[i])) {
                values[i] = 0;
                missing++;
            }
        }
        return missing;
    }

    /** The same loop for each usual level: the JIT vectorises it only where its offsets are constant multiples of 8. */
    private static void advance(double[] sums, double[] squares, int from, int to, int quarter) {
        switch (quarter) {
            case 8 -> {
                for (int i = from; i < to; i++) {
                    step(sums, squares, i, 8);
                }
            }
            case 16 -> {
                for (int i = from; i < to; i++) {
                    step(sums, squares, i, 16);
                }
            }
            case 32 -> {
                for (int i = from; i < to; i++) {
                    step(sums, squares, i, 32);
                }
            }
            case 64 -> {
                for (int i = from; i < to; i++) {
                    step(sums, squares, i, 64);
                }
            }
            case 128 -> {
                for (int i = from; i < to; i++) {
                    step(sums, squares, i, 128);
                }
            }
            case 256 -> {
                for (int i = from; i < to; i++) {
                    step(sums, squares, i, 256);
                }
            }
            case 512 -> {
                for (int i = from; i < to; i++) {
                    step(sums, squares, i, 512);
                }
            }
            case 1024 -> {
                for (int i = from; i < to; i++) {
                    step(sums, squares, i, 1024);
                }
            }
            case 2048 -> {
                for (int i = from; i < to; i++) {
                    step(sums, squares, i, 2048);
                }
            }

            default -> {
                for (int i = from; i < to; i++) {
                    step(sums, squares, i, quarter);
                }
            }
        }
    }

    /** Leaves the window's sum at its first index, and (Σ±x / 2)² beside it. */
    private static void step(double[] sums, double[] squares, int i, int quarter) {
        double whole = sums[i] + sums[i + 2 * quarter];
        double signed = sums[i + quarter] - 0.5 * whole;
        sums[i] = whole;
        squares[i] = signed * signed;
    }
}
