package io.github.sunramp.study.internal.storage;

import io.github.sunramp.Notice;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.internal.Grids;
import java.time.Duration;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a study asks of a plant, on a record's grid.
 *
 * @param capKw the most that the grid takes; infinite without a cap
 * @param ratingKw the plant's rating; NaN if it is not known
 * @param maxGap the longest gap that is bridged, in steps
 * @param lookAhead how far the controller sees, in steps; 0 if it does not
 * @param forecast what it sees there, on the record's grid; null for the record itself
 * @param zone in which days are cut; null to cut them in the middle of the record's nights
 * @param period what is judged apart; null for the whole record
 * @param metered whether the power is known to come from a meter, and not from a simulation
 */
public record StudyTerms(
        Duration step,
        List<StepRule> rules,
        double capKw,
        double ratingKw,
        int maxGap,
        int lookAhead,
        @Nullable TimeSeries forecast,
        @Nullable ZoneId zone,
        @Nullable Periods period,
        boolean metered) {

    private static final Duration FINE_ENOUGH = Duration.ofSeconds(10);
    private static final Duration MINUTE = Duration.ofMinutes(1);

    /**
     * Warns of a step that cannot show what the rules limit.
     *
     * @param peakKw stands in for the rating where that is not known; NaN if neither is
     */
    public List<Notice> stepNotices(double peakKw) {
        List<Notice> notices = new ArrayList<>();
        double plantKw = Double.isNaN(ratingKw) ? peakKw : ratingKw;
        double allowedKw = narrowestKw();
        boolean perStep = rules.stream().allMatch(rule -> rule.steps() == 1);
        if (perStep && plantKw > 0 && allowedKw >= plantKw * (1 - StepRule.ROUNDING)) {
            notices.add(Notice.of(
                    "limit-allows-whole-rating",
                    "the limit allows {allowedKw} kW in one step of {step}, and the plant has only {ratingKw} kW, so this"
                            + " record cannot size storage",
                    finer(),
                    allowedKw,
                    step,
                    plantKw));
        } else if (step.compareTo(MINUTE) > 0) {
            notices.add(Notice.of(
                    "storage-step-too-coarse",
                    "the step of {step} hides ramps within a minute, so the need for storage is understated",
                    finer(),
                    step));
        } else if (step.equals(MINUTE)) {
            notices.add(Notice.of(
                    "storage-step-of-a-minute",
                    "a step of 1 min understates the need for storage: against 1 s, the ideal power was 12 to 32% too little"
                            + " for the means of sensor networks, and 16 to 68% for single sensors",
                    finer()));
        } else if (metered && step.compareTo(FINE_ENOUGH) > 0) {
            notices.add(Notice.of(
                    "meter-step-coarse",
                    "a step of {step} hides a part of each ramp, so the battery may be too small",
                    finer(),
                    step));
        }
        if (!perStep && plantKw > 0) {
            rules.stream()
                    .filter(rule -> Math.min(rule.upKw(), rule.downKw()) >= plantKw * (1 - StepRule.ROUNDING))
                    .forEach(rule -> notices.add(allowsAnyChange(rule, plantKw)));
        }
        return notices;
    }

    /** The refusal of a step so coarse that the rules allow any change from one sample to the next. */
    public Optional<Notice> hidesEveryRamp(double peakKw) {
        return stepNotices(peakKw).stream()
                .filter(notice -> notice.code().equals("limit-allows-whole-rating"))
                .findFirst();
    }

    private String finer() {
        return metered ? "use a record at a step of a few seconds" : RampRule.FINER;
    }

    /** "From nothing to full power in no less than 6 minutes" is a slope, and is easily written as such a rule. */
    private Notice allowsAnyChange(StepRule rule, double plantKw) {
        Duration window = step.multipliedBy(rule.steps());
        double allowedKw = Math.min(rule.upKw(), rule.downKw());
        return Notice.of(
                "rule-allows-any-change",
                "a rule allows {allowedKw} kW within {window}, even all at once, and the plant has only {ratingKw} kW, so"
                        + " it allows any change and needs no storage",
                "if a slope is meant, write it for one minute: {percent:4}% of the rating within 60s",
                allowedKw,
                window,
                plantKw,
                100 * allowedKw / plantKw * 60 / Grids.seconds(window));
    }

    /** Whether there is nothing but one rule from each sample to the next. */
    boolean isLonePerStepRule() {
        return rules.size() == 1
                && rules.get(0).steps() == 1
                && Double.isInfinite(capKw)
                && lookAhead == 0
                && period == null;
    }

    /** The least that any rule allows in either direction. */
    double narrowestKw() {
        return rules.stream()
                .mapToDouble(rule -> Math.min(rule.upKw(), rule.downKw()))
                .min()
                .orElseThrow();
    }

    /** The fastest rise that all rules allow for long. */
    double upKwPerStep() {
        return rules.stream().mapToDouble(StepRule::upKwPerStep).min().orElseThrow();
    }

    /** The fastest fall that all rules allow for long. */
    double downKwPerStep() {
        return rules.stream().mapToDouble(StepRule::downKwPerStep).min().orElseThrow();
    }

    /** The step in hours. */
    public double stepHours() {
        return Grids.seconds(step) / 3600;
    }
}
