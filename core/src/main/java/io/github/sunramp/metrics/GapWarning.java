package io.github.sunramp.metrics;

import io.github.sunramp.internal.Checks;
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
                "gaps leave only %d of %d %s, and scattered gaps can hide the largest changes; fill short gaps with"
                        + " fillGaps",
                left, possible, what));
    }
}
