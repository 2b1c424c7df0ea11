package io.github.sunramp.smoothing.internal.causal;

import io.github.sunramp.internal.block.Filter;
import io.github.sunramp.series.internal.Grids;
import io.github.sunramp.smoothing.internal.LowPass;
import java.time.Duration;
import java.util.Arrays;

/**
 * How a plant follows a change of the sensor, with no look ahead and with the gain of its model. Immutable.
 *
 * @param owed for each step from the change on, the share of it that the plant has yet to follow
 * @param memory the factor by which that share falls in each step after those
 */
@SuppressWarnings("ArrayRecordComponent") // never compared or changed
record StepResponse(double[] owed, double memory) {
    /** The response is cut here, unless more than {@link #MOST_CUT} of it lies later. */
    private static final double USUAL_SECONDS = 600;

    private static final int FEWEST_STEPS = 16;

    /** What is cut off is made up by scaling the rest, which makes the fast ramps larger by that share. */
    private static final double MOST_CUT = 0.03;

    /** A sharp cut would echo each fast change, so this last part of the response fades out. */
    private static final double FADED_SHARE = 0.1;

    /** The response that stands for a filter, of at most so many steps. */
    static StepResponse of(Filter filter, Duration step, int mostSteps) {
        if (filter instanceof LowPass lowPass) {
            return new StepResponse(new double[] {lowPass.memory()}, lowPass.memory());
        }
        double[] taps = MinimumPhase.of(ImpulseResponse.of(filter));
        int length = taps.length;
        double later = 1 - Arrays.stream(taps).sum();
        int usual = usualSteps(step);
        while (length > mostSteps || (length > usual && Math.abs(later + taps[length - 1]) <= MOST_CUT)) {
            later += taps[--length];
        }
        // A plain mean over a long time ends abruptly, and a cut so near its end would only move its gain's zeros.
        if (taps.length <= mostSteps && length > (1 - FADED_SHARE) * taps.length) {
            length = taps.length;
        }
        int faded = length < taps.length ? (int) (FADED_SHARE * length) : 0;
        double[] followed = new double[length];
        double sum = 0;
        for (int k = 0; k < length; k++) {
            sum += taps[k] * Math.min(1, (length - k) / (faded + 1.0));
            followed[k] = sum;
        }
        double total = sum;
        return new StepResponse(
                Arrays.stream(followed).map(share -> 1 - share / total).toArray(), 0);
    }

    static int usualSteps(Duration step) {
        return (int) Math.max(FEWEST_STEPS, Math.round(USUAL_SECONDS / Grids.seconds(step)));
    }
}
