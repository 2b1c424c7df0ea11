package io.github.sunramp.fleet;

import io.github.sunramp.internal.Checks;
import io.github.sunramp.internal.statistics.Moments;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.internal.BridgedSeries;
import io.github.sunramp.series.internal.Grids;
import io.github.sunramp.series.internal.Tasks;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The changes x[i + lag] − x[i] of a series, read block by block; NaN where any sample between is missing. */
final class LaggedRamps {
    static final int BLOCK = 512;

    private final TimeSeries series;
    private final Duration timescale;
    private final int lag;
    private final @Nullable BridgedSeries runs;

    LaggedRamps(TimeSeries series, Duration timescale) {
        this(series, timescale, series.missingCount() > 0 ? new BridgedSeries(series, 0) : null);
    }

    private LaggedRamps(TimeSeries series, Duration timescale, @Nullable BridgedSeries runs) {
        this.series = series;
        this.timescale = timescale;
        this.lag = Grids.steps("timescale", timescale, series.step());
        this.runs = runs;
        if (lag >= series.size()) {
            throw Checks.refusal(
                    "the series %s is too short for a ramp at timescale %s; use a shorter timescale or a longer record",
                    Grids.describe(series), timescale);
        }
    }

    /** The ramps of another series on the same grid, wherever this one has them. */
    LaggedRamps atSameTimes(TimeSeries other) {
        return new LaggedRamps(other, timescale, runs);
    }

    /** The number of ramps that the series would have without gaps. */
    int size() {
        return series.size() - lag;
    }

    /** Puts the ramps that start at sample {@code from} and after in {@code ramps}, and their first values in {@code starts}. */
    void read(int from, int length, double[] ramps, double[] starts) {
        Tasks.checkInterrupt();
        series.copyTo(from, starts, 0, length);
        series.copyTo(from + lag, ramps, 0, length);
        for (int i = 0; i < length; i++) {
            ramps[i] -= starts[i];
        }
        if (runs != null) {
            int known = from;
            int to = from + length;
            for (int run = runs.firstRunEndingAfter(from); run < runs.runCount() && runs.runStart(run) < to; run++) {
                int start = Math.max(known, runs.runStart(run));
                Arrays.fill(ramps, known - from, start - from, Double.NaN);
                known = Math.max(start, Math.min(to, runs.runEnd(run) - lag));
            }
            Arrays.fill(ramps, known - from, length, Double.NaN);
        }
    }

    Moments moments() {
        Moments moments = new Moments();
        double[] ramps = new double[BLOCK];
        double[] starts = new double[BLOCK];
        for (int from = 0; from < size(); from += BLOCK) {
            int length = Math.min(BLOCK, size() - from);
            read(from, length, ramps, starts);
            moments.add(ramps, length);
        }
        return moments;
    }

    /** Refuses a result that rests on fewer ramps than it needs, and warns if gaps took most of them. */
    List<String> checkCount(long count, int needed) {
        if (count < needed) {
            throw Checks.refusal(
                    "only %d of %d ramps at timescale %s are free of gaps, and it takes %d; fill short gaps with fillGaps, or use a shorter timescale or a longer record",
                    count, size(), timescale, needed);
        }
        return 2 * count >= size()
                ? List.of()
                : List.of(Checks.text(
                        "gaps leave only %d of %d ramps at timescale %s, and scattered gaps can hide the largest; fill short gaps with fillGaps",
                        count, size(), timescale));
    }
}
