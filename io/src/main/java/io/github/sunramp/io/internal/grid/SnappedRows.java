package io.github.sunramp.io.internal.grid;

import io.github.sunramp.io.internal.text.FileFault;
import io.github.sunramp.io.internal.text.FilePosition;
import io.github.sunramp.io.internal.text.RepairLog;
import io.github.sunramp.io.internal.text.RepairLog.Repair;
import io.github.sunramp.io.internal.value.ValueColumn;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.internal.StampRules;
import java.time.Duration;
import java.time.ZoneOffset;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Puts each row at its time on the grid, and joins rows that share one. */
final class SnappedRows implements PlacedRows {
    private static final Repair MOVED =
            Repair.of("stamps-moved", "stamps moved onto the grid, by under half a step", "");
    private static final Repair CONFLICTING = Repair.of(
            "repeats-conflict", "rows that repeat a stamp with conflicting values, which are now missing", "");
    private static final Repair REPEATED = Repair.of("repeats-dropped", "exact repeats dropped", "");
    private static final Repair JOINED = Repair.of("rows-joined", "rows joined to another of the same stamp", "");
    private static final Repair BETWEEN =
            Repair.of("rows-between-dropped", "rows dropped that lie between the times of the grid", "");

    private final Grid grid;
    private final List<ValueColumn> columns;
    private final IntFunction<FilePosition> places;
    private final IntPredicate padding;
    private final RepairLog repairs;
    private final RowConflicts conflicts;
    private final LongRuns slots = new LongRuns();
    private final LongRuns rows = new LongRuns();
    private final BitSet conflicting = new BitSet();
    private int heldRow = -1;
    private long heldTime;
    private long heldSlot;

    SnappedRows(
            SortedRows order,
            Grid grid,
            List<ValueColumn> columns,
            IntFunction<FilePosition> places,
            IntPredicate padding,
            RowConflicts conflicts,
            RepairLog repairs) {
        this.grid = grid;
        this.columns = columns;
        this.places = places;
        this.padding = padding;
        this.repairs = repairs;
        this.conflicts = conflicts;
        LongRuns.Cursor row = order.rows().cursor();
        for (LongRuns.Cursor time = order.times().cursor(); time.hasValue(); ) {
            int even = Math.min(time.evenlyBy(grid.step()), row.left());
            // Only the first and the last of evenly spaced rows can meet another.
            int inner = offer(time.value(), (int) row.value()) && even > 2 ? even - 2 : 0;
            if (inner > 0) {
                keepHeld();
                keep(time.value() + grid.step(), (int) (row.value() + row.delta()), row.delta(), inner);
            }
            time.advance(1 + inner);
            row.advance(1 + inner);
        }
        keepHeld();
    }

    /** The number of slots that have a row. */
    int size() {
        return slots.size();
    }

    @Override
    public long firstSlot() {
        return slots.get(0);
    }

    @Override
    public long lastSlot() {
        return slots.get(slots.size() - 1);
    }

    @Override
    public void moveTo(TimeSeries.Builder target, ValueColumn column, long from, long to) {
        int index = indexFrom(from);
        LongRuns.Cursor row = rows.cursor(index);
        for (LongRuns.Cursor slot = slots.cursor(index); slot.hasValue() && slot.value() < to; ) {
            int count = (int) Math.min(Math.min(slot.evenlyBy(1), row.evenlyBy(1)), to - slot.value());
            target.addMissing((int) (slot.value() - from) - target.size());
            column.moveTo(target, (int) row.value(), count);
            slot.advance(count);
            row.advance(count);
        }
        target.addMissing((int) (to - from) - target.size());
        if (to > lastSlot()) {
            column.clear();
        }
    }

