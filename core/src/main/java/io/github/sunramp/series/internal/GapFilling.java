package io.github.sunramp.series.internal;

import io.github.sunramp.series.Execution;
import io.github.sunramp.series.Feed;
import io.github.sunramp.series.TimeSeries;
import java.time.Duration;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Consumer;

/** Fills gaps of up to so many steps by straight lines, and keeps the record's labels. */
public record GapFilling(int maxSteps) implements LocalWork {
    private static final int BLOCK = 8192;

    public GapFilling {
        BridgedSeries.checkMaxGap(maxSteps);
    }

    /** A feed that hands on the filled record, and ends with the number of samples that it filled. */
    public Feed<TimeSeries, Long> feed(Consumer<? super TimeSeries> filled) {
        return Feeds.inOrder(order -> {
            LongAdder count = new LongAdder();
            Windows windows = along(order.first().step(), Execution.onCallerThread(), piece -> {
                count.add(-piece.missingCount());
                filled.accept(piece);
            });
            return Feeds.of(windows.andThen(piece -> count.add(piece.missingCount())), () -> {
                windows.finish();
                return count.sum();
            });
        });
    }

    @Override
    public long margin(Duration step) {
        return maxSteps + 1L;
    }

    @Override
    public TimeSeries over(TimeSeries window, int from, int to) {
        if (window.missingCount() == 0) {
            return window.slice(from, to);
        }
        BridgedSeries bridged = new BridgedSeries(window, maxSteps);
        TimeSeries.Builder filled = Chunks.builderAt(window, from);
        double[] block = new double[Math.min(BLOCK, to - from)];
        for (int start = from; start < to; start += BLOCK) {
            int length = Math.min(BLOCK, to - start);
            bridged.copyTo(start, block, 0, length);
            filled.add(block, 0, length);
        }
        return Chunks.labelledLike(window, filled.build());
    }
}
