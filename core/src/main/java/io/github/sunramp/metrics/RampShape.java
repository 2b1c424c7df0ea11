package io.github.sunramp.metrics;

import io.github.sunramp.Notice;
import io.github.sunramp.internal.Checks;
import io.github.sunramp.internal.Descriptions;
import io.github.sunramp.internal.Heap;
import io.github.sunramp.internal.Notices;
import io.github.sunramp.internal.Refusals;
import io.github.sunramp.metrics.internal.ramps.Ramps;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.internal.Grids;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The mean course of a series around its large ramps of one sign (Lave, Kleissl and Arias-Castro, Fig. 6), in the
 * series' unit. Offset zero is the sample that dates a ramp, so a one-step ramp runs from one step before to zero.
 * Ramps whose surroundings hold a gap or pass an end of the record are left out. Immutable.
 */
public final class RampShape {
    private final Duration step;
    private final double[] means;
    private final int count;
    private final Notices notices;

    private RampShape(Duration step, double[] means, int count, Notices notices) {
        this.notices = notices;
        this.step = step;
        this.means = means;
        this.count = count;
    }

    /** The shape around ramps for which {@code sign * ramp > size}. */
    static RampShape of(Ramps ramps, int sign, double size, Duration reach, Notices notices) {
        Checks.nonNegative("the ramp size", size);
        TimeSeries series = ramps.series();
        int side = Grids.steps("the reach", reach, series.step());
        if (2 * side >= series.size()) {
            throw Refusals.of(
                    "reach-too-long",
                    "a reach of {reach} on each side does not fit in the series {series}",
                    "use a shorter one",
                    reach,
                    Grids.describe(series));
        }
        Heap.require("the shape around ramps", 4L * Double.BYTES * side);
        double[] window = new double[2 * side + 1];
        double[] sums = new double[window.length];
        int[] count = {0};
        ramps.forEachBlock((from, values, starts, length) -> {
            for (int i = 0; i < length; i++) {
                if (sign * values[i] > size && readComplete(series, ramps.sampleOf(from + i) - side, window)) {
                    Arrays.setAll(sums, at -> sums[at] + window[at]);
                    count[0]++;
                }
            }
        });
        Arrays.setAll(sums, at -> sums[at] / count[0]);
        return new RampShape(series.step(), sums, count[0], notices);
    }

    /** The number of ramps averaged. If it is 0, every value is NaN. */
    public int count() {
        return count;
    }

    /**
     * The mean at an offset from the ramp, negative before it: a multiple of the step, within the reach.
     *
     * @throws IllegalArgumentException if the offset is beyond the reach, or no multiple of the step
     */
    public double at(Duration offset) {
        int side = means.length / 2;
        int steps = offset.isZero() ? 0 : Grids.steps("the offset", offset.abs(), step);
        if (steps > side) {
            throw Refusals.of(
                    "offset-beyond-reach",
                    "the offset {offset} is beyond the reach of {reach}",
                    "use a smaller one",
                    offset,
                    step.multipliedBy(side));
        }
        return means[offset.isNegative() ? side - steps : side + steps];
    }

    /** A copy of the means, one for each step from the reach before the ramp to the reach after it. */
    public double[] toArray() {
        return means.clone();
    }

    /** The notices of the {@link RampStatistics} that the shape came from. */
    public List<Notice> notices() {
        return notices.list();
    }

    /** The sentences of the {@link #notices()}. */
    public List<String> warnings() {
        return Notices.sentences(notices());
    }

    /** Equal results have the same figures; their notices do not count. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof RampShape that && parts().equals(that.parts());
    }

    @Override
    public int hashCode() {
        return parts().hashCode();
    }

    @Override
    public String toString() {
        return Checks.text(
                "RampShape[%d ramps, %s on each side, %s]",
                count, step.multipliedBy(means.length / 2), Descriptions.checksum(parts()));
    }

    private List<?> parts() {
        return List.of(step, count, Arrays.stream(means).boxed().toList());
    }

    private static boolean readComplete(TimeSeries series, int from, double[] window) {
        if (from < 0 || from + window.length > series.size()) {
            return false;
        }
        series.copyTo(from, window, 0, window.length);
        return series.missingCount() == 0 || Arrays.stream(window).noneMatch(Double::isNaN);
    }
}
