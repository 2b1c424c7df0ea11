package io.github.sunramp.smoothing.internal.causal;

import io.github.sunramp.internal.Refusals;
import io.github.sunramp.internal.block.Filter;
import io.github.sunramp.internal.block.Mirror;
import io.github.sunramp.internal.block.Source;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.smoothing.internal.UserFilter;
import java.nio.DoubleBuffer;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.SplittableRandom;

/** Measures a filter's taps by giving it one pulse. */
final class ImpulseResponse {
    /** The pulse stands on a level and is as high again, so that a model which expects an index sees a likely one. */
    private static final double LEVEL = 0.5;

    private static final double NO_TAP = 1e-12;
    private static final int TRIAL_SAMPLES = 256;

    /** So many trials, this far apart, go through the hours of the day and the seasons. */
    private static final int TRIALS = 8;

    private static final Duration BETWEEN_TRIALS = Duration.ofDays(45).plusHours(3);

    /** What a user's model may differ by from its own taps, as a share of full sun. */
    private static final double LINEAR = 1e-3;

    private ImpulseResponse() {}

    /** The taps from the first that counts to the last. Refuses a user's model that they do not describe. */
    static double[] of(Filter filter) {
        int reach = filter.reach();
        double[] pulse = new double[4 * reach + 1];
        Arrays.fill(pulse, LEVEL);
        pulse[2 * reach] += LEVEL;
        double[] taps = run(filter, pulse, reach, 3 * reach + 1);
        Arrays.setAll(taps, lag -> taps[lag] / LEVEL - 1);
        int first = 0;
        int end = taps.length;
        while (first < end - 1 && Math.abs(taps[first]) < NO_TAP) {
            first++;
        }
        while (end > first + 1 && Math.abs(taps[end - 1]) < NO_TAP) {
            end--;
        }
        double[] counting = Arrays.copyOfRange(taps, first, end);
        if (filter instanceof UserFilter user) {
            for (int trial = 0; trial < TRIALS; trial++) {
                requireLinear(user, counting, first, trial);
            }
        }
        return counting;
    }

    /** Tries the model on broken cloud against the sum of its taps: as an index and in W/m² in turn, at another time each. */
    private static void requireLinear(UserFilter filter, double[] taps, int firstLag, int trial) {
        int reach = filter.reach();
        double fullSun = trial % 2 == 0 ? 1 : 1000;
        SplittableRandom random = new SplittableRandom(trial);
        double[] light = new double[2 * reach + TRIAL_SAMPLES];
        Arrays.setAll(light, i -> i == 0 || random.nextInt(20) == 0 ? fullSun * random.nextDouble(1.4) : light[i - 1]);
        TimeSeries later = TimeSeries.of(
                Instant.EPOCH.plus(BETWEEN_TRIALS.multipliedBy(trial)),
                filter.grid().step(),
                0);
        double[] made = run(new UserFilter(filter.model(), later), light, reach, reach + TRIAL_SAMPLES);
        double worst = Math.abs(Arrays.stream(taps).sum() - 1);
        for (int i = 0; i < made.length; i++) {
            double sum = 0;
            for (int lag = 0; lag < taps.length; lag++) {
                sum += taps[lag] * light[i + 2 * reach - firstLag - lag];
            }
            worst = Math.max(worst, Math.abs(sum - made[i]) / fullSun);
        }
        if (worst > LINEAR) {
            throw Refusals.of(
                    "model-not-linear",
                    "the smoothing model \"{model}\" is no fixed linear filter that keeps the mean (it is off by {error:%} of"
                            + " full sun), so it has no twin that works step by step",
                    "use `run` on the whole record, or step with a model that is a weighted mean",
                    filter.model().name(),
                    worst);
        }
    }

    private static double[] run(Filter filter, double[] values, int from, int to) {
        DoubleBuffer result = DoubleBuffer.allocate(to - from);
        filter.apply(new Mirror(Source.of(values), 0, values.length), from, to, result::put);
        return result.array();
    }
}
