package io.github.sunramp.io.internal.grid;

import io.github.sunramp.io.internal.value.ValueColumn;
import io.github.sunramp.series.TimeSeries;

/** Rows whose slots on a grid are known. */
public interface PlacedRows {
    /** The slot of the first row. */
    long firstSlot();

    /** The slot of the last row. */
    long lastSlot();

    /** Appends a column's values from one slot up to another, and gives them up. Each call goes on where the last ended. */
    void moveTo(TimeSeries.Builder target, ValueColumn column, long from, long to);
}
