package io.github.sunramp.metrics;

import io.github.sunramp.internal.Checks;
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
 * is all that a window across an end can need. Immutable.
 */
final class Stretch {
    private final Instant start;
    private final Duration step;
    private final Stamp stamp;
    private final long size;
    private final int reach;
    private final double[] head;
    private final double[] tail;

    private Stretch(Instant start, Duration step, Stamp stamp, long size, int reach, double[] head, double[] tail) {
        this.start = start;
        this.step = step;
        this.stamp = stamp;
        this.size = size;
        this.reach = reach;
        this.head = head;
        this.tail = tail;
    }

    /** A chunk whose windows have up to {@code window} samples, at least 2. */
    static Stretch of(TimeSeries chunk, int window) {
        int size = chunk.size();
        int kept = Math.min(size, window - 1);
        double[] head = chunk.slice(0, kept).toArray();
        double[] tail = chunk.slice(size - kept, size).toArray();
        return new Stretch(chunk.start(), chunk.step(), chunk.stamp(), size, window - 1, head, tail);
    }

    Instant start() {
        return start;
    }

    Duration step() {
        return step;
    }

    long size() {
        return size;
    }

    /** The number of samples in the tail, and so the index at which the first seam leaves this stretch. */
    int tailSize() {
        return tail.length;
    }

    /** The index that a stamp has on this grid, continued both ways; refused if it lies between samples. */
    long indexOf(String name, Instant time) {
        long index = Grids.stepsUpTo(start, step, time);
        if (!timeOf(index).equals(time)) {
            throw Checks.refusal(
                    "%s %s is not on the grid of every %s from %s; cut all chunks from one grid",
                    name, time, step, start);
        }
        return index;
    }

    /** This stretch, a later one, and missing samples for the time between them. */
    Stretch followedBy(Stretch later) {
        long gap = gapTo(later);
        long total = size + gap + later.size;
        int kept = (int) Math.min(total, reach);
        int padding = (int) Math.min(gap, reach);
        double[] first = Arrays.copyOf(join(head, padding, later.head), kept);
        double[] last = join(tail, padding, later.tail);
        return new Stretch(
                start, step, stamp, total, reach, first, Arrays.copyOfRange(last, last.length - kept, last.length));
    }

    /** The samples around the join with a later stretch: one series, or two if no window can span the gap. */
    List<TimeSeries> seamsWith(Stretch later) {
        long gap = gapTo(later);
        long tailStart = size - tail.length;
        if (gap < reach) {
            return List.of(series(tailStart, join(tail, (int) gap, later.head)));
        }
        return List.of(
                series(tailStart, join(tail, reach, new double[0])),
                series(size + gap - reach, join(new double[0], reach, later.head)));
    }

    void write(DataOutput out) throws IOException {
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

    static Stretch read(DataInputStream in, int window) throws IOException {
        Instant start = StoredForm.readInstant(in);
        Duration step = Duration.ofNanos(in.readLong());
        Stamp stamp = Stamp.valueOf(in.readUTF());
        long size = in.readLong();
        long kept = Math.min(size, window - 1);
        StoredForm.require(kept >= 1 && 2 * kept * Double.BYTES <= in.available(), "its number of samples");
        TimeSeries.Builder ends = TimeSeries.builder(start, step);
        for (long i = 0; i < 2 * kept; i++) {
            ends.add(in.readDouble());
        }
        double[] both = ends.build().toArray();
        double[] tail = Arrays.copyOfRange(both, (int) kept, both.length);
        return new Stretch(start, step, stamp, size, window - 1, Arrays.copyOf(both, (int) kept), tail);
    }

    @Override
    public String toString() {
        return Checks.text("%d samples every %s from %s, %s", size, step, start, stamp);
    }

    private long gapTo(Stretch later) {
        if (!step.equals(later.step) || stamp != later.stamp) {
            throw Checks.refusal(
                    "the summaries are on different grids: [%s] and [%s]; cut all chunks from one grid", this, later);
        }
        long gap = indexOf("the chunk's start", later.start) - size;
        if (gap < 0) {
            throw Checks.refusal(
                    "the summaries overlap: [%s] and [%s]; merge each chunk once, and neighbours in time first",
                    this, later);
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
