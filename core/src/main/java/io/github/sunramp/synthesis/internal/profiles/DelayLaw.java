package io.github.sunramp.synthesis.internal.profiles;

import io.github.sunramp.series.internal.Grids;
import java.time.Duration;

/** How delays vary: how long one is held, and the variables that scale it along and across the clouds' path. */
record DelayLaw(double spanSeconds, Sweep along, Sweep across) {
    /** A minute is long enough for two copies of broken cloud to cross, and short against the life of a cloud. */
    static final DelayLaw USUAL = of(60, 2, 6);

    private static final int FEWEST_STEPS = 6;

    /**
     * A law whose Cauchy variables are cut at these sizes. Along the path the tails are left out, since they would let
     * a shadow reach a whole plant at once. Across it they are the edges that lie along the wind, and count at the cut.
     */
    static DelayLaw of(double spanSeconds, double alongLimit, double acrossLimit) {
        return new DelayLaw(spanSeconds, new Sweep(1, 15, alongLimit, false), new Sweep(2, 25, acrossLimit, true));
    }

    /** The samples from one change of delay to the next. */
    int span(Duration step) {
        return (int) Math.max(FEWEST_STEPS, Math.round(spanSeconds / Grids.seconds(step)));
    }
}
