package io.github.sunramp.metrics.internal.variability;

import io.github.sunramp.Notice;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.internal.Grids;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** The sums behind the Variability Index, with its rules for gaps and for night. Not thread-safe. */
public final class PathTally {
    private static final double MINUTES_A_DAY = 1440;

    private static final double NOTABLE_CHANGE = 0.05;

    /** A record holds a day's noon if the clear sky at both ends of that daylight is under this share of its peak. */
    private static final double FLANK = 0.75;

    private final double minutes;
    private final boolean daylightOnly;
    private double length;
    private double clearLength;
    private double insolation;
    private double clearInsolation;
    private double wholeClearInsolation;
    private double nightInsolation;
    private long measuredSteps;
    private long daylightSteps;
    private long measuredDaylightSteps;
    private long daylightSamples;
    private long presentDaylightSamples;

    public PathTally(Duration step, boolean daylightOnly) {
        this.minutes = minutes(step);
        this.daylightOnly = daylightOnly;
    }

    public static double minutes(Duration step) {
        return Grids.seconds(step) / 60;
    }

    /** A step is night if the clear sky is dark at both its ends. */
    static boolean isNight(double clear, double nextClear) {
        return clear <= 0 && nextClear <= 0;
    }

    /** Whether over a fifth of the daylight steps are lost. The night still counts in full, which then lowers the index by about 5%. */
    static boolean lostMany(long measuredSteps, long steps) {
        return 5 * measuredSteps < 4 * steps;
    }

    /** Adds the first {@code samples} samples, and the step after each of the first {@code steps}. */
    public void add(double[] values, double[] clear, int samples, int steps) {
        for (int i = 0; i < samples; i++) {
            addSample(values[i], clear[i]);
        }
        for (int i = 0; i < steps; i++) {
            addStep(values[i + 1] - values[i], clear[i + 1] - clear[i], isNight(clear[i], clear[i + 1]));
        }
    }

    public void add(PathTally other) {
        length += other.length;
        clearLength += other.clearLength;
        insolation += other.insolation;
        clearInsolation += other.clearInsolation;
        wholeClearInsolation += other.wholeClearInsolation;
        nightInsolation += other.nightInsolation;
        measuredSteps += other.measuredSteps;
        daylightSteps += other.daylightSteps;
        measuredDaylightSteps += other.measuredDaylightSteps;
        daylightSamples += other.daylightSamples;
        presentDaylightSamples += other.presentDaylightSamples;
    }

    /** NaN where night alone would stand in for a day that was not measured. */
    public double index() {
        return (daylightSteps > 0 ? measuredDaylightSteps : measuredSteps) > 0 ? length / clearLength : Double.NaN;
    }

    public double clearness() {
        // The night belongs to the whole day, of which the samples present may be a small part.
        double night = daylightOnly ? 0 : nightInsolation / wholeClearInsolation;
        return clearInsolation > 0 ? Math.max(0, insolation / clearInsolation + night) : Double.NaN;
    }

    public double coverage() {
        return (double) presentDaylightSamples / daylightSamples;
    }

    public long measuredSteps() {
        return measuredSteps;
    }

    long daylightSteps() {
        return daylightSteps;
    }

    long measuredDaylightSteps() {
        return measuredDaylightSteps;
    }

    double clearInsolation() {
        return clearInsolation;
    }

    double nightInsolation() {
        return nightInsolation;
    }

    /** What limits the index of a period under this clear sky, beyond the faults of the record itself. */
    public List<Notice> notices(TimeSeries clear) {
        List<Notice> found = new ArrayList<>();
        if (lostMany(measuredDaylightSteps, daylightSteps)) {
            found.add(Notice.of(
                    "gaps-cost-index",
                    "gaps leave only {count} of {possible} daylight steps, " + harmOfGaps(daylightOnly),
                    remedyForGaps(daylightOnly, "ofDaylight"),
                    measuredDaylightSteps,
                    daylightSteps));
        }
        double night = daylightOnly ? 0 : MINUTES_A_DAY * noonsIn(clear) - clear.size() * minutes(clear.step());
        if (night > 0 && Math.abs(index() / indexWithNight(night) - 1) > NOTABLE_CHANGE) {
            found.add(Notice.of(
                    "index-without-night",
                    "the record leaves out the night, so its index of {index:3} does not compare with those of whole days, where it would be about {wholeDayIndex:2}",
                    "use the daily table of `VariabilityAnalysis`, or `ofDaylight` for all the records that you compare",
                    index(),
                    indexWithNight(night)));
        }
        return found;
    }

    static String harmOfGaps(boolean daylightOnly) {
        return daylightOnly
                ? "which can hide the largest ramps"
                : "which can pull the index toward 1 and hide the largest ramps";
    }

    static String remedyForGaps(boolean daylightOnly, String call) {
        return (daylightOnly ? "" : "`" + call + "` avoids the pull, while ")
                + "`fillGaps` fills short gaps but adds no variability";
    }

    /** The index that the record would have with so many more minutes of night. */
    private double indexWithNight(double nightMinutes) {
        return (length + nightMinutes) / (clearLength + nightMinutes);
    }

    private void addSample(double value, double clear) {
        if (clear <= 0) {
            nightInsolation += Double.isNaN(value) ? 0 : value;
            return;
        }
        daylightSamples++;
        wholeClearInsolation += Double.isNaN(clear) ? 0 : clear;
        if (!Double.isNaN(value + clear)) {
            presentDaylightSamples++;
            insolation += value;
            clearInsolation += clear;
        }
    }

    private void addStep(double change, double clearChange, boolean night) {
        if (night && daylightOnly) {
            return;
        }
        int daylight = night ? 0 : 1;
        daylightSteps += daylight;
        if (!Double.isNaN(change + clearChange)) {
            length += Math.sqrt(change * change + minutes * minutes);
            clearLength += Math.sqrt(clearChange * clearChange + minutes * minutes);
            measuredSteps++;
            measuredDaylightSteps += daylight;
        } else if (night) {
            length += minutes;
            clearLength += minutes;
        }
    }

    /** The number of days whose noon the period holds. */
    private static int noonsIn(TimeSeries clear) {
        int noons = 0;
        double first = 0;
        double peak = 0;
        double last = 0;
        for (int i = 0; i <= clear.size(); i++) {
            double value = i < clear.size() ? clear.value(i) : 0;
            if (value > 0) {
                first = i == 0 ? value : first;
                peak = Math.max(peak, value);
                last = i == clear.size() - 1 ? value : 0;
            } else if (value <= 0) {
                noons += Math.max(first, last) < FLANK * peak ? 1 : 0;
                first = 0;
                peak = 0;
            }
        }
        return noons;
    }
}
