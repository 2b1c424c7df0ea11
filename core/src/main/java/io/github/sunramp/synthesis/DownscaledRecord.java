package io.github.sunramp.synthesis;

import io.github.sunramp.Notice;
import io.github.sunramp.internal.Heap;
import io.github.sunramp.internal.Notices;
import io.github.sunramp.internal.Refusals;
import io.github.sunramp.series.Execution;
import io.github.sunramp.series.Stamp;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.internal.Windows;
import io.github.sunramp.synthesis.internal.downscale.Downscaling;
import java.util.ArrayList;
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
    private final Downscaling work;
    private final TimeSeries means;
    private final List<Notice> notices;

    DownscaledRecord(Downscaling work, TimeSeries means, List<Notice> notices) {
        this.work = work;
        this.means = means;
        this.notices = notices;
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
        long size = (long) means.size() * work.steps().outputs();
        if (size > TimeSeries.MAX_SIZE) {
            throw Refusals.of(
                    "downscaled-too-long",
                    "the result would have {size} samples, over a series' limit of {limit}",
                    "take it in blocks with `forEachBlock`, or give a longer step",
                    size,
                    TimeSeries.MAX_SIZE);
        }
        Heap.require("the downscaled series, unless it is made in blocks,", size * Double.BYTES);
        TimeSeries.Builder whole = TimeSeries.builder(
                        Downscaling.startOf(means), work.steps().fine())
                .stamp(Stamp.INTERVAL_START);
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
        for (Windows.Window span : Windows.of(means, work.shape())) {
            work.make(span, span.stage(execution, means.size()), action);
        }
    }

    /** What holds for this series and is no fault: that it is drawn at random, and how instants were taken. */
    public List<Notice> notes() {
        List<Notice> notes = new ArrayList<>();
        if (means.stamp() == Stamp.INSTANT) {
            notes.add(Notice.of(
                    "instants-as-means",
                    "each value is taken as the mean over the {step} centred on its stamp",
                    "if the stamps mark an interval's start or end, say so with `withStamp`",
                    means.step()));
        }
        notes.add(Notice.of(
                "downscaled-at-random",
                "the series has the statistics of real clouds, not their value at a given time",
                "where a file of it is read, give its coarse step of {coarseStep} to `withDownscaledFrom`, so that results allow for that",
                means.downscaledFrom().orElse(means.step())));
        return List.copyOf(notes);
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
        return "DownscaledRecord[" + work.steps().outputs() + " samples for each of " + means + "]";
    }
}
