package io.github.sunramp.fleet;

import io.github.sunramp.internal.Checks;
import io.github.sunramp.internal.Warnings;
import io.github.sunramp.series.TimeSeries;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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
 * likely. Measured ramps are lagged differences, none across a gap; those with under 0.5% of capacity at both ends are
 * night, and left out.
 */
public final class FluctuationDistribution {
    private static final double DEFAULT_THRESHOLD = 3;

    private final double fraction;
    private final double decay;
    private final double threshold;
    private final @Nullable DaytimeRamps source;
    private final boolean measured;
    private final List<String> warnings;

    private FluctuationDistribution(
            double fraction,
            double decay,
            double threshold,
            @Nullable DaytimeRamps source,
            boolean measured,
            List<String> warnings) {
        this.fraction = fraction;
        this.decay = decay;
        this.threshold = threshold;
        this.source = source;
        this.measured = measured;
        this.warnings = Warnings.logged(FluctuationDistribution.class, warnings);
    }

    /** Eq. 10 with a threshold of 3%. The paper's very variable day has, at 600 s, fraction 0.68 and decay 0.079. */
    public static FluctuationDistribution of(double fraction, double decay) {
        return of(fraction, decay, DEFAULT_THRESHOLD);
    }

    /**
     * Eq. 10.
     *
     * @param fraction F, above 0 and up to 1
     * @param decay b, per percent of capacity, from 0.001 to 1,000
     * @param thresholdPercent u, from 0.001 to 100
     */
    public static FluctuationDistribution of(double fraction, double decay, double thresholdPercent) {
        String name = "the fraction of the daytime (0.68 for 68%)";
        Checks.within(name, Checks.positive(name, fraction), 0, 1);
        Checks.within("the decay per percent of capacity", decay, 1e-3, 1e3);
        return new FluctuationDistribution(fraction, decay, checked(thresholdPercent), null, false, List.of());
    }

    /** {@link #fit(TimeSeries, double, Duration, double) Fits Eq. 10} with a threshold of 3%. */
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
     */
    public static FluctuationDistribution fit(
            TimeSeries day, double capacity, Duration timescale, double thresholdPercent) {
        double threshold = checked(thresholdPercent);
        DaytimeRamps ramps = new DaytimeRamps(day, capacity, timescale);
        int above = ramps.countAbove(threshold);
        if (above < 2) {
            throw Checks.refusal(
                    "%d of %d daytime ramps at %s exceed %s%% of capacity, too few to fit; lower the threshold, or use ofMeasured",
                    above, ramps.count(), timescale, Checks.show(threshold));
        }
        double fraction = (double) above / ramps.count();
        double decay = 1 / ramps.meanExcess(threshold);
        List<String> doubts = new ArrayList<>(ramps.doubts());
        double fitted = new Equation10(fraction, decay, threshold).sizeExceededBy(ConvolutionEnsemble.DAILY_MAXIMUM);
        double seen = ramps.sizeExceededBy(ConvolutionEnsemble.DAILY_MAXIMUM);
        if (Math.abs(fitted - seen) > 0.25 * seen) {
            doubts.add(Checks.text(
                    "the fitted distribution puts the daily maximum at %.1f%%, but the day's own ramps put it at %.1f%%; compare with ofMeasured",
                    fitted, seen));
        }
        return new FluctuationDistribution(fraction, decay, threshold, ramps, false, doubts);
    }

    /** A day's own ramps, with no model between, for {@link ConvolutionEnsemble#exact()}. The arguments are as in a fit. */
    public static FluctuationDistribution ofMeasured(TimeSeries day, double capacity, Duration timescale) {
        DaytimeRamps ramps = new DaytimeRamps(day, capacity, timescale);
        return new FluctuationDistribution(
                (double) ramps.countAbove(DEFAULT_THRESHOLD) / ramps.count(),
                1 / ramps.meanExcess(DEFAULT_THRESHOLD),
                DEFAULT_THRESHOLD,
                ramps,
                true,
                ramps.doubts());
    }

    /** F: the share of the daytime, from 0 to 1, with fluctuations over the threshold. */
    public double fraction() {
        return fraction;
    }

    /** b, per percent of capacity; NaN for measured ramps of which none exceeds the threshold. */
    public double decay() {
        return decay;
    }

    /** u, in percent of capacity. */
    public double thresholdPercent() {
        return threshold;
    }

    /** The share of the daytime, from 0 to 1, with |ΔP| over the given percent of capacity. */
    public double exceedance(double percent) {
        return shape().exceedance(Checks.nonNegative("the fluctuation in percent", percent));
    }

    /** Reasons to doubt a fit or a measurement, which each ensemble's result repeats; usually none. */
    public List<String> warnings() {
        return warnings;
    }

    @Override
    public String toString() {
        return Checks.text(
                "FluctuationDistribution[%sfraction %.4g over %s%%, decay %.4g]",
                measured ? "measured, " : "", fraction, Checks.show(threshold), decay);
    }

    /** What the refit method makes of several plants. */
    static FluctuationDistribution of(Equation10 model) {
        return new FluctuationDistribution(model.fraction(), model.decay(), model.threshold(), null, false, List.of());
    }

    Shape shape() {
        return measured && source != null ? source : new Equation10(fraction, decay, threshold);
    }

    /** The timescale of the measurements, if there were any. */
    Optional<Duration> timescale() {
        return Optional.ofNullable(source).map(DaytimeRamps::timescale);
    }

    private static double checked(double thresholdPercent) {
        return Checks.within("the threshold in percent of capacity", thresholdPercent, 1e-3, 100);
    }
}
