package io.github.sunramp.internal.wavelet;

import io.github.sunramp.internal.block.Source;
import io.github.sunramp.internal.statistics.Sums;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The top-hat periodogram. At level j a window has L = 2^(j+1) values, weighted −1, +1, +1, −1 by quarters, and its
 * power is (Σ±x / L)². Not thread-safe.
 *
 * <p>With S the moving sums over L/2 values, S[i] + S[i − L/2] is the window's sum and so the next level's S, and Σ±x
 * is 2·S[i − L/4] less that. No sum reaches outside its window, so rounding does not build up along a record.
 *
 * <p>A short tile of values passes through all the levels while it is in the first-level cache, and each level keeps the
 * L/2 sums before the tile. Squares are added to one total for each place in the tile, so each level is a single loop,
 * in one of the two forms that the JIT vectorises: the same index throughout, or constant offsets that are multiples
 * of 8.
 */
public final class TopHatPower {
    private static final int TILE = 512;

    /** Every row holds its tile from this index on, and has room before it for the sums of the past. */
    private static final int START = 256;

    private static final int END = START + TILE;
    private static final int LEAST_CONSTANT_OFFSET = 8;

    private final Level[] levels;
    private final double[] uncounted = row();
    private final double[] middle = row();
    private final double[] zeros = row();
    private double[] sums = row();
    private double[] spare = row();

    /** Totals for levels 1 to {@code levels}. */
    public TopHatPower(int levels) {
        this.levels = new Level[levels];
        Arrays.setAll(this.levels, i -> new Level(1 << i));
    }

    /** The number of values in a window. */
    public static int width(int level) {
        return 2 << level;
    }

    /**
     * Adds the windows that lie within values {@code from} (included) to {@code to} (excluded), none of them NaN. Only
     * those that start before index {@code startBefore} and reach index {@code reaching} count.
     */
    public void add(Source source, int from, int to, int startBefore, int reaching) {
        int darkFrom = from + 1;
        for (int at = from + 1, tile = 0; at < to; at += TILE, tile++) {
            int end = START + Math.min(TILE, to - at);
            source.copyTo(at, sums, START, end - START);
            source.copyTo(at - 1, spare, START, end - START);
            addTo(sums, spare, end);
            if (!Arrays.equals(sums, START, end, zeros, START, end)) {
                darkFrom = at + TILE;
            }
            for (Level level : levels) {
                // Each is the place in the rows of the last value of a window.
                long last = START - (long) at + 4L * level.quarter - 1;
                int whole = clamp(last + from, START, end);
                int counted = clamp(START - (long) at + reaching, whole, end);
                int countedTo = clamp(last + startBefore, counted, end);
                level.count += countedTo - counted;
                // In a night of zeros, a level's sums and all that it keeps soon are zero, and stay so.
                if (at - darkFrom < 4L * level.quarter + TILE) {
                    level.advance(tile, whole, counted, countedTo, end);
                }
                if (whole == end) {
                    break;
                }
            }
        }
    }

    /** The number of windows counted at a level. */
    public long count(int level) {
        return levels[level - 1].count;
    }

    /** Their summed power. */
    public double power(int level) {
        return 4 * Sums.of(levels[level - 1].squares, START, END) / width(level) / width(level);
    }

    /** Replaces each value at which a whole window starts by that window's power; the rest are left undefined. */
    public static void replaceByPower(double[] values, int level) {
        int width = width(level);
        for (int half = 1; half < width / 2; half *= 2) {
            for (int i = 0; i <= values.length - 2 * half; i++) {
                values[i] += values[i + half];
            }
        }
        for (int i = 0; i + width <= values.length; i++) {
            double mean = (2 * values[i + width / 4] - (values[i] + values[i + width / 2])) / width;
            values[i] = mean * mean;
        }
    }

    private static double[] row() {
        return new double[END];
    }

    private static int clamp(long place, int least, int most) {
        return (int) Math.max(least, Math.min(most, place));
    }

    private static void addTo(double[] sums, double[] more, int end) {
        for (int i = START; i < end; i++) {
            sums[i] += more[i];
        }
    }

    /** Leaves each window's sum in {@code first}, and adds (Σ±x / 2)² to the squares. */
    private static void combine(double[] first, double[] middle, double[] last, double[] squares, int from, int to) {
        for (int i = from; i < to; i++) {
            double whole = first[i] + last[i];
            double signed = middle[i] - 0.5 * whole;
            first[i] = whole;
            squares[i] += signed * signed;
        }
    }

