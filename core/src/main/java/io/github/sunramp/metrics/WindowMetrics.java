package io.github.sunramp.metrics;

import java.time.Duration;
import java.util.Arrays;

/**
 * All that is kept of a day or window once its samples are gone. NaN is undefined. The three sizes of changes are
 * shares of the window's greatest value; the insolations are sums of samples.
 */
record WindowMetrics(
        double index,
        double clearness,
        double coverage,
        double score,
        double aggregateRamp,
        double meanChange,
        double p95Change,
        double p99Change,
        double nightInsolation,
        double clearInsolation,
        long measuredSteps,
        long measuredDaylightSteps,
        long daylightSteps) {

    /** A day without any value. */
    static final WindowMetrics ABSENT = new WindowMetrics(
            Double.NaN, Double.NaN, 0, Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN, 0, 0, 0, 0, 0);

    /** {@code filled} is the share of their samples that the daylight values hold, if they are means; otherwise 1. */
    static WindowMetrics of(double[] values, double[] clear, Duration step, boolean daylightOnly, double filled) {
        PathTally tally = new PathTally(step, daylightOnly);
        tally.add(values, clear, values.length, values.length - 1);
        StepSizes sizes = StepSizes.counted(values, clear, daylightOnly);
        boolean measured = !Double.isNaN(tally.index());
        double sum = measured ? sizes.sum() : Double.NaN;
        double peak = Arrays.stream(values).filter(value -> value > 0).max().orElse(Double.NaN);
        return new WindowMetrics(
                tally.index(),
                tally.clearness(),
                tally.coverage() * filled,
                measured ? sizes.score() : Double.NaN,
                sum,
                sum / sizes.count() / peak,
                measured ? sizes.quantile(0.95) / peak : Double.NaN,
                measured ? sizes.quantile(0.99) / peak : Double.NaN,
                tally.nightInsolation(),
                tally.clearInsolation(),
                tally.measuredSteps(),
                tally.measuredDaylightSteps(),
                tally.daylightSteps());
    }
}
