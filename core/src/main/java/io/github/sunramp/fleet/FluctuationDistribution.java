package io.github.sunramp.fleet;

import io.github.sunramp.Notice;
import io.github.sunramp.fleet.internal.FleetLimits;
import io.github.sunramp.fleet.internal.convolution.DaytimeRamps;
import io.github.sunramp.fleet.internal.convolution.ExponentialTails;
import io.github.sunramp.fleet.internal.convolution.SymmetricDistribution;
import io.github.sunramp.internal.Checks;
import io.github.sunramp.internal.Notices;
import io.github.sunramp.internal.Refusals;
import io.github.sunramp.series.TimeSeries;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * How often one plant fluctuates by how much during a day, at one timescale, in percent of its capacity. It is the input
 * of {@link ConvolutionEnsemble}. Immutable and thread-safe.
 *
 * <p>It is either measured ramps as they are, or the model of Marcos et al. (2011, Eq. 10), in which the size x = |ΔP|
 * has the density
 *
 * <pre>
 * (1 − F)/u            up to the threshold u
 * F·b·e^(−b·(x − u))   above it
 * </pre>
 *
 * <p>F is the fraction of the daytime with fluctuations over u, and b their decay. Rises and falls are taken as equally
 * likely. Measured ramps are lagged differences; those with under 0.5% of capacity at both ends are
 * night, and left out.
 */
public final class FluctuationDistribution {
    private static final double DEFAULT_THRESHOLD = 3;

    /** Eq. 10; for measured ramps, only the figures that describe them. */
    private final ExponentialTails model;

    private final @Nullable DaytimeRamps source;
    private final boolean measured;
    private final Notices notices;

    private FluctuationDistribution(
            ExponentialTails model, @Nullable DaytimeRamps source, boolean measured, Supplier<List<Notice>> doubts) {
        this.model = model;
        this.source = source;
        this.measured = measured;
        this.notices = Notices.deferred(FluctuationDistribution.class, doubts);
    }

    /**
     * The model of Marcos et al. (2011, Eq. 10) with a threshold of 3%. The paper's very variable day has, at 600 s,
     * fraction 0.68 and decay 0.079.
     *
     * @param fraction F, above 0 and up to 1
     * @param decay b, per percent of capacity, from 0.001 to 1,000
     * @throws IllegalArgumentException if a value is out of range
     */
    public static FluctuationDistribution of(double fraction, double decay) {
        return of(fraction, decay, DEFAULT_THRESHOLD);
    }

    /**
     * The model of Marcos et al. (2011, Eq. 10): exponential tails above a threshold.
     *
     * @param fraction F, above 0 and up to 1
     * @param decay b, per percent of capacity, from 0.001 to 1,000
     * @param thresholdPercent u, from 0.001 to 100
     * @throws IllegalArgumentException if a value is out of range
     */
    public static FluctuationDistribution of(double fraction, double decay, double thresholdPercent) {
        String name = "the fraction of the daytime (0.68 for 68%)";
        Checks.within(name, Checks.positive(name, fraction), 0, 1);
        Checks.within("the decay per percent of capacity", decay, 1e-3, 1e3);
        return of(new ExponentialTails(fraction, decay, checked(thresholdPercent)));
    }

    /**
     * {@link #fit(TimeSeries, double, Duration, double) Fits Eq. 10} with a threshold of 3%.
     *
     * @throws IllegalArgumentException if the timescale is no multiple of the step, the capacity is not above 0, or
     *     under two ramps exceed 3%
     */
    public static FluctuationDistribution fit(TimeSeries day, double capacity, Duration timescale) {
        return fit(day, capacity, timescale, DEFAULT_THRESHOLD);
    }

