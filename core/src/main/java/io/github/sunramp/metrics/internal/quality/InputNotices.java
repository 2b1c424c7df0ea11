package io.github.sunramp.metrics.internal.quality;

import io.github.sunramp.Notice;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.TimeSeriesTable;
import io.github.sunramp.solar.RecordCheck;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** Puts together the notices of the records that a result rests on. */
public final class InputNotices {
    /** Ten thousand columns may have the same fault. */
    private static final int MOST_OF_A_CODE = 5;

    private InputNotices() {}

    /** What the check finds in a record, and what its gaps cost the first of the needs that they cost much. */
    public static List<Notice> of(TimeSeries series, List<SampleNeed> needs) {
        return join(RecordCheck.of(series).notices(), DaylightLoss.of(series, needs));
    }

    /** What the check finds in one of a result's series, under the part that it plays, such as "the first series". */
    public static List<Notice> about(String part, TimeSeries series) {
        return about(
                "series", series.name().map(name -> part + " (" + name + ")").orElse(part), series);
    }

    /** What the check finds in each column, under its name. */
    public static List<Notice> ofColumns(TimeSeriesTable table) {
        return firstOfEachCode(table.names().stream()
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

    /** The first few notices of each code, and one that counts the rest. */
    public static List<Notice> firstOfEachCode(List<Notice> all) {
        List<Notice> kept = firstOfEachCode(all, Notice::code);
        return join(kept, omitted(all.size() - kept.size()));
    }

    /** The first few items of each code. */
    public static <T> List<T> firstOfEachCode(List<T> items, Function<T, String> code) {
        Map<String, Integer> seen = new HashMap<>();
        List<T> kept = new ArrayList<>();
        for (T item : items) {
            if (seen.merge(code.apply(item), 1, Integer::sum) <= MOST_OF_A_CODE) {
                kept.add(item);
            }
        }
        return kept;
    }

    /** The notice that so many were left out, if any were. */
    public static List<Notice> omitted(long count) {
        return count == 0
                ? List.of()
                : List.of(Notice.of(
                        "more-notices",
                        "{count} more warnings of these kinds are not listed",
                        "check each part on its own with `RecordCheck`",
                        count));
    }

    /** The notices of both lists, in order. */
    public static List<Notice> join(List<Notice> first, List<Notice> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    private static List<Notice> about(String key, String name, TimeSeries series) {
        return RecordCheck.of(series).notices().stream()
                .map(notice -> notice.about(key, name))
                .toList();
    }
}
