package io.github.sunramp.metrics;

import io.github.sunramp.internal.Checks;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** The warning of a result that gaps have cost most of its samples. */
final class GapWarning {
    private GapWarning() {}

    /** One warning if under half of what a complete record would give is left; otherwise none. */
    static List<String> of(long left, long possible, String what) {
        if (2 * left >= possible) {
            return List.of();
        }
        return List.of(Checks.text(
                "gaps leave only %d of %d %s, and scattered gaps can hide the largest changes; unless they are nights,"
                        + " fill short gaps with fillGaps",
                left, possible, what));
    }

    /** The same for ramps, or that they are too few to have a spread. */
    static List<String> ofRamps(long left, long possible, Duration timescale) {
        List<String> found = new ArrayList<>(of(left, possible, "ramps at timescale " + timescale));
        if (left < 2) {
            found.add(Checks.text(
                    "there is %s ramp at timescale %s, too few for a standard deviation; use a shorter timescale or a longer record",
                    left == 0 ? "no" : "only one", timescale));
        }
        return List.copyOf(found);
    }
}
