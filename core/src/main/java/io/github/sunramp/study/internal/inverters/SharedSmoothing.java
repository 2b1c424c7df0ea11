package io.github.sunramp.study.internal.inverters;

import io.github.sunramp.plant.PlantLayout;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.internal.Grids;
import io.github.sunramp.smoothing.internal.Filtering;
import java.time.Duration;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;

/**
 * Smooths once for blocks of one shape, before their delays and not after. Thread-safe.
 *
 * <p>A profile changes its delay every few minutes. Smoothing afterwards rounds those changes off; in a smoothed record they
 * would stand as ramps that no block can make, and for 60 ha under clouds of 5 m/s they add a third to the fast ones. So the block's filter is
 * split in two. A first-order lag, which costs next to nothing, comes after each delay. The filter, with that lag undone,
 * comes before. Under a steady delay the two are the filter itself.
 *
 * @param lagSeconds the lag's time constant
 */
record SharedSmoothing(Filtering filter, double lagSeconds) {
    /** A lag of this share of the time that a cloud takes to cross a block smooths about as much as the block does. */
    private static final double LAG_OF_CROSSING = 0.3;

    /** Blocks that take longer to cross gave batteries 4% too small, or more, and so are smoothed apart. */
    private static final double LONGEST_CROSSING_SECONDS = 50;

    /** After so many time constants, a lag has forgotten where it started. */
    private static final double WARM_UP = 12;

    /** The sharing for blocks of one shape; empty unless they are small surfaces, under clouds of one speed. */
    static Optional<SharedSmoothing> of(PlantLayout block, Filtering filter) {
        double speed = filter.slowest().speed();
        boolean oneSpeed = filter.schedule().motions().values().stream().allMatch(motion -> motion.speed() == speed);
        return Optional.of(block)
                .filter(part -> oneSpeed && part.isSurface())
                .map(surface -> 100 * Math.sqrt(surface.areaHectares()) / speed)
                .filter(crossing -> crossing <= LONGEST_CROSSING_SECONDS)
                .map(crossing -> new SharedSmoothing(filter, LAG_OF_CROSSING * crossing));
    }

    /** The samples before a stretch that the lag needs. */
    int warmUp(Duration step) {
        return (int) Math.min(TimeSeries.MAX_SIZE, Math.ceil(WARM_UP * lagSeconds / Grids.seconds(step)));
    }

    /** A smoothed record with the lag undone, to be delayed. */
    TimeSeries sharpened(TimeSeries smoothed) {
        double kept = keptPerStep(smoothed.step());
        double gain = kept / (1 - kept);
        double[] values = smoothed.toArray();
        for (int i = values.length - 1; i > 0; i--) {
            double change = values[i] - values[i - 1];
            values[i] += Double.isNaN(change) ? 0 : gain * change;
        }
        return smoothed.withValues(values);
    }

    /**
     * Lags a delayed copy in place.
     *
     * @param start gives the same copy of the smoothed record at an index, which the lag starts from at first and after a long gap
     */
    void lag(double[] values, Duration step, IntToDoubleFunction start) {
        double kept = keptPerStep(step);
        double taken = 1 - kept;
        double state = 0;
        int maxGap = filter.maxGap();
        int missed = maxGap + 1;
        for (int i = 0; i < values.length; i++) {
            if (Double.isNaN(values[i])) {
                missed++;
            } else {
                state = missed > maxGap ? start.applyAsDouble(i) : kept * state + taken * values[i];
                values[i] = state;
                missed = 0;
            }
        }
    }

    private double keptPerStep(Duration step) {
        return Math.exp(-Grids.seconds(step) / lagSeconds);
    }
}
