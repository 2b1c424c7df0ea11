package io.github.sunramp.io.internal.grid;

import io.github.sunramp.internal.Interrupts;
import io.github.sunramp.io.internal.grid.PlacedRows.HeldRows;
import io.github.sunramp.io.internal.grid.SnappedRows.RowConflicts;
import io.github.sunramp.io.internal.text.FileFault;
import io.github.sunramp.io.internal.text.FilePosition;
import io.github.sunramp.io.internal.text.RepairLog;
import io.github.sunramp.io.internal.text.RepairLog.Repair;
import io.github.sunramp.io.internal.time.ParsedStamp;
import io.github.sunramp.io.internal.value.ValueColumn;
import io.github.sunramp.series.TimeSeries;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Makes series on one regular grid out of rows, either all at once or block by block with the same samples. */
public final class GridBuilder {
    private static final Repair ABSENT = Repair.of("rows-absent", "absent rows that became gaps", "");
    /** A longer gap may come from a mistyped year, which only the whole record shows. */
    private static final long LONGEST_STREAMED_GAP = 360 * ParsedStamp.DAY;

    private final @Nullable Duration givenStep;
    private final boolean hold;
    private final RetryHints hints;
    private final FilePosition source;
    private final RepairLog repairs;
    private final GridSurvey survey = new GridSurvey();
    private final RowConflicts conflicts;
    private final ChangeLogHint changeLog = new ChangeLogHint();
    private final Map<String, MarkerScreen> screens = new LinkedHashMap<>();
    private @Nullable Grid grid;
    private long rows;
    private long lastTime;
    private long nextSlot;

    /** Receives series that share a stretch of the grid. */
    public interface Output {
        /** Takes the series by name, and whether they end the record. */
        void accept(Map<String, TimeSeries> series, boolean last);
    }

    /** Rows with their instants in the order of the file, and in that of time. */
    private record SortedStore(RowStore rows, LongRuns instants, SortedRows order) {
        FilePosition place(int row) {
            return rows.timeline().place(row);
        }
    }

    /** With {@code hold}, each value lasts until the next row; such a record must come all at once. */
    public GridBuilder(
            @Nullable Duration step,
            boolean hold,
            Supplier<Optional<FileFault>> causeOfRepeats,
            RetryHints hints,
            FilePosition source,
            RepairLog repairs) {
        this.givenStep = step;
        this.hold = hold;
        this.conflicts = new RowConflicts(causeOfRepeats);
        this.hints = hints;
        this.source = source;
        this.repairs = repairs;
    }

    /** Hands over a whole record, whose stores may be those of several keys, in one piece. */
    public void placeAll(List<RowStore> stores, StampClock clock, Output output) {
        List<SortedStore> all =
                stores.stream().map(store -> sort(store, clock, true)).toList();
        long step = survey.step(givenStep, source);
        all.forEach(store -> survey.addPhases(store.order().times(), step));
        Grid found = hold && !survey.isOnGrid() ? roundGrid(step) : survey.grid(step);
        int columns = stores.stream().mapToInt(store -> store.columns().size()).sum();
        List<PlacedRows> placed = new ArrayList<>();
        for (SortedStore store : all) {
            StrayStamps.refuseMisplaced(store.instants(), found, store::place);
            StrayStamps.refuseFarOff(store.order(), found, hold, columns, store::place);
            placed.add(hold ? new HeldRows(store.order(), found) : snap(store, found, clock));
        }
        long from = placed.stream().mapToLong(PlacedRows::firstSlot).min().orElseThrow();
        long to = placed.stream().mapToLong(PlacedRows::lastSlot).max().orElseThrow() + 1;
        StrayStamps.refuseOversize(to - from, columns, source);
        placed.forEach(each ->
                repairs.count(ABSENT, each instanceof SnappedRows filled ? to - from - filled.size() : 0, source));
        finishChecks(found, clock);
        Map<String, TimeSeries> series = new LinkedHashMap<>();
        for (int i = 0; i < stores.size(); i++) {
            series.putAll(series(stores.get(i), placed.get(i), found, from, to));
        }
        output.accept(series, true);
    }

