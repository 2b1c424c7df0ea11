package io.github.sunramp.metrics.internal.ramps;

import io.github.sunramp.internal.statistics.Moments;

/** The moments of ramps, and whether they differ by more than the rounding of the values they came from. */
public final class RampSpread {
    /** Fluctuations under this share of the values are rounding, as those of a straight line are. */
    public static final double ROUNDING = 1e-12;

    private final Moments moments = new Moments();
    private double level;

    /** Adds ramps with the values that they start from, as {@link Ramps#read} gives them, and returns their moments. */
    public Moments add(double[] ramps, double[] starts, int length) {
        for (int i = 0; i < length; i++) {
            double size = Math.abs(starts[i]) + Math.abs(ramps[i]);
            if (size > level) {
                level = size;
            }
        }
        Moments block = new Moments();
        block.add(ramps, length);
        moments.add(block.count(), block.mean(), block.squares());
        return block;
    }

    public long count() {
        return moments.count();
    }

    public double mean() {
        return moments.mean();
    }

    /** The standard deviation, with n − 1; 0 if it is only rounding, and NaN for fewer than two ramps. */
    public double standardDeviation() {
        double deviation = moments.standardDeviation();
        return deviation <= ROUNDING * level ? 0 : deviation;
    }
}
