package io.github.sunramp.study.internal.storage;

import io.github.sunramp.series.TimeSeries;
import java.time.LocalDate;
import java.util.List;
import java.util.SortedMap;

/**
 * How an export kept one rule, or all together.
 *
 * @param origin a series of one sample that begins as the record does
 * @param byPeriod the compliance of each period with output; one entry for the whole record if none is judged apart
 * @param byRule the count for each rule; empty within those
 */
public record ComplianceCount(
        TimeSeries origin,
        long violations,
        long events,
        long producingSteps,
        SortedMap<LocalDate, Double> byPeriod,
        PeakPower largestChange,
        PeakPower largestFall,
        List<ComplianceCount> byRule) {

    /** 1 − violations / producing steps, and at least 0; NaN without a producing step. */
    static double share(long violations, long producingSteps) {
        return producingSteps == 0 ? Double.NaN : Math.max(0, producingSteps - violations) / (double) producingSteps;
    }
}
