package io.github.sunramp.synthesis.internal.profiles;

import io.github.sunramp.internal.block.Mirror;
import io.github.sunramp.internal.block.Source;

/** A stretch of a record between long gaps, continued by reflection, from which delayed copies are joined. */
final class MirroredRun {
    private final int start;
    private final int end;
    private final int origin;
    private final int period;
    private final double[] values;

    /**
     * Prepares samples {@code from} to {@code to} of the run from {@code runStart} to {@code runEnd}.
     *
     * @param reach how far outside them a sample may be read
     * @param longestSpan the most samples from one change of delay to the next
     */
    MirroredRun(Source record, int runStart, int runEnd, int from, int to, int reach, int longestSpan) {
        start = Math.max(from, runStart);
        end = Math.min(to, runEnd);
        origin = start - reach;
        Mirror mirror = new Mirror(record, runStart, runEnd);
        period = mirror.period();
        // A short run repeats, so one period serves however far the delays reach.
        values = new double[(int) Math.min(end - start + 2L * reach, period + 2L * longestSpan + 1)];
        mirror.copyTo(origin, values, 0, values.length);
    }

    int start() {
        return start;
    }

    int end() {
        return end;
    }

    /**
     * Writes samples {@code from} to {@code to} of a profile to {@code out}, sample i at {@code i + shift}. Within span
     * k, the delay changes from {@code delays[k - 1]} to {@code delays[k]}.
     *
     * <p>It changes where the two copies first cross. The step over such a join lies between the copies' own steps, so
     * the join makes no ramp that the record lacks. Copies that do not cross are faded over the whole span.
     */
    void join(int[] spanStarts, int[] delays, int from, int to, double[] out, int shift) {
        int done = from;
        int k = 1;
        while (spanStarts[k + 1] <= from) {
            k++;
        }
        for (; spanStarts[k] < to; k++) {
            int first = spanStarts[k];
            int length = spanStarts[k + 1] - first;
            int old = placeOf(first - 1 - delays[k - 1]) + 1;
            int next = placeOf(first - 1 - delays[k]) + 1;
            int crossing = crossing(old, next, length);
            done = copy(delays[k - 1], done, Math.min(to, crossing < length ? first + crossing : first), out, shift);
            if (crossing == length) {
                int stop = Math.min(to, first + length);
                fade(old, next, length, done - first, stop - first, out, first + shift);
                done = stop;
            }
        }
        copy(delays[k - 1], done, to, out, shift);
    }

    private int placeOf(int sample) {
        int place = sample - origin;
        return place < period ? place : place % period;
    }

    /** The first of {@code length} samples at which two copies meet or have changed sides; else {@code length}. */
    private int crossing(int old, int next, int length) {
        double[] x = values;
        if (x[old - 1] == x[next - 1]) {
            return 0;
        }
        int upper = x[old - 1] > x[next - 1] ? old : next;
        int lower = old + next - upper;
        for (int i = 0; i < length; i++) {
            if (x[upper + i] <= x[lower + i]) {
                return i;
            }
        }
        return length;
    }

    private int copy(int delay, int from, int to, double[] out, int shift) {
        if (from >= to) {
            return from;
        }
        System.arraycopy(values, placeOf(from - delay), out, from + shift, to - from);
        return to;
    }

    private void fade(int old, int next, int length, int from, int to, double[] out, int shift) {
        double[] x = values;
        double rise = 1.0 / (length + 1);
        double count = from;
        for (int i = from; i < to; i++) {
            count++;
            out[shift + i] = x[old + i] + count * rise * (x[next + i] - x[old + i]);
        }
    }
}
