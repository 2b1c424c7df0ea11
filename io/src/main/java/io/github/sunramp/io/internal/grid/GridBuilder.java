package io.github.sunramp.io.internal.grid;

import io.github.sunramp.internal.Interrupts;
import io.github.sunramp.io.internal.text.FilePosition;
import io.github.sunramp.io.internal.text.Repair;
import io.github.sunramp.io.internal.text.RepairLog;
import io.github.sunramp.io.internal.time.ParsedStamp;
import io.github.sunramp.io.internal.value.ValueColumn;
import io.github.sunramp.series.TimeSeries;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Makes series on one regular grid out of rows, either all at once or block by block with the same samples. */
public final class GridBuilder {
    private static final Repair ABSENT = Repair.of("rows-absent", "absent rows that became gaps", "");
    /** A longer gap may come from a mistyped year, which only the whole record shows. */
    private static final long LONGEST_STREAMED_GAP = 360 * ParsedStamp.DAY;

    private final @Nullable Duration givenStep;
    private final boolean hold;
    private final Foresight foresight;
    private final FilePosition source;
    private final RepairLog repairs;
    private final GridSurvey survey = new GridSurvey();
    private final Misfits misfits;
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
    private record Timed(RowStore store, Runs instants, SortedRows order) {
        FilePosition place(int row) {
            return store.timeline().place(row);
        }
    }

    /** With {@code hold}, each value lasts until the next row; such a record must come all at once. */
    public GridBuilder(
            @Nullable Duration step,
            boolean hold,
            Misfits misfits,
            Foresight foresight,
            FilePosition source,
            RepairLog repairs) {
        this.givenStep = step;
        this.hold = hold;
        this.misfits = misfits;
        this.foresight = foresight;
        this.source = source;
        this.repairs = repairs;
    }

    /** Hands over a whole record, whose stores may be those of several keys, in one piece. */
    public void placeAll(List<RowStore> stores, StampClock clock, Output output) {
        List<Timed> all =
                stores.stream().map(store -> timed(store, clock, true)).toList();
        long step = survey.step(givenStep, source);
        all.forEach(timed -> survey.addPhases(timed.order().times(), step));
        Grid found = hold && !survey.isOnGrid() ? roundGrid(step) : survey.grid(step);
        int columns = stores.stream().mapToInt(store -> store.columns().size()).sum();
        List<PlacedRows> placed = new ArrayList<>();
        for (Timed timed : all) {
            StrayStamps.refuseMisplaced(timed.instants(), found, timed::place);
            StrayStamps.refuseFarOff(timed.order(), found, hold, columns, timed::place);
            placed.add(hold ? new HeldRows(timed.order(), found) : placement(timed, found, clock));
        }
        long from = placed.stream().mapToLong(PlacedRows::firstSlot).min().orElseThrow();
        long to = placed.stream().mapToLong(PlacedRows::lastSlot).max().orElseThrow() + 1;
        StrayStamps.refuseOversize(to - from, columns, source);
        placed.forEach(each ->
                repairs.count(ABSENT, each instanceof Placement filled ? to - from - filled.size() : 0, source));
        conclude(found);
        Map<String, TimeSeries> series = new LinkedHashMap<>();
        for (int i = 0; i < stores.size(); i++) {
            series.putAll(series(stores.get(i), placed.get(i), found, from, to));
        }
        output.accept(series, true);
    }

    /**
     * Hands over the next block of a record, in pieces of at most so many samples.
     *
     * @throws Foresight.Restart if the block shows that the samples so far are not those of the whole record
     */
    public void placeNext(RowStore block, StampClock clock, boolean last, int longest, Output output) {
        Timed timed = timed(block, clock, false);
        Runs sorted = timed.order().times();
        boolean first = grid == null;
        if (!first) {
            survey.addDifference(Math.abs(sorted.get(0) - lastTime));
        }
        long step = grid != null ? grid.step() : survey.step(givenStep != null ? givenStep : foresight.step, source);
        survey.addPhases(sorted, step);
        Grid used = grid != null ? grid : foresight.grid != null ? foresight.grid : survey.grid(step);
        grid = used;
        StrayStamps.refuseMisplaced(timed.instants(), used, timed::place);
        boolean onward =
                first || (used.slot(sorted.get(0)) >= nextSlot && sorted.get(0) - lastTime < LONGEST_STREAMED_GAP);
        if (!onward || timed.order().isMostlyBackward() || sorted.largestJump() >= LONGEST_STREAMED_GAP) {
            throw foresight.restartWhole();
        }
        Placement placed = placement(timed, used, clock);
        if (placed.size() == 0) {
            throw foresight.restartWhole();
        }
        long from = first ? placed.firstSlot() : nextSlot;
        nextSlot = placed.lastSlot() + 1;
        lastTime = sorted.get(sorted.size() - 1);
        repairs.count(ABSENT, nextSlot - from - placed.size(), source);
        if (last) {
            confirm(used);
            conclude(used);
        }
        for (; from < nextSlot; from += longest) {
            long to = Math.min(nextSlot, from + longest);
            output.accept(series(block, placed, used, from, to), last && to == nextSlot);
        }
    }

    private Timed timed(RowStore store, StampClock clock, boolean whole) {
        Runs instants = clock.instants(store.timeline(), repairs);
        store.columns()
                .forEach((name, column) -> screens.computeIfAbsent(name, key -> new MarkerScreen(name, foresight))
                        .screen(column, instants, whole));
        SortedRows order = SortedRows.of(instants, store.timeline()::place, repairs);
        survey.addDifferences(order.times());
        rows += instants.size();
        return new Timed(store, instants, order);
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

    private Placement placement(Timed timed, Grid on, StampClock clock) {
        List<ValueColumn> columns = List.copyOf(timed.store().columns().values());
        clock.reportChanges(timed.instants(), on.step(), timed.store().timeline(), repairs);
        changeLog.add(timed.order(), on.step(), columns);
        return new Placement(timed.order(), on, columns, timed::place, misfits, repairs);
    }

    /** The first block chose the grid; all stamps together must choose the same. */
    private void confirm(Grid used) {
        long step = survey.step(givenStep, source);
        if (step != used.step()) {
            foresight.step = Duration.ofNanos(step);
            throw foresight.restart();
        }
        if (!survey.grid(step).coincidesWith(used)) {
            foresight.grid = survey.grid(step);
            throw foresight.restart();
        }
    }

    private void conclude(Grid used) {
        misfits.refuseMany(rows, used);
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
}
