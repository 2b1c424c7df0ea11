package io.github.sunramp.fleet;

import io.github.sunramp.internal.Checks;
import io.github.sunramp.internal.Warnings;
import io.github.sunramp.series.Execution;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.TimeSeriesTable;
import io.github.sunramp.series.internal.Chunks;
import io.github.sunramp.series.internal.Grids;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The measured power of several plants, with their capacities. Immutable and thread-safe.
 *
 * <p>The fleet's power is Σ P / Σ P* (Marcos et al. 2011, Eq. 3), with P* the capacity, or after {@link
 * #withEqualWeights()} the mean of P/P* (Eq. 4). Ramps are lagged differences, x(t + Δt) − x(t) for every t. None is
 * taken across a gap, and a group of plants has one only where each of them has, since a plant that drops out would
 * look like a ramp.
 */
public final class MeasuredFleet {
    /** How many combinations of plants are examined unless the caller says otherwise. */
    static final int DEFAULT_COMBINATIONS = 200;

    private final TimeSeriesTable power;
    private final double[] capacities;
    private final double[] weights;
    private final List<String> warnings;

    private MeasuredFleet(TimeSeriesTable power, double[] capacities, double[] weights, List<String> warnings) {
        this.power = power;
        this.capacities = capacities;
        this.weights = weights;
        this.warnings = warnings;
    }

    /** Plants with one capacity each, in the order of the columns and in the unit of their power. */
    public static MeasuredFleet of(TimeSeriesTable power, double... capacities) {
        Checks.sameLength(
                "capacities", capacities.length, "columns", power.names().size());
        double[] copy = capacities.clone();
        List<String> doubts = new ArrayList<>();
        for (int i = 0; i < copy.length; i++) {
            String name = "column \"" + power.names().get(i) + "\"";
            Checks.positive("the capacity of " + name, copy[i]);
            Grids.requireValues(name, power.column(i));
            if (doubts.isEmpty()) {
                doubts.addAll(Validity.units(name, power.column(i).max(), copy[i]));
            }
        }
        return new MeasuredFleet(power, copy, copy, Warnings.logged(MeasuredFleet.class, doubts));
    }

    /** Plants that all have the same capacity. For irradiance sensors, 1,000 W/m² stands for it. */
    public static MeasuredFleet ofIdentical(TimeSeriesTable power, double capacity) {
        return of(power, filled(power.names().size(), capacity));
    }

    /** The same plants, each counting alike, so that a large one does not mask the effect of dispersion (Eq. 4). */
    public MeasuredFleet withEqualWeights() {
        return new MeasuredFleet(power, capacities, filled(size(), 1), warnings);
    }

    /** The number of plants. */
    public int size() {
        return capacities.length;
    }

    /** The fleet's power as a share of its capacity; missing where any plant's is. */
    public TimeSeries ensemble() {
        double total = Arrays.stream(weights).sum();
        TimeSeries grid = plant(0);
        return Chunks.build(grid, Execution.onCallerThread(), (from, to) -> {
            double[] sum = new double[to - from];
            double[] values = new double[sum.length];
            for (int plant = 0; plant < size(); plant++) {
                plant(plant).copyTo(from, values, 0, values.length);
                double factor = weights[plant] / total / capacities[plant];
                for (int i = 0; i < sum.length; i++) {
                    sum[i] += factor * values[i];
                }
            }
            return grid.slice(from, to).withValues(sum);
        });
    }

    /** The output variability of Hoff and Perez at an interval, which must be a multiple of the step. */
    public OutputVariability outputVariability(Duration interval) {
        return new OutputVariability(this, interval);
    }

    /**
     * The largest fluctuation of each combination of so many of the plants (Marcos et al., Fig. 7 and Table VIII).
     * Where there are over 200 combinations, a fixed sample of 200 is examined; single plants are all examined.
     */
    public LargestFluctuations largestFluctuations(int plants, Duration timescale) {
        int limit = plants == 1 ? size() : DEFAULT_COMBINATIONS;
        return largestFluctuations(plants, timescale, limit, 0, Execution.onCallerThread());
    }

    /**
     * The largest fluctuation of each combination of so many of the plants.
     *
     * @param maxCombinations from 1 to 100,000; where there are more, so many distinct ones are drawn at random
     * @param seed decides the draw
     */
    public LargestFluctuations largestFluctuations(
            int plants, Duration timescale, int maxCombinations, long seed, Execution execution) {
        return new LargestFluctuations(
                this, timescale, Combinations.of(size(), plants, maxCombinations, seed), execution);
    }

    /** Reasons to doubt the input, which each result repeats; usually none. */
    public List<String> warnings() {
        return warnings;
    }

    @Override
    public String toString() {
        return "MeasuredFleet[" + size() + " plants]" + Grids.describe(plant(0));
    }

    TimeSeries plant(int index) {
        return power.column(index);
    }

    String name(int index) {
        return power.names().get(index);
    }

    double capacity(int index) {
        return capacities[index];
    }

    double weight(int index) {
        return weights[index];
    }

    private static double[] filled(int size, double value) {
        double[] values = new double[size];
        Arrays.fill(values, value);
        return values;
    }
}
