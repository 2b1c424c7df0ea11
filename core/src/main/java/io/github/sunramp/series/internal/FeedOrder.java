package io.github.sunramp.series.internal;

import io.github.sunramp.internal.Refusals;
import io.github.sunramp.series.Feed;
import io.github.sunramp.series.TimeSeries;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** Holds the caller of a {@link Feed} to its rules: pieces that follow each other on one grid and in one unit, then one end. */
public final class FeedOrder {
    private final SameUnit unit = new SameUnit();
    private @Nullable TimeSeries first;
    private long count;
    private long presentCount;
    private boolean finished;

    /** Admits the next piece, and returns the index of its first sample in the whole record. */
    public long admit(TimeSeries piece) {
        requireOpen();
        if (first == null) {
            first = piece.slice(0, 1);
        }
        Grids.requireNext(piece, time(count), first.step(), first.stamp());
        unit.admit(piece);
        count += piece.size();
        presentCount += piece.presentCount();
        return count - piece.size();
    }

    /** Ends the record, which must have a sample. */
    public void finish() {
        requireOpen();
        first();
        finished = true;
    }

    /** The record's first sample, with its grid and labels. */
    public TimeSeries first() {
        if (first == null) {
            throw Refusals.of("feed-empty", "the record has no piece", "hand over at least one before finishing");
        }
        return first;
    }

    /** The number of samples so far. */
    public long count() {
        return count;
    }

    /** The number of samples so far that are not missing. */
    public long presentCount() {
        return presentCount;
    }

    /** The stamp of a sample of the whole record. */
    public Instant time(long index) {
        return first().start().plus(first().step().multipliedBy(index));
    }

    /** The stamp of the last sample so far. */
    public Instant lastTime() {
        return time(count - 1);
    }

    /** Refuses a record whose samples are all missing, under a name such as "the record". */
    public void requireValues(String name) {
        if (presentCount == 0) {
            throw Grids.allMissing(name, count);
        }
    }

    private void requireOpen() {
        if (finished) {
            throw Refusals.ofState("feed-finished", "the feed has finished", "start a new one for another record");
        }
    }
}
