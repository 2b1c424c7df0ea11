package io.github.sunramp.synthesis.internal.downscale;

import io.github.sunramp.internal.statistics.Interpolation;
import java.util.Arrays;

/**
 * The fitted numbers of one stage. Callers change none of the arrays.
 *
 * @param quantiles the clear-sky index's quantiles in broken cloud
 * @param activities the quantiles of an interval's activity: the logarithm of the root-mean-square change of thinness in a sample
 * @param weights what each predictor adds to the normal score of activity: at the shortest step, then at the longest
 * @param texture the size and the time scales of the noise
 */
@SuppressWarnings("ArrayRecordComponent") // never compared or printed
record StageConstants(double[] quantiles, double[] activities, double[] weights, double[] texture) {
    /** The quantiles of activity lie at normal scores from −2.5 to 2.5, one apart. */
    static final int ACTIVITIES = 6;

    // The entries of the texture, all as logarithms; times are in samples.
    static final int SHORT_GAIN = 0;
    static final int LONG_GAIN = 1;
    static final int SCATTER = 2;
    static final int CLOUD_TIME = 3;
    static final int EDGE_TIME = 4;
    static final int BURST_SIZE = 5;
    static final int BURST_TIME = 6;
    static final int CONTRAST = 7;
    static final int CALM_GAIN = 8;

    /** Round numbers that know no record, from which a fit starts. */
    static StageConstants neutral(RefinementStage stage) {
        boolean minutes = stage == RefinementStage.MINUTES;
        double[] texture = minutes
                ? new double[] {1, 1, 0.3, 4, 0.5, 0.4, 3, 1.2, 1}
                : new double[] {1, 1, 0.3, 30, 2, 0.5, 8, 1.2, 1};
        return new StageConstants(
                new double[] {0.25, 0.28, 0.31, 0.35, 0.4, 0.55, 0.8, 1.05, 1.15, 1.2, 1.24, 1.27, 1.3},
                minutes ? new double[] {-6, -5, -3, -2, -1, 0} : new double[] {-7, -6.5, -6, -5, -3, -1},
                new double[2 * ActivityPredictors.COUNT],
                Arrays.stream(texture).map(Math::log).toArray());
    }

    StageConstants withTexture(double[] changed) {
        return new StageConstants(quantiles, activities, weights, changed);
    }

    double texture(int entry) {
        return Math.exp(texture[entry]);
    }

    double activity(double score) {
        return Interpolation.interpolate(activities, score + (ACTIVITIES - 1) / 2.0);
    }

    double score(double activity) {
        return Interpolation.place(activities, activity) - (ACTIVITIES - 1) / 2.0;
    }
}
