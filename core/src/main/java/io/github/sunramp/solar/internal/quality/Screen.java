package io.github.sunramp.solar.internal.quality;

import java.nio.DoubleBuffer;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import java.util.function.ObjLongConsumer;

/**
 * Hands spans on without their bad samples. Light at night is sound if the clock is wrong, and a long rest if the record
 * is a counter, so a span with either waits until the next days have shown which it is.
 */
final class Screen {
    private record Span(long start, DoubleBuffer values, Map<Fault, BitSet> marks) {
        boolean isInDoubt() {
            return marks.keySet().stream().anyMatch(fault -> fault.dependsOnClock() || fault == Fault.FROZEN);
        }
    }

    private static final double WAIT_SECONDS = 3 * 86_400;
    private static final int MOST_HELD = 8;

    private final ObjLongConsumer<double[]> sink;
    private final Deque<Span> held = new ArrayDeque<>();
    private final Set<Fault> screened = EnumSet.noneOf(Fault.class);

    /** The sink takes values and the index in the record of the first. */
    Screen(ObjLongConsumer<double[]> sink) {
        this.sink = sink;
    }

    /** Takes the span in view, and the faults that count by what is known so far. */
    void add(Window window, Set<Fault> faults) {
        held.add(new Span(window.origin + window.from, DoubleBuffer.wrap(window.span()), window.spanMarks()));
        while (!held.isEmpty() && (held.size() > MOST_HELD || !waits(held.element(), window))) {
            handOn(held.remove(), faults);
        }
    }

    /** Hands on the rest, and returns the faults that cost any sample. */
    Set<Fault> finish(Window window, Set<Fault> faults) {
        held.add(new Span(window.origin + window.from, DoubleBuffer.wrap(window.span()), window.spanMarks()));
        held.forEach(span -> handOn(span, faults));
        return screened;
    }

    private static boolean waits(Span span, Window window) {
        long since = window.origin + window.to - span.start() - span.values().capacity();
        return span.isInDoubt() && since * window.step < WAIT_SECONDS;
    }

    private void handOn(Span span, Set<Fault> faults) {
        span.marks().forEach((fault, marked) -> {
            if (faults.contains(fault)) {
                screened.add(fault);
                marked.stream().forEach(i -> span.values().put(i, Double.NaN));
            }
        });
        sink.accept(span.values().array(), span.start());
    }
}
