package io.github.sunramp.study.internal.storage;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collections;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Counts the cycles of a state of charge by depth, with the rainflow method of ASTM E1049 (5.4.4). States are rounded
 * to 0.01%. The ranges that are still open shrink from each to the next, so there are never more than such levels.
 */
final class Rainflow {
    private static final int LEVELS = 10_000;

    private final long[] halfCycles = new long[LEVELS + 1];

    // The reversals whose ranges are still open, and after them the furthest point of the present swing.
    private final int[] points = new int[LEVELS + 3];
    private int count;

    /** Takes the next state of charge, from 0 to 1. */
    void add(double state) {
        int level = (int) (state * LEVELS + 0.5);
        if (count > 0 && level == points[count - 1]) {
            return;
        }
        boolean goesOn = count > 1 && (level > points[count - 1]) == (points[count - 1] > points[count - 2]);
        points[goesOn ? count - 1 : count++] = level;
        while (count > 2 && range(count - 1) >= range(count - 2)) {
            if (count == 3) {
                // The range holds the starting point, so it is half a cycle, and the start moves on.
                halfCycles[range(1)]++;
                System.arraycopy(points, 1, points, 0, 2);
                count = 2;
            } else {
                halfCycles[range(count - 2)] += 2;
                points[count - 3] = points[count - 1];
                count -= 2;
            }
        }
    }

    /** The cycles so far by their depth, to two significant digits. A range that is still open is half a cycle. */
    SortedMap<Double, Double> cyclesByDepth() {
        long[] halves = halfCycles.clone();
        for (int end = 1; end < count; end++) {
            halves[range(end)]++;
        }
        SortedMap<Double, Double> cycles = new TreeMap<>();
        for (int depth = 1; depth <= LEVELS; depth++) {
            if (halves[depth] > 0) {
                double share =
                        BigDecimal.valueOf(depth).round(new MathContext(2)).doubleValue() / LEVELS;
                cycles.merge(share, halves[depth] / 2.0, Double::sum);
            }
        }
        return Collections.unmodifiableSortedMap(cycles);
    }

    private int range(int end) {
        return Math.abs(points[end] - points[end - 1]);
    }
}
