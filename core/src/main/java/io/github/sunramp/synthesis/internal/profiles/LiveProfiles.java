package io.github.sunramp.synthesis.internal.profiles;

import io.github.sunramp.internal.Checkpoint;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.internal.Grids;
import java.time.Instant;
import java.util.Arrays;
import java.util.stream.Stream;

/**
 * The points' profiles for an index that comes sample by sample, for one thread. A cloud reaches an upwind point before
 * the sensor, so all points are {@linkplain #heldBack() held back} until the sensor has seen it. They are then the profiles
 * of the whole record, that much later, with the joins of {@link MirroredRun}.
 */
public final class LiveProfiles {
    /** The samples for which the delays are drawn at a time. */
    private static final int STRETCH = 1024;

    private final ProfilePlan plan;
    private final TimeSeries origin;
    private final long stepsSince1970;
    private final double[] east;
    private final double[] north;
    private final int span;
    private final int heldBack;

    /** The latest samples of the index, each at its number modulo the length. */
    private final double[] history;

    // All that follows can be worked out again from the history.
    private final Join[] joins;
    private final DelayField.Table table;
    private final int[] spanStarts;
    private final int[] delays;
    private long tableStart = Long.MAX_VALUE;

    /** A point's change from one delay to the next within a span. */
    private static final class Join {
        long start;
        long end = Long.MIN_VALUE;

        /** The first sample with the new delay; the span's end if the two copies are faded. */
        long crossing;

        int oldDelay;
        int newDelay;
    }

    /** The profiles on the grid that begins as the origin does. */
    public LiveProfiles(ProfilePlan plan, TimeSeries origin) {
        this(plan, origin, plan.field().longestLead(plan.points(), origin.step()) + DelayField.span(origin.step()));
    }

    private LiveProfiles(ProfilePlan plan, TimeSeries origin, int heldBack) {
        this.plan = plan;
        this.origin = origin;
        this.heldBack = heldBack;
        stepsSince1970 = Grids.stepsUpTo(Instant.EPOCH, origin.step(), origin.start());
        east = plan.points().east(0, plan.points().size());
        north = plan.points().north(0, east.length);
        span = DelayField.span(origin.step());
        int longestDelay = plan.longestDelay(origin.step());
        table = plan.field().over(origin, 0, STRETCH, longestDelay);
        history = new double[2 * Integer.highestOneBit(heldBack + longestDelay + table.longestSpan() + 2)];
        joins = Stream.generate(Join::new).limit(east.length).toArray(Join[]::new);
        spanStarts = new int[table.spansIn(1) + 1];
        delays = new int[spanStarts.length];
    }

    /** Profiles in this one's state that go on apart from it. */
    public LiveProfiles copy() {
        LiveProfiles copy = new LiveProfiles(plan, origin, heldBack);
        System.arraycopy(history, 0, copy.history, 0, history.length);
        return copy;
    }

    /** The steps by which the profiles are late. */
    public int heldBack() {
        return heldBack;
    }

    /** Takes the change of the index at the sample with this number, and writes each point's index less the sensor's. */
    public void next(long number, double change, double[] differences) {
        double index = at(number - 1) + change;
        history[(int) number & (history.length - 1)] = index;
        long sample = number - heldBack;
        for (int p = 0; p < joins.length; p++) {
            Join join = joins[p];
            if (sample >= join.end) {
                find(join, east[p], north[p], sample);
            }
            double value = at(sample - (sample < join.crossing ? join.oldDelay : join.newDelay));
            if (join.crossing == join.end) {
                double share = (sample - join.start + 1.0) / (join.end - join.start + 1.0);
                value += share * (at(sample - join.newDelay) - value);
            }
            differences[p] = value - index;
        }
    }

    /** Starts afresh, as if the index had always been steady. */
    public void reset() {
        Arrays.fill(history, 0);
        forgetJoins();
    }

    /** Passes the state to or from a checkpoint. */
    public void transfer(Checkpoint checkpoint) {
        checkpoint.of(history);
        forgetJoins();
    }

    private void forgetJoins() {
        for (Join join : joins) {
            join.end = Long.MIN_VALUE;
        }
    }

    private double at(long number) {
        return history[(int) number & (history.length - 1)];
    }

    /** Sets a point's join to that of the span which holds a sample. */
    private void find(Join join, double pointEast, double pointNorth, long sample) {
        if (sample < tableStart || sample >= tableStart + STRETCH) {
            tableStart = sample;
            table.moveTo(stepsSince1970 + sample, 0);
        }
        int place = (int) (sample - tableStart);
        table.fill(pointEast, pointNorth, table.spanBefore(place) - 1, place + 1, spanStarts, delays);
        int k = 1;
        while (spanStarts[k + 1] <= place) {
            k++;
        }
        join.start = tableStart + spanStarts[k];
        join.end = tableStart + spanStarts[k + 1];
        join.oldDelay = delays[k - 1];
        join.newDelay = delays[k];
        join.crossing = crossing(join);
    }

    /** A span is longer than usual only where the clouds' motion changes; what lies beyond that has not come yet. */
    private long crossing(Join join) {
        double side = Math.signum(at(join.start - 1 - join.oldDelay) - at(join.start - 1 - join.newDelay));
        for (long sample = join.start; sample < Math.min(join.end, join.start + span); sample++) {
            if (side * (at(sample - join.oldDelay) - at(sample - join.newDelay)) <= 0) {
                return sample;
            }
        }
        return join.end;
    }
}
