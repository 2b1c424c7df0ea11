package io.github.sunramp.solar;

import io.github.sunramp.Notice;
import io.github.sunramp.internal.Notices;
import io.github.sunramp.internal.Refusals;
import io.github.sunramp.series.Execution;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.internal.Chunks;
import io.github.sunramp.series.internal.Grids;
import io.github.sunramp.series.internal.Tasks;
import io.github.sunramp.solar.internal.clear.RenoHansen;
import java.time.Duration;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * The times at which a record of GHI shows a cloudless sun, by Reno and Hansen (2016). Immutable and thread-safe.
 *
 * <p>A sample is clear if it lies in a window of 10 one-minute values that follows the clear sky: mean and maximum
 * within 75 W/m², line length from 5 shorter to 10 longer, standard deviation of the slopes under 0.005 of the mean a
 * minute, and no one-step change more than 8 W/m² off. We add that the window must be at least half as bright as the
 * clear sky. The clear sky is scaled to the clear samples by least squares, within 0.75 to 1.25, until they settle.
 *
 * <p>Finer data is first averaged to one minute. From 90 s to 30 minutes the windows and limits are those of Jordan and
 * Hansen (2023); up to an hour, their last limits on windows of four samples. At these steps we add that the clear-sky
 * index must stay within a range of 0.05. Gaps of up to a fifth of a window are bridged for the test; a window that
 * holds a longer one, or night, is not clear.
 */
public final class ClearPeriods {
    private static final int MAX_ROUNDS = 20;
    private static final double SCALE_RANGE = 0.25;
    private static final double SCALE_SETTLED = 1e-4;
    private static final Notice NONE_CLEAR = Notice.of(
            "no-clear-period",
            "the record has no clear period",
            "if it should, check the site, the turbidity, the time zone of the stamps and that values are in W/m², or fill short gaps with `fillGaps`");

    private final TimeSeries ghi;
    private final int perMean;
    private final BitSet clearMeans;
    private final List<Notice> notices;

    private ClearPeriods(TimeSeries ghi, int perMean, BitSet clearMeans, List<Notice> notices) {
        this.ghi = ghi;
        this.perMean = perMean;
        this.clearMeans = clearMeans;
        this.notices = notices;
    }

    /**
     * Finds the clear periods of a record in W/m². Over a long record, a clear sky {@linkplain
     * ClearSky#withLinkeTurbidityFittedTo(TimeSeries) fitted to it} finds more than a constant turbidity does.
     *
     * @throws IllegalArgumentException if the record has no value, has a step of over an hour, or is shorter than one
     *     window
     */
    public static ClearPeriods of(TimeSeries ghi, ClearSky clearSky) {
        return of(ghi, clearSky, Execution.onCallerThread());
    }

    /**
     * Finds the clear periods of a record in W/m², with an executor or a progress listener.
     *
     * @throws IllegalArgumentException if the record has no value, has a step of over an hour, or is shorter than one
     *     window
     */
    public static ClearPeriods of(TimeSeries ghi, ClearSky clearSky, Execution execution) {
        Duration step = RenoHansen.averagingStep(Grids.requireValues("the record", ghi));
        RenoHansen tests = new RenoHansen(step);
        int perMean = (int) step.dividedBy(ghi.step());
        if (ghi.size() / perMean < tests.window()) {
            throw Refusals.of(
                    "too-short-for-clear-periods",
                    "the record {grid} is too short to hold a clear period",
                    "give at least {least}",
                    Grids.describe(ghi),
                    step.multipliedBy(tests.window()));
        }
        TimeSeries means = tests.bridged(ghi.blockMeans(step));
        BitSet found = detectAndRescale(
                tests, means.toArray(), clearSky.ghi(means, execution).toArray());
        List<Notice> notices = found.isEmpty() ? List.of(NONE_CLEAR) : List.of();
        return new ClearPeriods(ghi, perMean, found, Notices.logged(ClearPeriods.class, notices));
    }

    /**
     * Whether the record's sample at an index is present and clear.
     *
     * @throws IndexOutOfBoundsException if the record has no such index
     */
    public boolean isClear(int index) {
        return !Double.isNaN(ghi.value(index)) && clearMeans.get(index / perMean);
    }

    /** A series on the record's grid: 1 where it is clear, 0 where it is not, missing where the record is. */
    public TimeSeries flags() {
        return Chunks.build(ghi, Execution.onCallerThread(), (from, to) -> {
            TimeSeries part = ghi.slice(from, to);
            double[] flags = part.toArray();
            for (int i = 0; i < flags.length; i++) {
                if (!Double.isNaN(flags[i])) {
                    flags[i] = clearMeans.get((from + i) / perMean) ? 1 : 0;
                }
            }
            return part.withValues(flags);
        });
    }

    /** The length of all clear periods together. */
    public Duration duration() {
        return ghi.step().multipliedBy((long) perMean * clearMeans.cardinality());
    }

    /** A warning if the record has no clear period; otherwise empty. */
    public List<String> warnings() {
        return Notices.sentences(notices);
    }

    /** The {@link #warnings()} as data: {@code no-clear-period}, or none. */
    public List<Notice> notices() {
        return notices;
    }

    @Override
    public String toString() {
        return "ClearPeriods[" + duration() + " clear]" + Grids.describe(ghi);
    }

    private static BitSet detectAndRescale(RenoHansen tests, double[] measured, double[] clear) {
        BitSet found = tests.detect(measured, clear);
        double scale = 1;
        for (int round = 1; round < MAX_ROUNDS && !found.isEmpty(); round++) {
            Tasks.checkInterrupt();
            double best = found.stream()
                            .mapToDouble(i -> measured[i] * clear[i])
                            .sum()
                    / found.stream().mapToDouble(i -> clear[i] * clear[i]).sum();
            double next = Math.max(1 - SCALE_RANGE, Math.min(1 + SCALE_RANGE, best));
            if (Math.abs(next - scale) < SCALE_SETTLED) {
                break;
            }
            scale = next;
            found = tests.detect(
                    measured, Arrays.stream(clear).map(value -> value * next).toArray());
        }
        return found;
    }
}
