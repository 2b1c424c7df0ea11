package io.github.sunramp.internal.block;

import java.util.stream.IntStream;

/**
 * Costly functions of time that change slowly, worked out on knots and joined by parabolas. A span is halved until a
 * parabola fits, down to single samples at a corner or a jump. Tiles are fixed in absolute time, so a value does not
 * depend on where a record starts or is cut. Not thread-safe.
 */
public final class KnotCurves {
    /** Samples in a tile. */
    public static final int TILE = 512;

    /** Five knots this many seconds apart in all cannot step over anything that the sun does. */
    private static final double LONGEST_SPAN = 512;

    private static final int SHORTEST_SPAN = 8;
    /** What a span's parabola may miss its quarter points by, as a share of the value. Its halves' then miss by an eighth. */
    private static final double TOLERANCE = 4e-6;

    private static final double[] PLACES =
            IntStream.range(0, TILE).asDoubleStream().toArray();

    private final Functions functions;
    private final double[] scales;
    private final double first;
    private final double step;
    private final int size;
    private final int phase;
    private final int span;
    private final double[][] tile;
    private final double[][] knots;
    private int tileStart = Integer.MIN_VALUE;

    /** Several functions of one time. */
    @FunctionalInterface
    public interface Functions {
        /** Writes each function's value at a time in seconds since 1970. */
        void at(double epochSeconds, double[] values);
    }

    /**
     * Curves on a grid.
     *
     * @param scales for each function, the size under which its error is judged as if it had that size
     * @param first the time of sample 0, in seconds since 1970
     * @param step seconds between samples
     * @param size the number of samples
     */
    public KnotCurves(Functions functions, double[] scales, double first, double step, int size) {
        this.size = size;
        this.functions = functions;
        this.scales = scales;
        this.first = first;
        this.step = step;
        this.phase = phaseOf(first, step);
        this.span = Integer.highestOneBit((int) Math.min(TILE, LONGEST_SPAN / step));
        this.tile = new double[scales.length][TILE];
        this.knots = new double[TILE + 1][scales.length];
    }

    /** The number of a sample on its grid, counted from 1970. */
    public static long absoluteIndex(double epochSeconds, double step) {
        // The offset keeps grids on whole and half steps away from where rounding would tip.
        return (long) Math.floor(epochSeconds / step + 0.37123);
    }

    /** The place in its tile of a grid's first sample, given its time and the step in seconds. */
    public static int phaseOf(double first, double step) {
        return Math.floorMod(absoluteIndex(first, step), TILE);
    }

    /** A sample's place in its tile. */
    public int placeOf(int index) {
        return (index + phase) & (TILE - 1);
    }

    /** Each function's values over the tile that holds a sample, valid until the next call. */
    public double[][] tileAt(int index) {
        int start = index - placeOf(index);
        if (start != tileStart) {
            tileStart = start;
            if (span < SHORTEST_SPAN) {
                int from = Math.max(0, -start);
                fillExactly(from, Math.min(TILE, size - start) - from);
            } else {
                evaluate(0);
                for (int from = 0; from < TILE; from += span) {
                    evaluate(from + span / 2);
                    evaluate(from + span);
                    fill(from, span);
                }
            }
        }
        return tile;
    }

    /** Fills a span whose ends and middle are known. */
    private void fill(int from, int length) {
        if (length < SHORTEST_SPAN) {
            fillExactly(from, length);
            return;
        }
        int half = length / 2;
        evaluate(from + half / 2);
        evaluate(from + half + half / 2);
        if (fits(from, half / 2)) {
            draw(from, half);
            draw(from + half, half);
        } else {
            fill(from, half);
            fill(from + half, half);
        }
    }

    private boolean fits(int from, int quarter) {
        for (int f = 0; f < scales.length; f++) {
            double start = knots[from][f];
            double middle = knots[from + 2 * quarter][f];
            double end = knots[from + 4 * quarter][f];
            double early = 0.375 * start + 0.75 * middle - 0.125 * end - knots[from + quarter][f];
            double late = 0.375 * end + 0.75 * middle - 0.125 * start - knots[from + 3 * quarter][f];
            if (Math.max(Math.abs(early), Math.abs(late)) > TOLERANCE * Math.max(scales[f], Math.abs(middle))) {
                return false;
            }
        }
        return true;
    }

    private void draw(int from, int length) {
        double reach = length / 2.0;
        for (int f = 0; f < scales.length; f++) {
            double start = knots[from][f];
            double middle = knots[from + length / 2][f];
            double end = knots[from + length][f];
            double bend = ((start + end) / 2 - middle) / (reach * reach);
            parabola(tile[f], from, from + length, from + reach, middle, (end - start) / length, bend);
        }
    }

    private static void parabola(
            double[] values, int from, int to, double centre, double level, double slope, double bend) {
        for (int i = from; i < to; i++) {
            double x = PLACES[i] - centre;
            values[i] = level + x * (slope + x * bend);
        }
    }

    private void fillExactly(int from, int length) {
        for (int place = from; place < from + length; place++) {
            evaluate(place);
            for (int f = 0; f < scales.length; f++) {
                tile[f][place] = knots[place][f];
            }
        }
    }

    private void evaluate(int place) {
        functions.at(first + ((double) tileStart + place) * step, knots[place]);
    }
}
