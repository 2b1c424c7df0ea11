package io.github.sunramp.study.internal.sizing;

import io.github.sunramp.Notice;
import io.github.sunramp.series.TimeSeries;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** What a range means, and where it leaves the ground that it was calibrated on. */
public final class RangeNotices {
    private static final Duration COARSEST_STEP = Duration.ofSeconds(10);
    private static final Duration LONGEST_RECORD = Duration.ofDays(2);
    private static final Duration TELLING_MEANS = Duration.ofMinutes(15);
    private static final Duration LONGEST_MEANS = Duration.ofHours(1);
    private static final double SMALL = 0.15;

    private RangeNotices() {}

    /** For a model that takes no cloud motion, or is not the library's. */
    public static Notice withoutCloudMotion() {
        return Notice.of(
                "range-not-calibrated",
                "the low and high sizes leave out this smoothing model's own error, so the real need lies outside them far"
                        + " more often than 2 times in 10",
                "use the coherence model, with a layout and a cloud speed");
    }

    /** For a step that hides what the networks showed. */
    public static List<Notice> ofStep(Duration step) {
        return step.compareTo(COARSEST_STEP) <= 0
                ? List.of()
                : List.of(Notice.of(
                        "range-step-too-coarse",
                        "the low and high sizes were calibrated at steps of 1 to 10 s; at {step} they leave out the ramps"
                                + " within a step, so the real need may well be over the high size",
                        "use finer data, or make them with `Downscaler`",
                        step));
    }

    /** For a downscaled record whose range may well miss: calm long means can hide a busy sky. */
    public static List<Notice> ofDownscaling(TimeSeries sensor, double shareOfFullSun) {
        return sensor
                .downscaledFrom()
                .filter(coarse -> coarse.compareTo(LONGEST_MEANS) > 0
                        || (coarse.compareTo(TELLING_MEANS) > 0 && shareOfFullSun < SMALL))
                .map(coarse -> Notice.of(
                        "range-rests-on-long-means",
                        "means of {coarseStep} can hide a busy sky that downscaling does not bring back, so the real need may"
                                + " be far over the high size",
                        "use means of 15 min or less, or hourly ones over a time that holds days of broken cloud",
                        coarse))
                .stream()
                .toList();
    }

    /** What the range means and leaves out, on this record. */
    public static List<Notice> notes(TimeSeries sensor) {
        List<Notice> notes = new ArrayList<>();
        String odds = ofStep(sensor.step()).isEmpty()
                ? "for the weather of this record, the real plant's ideal storage lies between the low and the high size about 8"
                        + " times in 10, and over the high one about 1 in 10; "
                : "";
        notes.add(Notice.of(
                "range-meaning",
                odds
                        + "the range leaves out a wrong cloud speed, worse days than the record's, faults of the sensor or the"
                        + " plant, and a real battery's losses",
                ""));
        sensor.downscaledFrom()
                .ifPresent(coarse -> notes.add(Notice.of(
                        "range-includes-downscaling",
                        "the range includes the error of downscaling from {coarseStep}, but not that of the means themselves, such as"
                                + " a satellite's",
                        "",
                        coarse)));
        if (sensor.step().multipliedBy(sensor.presentCount()).compareTo(LONGEST_RECORD) > 0) {
            notes.add(Notice.of(
                    "range-record-long",
                    "the range was calibrated on records of an hour to a day; on a longer one the size is the worst day's,"
                            + " and its range was not checked against a measured plant",
                    ""));
        }
        return notes;
    }

    /** For a size that rests on one given speed. */
    public static Notice oneSpeed() {
        return Notice.of(
                "size-rests-on-cloud-speed",
                "a size rests on the cloud speed that was given",
                "take the wind at cloud height from a reanalysis such as ERA5 (850 hPa suits low cloud), not the wind at the"
                        + " ground, and give it hour by hour with `ofWinds`");
    }
}
