package io.github.sunramp.internal;

/** The length of the line through values that are evenly spaced along the other axis. */
public final class PathLength {
    private static final int BLOCK = 1024;

    private PathLength() {}

    /** The sum of √(Δx² + spacing²) over the steps from value {@code from} to value {@code last}, none missing. */
    public static double of(Source source, int from, int last, double spacing) {
        // Two copies, one value apart: the JIT vectorises only loops that read and write at the same index.
        double[] lengths = new double[BLOCK];
        double[] next = new double[BLOCK];
        double total = 0;
        for (int at = from; at < last; at += BLOCK) {
            int count = Math.min(BLOCK, last - at);
            source.copyTo(at, lengths, 0, count);
            source.copyTo(at + 1, next, 0, count);
            toLengths(lengths, next, count, spacing * spacing);
            total += Sums.of(lengths, 0, count);
        }
        return total;
    }

    private static void toLengths(double[] values, double[] next, int count, double spacingSquared) {
        for (int i = 0; i < count; i++) {
            double change = next[i] - values[i];
            values[i] = Math.sqrt(change * change + spacingSquared);
        }
    }
}
