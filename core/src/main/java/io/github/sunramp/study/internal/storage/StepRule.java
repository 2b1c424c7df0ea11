package io.github.sunramp.study.internal.storage;

/**
 * A ramp rule on a record's grid.
 *
 * @param steps the window; 1 for a per-step limit
 * @param upKw the rise allowed within the window; infinite if it is free
 * @param downKw the fall allowed, as a positive number
 * @param byEnds whether a sample is compared with the window's first alone
 */
public record StepRule(int steps, double upKw, double downKw, boolean byEnds) {
    /** A change right at the limit must not count as a violation because of rounding. */
    static final double ROUNDING = 1e-12;

    /** Whether the change from {@code low} to {@code high}, in either order of time, is over the amount. */
    static boolean exceeds(double low, double high, double amount) {
        return high - low > amount + ROUNDING * (Math.abs(low) + Math.abs(high));
    }

    /** This rule with so many times its amounts. */
    public StepRule times(double factor) {
        return new StepRule(steps, factor * upKw, factor * downKw, byEnds);
    }

    double upKwPerStep() {
        return upKw / steps;
    }

    double downKwPerStep() {
        return downKw / steps;
    }
}
