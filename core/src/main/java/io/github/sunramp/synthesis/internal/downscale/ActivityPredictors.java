package io.github.sunramp.synthesis.internal.downscale;

import io.github.sunramp.internal.statistics.Interpolation;
import java.util.Arrays;

/**
 * What a record's means say of how variable the sky is within each interval: how bright it is, and how much the index
 * changes and bends nearby and farther off. Some predictors average the logarithms of the changes. These fall when the
 * sky is calm on one side of the interval, which one large change on the other side would hide in a plain mean.
 */
final class ActivityPredictors {
    /** Overcast, shade, broken, nearly clear, clear and enhanced. */
    private static final double[] INDEX_KNOTS = {0.1, 0.4, 0.7, 0.9, 1, 1.15};

    /** The number of predictors of an interval. */
    static final int COUNT = 2 * INDEX_KNOTS.length + 5;

    /** The intervals to either side on which the predictors rest. */
    private static final int REACH = 12;

    /** A change of index too small to tell from a sensor's noise, and a usual one. */
    private static final double QUIET = 0.002;

    private static final double USUAL = 0.04;
    private static final double GUESS_WEIGHT = 25;

    private final double[] index;
    private final double[] sky;

    // Entry i of a change is from interval i to the next; of a bend, at interval i.
    private final double[] change;
    private final double[] logChange;
    private final double[] thinning;
    private final double[] changeWeight;
    private final double[] logBend;
    private final double[] bendWeight;

    ActivityPredictors(Intervals intervals, IndexCurve curve) {
        int size = intervals.size();
        index = new double[size];
        sky = new double[size];
        change = new double[size];
        logChange = new double[size];
        thinning = new double[size];
        changeWeight = new double[size];
        logBend = new double[size];
        bendWeight = new double[size];
        Arrays.setAll(sky, intervals::sky);
        Arrays.setAll(index, i -> Interpolation.clamp(intervals.mean(i) / sky[i], 0, 1.6));
        for (int i = 0; i < size - 1; i++) {
            double step = index[i + 1] - index[i];
            double dimmer = Math.min(sky[i], sky[i + 1]) - 15;
            if (dimmer > 0 && !Double.isNaN(step)) {
                changeWeight[i] = dimmer * dimmer;
                change[i] = Math.abs(step);
                logChange[i] = logOf(change[i]);
                thinning[i] = Math.abs(curve.thinness(index[i + 1]) - curve.thinness(index[i])) / 4;
                if (i > 0 && changeWeight[i - 1] > 0) {
                    bendWeight[i] = Math.min(changeWeight[i - 1], changeWeight[i]);
                    logBend[i] = logOf(Math.abs(step - index[i] + index[i - 1]));
                }
            }
        }
    }

    /** Writes the predictors of an interval that has a mean. Each is of the order of 1. */
    void write(int interval, double[] row) {
        int knots = INDEX_KNOTS.length;
        double place = Interpolation.place(INDEX_KNOTS, index[interval]);
        // An interval with no neighbour has only its own index to go by.
        double guess = Interpolation.clamp(Math.abs(1 - index[interval]) / 2, 0.005, 0.1);
        double logGuess = logOf(guess);
        double nearby = logOf(around(change, changeWeight, interval - 3, 6, guess));
        for (int knot = 0; knot < knots; knot++) {
            row[knot] = Math.max(0, 1 - Math.abs(place - knot));
            row[knots + knot] = row[knot] * nearby;
        }
        row[2 * knots] = logOf(around(thinning, changeWeight, interval - 1, 2, guess)) - nearby;
        row[2 * knots + 1] = around(logChange, changeWeight, interval - 3, 6, logGuess) - nearby;
        row[2 * knots + 2] = around(logBend, bendWeight, interval - 1, 3, logGuess) - nearby;
        row[2 * knots + 3] = logOf(around(change, changeWeight, interval - REACH, 2 * REACH, guess)) - nearby;
        row[2 * knots + 4] = Math.log(Math.max(50, sky[interval]) / 600);
    }

    private static double logOf(double change) {
        return Math.log((change + QUIET) / (USUAL + QUIET));
    }

    /** The weighted mean under a triangle that covers {@code count} entries. */
    private static double around(double[] values, double[] weights, int first, int count, double guess) {
        double sum = GUESS_WEIGHT * guess;
        double total = GUESS_WEIGHT;
        for (int i = Math.max(0, first); i < Math.min(values.length, first + count); i++) {
            double weight = weights[i] * Math.min(i - first + 1, first + count - i);
            sum += weight * values[i];
            total += weight;
        }
        return sum / total;
    }
}
