package io.github.sunramp.metrics.internal.variability;

import io.github.sunramp.Notice;
import io.github.sunramp.series.Stamp;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.internal.Grids;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;

/**
 * Numbers samples, and the means they are averaged to, from 1970, so that chunks of one record agree on both wherever
 * they were cut. The middle of sample n is at {@code phase + n * sampleStep}; mean m holds the samples from {@code m *
 * perMean} on.
 */
public record DayGrid(
        Duration sampleStep, Duration phase, Stamp stamp, int perMean, ZoneId zone, boolean daylightOnly) {
    /** A day needs a few steps for an index. */
    public static final Duration LONGEST_STEP = Duration.ofHours(6);

    public static DayGrid of(TimeSeries series, int perMean, ZoneId zone, boolean daylightOnly) {
        Instant first = Grids.centre(series, 0).minus(series.step().multipliedBy(firstSample(series)));
        return new DayGrid(
                series.step(), Duration.between(Instant.EPOCH, first), series.stamp(), perMean, zone, daylightOnly);
    }

    /** The number of a series' first sample. */
    public static long firstSample(TimeSeries series) {
        return -Grids.firstCentredFrom(series, Instant.EPOCH);
    }

    /** The step of the means. */
    public Duration step() {
        return sampleStep.multipliedBy(perMean);
    }

    /** The middle of a sample. */
    Instant time(long sample) {
        return Instant.EPOCH.plus(phase).plus(sampleStep.multipliedBy(sample));
    }

    /** The first mean whose middle is in or after a day. */
    long firstMean(LocalDate date) {
        return Grids.stepsUpTo(middle(0), step(), date.atStartOfDay(zone).toInstant());
    }

    /** The day whose means hold a sample. */
    LocalDate dateOf(long sample) {
        long mean = Math.floorDiv(sample, perMean);
        LocalDate date = LocalDate.ofInstant(middle(mean), zone);
        // Where clocks go back across midnight, a time can carry the date before.
        return firstMean(date.plusDays(1)) <= mean ? date.plusDays(1) : date;
    }

    /** Zeros at the times that some means stand for. */
    TimeSeries means(long first, int count) {
        boolean instants = perMean == 1 && stamp == Stamp.INSTANT;
        Instant start = instants ? middle(first) : middle(first).minus(step().dividedBy(2));
        return TimeSeries.of(start, step(), new double[count])
                .withStamp(instants ? Stamp.INSTANT : Stamp.INTERVAL_START);
    }

    private Instant middle(long mean) {
        return time(mean * perMean).plus(sampleStep.multipliedBy(perMean - 1L).dividedBy(2));
    }

    /** The settings in words, for messages. */
    public Notice describe() {
        return Notice.of(
                "day-grid",
                "[{stamp} samples every {sampleStep} offset by {phase}, index at {step}, days in {zone}, {night}]",
                "",
                stamp,
                sampleStep,
                phase,
                step(),
                zone,
                daylightOnly ? "daylight only" : "night included");
    }
}
