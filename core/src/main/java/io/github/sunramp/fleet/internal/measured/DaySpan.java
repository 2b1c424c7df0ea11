package io.github.sunramp.fleet.internal.measured;

import io.github.sunramp.series.TimeSeries;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The samples of one calendar day: {@code from} (included) to {@code to} (excluded). */
public record DaySpan(LocalDate date, int from, int to) {
    public static List<DaySpan> of(TimeSeries grid, ZoneId zone) {
        List<DaySpan> days = new ArrayList<>();
        int from = 0;
        for (Map.Entry<LocalDate, TimeSeries> day : grid.byDay(zone).entrySet()) {
            int to = from + day.getValue().size();
            days.add(new DaySpan(day.getKey(), from, to));
            from = to;
        }
        return days;
    }
}
