package io.github.sunramp.metrics;

import io.github.sunramp.Notice;
import io.github.sunramp.internal.Checks;
import io.github.sunramp.internal.Interrupts;
import io.github.sunramp.internal.Notices;
import io.github.sunramp.internal.Refusals;
import io.github.sunramp.internal.statistics.PathLength;
import io.github.sunramp.metrics.internal.quality.DaylightLoss;
import io.github.sunramp.metrics.internal.ramps.Ramps;
import io.github.sunramp.metrics.internal.variability.PathTally;
import io.github.sunramp.metrics.internal.variability.StepSizes;
import io.github.sunramp.metrics.internal.variability.WindowMetrics;
import io.github.sunramp.series.Execution;
import io.github.sunramp.series.Stamp;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.TimeSeriesTable;
import io.github.sunramp.series.internal.Chunks;
import io.github.sunramp.series.internal.Grids;
import io.github.sunramp.series.internal.SameUnit;
import io.github.sunramp.series.internal.Tasks;
import io.github.sunramp.solar.ClearSky;
import io.github.sunramp.solar.RecordCheck;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/**
 * The Variability Index of Stein, Hansen and Reno (2012): the length of the measured irradiance curve over that of the
 * clear-sky curve. It is near 1 under a clear or evenly overcast sky and grows with passing clouds. Immutable and
 * thread-safe.
 *
 * <pre>VI = Σ √(ΔGHI² + Δt²) / Σ √(Δclear² + Δt²)     (Eq. 1; W/m², and Δt in minutes)</pre>
 *
 * <p>The index depends strongly on the step; this class uses the series' own. Night is where the clear sky is 0. A
 * daylight step with a missing end counts in neither sum, and a missing night step adds Δt to both, so many gaps
 * give the night more weight and lower the index; {@link #ofDaylight(TimeSeries, TimeSeries)} is free of that. Only the
 * samples given count: for calendar days, each with its whole night and at a step of one minute, use {@link
 * VariabilityAnalysis}.
 */
public final class VariabilityIndex {
    private static final int BLOCK = 2048;

    private final TimeSeries ghi;
    private final TimeSeries clear;
    private final boolean daylightOnly;
    private final double value;
    private final long count;
    private final Notices notices;

    private VariabilityIndex(TimeSeries ghi, TimeSeries clear, boolean daylightOnly, Execution execution) {
        Grids.requireSame(ghi, clear);
        SameUnit.require(ghi, clear);
        this.ghi = ghi;
        this.clear = clear;
        this.daylightOnly = daylightOnly;
        if (!daylightOnly && ghi.size() > 1 && ghi.missingCount() == 0 && clear.missingCount() == 0) {
            this.value = ratioWithoutGaps(ghi, clear, execution);
            this.count = ghi.size() - 1L;

        } else {
            PathTally tally = tally(ghi, clear, daylightOnly, execution);
            if (Double.isNaN(tally.index())) {
                throw Refusals.of(
                        "no-daylight-step",
                        "no two neighbouring daylight samples of {series} are present",
                        "choose a period with measured daylight, or fill short gaps with `fillGaps`",
                        Grids.describe(ghi));
            }
            this.value = tally.index();
            this.count = tally.measuredSteps();
        }
        this.notices = Notices.deferred(
                VariabilityIndex.class,
                () -> Notices.join(
                        RecordCheck.of(ghi).asIrradiance().notices(),
                        DaylightLoss.of(ghi, List.of()),
                        tally(ghi, clear, daylightOnly, Execution.onCallerThread())
                                .notices(clear)));
    }

    /**
     * The index over all samples, night included.
     *
     * @param ghi measured irradiance in W/m²
     * @param clear clear-sky irradiance on the same grid, as from {@link ClearSky#ghi(TimeSeries)}
     * @throws IllegalArgumentException if the grids differ, or the period has daylight but no step of it is measured
     */
    public static VariabilityIndex of(TimeSeries ghi, TimeSeries clear) {
        return of(ghi, clear, Execution.onCallerThread());
    }