    /**
     * Fits Eq. 10 to a measured day by maximum likelihood: F is the share of daytime ramps over u, and 1/b their mean
     * excess over u. It warns if the fit misses the day's own 0.25% fluctuation by more than a quarter.
     *
     * @param day one plant's power; at least two of its ramps must exceed the threshold
     * @param capacity in the unit of the power
     * @param timescale a multiple of the step
     * @param thresholdPercent u, from 0.001 to 100
     * @throws IllegalArgumentException if the timescale is no multiple of the step, the capacity is not above 0, the
     *     threshold is out of range, or under two ramps exceed it
     */
    public static FluctuationDistribution fit(
            TimeSeries day, double capacity, Duration timescale, double thresholdPercent) {
        double threshold = checked(thresholdPercent);
        DaytimeRamps ramps = new DaytimeRamps(day, capacity, timescale);
        ExponentialTails model = ramps.fit(threshold)
                .orElseThrow(() -> Refusals.of(
                        "too-few-ramps-to-fit",
                        "{above} of {count} daytime ramps at {timescale} exceed {thresholdPercent}% of capacity, too few to fit",
                        "use `ofMeasured` with the exact method",
                        ramps.countAbove(threshold),
                        ramps.count(),
                        timescale,
                        threshold));
        double fitted = model.sizeExceededBy(FleetLimits.DAILY_MAXIMUM);
        double seen = ramps.sizeExceededBy(FleetLimits.DAILY_MAXIMUM);
        List<Notice> doubts = Math.abs(fitted - seen) <= 0.25 * seen
                ? List.of()
                : List.of(Notice.of(
                        "poor-distribution-fit",
                        "the fitted distribution puts the daily maximum at {fittedPercent:3}%, but the day's own ramps put it at {measuredPercent:3}%",
                        "compare with `ofMeasured`",
                        fitted,
                        seen));
        return new FluctuationDistribution(model, ramps, false, () -> Notices.join(ramps.notices(), doubts));
    }

    /**
     * A day's own ramps, with no model between, for {@link ConvolutionEnsemble#exact()}.
     *
     * @param capacity in the unit of the power
     * @throws IllegalArgumentException if the timescale is no multiple of the step, the capacity is not above 0, or the
     *     power never changes by day
     */
    public static FluctuationDistribution ofMeasured(TimeSeries day, double capacity, Duration timescale) {
        DaytimeRamps ramps = new DaytimeRamps(day, capacity, timescale);
        return new FluctuationDistribution(ramps.describe(DEFAULT_THRESHOLD), ramps, true, ramps::notices);
    }

    /** F: the share of the daytime, from 0 to 1, with fluctuations over the threshold. */
    public double fraction() {
        return model.fraction();
    }

    /**
     * The decay b of the tails, per percent of capacity; NaN for measured ramps of which none exceeds the threshold.
     */
    public double decay() {
        return model.decay();
    }

    /** The threshold u at which the tails begin, in percent of capacity. */
    public double thresholdPercent() {
        return model.threshold();
    }

    /**
     * The share of the daytime, from 0 to 1, with |ΔP| over the given percent of capacity.
     *
     * @throws IllegalArgumentException if the percent is negative
     */
    public double exceedance(double percent) {
        return shape().exceedance(Checks.nonNegative("the fluctuation in percent", percent));
    }

    /**
     * Reasons to doubt a fit or a measurement, which each ensemble's result repeats; usually none. The first call
     * checks the record.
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
                "FluctuationDistribution[%sfraction %.4g over %s%%, decay %.4g]",
                measured ? "measured, " : "", fraction(), Checks.show(thresholdPercent()), decay());
    }

    /** A distribution that rests on no record. */
    static FluctuationDistribution of(ExponentialTails model) {
        return new FluctuationDistribution(model, null, false, List::of);
    }

    SymmetricDistribution shape() {
        return measured && source != null ? source : model;
    }

    /**
     * This Eq. 10 from the paper's threshold. Each refit spreads what lies under the threshold evenly and reads the decay
     * at it, so the method's answer depends on the threshold, and only the paper's has been compared with measurements.
     */
    ExponentialTails atPaperThreshold() {
        Optional<ExponentialTails> moved =
                source == null ? model.from(DEFAULT_THRESHOLD) : source.fit(DEFAULT_THRESHOLD);
        return moved.orElseThrow(() -> Refusals.of(
                "refit-threshold",
                "the refit method holds only at a threshold of 3%, and the distribution from {thresholdPercent}% cannot be described from there",
                "use the `exact` method",
                thresholdPercent()));
    }

    /** The timescale of the measurements, if there were any. */
    Optional<Duration> timescale() {
        return Optional.ofNullable(source).map(DaytimeRamps::timescale);
    }

    private static double checked(double thresholdPercent) {
        return Checks.within("the threshold in percent of capacity", thresholdPercent, 1e-3, 100);
    }
}
