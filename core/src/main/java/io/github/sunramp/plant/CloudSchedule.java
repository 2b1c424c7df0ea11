package io.github.sunramp.plant;

import io.github.sunramp.internal.Checks;
import io.github.sunramp.series.Stamp;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.internal.Grids;
import java.time.Instant;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Cloud motion that changes with time, by day or by hour. Each motion holds from its start until the next one's; the
 * first also holds before its start. Models fade from one to the next over ten minutes, or less where changes come
 * sooner, so that a change makes no jump. Immutable.
 */
public final class CloudSchedule {
    private final SortedMap<Instant, CloudMotion> motions;

    private CloudSchedule(SortedMap<Instant, CloudMotion> motions) {
        this.motions = Collections.unmodifiableSortedMap(motions);
    }

    /** A schedule of at least one motion, each under the instant from which it holds. */
    public static CloudSchedule of(Map<Instant, CloudMotion> motionsByStart) {
        if (motionsByStart.isEmpty()) {
            throw Checks.refusal("the cloud schedule is empty; give at least one motion");
        }
        return new CloudSchedule(new TreeMap<>(Map.copyOf(motionsByStart)));
    }

    /** One motion at all times. */
    public static CloudSchedule ofConstant(CloudMotion motion) {
        return of(Map.of(Instant.EPOCH, motion));
    }

    /** A schedule from a series of speeds in m/s, such as a weather model's. Over a gap, the speed before it holds. */
    public static CloudSchedule ofSpeeds(TimeSeries speeds) {
        Grids.requireValues("the cloud speeds", speeds);
        Map<Instant, CloudMotion> motions = new HashMap<>();
        for (int i = 0; i < speeds.size(); i++) {
            if (!Double.isNaN(speeds.value(i))) {
                Instant start =
                        speeds.stamp() == Stamp.INTERVAL_END ? speeds.time(i).minus(speeds.step()) : speeds.time(i);
                motions.put(
                        start,
                        CloudMotion.ofSpeed(Checks.positive("the cloud speed in m/s at " + start, speeds.value(i))));
            }
        }
        return of(motions);
    }

    /** The motions, each under the instant from which it holds. */
    public SortedMap<Instant, CloudMotion> motions() {
        return motions;
    }

    @Override
    public String toString() {
        return "CloudSchedule[" + motions.size() + " motions from " + motions.firstKey() + "]";
    }
}
