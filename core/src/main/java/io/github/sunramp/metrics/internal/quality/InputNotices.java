package io.github.sunramp.metrics.internal.quality;

import io.github.sunramp.Notice;
import io.github.sunramp.internal.Notices;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.TimeSeriesTable;
import io.github.sunramp.solar.RecordCheck;
import java.util.List;

/** Puts together the notices of the records that a result rests on. */
public final class InputNotices {
    private InputNotices() {}

    /** What the check finds in a record, and what its gaps cost the first of the needs that they cost much. */
    public static List<Notice> of(TimeSeries series, List<SampleNeed> needs) {
        return Notices.join(RecordCheck.of(series).notices(), DaylightLoss.of(series, needs));
    }

    /** What the check finds in one of a result's series, under the part that it plays, such as "the first series". */
    public static List<Notice> about(String part, TimeSeries series) {
        return about(
                "series", series.name().map(name -> part + " (" + name + ")").orElse(part), series);
    }

    /** What the check finds in each column, under its name. */
    public static List<Notice> ofColumns(TimeSeriesTable table) {
        return Notices.firstOfEachCode(table.names().stream()
                .flatMap(name -> about("column", name, table.column(name)).stream())
                .toList());
    }

    /** A warning if a series peaks where only a mix-up of units would put it. */
    public static List<Notice> ofCapacity(String name, TimeSeries series, double capacity) {
        double peak = series.max();
        return peak <= 2 * capacity && peak >= 0.01 * capacity
                ? List.of()
                : List.of(Notice.of(
                        "far-from-capacity",
                        "{name} peaks at {peak:4}, far from the capacity {capacity}",
                        "give both in the same unit",
                        name,
                        peak,
                        capacity));
    }

    private static List<Notice> about(String key, String name, TimeSeries series) {
        return Notices.about(key, name, RecordCheck.of(series).notices());
    }
}
