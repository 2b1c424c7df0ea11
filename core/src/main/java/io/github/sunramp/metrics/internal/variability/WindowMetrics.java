package io.github.sunramp.metrics.internal.variability;

import java.time.Duration;
import java.util.Arrays;
import java.util.stream.DoubleStream;

/**
 * All that is kept of a day or window once its samples are gone. NaN is undefined. The three sizes of changes are
 * shares of the window's greatest value; the insolations are sums of samples.
 */
public record WindowMetrics(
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

    /** A few minutes at dawn or dusk, where the clear sky is next to nothing, say nothing of a day's clearness. */
    private static final double SLIVER = 0.02;

    /** A day without any value. */
    static final WindowMetrics ABSENT = new WindowMetrics(
            Double.NaN, Double.NaN, 0, Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN, 0, 0, 0, 0, 0);

    /** {@code filled} is the share of their samples that the daylight values hold, if they are means; otherwise 1. */
    public static WindowMetrics of(
            double[] values, double[] clear, Duration step, boolean daylightOnly, double filled) {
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

    /** Whether samples could have given these metrics. */
    boolean isPossible() {
        boolean finite = DoubleStream.of(index, clearness, score, aggregateRamp, nightInsolation, clearInsolation)
                .noneMatch(Double::isInfinite);
        boolean notNegative = DoubleStream.of(
                        clearness, coverage, score, aggregateRamp, meanChange, p95Change, p99Change)
                .noneMatch(value -> value < 0);
        return finite
                && notNegative
                && !(coverage > 1)
                && (Double.isNaN(index) ? measuredDaylightSteps == 0 : index > 0 && coverage != 0)
                && measuredDaylightSteps >= 0
                && measuredDaylightSteps <= Math.min(measuredSteps, daylightSteps);
    }

    /** The clearness of a day; NaN with only a sliver of it. */
    public double dayClearness() {
        return coverage < SLIVER ? Double.NaN : clearness;
    }
}
