package io.github.sunramp.study.internal.storage;

import io.github.sunramp.series.TimeSeries;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/** Books the breaches of a {@link RuleSet} to the periods in which they fall. */
final class PeriodLog implements Stretch.Observer {
    private final RuleSet rules;
    private final List<RuleWindow> windows;
    private final TimeSeries origin;

    // A count for each rule, then one for all together.
    private final long[] booked;
    private final SortedMap<LocalDate, long[]> byPeriod = new TreeMap<>();

    /** For a record that begins as the origin does. */
    PeriodLog(RuleSet rules, TimeSeries origin) {
        this.origin = origin;
        this.rules = rules;
        this.windows = rules.windows();
        this.booked = new long[windows.size() + 1];
    }

    @Override
    public void see(Stretch stretch) {
        long[] counts = byPeriod.computeIfAbsent(stretch.period(), key -> new long[booked.length]);
        for (int i = 0; i < booked.length; i++) {
            long now = breaches(i).samples();
            counts[i] += now - booked[i];
            booked[i] = now;
        }
    }

    /** The number of breaking samples so far in a period. */
    long violations(PeriodCover.Judged period) {
        return violations(period, windows.size());
    }

    ComplianceCount count(RecordSurvey survey) {
        List<ComplianceCount> byRule = new ArrayList<>();
        PeakPower change = PeakPower.NONE;
        PeakPower fall = PeakPower.NONE;
        for (RuleWindow window : windows) {
            byRule.add(count(byRule.size(), survey, window.largestChange(), window.largestFall(), List.of()));
            change = change.orLarger(window.largestChange());
            fall = fall.orLarger(window.largestFall());
        }
        return count(windows.size(), survey, change, fall, List.copyOf(byRule));
    }

    private ComplianceCount count(
            int column, RecordSurvey survey, PeakPower change, PeakPower fall, List<ComplianceCount> byRule) {
        SortedMap<LocalDate, ComplianceCount.InPeriod> counts = new TreeMap<>();
        for (PeriodCover.Judged period : survey.periods()) {
            counts.put(
                    period.name(), new ComplianceCount.InPeriod(violations(period, column), period.producingSteps()));
        }
        return new ComplianceCount(
                origin,
                breaches(column).samples(),
                breaches(column).events(),
                survey.producingSteps(),
                Collections.unmodifiableSortedMap(counts),
                change,
                fall,
                byRule);
    }

    private long violations(PeriodCover.Judged period, int column) {
        long sum = 0;
        for (LocalDate member : period.members()) {
            long[] counts = byPeriod.get(member);
            sum += counts == null ? 0 : counts[column];
        }
        return sum;
    }

    private RuleWindow.BreachCount breaches(int column) {
        return column == windows.size() ? rules.breaches() : windows.get(column).breaches();
    }
}
