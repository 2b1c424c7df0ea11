package io.github.sunramp.metrics.internal.quality;

import java.time.Duration;
import java.util.function.Predicate;

/**
 * Which samples of a window a metric needs for one of its values.
 *
 * @param what the metric's values, such as "ramps"
 * @param window the number of samples that one value spans
 */
public record SampleNeed(String what, Duration timescale, int window, Predicate<Gaps> isMet) {
    /** The gaps in one window. */
    @FunctionalInterface
    public interface Gaps {
        /** The number of missing samples from {@code from} (included) to {@code to} (excluded), counted in the window. */
        int missing(int from, int to);
    }

    /** The need for every sample of the window. */
    public static SampleNeed ofAll(String what, Duration timescale, int window) {
        return new SampleNeed(what, timescale, window, gaps -> gaps.missing(0, window) == 0);
    }
}
