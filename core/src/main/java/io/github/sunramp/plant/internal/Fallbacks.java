package io.github.sunramp.plant.internal;

import io.github.sunramp.Notice;
import io.github.sunramp.internal.Checkpoint;
import java.time.Instant;
import java.util.List;

/** How often measured light could not be used. One thread counts; any may {@link #add} its count to a run's. */
public final class Fallbacks {
    private long daylight;
    private long missing;
    private long atOdds;
    private long firstMillis = Long.MAX_VALUE;

    void countUsed() {
        daylight++;
    }

    void countUnused(boolean isMissing, double epochSeconds) {
        daylight++;
        missing += isMissing ? 1 : 0;
        atOdds += isMissing ? 0 : 1;
        firstMillis = Math.min(firstMillis, Math.round(1000 * epochSeconds));
    }

    /** Adds the count of another stretch of the record. The order does not matter. */
    public synchronized void add(Fallbacks other) {
        daylight += other.daylight;
        missing += other.missing;
        atOdds += other.atOdds;
        firstMillis = Math.min(firstMillis, other.firstMillis);
    }

    /** Forgets all that was counted. */
    public void clear() {
        daylight = 0;
        missing = 0;
        atOdds = 0;
        firstMillis = Long.MAX_VALUE;
    }

    /** The warning, if any sample fell back to the split. */
    public synchronized List<Notice> notices() {
        return missing + atOdds == 0
                ? List.of()
                : List.of(Notice.of(
                        "measured-light-falls-back",
                        "the measured DNI or DHI is missing in {missing} and at odds with the GHI in {atOdds} of {daylight} daylight samples,"
                                + " first at {first}; those fall back to the split of the GHI",
                        "if they are many, check the sun tracker, the columns and the clock",
                        missing,
                        atOdds,
                        daylight,
                        Instant.ofEpochMilli(firstMillis)));
    }

    /** Passes the count to or from a checkpoint. */
    public void transfer(Checkpoint checkpoint) {
        daylight = checkpoint.of(daylight);
        missing = checkpoint.of(missing);
        atOdds = checkpoint.of(atOdds);
        firstMillis = checkpoint.of(firstMillis);
    }
}
