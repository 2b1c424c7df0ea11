package io.github.sunramp.study;

import io.github.sunramp.Notice;
import io.github.sunramp.internal.Checks;
import io.github.sunramp.internal.Notices;
import io.github.sunramp.internal.Refusals;
import io.github.sunramp.series.internal.Grids;
import io.github.sunramp.study.internal.storage.RampRule;
import io.github.sunramp.study.internal.storage.StepRule;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a grid allows a plant: one or more rules on how fast its power may change, up and down apart, and a cap on its
 * export. Immutable.
 *
 * <pre>{@code
 * RampLimit limit = RampLimit.ofPercentWithin(10, 20_000, Duration.ofMinutes(1))
 *         .and(RampLimit.ofKwWithin(500, Duration.ofSeconds(2)))
 *         .withExportCapKw(18_000);
 * }</pre>
 *
 * <p>A <em>window rule</em> is what contracts write: a sample breaks it if it differs by more than the amount from any
 * sample in the window before it, or {@linkplain #byEnds() from the first alone}. At the start of a record and after a
 * long gap, the window holds the samples that there are. For a rule on means, study the record's {@code blockMeans}.
 *
 * <p>A <em>per-step rule</em> of r kW a minute allows r·step from each sample to the next. It is stricter than a window
 * rule only at full compliance: under that, a few large steps break every minute that holds them.
 */
public final class RampLimit {
    private static final double NONE = Double.POSITIVE_INFINITY;

    private final List<RampRule> clauses;
    private final double capKw;

    // What the makers of the limit said beside it; neither counts in equals.
    private final double capacityKw;
    private final List<Notice> notices;

    private RampLimit(List<RampRule> clauses, double capKw, double capacityKw, List<Notice> notices) {
        this.clauses =
                clauses.stream().filter(RampRule::limitsAnything).distinct().toList();
        if (this.clauses.isEmpty()) {
            throw Refusals.of(
                    "limit-without-direction",
                    "the ramp limit would hold neither up nor down",
                    "keep one direction limited");
        }
        this.capKw = capKw;
        this.capacityKw = capacityKw;
        this.notices = notices;
    }

    /**
     * A window rule, both ways: at most a share of the plant's rating within any window.
     *
     * @param percent above 0; 10 means 10%
     * @param capacityKw the rating, above 0
     * @param window above 0, and a whole number of steps of the record that it is used on
     * @throws IllegalArgumentException if one of them is out of its range
     */
    public static RampLimit ofPercentWithin(double percent, double capacityKw, Duration window) {
        return ofKwWithin(share("the ramp limit in percent", percent, capacityKw), window)
                .fromPercent(percent, capacityKw);
    }

    /**
     * A window rule, both ways: at most a number of kW within any window.
     *
     * @param kw above 0
     * @param window above 0, and a whole number of steps of the record that it is used on
     * @throws IllegalArgumentException if one of them is out of its range
     */
    public static RampLimit ofKwWithin(double kw, Duration window) {
        Checks.positive("the rule's window in seconds", Grids.seconds(window));
        return of(new RampRule(window, Checks.positive("the ramp limit in kW", kw), kw, false));
    }

    /**
     * A per-step rule, both ways: a share of the plant's rating a minute.
     *
     * @param percent above 0; 10 means 10%, and results warn of a value under 1
     * @param capacityKw the rating, above 0
     * @throws IllegalArgumentException if one of them is out of its range
     */
    public static RampLimit ofPercentPerMinute(double percent, double capacityKw) {
        return ofKwPerMinute(share("the ramp limit in percent a minute", percent, capacityKw))
                .fromPercent(percent, capacityKw);
    }

    /**
     * A per-step rule, both ways: a number of kW a minute.
     *
     * @throws IllegalArgumentException unless it is finite and above 0
     */
    public static RampLimit ofKwPerMinute(double kw) {
        return of(new RampRule(null, Checks.positive("the ramp limit in kW a minute", kw), kw, false));
    }

    /**
     * A per-step rule, both ways: a number of MW a minute. Power series are in kW all the same.
     *
     * @throws IllegalArgumentException unless it is finite and above 0
     */
    public static RampLimit ofMwPerMinute(double mw) {
        return ofKwPerMinute(1000 * Checks.positive("the ramp limit in MW a minute", mw));
    }

    /** The rules of both limits at once, under the lower of their caps. A rule that both have counts once. */
    public RampLimit and(RampLimit other) {
        return joined(Stream.concat(clauses.stream(), other.clauses.stream()).toList(), other);
    }

    /**
     * This limit's rules on falling power and the other's on rising power, under the lower of their caps.
     *
     * @throws IllegalArgumentException if no direction would be limited
     */
    public RampLimit withUp(RampLimit other) {
        return joined(RampRule.combined(other.clauses, clauses), other);
    }

    /**
     * This limit's rules on rising power and the other's on falling power, under the lower of their caps.
     *
     * @throws IllegalArgumentException if no direction would be limited
     */
    public RampLimit withDown(RampLimit other) {
        return joined(RampRule.combined(clauses, other.clauses), other);
    }

    /**
     * This limit on rising power only.
     *
     * @throws IllegalArgumentException if it has no rule on rising power
     */
    public RampLimit upOnly() {
        return mapped(RampRule::upOnly);
    }

    /**
     * This limit on falling power only.
     *
     * @throws IllegalArgumentException if it has no rule on falling power
     */
    public RampLimit downOnly() {
        return mapped(RampRule::downOnly);
    }

    /**
     * With each window read by its ends: a sample is compared only with the one a whole window before it, or with the
     * record's first if there is none. Per-step rules don't change.
     */
    public RampLimit byEnds() {
        return mapped(RampRule::readByEnds);
    }

    /**
     * With the most that the grid takes. The cap always holds, before any rule: the battery takes what it can of the
     * power over it, and the rest is curtailed.
     *
     * @throws IllegalArgumentException unless it is finite and above 0
     */
    public RampLimit withExportCapKw(double kw) {
        return new RampLimit(clauses, Checks.positive("the export cap in kW", kw), capacityKw, notices);
    }

    /**
     * With each rule allowing so many times its amount. The windows, the cap and the plant's rating stay as they are.
     *
     * @param factor above 0; 0.5 halves what each rule allows
     * @throws IllegalArgumentException unless the factor, and each amount that it gives, is finite and above 0
     */
    public RampLimit times(double factor) {
        Checks.positive("the factor on the ramp limit", factor);
        return mapped(rule -> rule.times(factor));
    }

    /** Each rule as a limit of its own, under this one's cap, in the order in which they were joined. */
    public List<RampLimit> rules() {
        return clauses.stream()
                .map(clause -> new RampLimit(List.of(clause), capKw, capacityKw, notices))
                .toList();
    }

    /** The window; of several rules, the longest. Empty if all rules are per step. */
    public Optional<Duration> window() {
        return clauses.stream().map(RampRule::window).filter(Objects::nonNull).max(Duration::compareTo);
    }

    /** The fastest lasting rise allowed, in kW a minute: the least amount over window of the rules. Infinite if free. */
    public double upKwPerMinute() {
        return slowest(RampRule::upKwPerMinute);
    }

    /** The fastest lasting fall allowed, in kW a minute, as a positive number. Infinite if falls are free. */
    public double downKwPerMinute() {
        return slowest(RampRule::downKwPerMinute);
    }

    /** The most that the grid takes, in kW; infinite if there is no cap. */
    public double exportCapKw() {
        return capKw;
    }

    /**
     * Reasons to doubt the limit: a percentage that looks like a share, or one over 100 that looks swapped with the
     * rating. The results of a study repeat them.
     */
    public List<Notice> notices() {
        return notices;
    }

    /** The sentences of the {@link #notices()}. */
    public List<String> warnings() {
        return Notices.sentences(notices);
    }

    /** Equal limits have the same rules in kW, in the same order, and the same cap. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof RampLimit that && clauses.equals(that.clauses) && capKw == that.capKw;
    }

    @Override
    public int hashCode() {
        return Objects.hash(clauses, capKw);
    }

    @Override
    public String toString() {
        if (clauses.size() > 1 || window().isPresent() || capKw != NONE) {
            return "RampLimit[" + describe() + "]";
        }
        return "RampLimit[up " + rate(upKwPerMinute()) + ", down " + rate(downKwPerMinute()) + "]";
    }

    List<StepRule> onGrid(Duration step) {
        return clauses.stream().map(clause -> clause.onGrid(step)).toList();
    }

    /** Whether every window is a whole number of such steps. */
    boolean fits(Duration step) {
        return clauses.stream().allMatch(clause -> clause.fits(step));
    }

    /** The rating that a percentage was taken of; NaN if there was none. */
    double capacityKw() {
        return capacityKw;
    }

    /** The limit in words, for a person: "2000 kW in any 1 min, never over 18000 kW". */
    String describe() {
        String rules = clauses.stream().map(RampRule::describe).collect(Collectors.joining(" and "));
        return capKw == NONE
                ? rules
                : Notice.of("limit", "{rules}, never over {capKw} kW", "", rules, capKw)
                        .message();
    }

    private static RampLimit of(RampRule clause) {
        return new RampLimit(List.of(clause), NONE, Double.NaN, List.of());
    }

    private static double share(String name, double percent, double capacityKw) {
        return Checks.positive(name, percent) * Checks.positive("the capacity in kW", capacityKw) / 100;
    }

    private RampLimit fromPercent(double percent, double ratingKw) {
        if (percent > 100 && ratingKw <= 100) {
            Notice swap = Notice.of(
                    "limit-looks-swapped",
                    "the limit is {percent}% of a rating of {capacityKw} kW, so the two look swapped",
                    "if you mean {capacityKw}% of {percent} kW, give the percentage first",
                    percent,
                    ratingKw);
            return new RampLimit(clauses, capKw, ratingKw, List.of(swap));
        }
        // Half a percent in two seconds is a rule; half a percent in a minute is most likely a share.
        if (percent >= 1 || 100 * upKwPerMinute() >= ratingKw) {
            return new RampLimit(clauses, capKw, ratingKw, notices);
        }
        Notice slip = Notice.of(
                "limit-percent-looks-like-share",
                "the limit is {percent}% of the rating, not {meant}%",
                "if you mean {meant}%, give {meant}",
                percent,
                100 * percent);
        return new RampLimit(clauses, capKw, ratingKw, List.of(slip));
    }

    private RampLimit mapped(UnaryOperator<RampRule> change) {
        return new RampLimit(clauses.stream().map(change).toList(), capKw, capacityKw, notices);
    }

    private RampLimit joined(List<RampRule> all, RampLimit other) {
        return new RampLimit(
                all,
                Math.min(capKw, other.capKw),
                Double.isNaN(capacityKw) ? other.capacityKw : capacityKw,
                Stream.concat(notices.stream(), other.notices.stream())
                        .distinct()
                        .toList());
    }

    private double slowest(ToDoubleFunction<RampRule> rate) {
        return clauses.stream().mapToDouble(rate).min().orElseThrow();
    }

    private static String rate(double kwPerMinute) {
        return kwPerMinute == NONE ? "free" : Checks.show(kwPerMinute) + " kW a minute";
    }
}
