package io.github.sunramp.synthesis.internal.profiles;

import io.github.sunramp.series.internal.Grids;
import java.time.Duration;

/** How delays vary: how long one is held, and the variables that scale it along and across the clouds' path. */
final class DelayLaw {
    /** The coherence model's α = 1, over 2π. */
    static final double ALONG_SCALE = 1 / (2 * Math.PI);

    /** The coherence model's β = 4, over 2π. */
    static final double ACROSS_SCALE = 4 / (2 * Math.PI);

    /** Along the path the tails are left out, since they would let a shadow reach a whole plant at once. */
    static final Sweep ALONG = new Sweep(15, 1, false);

    /** Across the path the tails are the edges that lie along the wind, and count at the cut. */
    static final Sweep ACROSS = new Sweep(25, 10, true);

    /** The width of a lane along the path. With one variable for all, a whole feeder would now and then ramp as one. */
    static final double LANE_METERS = 500;

    /** A minute is long enough for two copies of broken cloud to cross, and short against the life of a cloud. */
    private static final double SPAN_SECONDS = 60;

    private static final int FEWEST_STEPS = 6;

    private DelayLaw() {}

    /** The samples from one change of delay to the next. */
    static int span(Duration step) {
        return (int) Math.max(FEWEST_STEPS, Math.round(SPAN_SECONDS / Grids.seconds(step)));
    }

    /** The most that a delay can be, over the time that the clouds take for the distance. */
    static double mostStretch() {
        return Math.hypot(1 + ALONG_SCALE * ALONG.limit(), ACROSS_SCALE * ACROSS.limit());
    }
}