    /** One loop for each offset, since each must be a constant. */
    private static void combine(double[] sums, int quarter, double[] wholes, double[] squares, int from, int to) {
        switch (quarter) {
            case 8 -> combineAt8(sums, wholes, squares, from, to);
            case 16 -> combineAt16(sums, wholes, squares, from, to);
            case 32 -> combineAt32(sums, wholes, squares, from, to);
            case 64 -> combineAt64(sums, wholes, squares, from, to);
            default -> combineAt128(sums, wholes, squares, from, to);
        }
    }

    private static void combineAt8(double[] sums, double[] wholes, double[] squares, int from, int to) {
        for (int i = from; i < to; i++) {
            step(sums, wholes, squares, i, 8);
        }
    }

    private static void combineAt16(double[] sums, double[] wholes, double[] squares, int from, int to) {
        for (int i = from; i < to; i++) {
            step(sums, wholes, squares, i, 16);
        }
    }

    private static void combineAt32(double[] sums, double[] wholes, double[] squares, int from, int to) {
        for (int i = from; i < to; i++) {
            step(sums, wholes, squares, i, 32);
        }
    }

    private static void combineAt64(double[] sums, double[] wholes, double[] squares, int from, int to) {
        for (int i = from; i < to; i++) {
            step(sums, wholes, squares, i, 64);
        }
    }

    private static void combineAt128(double[] sums, double[] wholes, double[] squares, int from, int to) {
        for (int i = from; i < to; i++) {
            step(sums, wholes, squares, i, 128);
        }
    }

    private static void step(double[] sums, double[] wholes, double[] squares, int i, int quarter) {
        double whole = sums[i - 2 * quarter] + sums[i];
        double signed = sums[i - quarter] - 0.5 * whole;
        wholes[i] = whole;
        squares[i] += signed * signed;
    }

    /** One level's totals, and the sums that it keeps from earlier tiles. */
    private final class Level {
        private final int quarter;
        private final double[] squares = row();

        /** Half a window of sums: in the start of one row, or in a ring of rows that grows as tiles arrive. */
        private final List<double[]> past = new ArrayList<>();

        private long count;

        Level(int quarter) {
            this.quarter = quarter;
        }

        /** Turns the tile's sums into those of the next level, from the place {@code whole} on. */
        void advance(int tile, int whole, int countedFrom, int countedTo, int end) {
            double[] centre = middle;
            double[] wholes = spare;
            if (quarter < TILE) {
                recall(end);
                spare = sums;
            } else {
                // Delays of whole tiles take no copy: the oldest row becomes the result, and this tile takes its place.
                int rows = 2 * quarter / TILE;
                centre = pastRow((tile + rows / 2) % rows);
                wholes = pastRow(tile % rows);
                past.set(tile % rows, sums);
            }
            combineRange(centre, wholes, uncounted, whole, countedFrom);
            combineRange(centre, wholes, squares, countedFrom, countedTo);
            combineRange(centre, wholes, uncounted, countedTo, end);

            sums = wholes;
        }

        private boolean hasConstantOffset() {
            return quarter >= LEAST_CONSTANT_OFFSET && 2 * quarter <= START;
        }

        private void combineRange(double[] centre, double[] wholes, double[] totals, int from, int to) {
            if (from == to) {
                return;
            }
            if (hasConstantOffset()) {
                combine(sums, quarter, wholes, totals, from, to);
            } else {
                combine(wholes, centre, sums, totals, from, to);
            }
        }

        /** Puts the past before the tile, or delayed copies of the tile beside it. */
        private void recall(int end) {
            int half = 2 * quarter;
            double[] kept = pastRow(0);
            if (hasConstantOffset()) {
                System.arraycopy(kept, 0, sums, START - half, half);
            } else {
                delay(kept, half, spare, end);
                delay(kept, quarter, middle, end);
            }
            if (end == END) {
                System.arraycopy(sums, END - half, kept, 0, half);
            }
        }

        private void delay(double[] kept, int lag, double[] target, int end) {
            System.arraycopy(kept, 2 * quarter - lag, target, START, Math.min(lag, end - START));
            System.arraycopy(sums, START, target, START + lag, Math.max(0, end - START - lag));
        }

        private double[] pastRow(int index) {
            while (past.size() <= index) {
                past.add(row());
            }
            return past.get(index);
        }
    }
}
