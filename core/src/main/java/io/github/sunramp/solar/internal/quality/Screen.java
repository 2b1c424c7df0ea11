package io.github.sunramp.solar.internal.quality;

import java.nio.DoubleBuffer;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ObjLongConsumer;

/**
 * Hands spans on without their bad samples. Light at night is sound if the clock is wrong, and a long rest is sound in
 * an energy counter, and only the whole record shows either. So a span with such samples waits as long as memory allows.
 * If it has to go on a guess that proves wrong, the screen says so.
 */
final class Screen {
    /** Spans that may wait: about 800,000 samples, or 6 MiB. */
    private static final int MOST_HELD = 8;

    /**
     * Which faults will count once the record has ended.
     *
     * @param likely those that count if it ends now
     * @param possible each set that the rest of the record could still bring about
     */
    record Outlook(Set<Fault> likely, Set<Set<Fault>> possible) {
        static Outlook certain(Set<Fault> faults) {
            return new Outlook(faults, Set.of(faults));
        }
    }

    /** The sound samples that were left out on a wrong guess, the bad ones that were kept, and the first one's index. */
    record Mistakes(long lost, long kept, long first) {
        Mistakes plus(Mistakes later) {
            return new Mistakes(lost + later.lost, kept + later.kept, first);
        }
    }

    private record Span(long start, DoubleBuffer values, Map<Fault, BitSet> marks) {
        BitSet placesOf(Set<Fault> faults) {
            BitSet places = new BitSet();
            faults.stream().filter(marks::containsKey).map(marks::get).forEach(places::or);
            return places;
        }

        boolean isInDoubt(Outlook outlook) {
            return outlook.possible.stream().map(this::placesOf).distinct().count() > 1;
        }
    }

    private final ObjLongConsumer<double[]> sink;
    private final Deque<Span> held = new ArrayDeque<>();

    /** What was done wrong so far, if this set of faults is the one that counts in the end. */
    private final Map<Set<Fault>, Mistakes> mistakes = new HashMap<>();

    /** The sink takes values and the index in the record of the first. */
    Screen(ObjLongConsumer<double[]> sink) {
        this.sink = sink;
    }

    /** Takes the span in view, and hands on those that need not or cannot wait. */
    void add(Window window, Outlook outlook) {
        held.add(new Span(window.origin + window.from, DoubleBuffer.wrap(window.span()), window.spanMarks()));
        while (!held.isEmpty() && (held.size() > MOST_HELD || !held.element().isInDoubt(outlook))) {
            handOn(held.remove(), outlook);
        }
    }

    /** Takes the last span, and hands on the rest without the faults that count in the whole record. */
    Optional<Mistakes> finish(Window window, Set<Fault> faults) {
        add(window, Outlook.certain(faults));
        return Optional.ofNullable(mistakes.get(faults));
    }

    private void handOn(Span span, Outlook outlook) {
        BitSet leftOut = span.placesOf(outlook.likely);
        for (Set<Fault> faults : outlook.possible) {
            BitSet wrong = span.placesOf(faults);
            wrong.xor(leftOut);
            if (!wrong.isEmpty()) {
                long lost = wrong.stream().filter(leftOut::get).count();
                long first = span.start + wrong.nextSetBit(0);
                mistakes.merge(faults, new Mistakes(lost, wrong.cardinality() - lost, first), Mistakes::plus);
            }
        }
        leftOut.stream().forEach(place -> span.values.put(place, Double.NaN));
        sink.accept(span.values.array(), span.start);
    }
}
