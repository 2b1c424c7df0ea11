package io.github.sunramp.solar.internal.clear;

import io.github.sunramp.internal.Refusals;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.internal.Chunks;
import io.github.sunramp.series.internal.Tasks;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** Finds and bridges deep, brief dips from a steady level. */
public final class ShortDips {
    private static final Duration TOO_LONG = Duration.ofSeconds(3);
    private static final double DEPTH = 400;

    /** Within this many W/m² of the level before it, a sample is no part of a dip. */
    private static final double STEADY = 20;

    private static final int BLOCK = 4096;

    /** The samples from {@code from} up to, but not including, {@code to}. */
    public record Dip(int from, int to) {}

    private ShortDips() {}

    /** The dips in order of time. Refuses a step too long to show one. */
    public static List<Dip> find(TimeSeries ghi) {
        int longest = (int) TOO_LONG.minusNanos(1).dividedBy(ghi.step());
        if (longest == 0) {
            throw Refusals.of(
                    "step-too-long-for-dips",
                    "a step of {step} cannot show dips shorter than {dip}",
                    "give a record with a shorter step",
                    ghi.step(),
                    TOO_LONG);
        }
        List<Dip> dips = new ArrayList<>();
        double[] values = new double[2 + BLOCK + longest];
        for (int from = 0; from + 2 < ghi.size(); from += BLOCK) {
            Tasks.checkInterrupt();
            int length = Math.min(values.length, ghi.size() - from);
            ghi.copyTo(from, values, 0, length);
            for (int i = 2; i < Math.min(length, 2 + BLOCK); i++) {
                int end = endOfDip(values, i, Math.min(length - 1, i + longest));
                if (end > i
                        && (dips.isEmpty()
                                || from + i > dips.get(dips.size() - 1).to())) {
                    dips.add(new Dip(from + i, from + end));
                }
            }
        }
        return dips;
    }

    /** The record with a straight line across each dip. */
    public static TimeSeries bridge(TimeSeries ghi, List<Dip> dips) {
        TimeSeries.Builder bridged = Chunks.builderAt(ghi, 0);
        for (Dip dip : dips) {
            bridged.add(ghi.slice(bridged.size(), dip.from()));
            double before = ghi.value(dip.from() - 1);
            int steps = dip.to() - dip.from() + 1;
            for (int k = 1; k < steps; k++) {
                bridged.add(before + (ghi.value(dip.to()) - before) * k / steps);
            }
        }
        return Chunks.labelledLike(
                ghi, bridged.add(ghi.slice(bridged.size(), ghi.size())).build());
    }

    /** The index at which a dip that starts at {@code start} is over, no later than {@code latest}; else {@code start}. */
    private static int endOfDip(double[] values, int start, int latest) {
        double level = values[start - 1];
        double lowest = level;
        int end = start;
        while (end < latest && values[end] < level - STEADY) {
            lowest = Math.min(lowest, values[end++]);
        }
        boolean isDip = level - lowest > DEPTH
                && Math.abs(values[start - 2] - level) <= STEADY
                && Math.abs(values[end] - level) <= STEADY;
        return isDip ? end : start;
    }
}
