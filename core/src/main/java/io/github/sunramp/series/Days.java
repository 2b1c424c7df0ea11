package io.github.sunramp.series;

import io.github.sunramp.series.internal.DailyProfile;
import io.github.sunramp.series.internal.Grids;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Collections;
import java.util.SortedMap;
import java.util.TreeMap;

/** Cuts a series into days. */
final class Days {
    private Days() {}

    static SortedMap<LocalDate, TimeSeries> split(TimeSeries series, ZoneId zone) {
        SortedMap<LocalDate, TimeSeries> days = new TreeMap<>();
        LocalDate next = LocalDate.MIN;
        for (int from = 0; from < series.size(); ) {
            // Where clocks go back across midnight, a sample can carry the date before.
            LocalDate seen = LocalDate.ofInstant(Grids.centre(series, from), zone);
            LocalDate date = seen.isBefore(next) ? next : seen;
            next = date.plusDays(1);
            int to = (int) Math.min(
                    series.size(),
                    Grids.firstCentredFrom(series, next.atStartOfDay(zone).toInstant()));
            days.put(date, series.slice(from, to));
            from = to;
        }
        return Collections.unmodifiableSortedMap(days);
    }

    static ZoneOffset nightCenteredZone(TimeSeries series) {
        return new DailyProfile(series)
                .add(Grids.requireValues("the series", series))
                .nightCenteredZone();
    }
}
