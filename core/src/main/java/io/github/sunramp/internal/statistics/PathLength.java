package io.github.sunramp.internal.statistics;

import io.github.sunramp.internal.block.Source;

/** The length of the line through values that are evenly spaced along the other axis. */
public final class PathLength {
    private static final int BLOCK = 1024;

    private PathLength() {}

    /** The sum of √(Δx² + spacing²) over the steps from value {@code from} to value {@code last}, none missing. */
    public static double of(Source source, int from, int last, double spacing) {
        // Two copies, one value apart: the JIT vectorises only loops that read and write at the same index.
        double[] values = new double[BLOCK];
        double[] next = new double[BLOCK];
        double[] totals = new double[BLOCK];
        for (int at = from; at < last; at += BLOCK) {
            int count = Math.min(BLOCK, last - at);
            source.copyTo(at, values, 0, count);
            source.copyTo(at + 1, next, 0, count);
            addLengths(values, next, count, spacing * spacing, totals);
        }
        return Sums.of(totals, 0, BLOCK);
    }

    private static void addLengths(double[] values, double[] next, int count, double spacingSquared, double[] totals) {
        for (int i = 0; i < count; i++) {
            double change = next[i] - values[i];
            totals[i] += Math.sqrt(change * change + spacingSquared);
        }
    }
}
