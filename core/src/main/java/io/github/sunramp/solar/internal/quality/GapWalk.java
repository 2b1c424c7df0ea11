package io.github.sunramp.solar.internal.quality;

/** Finds a record's gaps, each whole, however many spans it crosses. */
final class GapWalk {
    /** Takes a gap by its indices in the record, and the values on either side, which are NaN at the record's ends. */
    interface Listener {
        void gap(long from, long to, double before, double after);
    }

    private final Window window;
    private final Listener listener;
    private long began = -1;
    private double before;

    GapWalk(Window window, Listener listener) {
        this.window = window;
        this.listener = listener;
    }

    void scan() {
        if (began < 0 && !window.mayHaveGaps()) {
            return;
        }
        double[] values = window.values;
        int to = window.to;
        for (int i = window.from; i < to; ) {
            i = began < 0 ? nextMissing(values, i, to) : nextPresent(values, i, to);
            if (i < to && began < 0) {
                began = window.origin + i;
                before = i > 0 ? values[i - 1] : Double.NaN;
            } else if (i < to) {
                listener.gap(began, window.origin + i, before, values[i]);
                began = -1;
            }
        }
    }

    void finish() {
        if (began >= 0) {
            listener.gap(began, window.origin + window.filled, before, Double.NaN);
        }
    }

    static int nextPresent(double[] values, int from, int to) {
        int i = from;
        while (i < to && Double.isNaN(values[i])) {
            i++;
        }
        return i;
    }

    private static int nextMissing(double[] values, int from, int to) {
        int i = from;
        while (i < to && !Double.isNaN(values[i])) {
            i++;
        }
        return i;
    }
}
