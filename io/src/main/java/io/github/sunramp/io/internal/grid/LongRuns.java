package io.github.sunramp.io.internal.grid;

import java.util.Arrays;

/** A list of longs held as runs of equal differences, so that the stamps of a regular file take no room. */
final class LongRuns {
    private long[] firsts = new long[4];
    private long[] deltas = new long[4];
    private int[] starts = new int[4];
    private int runs;
    private int size;
    private long last;
    private long delta;

    void add(long value) {
        if (value - last != delta || size == 0) {
            turn(value);
        }
        last = value;
        size++;
    }

    /** Adds {@code count} values that are {@code step} apart. */
    void add(long first, long step, int count) {
        int single = Math.min(count, 3);
        for (int i = 0; i < single; i++) {
            add(first + i * step);
        }
        size += count - single;
        last += (count - single) * step;
    }

    /** Adds the first so many values of an array. */
    void addAll(long[] values, int count) {
        for (int from = 0; from < count; ) {
            add(values[from]);
            long step = delta;
            int to = from + 1;
            while (to < count && values[to] - values[to - 1] == step) {
                to++;
            }
            size += to - from - 1;
            last = values[to - 1];
            from = to;
        }
    }

    int size() {
        return size;
    }

    int runs() {
        return runs;
    }

    /** The index of a run's first value. */
    int start(int run) {
        return starts[run];
    }

    int length(int run) {
        return (run + 1 < runs ? starts[run + 1] : size) - starts[run];
    }

    long first(int run) {
        return firsts[run];
    }

    long last(int run) {
        return firsts[run] + (length(run) - 1) * deltas[run];
    }

    long delta(int run) {
        return deltas[run];
    }

    int runOf(int index) {
        int found = Arrays.binarySearch(starts, 0, runs, index);
        return found >= 0 ? found : -found - 2;
    }

    long get(int index) {
        int run = runOf(index);
        return firsts[run] + (index - starts[run]) * deltas[run];
    }

    /** Receives a difference that stands {@code count} times in a row, first between index - 1 and index. */
    interface Differences {
        void accept(int index, long difference, int count);
    }

    void forEachDifference(Differences action) {
        for (int run = 0; run < runs; run++) {
            if (run > 0) {
                action.accept(starts[run], firsts[run] - last(run - 1), 1);
            }
            if (length(run) > 1) {
                action.accept(starts[run] + 1, deltas[run], length(run) - 1);
            }
        }
    }

    /** The index after the largest difference, in either direction; 0 if all values are equal. */
    int afterLargestJump() {
        long[] largest = {0, 0};
        forEachDifference((index, difference, count) -> {
            if (Math.abs(difference) > largest[0]) {
                largest[0] = Math.abs(difference);
                largest[1] = index;
            }
        });
        return (int) largest[1];
    }

    long largestJump() {
        int after = afterLargestJump();
        return after == 0 ? 0 : Math.abs(get(after) - get(after - 1));
    }

    /** A copy of the values from one index up to another. */
    LongRuns slice(int from, int to) {
        LongRuns part = new LongRuns();
        for (Cursor values = cursor(from); part.size < to - from; ) {
            int count = Math.min(values.left(), to - from - part.size);
            part.add(values.value(), values.delta(), count);
            values.advance(count);
        }
        return part;
    }

    Cursor cursor() {
        return new Cursor();
    }

    /** A cursor at an index, or past the end. */
    Cursor cursor(int index) {
        Cursor cursor = new Cursor();
        cursor.run = index < size ? runOf(index) : runs;
        cursor.offset = index < size ? index - starts[cursor.run] : 0;
        return cursor;
    }

    /** Walks through the values, one or many of a run at a time. */
    final class Cursor {
        private int run;
        private int offset;

        boolean hasValue() {
            return run < runs;
        }

        long value() {
            return firsts[run] + offset * deltas[run];
        }

        long delta() {
            return deltas[run];
        }

        /** The number of values left in this run, the present one included. */
        int left() {
            return length(run) - offset;
        }

        /** The number of values from here on that are {@code step} apart, within this run; at least 1. */
        int evenlyBy(long step) {
            return deltas[run] == step ? left() : 1;
        }

        void advance(int count) {
            offset += count;
            if (offset == length(run)) {
                run++;
                offset = 0;
            }
        }
    }

    private void turn(long value) {
        if (runs > 0 && length(runs - 1) == 1) {
            delta = value - last;
            deltas[runs - 1] = delta;
            return;
        }
        if (runs == firsts.length) {
            firsts = Arrays.copyOf(firsts, 2 * runs);
            deltas = Arrays.copyOf(deltas, 2 * runs);
            starts = Arrays.copyOf(starts, 2 * runs);
        }
        firsts[runs] = value;
        deltas[runs] = delta;
        starts[runs++] = size;
    }
}
