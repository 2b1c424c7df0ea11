package io.github.sunramp.metrics.internal.summary;

import io.github.sunramp.Notice;
import io.github.sunramp.internal.Heap;
import io.github.sunramp.internal.Refusals;
import io.github.sunramp.series.Stamp;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.internal.Grids;
import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;

/**
 * The part of a record that a summary covers, with the samples at its two ends: one fewer than the longest window, which
 * is all that a window across an end can need. Callers change neither array.
 *
 * @param reach how many samples an end holds, unless the span is shorter
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
public record RecordSpan(
        Instant start, Duration step, Stamp stamp, long size, int reach, double[] head, double[] tail) {
    private static final Duration SHORTEST_NIGHT = Duration.ofHours(4);
    private static final Duration LONGEST_NIGHT = Duration.ofHours(20);

    /** A chunk whose windows have up to {@code window} samples, at least 2. */
    public static RecordSpan of(TimeSeries chunk, int window) {
        int size = chunk.size();
        int kept = Math.min(size, window - 1);
        double[] head = chunk.slice(0, kept).toArray();
        double[] tail = chunk.slice(size - kept, size).toArray();
        return new RecordSpan(chunk.start(), chunk.step(), chunk.stamp(), size, window - 1, head, tail);
    }

    /** The index that a stamp has on this grid, continued both ways; refused if it lies between samples. */
    public long indexOf(String name, Instant time) {
        long index = Grids.stepsUpTo(start, step, time);
        if (!timeOf(index).equals(time)) {
            throw Refusals.of(
                    "chunk-off-grid",
                    "{name} {time} is not on the grid of every {step} from {start}",
                    "cut all chunks from one grid",
                    name,
                    time,
                    step,
                    start);
        }
        return index;
    }

    /** This span, a later one, and missing samples for the time between them. */
    public RecordSpan followedBy(RecordSpan later) {
        long gap = gapTo(later);
        long total = size + gap + later.size;
        int kept = (int) Math.min(total, reach);
        int padding = (int) Math.min(gap, reach);
        Heap.require("joining two summaries", 6L * Double.BYTES * (head.length + (long) padding + later.head.length));
        double[] first = Arrays.copyOf(join(head, padding, later.head), kept);
        double[] last = join(tail, padding, later.tail);
        return new RecordSpan(
                start, step, stamp, total, reach, first, Arrays.copyOfRange(last, last.length - kept, last.length));
    }

    /** A warning of the time between this span and another, earlier or later, unless it may be a night. */
    public ChunkNotices noticesBetween(RecordSpan other) {
        if (other.start.isBefore(start)) {
            return other.noticesBetween(this);
        }
        Duration gap = step.multipliedBy(gapTo(other));
        boolean dark = tail[tail.length - 1] <= 0 && other.head[0] <= 0;
        boolean night = gap.compareTo(LONGEST_NIGHT) <= 0 && (dark || gap.compareTo(SHORTEST_NIGHT) >= 0);
        if (gap.isZero() || night) {
            return ChunkNotices.NONE;
        }
        Notice uncovered = Notice.of(
                ChunkNotices.GAP,
                "no chunk covers the {length} from {from}, and gaps can hide the largest changes",
                "merge every chunk, or hand the record to a `feed`",
                gap,
                timeOf(size));
        return ChunkNotices.of(timeOf(size), List.of(uncovered));
    }

    /** The samples around the join with a later span: one series, or two if no window can span the gap. */
    public List<TimeSeries> seamsWith(RecordSpan later) {
        long gap = gapTo(later);
        long tailStart = size - tail.length;
        if (gap < reach) {
            return List.of(series(tailStart, join(tail, (int) gap, later.head)));
        }
        return List.of(
                series(tailStart, join(tail, reach, new double[0])),
                series(size + gap - reach, join(new double[0], reach, later.head)));
    }

    public void write(DataOutput out) throws IOException {
        StoredForm.writeInstant(out, start);
        out.writeLong(step.toNanos());
        out.writeUTF(stamp.name());
        out.writeLong(size);
        for (double[] end : List.of(head, tail)) {
            for (double value : end) {
                out.writeDouble(value);
            }
        }
    }

    public static RecordSpan read(DataInputStream in, int window) throws IOException {
        Instant start = StoredForm.readInstant(in);
        Duration step = Duration.ofNanos(in.readLong());
        Stamp stamp = Stamp.valueOf(in.readUTF());
        long size = in.readLong();
        long kept = Math.min(size, window - 1);
        StoredForm.require(kept >= 1 && 2 * kept * Double.BYTES <= in.available(), "its number of samples");
        StoredForm.requireInCalendar(start.plus(step.multipliedBy(size - 1)));
        double[][] ends = new double[2][(int) kept];
        for (double[] end : ends) {
            for (int i = 0; i < end.length; i++) {
                end[i] = in.readDouble();
            }
        }
        // Making series of them holds the grid and the values to the rules of a series.
        return new RecordSpan(
                start,
                step,
                stamp,
                size,
                window - 1,
                TimeSeries.of(start, step, ends[0]).toArray(),
                TimeSeries.of(start, step, ends[1]).toArray());
    }

    /** Whether a time lies from the first stamp to the last. */
    public boolean holds(Instant time) {
        return !time.isBefore(start) && time.isBefore(timeOf(size));
    }

    @Override
    public String toString() {
        return describe().message();
    }

    private Notice describe() {
        return Notice.of("span", "{size} samples every {step} from {start}, {stamp}", "", size, step, start, stamp);
    }

    private long gapTo(RecordSpan later) {
        if (!step.equals(later.step) || stamp != later.stamp) {
            throw Refusals.of(
                    "summaries-on-different-grids",
                    "the summaries are on different grids: [{first}] and [{second}]",
                    "cut all chunks from one grid",
                    describe(),
                    later.describe());
        }
        long gap = indexOf("the chunk's start", later.start) - size;
        if (gap < 0) {
            throw Refusals.of(
                    "summaries-overlap",
                    "the summaries overlap: [{first}] and [{second}]",
                    "merge each chunk once, and neighbours in time first",
                    describe(),
                    later.describe());
        }
        return gap;
    }

    private Instant timeOf(long index) {
        return start.plus(step.multipliedBy(index));
    }

    private TimeSeries series(long from, double[] values) {
        return TimeSeries.of(timeOf(from), step, values).withStamp(stamp);
    }

    private static double[] join(double[] first, int missing, double[] second) {
        double[] joined = Arrays.copyOf(first, first.length + missing + second.length);
        Arrays.fill(joined, first.length, first.length + missing, Double.NaN);
        System.arraycopy(second, 0, joined, first.length + missing, second.length);
        return joined;
    }
}
