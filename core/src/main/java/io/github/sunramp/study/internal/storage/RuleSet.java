package io.github.sunramp.study.internal.storage;

import java.util.Arrays;
import java.util.List;

/** All rules together, following an export sample by sample: what the next may be, and what has broken any of them. */
final class RuleSet {
    private final RuleWindow[] windows;
    private final BreachCount breaches;
    private long index;
    private double lower = Double.NEGATIVE_INFINITY;
    private double upper = Double.POSITIVE_INFINITY;

    RuleSet(List<StepRule> rules) {
        windows = rules.stream().map(RuleWindow::new).toArray(RuleWindow[]::new);
        breaches = new BreachCount();
    }

    RuleSet(RuleSet other) {
        windows = Arrays.stream(other.windows).map(RuleWindow::new).toArray(RuleWindow[]::new);
        breaches = new BreachCount(other.breaches);
        index = other.index;
        lower = other.lower;
        upper = other.upper;
    }

    /** The highest of the rules' lower bounds. After a breach it can lie over {@link #upper()}. */
    double lower() {
        return lower;
    }

    /** The lowest of the rules' upper bounds. */
    double upper() {
        return upper;
    }

    /** The index of the next sample. */
    long index() {
        return index;
    }

    void add(double kw) {
        boolean broken = false;
        double least = Double.NEGATIVE_INFINITY;
        double most = Double.POSITIVE_INFINITY;
        for (int i = 0; i < windows.length; i++) {
            RuleWindow window = windows[i];
            broken |= window.add(index, kw);
            least = i == 0 ? window.lower() : Math.max(least, window.lower());
            most = i == 0 ? window.upper() : Math.min(most, window.upper());
        }
        if (broken) {
            breaches.add(index);
        }
        lower = least;
        upper = most;
        index++;
    }

    /** Passes a sample of a long gap, after which nothing is held to what came before. */
    void skip() {
        for (RuleWindow window : windows) {
            window.clear();
        }
        lower = Double.NEGATIVE_INFINITY;
        upper = Double.POSITIVE_INFINITY;
        index++;
    }

    BreachCount breaches() {
        return breaches;
    }

    List<RuleWindow> windows() {
        return List.of(windows);
    }
}