    /**
     * The index over all samples of GHI and its clear sky, in W/m², with an executor or a progress listener.
     *
     * @throws IllegalArgumentException if the grids differ, or the period has daylight but no step of it is measured
     */
    public static VariabilityIndex of(TimeSeries ghi, TimeSeries clear, Execution execution) {
        return new VariabilityIndex(ghi, clear, false, execution);
    }

    /**
     * The index of GHI against its clear sky, in W/m², without the night, which otherwise pulls it toward 1.
     *
     * @throws IllegalArgumentException if the grids differ, or no step of daylight is measured
     */
    public static VariabilityIndex ofDaylight(TimeSeries ghi, TimeSeries clear) {
        return ofDaylight(ghi, clear, Execution.onCallerThread());
    }

    /**
     * The index without the night, with an executor or a progress listener.
     *
     * @throws IllegalArgumentException if the grids differ, or no step of daylight is measured
     */
    public static VariabilityIndex ofDaylight(TimeSeries ghi, TimeSeries clear, Execution execution) {
        return new VariabilityIndex(ghi, clear, true, execution);
    }

    /**
     * Moves an index to another averaging interval by the paper's Eq. 2, VI · √(from / to). The paper fits this rule to
     * annual means at 1 to 10 minutes. It does not hold for a calm day, whose index is near 1 at any step.
     *
     * @throws IllegalArgumentException unless the index and both intervals are above 0
     */
    public static double convert(double index, Duration from, Duration to) {
        return Checks.positive("the Variability Index", index)
                * Math.sqrt(Checks.positive("the interval to convert from, in seconds,", Grids.seconds(from))
                        / Checks.positive("the interval to convert to, in seconds,", Grids.seconds(to)));
    }

    /**
     * The aggregate ramp Σ|Δx| of any series, in its unit (Lenox and Nelson take it by hour, van Haaren by day). Steps
     * with a missing end are left out, so gaps lower it.
     *
     * @throws IllegalArgumentException if no two neighbours are present
     */
    public static double aggregateRamp(TimeSeries series) {
        DoubleSummaryStatistics sizes = new DoubleSummaryStatistics();
        Ramps.of(series, series.step(), RampKind.LAGGED)
                .forEachBlock((from, ramps, starts, length) -> Arrays.stream(ramps, 0, length)
                        .filter(ramp -> !Double.isNaN(ramp))
                        .map(Math::abs)
                        .forEach(sizes));
        requireSteps(sizes.getCount(), series);
        return sizes.getSum();
    }

    /**
     * The variability score of any series, in its unit: the maximum, over the sizes R of its one-step changes, of R
     * times the share of changes at least as large. Steps with a missing end are left out.
     *
     * @throws IllegalArgumentException if no two neighbours are present
     */
    public static double variabilityScore(TimeSeries series) {
        StepSizes sizes = StepSizes.of(series);
        requireSteps(sizes.count(), series);
        return sizes.score();
    }

    /** The Variability Index, which has no unit: near 1 under a clear sky, and more with passing clouds. */
    public double value() {
        return value;
    }

    /** The step that the index belongs to. */
    public Duration step() {
        return ghi.step();
    }

    /** The number of measured steps that the index rests on. */
    public long count() {
        return count;
    }

    /**
     * The share of daylight samples that are present, from 0 to 1; NaN if there is no daylight. Takes a pass over the
     * series.
     */
    public double coverage() {
        return tally(ghi, clear, daylightOnly, Execution.onCallerThread()).coverage();
    }

    /**
     * Measured insolation over clear-sky insolation, both over the samples that are present; NaN if there is no
     * daylight. Takes a pass over the series.
     */
    public double clearness() {
        return tally(ghi, clear, daylightOnly, Execution.onCallerThread()).clearness();
    }

