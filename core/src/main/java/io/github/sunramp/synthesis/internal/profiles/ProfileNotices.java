package io.github.sunramp.synthesis.internal.profiles;

import io.github.sunramp.Notice;
import io.github.sunramp.plant.CloudMotion;
import io.github.sunramp.plant.CloudSchedule;
import io.github.sunramp.series.internal.Grids;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** What profiles, and inverters made from them, say of themselves. */
public final class ProfileNotices {
    private ProfileNotices() {}

    /** What holds for any record and is no fault. */
    public static List<Notice> notes(CloudSchedule schedule, long seed) {
        List<Notice> notes = new ArrayList<>();
        notes.add(Notice.of(
                "synthetic-profiles",
                "each point's series is drawn from the seed {seed}: it has the statistics of the real thing, not its value at a given second",
                "",
                seed));
        if (schedule.motions().values().stream()
                .anyMatch(motion -> motion.toward().isEmpty())) {
            notes.add(Notice.of(
                    "cloud-direction-drawn",
                    "the clouds' direction is not given, so one is drawn from the seed for each day",
                    ""));
        }
        return List.copyOf(notes);
    }

    /** The warning for a step within which the clouds, at their median speed, cross all the points; else nothing. */
    public static List<Notice> coarseStep(Points points, CloudSchedule schedule, Duration step) {
        double[] speeds = schedule.motions().values().stream()
                .mapToDouble(CloudMotion::speed)
                .sorted()
                .toArray();
        double speed = speeds[speeds.length / 2];
        double width = points.width();
        return width > 0 && width <= speed * Grids.seconds(step)
                ? List.of(Notice.of(
                        "step-too-coarse-for-layout",
                        "at {speed:3} m/s the clouds cross the layout's {meters:3} m within one step of {step}, so the points ramp almost as one",
                        "use a finer record, or make one with `Downscaler`",
                        speed,
                        width,
                        step))
                : List.of();
    }
}
