package io.github.sunramp.synthesis;

import io.github.sunramp.Notice;
import io.github.sunramp.internal.Notices;
import io.github.sunramp.series.Execution;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.TimeSeriesTable;
import io.github.sunramp.synthesis.internal.profiles.ProfilePlan;
import java.util.List;
import java.util.function.Consumer;

/**
 * What a {@link ProfileGenerator} gives: a series for each point, on the record's grid, in its unit, and missing where
 * it is. They have the statistics of the real thing, not its value at a given second. Immutable and thread-safe.
 *
 * <p>It holds only the record. Each call makes the profiles anew, with the same values whichever way they are asked for.
 */
public final class PointProfiles {
    private final ProfilePlan plan;
    private final TimeSeries record;
    private final List<Notice> notes;
    private final Notices notices;

    PointProfiles(ProfilePlan plan, TimeSeries record, List<Notice> notes, Notices notices) {
        this.plan = plan;
        this.record = record;
        this.notes = notes;
        this.notices = notices;
    }

    /** The names of the profiles, in order: the points' ids or, if they have none, their numbers from 1. */
    public List<String> ids() {
        return plan.points().ids();
    }

    /**
     * One point's profile, made without the others.
     *
     * @throws IllegalArgumentException if no point has this id
     */
    public TimeSeries profile(String id) {
        return whole(plan.select(List.of(id)), Execution.onCallerThread()).column(0);
    }

    /**
     * All the profiles, a column for each point. They take 8 bytes a sample; {@link #forEachBlock} needs no such room.
     *
     * @throws IllegalArgumentException if there are more than 10,000 points, or the heap cannot hold them
     */
    public TimeSeriesTable table() {
        return table(Execution.onCallerThread());
    }

    /**
     * {@linkplain #table() All the profiles}, a column for each point, with an executor or a progress listener.
     *
     * @throws IllegalArgumentException if there are more than 10,000 points, or the heap cannot hold them
     */
    public TimeSeriesTable table(Execution execution) {
        return whole(plan.requireTable(), execution);
    }

    /**
     * Hands over all the profiles in successive stretches of time, each of about 20 MB at most, on the calling thread.
     *
     * @throws IllegalArgumentException if there are more than 10,000 points
     */
    public void forEachBlock(Consumer<TimeSeriesTable> action) {
        forEachBlock(action, Execution.onCallerThread());
    }

    /**
     * Hands over all the profiles {@linkplain #forEachBlock(Consumer) in stretches of time}, with an executor or a
     * progress listener.
     *
     * @throws IllegalArgumentException if there are more than 10,000 points
     */
    public void forEachBlock(Consumer<TimeSeriesTable> action, Execution execution) {
        plan.requireTable()
                .make(record, plan.blockRows(), execution, block -> action.accept(plan.table(block, unit())));
    }

    /** What holds for these profiles and is no fault: that they are drawn at random, and any direction with them. */
    public List<Notice> notes() {
        return notes;
    }

    /** Reasons to doubt the profiles: faults in the record, or a step, layout or cloud speed that does not suit. */
    public List<Notice> notices() {
        return notices.list();
    }

    /** The sentences of the {@link #notices()}; usually none. */
    public List<String> warnings() {
        return Notices.sentences(notices());
    }

    @Override
    public String toString() {
        return "PointProfiles[" + ids().size() + " points from " + record + "]";
    }

    private TimeSeriesTable whole(ProfilePlan wanted, Execution execution) {
        return wanted.wholeTable(record, unit(), sink -> wanted.make(record, Integer.MAX_VALUE, execution, sink));
    }

    private String unit() {
        return record.unit().orElse("");
    }
}