    /**
     * The metrics of successive windows, such as hours, each on its own samples. Windows are counted from the first
     * sample and stamped at their start, or at their end if the samples are; one cut off by the end is dropped.
     *
     * @param width a multiple of the step, at least two steps
     * @return the columns {@code variability_index}, {@code clearness}, {@code variability_score}, {@code
     *     aggregate_ramp} and {@code coverage}; missing where a window has too few samples or no daylight to define
     *     them
     * @throws IllegalArgumentException if the width is under two steps, no multiple of the step, or longer than the
     *     series
     */
    public TimeSeriesTable byWindow(Duration width) {
        int steps = Grids.steps("the window", width, step());
        if (steps == 1) {
            throw Refusals.of(
                    "window-of-one-sample",
                    "a window of {width} holds one sample",
                    "use {least} or more",
                    width,
                    width.multipliedBy(2));
        }
        TimeSeries grid =
                (clear.stamp() == Stamp.INSTANT ? clear.withStamp(Stamp.INTERVAL_START) : clear).blockMeans(width);
        List<WindowMetrics> windows = new ArrayList<>();
        for (int from = 0; from + steps <= ghi.size(); from += steps) {
            Interrupts.check();
            double[] values = ghi.slice(from, from + steps).toArray();
            windows.add(WindowMetrics.of(values, clear.slice(from, from + steps).toArray(), step(), daylightOnly, 1));
        }
        Function<ToDoubleFunction<WindowMetrics>, TimeSeries> column =
                metric -> grid.withValues(windows.stream().mapToDouble(metric).toArray());
        return TimeSeriesTable.of("variability_index", column.apply(WindowMetrics::index))
                .withColumn("clearness", column.apply(WindowMetrics::clearness))
                .withColumn("variability_score", column.apply(WindowMetrics::score))
                .withColumn("aggregate_ramp", column.apply(WindowMetrics::aggregateRamp))
                .withColumn("coverage", column.apply(WindowMetrics::coverage));
    }

    /**
     * Reasons to doubt the index: suspect samples, the wrong quantity, gaps in daylight, or a record that leaves out
     * its night. The first call checks the series.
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
        return Checks.text(
                "VariabilityIndex[%.4g from %d steps of %s%s]",
                value, count, step(), daylightOnly ? " in daylight" : "");
    }

    private static void requireSteps(long count, TimeSeries series) {
        if (count == 0) {
            throw Refusals.of(
                    "no-neighbouring-samples",
                    "no two neighbouring samples of {series} are present",
                    "give a longer record, or fill short gaps with `fillGaps`",
                    Grids.describe(series));
        }
    }

    private static double ratioWithoutGaps(TimeSeries ghi, TimeSeries clear, Execution execution) {
        double minutes = PathTally.minutes(ghi.step());
        double[] totals = new double[2];
        Tasks.run(
                execution,
                Chunks.count(ghi),
                chunk -> {
                    int from = chunk * Chunks.SIZE;
                    int last = Math.min(ghi.size() - 1, from + Chunks.SIZE);
                    return new double[] {
                        PathLength.of(ghi::copyTo, from, last, minutes),
                        PathLength.of(clear::copyTo, from, last, minutes)
                    };
                },
                lengths -> Arrays.setAll(totals, i -> totals[i] + lengths[i]));
        return totals[0] / totals[1];
    }

    private static PathTally tally(TimeSeries ghi, TimeSeries clear, boolean daylightOnly, Execution execution) {
        PathTally total = new PathTally(ghi.step(), daylightOnly);
        Tasks.run(execution, Chunks.count(ghi), chunk -> tallyChunk(ghi, clear, daylightOnly, chunk), total::add);
        return total;
    }

    private static PathTally tallyChunk(TimeSeries ghi, TimeSeries clear, boolean daylightOnly, int chunk) {
        PathTally tally = new PathTally(ghi.step(), daylightOnly);
        double[] values = new double[BLOCK + 1];
        double[] reference = new double[BLOCK + 1];
        int end = Math.min(ghi.size(), (chunk + 1) * Chunks.SIZE);
        for (int from = chunk * Chunks.SIZE; from < end; from += BLOCK) {
            int read = Math.min(BLOCK + 1, ghi.size() - from);
            ghi.copyTo(from, values, 0, read);
            clear.copyTo(from, reference, 0, read);
            tally.add(values, reference, Math.min(BLOCK, read), read - 1);
        }
        return tally;
    }
}
