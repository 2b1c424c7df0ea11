package io.github.sunramp.io.internal.grid;

import io.github.sunramp.io.internal.value.ValueColumn;
import java.util.LinkedHashMap;
import java.util.Map;

/** The rows of one record in the order of the file: their stamps, and their values by column. */
public record RowStore(Timeline timeline, Map<String, ValueColumn> columns) {
    /** The rows that stay behind a cut, so that the last block is never empty. */
    private static final int KEPT = 8;

    /** How many rows before those are tried as a cut. */
    private static final int TRIED = 32;

    /** A store with no rows. */
    public RowStore() {
        this(new Timeline(), new LinkedHashMap<>());
    }

    /** Whether so many bytes could fit in a heap that held nothing else. */
    public static boolean fitsHeap(double bytes) {
        return bytes <= 0.95 * Runtime.getRuntime().maxMemory();
    }

    /** The column of that name, which is added if it is new. */
    public ValueColumn column(String name) {
        return columns.computeIfAbsent(name, ValueColumn::new);
    }

    /** Where to cut off a block so that no time of the grid and no changing hour has rows on both sides; 0 if nowhere. */
    public int cut(StampClock clock) {
        int best = 0;
        long widest = 0;
        for (int row = timeline.size() - KEPT; row > Math.max(0, timeline.size() - KEPT - TRIED); row--) {
            long before = timeline.time(row - 1);
            long after = timeline.time(row);
            if (after - before > widest && !clock.isInChange(before) && !clock.isInChange(after)) {
                best = row;
                widest = after - before;
            }
        }
        return best;
    }

    /** Hands over the rows before a cut. The others stay, counted from 0 again. */
    public RowStore splitOff(int cut) {
        Map<String, ValueColumn> heads = new LinkedHashMap<>();
        columns.forEach((name, column) -> heads.put(name, column.splitOff(cut, timeline.size())));
        return new RowStore(timeline.splitOff(cut), heads);
    }
}
