package io.github.sunramp.study.internal.storage;

import io.github.sunramp.internal.Heap;
import io.github.sunramp.internal.Interrupts;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;

/**
 * The ceiling of each step: the least of forecast[i + k] + fall(k) over the look-ahead, where fall(k) is the most that
 * the rules let the export fall in k steps. Immutable.
 *
 * <p>fall(k) is a staircase that repeats with the window of the slowest rule. A block's ceilings take a few passes for
 * each flight of like stairs, each pass doubling the stairs that are covered.
 */
public final class LookAhead {
    /** The ceiling of a step that sees no fall ahead. */
    public static final double NO_CEILING = Double.POSITIVE_INFINITY;

    /** Falls that differ by less than this share are the same stair. */
    private static final double SAME = 1e-9;

    private final double[] falls;
    private final StepRule slowest;
    private final List<Flight> flights = new ArrayList<>();

    /** Stairs of one width, the first {@code offset} steps ahead, each a window of the slowest rule after the last. */
    private record Flight(int offset, int width, int count) {}

    /** For the rules, and a look-ahead of this many steps. */
    public LookAhead(List<StepRule> rules, int steps) {
        Heap.require("the look-ahead", 16L * Double.BYTES * steps);
        slowest = rules.stream()
                .min(Comparator.comparingDouble(StepRule::downKwPerStep))
                .orElseThrow();
        falls = new double[steps + 1];
        for (int k = 1; k <= steps; k++) {
            falls[k] = Double.POSITIVE_INFINITY;
            for (StepRule rule : rules) {
                if (k >= rule.steps() || !rule.byEnds()) {
                    falls[k] = Math.min(falls[k], rule.downKw() + falls[Math.max(0, k - rule.steps())]);
                }
            }
        }
        findFlights();
    }

    /** The length of the look-ahead. */
    public int steps() {
        return falls.length - 1;
    }

    /** The ceiling of one step, from the forecast for each step after it; a NaN says nothing. */
    public double ceiling(double[] forecastKw) {
        double least = NO_CEILING;
        for (int k = 1; k < falls.length; k++) {
            double kw = forecastKw[k - 1] + falls[k];
            if (kw < least) {
                least = kw;
            }
        }
        return least;
    }

    /** Sets the ceilings of a range, seeing nothing past its end. A forecast that says nothing must be infinite. */
    void fill(double[] forecastKw, int from, int to, double[] ceilings, double[] work) {
        Arrays.fill(ceilings, from, to, NO_CEILING);
        for (Flight flight : flights) {
            int length = to - from - flight.offset();
            if (length <= 0) {
                break;
            }
            Interrupts.check();
            System.arraycopy(forecastKw, from + flight.offset(), work, from, length);
            spread(work, from, from + length, 1, 0, flight.width());
            spread(work, from, from + length, slowest.steps(), slowest.downKw(), flight.count());
            double fall = falls[flight.offset()];
            for (int i = from; i < from + length; i++) {
                ceilings[i] = Math.min(ceilings[i], work[i] + fall);
            }
        }
    }

    /** Replaces each value by the least of values[i + m·stride] + m·rise, for m under the count. */
    private static void spread(double[] values, int from, int to, int stride, double rise, int count) {
        for (int covered = 1; covered < count; ) {
            int more = Math.min(covered, count - covered);
            int shift = more * stride;
            double added = more * rise;
            for (int i = from; i < to - shift; i++) {
                values[i] = Math.min(values[i], values[i + shift] + added);
            }
            covered += more;
        }
    }

    private void findFlights() {
        BitSet taken = new BitSet();
        for (int k = 1; k < falls.length; k = taken.nextClearBit(k + 1)) {
            if (falls[k] == Double.POSITIVE_INFINITY) {
                continue;
            }
            int width = 1;
            while (k + width < falls.length && isStair(k + width, 1, falls[k])) {
                width++;
            }
            int count = 0;
            for (int at = k; at + width <= falls.length; at += slowest.steps()) {
                if (!isStair(at, width, falls[k] + count * slowest.downKw())) {
                    break;
                }
                taken.set(at, at + width);
                count++;
            }
            flights.add(new Flight(k, width, count));
        }
    }

    private boolean isStair(int from, int width, double fall) {
        for (int k = from; k < from + width; k++) {
            if (!(Math.abs(falls[k] - fall) <= SAME * fall)) {
                return false;
            }
        }
        return true;
    }
}