    /** The index of the first row at or after a slot. */
    private int indexFrom(long slot) {
        int low = 0;
        for (int high = slots.size(); low < high; ) {
            int middle = (low + high) >>> 1;
            if (slots.get(middle) < slot) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** Holds a row for its slot unless a nearer one has it; false if it lies halfway between two slots. */
    private boolean offer(long time, int row) {
        long slot = grid.slot(time);
        long miss = Math.abs(time - grid.time(slot));
        if (2 * miss == grid.step()) {
            dropOffGrid(row);
            return false;
        }
        if (heldRow < 0 || slot != heldSlot) {
            keepHeld();
            hold(time, slot, row);
        } else if (time == heldTime) {
            join(row);
        } else if (miss < Math.abs(heldTime - grid.time(slot))) {
            dropOffGrid(heldRow);
            hold(time, slot, row);
        } else {
            dropOffGrid(row);
        }
        return true;
    }

    private void hold(long time, long slot, int row) {
        heldTime = time;
        heldSlot = slot;
        heldRow = row;
        conflicting.clear();
    }

    private void keepHeld() {
        if (heldRow >= 0) {
            keep(heldTime, heldRow, 1, 1);
            heldRow = -1;
        }
    }

    private void keep(long time, int row, long rowStep, int count) {
        long slot = grid.slot(time);
        slots.add(slot, 1, count);
        rows.add(row, rowStep, count);
        if (time != grid.time(slot)) {
            repairs.count(MOVED, count, places.apply(row));
        }
    }

    /** Where two rows of one stamp differ, nothing says which is right, so the sample is missing. */
    private void join(int row) {
        boolean conflict = false;
        boolean same = true;
        for (int c = 0; c < columns.size(); c++) {
            ValueColumn column = columns.get(c);
            double held = column.get(heldRow);
            double other = column.get(row);
            column.release(row, 1);
            if (held != other && Double.compare(held, other) != 0) {
                same = false;
                if (!Double.isNaN(other)) {
                    conflicting.set(c, conflicting.get(c) || !Double.isNaN(held));
                    conflict |= conflicting.get(c);
                    column.set(heldRow, conflicting.get(c) ? Double.NaN : other);
                }
            }
        }
        if (conflict) {
            conflicts.addConflict(places.apply(row));
        }
        // The padding of a skipped hour has a note of its own.
        if (conflict || !(padding.test(row) || padding.test(heldRow))) {
            repairs.count(conflict ? CONFLICTING : same ? REPEATED : JOINED, places.apply(row));
        }
    }

    private void dropOffGrid(int row) {
        conflicts.addOffGrid(places.apply(row));
        repairs.count(BETWEEN, places.apply(row));
    }

    /** Counts the rows that contradict another or lie between the times of the grid. A few are repaired; many are refused. */
    static final class RowConflicts {
        private final Supplier<Optional<FileFault>> cause;
        private long conflicts;
        private long offGrid;
        private @Nullable FilePosition firstConflict;
        private @Nullable FilePosition firstOffGrid;

        /** The supplier gives a better refusal for repeated stamps if their cause is known. */
        RowConflicts(Supplier<Optional<FileFault>> cause) {
            this.cause = cause;
        }

        void addConflict(FilePosition place) {
            firstConflict = conflicts++ == 0 ? place : firstConflict;
        }

        void addOffGrid(FilePosition place) {
            firstOffGrid = offGrid++ == 0 ? place : firstOffGrid;
        }

        /** Refuses if either kind passes 1% of so many rows. A region can help only stamps that were read at an offset. */
        void refuseMany(long rows, Grid grid, StampClock clock) {
            long tolerated = StampRules.toleratedFaults(rows);
            if (firstConflict != null && conflicts > tolerated) {
                throw cause.get()
                        .orElse(firstConflict.refusal(
                                "stamps-conflict",
                                "this row repeats a stamp with other values, as do {count} or more further rows",
                                (clock.local() && clock.zone() instanceof ZoneOffset
                                                ? "if the clock goes back in autumn, name its region with `withStampZone`, such as Europe/Berlin; "
                                                : "")
                                        + "if a spreadsheet cut the seconds or AM and PM, save it again with them; if rows belong to different sensors, give each its own column or name their key with `withSplitBy`",
                                tolerated));
            }
            if (firstOffGrid != null && offGrid > tolerated) {
                throw firstOffGrid.refusal(
                        "rows-off-grid",
                        "this row lies between the times of a grid of {step}, as do {count} or more further rows",
                        "split the file where its step changes, or give a finer step with `withStep`; if rows are written only when the value changes, add `withHold`",
                        Duration.ofNanos(grid.step()),
                        tolerated);
            }
        }
    }
}
