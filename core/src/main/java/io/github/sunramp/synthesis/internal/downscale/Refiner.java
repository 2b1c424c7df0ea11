package io.github.sunramp.synthesis.internal.downscale;

import io.github.sunramp.internal.Interrupts;
import io.github.sunramp.internal.statistics.Interpolation;
import io.github.sunramp.internal.statistics.SplitMix;
import java.util.Arrays;

/**
 * One stage of the model: sky × curve(bend + size × noise). The size is drawn by the weather around each interval, and
 * the bend keeps the means. Immutable.
 */
final class Refiner {
    /** Intervals farther apart than this have no measurable effect on each other. */
    static final int REACH = 32;

    /** A mean this high, in W/m², is no measurement, and stays as it is. */
    private static final double BRIGHTEST_MEAN = 1850;

    /** At night a mean under this, in W/m², is a sensor's offset. */
    private static final double OFFSET = 10;

    /** A clear sky, in W/m², under which the index says nothing of clouds. */
    private static final double DUSK = 4;

    /** The share of the ceiling that a mean may reach before the sky is lifted under it. */
    private static final double FULLEST = 0.87;

    private final StageConstants constants;
    private final IndexCurve curve;
    private final CloudNoise noise;
    private final int width;
    private final double position;

    /** Cuts intervals of {@code step} seconds into {@code width} samples, under clouds {@code speedFactor} times as fast as usual. */
    Refiner(RefinementStage stage, StageConstants constants, double step, int width, double speedFactor, long seed) {
        this.constants = constants;
        this.curve = new IndexCurve(constants.quantiles());
        this.noise =
                new CloudNoise(constants, speedFactor * step / width / stage.unit(), SplitMix.at(seed, stage.unit()));
        this.width = width;
        this.position = stage.position(step);
    }

    /** The samples of all the intervals. */
    double[] refine(Intervals intervals) {
        return refine(intervals, scores(intervals));
    }

    /** The expected normal score of each interval's activity; NaN for one that stays constant. */
    double[] scores(Intervals intervals) {
        ActivityPredictors predictors = new ActivityPredictors(intervals, curve);
        double[] row = new double[ActivityPredictors.COUNT];
        double[] scores = new double[intervals.size()];
        for (int i = 0; i < scores.length; i++) {
            double mean = intervals.mean(i);
            if (mean > 1e-9 && mean < BRIGHTEST_MEAN && (mean >= OFFSET || intervals.sky(i) > 2 * LocalSky.NIGHT)) {
                predictors.write(i, row);
                for (int j = 0; j < row.length; j++) {
                    scores[i] +=
                            row[j] * between(constants.weights()[j], constants.weights()[row.length + j]);
                }
            } else {
                scores[i] = Double.NaN;
            }
        }
        return scores;
    }

    /** The samples of intervals whose {@link #scores} are known. */
    double[] refine(Intervals intervals, double[] scores) {
        double[] samples = new double[scores.length * width];
        for (int from = 0, to; from < scores.length; from = to) {
            to = from + 1;
            if (Double.isNaN(scores[from])) {
                Arrays.fill(samples, from * width, to * width, intervals.mean(from));
                continue;
            }
            Interrupts.check();
            while (to < scores.length && !Double.isNaN(scores[to])) {
                to++;
            }
            double[] run = run(intervals, from, Arrays.copyOfRange(scores, from, to));
            System.arraycopy(run, 0, samples, from * width, run.length);
        }
        return samples;
    }

    private double[] run(Intervals intervals, int from, double[] scores) {
        long key = intervals.firstKey() + from;
        double[] thinness = new double[scores.length * width];
        double[] freedom = new double[thinness.length];
        noise.fill(key * width, thinness, freedom);
        double[] means = new double[scores.length];
        Arrays.setAll(means, i -> intervals.mean(from + i));
        double[] sky = sky(intervals, from, means);
        double[] activity = activity(scores, key);
        for (int half = 0; half < 2 * scores.length; half++) {
            int first = (half * width + 1) / 2;
            int end = ((half + 1) * width + 1) / 2;
            double slope = (activity[half + 1] - activity[half]) * 2 / width;
            double size = Math.exp(activity[half] + slope * (first + 0.5 - half * width / 2.0));
            double growth = Math.exp(slope);
            // The index may change freely in the dark, where it costs no ramp.
            double dusk = Math.pow(DUSK / Math.max(DUSK, sky[Math.min(first, sky.length - 1)]), 2);
            for (int s = first; s < end; s++, size *= growth) {
                double free = size * freedom[s] + dusk;
                thinness[s] *= size;
                freedom[s] = free * free;
            }
        }
        return new MeanKeeper(curve, means, thinness, sky, freedom).solve();
    }

    /** The activity at each join and each middle, drawn alike at both so that no join stands out. */
    private double[] activity(double[] scores, long key) {
        double gain = between(
                constants.texture()[StageConstants.SHORT_GAIN], constants.texture()[StageConstants.LONG_GAIN]);
        double scatter = constants.texture(StageConstants.SCATTER);
        double contrast = constants.texture(StageConstants.CONTRAST);
        double[] activity = new double[2 * scores.length + 1];
        for (int knot = 0; knot < activity.length; knot++) {
            double score = contrast * Interpolation.interpolate(scores, (knot - 1) / 2.0)
                    + scatter * noise.drift(2 * key + knot);
            double calmness = Interpolation.clamp(0.5 - score, 0, 1);
            activity[knot] =
                    gain + calmness * constants.texture()[StageConstants.CALM_GAIN] + constants.activity(score);
        }
        return activity;
    }

    /** The clear sky at each sample, lifted where a mean is too bright for it, as over snow or in polar twilight. */
    private double[] sky(Intervals intervals, int from, double[] means) {
        double[] lift = new double[means.length + 1];
        for (int i = 0; i < means.length; i++) {
            double lack = means[i] / (FULLEST * curve.ceiling()) - intervals.sky(from + i);
            lift[i] = Math.max(lift[i], lack);
            lift[i + 1] = Math.max(0, lack);
        }
        double most = MeanKeeper.BRIGHTEST / curve.ceiling();
        double[] sky = new double[means.length * width];
        for (int i = 0; i < means.length; i++) {
            intervals.sky(from + i, width, sky, i * width);
            double rise = (lift[i + 1] - lift[i]) / width;
            for (int j = 0; j < width; j++) {
                sky[i * width + j] = Interpolation.clamp(sky[i * width + j] + lift[i] + rise * (j + 0.5), 0, most);
            }
        }
        return sky;
    }

    private double between(double atShortest, double atLongest) {
        return atShortest + position * (atLongest - atShortest);
    }
}
