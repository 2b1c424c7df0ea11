package io.github.sunramp.cli.report;

import io.github.sunramp.cli.report.page.Words;
import io.github.sunramp.study.RampLimit;
import java.time.Duration;
import java.util.List;
import java.util.OptionalDouble;

/** One rule of a limit, as the page speaks of it. */
record Rule(RampLimit limit, PowerUnit unit) {
    private static final Duration MINUTE = Duration.ofMinutes(1);

    /** The windows of the rules on a record of this step, each once; a minute if there is no rule. */
    static List<Duration> windows(List<Rule> rules, Duration step) {
        return rules.isEmpty()
                ? List.of(wholeSteps(MINUTE, step))
                : rules.stream().map(rule -> rule.window(step)).distinct().toList();
    }

    /** The rule's window; a rate has that of its minute. */
    Duration window() {
        return limit.window().orElse(MINUTE);
    }

    /** As much of the window as a record of this step can show, or else one step. */
    Duration window(Duration step) {
        return wholeSteps(window(), step);
    }

    private static Duration wholeSteps(Duration window, Duration step) {
        return step.multipliedBy(Math.max(1, window.dividedBy(step)));
    }

    /** The change that is allowed within the window. */
    double kw() {
        return kwIn(window());
    }

    /** The change that the rule's rate amounts to over a span. */
    double kwIn(Duration span) {
        return Math.min(limit.upKwPerMinute(), limit.downKwPerMinute()) * Words.seconds(span) / 60;
    }

    boolean limitsFalls() {
        return Double.isFinite(limit.downKwPerMinute());
    }

    /** What it limits, as in "the largest fall". */
    String ramps() {
        return !limitsFalls() ? "rise" : Double.isFinite(limit.upKwPerMinute()) ? "rise or fall" : "fall";
    }

    /** In percent if there is a rating: "10%". */
    String amount(OptionalDouble ratingKw) {
        return ratingKw.isPresent() ? Words.number(100 * kw() / ratingKw.getAsDouble()) + "%" : kwText();
    }

    /** Such as "in any 1 min, falls only". */
    String scope() {
        String span = limit.window().isEmpty()
                ? "a minute"
                : (limit.equals(limit.byEnds()) ? "from end to end of any " : "in any ") + Words.duration(window());
        return span + (!limitsFalls() ? ", rises only" : Double.isFinite(limit.upKwPerMinute()) ? "" : ", falls only");
    }

    /** Such as "10% in any 1 min". */
    String name(OptionalDouble ratingKw) {
        return amount(ratingKw) + " " + scope();
    }

    /** The whole rule, for a reader who has not seen the command. */
    String sentence(OptionalDouble ratingKw, Duration step) {
        String allowed = ratingKw.isPresent()
                ? amount(ratingKw) + " of " + unit.given(ratingKw.getAsDouble()) + " (" + kwText() + ")"
                : kwText();
        return "At most " + allowed + " " + scope()
                + (limit.window().isEmpty()
                        ? ", held from each " + Words.duration(step) + " sample to the next."
                        : ".");
    }

    private String kwText() {
        return unit.given(kw());
    }
}
