package io.github.sunramp.solar.internal.quality;

import io.github.sunramp.internal.Interrupts;
import io.github.sunramp.series.TimeSeries;
import java.util.Optional;

/** The one walk over a record's gaps. It finds each gap whole, however the record is cut. Not thread-safe. */
public final class GapWalk {
    private static final int BLOCK = 2048;

    /**
     * Missing samples in a row, from one index of the record up to another.
     *
     * @param before the value before the gap; NaN at the record's start
     * @param after the value after the gap; NaN at the record's end
     */
    public record Gap(long from, long to, double before, double after) {
        /** The number of missing samples. */
        public long length() {
            return to - from;
        }

        /** Whether the record starts or ends with this gap. */
        public boolean isAtAnEnd() {
            return Double.isNaN(before + after);
        }

        /** The higher of the values on its two sides; NaN at an end. */
        public double brighterSide() {
            return Math.max(before, after);
        }
    }

    /** Takes the gaps, and the values between them, in order of time. */
    @FunctionalInterface
    public interface Listener {
        /** Takes a gap, once the value after it has come. */
        void gap(Gap gap);

        /** Takes some values in a row, none of which is missing. */
        default void values(double[] values, int from, int to) {}
    }

    private final Listener listener;
    private long count;
    private long presentCount;
    private long runCount;

    /** The index after the latest value that is present, and that value. */
    private long presentUntil;

    private double lastPresent = Double.NaN;

    /** A walk from a record's start. */
    public GapWalk(Listener listener) {
        this.listener = listener;
    }

    /** Walks over the next piece. */
    public void add(TimeSeries piece) {
        double[] block = new double[Math.min(BLOCK, piece.size())];
        for (int from = 0; from < piece.size(); from += BLOCK) {
            Interrupts.check();
            int length = Math.min(BLOCK, piece.size() - from);
            piece.copyTo(from, block, 0, length);
            add(block, 0, length, piece.missingCount() > 0);
        }
    }

    /** Walks over the next samples. A caller who knows that none is missing spares it the search. */
    public void add(double[] values, int from, int to, boolean mayHaveGaps) {
        long origin = count - from;
        int start = nextPresent(values, from, to);
        while (start < to) {
            int end = mayHaveGaps ? nextMissing(values, start, to) : to;
            boolean afterGap = origin + start > presentUntil;
            if (afterGap) {
                listener.gap(new Gap(presentUntil, origin + start, lastPresent, values[start]));
            }
            listener.values(values, start, end);
            runCount += afterGap || presentCount == 0 ? 1 : 0;
            presentCount += end - start;
            presentUntil = origin + end;
            lastPresent = values[end - 1];
            start = nextPresent(values, end, to);
        }
        count += to - from;
    }

    /** The gap with which the record ends so far. The listener has not had it. */
    public Optional<Gap> gapAtEnd() {
        return count > presentUntil
                ? Optional.of(new Gap(presentUntil, count, lastPresent, Double.NaN))
                : Optional.empty();
    }

    /** The number of samples so far. */
    public long count() {
        return count;
    }

    /** The number of samples so far that are present. */
    public long presentCount() {
        return presentCount;
    }

    /** The number of parts into which gaps cut the values so far. */
    public long runCount() {
        return runCount;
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
