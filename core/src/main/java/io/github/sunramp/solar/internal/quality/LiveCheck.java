package io.github.sunramp.solar.internal.quality;

import io.github.sunramp.Notice;
import io.github.sunramp.internal.Checkpoint;
import io.github.sunramp.series.TimeSeries;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;

/**
 * The part of the record check that can judge irradiance one sample at a time, for one thread: values that no sun gives,
 * light while the sun is down, and long gaps in daylight.
 */
public final class LiveCheck {
    private static final double HIGHEST = Thresholds.Bsrn.BRIGHTEST_WATTS;
    private static final double LOWEST = -Thresholds.Jump.ABSURD_NEGATIVE_PEAK;
    private static final double NIGHT = Math.sin(Math.toRadians(-Thresholds.Sun.NIGHT_DEGREES));

    private final TimeSeries origin;
    private final Count impossible = new Count();
    private final Count atNight = new Count();
    private final Count longGaps = new Count();

    /** So many samples of one kind, and the first of them. */
    private static final class Count {
        long samples;
        long firstNumber;
        double firstValue;

        void add(long number, double value) {
            if (samples++ == 0) {
                firstNumber = number;
                firstValue = value;
            }
        }

        void set(Count other) {
            samples = other.samples;
            firstNumber = other.firstNumber;
            firstValue = other.firstValue;
        }

        void transfer(Checkpoint checkpoint) {
            samples = checkpoint.of(samples);
            firstNumber = checkpoint.of(firstNumber);
            firstValue = checkpoint.of(firstValue);
        }
    }

    /** The check on the grid that begins as the origin does. */
    public LiveCheck(TimeSeries origin) {
        this.origin = origin;
    }

    /**
     * The value to use for the sample with this number: itself, or the last one in place of one that is impossible.
     *
     * @param last NaN if there is none; the nearest possible value then stands in
     */
    public double admit(long number, double value, double last) {
        if (value >= LOWEST && value <= HIGHEST) {
            return value;
        }
        impossible.add(number, value);
        return Double.isNaN(last) ? Math.max(0, Math.min(HIGHEST, value)) : last;
    }

    /** Holds a sample to the sun, given the sine of its elevation. */
    public void compareWithSun(long number, double value, double sunHeight) {
        if (sunHeight < NIGHT && value > Thresholds.Sun.LIT_WATTS) {
            atNight.add(number, value);
        }
    }

    /** Notes a gap that is too long to bridge, given the number of its first sample and the value before that. */
    public void longGap(long number, double before) {
        if (before > Thresholds.Sun.LIT_WATTS) {
            longGaps.add(number, before);
        }
    }

    /** What has been found so far. */
    public List<Notice> notices() {
        List<Notice> notices = new ArrayList<>();
        if (impossible.samples > 0) {
            notices.add(Notice.of(
                    "impossible-samples-held",
                    "samples lie outside the {lowest} to {highest} W/m2 that are possible ({count}, starting with {value} at"
                            + " {time}), and the value before each was used in its place",
                    "give irradiance in W/m2, and NaN where it is missing",
                    LOWEST,
                    HIGHEST,
                    impossible.samples,
                    impossible.firstValue,
                    time(impossible)));
        }
        if (atNight.samples > 0) {
            notices.add(Notice.of(
                    "light-while-sun-is-down",
                    "samples have light while the site's sun is down ({count}, starting with {value} W/m2 at {time}), when the"
                            + " plant gives little or nothing",
                    "check the stepper's start, its time zone and the sign of the longitude",
                    atNight.samples,
                    atNight.firstValue,
                    time(atNight)));
        }
        if (longGaps.samples > 0) {
            notices.add(Notice.of(
                    "gaps-restart-stepper",
                    "long gaps in daylight made the stepper start afresh ({count}, the first at {time}); the power jumps across"
                            + " each, and inverters then see no clouds for as long as they are held back",
                    "give the last value in place of NaN, or bridge longer gaps with the model's `withMaxGap`",
                    longGaps.samples,
                    time(longGaps)));
        }
        return notices;
    }

    /** Takes on the findings of another check. */
    public void set(LiveCheck other) {
        impossible.set(other.impossible);
        atNight.set(other.atNight);
        longGaps.set(other.longGaps);
    }

    /** Passes the findings to or from a checkpoint. */
    public void transfer(Checkpoint checkpoint) {
        impossible.transfer(checkpoint);
        atNight.transfer(checkpoint);
        longGaps.transfer(checkpoint);
    }

    private Instant time(Count count) {
        return origin.start().plus(origin.step().multipliedBy(count.firstNumber));
    }
}
