package io.github.sunramp.study.internal.storage;

import io.github.sunramp.internal.Interrupts;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.internal.BridgedSeries;
import io.github.sunramp.series.internal.Windows;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Reads a plant's power block by block as the controller sees it: short gaps bridged, and a ceiling for each step. */
final class PowerBlocks {
    private static final int LEAST_BLOCK = 4096;

    private final BridgedSeries bridged;
    private final TimeSeries power;
    private final @Nullable BridgedSeries forecast;
    private final @Nullable LookAhead lookAhead;
    private final int blockSize;
    private final int end;
    private final long shift;
    private final double[] forecastKw;
    private final double[] work;
    private int from;

    /** The block's power; NaN in long gaps. */
    final double[] plantKw;

    final double[] ceilingKw;

    /** The number of samples in the block. */
    int length;

    /**
     * For a window's own samples. Its margins serve to bridge and to look ahead.
     *
     * @param forecast on the grid of the window's samples; null to look ahead at the power itself
     */
    PowerBlocks(
            Windows.Window window,
            BridgedSeries bridged,
            @Nullable BridgedSeries forecast,
            @Nullable LookAhead lookAhead) {
        this.power = window.samples();
        this.bridged = bridged;
        this.forecast = forecast;
        this.lookAhead = lookAhead;
        this.from = window.from();
        this.end = window.to();
        this.shift = window.origin();
        int ahead = lookAhead == null ? 0 : lookAhead.steps();
        blockSize = Math.max(LEAST_BLOCK, 2 * ahead);
        int room = (int) Math.min(power.size(), (long) blockSize + ahead);
        plantKw = new double[room];
        ceilingKw = new double[room];
        forecastKw = new double[ahead == 0 ? 0 : room];
        work = new double[forecastKw.length];
        Arrays.fill(ceilingKw, LookAhead.NO_CEILING);
    }

    /** Moves to the next block; false at the end. */
    boolean next() {
        Interrupts.check();
        from += length;
        length = Math.min(blockSize, end - from);
        if (length == 0) {
            return false;
        }
        int seen = Math.min(plantKw.length, power.size() - from);
        bridged.copyTo(from, plantKw, 0, seen);
        if (lookAhead != null) {
            findCeilings(lookAhead, seen);
        }
        return true;
    }

    /** The index in the whole record of the block's first sample. */
    long first() {
        return shift + from;
    }

    boolean hasGaps() {
        return power.missingCount() > 0;
    }

    /** Whether the record itself lacks a sample of the block. */
    boolean isMissing(int i) {
        return Double.isNaN(power.value(from + i));
    }

    /** Makes results for the block missing where the power is. */
    void restoreGaps(double[] values) {
        bridged.restoreGaps(from, values, 0, length);
    }

    /** Run by run, since the power after a long gap is not held to that before it. */
    private void findCeilings(LookAhead ahead, int seen) {
        (forecast == null ? bridged : forecast).copyTo(from, forecastKw, 0, seen);
        for (int i = 0; i < seen; i++) {
            if (Double.isNaN(forecastKw[i])) {
                forecastKw[i] = LookAhead.NO_CEILING;
            }
        }
        for (int run = bridged.firstRunEndingAfter(from);
                run < bridged.runCount() && bridged.runStart(run) < from + length;
                run++) {
            int start = Math.max(0, bridged.runStart(run) - from);
            ahead.fill(forecastKw, start, Math.min(seen, bridged.runEnd(run) - from), ceilingKw, work);
        }
    }
}
