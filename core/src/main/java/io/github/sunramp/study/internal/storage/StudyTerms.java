package io.github.sunramp.study.internal.storage;

import io.github.sunramp.series.internal.Grids;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a study asks of a plant, on a record's grid.
 *
 * @param capKw the most that the grid takes; infinite without a cap
 * @param ratingKw the plant's rating; NaN if it is not known
 * @param maxGap the longest gap that is bridged, in steps
 * @param lookAhead how far the controller sees, in steps; 0 if it does not
 * @param period what is judged apart; null for the whole record
 */
public record StudyTerms(
        Duration step,
        List<StepRule> rules,
        double capKw,
        double ratingKw,
        int maxGap,
        int lookAhead,
        @Nullable ChronoUnit period) {

    /** Whether there is nothing but one rule from each sample to the next. */
    public boolean isLonePerStepRule() {
        return rules.size() == 1
                && rules.get(0).steps() == 1
                && Double.isInfinite(capKw)
                && lookAhead == 0
                && period == null;
    }

    /** The fastest rise that all rules allow for long. */
    double upKwPerStep() {
        return rules.stream().mapToDouble(StepRule::upKwPerStep).min().orElseThrow();
    }

    /** The fastest fall that all rules allow for long. */
    double downKwPerStep() {
        return rules.stream().mapToDouble(StepRule::downKwPerStep).min().orElseThrow();
    }

    double stepHours() {
        return Grids.seconds(step) / 3600;
    }
}
