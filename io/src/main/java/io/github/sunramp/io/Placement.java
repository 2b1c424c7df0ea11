package io.github.sunramp.io;

import io.github.sunramp.io.internal.text.FilePosition;
import io.github.sunramp.io.internal.text.RepairLog;
import io.github.sunramp.io.internal.value.ValueColumn;
import io.github.sunramp.series.Stamp;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.TimeSeriesTable;
import io.github.sunramp.series.internal.Tasks;
import java.time.Duration;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/** Puts each row at its time on the grid, joins rows that share one, and builds the series. */
final class Placement {
    private final Grid grid;
    private final List<ValueColumn> columns;
    private final IntFunction<FilePosition> places;
    private final RepairLog repairs;
    private final int tolerated;
    private final Runs slots = new Runs();
    private final Runs rows = new Runs();
    private final BitSet conflicting = new BitSet();
    private int heldRow = -1;
    private long heldTime;
    private long heldSlot;
    private int conflicts;
    private int strangers;
    private int firstConflict;
    private int firstStranger;

    Placement(Order order, Grid grid, List<ValueColumn> columns, IntFunction<FilePosition> places, RepairLog repairs) {
        this.grid = grid;
        this.columns = columns;
        this.places = places;
        this.repairs = repairs;
        this.tolerated =
                Math.max(order.times().size() < 20 ? 1 : 2, order.times().size() / 100);
        Runs.Cursor row = order.rows().cursor();
        for (Runs.Cursor time = order.times().cursor(); time.hasValue(); ) {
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

    /** The series of all columns, whose own values are given up. */
    TimeSeriesTable toTable(Stamp stamp) {
        long first = slots.get(0);
        long size = slots.get(slots.size() - 1) - first + 1;
        repairs.count(
                "absent rows that became gaps",
                size - slots.size(),
                places.apply(0).at(0));
        Map<String, TimeSeries> series = new LinkedHashMap<>();
        for (ValueColumn column : columns) {
            Tasks.checkInterrupt();
            TimeSeries.Builder builder = TimeSeries.builder(
                            Moment.instant(grid.time(first)), Duration.ofNanos(grid.step()))
                    .stamp(stamp);
            Runs.Cursor row = rows.cursor();
            for (Runs.Cursor slot = slots.cursor(); slot.hasValue(); ) {
                int count = Math.min(slot.evenlyBy(1), row.evenlyBy(1));
                builder.addMissing((int) (slot.value() - first) - builder.size());
                column.moveTo(builder, (int) row.value(), count);
                slot.advance(count);
                row.advance(count);
            }
            column.clear();
            series.put(column.name(), builder.build());
        }
        return TimeSeriesTable.of(series);
    }

    /** False for a row that lies just between two times of the grid. */
    private boolean offer(long time, int row) {
        long slot = grid.slot(time);
        long miss = Math.abs(time - grid.time(slot));
        if (2 * miss == grid.step()) {
            dropStranger(row);
            return false;
        }
        if (heldRow < 0 || slot != heldSlot) {
            keepHeld();
            hold(time, slot, row);
        } else if (time == heldTime) {
            join(row);
        } else if (miss < Math.abs(heldTime - grid.time(slot))) {
            dropStranger(heldRow);
            hold(time, slot, row);
        } else {
            dropStranger(row);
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
            repairs.count("stamps moved onto the grid, by under half a step", count, places.apply(row));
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
        firstConflict = conflicts == 0 ? row : firstConflict;
        if (conflict && ++conflicts > tolerated) {
            throw places.apply(firstConflict)
                    .fault(
                            "this row repeats a stamp with other values, as do " + tolerated + " or more further rows",
                            "if the clock goes back in autumn, name its region with withZone (--zone Europe/Berlin); if a spreadsheet cut the seconds or AM and PM, save it again with them; if rows belong to different sensors, give each its own column");
        }
        repairs.count(
                conflict
                        ? "rows that repeat a stamp with conflicting values, which are now missing"
                        : same ? "exact repeats dropped" : "rows joined to another of the same stamp",
                places.apply(row));
    }

    private void dropStranger(int row) {
        firstStranger = strangers == 0 ? row : firstStranger;
        if (++strangers > tolerated) {
            throw places.apply(firstStranger)
                    .fault(
                            "this row lies between the times of a grid of " + Duration.ofNanos(grid.step()) + ", as do "
                                    + tolerated + " or more further rows",
                            "split the file where its step changes, or give a finer step with withStep (--file-step)");
        }
        repairs.count("rows dropped that lie between the times of the grid", places.apply(row));
    }
}
