package io.github.sunramp.study;

import io.github.sunramp.internal.Checks;
import io.github.sunramp.internal.Warnings;
import io.github.sunramp.plant.CloudMotion;
import io.github.sunramp.plant.CloudSchedule;
import io.github.sunramp.plant.PlantLayout;
import io.github.sunramp.series.Execution;
import io.github.sunramp.series.Stamp;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.TimeSeriesTable;
import io.github.sunramp.series.internal.Grids;
import io.github.sunramp.series.internal.Tasks;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The motion of cloud shadows over a network of sensors or a plant's combiners, or the reason why the record does not
 * show it. Immutable.
 *
 * <p>The delay of each pair of sensors comes from the peak of the cross-correlation of their changes, refined below one
 * step. One vector is fitted robustly to the delays, and turned toward the direction in which pairs stay most alike,
 * since pairs across the wind mislead. This is done for timescales from two steps to 15 minutes, and the results that
 * agree are averaged. It finds speeds from 1 to 60 m/s. Of straight cloud bands, only the motion square to them can be
 * seen.
 *
 * <p>Columns may be in any unit, each with its own gain, but their clocks must agree. Gaps of up to 5 steps are bridged
 * and longer ones skipped. A sensor is left out if it is flat, or has under half the samples of the fullest one. At most
 * 250 sensors and 2,000 pairs are used, chosen the same way each time.
 */
public final class CloudMotionEstimate {
    private final Instant start;
    private final int sampleCount;
    private final @Nullable CloudMotion motion;
    private final @Nullable String reason;
    private final double quality;
    private final int pairCount;
    private final List<String> warnings;

    private CloudMotionEstimate(
            TimeSeries grid,
            @Nullable CloudMotion motion,
            @Nullable String reason,
            double quality,
            int pairCount,
            List<String> warnings) {
        this.start = grid.stamp() == Stamp.INTERVAL_END ? grid.start().minus(grid.step()) : grid.start();
        this.sampleCount = grid.size();
        this.motion = motion;
        this.reason = reason;
        this.quality = quality;
        this.pairCount = pairCount;
        this.warnings = List.copyOf(warnings);
    }

    /**
     * One estimate from the whole record.
     *
     * @param network at least three columns
     * @param layout their positions: matched by id if it has ids, when it may hold more points; otherwise in order
     */
    public static CloudMotionEstimate of(TimeSeriesTable network, PlantLayout layout) {
        return of(network, layout, Execution.onCallerThread());
    }

    /** One estimate from the whole record; with an executor, several timescales are worked on at once. */
    public static CloudMotionEstimate of(TimeSeriesTable network, PlantLayout layout, Execution execution) {
        CloudMotionEstimate estimate = new MotionSearch(network, positions(network, layout)).estimate(execution);
        Warnings.logged(CloudMotionEstimate.class, estimate.warnings);
        return estimate;
    }

    /**
     * An estimate for each window, counted from the first sample. A remainder of under half a window joins the last one.
     *
     * @param window a multiple of the step, and several times as long as clouds take to cross the network
     */
    public static List<CloudMotionEstimate> byWindow(TimeSeriesTable network, PlantLayout layout, Duration window) {
        return byWindow(network, layout, window, Execution.onCallerThread());
    }

    /** An estimate for each window; with an executor, several at once. */
    public static List<CloudMotionEstimate> byWindow(
            TimeSeriesTable network, PlantLayout layout, Duration window, Execution execution) {
        PlantLayout positions = positions(network, layout);
        TimeSeries grid = network.column(0);
        int width = Grids.steps("the window", window, grid.step());
        if (width < MotionSearch.MIN_SAMPLES) {
            throw Checks.refusal(
                    "the window %s holds only %d samples; use %s or more",
                    window, width, grid.step().multipliedBy(MotionSearch.MIN_SAMPLES));
        }
        int count = Math.max(1, (grid.size() + width / 2) / width);
        List<CloudMotionEstimate> estimates = new ArrayList<>();
        Tasks.run(
                execution,
                count,
                index -> {
                    int end = index == count - 1 ? grid.size() : (index + 1) * width;
                    TimeSeriesTable part = network.map(column -> column.slice(index * width, end));
                    return new MotionSearch(part, positions).estimate(Execution.onCallerThread());
                },
                estimates::add);
        Warnings.logged(
                CloudMotionEstimate.class,
                estimates.stream()
                        .flatMap(estimate -> estimate.warnings.stream())
                        .distinct()
                        .toList());
        return List.copyOf(estimates);
    }

