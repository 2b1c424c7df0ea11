package io.github.sunramp.series.internal;

import io.github.sunramp.series.Execution;
import io.github.sunramp.series.TimeSeries;
import java.time.Duration;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Runs {@link LocalWork} along a record, whole or as it arrives, and keeps only what is still needed. The windows lie
 * at fixed places in the record, so the results do not depend on how it is cut or on the threads. Not thread-safe.
 */
public final class Windows<T> {
    private static final int LEAST_STRIDE = 2 * Chunks.SIZE;

    private final LocalWork<T> work;
    private final Execution execution;
    private final Consumer<? super T> results;
    private final FeedOrder order = new FeedOrder();
    private TimeSeries.@Nullable Builder kept;
    private long keptFrom;
    private long done;
    private long margin;
    private int stride;

    /** Work that hands each window's result, in order, to a consumer on the calling thread. */
    public Windows(LocalWork<T> work, Execution execution, Consumer<? super T> results) {
        this.work = work;
        this.execution = execution;
        this.results = results;
    }

    /** The results for a whole record, joined. */
    public static TimeSeries join(TimeSeries record, LocalWork<TimeSeries> work, Execution execution) {
        TimeSeries.Builder whole = Chunks.builderAt(record, 0);
        new Windows<>(work, execution, whole::add).runWhole(record);
        return whole.build();
    }

    /** Runs a whole record, in place of {@link #accept} and {@link #finish}. */
    public void runWhole(TimeSeries record) {
        measure(record.step());
        run(record, record.size());
    }

    /** Takes the next piece, and does the windows that it completes. */
    public void accept(TimeSeries piece) {
        order.admit(piece);
        if (kept == null) {
            measure(piece.step());
            kept = Chunks.builderAt(piece, 0);
        }
        kept.add(piece);
        long ready = (order.count() - margin - done) / stride;
        // With an executor, a lone window would leave its threads idle.
        if (ready >= (Tasks.isSequential(execution) ? 1 : 2)) {
            TimeSeries held = kept.build();
            run(held, done + ready * stride);
            // Whole chunks, so that the pages are shared and not copied.
            int spent = (int) Math.max(0, done - margin - keptFrom) / Chunks.SIZE * Chunks.SIZE;
            spent = spent == held.size() ? spent - Chunks.SIZE : spent;
            kept = Chunks.builderAt(held, spent).add(held.slice(spent, held.size()));
            keptFrom += spent;
        }
    }

    /** Does the rest. */
    public void finish() {
        order.finish();
        if (kept != null) {
            run(kept.build(), order.count());
        }
    }

    /** A window is several times the margin, or reading around it would be most of the work. */
    private void measure(Duration step) {
        margin = Math.min(TimeSeries.MAX_SIZE, work.margin(step));
        stride = (int) Math.min(TimeSeries.MAX_SIZE, Math.max(LEAST_STRIDE, 4 * margin / Chunks.SIZE * Chunks.SIZE));
    }

    private void run(TimeSeries held, long until) {
        long start = done - keptFrom;
        long end = until - keptFrom;
        Tasks.run(
                execution,
                (int) ((end - start + stride - 1) / stride),
                index -> {
                    long from = start + (long) index * stride;
                    long to = Math.min(end, from + stride);
                    int first = (int) Math.max(0, from - margin);
                    TimeSeries window = held.slice(first, (int) Math.min(held.size(), to + margin));
                    return work.over(window, (int) from - first, (int) to - first);
                },
                results::accept);
        done = until;
    }
}
