package io.github.sunramp.series.internal;

import io.github.sunramp.series.Execution;
import io.github.sunramp.series.TimeSeries;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The one buffer for work on a long record. It cuts the record into windows with margins as its pieces arrive, and keeps
 * only what is still needed. The windows lie at fixed places, so no result depends on where the pieces were cut; a whole
 * record is one piece. Not thread-safe.
 */
public final class Windows implements Consumer<TimeSeries> {
    /** Samples are let go in whole pages of a series, so that those that are kept are shared and not copied. */
    private static final int PAGE = 1 << 13;

    /**
     * Where the windows lie, in samples.
     *
     * @param stride how many samples each window is for; the last may be for fewer
     * @param before how many earlier samples it also holds, unless the record starts there
     * @param after how many later samples it also holds, unless the record ends there
     */
    public record Shape(int stride, long before, long after) {}

    /**
     * Some samples with their margins and the record's labels. The window is for those from {@code from} (included) to
     * {@code to} (excluded).
     *
     * @param origin the index in the whole record of the first of the samples
     */
    public record Window(TimeSeries samples, long origin, int from, int to) {
        /** The samples that the window is for, without the margins. */
        public TimeSeries own() {
            return samples.slice(from, to);
        }

        /** The execution for this window, whose progress covers its share of a record of so many samples. */
        public Execution stage(Execution whole, long size) {
            return Tasks.stage(whole, (double) (origin + from) / size, (double) (origin + to) / size);
        }
    }

    private final Shape shape;
    private final int leastGroup;
    private final Consumer<List<Window>> groups;

    /** The samples from {@code keptFrom} on: as one series, or in a builder once more pieces have joined them. */
    private @Nullable TimeSeries kept;

    private TimeSeries.@Nullable Builder growing;
    private long keptFrom;
    private long count;
    private long done;

    private Windows(Shape shape, int leastGroup, Consumer<List<Window>> groups) {
        this.shape = shape;
        this.leastGroup = leastGroup;
        this.groups = groups;
    }

    /** Hands on each window, in order, as soon as its later margin has arrived. */
    public static Windows each(Shape shape, Consumer<Window> work) {
        return new Windows(shape, 1, group -> group.forEach(work));
    }

    /** Hands on the windows in groups of at least so many, for threads to share; the last group may be smaller. */
    public static Windows inGroups(Shape shape, int least, Consumer<List<Window>> work) {
        return new Windows(shape, least, work);
    }

    /** The windows of a whole record. They share its values. */
    public static List<Window> of(TimeSeries record, Shape shape) {
        List<Window> all = new ArrayList<>();
        Windows windows = inGroups(shape, Integer.MAX_VALUE, all::addAll);
        windows.accept(record);
        windows.finish();
        return all;
    }

    /** Takes the next piece, which follows the last, and hands on the windows that it completes. */
    @Override
    public void accept(TimeSeries piece) {
        if (growing != null) {
            growing.add(piece);
        } else if (kept != null) {
            growing = Chunks.startingWith(kept).add(piece);
        } else {
            kept = piece;
        }
        count += piece.size();
        long complete = (count - shape.after - done) / shape.stride;
        if (complete >= leastGroup) {
            handOn(done + complete * shape.stride);
        }
    }

    /** Ends the record, and hands on the rest. */
    public void finish() {
        handOn(count);
        kept = null;
    }

    private void handOn(long until) {
        TimeSeries held = growing == null ? kept : growing.build();
        growing = null;
        if (held == null || until == done) {
            return;
        }
        List<Window> group = new ArrayList<>();
        for (long from = done; from < until; from += shape.stride) {
            long to = Math.min(until, from + shape.stride);
            long origin = Math.max(0, from - shape.before);
            long end = Math.min(count, to + shape.after);
            TimeSeries samples = held.slice((int) (origin - keptFrom), (int) (end - keptFrom));
            group.add(new Window(samples, origin, (int) (from - origin), (int) (to - origin)));
        }
        done = until;
        // A series cannot be empty, so its last sample always stays.
        int spent = (int) Math.max(0, Math.min(count - 1, done - shape.before) - keptFrom) / PAGE * PAGE;
        kept = held.slice(spent, held.size());
        keptFrom += spent;
        groups.accept(group);
    }
}