    /**
     * Hands over the next block of a record, in pieces of at most so many samples.
     *
     * @throws RetryHints.Restart if the block shows that the samples so far are not those of the whole record
     */
    public void placeNext(RowStore block, StampClock clock, boolean last, int longest, Output output) {
        SortedStore store = sort(block, clock, false);
        LongRuns sorted = store.order().times();
        boolean first = grid == null;
        if (!first) {
            survey.addDifference(Math.abs(sorted.get(0) - lastTime));
        }
        long step = grid != null ? grid.step() : survey.step(givenStep != null ? givenStep : hints.step, source);
        survey.addPhases(sorted, step);
        Grid used = grid != null ? grid : hints.grid != null ? hints.grid : survey.grid(step);
        grid = used;
        StrayStamps.refuseMisplaced(store.instants(), used, store::place);
        boolean onward =
                first || (used.slot(sorted.get(0)) >= nextSlot && sorted.get(0) - lastTime < LONGEST_STREAMED_GAP);
        if (!onward || store.order().isMostlyBackward() || sorted.largestJump() >= LONGEST_STREAMED_GAP) {
            throw hints.restartWhole();
        }
        SnappedRows placed = snap(store, used, clock);
        if (placed.size() == 0) {
            throw hints.restartWhole();
        }
        long from = first ? placed.firstSlot() : nextSlot;
        nextSlot = placed.lastSlot() + 1;
        lastTime = sorted.get(sorted.size() - 1);
        repairs.count(ABSENT, nextSlot - from - placed.size(), source);
        if (last) {
            confirm(used);
            finishChecks(used, clock);
        }
        for (; from < nextSlot; from += longest) {
            long to = Math.min(nextSlot, from + longest);
            output.accept(series(block, placed, used, from, to), last && to == nextSlot);
        }
    }

    private SortedStore sort(RowStore store, StampClock clock, boolean whole) {
        // In a log of changes an empty row is news, and no padding.
        IntPredicate blank =
                row -> !hold && store.columns().values().stream().allMatch(column -> Double.isNaN(column.get(row)));
        LongRuns instants = clock.instants(store.timeline(), blank, repairs);
        store.columns()
                .forEach((name, column) -> screens.computeIfAbsent(name, key -> new MarkerScreen(name, hints))
                        .screen(column, instants, whole));
        SortedRows order = SortedRows.of(instants, store.timeline()::place, repairs);
        survey.addDifferences(order.times());
        rows += instants.size();
        return new SortedStore(store, instants, order);
    }

    /** Changes come at any time, so their grid counts from a round one. */
    private Grid roundGrid(long step) {
        if (givenStep == null) {
            throw source.refusal(
                    "hold-needs-step",
                    "the rows lie on no grid, so they show no step to hold their values on",
                    "give one with `withStep`");
        }
        return new Grid(step, 0);
    }

    private SnappedRows snap(SortedStore store, Grid on, StampClock clock) {
        List<ValueColumn> columns = List.copyOf(store.rows().columns().values());
        clock.reportChanges(store.instants(), on.step(), store.rows().timeline(), repairs);
        changeLog.add(store.order(), on.step(), columns);
        IntPredicate padding = row -> clock.isSkipped(store.rows().timeline().time(row));
        return new SnappedRows(store.order(), on, columns, store::place, padding, conflicts, repairs);
    }

    /** The first block chose the grid; all stamps together must choose the same. */
    private void confirm(Grid used) {
        long step = survey.step(givenStep, source);
        if (step != used.step()) {
            hints.step = Duration.ofNanos(step);
            throw hints.restart();
        }
        if (!survey.grid(step).coincidesWith(used)) {
            hints.grid = survey.grid(step);
            throw hints.restart();
        }
    }

    private void finishChecks(Grid used, StampClock clock) {
        conflicts.refuseMany(rows, used, clock);
        screens.values().forEach(screen -> screen.report(repairs));
        changeLog.report(repairs);
    }

    private static Map<String, TimeSeries> series(RowStore store, PlacedRows placed, Grid on, long from, long to) {
        Map<String, TimeSeries> series = new LinkedHashMap<>();
        store.columns().forEach((name, column) -> {
            Interrupts.check();
            TimeSeries.Builder builder = on.builder(from);
            placed.moveTo(builder, column, from, to);
            series.put(name, builder.build());
        });
        return series;
    }

    /** Notices a log that has a row only when the value changes: it has many short gaps, and hardly a repeated value. */
    private static final class ChangeLogHint {
        /** A longer gap may be a night that was not logged. */
        private static final long SHORT = 3 * ParsedStamp.HOUR;

        private long rows;
        private long gaps;
        private long absent;
        private long compared;
        private long repeats;

        void add(SortedRows order, long step, Collection<ValueColumn> columns) {
            long absentBefore = absent;
            int size = order.times().size();
            rows += size;
            order.times().forEachDifference((index, difference, count) -> {
                if (2 * difference > 3 * step && difference <= SHORT) {
                    gaps += count;
                    absent += count * ((difference + step / 2) / step - 1);
                }
            });
            if (10 * (absent - absentBefore) >= size) {
                compared += size;
                repeats += IntStream.range(1, size)
                        .filter(row -> columns.stream().allMatch(column -> column.get(row) == column.get(row - 1)))
                        .count();
            }
        }

        void report(RepairLog repairs) {
            if (gaps >= 2 && 10 * absent >= rows && 50 * repeats <= compared) {
                repairs.note(
                        "change-log-suspected",
                        "the rows leave many short gaps and hardly repeat a value, as if one is written only when the value changes",
                        "if so, `withHold` keeps each value until the next row, on the grid of `withStep`");
            }
        }
    }
}
