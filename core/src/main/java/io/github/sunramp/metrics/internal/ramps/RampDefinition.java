package io.github.sunramp.metrics.internal.ramps;

import io.github.sunramp.Notice;
import io.github.sunramp.internal.Checks;
import io.github.sunramp.internal.wavelet.MovingMeans;
import io.github.sunramp.metrics.RampKind;
import io.github.sunramp.metrics.internal.quality.DaylightLoss;
import io.github.sunramp.metrics.internal.quality.SampleNeed;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.internal.Grids;
import java.time.Duration;
import java.util.List;
import java.util.Objects;

/**
 * One kind of ramp at one timescale, with its rule for gaps.
 *
 * @param steps the timescale in steps
 * @param coverage the share of its samples that a mean needs
 */
public record RampDefinition(RampKind kind, Duration step, int steps, double coverage) {
    /** The share of its samples that a mean needs unless the caller gives another. */
    public static final double DEFAULT_COVERAGE = 0.75;

    public RampDefinition {
        Objects.requireNonNull(kind, "kind");
        Checks.within("the coverage of a block", coverage, 0, 1);
    }

    /** Refuses a timescale that is no multiple of the step. */
    public static RampDefinition of(RampKind kind, Duration step, Duration timescale, double coverage) {
        return new RampDefinition(kind, step, Grids.steps("timescale", timescale, step), coverage);
    }

    /** A definition with the default coverage. */
    public static RampDefinition of(RampKind kind, Duration step, Duration timescale) {
        return of(kind, step, timescale, DEFAULT_COVERAGE);
    }

    public Duration timescale() {
        return step.multipliedBy(steps);
    }

    public boolean hasBlocks() {
        return kind == RampKind.BLOCK;
    }

    /** The number of samples that one ramp spans. */
    public int window() {
        return window(kind, steps);
    }

    static int window(RampKind kind, int steps) {
        return kind == RampKind.BLOCK ? 2 * steps : steps + 1;
    }

    /** The number of ramps in so many samples without gaps. */
    public long countIn(long samples) {
        return Math.max(0, hasBlocks() ? samples / steps - 1 : samples - steps);
    }

    public SampleNeed need() {
        int spare = spare(hasBlocks() ? steps : window());
        return new SampleNeed("ramps", timescale(), window(), gaps -> switch (kind) {
            case BLOCK -> gaps.missing(0, steps) <= spare && gaps.missing(steps, 2 * steps) <= spare;
            case LAGGED -> hasEnds(gaps);
            case MOVING_AVERAGE -> hasEnds(gaps) && gaps.missing(0, window()) <= spare;
        });
    }

    /** A warning if gaps cost a series much of its daylight's ramps. Takes a pass over one that has gaps. */
    public List<Notice> gapNotices(TimeSeries series) {
        return DaylightLoss.of(series, List.of(need()));
    }

    /** Why so many samples have no ramp. */
    public Notice none(long samples) {
        return tooFew(0, 1, samples);
    }

    /** Why so many samples have fewer ramps than a result needs. */
    public Notice tooFew(long count, int needed, long samples) {
        if (countIn(samples) < needed) {
            return Notice.of(
                    "too-short-for-ramps",
                    "the record of {samples} samples every {step} is too short for {ramps} at timescale {timescale}",
                    "use a shorter timescale or a longer record",
                    samples,
                    step,
                    needed == 1 ? "a ramp" : needed + " ramps",
                    timescale());
        }
        return Notice.of(
                "gaps-leave-too-few-ramps",
                "gaps leave {count} of the {possible} ramps at timescale {timescale}, and it takes {needed}",
                "fill short gaps with `fillGaps`, or use another timescale",
                count,
                countIn(samples),
                timescale(),
                needed);
    }

    /** A warning if the ramps of so many samples are too few for all their statistics. */
    public List<Notice> noticesOfCount(long count, long samples) {
        if (count != 1) {
            return count == 0 ? List.of(none(samples)) : List.of();
        }
        return List.of(Notice.of(
                "one-ramp",
                "there is only one ramp at timescale {timescale}, too few for a standard deviation",
                "use a shorter timescale or a longer record",
                timescale()));
    }

    /** How many of a mean's samples may be missing. */
    int spare(int width) {
        return width - MovingMeans.needed(width, coverage);
    }

    private boolean hasEnds(SampleNeed.Gaps gaps) {
        return gaps.missing(0, 1) + gaps.missing(steps, steps + 1) == 0;
    }
}
