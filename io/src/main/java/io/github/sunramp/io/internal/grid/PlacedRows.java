package io.github.sunramp.io.internal.grid;

import io.github.sunramp.io.internal.value.ValueColumn;
import io.github.sunramp.series.TimeSeries;

/** Rows whose slots on a grid are known. */
interface PlacedRows {
    /** The slot of the first row. */
    long firstSlot();

    /** The slot of the last row. */
    long lastSlot();

    /** Appends a column's values from one slot up to another, and gives them up. Each call goes on where the last ended. */
    void moveTo(TimeSeries.Builder target, ValueColumn column, long from, long to);

    /** A log of changes on a grid: each time has the value of the last row at or before it. */
    record HeldRows(SortedRows order, Grid grid) implements PlacedRows {
        @Override
        public long firstSlot() {
            return grid.slotFrom(order.times().get(0));
        }

        @Override
        public long lastSlot() {
            return grid.slotFrom(order.times().get(order.times().size() - 1));
        }

        @Override
        public void moveTo(TimeSeries.Builder target, ValueColumn column, long from, long to) {
            double held = Double.NaN;
            long slot = from;
            LongRuns.Cursor row = order.rows().cursor();
            for (LongRuns.Cursor time = order.times().cursor(); slot < to; time.advance(1), row.advance(1)) {
                long next = time.hasValue() ? Math.min(to, grid.slotFrom(time.value())) : to;
                for (; slot < next; slot++) {
                    target.add(held);
                }
                if (slot == to) {
                    return;
                }
                held = column.unchanged().get((int) row.value()) ? held : column.get((int) row.value());
            }
        }
    }
}
