package io.github.sunramp.series.internal;

import io.github.sunramp.internal.Checks;
import io.github.sunramp.internal.block.Source;
import io.github.sunramp.series.TimeSeries;
import java.util.Arrays;

/**
 * A series as smoothing and storage see it: short gaps are bridged by straight lines, and longer ones cut it into runs
 * that are records of their own. Nothing is copied until it is read.
 */
public final class BridgedSeries implements Source {
    /** The longest gap, in steps, that is bridged unless the user says otherwise. */
    public static final int DEFAULT_MAX_GAP = 5;

    private static final int BLOCK = 4096;

    private final TimeSeries series;
    private final int maxGap;
    private int[] bounds = new int[16];
    private int boundCount;

    /** Finds the runs of a series in which gaps of up to {@code maxGap} steps are bridged. */
    public BridgedSeries(TimeSeries series, int maxGap) {
        this.series = series;
        this.maxGap = checkMaxGap(maxGap);
        if (series.missingCount() == 0) {
            addRun(0, series.size());
        } else {
            findRuns();
        }
    }

    /** Returns the longest gap to bridge if it is a valid one. */
    public static int checkMaxGap(int steps) {
        return Checks.within("the longest gap to fill, in steps,", steps, 0, TimeSeries.MAX_SIZE);
    }

    /** The number of runs. */
    public int runCount() {
        return boundCount / 2;
    }

    /** The index of a run's first sample. */
    public int runStart(int run) {
        return bounds[2 * run];
    }

    /** The index after a run's last sample. */
    public int runEnd(int run) {
        return bounds[2 * run + 1];
    }

    /** The first run that ends after the index, or {@link #runCount()}. */
    public int firstRunEndingAfter(int index) {
        int found = Arrays.binarySearch(bounds, 0, boundCount, index);
        return (found >= 0 ? found + 1 : -found - 1) / 2;
    }

    /** Copies values with short gaps filled; samples outside every run stay NaN. */
    @Override
    public void copyTo(int from, double[] target, int offset, int length) {
        series.copyTo(from, target, offset, length);
        if (series.missingCount() == 0 || maxGap == 0) {
            return;
        }
        int to = from + length;
        for (int run = firstRunEndingAfter(from); run < runCount() && runStart(run) < to; run++) {
            int end = Math.min(to, runEnd(run));
            for (int i = Math.max(from, runStart(run)); i < end; i++) {
                if (Double.isNaN(target[offset + i - from])) {
                    i = fill(i, end, target, offset - from);
                }
            }
        }
    }

    /** Makes {@code values[offset]} onward, a result for the samples from {@code from}, missing where the input is. */
    public void restoreGaps(int from, double[] values, int offset, int length) {
        if (series.missingCount() > 0) {
            for (int i = 0; i < length; i++) {
                if (Double.isNaN(series.value(from + i))) {
                    values[offset + i] = Double.NaN;
                }
            }
        }
    }

    /** Fills the gap that holds {@code index}, no further than {@code end}; returns the last index filled. */
    private int fill(int index, int end, double[] target, int shift) {
        int before = index - 1;
        while (Double.isNaN(series.value(before))) {
            before--;
        }
        int after = index + 1;
        while (Double.isNaN(series.value(after))) {
            after++;
        }
        double first = series.value(before);
        double slope = (series.value(after) - first) / (after - before);
        int stop = Math.min(after, end);
        for (int i = index; i < stop; i++) {
            target[shift + i] = first + slope * (i - before);
        }
        return stop - 1;
    }

    private void findRuns() {
        double[] block = new double[BLOCK];
        int start = -1;
        int last = -1;
        for (int from = 0; from < series.size(); from += BLOCK) {
            int length = Math.min(BLOCK, series.size() - from);
            series.copyTo(from, block, 0, length);
            for (int i = 0; i < length; i++) {
                if (!Double.isNaN(block[i])) {
                    if (start < 0) {
                        start = from + i;
                    } else if (from + i - last - 1 > maxGap) {
                        addRun(start, last + 1);
                        start = from + i;
                    }
                    last = from + i;
                }
            }
        }
        if (start >= 0) {
            addRun(start, last + 1);
        }
    }

    private void addRun(int start, int end) {
        if (boundCount == bounds.length) {
            bounds = Arrays.copyOf(bounds, 2 * boundCount);
        }
        bounds[boundCount++] = start;
        bounds[boundCount++] = end;
    }
}
