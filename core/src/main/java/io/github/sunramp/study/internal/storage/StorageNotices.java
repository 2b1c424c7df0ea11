package io.github.sunramp.study.internal.storage;

import io.github.sunramp.Notice;
import io.github.sunramp.series.TimeSeries;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The notices that several storage results share. */
public final class StorageNotices {
    /** Storage is at work when it is over this share of its largest power. */
    static final double AT_WORK = 0.01;

    private static final Duration MINUTE = Duration.ofMinutes(1);

    private StorageNotices() {}

    /**
     * Whether the step can show what the rules limit.
     *
     * @param peakKw stands in for the rating where that is not known; NaN if neither is
     */
    public static List<Notice> ofStep(StudyTerms terms, double peakKw) {
        List<Notice> notices = new ArrayList<>();
        double ratingKw = Double.isNaN(terms.ratingKw()) ? peakKw : terms.ratingKw();
        double allowedKw = terms.rules().stream()
                .mapToDouble(rule -> Math.min(rule.upKw(), rule.downKw()))
                .min()
                .orElseThrow();
        boolean perStep = terms.rules().stream().allMatch(rule -> rule.steps() == 1);
        if (perStep && ratingKw > 0 && allowedKw >= ratingKw * (1 - StepRule.ROUNDING)) {
            notices.add(Notice.of(
                    "limit-allows-whole-rating",
                    "the limit allows {allowedKw} kW in one step of {step}, and the plant has only {ratingKw} kW, so this"
                            + " record cannot size storage",
                    "use finer data, or make them with `Downscaler`",
                    allowedKw,
                    terms.step(),
                    ratingKw));
        } else if (terms.step().compareTo(MINUTE) > 0) {
            notices.add(Notice.of(
                    "storage-step-too-coarse",
                    "the step of {step} hides ramps within a minute, so the need for storage is understated",
                    "use finer data, or make them with `Downscaler`",
                    terms.step()));
        } else if (terms.step().equals(MINUTE)) {
            notices.add(Notice.of(
                    "storage-step-of-a-minute",
                    "a step of 1 min understates the need for storage: against 1 s, the ideal power was 12 to 32% too little"
                            + " for the means of sensor networks, and 16 to 68% for single sensors",
                    "use finer data, or make them with `Downscaler`"));
        }
        return notices;
    }

    /** For a search under a per-step limit that lets some steps break it. */
    public static Optional<Notice> lenientPerStep(Duration step, double compliance) {
        if (compliance == 1 || step.compareTo(MINUTE) >= 0) {
            return Optional.empty();
        }
        return Optional.of(Notice.of(
                "compliance-counts-steps",
                "the compliance of {compliance:%} counts steps of {step}, and a few large steps break every minute that holds"
                        + " them, so this battery may keep a rule on any minute far less often",
                "size it for such a rule with `ofPercentWithin`",
                compliance,
                step));
    }

    /** For a look-ahead that has no forecast. */
    public static Notice perfectForesight(Duration lookAhead) {
        return Notice.of(
                "perfect-foresight",
                "the look-ahead of {lookAhead} sees the record itself, and perfect foresight is a bound: with a real forecast"
                        + " the plant needs more storage or curtails more",
                "",
                lookAhead);
    }

    static Optional<Notice> cutShort(RampController controller, double largestKw, TimeSeries origin) {
        PeakPower held = controller.cutShort();
        return held.time(origin)
                .filter(time -> held.kw() > AT_WORK * largestKw)
                .map(time -> Notice.of(
                        "record-ends-within-ramp",
                        "the record ends, or a long gap begins, within a ramp at {time}, while the storage is at work"
                                + " ({powerKw:4} kW), so the energy for that ramp is cut short",
                        "give a record that goes on past it",
                        time,
                        held.kw()));
    }

    /** A period that the record only touches can be the worst on a few steps, and set the whole size. */
    static Optional<Notice> thinWorstPeriod(ComplianceCount count, RecordSurvey survey) {
        if (count.byPeriod().size() < 2 || count.violations() == 0) {
            return Optional.empty();
        }
        LocalDate worst = Collections.min(count.byPeriod().entrySet(), Map.Entry.comparingByValue())
                .getKey();
        long steps = survey.producingByPeriod().getOrDefault(worst, 0L);
        long mean = count.producingSteps() / count.byPeriod().size();
        if (4 * steps >= mean) {
            return Optional.empty();
        }
        return Optional.of(Notice.of(
                "worst-period-thin",
                "the worst period, from {period}, has only {steps} producing steps, against {mean} in the mean",
                "if the record covers only a part of it, leave that part out",
                worst,
                steps,
                mean));
    }
}
