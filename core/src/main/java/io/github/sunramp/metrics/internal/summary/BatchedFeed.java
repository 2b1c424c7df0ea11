package io.github.sunramp.metrics.internal.summary;

import io.github.sunramp.series.Feed;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.internal.Chunks;
import io.github.sunramp.series.internal.FeedOrder;
import io.github.sunramp.solar.RecordCheck;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A metric's feed. It checks the record, and hands it on in batches of one size, so the result does not depend on where
 * the pieces were cut and tiny pieces cost little.
 */
public final class BatchedFeed<R> implements Feed<TimeSeries, R> {
    private final FeedOrder order = new FeedOrder();
    private final Feed<TimeSeries, RecordCheck> check;
    private final Function<TimeSeries, Work<R>> starter;
    private @Nullable Work<R> work;
    private TimeSeries.@Nullable Builder waiting;

    /** What a metric does with one record. */
    public interface Work<R> {
        /** The most samples that one of the metric's windows spans. */
        int window();

        void add(TimeSeries batch);

        R finish(RecordCheck check);
    }

    /** The starter gets the record's first sample, and may refuse its grid. */
    public BatchedFeed(Feed<TimeSeries, RecordCheck> check, Function<TimeSeries, Work<R>> starter) {
        this.check = check;
        this.starter = starter;
    }

    @Override
    public void accept(TimeSeries piece) {
        order.admit(piece);
        Work<R> started = work();
        check.accept(piece);
        // Each batch also costs a join, which is as long as a window.
        int batch = (int) Math.min(TimeSeries.MAX_SIZE, Math.max(Chunks.SIZE, 2L * started.window()));
        for (int from = 0; from < piece.size(); ) {
            if (waiting == null) {
                waiting = Chunks.builderAt(piece, from);
            }
            int to = (int) Math.min(piece.size(), (long) from + batch - waiting.size());
            if (waiting.add(piece.slice(from, to)).size() == batch) {
                flush();
            }
            from = to;
        }
    }

    @Override
    public R finish() {
        order.finish();
        flush();
        return work().finish(check.finish());
    }

    @Override
    public void close() {
        check.close();
    }

    private Work<R> work() {
        if (work == null) {
            work = starter.apply(order.first());
        }
        return work;
    }

    private void flush() {
        if (waiting != null) {
            TimeSeries batch = waiting.build();
            waiting = null;
            work().add(batch);
        }
    }
}
