package io.github.sunramp.fleet;

import io.github.sunramp.Notice;
import io.github.sunramp.fleet.internal.measured.Combinations;
import io.github.sunramp.fleet.internal.measured.WeightedPlants;
import io.github.sunramp.internal.Checks;
import io.github.sunramp.internal.Notices;
import io.github.sunramp.series.Execution;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.TimeSeriesTable;
import io.github.sunramp.series.internal.Grids;
import io.github.sunramp.series.internal.SameUnit;
import java.time.Duration;
import java.util.List;

/**
 * The measured power of several plants, with their capacities. Immutable and thread-safe.
 *
 * <p>The fleet's power is Σ P / Σ P* (Marcos et al. 2011, Eq. 3), with P* the capacity, or after {@link
 * #withEqualWeights()} the mean of P/P* (Eq. 4). Ramps are lagged differences, x(t + Δt) − x(t) for every t. Each
 * needs only its two ends, and a group of plants has one only where each of them has, since a plant that drops out would
 * look like a ramp.
 */
public final class MeasuredFleet {
    private final WeightedPlants plants;
    private final Notices notices;

    private MeasuredFleet(WeightedPlants plants, Notices notices) {
        this.plants = plants;
        this.notices = notices;
    }

    /**
     * Plants with one capacity each, in the order of the columns and in the unit of their power.
     *
     * @throws IllegalArgumentException unless each column has values and a capacity above 0, or if two state different
     *     units
     */
    public static MeasuredFleet of(TimeSeriesTable power, double... capacities) {
        Checks.sameLength(
                "capacities", capacities.length, "columns", power.names().size());
        SameUnit.require(power);
        double[] copy = capacities.clone();

        for (int i = 0; i < copy.length; i++) {
            String name = "column \"" + power.names().get(i) + "\"";
            Checks.positive("the capacity of " + name, copy[i]);
            Grids.requireValues(name, power.column(i));
        }
        WeightedPlants plants = new WeightedPlants(power, copy, copy);
        return new MeasuredFleet(plants, Notices.deferred(MeasuredFleet.class, plants::notices));
    }

    /**
     * Plants that all have the same capacity. For irradiance sensors, 1,000 W/m² stands for it.
     *
     * @throws IllegalArgumentException unless each column has values and the capacity is above 0
     */
    public static MeasuredFleet ofIdentical(TimeSeriesTable power, double capacity) {
        return of(power, power.names().stream().mapToDouble(name -> capacity).toArray());
    }

    /** These plants, each counting alike, so that a large one does not mask the effect of dispersion (Eq. 4). */
    public MeasuredFleet withEqualWeights() {
        return new MeasuredFleet(plants.withEqualWeights(), notices);
    }

    /** The number of plants. */
    public int size() {
        return plants.size();
    }

    /** The fleet's power as a share of its capacity; missing where any plant's is. */
    public TimeSeries ensemble() {
        return plants.ensemble();
    }

    /**
     * The output variability of Hoff and Perez at an interval, which must be a multiple of the step.
     *
     * @throws IllegalArgumentException if the interval is no multiple of the step, or the fleet has under two ramps at
     *     it
     */
    public OutputVariability outputVariability(Duration interval) {
        return new OutputVariability(plants, notices, interval);
    }

    /**
     * The largest fluctuation of each combination of so many of the plants (Marcos et al., Fig. 7 and Table VIII).
     * Where there are over 200 combinations, a fixed sample of 200 is examined; single plants are all examined.
     *
     * @throws IllegalArgumentException if the number of plants is not from 1 to the size of the fleet, the timescale is
     *     no multiple of the step, or a combination has no ramp
     */
    public LargestFluctuations largestFluctuations(int plants, Duration timescale) {
        int limit = plants == 1 ? size() : Combinations.DEFAULT_LIMIT;
        return largestFluctuations(plants, timescale, limit, 0, Execution.onCallerThread());
    }

    /**
     * The largest fluctuation of each combination of so many of the plants.
     *
     * @param maxCombinations from 1 to 100,000; where there are more, so many distinct ones are drawn at random
     * @param seed decides the draw
     * @throws IllegalArgumentException if the number of plants is not from 1 to the size of the fleet,
     *     {@code maxCombinations} is out of range, the timescale is no multiple of the step, or a combination has no
     *     ramp
     */
    public LargestFluctuations largestFluctuations(
            int plants, Duration timescale, int maxCombinations, long seed, Execution execution) {
        return new LargestFluctuations(
                this.plants, notices, timescale, Combinations.of(size(), plants, maxCombinations, seed), execution);
    }

    /**
     * Reasons to doubt the input, such as suspect samples in a column, which each result repeats; usually none. The
     * first call checks every column.
     */
    public List<Notice> notices() {
        return notices.list();
    }

    /** The sentences of the {@link #notices()}. */
    public List<String> warnings() {
        return Notices.sentences(notices());
    }

    @Override
    public String toString() {
        return "MeasuredFleet[" + size() + " plants]" + Grids.describe(plants.plant(0));
    }

    WeightedPlants plants() {
        return plants;
    }
}
