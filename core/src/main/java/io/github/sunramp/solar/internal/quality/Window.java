package io.github.sunramp.solar.internal.quality;

import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.solar.internal.quality.Fault.Stretch;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.Map;

/**
 * The part of a record in view: a span to judge, with a margin before and after it. Spans are cut at fixed counts from
 * the record's start, so nothing depends on the pieces in which it arrives.
 */
final class Window {
    /** Over a day at 1 s, so that a span has daylight by which to judge its night. */
    private static final int SPAN = 98_304;

    private static final int LONGEST_MARGIN = 16_384;
    private static final double MARGIN_SECONDS = 86_400;

    final double step;
    final int margin;
    double[] values = {};

    /** The index in the record of {@code values[0]}. */
    long origin;

    /** The span runs from here up to {@link #to}; values go on up to {@link #filled}. */
    int from;

    int to;
    int filled;

    /** The first value that came into view with this span. */
    int fresh;

    private final Map<Fault, StretchLog> logs;
    private final Map<Fault, BitSet> marks = new EnumMap<>(Fault.class);
    private BitSet bad = new BitSet();
    private long missingUntil;

    Window(double step, Map<Fault, StretchLog> logs) {
        this.step = step;
        this.margin = (int) Math.max(64, Math.min(LONGEST_MARGIN, MARGIN_SECONDS / step));
        this.logs = logs;
    }

    /** Takes what fits of a piece from an index on, and returns the index after it. */
    int take(TimeSeries piece, int start) {
        int count = Math.min(piece.size() - start, from + SPAN + margin - filled);
        if (filled + count > values.length) {
            long wanted = Math.max(2L * values.length, (long) filled + piece.size() - start);
            values = Arrays.copyOf(values, (int) Math.min(SPAN + 2L * margin, wanted));
        }
        piece.copyTo(start, values, filled, count);
        filled += count;
        to = Math.min(filled, from + SPAN);
        if (piece.missingCount() > 0) {
            missingUntil = origin + filled;
        }
        return start + count;
    }

    boolean isFull() {
        return filled == from + SPAN + margin;
    }

    void advance() {
        int gone = to - margin;
        System.arraycopy(values, gone, values, 0, filled - gone);
        bad = bad.get(gone, filled);
        marks.replaceAll((fault, marked) -> marked.get(gone, filled));
        origin += gone;
        filled -= gone;
        fresh = filled;
        from = margin;
        to = filled;
    }

    boolean mayHaveGaps() {
        return missingUntil > origin + from;
    }

    /** The place in view of an index of the record, no earlier than the span's start. */
    int resume(long index) {
        return (int) Math.max(from, index - origin);
    }

    /** Marks and logs those samples of a range that are present and not marked yet. */
    void flag(Fault fault, int start, int end) {
        for (int i = start; i < end; i++) {
            int first = i;
            while (i < end && isSound(i)) {
                i++;
            }
            if (i > first) {
                bad.set(first, i, !fault.dependsOnUse());
                marks.computeIfAbsent(fault, key -> new BitSet()).set(first, i);
                logs.computeIfAbsent(fault, key -> new StretchLog())
                        .add(new Stretch(fault, origin + first, origin + i, values[first]));
            }
        }
    }

    /** Whether a place is in view and has a value against which nothing speaks, whatever the quantity. */
    boolean isSound(int place) {
        return place >= 0 && place < filled && !Double.isNaN(values[place]) && !bad.get(place);
    }

    /** A copy of the span's values. */
    double[] span() {
        return Arrays.copyOfRange(values, from, to);
    }

    /** The places in the span that have each fault; no entry is empty. */
    Map<Fault, BitSet> spanMarks() {
        Map<Fault, BitSet> inSpan = new EnumMap<>(Fault.class);
        marks.forEach((fault, marked) -> inSpan.put(fault, marked.get(from, to)));
        inSpan.values().removeIf(BitSet::isEmpty);
        return inSpan;
    }

    /** The step between the samples that stand for a range: a prime, so that it does not fall in with the days. */
    static int stride(int count) {
        return count <= 4096 ? 1 : count <= 32_768 ? 7 : 47;
    }
}
