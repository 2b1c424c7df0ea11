package io.github.sunramp.series.internal;

import io.github.sunramp.Notice;
import io.github.sunramp.internal.Checks;
import io.github.sunramp.internal.Heap;
import io.github.sunramp.internal.Notices;
import io.github.sunramp.internal.Refusals;
import io.github.sunramp.series.TimeSeries;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** Puts rows of a time and a value on a grid, by the rules that {@link TimeSeries#ofSamples} states. */
public final class SampleRows {
    /** A long holds the nanoseconds of 292 years. */
    private static final Duration LONGEST_SPAN = Duration.ofDays(250 * 365);

    /** The stamps, their sorted copy, the values and the spacings, with room to sort. */
    private static final long BYTES_A_ROW = 5L * Long.BYTES;

    private final Instant first;

    /** Nanoseconds from the first stamp, distinct and rising. */
    private final long[] times;

    private final double[] values;
    private final BitSet conflicting = new BitSet();

    private SampleRows(Instant[] stamps, double[] rowValues) {
        this.first = earliest(stamps);
        long[] ofRows = Arrays.stream(stamps)
                .mapToLong(stamp -> Duration.between(first, stamp).toNanos())
                .toArray();
        this.times = sortedOnce(ofRows);
        this.values = new double[times.length];
        Arrays.fill(values, Double.NaN);
        for (int row = 0; row < ofRows.length; row++) {
            boolean inPlace = row < times.length && times[row] == ofRows[row];
            join(inPlace ? row : Arrays.binarySearch(times, ofRows[row]), rowValues[row]);
        }
    }

    /** The series of some rows. Neither array is changed or kept. */
    public static TimeSeries toSeries(Instant[] times, double[] values, Duration step) {
        Grids.requireStep(step);
        requireRows(times, values);
        SampleRows rows = Heap.holding(
                "sorting " + times.length + " rows", BYTES_A_ROW * times.length, () -> new SampleRows(times, values));
        JitteredGrid grid = JitteredGrid.of(rows.first, rows.times, step.toNanos());
        grid.requireFit(rows.times);
        rows.requireFewConflicts(times.length);
        rows.requireNoStray(grid);
        TimeSeries series = rows.placedOn(grid);
        Notices.logged(TimeSeries.class, rows.losses(grid));
        return series;
    }

    private static void requireRows(Instant[] times, double[] values) {
        Checks.sameLength("times", times.length, "values", values.length);
        if (times.length == 0) {
            throw Refusals.of("no-samples", "there are no rows", "give at least one time and its value");
        }
        for (int row = 0; row < times.length; row++) {
            if (times[row] == null || !Grids.isInCalendar(times[row])) {
                throw Refusals.of(
                        "row-time-out-of-range",
                        "the time of row {index} is {time}",
                        "give one in the years 1 to 9999, or leave the row out",
                        row,
                        times[row] == null ? "null" : times[row]);
            }
            if (Double.isInfinite(values[row])) {
                throw Refusals.of(
                        "row-value-infinite",
                        "the value of row {index} is {value}",
                        "give a finite number, or NaN where it is missing",
                        row,
                        values[row]);
            }
        }
    }

    private static Instant earliest(Instant[] stamps) {
        Instant first = Arrays.stream(stamps).min(Instant::compareTo).orElseThrow();
        Instant last = Arrays.stream(stamps).max(Instant::compareTo).orElseThrow();
        long seconds = last.getEpochSecond() - first.getEpochSecond();
        if (seconds > LONGEST_SPAN.toSeconds()) {
            Instant halfway = first.plusSeconds(seconds / 2);
            long early = Arrays.stream(stamps).filter(halfway::isAfter).count();
            throw stray(2 * early < stamps.length ? first : last, Duration.ofSeconds(seconds));
        }
        return first;
    }

    private static long[] sortedOnce(long[] all) {
        long[] sorted = all.clone();
        Arrays.sort(sorted);
        int count = 1;
        for (int i = 1; i < sorted.length; i++) {
            if (sorted[i] != sorted[count - 1]) {
                sorted[count++] = sorted[i];
            }
        }
        return count == sorted.length ? sorted : Arrays.copyOf(sorted, count);
    }

    /** Where two rows of one stamp differ, nothing says which is right, so the sample is missing. */
    private void join(int at, double value) {
        if (Double.isNaN(value) || conflicting.get(at)) {
            return;
        }
        if (Double.isNaN(values[at])) {
            values[at] = value;
        } else if (values[at] != value) {
            values[at] = Double.NaN;
            conflicting.set(at);
        }
    }

    private void requireFewConflicts(int rows) {
        if (conflicting.cardinality() > StampRules.toleratedFaults(rows)) {
            throw Refusals.of(
                    "times-conflict",
                    "{count} times stand in several rows with different values, the first at {time}",
                    "give the rows of one sensor alone, with times that keep their seconds and their zone",
                    conflicting.cardinality(),
                    stamp(conflicting.nextSetBit(0)));
        }
    }

    /** Looks at the longest gap, before any room is taken for it. */
    private void requireNoStray(JitteredGrid grid) {
        int after = 0;
        long gap = 0;
        for (int i = 1; i < times.length; i++) {
            if (times[i] - times[i - 1] > gap) {
                gap = times[i] - times[i - 1];
                after = i;
            }
        }
        int later = times.length - after;
        if (StampRules.cutsOffStrays(gap, grid.step(), Math.min(after, later))
                || StampRules.isVastAndEmpty(slots(grid), times.length)) {
            throw stray(stamp(after < later ? after - 1 : after), Duration.ofNanos(gap));
        }
    }

    private static IllegalArgumentException stray(Instant time, Duration distance) {
        return Refusals.of(
                "row-time-far-off",
                "the row at {time} lies {days:3} days from other rows",
                "correct its time, leave it out, or split the rows there",
                time,
                Grids.seconds(distance) / 86_400);
    }

    private TimeSeries placedOn(JitteredGrid grid) {
        long slots = slots(grid);
        if (slots > TimeSeries.MAX_SIZE) {
            throw Grids.tooManySamples(slots);
        }
        return Heap.holding("a series of " + slots + " samples", slots * Double.BYTES, () -> fill(grid));
    }

    private TimeSeries fill(JitteredGrid grid) {
        int from = 0;
        while (from < times.length - 1 && grid.isHalfway(times[from])) {
            from++;
        }
        long firstSlot = grid.slot(times[from]);
        TimeSeries.Builder series = TimeSeries.builder(
                first.plusNanos(grid.anchor() + firstSlot * grid.step()), Duration.ofNanos(grid.step()));
        for (int i = from; i < times.length; ) {
            long slot = grid.slot(times[i]);
            int nearest = i;
            for (; i < times.length && grid.slot(times[i]) == slot; i++) {
                nearest = grid.miss(times[i]) < grid.miss(times[nearest]) ? i : nearest;
            }
            if (!grid.isHalfway(times[nearest])) {
                series.addMissing((int) (slot - firstSlot) - series.size()).add(values[nearest]);
            }
        }
        return series.build();
    }

    /** A series has no notices of its own, so the few rows that were given up are only logged. */
    private List<Notice> losses(JitteredGrid grid) {
        List<Notice> losses = new ArrayList<>();
        if (!conflicting.isEmpty()) {
            losses.add(Notice.of(
                    "conflicting-times-missing",
                    "times that stand in several rows with different values are now missing: {count}, the first at {time}",
                    "",
                    conflicting.cardinality(),
                    stamp(conflicting.nextSetBit(0))));
        }
        int dropped = grid.unplaced(times);
        if (dropped > 0) {
            losses.add(Notice.of(
                    "times-between-dropped",
                    "rows dropped that lie between the times of the grid: {count}",
                    "",
                    dropped));
        }
        return losses;
    }

    private long slots(JitteredGrid grid) {
        return grid.slot(times[times.length - 1]) - grid.slot(times[0]) + 1;
    }

    private Instant stamp(int index) {
        return first.plusNanos(times[index]);
    }
}
