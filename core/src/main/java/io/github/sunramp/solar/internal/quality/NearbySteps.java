package io.github.sunramp.solar.internal.quality;

import io.github.sunramp.solar.internal.quality.Thresholds.Rounding;
import java.util.Arrays;

/** The sizes of the steps between samples on either side of a stretch, without the steps into it and out of it. */
final class NearbySteps {
    private final double[] steps;

    NearbySteps(Window window, int start, int end, int reach) {
        double[] found = new double[2 * reach];
        int count = 0;
        for (int k = 0; k < 2 * reach; k++) {
            int i = k < reach ? start - 2 - k : end + k - reach;
            if (window.isSound(i) && window.isSound(i + 1)) {
                found[count++] = Math.abs(window.values[i + 1] - window.values[i]);
            }
        }
        steps = Arrays.copyOf(found, count);
        Arrays.sort(steps);
    }

    double median() {
        return quantile(0.5);
    }

    double upperQuartile() {
        return quantile(0.75);
    }

    double largest() {
        return quantile(1);
    }

    /** Whether the record has no change at all here. */
    boolean isFlat() {
        return steps.length == 0 || steps[steps.length - 1] == 0;
    }

    /** Whether every step is a whole multiple of a size, as when that is the logger's resolution. */
    boolean movesBy(double size) {
        return Arrays.stream(steps).allMatch(step -> Math.abs(Math.IEEEremainder(step, size)) < 1e-6 * size);
    }

    /** The logger's resolution, if values repeat and all steps are multiples of the least; else 0. */
    double resolution() {
        if (isFlat() || steps[0] > 0) {
            return 0;
        }
        double least = Arrays.stream(steps).filter(step -> step > 0).findFirst().orElseThrow();
        boolean whole = Arrays.stream(steps)
                .map(step -> step / least)
                .allMatch(ratio ->
                        ratio > Rounding.MOST_MULTIPLE || Math.abs(ratio - Math.rint(ratio)) < Rounding.MULTIPLE_ERROR);
        return whole ? least : 0;
    }

    /** The size that a share of the steps does not exceed; infinite if they are too few to tell. */
    private double quantile(double share) {
        return steps.length < Rounding.LEAST_STEPS
                ? Double.POSITIVE_INFINITY
                : steps[(int) (share * (steps.length - 1))];
    }
}
