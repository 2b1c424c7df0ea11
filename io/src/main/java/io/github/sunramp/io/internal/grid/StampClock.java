package io.github.sunramp.io.internal.grid;

import io.github.sunramp.io.internal.text.RepairLog;
import io.github.sunramp.io.internal.time.ParsedStamp;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * The clock that a record's stamps were written on. Those of a fixed offset are held as instants, those of a region as
 * written.
 *
 * @param zone null if the stamps carry several offsets
 * @param local whether any stamp lacked a zone of its own
 * @param shortYears whether two digits at the end of a date were taken for the year
 */
public record StampClock(@Nullable ZoneId zone, boolean local, boolean shortYears) {
    /** Whether a stamp as held lies in an hour that the clock skips or repeats. */
    boolean isInChange(long time) {
        return zone != null && !(zone instanceof ZoneOffset) && LocalClock.isInChange(time, zone);
    }

    /** Whether a stamp as held lies in an hour that the clock skips. */
    boolean isSkipped(long time) {
        return zone != null && LocalClock.isSkipped(time, zone);
    }

    /** The instants of some rows, in the order of the file. The test is asked of rows in an hour that the clock skips. */
    LongRuns instants(Timeline timeline, IntPredicate blank, RepairLog repairs) {
        LongRuns times = timeline.finish(repairs);
        StrayStamps.refuseTwelveHourClock(times, offset(), timeline::place);
        if (shortYears) {
            StrayStamps.refuseYearsForDays(times, timeline::place);
        }
        StrayStamps.noteTypicalYear(times, offset(), repairs);
        return zone == null || zone instanceof ZoneOffset
                ? times
                : LocalClock.toInstants(times, zone, blank, timeline::place, repairs);
    }

    /** Reports stamps that seem to follow summer time although they were read at a fixed offset. */
    void reportChanges(LongRuns instants, long step, Timeline timeline, RepairLog repairs) {
        if (local && zone instanceof ZoneOffset) {
            LocalClock.reportChanges(instants, offset(), step, timeline::place, repairs);
        }
    }

    private long offset() {
        return zone instanceof ZoneOffset fixed ? fixed.getTotalSeconds() * ParsedStamp.SECOND : 0;
    }
}
