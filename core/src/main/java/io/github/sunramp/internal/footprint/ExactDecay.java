package io.github.sunramp.internal.footprint;

import io.github.sunramp.internal.Interrupts;
import java.util.Arrays;

/** The mean of exp(−distance / length) over all ordered pairs of weighted points, pair by pair. */
public final class ExactDecay {
    private ExactDecay() {}

    /** The means for the lengths {@code shortest}·2^j, j from 0 to {@code levels} − 1. */
    public static double[] means(double[] x, double[] y, double[] weights, double shortest, int levels) {
        double total = Arrays.stream(weights).sum();
        double longest = Math.scalb(shortest, levels - 1);
        double[] means = new double[levels];
        for (int i = 0; i < x.length; i++) {
            Interrupts.check();
            for (int j = i; j < x.length; j++) {
                double share = (i == j ? 1 : 2) * (weights[i] / total) * (weights[j] / total);
                double dx = x[i] - x[j];
                double dy = y[i] - y[j];
                // Halving the length squares the term.
                double term = Math.exp(-Math.sqrt(dx * dx + dy * dy) / longest);
                for (int level = levels - 1; level >= 0 && term > 1e-30; level--) {
                    means[level] += share * term;
                    term *= term;
                }
            }
        }
        return means;
    }
}
