package io.github.sunramp.synthesis.internal.downscale;

import io.github.sunramp.internal.statistics.Interpolation;

/**
 * The clear-sky index as a rising function of a cloud's thinness, a unitless depth that is about normal in broken
 * cloud. The curve is flat in shade and in sunshine and steep between them, which makes the edges. Beyond the fitted
 * quantiles it falls toward 0 and rises toward a ceiling.
 */
final class IndexCurve {
    /** The fitted quantiles lie at thinnesses from −3 to 3, half a unit apart. */
    static final int QUANTILES = 13;

    static final double LOWEST = -12;
    static final double HIGHEST = 8;

    private static final int PER_UNIT = 8;
    private static final double HEADROOM = 0.3;

    private final double[] values = new double[(int) ((HIGHEST - LOWEST) * PER_UNIT) + 1];

    IndexCurve(double[] quantiles) {
        for (int i = 0; i < values.length; i++) {
            double thinness = LOWEST + (double) i / PER_UNIT;
            double inner = Interpolation.interpolate(quantiles, 2 * (thinness + 3));
            values[i] = thinness < -3
                    ? inner * Math.exp(0.3 * (thinness + 3))
                    : inner - HEADROOM * Math.expm1(-0.2 * Math.max(0, thinness - 3));
        }
    }

    /** The normal score whose quantile of the index is an entry of the fitted table. */
    static double scoreOf(int entry, RefinementStage stage) {
        double thinness = (entry - (QUANTILES - 1) / 2.0) / 2;
        double depth = Math.abs(thinness);
        return Math.copySign(depth < 1 ? depth : 1 + (depth - 1) / stage.flatness(), thinness);
    }

    /** The index that no sample passes. */
    double ceiling() {
        return values[values.length - 1];
    }

    double thinness(double index) {
        return LOWEST + Interpolation.place(values, index) / PER_UNIT;
    }

    /**
     * Writes sky × curve(thinness + shift × profile) for one interval, whose length is the profile's.
     *
     * @param sums receives the sum of the values, and its derivative by the shift
     */
    void writeIrradiance(
            double[] thinness, double[] sky, int from, double shift, double[] profile, double[] out, double[] sums) {
        double[] table = values;
        double last = table.length - 1.000_001;
        double sum = 0;
        double slope = 0;
        for (int j = 0; j < profile.length; j++) {
            double place = Interpolation.clamp((thinness[from + j] + shift * profile[j] - LOWEST) * PER_UNIT, 0, last);
            int left = (int) place;
            double rise = (table[left + 1] - table[left]) * sky[from + j];
            double value = table[left] * sky[from + j] + (place - left) * rise;
            out[from + j] = value;
            sum += value;
            slope += rise * profile[j];
        }
        sums[0] = sum;
        sums[1] = slope * PER_UNIT;
    }
}
