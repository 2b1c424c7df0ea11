package io.github.sunramp.io.internal.grid;

import io.github.sunramp.io.internal.text.RepairLog;
import io.github.sunramp.io.internal.time.ParsedStamp;
import io.github.sunramp.io.internal.value.MissingMarkers;
import io.github.sunramp.io.internal.value.ValueColumn;
import io.github.sunramp.series.internal.LabelText;
import io.github.sunramp.series.internal.Quantity;
import io.github.sunramp.solar.internal.quality.LoggerMarkers;
import java.time.Instant;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Blanks the logger markers of one column that lie far from their neighbours, block by block. */
final class MarkerScreen {
    private static final int SHOWN = 3;

    private final String name;
    private final RetryHints hints;

    /** The least and the most of the values that are no possible markers. */
    private final double[] reach;

    private final List<Instant> firstTimes = new ArrayList<>();
    private final Set<Double> values = new LinkedHashSet<>();
    /** The verdicts on markers at the end of a block, which lacked the value after them. */
    private final Map<Double, Boolean> early = new HashMap<>();
    /** The neighbours of each blanked value that would count as true if later rows came near it in size. */
    private final Map<Double, double[]> nearMisses = new HashMap<>();

    private double before = Double.NaN;
    private long count;

    MarkerScreen(String name, RetryHints hints) {
        this.name = name;
        this.hints = hints;
        this.reach = hints.reach(name);
    }

    /** Screens the next rows, and restarts the reading if they overturn a verdict on rows that were handed over. */
    void screen(ValueColumn column, LongRuns instants, boolean whole) {
        int size = instants.size();
        BitSet candidates = column.candidates();
        if (whole && candidates.isEmpty()) {
            return;
        }
        column.widen(reach, size);
        review(column, size);
        for (int row = candidates.nextSetBit(0); row >= 0; ) {
            lookBack(column, row);
            int end = plain(column, row, size, 1);
            double after = end == size ? Double.NaN : column.get(end);
            for (; row >= 0 && row < end; row = candidates.nextSetBit(row + 1)) {
                double marker = column.get(row);
                boolean far = !Double.isNaN(marker) && judge(column, marker, after);
                if (end == size && !Double.isNaN(marker)) {
                    early.put(marker, far);
                }
                if (far) {
                    column.blank(row);
                    note(marker, instants.get(row));
                }
            }
        }
        lookBack(column, size);
    }

    /** Reports what was blanked, if anything. */
    void report(RepairLog repairs) {
        if (count > 0) {
            repairs.note(
                    "logger-markers",
                    "values of \"{column}\" such as {values}, which loggers write on failure and which lie far from their neighbours, read as missing: {count}, first at {times}",
                    "if they are true values, `withMissingMarkers` sets the markers",
                    LabelText.shortened(name),
                    List.copyOf(values),
                    count,
                    firstTimes);
        }
    }

    private void review(ValueColumn column, int size) {
        nearMisses.forEach((marker, sides) -> {
            if (!isFar(column, marker, sides[0], sides[1], reachToward(marker))) {
                throw hints.restart();
            }
        });
        int next = early.isEmpty() ? size : plain(column, 0, size, 1);
        early.forEach((marker, far) -> {
            if (judge(column, marker, next == size ? Double.NaN : column.get(next)) != far) {
                throw hints.restartWhole();
            }
        });
        if (next < size) {
            early.clear();
        }
    }

    private boolean judge(ValueColumn column, double marker, double after) {
        boolean far = isFar(column, marker, before, after, reachToward(marker));
        if (far && !isFar(column, marker, before, after, marker)) {
            nearMisses.put(marker, new double[] {before, after});
        }
        return far;
    }

    /** Power that is ever drawn by half as much as the small marker may be drawn by just that much. */
    private static boolean isFar(ValueColumn column, double marker, double before, double after, double reach) {
        boolean drawn =
                marker == MissingMarkers.SMALL_MARKER && reach <= marker / 2 && column.quantity() == Quantity.POWER;
        return !drawn && LoggerMarkers.isFar(marker, before, after, reach);
    }

    private double reachToward(double marker) {
        return reach[0] > reach[1] ? Double.NaN : reach[marker < 0 ? 0 : 1];
    }

    private void note(double marker, long time) {
        if (count++ < SHOWN) {
            values.add(marker);
            firstTimes.add(ParsedStamp.instant(time));
        }
    }

    private void lookBack(ValueColumn column, int row) {
        int last = plain(column, row - 1, -1, -1);
        before = last < 0 ? before : column.get(last);
    }

    /** The nearest row in a direction that is neither missing nor a possible marker; else the end. */
    private static int plain(ValueColumn column, int from, int end, int direction) {
        int row = from;
        while (row != end && (column.candidates().get(row) || Double.isNaN(column.get(row)))) {
            row += direction;
        }
        return row;
    }
}
