package io.github.sunramp.synthesis.internal.profiles;

import io.github.sunramp.internal.Interrupts;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.internal.BridgedSeries;
import io.github.sunramp.series.internal.Chunks;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A stretch of a record, made ready once for the profiles of any number of points. Immutable. */
final class ProfileWindow {
    /** Samples made at a time: one page of a series, which stays in the processor's cache. */
    private static final int PAGE = 1 << 13;

    /** Under this clear sky in W/m², a sun about 5° high, the index is no guide and each point takes the record. */
    private static final double DUSK = 50;

    private final TimeSeries record;
    private final DelayField.Table field;
    private final List<MirroredRun> runs = new ArrayList<>();

    /** A profile is {@code base + gain · copy}; null where it is the copy itself. */
    private final double @Nullable [] base;

    private final double @Nullable [] gain;

    /**
     * Prepares samples {@code from} to {@code to} of a record.
     *
     * @param record holds the plan's reach on each side of them, unless the whole record ends there
     * @param clear the clear sky on the record's grid, or null to take the values as they are
     */
    ProfileWindow(ProfilePlan plan, TimeSeries record, @Nullable TimeSeries clear, int from, int to) {
        this.record = record;
        this.field = plan.field().over(record, from, to, plan.longestDelay(record.step()));
        TimeSeries source = record;
        if (clear != null) {
            base = record.toArray();
            gain = clear.toArray();
            source = record.withValues(split(base, gain));
        } else {
            base = record.missingCount() == 0 ? null : gapsOf(record.toArray());
            gain = null;
        }
        BridgedSeries bridged = new BridgedSeries(source, plan.maxGap());
        int reach = plan.reach(record.step());
        for (int run = bridged.firstRunEndingAfter(from);
                run < bridged.runCount() && bridged.runStart(run) < to;
                run++) {
            runs.add(new MirroredRun(
                    bridged, bridged.runStart(run), bridged.runEnd(run), from, to, reach, field.longestSpan()));
        }
    }

    /** Returns the clear-sky index, and turns the values into the base and the clear sky into the gain. */
    private static double[] split(double[] values, double[] clear) {
        double[] index = new double[values.length];
        for (int i = 0; i < index.length; i++) {
            double share = Math.max(0, Math.min(1, clear[i] * (1 / DUSK) - 1));
            index[i] = clear[i] < DUSK ? Double.NaN : values[i] / clear[i];
            values[i] *= 1 - share;
            clear[i] *= share;
        }
        return index;
    }

    /** Adding −0 leaves every number as it is, and adding NaN restores a gap. */
    private static double[] gapsOf(double[] values) {
        for (int i = 0; i < values.length; i++) {
            values[i] = Double.isNaN(values[i]) ? Double.NaN : -0.0;
        }
        return values;
    }

    /** Samples {@code from} to {@code to} of the profiles of some points, each given in metres from the sensor. */
    List<TimeSeries> profiles(double[] east, double[] north, int from, int to) {
        double[] page = new double[Math.min(PAGE, to - from)];
        int[] spanStarts = new int[field.spansIn(page.length) + 1];
        int[] delays = new int[spanStarts.length];
        List<TimeSeries> profiles = new ArrayList<>();
        for (int p = 0; p < east.length; p++) {
            Interrupts.check();
            if (east[p] == 0 && north[p] == 0) {
                profiles.add(record.slice(from, to));
                continue;
            }
            TimeSeries.Builder profile = Chunks.builderAt(record, from);
            for (int start = from; start < to; start += PAGE) {
                int end = Math.min(to, start + PAGE);
                field.fill(east[p], north[p], field.spanBefore(start) - 1, end, spanStarts, delays);
                fill(spanStarts, delays, start, end, page);
                profile.add(page, 0, end - start);
            }
            profiles.add(profile.build());
        }
        return profiles;
    }

    private void fill(int[] spanStarts, int[] delays, int from, int to, double[] page) {
        int done = from;
        for (MirroredRun run : runs) {
            int start = Math.max(from, run.start());
            int end = Math.min(to, run.end());
            if (start < end) {
                record.copyTo(done, page, done - from, start - done);
                run.join(spanStarts, delays, start, end, page, -from);
                finish(start, end, page, -from);
                done = end;
            }
        }
        record.copyTo(done, page, done - from, to - done);
    }

    private void finish(int from, int to, double[] page, int shift) {
        if (base != null && gain != null) {
            for (int i = from; i < to; i++) {
                page[i + shift] = base[i] + gain[i] * page[i + shift];
            }
        } else if (base != null) {
            for (int i = from; i < to; i++) {
                page[i + shift] += base[i];
            }
        }
    }
}
