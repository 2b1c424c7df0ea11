package io.github.sunramp.metrics.internal.variability;

import io.github.sunramp.internal.Checks;
import io.github.sunramp.internal.Heap;
import io.github.sunramp.internal.Refusals;
import io.github.sunramp.series.Execution;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.internal.Grids;
import io.github.sunramp.series.internal.Tasks;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;

/**
 * What a summary of daily variability holds, while it is put together: the spans of samples seen, the metrics of the days
 * they cover whole, and the days they cover in part. A day without any value is in neither. Not thread-safe.
 */
public final class SummaryDays {
    private final DayGrid grid;
    private final NavigableMap<Long, Long> spans = new TreeMap<>();
    private final SortedMap<LocalDate, WindowMetrics> closed = new TreeMap<>();
    private final SortedMap<LocalDate, OpenDay> open = new TreeMap<>();

    public SummaryDays(DayGrid grid) {
        this.grid = grid;
    }

    /** The days of a chunk, under a reference that gives the clear sky on a day's grid. */
    public static SummaryDays of(
            TimeSeries chunk, DayGrid grid, UnaryOperator<TimeSeries> reference, Execution execution) {
        long first = DayGrid.firstSample(chunk);
        List<LocalDate> dates = grid.dateOf(first)
                .datesUntil(grid.dateOf(first + chunk.size() - 1).plusDays(1))
                .toList();
        SummaryDays days = new SummaryDays(grid);
        Tasks.run(execution, dates.size(), day -> ofDay(chunk, grid, reference, dates.get(day)), days::add);
        return days;
    }

    private static SummaryDays ofDay(
            TimeSeries chunk, DayGrid grid, UnaryOperator<TimeSeries> reference, LocalDate date) {
        long firstMean = grid.firstMean(date);
        int means = (int) (grid.firstMean(date.plusDays(1)) - firstMean);
        long dayStart = firstMean * grid.perMean();
        long chunkStart = DayGrid.firstSample(chunk);
        long from = Math.max(dayStart, chunkStart);
        long to = Math.min(dayStart + (long) means * grid.perMean(), chunkStart + chunk.size());
        SummaryDays day = new SummaryDays(grid);
        if (from < to) {
            day.addSpan(from, to);
            TimeSeries part = chunk.slice((int) (from - chunkStart), (int) (to - chunkStart));
            if (part.presentCount() > 0) {
                Heap.require("a day at a step of " + grid.step(), 8L * Double.BYTES * means);
                TimeSeries times = grid.means(firstMean, means);
                TimeSeries clear = reference.apply(times);
                Grids.requireSame(times, clear);
                day.addOpen(
                        date, OpenDay.of(firstMean, clear.toArray(), part, (int) (from - dayStart), grid.perMean()));
                day.closeWholeDays();
            }
        }
        return day;
    }

    public DayGrid grid() {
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

    public void add(SummaryDays other) {
        if (!grid.equals(other.grid)) {
            throw Refusals.of(
                    "summary-settings-differ",
                    "cannot merge a summary of {first} with one of {second}",
                    "summarize chunks of one record with the same settings",
                    grid.describe(),
                    other.grid.describe());
        }
        other.spans.forEach(this::addSpan);
        other.closed.forEach(this::addClosed);
        other.open.forEach(this::addOpen);
    }

    void addSpan(long from, long to) {
        Map.Entry<Long, Long> before = spans.lowerEntry(to);
        if (before != null && before.getValue() > from) {
            throw Refusals.of(
                    "summaries-share-sample",
                    "both summaries hold the sample at {time}",
                    "summarize chunks that do not overlap",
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
                throw Refusals.of(
                        "summary-clear-skies-differ",
                        "the summaries differ in their clear sky on {date}",
                        "use one site and turbidity for all chunks",
                        date);
            }
            return one.plus(another);
        });
    }

    /** Whether a span holds a sample of the day. */
    boolean reaches(LocalDate date) {
        Map.Entry<Long, Long> span = spans.lowerEntry(grid.firstMean(date.plusDays(1)) * grid.perMean());
        return span != null && span.getValue() > grid.firstMean(date) * grid.perMean();
    }

    /** The metrics of every day that has a value, with all samples not seen so far taken as missing. */
    SortedMap<LocalDate, WindowMetrics> metrics() {
        SortedMap<LocalDate, WindowMetrics> all = new TreeMap<>(closed);
        open.forEach((date, day) -> all.put(date, day.close(grid)));
        return all;
    }

    /** Reduces each open day of which every sample has been seen to its metrics. */
    public void closeWholeDays() {
        for (Map.Entry<LocalDate, OpenDay> entry : new TreeMap<>(open).entrySet()) {
            OpenDay day = entry.getValue();
            Map.Entry<Long, Long> span = spans.floorEntry(day.firstMean() * grid.perMean());
            if (span != null && span.getValue() >= (day.firstMean() + day.size()) * grid.perMean()) {
                closed.put(entry.getKey(), day.close(grid));
                open.remove(entry.getKey());
            }
        }
    }

    /** How many days are whole and how many are not, with the settings. */
    public String describe() {
        return Checks.text(
                "[%d whole days, %d in part]%s",
                closed.size(), open.size(), grid.describe().message());
    }
}
