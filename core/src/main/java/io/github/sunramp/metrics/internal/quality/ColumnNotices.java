package io.github.sunramp.metrics.internal.quality;

import io.github.sunramp.Notice;
import io.github.sunramp.internal.Interrupts;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.TimeSeriesTable;
import io.github.sunramp.solar.RecordCheck;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;

/** The record check of every column, summed up as one notice for each kind of fault. */
public final class ColumnNotices {
    private static final int NAMES_SHOWN = 5;

    private record Fault(Notice first, List<String> columns) {}

    private ColumnNotices() {}

    /** Each notice keeps its code, values and remedy, which are those of the first column that has the fault. */
    public static List<Notice> of(TimeSeriesTable table, Function<TimeSeries, RecordCheck> check) {
        return ofEach(table, i -> check.apply(table.column(i)));
    }

    /** As {@link #of}, where each column has a check of its own, found by its index. */
    public static List<Notice> ofEach(TimeSeriesTable table, IntFunction<RecordCheck> check) {
        Map<String, Fault> faults = new LinkedHashMap<>();
        for (int i = 0; i < table.names().size(); i++) {
            Interrupts.check();
            // The studies name an empty column themselves, as they leave it out.
            if (table.column(i).presentCount() > 0) {
                for (Notice notice : check.apply(i).notices()) {
                    faults.computeIfAbsent(notice.code(), code -> new Fault(notice, new ArrayList<>()))
                            .columns()
                            .add(table.names().get(i));
                }
            }
        }
        return faults.values().stream().map(ColumnNotices::summary).toList();
    }

    /** Some names for a message: the first few, and the number of the rest. */
    public static Notice names(List<String> columns) {
        return columns.size() <= NAMES_SHOWN
                ? Notice.of("columns", "{names}", "", columns)
                : Notice.of(
                        "columns",
                        "{names} and {more} more",
                        "",
                        columns.subList(0, NAMES_SHOWN),
                        columns.size() - NAMES_SHOWN);
    }

    private static Notice summary(Fault fault) {
        List<String> columns = fault.columns().stream().distinct().toList();
        Notice first = fault.first().about("column", columns.get(0));
        return columns.size() == 1
                ? first
                : first.about(
                        "columns",
                        Notice.of(
                                "columns-alike",
                                "{count} columns ({columns}) have a fault like this one",
                                "",
                                columns.size(),
                                names(columns)));
    }
}
