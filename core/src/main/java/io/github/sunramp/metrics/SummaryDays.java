package io.github.sunramp.metrics;

import io.github.sunramp.internal.Checks;
import java.time.LocalDate;
import java.util.Collections;
import java.util.Map;
import java.util.NavigableMap;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * What a {@link VariabilitySummary} holds, while it is put together: the spans of samples seen, the metrics of the days
 * they cover whole, and the days they cover in part. A day without any value is in neither. Not thread-safe.
 */
final class SummaryDays {
    private final DayGrid grid;
    private final NavigableMap<Long, Long> spans = new TreeMap<>();
    private final SortedMap<LocalDate, WindowMetrics> closed = new TreeMap<>();
    private final SortedMap<LocalDate, OpenDay> open = new TreeMap<>();

    SummaryDays(DayGrid grid) {
        this.grid = grid;
    }

    DayGrid grid() {
        return grid;
    }

    /** From the first sample of each span to the one after its last. */
    Map<Long, Long> spans() {
        return Collections.unmodifiableMap(spans);
    }

    SortedMap<LocalDate, WindowMetrics> closed() {
        return Collections.unmodifiableSortedMap(closed);
    }

    SortedMap<LocalDate, OpenDay> open() {
        return Collections.unmodifiableSortedMap(open);
    }

    void add(SummaryDays other) {
        if (!grid.equals(other.grid)) {
            throw Checks.refusal(
                    "cannot merge a summary of %s with one of %s; summarize chunks of one record with the same settings",
                    grid, other.grid);
        }
        other.spans.forEach(this::addSpan);
        other.closed.forEach(this::addClosed);
        other.open.forEach(this::addOpen);
    }

    void addSpan(long from, long to) {
        Map.Entry<Long, Long> before = spans.lowerEntry(to);
        if (before != null && before.getValue() > from) {
            throw Checks.refusal(
                    "both summaries hold the sample at %s; summarize chunks that do not overlap",
                    grid.time(Math.max(from, before.getKey())));
        }
        Long joinedEnd = spans.remove(to);
        spans.put(
                before != null && before.getValue() == from ? before.getKey() : from,
                joinedEnd == null ? to : joinedEnd);
    }

    void addClosed(LocalDate date, WindowMetrics day) {
        closed.put(date, day);
    }

    void addOpen(LocalDate date, OpenDay day) {
        open.merge(date, day, (one, another) -> {
            if (!one.hasSameClearSky(another)) {
                throw Checks.refusal(
                        "the summaries differ in their clear sky on %s; use one site and turbidity for all chunks",
                        date);
            }
            return one.plus(another);
        });
    }

    /** Reduces each open day of which every sample has been seen to its metrics. */
    void closeWholeDays() {
        for (Map.Entry<LocalDate, OpenDay> entry : new TreeMap<>(open).entrySet()) {
            OpenDay day = entry.getValue();
            Map.Entry<Long, Long> span = spans.floorEntry(day.firstMean() * grid.perMean());
            if (span != null && span.getValue() >= (day.firstMean() + day.size()) * grid.perMean()) {
                closed.put(entry.getKey(), day.close(grid));
                open.remove(entry.getKey());
            }
        }
    }
}
