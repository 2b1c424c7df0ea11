package io.github.sunramp.solar.internal.quality;

import io.github.sunramp.solar.internal.quality.Thresholds.Gaps;
import io.github.sunramp.solar.internal.quality.Thresholds.Jump;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds a brief gap that lies on what may be the record's largest rise or fall, however few samples are missing. */
final class GapsOnRamps implements GapWalk.Listener {
    /** A gap by its first index in the record, and the change from the value before it to the one after. */
    record Finding(long from, double change) {}

    private Finding rise = new Finding(0, 0);
    private Finding fall = rise;

    @Override
    public void gap(GapWalk.Gap gap) {
        double change = gap.after() - gap.before();
        // Across a longer gap, ordinary steps add up to more than any one of them.
        if (gap.length() <= Jump.BRIEF_SAMPLES && JumpScan.isJump(gap.before(), gap.after(), 0)) {
            rise = change > rise.change() ? new Finding(gap.from(), change) : rise;
            fall = change < fall.change() ? new Finding(gap.from(), change) : fall;
        }
    }

    /** The gap across which the record changes more than in any of its jumps, and by a fifth of its peak. */
    Optional<Finding> finish(JumpScan jumps, double peak) {
        return Stream.of(fall, rise)
                .filter(gap ->
                        Math.abs(gap.change()) > Math.max(peak / Gaps.RAMP_PART, jumps.largest(gap.change() > 0)))
                .findFirst();
    }
}