    /**
     * The estimates as a schedule for the smoothing models. Over a window without a motion, the one before it holds.
     *
     * @throws IllegalArgumentException if none has a motion
     */
    public static CloudSchedule toSchedule(List<CloudMotionEstimate> estimates) {
        Map<Instant, CloudMotion> motions = new HashMap<>();
        estimates.forEach(estimate -> estimate.motion().ifPresent(motion -> motions.put(estimate.start, motion)));
        if (motions.isEmpty() && !estimates.isEmpty()) {
            throw Checks.refusal(
                    "none of the %d windows shows cloud motion (in the first, %s); use a record with broken clouds, or give a speed",
                    estimates.size(), estimates.get(0).reason().orElseThrow());
        }
        return CloudSchedule.of(motions);
    }

    /** When the record or window begins. */
    public Instant start() {
        return start;
    }

    /** The speed and direction; empty if there is no estimate, as under a clear or overcast sky. */
    public Optional<CloudMotion> motion() {
        return Optional.ofNullable(motion);
    }

    /** Why there is no estimate; empty if there is one. */
    public Optional<String> reason() {
        return Optional.ofNullable(reason);
    }

    /**
     * How well one motion explains the delays, from 0.5 to 1; NaN if there is no estimate, as there is none under 0.5.
     * It is 1 − median |delay − fitted delay| / median |delay| over the pairs that agree with the motion, times the weighted shares of the pairs and of the
     * timescales that do. It is no error bound: a few sensors can agree well on a wrong direction.
     */
    public double quality() {
        return quality;
    }

    /** The number of pairs of sensors that agree with the motion at the most telling timescale; 0 if there is none. */
    public int pairCount() {
        return pairCount;
    }

    /** The number of samples in the record or window, missing ones included. */
    public int sampleCount() {
        return sampleCount;
    }

    /** Sensors that were left out, and reasons to doubt the estimate. */
    public List<String> warnings() {
        return warnings;
    }

    @Override
    public String toString() {
        return motion == null
                ? "CloudMotionEstimate[from " + start + ", none: " + reason + "]"
                : Checks.text(
                        "CloudMotionEstimate[from %s, %.2f m/s toward %.1f, quality %.2f, %d pairs]",
                        start, motion.speed(), motion.toward().orElseThrow(), quality, pairCount);
    }

    static CloudMotionEstimate found(
            TimeSeries grid, CloudMotion motion, double quality, int pairCount, List<String> warnings) {
        return new CloudMotionEstimate(grid, motion, null, quality, pairCount, warnings);
    }

    static CloudMotionEstimate none(TimeSeries grid, String reason, List<String> warnings) {
        return new CloudMotionEstimate(grid, null, reason, Double.NaN, 0, warnings);
    }

    private static PlantLayout positions(TimeSeriesTable network, PlantLayout layout) {
        int columns = network.names().size();
        if (layout.isSurface()) {
            throw Checks.refusal("the layout is a surface; cloud motion needs a point for each sensor");
        }
        if (columns < 3) {
            throw Checks.refusal("cloud motion needs at least 3 sensors, but the table has %d; add columns", columns);
        }
        if (!layout.ids().isEmpty()) {
            return layout.select(network.names());
        }
        Checks.sameLength("columns", columns, "points without ids", layout.size());
        return layout;
    }
}
