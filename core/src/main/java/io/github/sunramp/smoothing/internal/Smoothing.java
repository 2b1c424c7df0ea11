package io.github.sunramp.smoothing.internal;

import io.github.sunramp.Notice;
import io.github.sunramp.internal.block.Sink;
import io.github.sunramp.series.Execution;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.internal.Chunks;
import io.github.sunramp.series.internal.Grids;
import io.github.sunramp.series.internal.LocalWork;
import io.github.sunramp.series.internal.Tasks;
import io.github.sunramp.smoothing.SmoothingModel;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/** Smoothing that can give any stretch of its result from the record around it. Thread-safe. */
public interface Smoothing extends LocalWork {
    /** Hands the sink the result for samples {@code from} to {@code to} of a window, missing ones included. */
    void into(TimeSeries window, int from, int to, Sink sink);

    @Override
    default TimeSeries over(TimeSeries window, int from, int to) {
        TimeSeries.Builder result = Chunks.builderAt(window, from);
        into(window, from, to, result::add);
        return result.build();
    }

    /**
     * Runs work that smooths a whole record with any model. The library's own smooth each window as the work reaches it.
     * A user's may read the whole record, so it runs first.
     *
     * @param input makes what a user's model is given: the record, or its clear-sky index
     * @param doubts takes what is wrong with the result of a user's model
     */
    static TimeSeries run(
            SmoothingModel model,
            TimeSeries record,
            Function<Execution, TimeSeries> input,
            Function<Smoothing, LocalWork> work,
            Consumer<List<Notice>> doubts,
            Execution execution) {
        Optional<OwnModel> own = OwnModel.of(model);
        if (own.isPresent()) {
            return work.apply(own.get().filtering()).run(record, execution);
        }
        UserModel user = UserModel.of(model);
        TimeSeries given = input.apply(Tasks.stage(execution, 0, 0.2));
        TimeSeries smoothed = user.smooth(given, Tasks.stage(execution, 0.2, 0.7));
        doubts.accept(user.notices(given, smoothed));
        Smoothing done = done(smoothed);
        return work.apply(done).run(record, Tasks.stage(execution, 0.7, 1));
    }

    /** Gives a finished result in stretches. */
    private static Smoothing done(TimeSeries smoothed) {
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
