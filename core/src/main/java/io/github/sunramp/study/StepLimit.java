package io.github.sunramp.study;

import io.github.sunramp.internal.Checks;
import io.github.sunramp.series.internal.Grids;
import java.time.Duration;

/** A ramp limit as the change allowed in one step, and the one rule for what breaks it. */
record StepLimit(double up, double down) {
    /** A change right at the limit must not count as a violation because of rounding. */
    private static final double ROUNDING = 1e-12;

    static StepLimit of(RampLimit limit, Duration step) {
        double minutes = Checks.positive("the step in seconds", Grids.seconds(step)) / 60;
        return new StepLimit(limit.upKwPerMinute() * minutes, limit.downKwPerMinute() * minutes);
    }

    /** The value nearest to the wish that may follow {@code before}; the wish itself if that is NaN. */
    double nearest(double before, double wish) {
        if (wish > before + up) {
            return before + up;
        }
        return wish < before - down ? before - down : wish;
    }

    /** False if either value is NaN. */
    boolean isBroken(double before, double after) {
        double slack = ROUNDING * (Math.abs(before) + Math.abs(after));
        return after - before > up + slack || before - after > down + slack;
    }
}
