package io.github.sunramp.smoothing.internal;

import io.github.sunramp.internal.block.Sink;
import io.github.sunramp.series.Execution;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.internal.Chunks;
import io.github.sunramp.series.internal.Grids;
import io.github.sunramp.series.internal.LocalWork;
import io.github.sunramp.smoothing.SmoothingModel;
import java.time.Duration;

/** Smoothing that can give any stretch of its result from the record around it. Thread-safe. */
public interface Smoothing extends LocalWork<TimeSeries> {
    /** Hands the sink the result for samples {@code from} to {@code to} of a window, missing ones included. */
    void into(TimeSeries window, int from, int to, Sink sink);

    @Override
    default TimeSeries over(TimeSeries window, int from, int to) {
        TimeSeries.Builder result = Chunks.builderAt(window, from);
        into(window, from, to, result::add);
        return result.build();
    }

    /** Runs a model that needs the whole series now, and gives its result in stretches later. */
    static Smoothing done(SmoothingModel model, TimeSeries series, Execution execution) {
        TimeSeries smoothed = model.smooth(series, execution);
        Grids.requireSame(series, smoothed);
        return new Smoothing() {
            @Override
            public long margin(Duration step) {
                return 0;
            }

            @Override
            public void into(TimeSeries window, int from, int to, Sink sink) {
                int first = (int) Grids.stepsUpTo(smoothed.start(), smoothed.step(), window.time(from));
                sink.add(smoothed.slice(first, first + to - from).toArray(), 0, to - from);
            }
        };
    }
}
