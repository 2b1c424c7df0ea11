package io.github.sunramp.metrics;

import io.github.sunramp.internal.Checks;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.time.LocalDate;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * The daily variability of part of a record, from {@link VariabilityAnalysis#summarize(TimeSeries)}. Summaries of
 * chunks merge, in any order, to the table that the whole record gives, equal but for rounding. Immutable and
 * thread-safe.
 *
 * <p>A day that the chunks cover whole, with values or with missing samples, takes about 100 bytes. One that they cover
 * in part takes 20 bytes for each step of the index, 29 kB at one minute, until its other parts are merged in. Chunks
 * that follow on one another leave at most two such days.
 *
 * <p>The serial form is stable: a stored summary opens in every later release.
 */
public final class VariabilitySummary implements Serializable {
    private static final long serialVersionUID = 1;

    private final transient SummaryDays days;

    /** Takes the days over; nothing changes them afterwards. */
    VariabilitySummary(SummaryDays days) {
        this.days = days;
    }

    /**
     * The summary of both parts. They need not be neighbours: what lies between them is missing until it is merged in.
     *
     * @throws IllegalArgumentException if they overlap, or differ in grid, in settings or in the clear sky of a day
     *     that they share
     */
    public VariabilitySummary merge(VariabilitySummary other) {
        SummaryDays both = new SummaryDays(days.grid());
        both.add(days);
        both.add(other.days);
        both.closeWholeDays();
        return new VariabilitySummary(both);
    }

    /**
     * The table of the days so far.
     *
     * @throws IllegalArgumentException if no day has enough samples for an index
     */
    public DailyVariability daily() {
        NavigableMap<LocalDate, WindowMetrics> all = new TreeMap<>(days.closed());
        days.open().forEach((date, day) -> all.put(date, day.close(days.grid())));
        return DailyVariability.of(all, days.grid());
    }

    @Override
    public String toString() {
        return Checks.text(
                "VariabilitySummary[%d whole days, %d in part]%s",
                days.closed().size(), days.open().size(), days.grid());
    }

    private Object writeReplace() {
        return new VariabilitySummaryForm(days);
    }

    @SuppressWarnings("UnusedVariable") // serialization prescribes the signature
    private void readObject(ObjectInputStream in) throws InvalidObjectException {
        throw new InvalidObjectException("a VariabilitySummary is read only through its serial form");
    }
}
