package io.github.sunramp.smoothing.internal.causal;

import io.github.sunramp.internal.Refusals;
import io.github.sunramp.internal.block.Filter;
import io.github.sunramp.internal.block.Mirror;
import io.github.sunramp.internal.block.Source;
import io.github.sunramp.smoothing.internal.UserFilter;
import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.SplittableRandom;

/** Measures a filter's taps by giving it one pulse. */
final class ImpulseResponse {
    /** The pulse stands on a level and is as high again, so that a model which expects an index sees a likely one. */
    private static final double LEVEL = 0.5;

    private static final double NO_TAP = 1e-12;
    private static final int TRIAL_SAMPLES = 256;

    /** What a user's model may differ by from its own taps, on an index from 0.2 to 1.2. */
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
        if (filter instanceof UserFilter user) {
            requireLinear(user, taps);
        }
        int first = 0;
        int end = taps.length;
        while (first < end - 1 && Math.abs(taps[first]) < NO_TAP) {
            first++;
        }
        while (end > first + 1 && Math.abs(taps[end - 1]) < NO_TAP) {
            end--;
        }
        return Arrays.copyOfRange(taps, first, end);
    }

    /** Tries the model on an index of broken cloud, against the sum of its taps. */
    private static void requireLinear(UserFilter filter, double[] taps) {
        int reach = filter.reach();
        SplittableRandom random = new SplittableRandom(1);
        double[] index = new double[2 * reach + TRIAL_SAMPLES];
        Arrays.setAll(index, i -> i == 0 || random.nextInt(20) == 0 ? random.nextDouble(0.2, 1.2) : index[i - 1]);
        double[] made = run(filter, index, reach, reach + TRIAL_SAMPLES);
        double worst = Math.abs(Arrays.stream(taps).sum() - 1);
        for (int i = 0; i < made.length; i++) {
            double sum = 0;
            for (int lag = 0; lag < taps.length; lag++) {
                sum += taps[lag] * index[i + 2 * reach - lag];
            }
            worst = Math.max(worst, Math.abs(sum - made[i]));
        }
        if (worst > LINEAR) {
            throw Refusals.of(
                    "model-not-linear",
                    "the smoothing model \"{model}\" is no fixed linear filter that keeps the mean (it is {error:2} off on an"
                            + " index near 1), so it has no twin that works step by step",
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
