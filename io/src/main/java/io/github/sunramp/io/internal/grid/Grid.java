package io.github.sunramp.io.internal.grid;

import io.github.sunramp.io.internal.time.ParsedStamp;
import io.github.sunramp.series.TimeSeries;
import java.time.Duration;

/** A regular grid: its step and one of its times, in nanoseconds. A slot counts steps from that time. */
record Grid(long step, long anchor) {
    /** The slot nearest a stamp. */
    long slot(long time) {
        return Math.floorDiv(time - anchor + step / 2, step);
    }

    /** The first slot at or after a stamp. */
    long slotFrom(long time) {
        return -Math.floorDiv(anchor - time, step);
    }

    long time(long slot) {
        return anchor + slot * step;
    }

    /** Whether both have the same times. */
    boolean coincidesWith(Grid other) {
        return step == other.step && (anchor - other.anchor) % step == 0;
    }

    /** An empty series that starts at a slot. */
    TimeSeries.Builder builder(long slot) {
        return TimeSeries.builder(ParsedStamp.instant(time(slot)), Duration.ofNanos(step));
    }
}
