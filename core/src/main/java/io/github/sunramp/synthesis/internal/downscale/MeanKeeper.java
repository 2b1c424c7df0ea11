package io.github.sunramp.synthesis.internal.downscale;

import io.github.sunramp.internal.statistics.Interpolation;
import java.util.Arrays;

/**
 * Bends the thinness over a run of intervals until each has its mean. The bend is the likeliest path of a random walk
 * whose steps are as free as the sky is busy. It has no corner at a join, leaves calm intervals calm, and puts a change
 * of level where a burst is. Not thread-safe.
 */
final class MeanKeeper {
    /** The most that the sky may give, in W/m². */
    static final double BRIGHTEST = 1890;

    private static final int ROUNDS = 2;
    private static final int MOST_TRIES = 30;

    private final IndexCurve curve;
    private final int width;
    private final double[] means;
    private final double[] thinness;
    private final double[] sky;
    private final double[] freedom;
    private final double[] values;
    private final double[] sums = new double[2];

    /** How far through its interval the step into each sample lies. */
    private final double[] through;

    /** The arrays after the means have one entry a sample; the freedom is the variance of the step into it. */
    MeanKeeper(IndexCurve curve, double[] means, double[] thinness, double[] sky, double[] freedom) {
        this.curve = curve;
        this.width = thinness.length / means.length;
        this.means = means;
        this.thinness = thinness;
        this.sky = sky;
        this.freedom = freedom;
        this.values = new double[thinness.length];
        this.through = new double[width];
        Arrays.setAll(through, j -> (double) j / width);
    }

    /** Irradiance with the wanted means. */
    double[] solve() {
        double[] profile = new double[width];
        Arrays.fill(profile, 1);
        double[] shifts = new double[means.length];
        for (int round = 0; round < ROUNDS; round++) {
            for (int i = 0; i < means.length; i++) {
                shifts[i] = shift(i, round == 0 ? firstGuess(i) : 0, profile, round == 0 ? 3e-2 : 5e-3);
            }
            bend(shifts);
        }
        // What is left goes into an arch within the interval, which moves no join.
        Arrays.setAll(profile, j -> 6 * (j + 0.5) * (width - j - 0.5) / ((double) width * width));
        for (int i = 0; i < means.length; i++) {
            shift(i, 0, profile, 1e-5);
            double scale = means[i] * width / sums[0];
            for (int s = i * width; s < (i + 1) * width; s++) {
                values[s] *= scale;
            }
            if (scale > 1.001) {
                holdUnderBrightest(i);
            }
        }
        return values;
    }

    /**
     * Shrinks an interval toward its mean until no value is over {@link #BRIGHTEST}. That is needed where the bend could not
     * give the mean, as beside a dark interval, and plain scaling has lifted the values far.
     */
    private void holdUnderBrightest(int interval) {
        int from = interval * width;
        double mean = means[interval];
        double top = Arrays.stream(values, from, from + width).max().orElseThrow();
        for (int s = from; top > BRIGHTEST && s < from + width; s++) {
            values[s] = mean + (values[s] - mean) * (BRIGHTEST - mean) / (top - mean);
        }
    }

    private double firstGuess(int interval) {
        double skySum = 0;
        double thinnessSum = 0;
        for (int s = interval * width; s < (interval + 1) * width; s++) {
            skySum += sky[s];
            thinnessSum += thinness[s];
        }
        return curve.thinness(means[interval] * width / skySum) - thinnessSum / width;
    }

    /** The multiple of a profile that gives an interval its mean, by Newton's method within a bracket. */
    private double shift(int interval, double guess, double[] profile, double tolerance) {
        double wanted = means[interval] * width;
        double low = guess - (IndexCurve.HIGHEST - IndexCurve.LOWEST) / 2;
        double high = 2 * guess - low;
        double shift = guess;
        for (int tries = 0; tries < MOST_TRIES && high - low > 1e-6; tries++) {
            curve.writeIrradiance(thinness, sky, interval * width, shift, profile, values, sums);
            double lack = wanted - sums[0];
            double next = shift + Interpolation.clamp(lack / sums[1], -2, 2);
            if (Math.abs(lack) <= tolerance * wanted) {
                return Double.isNaN(next) ? shift : next;
            }
            low = lack > 0 ? shift : low;
            high = lack > 0 ? high : shift;
            shift = next > low && next < high ? next : (low + high) / 2;
        }
        return shift;
    }

    /**
     * Adds the path whose mean over each interval is its shift. Its slope is the freedom times a pull that is linear
     * between joins, and the pulls solve a tridiagonal system.
     */
    private void bend(double[] shifts) {
        int count = means.length;
        double[] diagonal = new double[count + 1];
        double[] beside = new double[count];
        for (int i = 0; i < count; i++) {
            double sum = 0;
            double first = 0;
            double second = 0;
            for (int j = 0; j < width; j++) {
                double free = freedom[i * width + j];
                sum += free;
                first += free * through[j];
                second += free * through[j] * through[j];
            }
            diagonal[i] += sum - 2 * first + second;
            diagonal[i + 1] = second;
            beside[i] = first - second;
        }
        double[] pull = new double[count + 1];
        for (int i = 1; i < count; i++) {
            double factor = i == 1 ? 0 : beside[i - 1] / diagonal[i - 1];
            diagonal[i] -= factor * beside[i - 1];
            pull[i] = shifts[i] - shifts[i - 1] - factor * pull[i - 1];
        }
        for (int i = count - 1; i > 0; i--) {
            pull[i] = (pull[i] - beside[i] * pull[i + 1]) / diagonal[i];
        }
        double path = shifts[0];
        for (int j = 0; j < width; j++) {
            path -= freedom[j] * pull[1] * through[j] * (1 - through[j]);
        }
        for (int i = 0; i < count; i++) {
            double left = pull[i];
            double rise = pull[i + 1] - left;
            for (int j = 0; j < width; j++) {
                path += freedom[i * width + j] * (left + rise * through[j]);
                thinness[i * width + j] += path;
            }
        }
    }
}
