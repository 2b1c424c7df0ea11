package io.github.sunramp.synthesis;

import io.github.sunramp.Notice;
import io.github.sunramp.internal.Heap;
import io.github.sunramp.internal.Notices;
import io.github.sunramp.internal.Refusals;
import io.github.sunramp.series.Execution;
import io.github.sunramp.series.Stamp;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.synthesis.internal.downscale.Ladder;
import io.github.sunramp.synthesis.internal.downscale.Recipe;
import io.github.sunramp.synthesis.internal.downscale.SpanFeed;
import java.util.List;
import java.util.function.Consumer;

/**
 * What a {@link Downscaler} gives: means of GHI in W/m² over the fine step, stamped at their starts, from the start of
 * the record's first interval to the end of its last. They keep the record's name, and carry {@link
 * TimeSeries#downscaledFrom()}. Immutable and thread-safe.
 *
 * <p>It holds only the coarse record. Each call makes the values anew, the same whichever way they are asked for.
 */
public final class DownscaledRecord {
    private final Recipe recipe;
    private final Ladder ladder;
    private final TimeSeries means;
    private final List<Notice> notices;
    private final List<Notice> notes;

    DownscaledRecord(Recipe recipe, Ladder ladder, TimeSeries means, List<Notice> notices, List<Notice> notes) {
        this.recipe = recipe;
        this.ladder = ladder;
        this.means = means;
        this.notices = notices;
        this.notes = notes;
    }

    /**
     * The whole series. It takes 8 bytes a sample, 252 MB for a year of seconds; {@link #forEachBlock} needs no such room.
     *
     * @throws IllegalArgumentException if it has over {@link TimeSeries#MAX_SIZE} samples, or the heap cannot hold it
     */
    public TimeSeries series() {
        return series(Execution.onCallerThread());
    }

    /**
     * The {@linkplain #series() whole series}, with an executor or a progress listener.
     *
     * @throws IllegalArgumentException if it has over {@link TimeSeries#MAX_SIZE} samples, or the heap cannot hold it
     */
    public TimeSeries series(Execution execution) {
        long size = (long) means.size() * ladder.outputs();
        if (size > TimeSeries.MAX_SIZE) {
            throw Refusals.of(
                    "downscaled-too-long",
                    "the result would have {size} samples, over a series' limit of {limit}",
                    "take it in blocks with `forEachBlock`, or give a longer step",
                    size,
                    TimeSeries.MAX_SIZE);
        }
        Heap.require("the downscaled series, unless it is made in blocks,", size * Double.BYTES);
        TimeSeries.Builder whole =
                TimeSeries.builder(SpanFeed.startOf(means), ladder.fine()).stamp(Stamp.INTERVAL_START);
        forEachBlock(whole::add, execution);
        return whole.build();
    }

    /** Hands over the series in successive stretches of about a day, on the calling thread. */
    public void forEachBlock(Consumer<? super TimeSeries> action) {
        forEachBlock(action, Execution.onCallerThread());
    }

    /**
     * Hands over the series in successive stretches of about a day, on the calling thread; with an executor or a
     * progress listener.
     */
    public void forEachBlock(Consumer<? super TimeSeries> action, Execution execution) {
        SpanFeed spans = new SpanFeed(recipe, ladder, means, means.size(), execution, action);
        spans.add(means);
        spans.finish();
    }

    /** What holds for this series and is no fault: that it is drawn at random, and how instants were taken. */
    public List<Notice> notes() {
        return notes;
    }

    /**
     * Reasons to doubt the series: faults in the record or a reference, and a step or cloud speed at which the model is
     * known to err or was not tried.
     */
    public List<Notice> notices() {
        return notices;
    }

    /** The sentences of the {@link #notices()}. */
    public List<String> warnings() {
        return Notices.sentences(notices);
    }

    @Override
    public String toString() {
        return "DownscaledRecord[" + ladder.outputs() + " samples for each of " + means + "]";
    }
}
