package io.github.sunramp.smoothing.internal;

import io.github.sunramp.Notice;
import io.github.sunramp.internal.Refusals;
import io.github.sunramp.internal.block.Filter;
import io.github.sunramp.internal.block.Mirror;
import io.github.sunramp.internal.block.Sink;
import io.github.sunramp.series.Execution;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.smoothing.SmoothingModel;
import java.time.Duration;
import java.time.Instant;

/**
 * A user's model as a filter, so that it can smooth an inverter's block, or the hours of one cloud motion. It is given
 * each stretch with the record around it, and with no gaps.
 *
 * @param grid that of the samples to be filtered, whose stamps the model sees
 */
public record UserFilter(UserModel model, TimeSeries grid) implements Filter {
    /** How far a model is taken to read. The widest of our own, the wavelet model, reads 34 minutes to each side. */
    private static final Duration REACH = Duration.ofHours(2);

    private static final int LEAST_REACH = 64;
    private static final int MOST_REACH = 1 << 19;

    /** The filter for a step, on a grid of no particular date. */
    public static UserFilter of(SmoothingModel model, Duration step) {
        return new UserFilter(UserModel.of(model), TimeSeries.of(Instant.EPOCH, step, 0));
    }

    static int reachAt(Duration step) {
        return (int) Math.max(LEAST_REACH, Math.min(MOST_REACH, REACH.dividedBy(step)));
    }

    @Override
    public int reach() {
        return reachAt(grid.step());
    }

    @Override
    public void apply(Mirror run, int from, int to, Sink sink) {
        // The model treats the ends of a run in its own way, so nothing is mirrored.
        int first = Math.max(run.start(), from - reach());
        double[] values = new double[Math.min(run.start() + run.period() / 2, to + reach()) - first];
        run.copyTo(first, values, 0, values.length);
        TimeSeries given = TimeSeries.of(grid.start().plus(grid.step().multipliedBy(first)), grid.step(), values)
                .withStamp(grid.stamp());
        TimeSeries smoothed = model.smooth(given, Execution.onCallerThread()).slice(from - first, to - first);
        for (Notice gaps : model.gapNotices(given.slice(from - first, to - first), smoothed)) {
            throw Refusals.of(gaps);
        }
        sink.add(smoothed.toArray(), 0, to - from);
    }
}
