package io.github.sunramp.series.internal;

import io.github.sunramp.Notice;
import io.github.sunramp.internal.Refusals;
import io.github.sunramp.series.Stamp;
import io.github.sunramp.series.TimeSeries;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;

/** Checks and arithmetic on the grids of series. */
public final class Grids {
    private static final Instant EARLIEST = Instant.parse("0001-01-01T00:00:00Z");
    private static final Instant LATEST = Instant.parse("9999-12-31T23:59:59Z");

    private Grids() {}

    /** Refuses a step that no series can have. */
    public static void requireStep(Duration step) {
        if (step.compareTo(Duration.ofMillis(1)) < 0 || step.compareTo(Duration.ofDays(366)) > 0) {
            throw Refusals.of("step-out-of-range", "the step is {step}", "give one from 1 ms to 366 days", step);
        }
    }

    /** Whether a time lies in the years 1 to 9999. */
    public static boolean isInCalendar(Instant time) {
        return !time.isBefore(EARLIEST) && !time.isAfter(LATEST);
    }

    /** The error for more samples than a series can hold. */
    public static IllegalArgumentException tooManySamples(long count) {
        return Refusals.of(
                "too-many-samples",
                "{count} samples are over the limit of {limit} a series",
                "split the record",
                count,
                TimeSeries.MAX_SIZE);
    }

    /** Refuses two series whose samples do not stand for the same times. */
    public static void requireSame(TimeSeries first, TimeSeries second) {
        if (!first.hasSameGrid(second)) {
            throw Refusals.of(differ(first, second));
        }
    }

    /** The notice that two series are on different grids. */
    public static Notice differ(TimeSeries first, TimeSeries second) {
        return Notice.of(
                "different-grids",
                "the series are on different grids: {first} and {second}",
                "put one on the other's grid with `alignedTo`",
                describe(first),
                describe(second));
    }

    /** Refuses a piece that does not continue a record. */
    public static void requireNext(TimeSeries piece, Instant start, Duration step, Stamp stamp) {
        if (!piece.start().equals(start) || !piece.step().equals(step) || piece.stamp() != stamp) {
            throw Refusals.of(
                    "piece-out-of-order",
                    "cannot append {piece}",
                    "give a series that starts at {start} with the step {step} and {stamp} stamps",
                    describe(piece),
                    start,
                    step,
                    stamp);
        }
    }

    /** The error for a record that has no value at all. */
    public static IllegalArgumentException allMissing(String name, long size) {
        return Refusals.of(
                "all-missing",
                "all {size} samples of {name} are missing",
                "choose a column or a period that has values",
                size,
                name);
    }

    /** Refuses a series that has no value at all. */
    public static TimeSeries requireValues(String name, TimeSeries series) {
        if (series.presentCount() == 0) {
            throw allMissing(name, series.size());
        }
        return series;
    }

    /** The number of steps in a span, which must be a positive multiple of the step. */
    public static int steps(String name, Duration span, Duration step) {
        if (span.compareTo(step) < 0) {
            throw Refusals.of(
                    "shorter-than-step",
                    "{name} of {span} is shorter than the step of {step}",
                    "use {step} or a multiple of it",
                    name,
                    span,
                    step);
        }
        if (seconds(span) / seconds(step) > TimeSeries.MAX_SIZE) {
            throw Refusals.of(
                    "span-too-long",
                    "{name} of {span} is over the limit of {limit} steps of {step}",
                    "use a shorter one",
                    name,
                    span,
                    TimeSeries.MAX_SIZE,
                    step);
        }
        // A third of a second is held to the nanosecond, so each of its steps may be off by up to one.
        long nearest = Math.round(seconds(span) / seconds(step));
        if (step.toNanosPart() % 1000 != 0
                && step.multipliedBy(nearest).minus(span).abs().compareTo(Duration.ofNanos(nearest)) < 0) {
            return (int) nearest;
        }
        long steps = span.dividedBy(step);
        Duration below = step.multipliedBy(steps);
        if (!below.equals(span)) {
            throw Refusals.of(
                    "not-a-multiple-of-step",
                    "{name} of {span} is not a multiple of the step of {step}",
                    "use {below} or {above}, or resample first",
                    name,
                    span,
                    step,
                    below,
                    below.plus(step));
        }
        return (int) steps;
    }

    /** A duration in seconds. */
    @SuppressWarnings("JavaDurationGetSecondsToToSeconds") // pairs with getNano
    public static double seconds(Duration duration) {
        return duration.getSeconds() + duration.getNano() / 1e9;
    }

    /** A duration in seconds for a table: the double nearest its decimals, so that 1.14 s prints as 1.14. */
    public static double decimalSeconds(Duration duration) {
        return BigDecimal.valueOf(duration.toSeconds())
                .add(BigDecimal.valueOf(duration.toNanosPart(), 9))
                .doubleValue();
    }

    /** Seconds since 1970. */
    public static double epochSeconds(Instant time) {
        return time.getEpochSecond() + time.getNano() / 1e9;
    }

    /** The instant in the middle of what a sample stands for. */
    public static Instant centre(TimeSeries series, int index) {
        Instant time = series.time(index);
        return switch (series.stamp()) {
            case INSTANT -> time;
            case INTERVAL_START -> time.plus(series.step().dividedBy(2));
            case INTERVAL_END -> time.minus(series.step().dividedBy(2));
        };
    }

    /**
     * The index of the first sample whose centre is at or after the time. The grid is taken to go on without end, so
     * the index may be negative or past the last sample.
     */
    public static long firstCentredFrom(TimeSeries series, Instant time) {
        return stepsUpTo(centre(series, 0), series.step(), time);
    }

    /** The index of the sample that stands for a time; refuses a time that none does. */
    public static int indexAt(TimeSeries series, Instant time) {
        Duration step = series.step();
        Duration pastStamp = switch (series.stamp()) {
            case INSTANT -> step.minusNanos(1).dividedBy(2);
            case INTERVAL_START -> step.minusNanos(1);
            case INTERVAL_END -> Duration.ZERO;
        };
        long index = stepsUpTo(series.start().plus(pastStamp), step, time);
        if (index < 0 || index >= series.size()) {
            throw Refusals.of(
                    "time-outside-series",
                    "no sample stands for {time}",
                    "give a time from {first} to {last}",
                    time,
                    series.start(),
                    series.time(series.size() - 1));
        }
        return (int) index;
    }

    /** The least n for which {@code start + n * step} is at or after the time. */
    public static long stepsUpTo(Instant start, Duration step, Instant time) {
        Duration span =
                Duration.ofSeconds(time.getEpochSecond() - start.getEpochSecond(), time.getNano() - start.getNano());
        double rough = seconds(span) / seconds(step);
        if (Math.abs(rough) > 1e15) {
            return (long) Math.copySign(1e15, rough);
        }
        long steps = span.dividedBy(step);
        return step.multipliedBy(steps).compareTo(span) < 0 ? steps + 1 : steps;
    }

    /** A grid in words, for messages. */
    public static String describe(TimeSeries series) {
        return Notice.of(
                        "grid",
                        "[{size} samples every {step} from {start}, {stamp}]",
                        "",
                        series.size(),
                        series.step(),
                        series.start(),
                        series.stamp())
                .message();
    }
}
