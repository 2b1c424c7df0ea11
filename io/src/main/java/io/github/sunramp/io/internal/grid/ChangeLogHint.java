package io.github.sunramp.io.internal.grid;

import io.github.sunramp.io.internal.text.RepairLog;
import io.github.sunramp.io.internal.time.ParsedStamp;
import io.github.sunramp.io.internal.value.ValueColumn;
import java.util.Collection;
import java.util.stream.IntStream;

/** Notices a log that has a row only when the value changes: it has many short gaps, and hardly a repeated value. */
final class ChangeLogHint {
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
