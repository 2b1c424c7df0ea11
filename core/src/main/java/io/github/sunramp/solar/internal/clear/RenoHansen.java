package io.github.sunramp.solar.internal.clear;

import io.github.sunramp.internal.Refusals;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.internal.Grids;
import java.time.Duration;
import java.util.BitSet;

/** The five tests by which Reno and Hansen (2016) call a sliding window clear, with limits for one step. */
public final class RenoHansen {
    private static final Duration LONGEST_STEP = Duration.ofHours(1);
    private static final double MEAN_LIMIT = 75;

    /** Our sixth test: at low sun an overcast sky is within 75 W/m² of a clear one, but under half as bright. */
    private static final double LEAST_SHARE = 0.5;

    /** Our seventh, for coarse steps, whose limits let dim and averaged clouds pass: the clear-sky index is steady. */
    private static final double INDEX_RANGE = 0.05;

    /** The steps in minutes for which Jordan and Hansen (2023) give limits. */
    private static final double[] TABLE_STEPS = {1, 5, 15, 30};

    private static final int LEAST_WINDOW = 4;

    private final double minutes;
    private final int window;
    private final double maxLimit;
    private final double shorterLimit;
    private final double longerLimit;
    private final double spreadLimit;
    private final double changeLimit;
    private final double indexRangeLimit;

    /** Limits for the step that {@link #averagingStep} gives. */
    public RenoHansen(Duration step) {
        minutes = Grids.seconds(step) / 60;
        boolean original = minutes < 1.5;
        window = original ? 10 : (int) Math.max(LEAST_WINDOW, Math.round(tabled(50, 60, 90, 120) / minutes));
        maxLimit = original ? 75 : tabled(60, 65, 75, 90);
        shorterLimit = original ? 5 : 45;
        longerLimit = original ? 10 : 80;
        spreadLimit = original ? 0.005 : tabled(0.005, 0.01, 0.032, 0.07);
        changeLimit = original ? 8 : tabled(50, 60, 75, 96);
        indexRangeLimit = original ? Double.POSITIVE_INFINITY : INDEX_RANGE;
    }

    /** The step at which a record is tested: its own, or the multiple nearest to one minute. */
    public static Duration averagingStep(TimeSeries ghi) {
        if (ghi.step().compareTo(LONGEST_STEP) > 0) {
            throw Refusals.of(
                    "step-too-long-for-clear-periods",
                    "clear periods cannot be told from cloudy ones at a step of {step}",
                    "give a record with a step of {longest} or less",
                    ghi.step(),
                    LONGEST_STEP);
        }
        return ghi.step().multipliedBy(Math.max(1, Math.round(60 / Grids.seconds(ghi.step()))));
    }

    /** The samples in a window. */
    public int window() {
        return window;
    }

    /** Bridges gaps of up to a fifth of a window: a logger that drops every sixth row would leave no window whole. */
    public TimeSeries bridged(TimeSeries means) {
        return means.fillGaps(window / 5);
    }

    /** The samples in at least one clear window. One that holds a gap or night is not clear. */
    public BitSet detect(double[] measured, double[] clear) {
        BitSet found = new BitSet(measured.length);
        int usable = 0;
        for (int i = 0; i < measured.length; i++) {
            usable = clear[i] > 0 && !Double.isNaN(measured[i]) ? usable + 1 : 0;
            if (usable >= window && isClear(measured, clear, i + 1 - window)) {
                found.set(i + 1 - window, i + 1);
            }
        }
        return found;
    }

    private boolean isClear(double[] measured, double[] clear, int from) {
        double sum = measured[from];
        double clearSum = clear[from];
        double max = measured[from];
        double clearMax = clear[from];
        double extraLength = 0;
        double squares = 0;
        double leastIndex = measured[from] / clear[from];
        double mostIndex = leastIndex;
        for (int i = from + 1; i < from + window; i++) {
            double change = measured[i] - measured[i - 1];
            double clearChange = clear[i] - clear[i - 1];
            if (Math.abs(change - clearChange) >= changeLimit) {
                return false;
            }
            sum += measured[i];
            clearSum += clear[i];
            max = Math.max(max, measured[i]);
            clearMax = Math.max(clearMax, clear[i]);
            extraLength += length(change) - length(clearChange);
            squares += change * change;
            leastIndex = Math.min(leastIndex, measured[i] / clear[i]);
            mostIndex = Math.max(mostIndex, measured[i] / clear[i]);
        }
        double rise = measured[from + window - 1] - measured[from];
        double slopeVariance = (squares - rise * rise / (window - 1)) / (window - 2) / (minutes * minutes);
        return Math.abs(sum - clearSum) < MEAN_LIMIT * window
                && Math.abs(max - clearMax) < maxLimit
                && extraLength > -shorterLimit
                && extraLength < longerLimit
                && Math.sqrt(Math.max(0, slopeVariance)) < spreadLimit * sum / window
                && sum > LEAST_SHARE * clearSum
                && mostIndex - leastIndex < indexRangeLimit;
    }

    private double length(double change) {
        return Math.sqrt(change * change + minutes * minutes);
    }

    /** Straight lines between the table's steps, level past the last. */
    private double tabled(double... limits) {
        for (int i = 1; i < limits.length; i++) {
            if (minutes < TABLE_STEPS[i]) {
                double share = (minutes - TABLE_STEPS[i - 1]) / (TABLE_STEPS[i] - TABLE_STEPS[i - 1]);
                return limits[i - 1] + share * (limits[i] - limits[i - 1]);
            }
        }
        return limits[limits.length - 1];
    }
}
