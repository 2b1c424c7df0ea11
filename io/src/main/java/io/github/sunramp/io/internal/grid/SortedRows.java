package io.github.sunramp.io.internal.grid;

import io.github.sunramp.internal.Interrupts;
import io.github.sunramp.io.internal.text.FilePosition;
import io.github.sunramp.io.internal.text.RepairLog;
import io.github.sunramp.io.internal.text.RepairLog.Repair;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.function.IntFunction;

/** The stamps in rising order, each with its row. Equal stamps keep the order of their rows. */
record SortedRows(LongRuns times, LongRuns rows) {
    /** Evenly spaced rows, from the earliest on. */
    private static final class Piece {
        long time;
        long step;
        int row;
        int direction;
        int count;
    }

    static SortedRows of(LongRuns stamps, IntFunction<FilePosition> places, RepairLog repairs) {
        long[] counts = new long[2];
        int[] firsts = new int[2];
        stamps.forEachDifference((index, difference, count) -> {
            int side = difference < 0 ? 1 : 0;
            firsts[side] = counts[side] == 0 ? index : firsts[side];
            counts[side] += difference == 0 ? 0 : count;
        });
        if (counts[1] == 0) {
            LongRuns rows = new LongRuns();
            rows.add(0, 1, stamps.size());
            return new SortedRows(stamps, rows);
        }
        int against = counts[1] > counts[0] ? 0 : 1;
        if (against == 0) {
            repairs.note("rows-reversed", "the rows run backward in time and were turned round", "");
        }
        repairs.count(
                Repair.of("rows-out-of-order", "places where the rows were out of order", ""),
                counts[against],
                places.apply(firsts[against]));
        return merged(stamps);
    }

    /** Whether the last row of the file comes before its first. */
    boolean isMostlyBackward() {
        return rows.get(0) > rows.get(rows.size() - 1);
    }

    private static SortedRows merged(LongRuns stamps) {
        PriorityQueue<Piece> pieces = new PriorityQueue<>(
                Comparator.<Piece>comparingLong(piece -> piece.time).thenComparingInt(piece -> piece.row));
        for (int run = 0; run < stamps.runs(); run++) {
            Piece piece = new Piece();
            piece.count = stamps.length(run);
            piece.step = Math.abs(stamps.delta(run));
            piece.direction = stamps.delta(run) < 0 ? -1 : 1;
            piece.time = Math.min(stamps.first(run), stamps.last(run));
            piece.row = stamps.start(run) + (piece.direction < 0 ? piece.count - 1 : 0);
            pieces.add(piece);
        }
        SortedRows order = new SortedRows(new LongRuns(), new LongRuns());
        while (!pieces.isEmpty()) {
            Interrupts.check();
            Piece piece = pieces.remove();
            int count = pieces.isEmpty() || piece.step == 0
                    ? piece.count
                    : (int) Math.max(1, Math.min(piece.count, (pieces.element().time - piece.time) / piece.step));
            order.times.add(piece.time, piece.step, count);
            order.rows.add(piece.row, piece.direction, count);
            piece.time += count * piece.step;
            piece.row += count * piece.direction;
            piece.count -= count;
            if (piece.count > 0) {
                pieces.add(piece);
            }
        }
        return order;
    }
}
