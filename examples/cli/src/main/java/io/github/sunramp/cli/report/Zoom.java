package io.github.sunramp.cli.report;

import io.github.sunramp.series.TimeSeries;
import java.time.Duration;
import java.time.Instant;

/** A range of a record's samples, to cut several series of one length alike. */
record Zoom(int from, int to) {
    /** The least number of steps on each side of an event, so that a chart shows what led to it. */
    private static final int FEWEST_STEPS = 15;

    static Zoom around(TimeSeries series, Instant time, Duration reach) {
        long middle = index(series, time);
        long steps = Math.max(FEWEST_STEPS, reach.dividedBy(series.step()));
        return new Zoom((int) Math.max(0, middle - steps), (int) Math.min(series.size(), middle + steps + 1));
    }

    /** The samples of a slice of the series. */
    static Zoom to(TimeSeries series, TimeSeries slice) {
        int from = index(series, slice.start());
        return new Zoom(from, from + slice.size());
    }

    static int index(TimeSeries series, Instant time) {
        return (int) Duration.between(series.start(), time).dividedBy(series.step());
    }

    TimeSeries of(TimeSeries series) {
        return series.slice(from, to);
    }

    /** The same samples, in memory of their own, so that the series can be let go. */
    TimeSeries copyOf(TimeSeries series) {
        return of(series).withValues(of(series).toArray());
    }
}
