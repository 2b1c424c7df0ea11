package io.github.sunramp.study.internal.storage;

import io.github.sunramp.series.TimeSeries;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;

/**
 * How an export kept one rule, or all together.
 *
 * @param origin a series of one sample that begins as the record does
 * @param byPeriod the counts of each period with output; one entry for the whole record if none is judged apart
 * @param byRule the count for each rule; empty within those
 */
public record ComplianceCount(
        TimeSeries origin,
        long violations,
        long events,
        long producingSteps,
        SortedMap<LocalDate, InPeriod> byPeriod,
        PeakPower largestChange,
        PeakPower largestFall,
        List<ComplianceCount> byRule) {

    /** The counts of a period with output. */
    public record InPeriod(long violations, long producingSteps) {
        /** 1 − violations / producing steps, and at least 0. */
        public double share() {
            return Math.max(0, producingSteps - violations) / (double) producingSteps;
        }
    }

    /** The period with the least compliance; of equal ones, the earliest. Empty if there is no output. */
    public Optional<Map.Entry<LocalDate, InPeriod>> worst() {
        return byPeriod.entrySet().stream()
                .min(Map.Entry.comparingByValue(Comparator.comparingDouble(InPeriod::share)));
    }
}
