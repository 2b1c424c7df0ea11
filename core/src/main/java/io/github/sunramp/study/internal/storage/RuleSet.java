package io.github.sunramp.study.internal.storage;

import io.github.sunramp.internal.Checkpoint;
import java.util.Arrays;
import java.util.List;

/**
 * The grid's rules and its cap, following an export sample by sample: what the next sample may be, and which have broken
 * a rule.
 */
final class RuleSet {
    private final RuleWindow[] windows;
    private final double capKw;
    private final double narrowestKw;
    private final RuleWindow.BreachCount breaches;
    private long index;
    private double lastKw = Double.NaN;

    // The highest of the rules' lower bounds, and the lowest of their upper ones. After a breach they can cross.
    private double lower = Double.NEGATIVE_INFINITY;
    private double upper = Double.POSITIVE_INFINITY;

    RuleSet(StudyTerms terms) {
        windows = terms.rules().stream().map(RuleWindow::new).toArray(RuleWindow[]::new);
        capKw = terms.capKw();
        narrowestKw = terms.narrowestKw();
        breaches = new RuleWindow.BreachCount();
    }

    RuleSet(RuleSet other) {
        windows = Arrays.stream(other.windows).map(RuleWindow::new).toArray(RuleWindow[]::new);
        capKw = other.capKw;
        narrowestKw = other.narrowestKw;
        breaches = new RuleWindow.BreachCount(other.breaches);
        index = other.index;
        lastKw = other.lastKw;
        lower = other.lower;
        upper = other.upper;
    }

    /** The least that the next sample should be. Where a breach leaves nothing allowed, it is midway between the bounds. */
    double leastKw() {
        return lower > upper ? (lower + upper) / 2 : lower;
    }

    /** The most that the next sample should be: likewise, and never over the cap. */
    double mostKw() {
        double kw = lower > upper ? (lower + upper) / 2 : upper;
        return kw > capKw ? capKw : kw;
    }

    /** The index of the next sample. */
    long index() {
        return index;
    }

    /** The last sample; NaN before the first, and in a long gap. */
    double lastKw() {
        return lastKw;
    }

    /** Whether the last sample broke a rule. */
    boolean isBroken() {
        return breaches.endsWith(index - 1);
    }

    double capKw() {
        return capKw;
    }

    /** Follows the plant's own power, held to the cap, as if there were no storage. */
    void followPlant(Stretch stretch) {
        double[] plantKw = stretch.block().plantKw;
        for (int i = stretch.from(), to = stretch.to(); i < to; i++) {
            double kw = plantKw[i];
            if (Double.isNaN(kw)) {
                skip();
            } else {
                add(kw > capKw ? capKw : kw);
            }
        }
    }

    /** Takes the export's next sample. */
    void add(double kw) {
        RuleWindow first = windows[0];
        boolean broken = first.add(index, kw);
        double least = first.lower();
        double most = first.upper();
        for (int i = 1; i < windows.length; i++) {
            RuleWindow window = windows[i];
            broken |= window.add(index, kw);
            least = Math.max(least, window.lower());
            most = Math.min(most, window.upper());
        }
        if (broken) {
            breaches.add(index);
        }
        lower = least;
        upper = most;
        lastKw = kw;
        index++;
    }

    /** Passes a sample of a long gap, after which nothing is held to what came before. */
    void skip() {
        skip(1);
    }

    /** Whether the rules and the cap allow any samples between two bounds from now on. None may read a window by its ends. */
    boolean allowsAnyBetween(double lowKw, double highKw) {
        return highKw - lowKw <= narrowestKw && lowKw >= lower && highKw <= upper && highKw <= capKw;
    }

    /** Passes some samples, after which nothing is held to what came before. */
    void skip(int samples) {
        for (RuleWindow window : windows) {
            window.clear();
        }
        lower = Double.NEGATIVE_INFINITY;
        upper = Double.POSITIVE_INFINITY;
        lastKw = Double.NaN;
        index += samples;
    }

    void transfer(Checkpoint checkpoint) {
        for (RuleWindow window : windows) {
            window.transfer(checkpoint);
        }
        breaches.transfer(checkpoint);
        index = checkpoint.of(index);
        lastKw = checkpoint.of(lastKw);
        lower = checkpoint.of(lower);
        upper = checkpoint.of(upper);
    }

    RuleWindow.BreachCount breaches() {
        return breaches;
    }

    List<RuleWindow> windows() {
        return List.of(windows);
    }
}
