package io.github.sunramp.study.internal.sizing;

import io.github.sunramp.Notice;
import io.github.sunramp.internal.Checks;
import io.github.sunramp.internal.Refusals;
import io.github.sunramp.series.TimeSeries;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** What the ranges of ideal storage and of a real battery have in common: where they were not calibrated. */
public final class RangeLimits {
    /** The coarsest step that the ranges were calibrated on. */
    public static final Duration COARSEST_STEP = Duration.ofSeconds(10);

    // Means over the first length can hide a busy sky if the size is under a share of full sun; over the second,
    // always.
    private static final Duration LONG_MEANS = Duration.ofMinutes(15);
    private static final Duration LONGEST_MEANS = Duration.ofHours(1);
    private static final double SMALL_SHARE = 0.15;

    private RangeLimits() {}

    /** Refuses speeds in m/s that make no span. */
    public static void requireSpan(double lowSpeed, double highSpeed) {
        if (Checks.positive("the low cloud speed in m/s", lowSpeed)
                > Checks.positive("the high cloud speed in m/s", highSpeed)) {
            throw Refusals.of(
                    "cloud-speeds-reversed",
                    "the low cloud speed of {lowSpeed} m/s is over the high one of {highSpeed} m/s",
                    "give the low one first",
                    lowSpeed,
                    highSpeed);
        }
    }

    /**
     * The warnings for a range about a size.
     *
     * @param grid a series on the grid that was simulated
     * @param hasCloudMotion whether the model takes a layout and a cloud motion, as the one that was calibrated does
     * @param shareOfFullSun the size's power over the plant's at 1,000 W/m²
     */
    public static List<Notice> doubts(TimeSeries grid, boolean hasCloudMotion, double shareOfFullSun) {
        List<Notice> all = new ArrayList<>();
        if (!hasCloudMotion) {
            all.add(Notice.of(
                    "range-not-calibrated",
                    "the low and high sizes leave out this smoothing model's own error, so the real need lies outside them far"
                            + " more often than 2 times in 10",
                    "use the coherence model, with a layout and a cloud speed"));
        }
        if (grid.step().compareTo(COARSEST_STEP) > 0) {
            all.add(Notice.of(
                    "range-step-too-coarse",
                    "the low and high sizes were calibrated at steps of 1 to 10 s; at {step} they leave out the ramps"
                            + " within a step, so the real need may well be over the high size",
                    "use finer data, or make them with `Downscaler`",
                    grid.step()));
        }
        boolean small = shareOfFullSun < SMALL_SHARE;
        grid.downscaledFrom()
                .filter(coarse -> coarse.compareTo(small ? LONG_MEANS : LONGEST_MEANS) > 0)
                .ifPresent(coarse -> all.add(Notice.of(
                        "range-rests-on-long-means",
                        "means of {coarseStep} can hide a busy sky that downscaling does not bring back, so the real need may"
                                + " be far over the high size",
                        "use means of 15 min or less, or hourly ones over a time that holds days of broken cloud",
                        coarse)));
        return all;
    }
}
