package io.github.sunramp.study.internal.comparison;

import io.github.sunramp.internal.Refusals;
import io.github.sunramp.series.Execution;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.internal.Chunks;
import io.github.sunramp.series.internal.Grids;
import java.time.Duration;
import java.time.LocalTime;
import java.time.ZoneId;

/** Fixed hours of each day; a window that ends before it starts runs over midnight. */
public record DailyWindow(LocalTime start, LocalTime end, ZoneId zone) {
    public DailyWindow {
        if (start.equals(end)) {
            throw Refusals.of(
                    "daily-window-empty",
                    "the daily window from {start} to {end} is empty",
                    "give two different times",
                    start,
                    end);
        }
    }

    void requireRoomFor(Duration timescale) {
        Duration length = Duration.between(start, end).plusDays(start.isBefore(end) ? 0 : 1);
        if (length.compareTo(timescale.multipliedBy(2)) <= 0) {
            throw Refusals.of(
                    "daily-window-too-short",
                    "the daily window from {start} to {end} is too short for the timescale of {timescale}",
                    "widen it, or choose shorter timescales",
                    start,
                    end,
                    timescale);
        }
    }

    /** The series with the samples outside the window made missing. */
    TimeSeries mask(TimeSeries series) {
        return Chunks.map(series, Execution.onCallerThread(), part -> {
            double[] values = part.toArray();
            for (int i = 0; i < values.length; i++) {
                LocalTime time = LocalTime.ofInstant(Grids.centre(part, i), zone);
                boolean started = !time.isBefore(start);
                boolean ended = !time.isBefore(end);
                if (start.isBefore(end) ? !started || ended : !started && ended) {
                    values[i] = Double.NaN;
                }
            }
            return part.withValues(values);
        });
    }
}
