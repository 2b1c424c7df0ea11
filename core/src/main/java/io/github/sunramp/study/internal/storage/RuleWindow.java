package io.github.sunramp.study.internal.storage;

import io.github.sunramp.internal.Checkpoint;
import io.github.sunramp.internal.Heap;

/**
 * One rule's view of the export: the extremes of the samples that the next one is compared with, and what has broken
 * the rule so far.
 *
 * <p>The window is filled in laps (van Herk's method). It always holds the start of this lap, whose extremes are kept as
 * it goes, and the end of the last, whose extremes were worked out backward when that lap ended. So a step costs the
 * same for any window.
 */
final class RuleWindow {
    private static final double NONE = Double.POSITIVE_INFINITY;

    private final int steps;
    private final double upKw;
    private final double downKw;
    private final boolean byEnds;

    // Before `at`, `highs` holds this lap's samples. From there on, both hold the extremes of the last lap's rest.
    private final double[] highs;
    private final double[] lows;
    private int at;
    private boolean lapped;
    private double lapHigh = -NONE;
    private double lapLow = NONE;
    private double high = -NONE;
    private double low = NONE;

    private final BreachCount breaches;
    private double largestRise;
    private double largestFall;
    private long riseIndex = -1;
    private long fallIndex = -1;

    RuleWindow(StepRule rule) {
        steps = rule.steps();
        upKw = rule.upKw();
        downKw = rule.downKw();
        byEnds = rule.byEnds();
        Heap.require("the rule's window", 2L * Double.BYTES * steps);
        highs = new double[steps];
        lows = new double[byEnds ? 0 : steps];
        breaches = new BreachCount();
    }

    RuleWindow(RuleWindow other) {
        steps = other.steps;
        upKw = other.upKw;
        downKw = other.downKw;
        byEnds = other.byEnds;
        highs = other.highs.clone();
        lows = other.lows.clone();
        at = other.at;
        lapped = other.lapped;
        lapHigh = other.lapHigh;
        lapLow = other.lapLow;
        high = other.high;
        low = other.low;
        breaches = new BreachCount(other.breaches);
        largestRise = other.largestRise;
        largestFall = other.largestFall;
        riseIndex = other.riseIndex;
        fallIndex = other.fallIndex;
    }

    /** The least that the next sample may be. */
    double lower() {
        return high - downKw;
    }

    /** The most that the next sample may be. */
    double upper() {
        return low + upKw;
    }

    /** Takes the next sample, and says whether it breaks the rule. */
    boolean add(long index, double kw) {
        double rise = kw - low;
        double fall = high - kw;
        if (rise > largestRise) {
            largestRise = rise;
            riseIndex = index;
        }
        if (fall > largestFall) {
            largestFall = fall;
            fallIndex = index;
        }
        boolean broken = (rise > upKw || fall > downKw) && countIfBroken(index, kw);
        if (steps == 1) {
            high = kw;
            low = kw;
        } else if (byEnds) {
            slideEnds(kw);
        } else {
            slideRange(kw);
        }
        return broken;
    }

    void transfer(Checkpoint checkpoint) {
        checkpoint.of(highs);
        checkpoint.of(lows);
        at = checkpoint.of(at, 0, steps - 1);
        lapped = checkpoint.of(lapped);
        lapHigh = checkpoint.of(lapHigh);
        lapLow = checkpoint.of(lapLow);
        high = checkpoint.of(high);
        low = checkpoint.of(low);
        breaches.transfer(checkpoint);
        largestRise = checkpoint.of(largestRise);
        largestFall = checkpoint.of(largestFall);
        riseIndex = checkpoint.of(riseIndex);
        fallIndex = checkpoint.of(fallIndex);
    }

    /** Empties the window, as after a long gap. */
    void clear() {
        startLap();
        lapped = false;
        high = -NONE;
        low = NONE;
    }

    BreachCount breaches() {
        return breaches;
    }

    PeakPower largestFall() {
        return new PeakPower(largestFall, fallIndex);
    }

    /** The largest change in a direction that the rule limits. */
    PeakPower largestChange() {
        PeakPower rise = upKw == NONE ? PeakPower.NONE : new PeakPower(largestRise, riseIndex);
        return downKw == NONE ? rise : largestFall().orLarger(rise);
    }

    private boolean countIfBroken(long index, double kw) {
        boolean broken = StepRule.exceeds(low, kw, upKw) || StepRule.exceeds(kw, high, downKw);
        if (broken) {
            breaches.add(index);
        }
        return broken;
    }

    private void slideEnds(double kw) {
        highs[at] = kw;
        if (++at == steps) {
            at = 0;
            lapped = true;
        }
        high = highs[lapped ? at : 0];
        low = high;
    }

    private void slideRange(double kw) {
        double highest = greater(lapHigh, kw);
        double lowest = lesser(lapLow, kw);
        int next = at + 1;
        highs[at] = kw;
        if (next == steps) {
            endLap(kw);
        } else {
            at = next;
            lapHigh = highest;
            lapLow = lowest;
            if (lapped) {
                highest = greater(highest, highs[next]);
                lowest = lesser(lowest, lows[next]);
            }
        }
        high = highest;
        low = lowest;
    }

    private void endLap(double lastKw) {
        double highest = lastKw;
        double lowest = lastKw;
        lows[steps - 1] = lastKw;
        for (int i = steps - 2; i > 0; i--) {
            double kw = highs[i];
            highest = greater(highest, kw);
            lowest = lesser(lowest, kw);
            highs[i] = highest;
            lows[i] = lowest;
        }
        lapped = true;
        startLap();
    }

    // An export moves one way for many steps, so these branches are foreseen, and beat Math's, which mind NaN.
    private static double greater(double a, double b) {
        return b > a ? b : a;
    }

    private static double lesser(double a, double b) {
        return b < a ? b : a;
    }

    private void startLap() {
        at = 0;
        lapHigh = -NONE;
        lapLow = NONE;
    }

    /** Counts breaking samples, and the runs that they form. */
    static final class BreachCount {
        private long samples;
        private long events;
        private long last = Long.MIN_VALUE;

        BreachCount() {}

        BreachCount(BreachCount other) {
            samples = other.samples;
            events = other.events;
            last = other.last;
        }

        void add(long index) {
            samples++;
            if (index != last + 1) {
                events++;
            }
            last = index;
        }

        void transfer(Checkpoint checkpoint) {
            samples = checkpoint.of(samples);
            events = checkpoint.of(events);
            last = checkpoint.of(last);
        }

        boolean endsWith(long index) {
            return last == index;
        }

        long samples() {
            return samples;
        }

        long events() {
            return events;
        }
    }
}
