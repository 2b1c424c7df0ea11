package io.github.sunramp.internal;

/**
 * The top-hat periodogram. At level j a window has L = 2^(j+1) values, weighted −1, +1, +1, −1 by quarters, and its
 * power is (Σ±x / L)².
 *
 * <p>With S the moving sums over L/2 values, S[i] + S[i + L/2] is the window's sum and so the next level's S, and Σ±x
 * is 2·S[i + L/4] less that. Each level is one pass in place. No sum reaches outside its window, so rounding does not
 * build up along a record, and a missing value spoils exactly the windows that hold it.
 */
public final class TopHatPower {
    private TopHatPower() {}

    /** The number of values in a window. */
    public static int width(int level) {
        return 2 << level;
    }

    /**
     * Adds the power of complete windows to {@code powers[level - 1]} and their number to {@code counts[level - 1]},
     * for each level that the arrays have room for. Only windows that start before index {@code startBefore} and
     * reach index {@code reaching} count. The values are overwritten.
     *
     * @param gaps whether any value may be NaN
     */
    public static void add(
            double[] values, boolean gaps, int startBefore, int reaching, double[] powers, long[] counts) {
        addPairs(values, 0, values.length - 1, 1);
        for (int level = 1; level <= powers.length && width(level) <= values.length; level++) {
            int width = width(level);
            int windows = values.length - width + 1;
            int to = Math.min(startBefore, windows);
            int from = Math.min(to, Math.max(0, reaching - width + 1));
            addPairs(values, 0, from, width / 2);
            double squares;
            if (gaps) {
                squares = advanceWithGaps(values, from, to, width / 4, counts, level - 1);
            } else {
                squares = advance(values, from, to, width / 4);
                counts[level - 1] += to - from;
            }
            addPairs(values, to, windows, width / 2);
            powers[level - 1] += squares / width / width;
        }
    }

    /** Replaces each value at which a whole window starts by that window's power; the rest are left undefined. */
    public static void replaceByPower(double[] values, int level) {
        int width = width(level);
        for (int half = 1; half < width / 2; half *= 2) {
            addPairs(values, 0, values.length - 2 * half + 1, half);
        }
        for (int i = 0; i + width <= values.length; i++) {
            double mean = (2 * values[i + width / 4] - (values[i] + values[i + width / 2])) / width;
            values[i] = mean * mean;
        }
    }

    private static void addPairs(double[] sums, int from, int to, int distance) {
        for (int i = from; i < to; i++) {
            sums[i] += sums[i + distance];
        }
    }

    /** Four accumulators, since the compiler keeps the order of floating-point additions. */
    private static double advance(double[] sums, int from, int to, int quarter) {
        double a = 0;
        double b = 0;
        double c = 0;
        double d = 0;
        int i = from;
        for (; i < to - 3; i += 4) {
            a += advanceOne(sums, i, quarter);
            b += advanceOne(sums, i + 1, quarter);
            c += advanceOne(sums, i + 2, quarter);
            d += advanceOne(sums, i + 3, quarter);
        }
        for (; i < to; i++) {
            a += advanceOne(sums, i, quarter);
        }
        return (a + b) + (c + d);
    }

    private static double advanceWithGaps(double[] sums, int from, int to, int quarter, long[] counts, int slot) {
        double squares = 0;
        int complete = 0;
        for (int i = from; i < to; i++) {
            double square = advanceOne(sums, i, quarter);
            if (!Double.isNaN(square)) {
                squares += square;
                complete++;
            }
        }
        counts[slot] += complete;
        return squares;
    }

    /** Returns (Σ±x)² of the window at an index, and leaves the window's sum there. */
    private static double advanceOne(double[] sums, int index, int quarter) {
        double whole = sums[index] + sums[index + 2 * quarter];
        double signed = 2 * sums[index + quarter] - whole;
        sums[index] = whole;
        return signed * signed;
    }
}
