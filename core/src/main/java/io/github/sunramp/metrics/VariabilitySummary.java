package io.github.sunramp.metrics;

import io.github.sunramp.metrics.internal.summary.ChunkNotices;
import io.github.sunramp.metrics.internal.summary.StoredForm;
import io.github.sunramp.metrics.internal.variability.SummaryDays;
import io.github.sunramp.metrics.internal.variability.SummaryDaysForm;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.util.Optional;
import java.util.function.Function;

/**
 * The daily variability of part of a record, from {@link VariabilityAnalysis#summarize}. Summaries of
 * chunks merge, in any order, to the table that the whole record gives, equal but for rounding. Immutable and
 * thread-safe.
 *
 * <p>A day that the chunks cover whole, with values or with missing samples, takes about 100 bytes. One that they cover
 * in part takes 20 bytes for each step of the index, 29 kB at one minute, until its other parts are merged in. Chunks
 * that follow on one another leave at most two such days.
 *
 * <p>The serial form is stable: a stored summary opens in every later release, and a damaged one gives an
 * {@link IOException}.
 */
public final class VariabilitySummary implements Serializable {
    private static final long serialVersionUID = 1;

    private final transient SummaryDays days;
    private final transient ChunkNotices found;

    /** Takes the days over; nothing changes them afterwards. */
    VariabilitySummary(SummaryDays days, ChunkNotices found) {
        this.found = found;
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
        return new VariabilitySummary(both, found.plus(other.found));
    }

    /**
     * The table of the days so far, with the notices of each chunk as {@link RampSummary#notices()} describes them.
     *
     * @throws IllegalArgumentException if no day has enough samples for an index
     */
    public DailyVariability daily() {
        return DailyVariability.of(days, found::list);
    }

    @Override
    public String toString() {
        return "VariabilitySummary" + days.describe();
    }

    static Function<Optional<ChunkNotices>, VariabilitySummary> read(DataInputStream in) throws IOException {
        SummaryDays days = SummaryDaysForm.read(in);
        return found -> new VariabilitySummary(days, found.orElse(ChunkNotices.NONE));
    }

    private Object writeReplace() {
        return new StoredSummary(StoredSummary.VARIABILITY, out -> SummaryDaysForm.write(days, out), found);
    }

    @SuppressWarnings("UnusedVariable") // serialization prescribes the signature
    private void readObject(ObjectInputStream in) throws InvalidObjectException {
        throw StoredForm.damaged("it is not in a stored form");
    }
}
