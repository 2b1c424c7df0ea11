package io.github.sunramp.metrics;

import io.github.sunramp.Notice;
import io.github.sunramp.internal.Checks;
import io.github.sunramp.internal.Descriptions;
import io.github.sunramp.internal.Notices;
import io.github.sunramp.metrics.internal.quality.CommonSamples;
import io.github.sunramp.metrics.internal.quality.InputNotices;
import io.github.sunramp.metrics.internal.ramps.RampDefinition;
import io.github.sunramp.metrics.internal.ramps.Ramps;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.internal.Grids;
import io.github.sunramp.series.internal.SameUnit;
import java.time.Duration;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * How well a simulated plant's ramps match the measured ones at one timescale: the five metrics of Lave 2015 (Sandia
 * report SAND2015-0156, §4), on {@linkplain RampKind#BLOCK block ramps}. Immutable and thread-safe.
 *
 * <p>Only times at which both series have a value count, so both rest on the same {@link #count()} of ramps. Make the
 * samples outside a daily time window missing to leave them out.
 *
 * <p>Two of the report's misprints are corrected: the distribution's error takes an absolute value and a mean, and a
 * ramp is not multiplied by its timescale a second time.
 */
public final class RampErrors {
    /** The report's five metrics. All but {@link #DISTRIBUTION} are in the series' unit. */
    public enum Metric {
        /** The least ramp, which is negative. A negative error means that the simulation falls too far. */
        LARGEST_DOWN,

        /** The greatest ramp. A positive error means that the simulation rises too far. */
        LARGEST_UP,

        /**
         * The error is the mean over M of |P(|simulated ramp| &gt; M) − P(|measured ramp| &gt; M)|, a share from 0 to
         * 1, for M from 10% of capacity to the largest ramp of either series; 0 if neither passes 10%. The value for
         * one series is its share of ramps over 10% of capacity.
         */
        DISTRIBUTION,

        /**
         * The power in down ramps on the mean day: the sum of the amounts, negative, by which ramps fall faster than
         * 10% of capacity a minute. A fall of 1.9 MW in 30 s at a 19 MW plant adds −0.95 MW. The mean is over the days
         * that have ramps and output, so an hour of night at the end of a record is not a day.
         */
        MEAN_DAY_DOWN_POWER,

        /** The power in down ramps on each series' own worst day. */
        WORST_DAY_DOWN_POWER
    }

    private static final double LARGE_SHARE = 0.1;
    private static final double ALLOWED_SHARE_PER_SECOND = 0.1 / 60;
    private static final double OUTPUT_SHARE = 0.01;

    private final Duration timescale;
    private final int count;
    private final double[] simulated;
    private final double[] measured;
    private final double distributionError;
    private final Notices notices;

    private RampErrors(TimeSeries simulated, TimeSeries measured, Duration timescale, double capacity, ZoneId zone) {
        TimeSeries truth = CommonSamples.of(measured, simulated);
        Ramps trueRamps = Ramps.of(truth, timescale, RampKind.BLOCK);
        Ramps modelRamps = Ramps.of(CommonSamples.of(simulated, measured), timescale, RampKind.BLOCK);
        List<TimeSeries> days = List.copyOf(truth.byDay(zone).values());
        Tally real = new Tally(trueRamps, capacity, days);
        Tally model = new Tally(modelRamps, capacity, days);
        trueRamps.requireCount(real.count, 1);
        int dayCount = real.daysWithOutput(days, OUTPUT_SHARE * capacity);
        this.timescale = timescale;
        this.count = real.count;
        this.measured = real.values(dayCount);
        this.simulated = model.values(dayCount);
        this.distributionError = distributionError(model.large(), real.large(), LARGE_SHARE * capacity, count);
        int calendarDays = days.size();
        this.notices =
                Notices.deferred(RampErrors.class, () -> findNotices(simulated, measured, capacity, calendarDays));
    }

    /**
     * The errors of a simulated series against a measured one on the same grid, with days cut in the middle of the
     * measured record's nights.
     *
     * @param timescale a multiple of the step
     * @param capacity the plant's rating, in the series' unit
     * @throws IllegalArgumentException if the grids or stated units differ, the timescale is no multiple of the step, the capacity is
     *     not above 0, or the series have no ramp in common
     */
    public static RampErrors of(TimeSeries simulated, TimeSeries measured, Duration timescale, double capacity) {
        Grids.requireValues("the measured series", measured);
        return of(simulated, measured, timescale, capacity, measured.nightCenteredZone());
    }

    /**
     * The errors of a simulated series against a measured one on the same grid, with the calendar days of a zone.
     *
     * @param timescale a multiple of the step
     * @param capacity the plant's rating, in the series' unit
     * @throws IllegalArgumentException if the grids or stated units differ, the timescale is no multiple of the step, the capacity is
     *     not above 0, or the series have no ramp in common
     */
    public static RampErrors of(
            TimeSeries simulated, TimeSeries measured, Duration timescale, double capacity, ZoneId zone) {
        Grids.requireSame(simulated, measured);
        SameUnit.require(simulated, measured);
        Grids.requireValues("the simulated series", simulated);
        Grids.requireValues("the measured series", measured);
        return new RampErrors(simulated, measured, timescale, Checks.positive("the capacity", capacity), zone);
    }

    /**
     * The simulated value less the measured one, in the series' unit; for {@link Metric#DISTRIBUTION}, the mean
     * absolute error of a share. Nearest to 0 is best.
     */
    public double error(Metric metric) {
        return metric == Metric.DISTRIBUTION ? distributionError : simulated(metric) - measured(metric);
    }

    /** The metric's value for the simulated series. */
    @SuppressWarnings("EnumOrdinal") // the array never leaves this class
    public double simulated(Metric metric) {
        return simulated[metric.ordinal()];
    }

    /** The metric's value for the measured series. */
    @SuppressWarnings("EnumOrdinal") // the array never leaves this class
    public double measured(Metric metric) {
        return measured[metric.ordinal()];
    }

    /** The timescale of the ramps. */
    public Duration timescale() {
        return timescale;
    }

    /** The number of ramps in each series; at least 1. */
    public int count() {
        return count;
    }

    /**
     * Reasons to doubt the results, such as suspect samples in either series; usually none. The first call checks both.
     */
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
        return other instanceof RampErrors that && parts().equals(that.parts());
    }

    @Override
    public int hashCode() {
        return parts().hashCode();
    }

    @Override
    public String toString() {
        return Arrays.stream(Metric.values())
                .map(metric -> Checks.text("%s %.6g", metric, error(metric)))
                .collect(Collectors.joining(
                        ", ",
                        "RampErrors[" + count + " ramps at " + timescale + ": ",
                        ", " + Descriptions.checksum(parts()) + "]"));
    }

    private List<?> parts() {
        return List.of(
                timescale,
                count,
                distributionError,
                Arrays.stream(simulated).boxed().toList(),
                Arrays.stream(measured).boxed().toList());
    }

    /** Takes the series as they were handed in, so that the result keeps no copy of them while it waits to be asked. */
    private List<Notice> findNotices(TimeSeries model, TimeSeries real, double capacity, int days) {
        TimeSeries truth = CommonSamples.of(real, model);
        List<Notice> found = new ArrayList<>(InputNotices.about("the measured series", real));
        found.addAll(InputNotices.about("the simulated series", model));
        found.addAll(RampDefinition.of(RampKind.BLOCK, real.step(), timescale).gapNotices(truth));
        // Hours that both series leave out are a time window, not a loss.
        long possible = Math.max(real.presentCount(), model.presentCount()) / timescale.dividedBy(real.step()) - days;
        if (2L * count < possible) {
            found.add(Notice.of(
                    "few-common-ramps",
                    "only {count} of {possible} ramps at {timescale} are in both series",
                    "fill short gaps with `fillGaps`, or compare a period that both cover",
                    count,
                    possible,
                    timescale));
        }
        found.addAll(InputNotices.ofCapacity("the measured series", truth, capacity));
        return found;
    }

    /**
     * The mean gap between two exceedance curves above a floor, from each side's sorted ramps over it. Both sides have equally
     * many ramps, so the area between the curves is the mean distance between ramps of equal rank.
     */
    private static double distributionError(double[] first, double[] second, double floor, int count) {
        double area = 0;
        double largest = floor;
        for (int rank = 1; rank <= Math.max(first.length, second.length); rank++) {
            double one = rank <= first.length ? first[first.length - rank] : floor;
            double other = rank <= second.length ? second[second.length - rank] : floor;
            area += Math.abs(one - other);
            largest = Math.max(largest, Math.max(one, other));
        }
        return largest > floor ? area / count / (largest - floor) : 0;
    }

    /** One series' side of the comparison. */
    private static final class Tally {
        private final DoubleStream.Builder large = DoubleStream.builder();
        private final double[] downPowerByDay;
        private final boolean[] dayHasRamps;
        private double least = Double.POSITIVE_INFINITY;
        private double greatest = Double.NEGATIVE_INFINITY;
        private int count;
        private int largeCount;
        private int day = -1;
        private int dayEnd;

        Tally(Ramps ramps, double capacity, List<TimeSeries> days) {
            downPowerByDay = new double[days.size()];
            dayHasRamps = new boolean[days.size()];
            double allowed = ALLOWED_SHARE_PER_SECOND
                    * capacity
                    * Grids.seconds(ramps.definition().timescale());
            ramps.forEachBlock((from, values, starts, length) -> {
                for (int i = 0; i < length; i++) {
                    while (ramps.sampleOf(from + i) >= dayEnd) {
                        dayEnd += days.get(++day).size();
                    }
                    if (!Double.isNaN(values[i])) {
                        add(values[i], allowed, LARGE_SHARE * capacity);
                    }
                }
            });
        }

        private void add(double ramp, double allowedFall, double largeSize) {
            count++;
            least = Math.min(least, ramp);
            greatest = Math.max(greatest, ramp);
            dayHasRamps[day] = true;
            downPowerByDay[day] += Math.min(0, ramp + allowedFall);
            if (Math.abs(ramp) > largeSize) {
                large.add(Math.abs(ramp));
                largeCount++;
            }
        }

        double[] large() {
            return large.build().sorted().toArray();
        }

        int daysWithOutput(List<TimeSeries> days, double leastOutput) {
            long found = IntStream.range(0, days.size())
                    .filter(i -> dayHasRamps[i] && days.get(i).max() > leastOutput)
                    .count();
            return (int) Math.max(1, found);
        }

        /** In the order of {@link Metric}. */
        double[] values(int dayCount) {
            DoubleSummaryStatistics power = Arrays.stream(downPowerByDay).summaryStatistics();
            return new double[] {least, greatest, (double) largeCount / count, power.getSum() / dayCount, power.getMin()
            };
        }
    }
}
