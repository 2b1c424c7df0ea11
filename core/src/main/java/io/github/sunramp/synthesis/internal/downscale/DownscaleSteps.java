package io.github.sunramp.synthesis.internal.downscale;

import io.github.sunramp.internal.Refusals;
import io.github.sunramp.series.internal.Grids;
import java.time.Duration;

/**
 * The way from a coarse step to a fine one: an interval is cut into cells of about a minute, those into samples of
 * about a second if the fine step needs it, and the result is averaged.
 *
 * @param cells cells in an interval
 * @param samples samples in a cell
 * @param outputs fine steps in an interval
 */
public record DownscaleSteps(Duration coarse, Duration fine, int cells, int samples, int outputs) {
    private static final Duration FINEST = Duration.ofSeconds(1);
    private static final Duration COARSEST = Duration.ofDays(1);
    private static final long MOST_MISSING = 100_000_000;

    /** The way between two steps, or the refusal that says why there is none. */
    public static DownscaleSteps of(Duration coarse, Duration fine) {
        requireFine(fine);
        if (coarse.compareTo(fine) <= 0) {
            throw Refusals.of(
                    "already-fine",
                    "the record's step of {recordStep} is already as fine as {step}",
                    coarse.compareTo(FINEST) <= 0 ? "use it as it is" : "use it as it is, or give a shorter step",
                    coarse,
                    fine);
        }
        if (coarse.compareTo(COARSEST) > 0) {
            throw Refusals.of(
                    "too-coarse-to-downscale",
                    "means over {recordStep} say nothing of any one day's sky",
                    "give means over a day or less, best over an hour or less",
                    coarse);
        }
        if (coarse.toNanos() % fine.toNanos() != 0) {
            throw Refusals.of(
                    "step-does-not-divide",
                    "a step of {step} does not divide the record's step of {recordStep}",
                    "give one that does, such as {suggestion}",
                    fine,
                    coarse,
                    nearestDivisor(coarse, fine));
        }
        int outputs = (int) coarse.dividedBy(fine);
        double seconds = Grids.seconds(coarse);
        int cells = seconds < 2 * RefinementStage.MINUTES.unit()
                ? 1
                : (int) Math.round(seconds / RefinementStage.MINUTES.unit());
        return new DownscaleSteps(
                coarse, fine, cells, cells % outputs == 0 ? 1 : (int) Math.round(seconds / cells), outputs);
    }

    /** Refuses a step that no record can be taken to. */
    public static void requireFine(Duration fine) {
        if (fine.compareTo(FINEST) < 0) {
            throw Refusals.of(
                    "step-too-fine", "a step of {step} is finer than the model knows", "give 1 s or more", fine);
        }
    }

    /** Refuses a record whose gaps would become gigabytes of nothing, as when a typical year's months keep their years. */
    public void requireFewGaps(long size, long present) {
        long missing = size - present;
        if (missing * outputs > MOST_MISSING && missing > 3 * present) {
            throw Refusals.of(
                    "mostly-gaps",
                    "{share:%} of the record is missing, which would make {samples} empty samples",
                    "put a typical year's months into one year with `withYear`, or downscale each stretch alone",
                    (double) missing / size,
                    missing * outputs);
        }
    }

    /** The longest whole number of seconds up to the step that divides the coarse one; failing that, half of it. */
    private static Duration nearestDivisor(Duration coarse, Duration fine) {
        for (long seconds = fine.toSeconds(); seconds > 0; seconds--) {
            if (coarse.toNanos() % Duration.ofSeconds(seconds).toNanos() == 0) {
                return Duration.ofSeconds(seconds);
            }
        }
        return coarse.dividedBy(2);
    }

    /** Means of equal parts of some values. A value that straddles two parts counts in each by its overlap. */
    static void average(double[] values, int from, int count, double[] means, int to, int parts) {
        if (count == parts) {
            System.arraycopy(values, from, means, to, count);
            return;
        }
        long done = 0;
        int next = 0;
        for (int part = 0; part < parts; part++) {
            // Counted from the first value, so that a constant stays exact.
            double first = values[from + next];
            double sum = 0;
            for (long end = (part + 1L) * count; done < end; ) {
                long valueEnd = (next + 1L) * parts;
                long reach = Math.min(end, valueEnd);
                sum += (values[from + next] - first) * (double) (reach - done);
                next += reach == valueEnd ? 1 : 0;
                done = reach;
            }
            means[to + part] = first + sum / count;
        }
    }
}
