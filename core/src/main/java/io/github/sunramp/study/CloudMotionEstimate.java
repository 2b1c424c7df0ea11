package io.github.sunramp.study;

import io.github.sunramp.Notice;
import io.github.sunramp.internal.Checks;
import io.github.sunramp.internal.Notices;
import io.github.sunramp.internal.Refusals;
import io.github.sunramp.metrics.internal.quality.ColumnNotices;
import io.github.sunramp.plant.CloudMotion;
import io.github.sunramp.plant.CloudSchedule;
import io.github.sunramp.plant.PlantLayout;
import io.github.sunramp.series.Execution;
import io.github.sunramp.series.Stamp;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.TimeSeriesTable;
import io.github.sunramp.series.internal.Grids;
import io.github.sunramp.series.internal.Tasks;
import io.github.sunramp.solar.RecordCheck;
import io.github.sunramp.study.internal.motion.MeanMotion;
import io.github.sunramp.study.internal.motion.MotionSearch;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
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
 * agree are averaged. Clouds that change as they move seem faster than they are, which is allowed for. It finds speeds
 * from 1 to 75 m/s. Of straight cloud bands, only the motion square to them can be seen.
 *
 * <p>{@link #lowSpeed()}, {@link #highSpeed()} and {@link #directionMarginDegrees()} say how sure the estimate is.
 *
 * <p>Columns may be in any unit, each with its own gain, but their clocks must agree. Gaps of up to 5 steps are bridged
 * and longer ones skipped. Samples that {@link RecordCheck} suspects count as missing. A sensor is left out if it has
 * under half the samples of the fullest one, or is flat: its fluctuation over a minute is under 0.5% of its level. At
 * most 250 sensors and 2,000 pairs are used, chosen the same way each time.
 */
public final class CloudMotionEstimate {
    private final Instant start;
    private final int sampleCount;
    private final @Nullable MeanMotion found;
    private final @Nullable Notice obstacle;
    private final List<Notice> notices;

    private CloudMotionEstimate(
            TimeSeriesTable screened, PlantLayout positions, List<Notice> faults, Execution execution) {
        TimeSeries grid = screened.column(0);
        MotionSearch.Finding finding = new MotionSearch(screened, positions).find(execution);
        this.start = grid.stamp() == Stamp.INTERVAL_END ? grid.start().minus(grid.step()) : grid.start();
        this.sampleCount = grid.size();
        this.found = finding.motion();
        this.obstacle = finding.obstacle();
        this.notices = Notices.join(finding.notices(), faults);
    }

    /**
     * One estimate from the whole record.
     *
     * @param network at least three columns
     * @param layout their positions: matched by id if it has ids, when it may hold more points; otherwise in order
     * @throws IllegalArgumentException if there are under three columns, or the layout is a surface or has no point for
     *     one of them
     */
    public static CloudMotionEstimate of(TimeSeriesTable network, PlantLayout layout) {
        return of(network, layout, Execution.onCallerThread());
    }

    /**
     * One estimate from the whole record; with an executor, several timescales are worked on at once.
     *
     * @throws IllegalArgumentException if there are under three columns, or the layout is a surface or has no point for
     *     one of them
     */
    public static CloudMotionEstimate of(TimeSeriesTable network, PlantLayout layout, Execution execution) {
        PlantLayout positions = positions(network, layout);
        CloudMotionEstimate estimate = new CloudMotionEstimate(
                screened(network), positions, ColumnNotices.of(network, RecordCheck::of), execution);
        Notices.of(CloudMotionEstimate.class, estimate.notices);
        return estimate;
    }

    /**
     * An estimate for each window, counted from the first sample. A remainder of under half a window joins the last
     * one.
     *
     * @param window a multiple of the step, and several times as long as clouds take to cross the network
     * @throws IllegalArgumentException if the window is no multiple of the step or holds under 30 samples, there are
     *     under three columns, or the layout is a surface or has no point for one of them
     */
    public static List<CloudMotionEstimate> byWindow(TimeSeriesTable network, PlantLayout layout, Duration window) {
        return byWindow(network, layout, window, Execution.onCallerThread());
    }

    /**
     * An estimate for each window; with an executor, several at once. Each carries the faults of the whole record.
     *
     * @throws IllegalArgumentException if the window is no multiple of the step or holds under 30 samples, there are
     *     under three columns, or the layout is a surface or has no point for one of them
     */
    public static List<CloudMotionEstimate> byWindow(
            TimeSeriesTable network, PlantLayout layout, Duration window, Execution execution) {
        PlantLayout positions = positions(network, layout);
        TimeSeries grid = network.column(0);
        int width = Grids.steps("the window", window, grid.step());
        if (width < MotionSearch.MIN_SAMPLES) {
            throw Refusals.of(
                    "window-too-short-for-motion",
                    "the window of {window} holds only {samples} samples",
                    "use {least} or more",
                    window,
                    width,
                    grid.step().multipliedBy(MotionSearch.MIN_SAMPLES));
        }
        int count = Math.max(1, (grid.size() + width / 2) / width);
        TimeSeriesTable screened = screened(network);
        List<Notice> faults = ColumnNotices.of(network, RecordCheck::of);
        List<CloudMotionEstimate> estimates = new ArrayList<>();
        Tasks.run(
                execution,
                count,
                index -> {
                    int end = index == count - 1 ? grid.size() : (index + 1) * width;
                    TimeSeriesTable part = screened.map(column -> column.slice(index * width, end));
                    return new CloudMotionEstimate(part, positions, faults, Execution.onCallerThread());
                },
                estimates::add);
        Notices.of(
                CloudMotionEstimate.class,
                estimates.stream()
                        .flatMap(estimate -> estimate.notices.stream())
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
            throw Refusals.of(
                    "no-window-shows-motion",
                    "none of the {windows} windows shows cloud motion (in the first, {obstacle})",
                    "use a record with broken clouds, or give a speed",
                    estimates.size(),
                    estimates.get(0).obstacle().orElseThrow());
        }
        return CloudSchedule.of(motions);
    }

    /** When the record or window begins. */
    public Instant start() {
        return start;
    }

    /** The speed and direction; empty if there is no estimate, as under a clear or overcast sky. */
    public Optional<CloudMotion> motion() {
        return Optional.ofNullable(found).map(MeanMotion::motion);
    }

    /**
     * The low end of the speed's range, in m/s; NaN if there is no estimate. The range is meant to hold the true speed at
     * least nine times in ten. It does not cover a wind that changes within the record, or clocks that disagree.
     */
    public double lowSpeed() {
        return found == null ? Double.NaN : found.lowSpeed();
    }

    /** The high end of the range that {@link #lowSpeed()} begins, in m/s; NaN if there is no estimate. */
    public double highSpeed() {
        return found == null ? Double.NaN : found.highSpeed();
    }

    /**
     * How far the true direction may lie to either side, in degrees up to 180; NaN if there is no estimate. It is meant
     * to hold at least nine times in ten, but not for straight bands that lie aslant the wind.
     */
    public double directionMarginDegrees() {
        return found == null ? Double.NaN : found.directionMargin();
    }

    /** Why there is no estimate, in words; empty if there is one. */
    public Optional<String> reason() {
        return obstacle().map(Notice::message);
    }

    /** Why there is no estimate, with a code that a program can act on; empty if there is one. */
    public Optional<Notice> obstacle() {
        return Optional.ofNullable(obstacle);
    }

    /**
     * How well one motion explains the delays, from 0.5 to 1; NaN if there is no estimate, as there is none under 0.5.
     * It is 1 − median |delay − fitted delay| / median |delay| over the pairs that agree with the motion, times the
     * weighted shares of the pairs and of the timescales that do. It is no error bound: a few sensors can agree well on
     * a wrong direction.
     */
    public double quality() {
        return found == null ? Double.NaN : found.quality();
    }

    /** The number of pairs of sensors that agree with the motion at the most telling timescale; 0 if there is none. */
    public int pairCount() {
        return found == null ? 0 : found.pairs();
    }

    /** The number of samples in the record or window, missing ones included. */
    public int sampleCount() {
        return sampleCount;
    }

    /** Sensors that were left out, reasons to doubt the estimate, and one notice for each kind of fault in the columns. */
    public List<Notice> notices() {
        return notices;
    }

    /** The sentences of the {@link #notices()}. */
    public List<String> warnings() {
        return Notices.sentences(notices);
    }

    @Override
    public String toString() {
        return motion().map(motion -> String.format(
                        Locale.ROOT,
                        "CloudMotionEstimate[from %s, %.2f m/s (%.2f to %.2f) toward %.1f ± %.1f, quality %.2f, %d pairs]",
                        start,
                        motion.speed(),
                        lowSpeed(),
                        highSpeed(),
                        motion.toward().orElseThrow(),
                        directionMarginDegrees(),
                        quality(),
                        pairCount()))
                .orElseGet(() -> "CloudMotionEstimate[from " + start + ", none: " + reason().orElseThrow() + "]");
    }

    /** Takes out suspect samples. A logger's marker in all columns at once would look like a cloud of infinite speed. */
    private static TimeSeriesTable screened(TimeSeriesTable network) {
        return network.map(column -> RecordCheck.of(column).screened());
    }

    private static PlantLayout positions(TimeSeriesTable network, PlantLayout layout) {
        int columns = network.names().size();
        if (layout.isSurface()) {
            throw Refusals.of(
                    "motion-needs-points", "the layout is a surface", "cloud motion needs a point for each sensor");
        }
        if (columns < 3) {
            throw Refusals.of(
                    "too-few-sensors",
                    "cloud motion needs at least 3 sensors, but the table has {columns}",
                    "add columns, or take the wind at cloud height from a weather service",
                    columns);
        }
        if (!layout.ids().isEmpty()) {
            return layout.select(network.names());
        }
        Checks.sameLength("columns", columns, "points without ids", layout.size());
        return layout;
    }
}
