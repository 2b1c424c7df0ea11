package io.github.sunramp.smoothing.internal;

import io.github.sunramp.internal.Refusals;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.internal.SeriesMemo;

/**
 * Refuses a sample that dwarfs its record, such as a logger's 9.9e37. A filter's sums would round every other sample
 * away for hours around it.
 */
public final class OutlierGuard {
    /** Rounding beside a smaller sample is under 0.0001. */
    private static final double HARMLESS = 1e11;

    private static final double DWARFS = 1e8;

    private OutlierGuard() {}

    /** Returns if no sample of the window would spoil the others. */
    public static void check(TimeSeries window) {
        if (SeriesMemo.sizeBound(window) <= HARMLESS) {
            return;
        }
        int largest = -1;
        for (int i = 0; i < window.size(); i++) {
            double size = Math.abs(window.value(i));
            largest = size > (largest < 0 ? HARMLESS : Math.abs(window.value(largest))) ? i : largest;
        }
        if (largest >= 0 && dwarfsMany(window, Math.abs(window.value(largest)))) {
            throw Refusals.of(
                    "sample-dwarfs-record",
                    "the sample at {time} is {value}, which dwarfs the record and would spoil its smoothing for hours around",
                    "if it marks a missing value, make it missing with `RecordCheck.screened`",
                    window.time(largest),
                    window.value(largest));
        }
    }

    /** In a record whose unit merely makes it large, hardly a sample but 0 is that much smaller. */
    private static boolean dwarfsMany(TimeSeries window, double largest) {
        int dwarfed = 0;
        int alike = 0;
        for (int i = 0; i < window.size(); i++) {
            double size = Math.abs(window.value(i));
            dwarfed += size > 0 && size * DWARFS < largest ? 1 : 0;
            alike += size * DWARFS >= largest && size < largest ? 1 : 0;
        }
        return dwarfed > alike / 10;
    }
}
