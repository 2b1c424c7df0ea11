package io.github.sunramp.solar.internal.quality;

import java.util.Optional;
import java.util.stream.Stream;

/** Finds a brief hole that lies on what may be the record's largest rise or fall, however few samples are missing. */
final class SteepHoles implements GapWalk.Listener {
    /** A hole by its first index in the record, and the change from the value before it to the one after. */
    record Hole(long from, double change) {}

    /** Across a longer gap, ordinary steps add up to more than any one of them. */
    private static final int LONGEST = 3;

    private Hole rise = new Hole(0, 0);
    private Hole fall = rise;

    @Override
    public void gap(GapWalk.Gap gap) {
        double change = gap.after() - gap.before();
        if (gap.length() <= LONGEST && JumpScan.isJump(gap.before(), gap.after(), 0)) {
            rise = change > rise.change() ? new Hole(gap.from(), change) : rise;
            fall = change < fall.change() ? new Hole(gap.from(), change) : fall;
        }
    }

    /** The hole across which the record changes more than in any of its jumps, and by a fifth of its peak. */
    Optional<Hole> finish(JumpScan jumps, double peak) {
        return Stream.of(fall, rise)
                .filter(hole -> Math.abs(hole.change()) > Math.max(peak / 5, jumps.largest(hole.change() > 0)))
                .findFirst();
    }
}
