package io.github.sunramp.metrics;

import io.github.sunramp.Notice;
import io.github.sunramp.internal.Checks;
import io.github.sunramp.internal.Notices;
import io.github.sunramp.internal.Refusals;
import io.github.sunramp.metrics.internal.quality.InputNotices;
import io.github.sunramp.metrics.internal.ramps.RampDefinition;
import io.github.sunramp.metrics.internal.ramps.RampScan;
import io.github.sunramp.metrics.internal.ramps.Ramps;
import io.github.sunramp.plant.CloudMotion;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.internal.Grids;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The ramps of a series at one timescale: how large, how often, and when the worst came. Immutable and thread-safe.
 *
 * <p>A ramp is a change in the series' own unit, not a rate; {@link RampKind} has the three definitions. Its time is
 * the stamp of the later sample, or of the first sample of the later block. Every sample counts, so a record that
 * includes nights has lower quantiles than one that does not.
 *
 * <p>{@link RampKind} says which samples a ramp needs. {@link #count()} says how many ramps gaps have left, and {@link
 * #notices()} warns of gaps in daylight and of suspect samples. A series with no ramp is refused.
 *
 * <p>All results are exact. The ramps are not stored: this object keeps the series and reads it again where needed.
 * For a record too long for memory, use {@link RampSummary#feed}.
 */
public final class RampStatistics {
    private static final double SQUARE_METERS_PER_HECTARE = 10_000;

    private final Ramps ramps;
    private final RampScan scan;
    private final Notices notices;

    private RampStatistics(Ramps ramps) {
        this.ramps = ramps;
        this.scan = RampScan.of(ramps);
        if (ramps.size() > 0) {
            Grids.requireValues("the series", ramps.series());
        }
        ramps.requireCount(scan.count(), 1);
        // A shape shares these notices, so they hold neither the block means nor the scan.
        TimeSeries series = ramps.series();
        RampDefinition definition = ramps.definition();
        List<Notice> ofCount = definition.noticesOfCount(scan.count(), series.size());
        this.notices = Notices.deferred(
                RampStatistics.class, () -> Notices.join(InputNotices.of(series, List.of(definition.need())), ofCount));
    }

    /**
     * The {@linkplain RampKind#BLOCK block ramps} at a timescale, which must be a multiple of the step.
     *
     * @throws IllegalArgumentException if the timescale is no multiple of the step, or the series has no ramp at it
     */
    public static RampStatistics of(TimeSeries series, Duration timescale) {
        return of(series, timescale, RampKind.BLOCK);
    }

    /**
     * The ramps of one kind at a timescale, which must be a multiple of the step.
     *
     * @throws IllegalArgumentException if the timescale is no multiple of the step, or the series has no ramp at it
     */
    public static RampStatistics of(TimeSeries series, Duration timescale, RampKind kind) {
        return new RampStatistics(Ramps.of(series, timescale, kind));
    }

    /**
     * Block ramps whose blocks need the share {@code minCoverage} of their samples, from 0 to 1, in place of 0.75.
     *
     * @throws IllegalArgumentException if the timescale is no multiple of the step, or the series has no ramp at it, or
     *     the share is out of range
     */
    public static RampStatistics ofBlocks(TimeSeries series, Duration timescale, double minCoverage) {
        return new RampStatistics(
                new Ramps(series, RampDefinition.of(RampKind.BLOCK, series.step(), timescale, minCoverage)));
    }

    /** The timescale of the ramps. */
    public Duration timescale() {
        return ramps.definition().timescale();
    }

    /** The definition of the ramps. */
    public RampKind kind() {
        return ramps.definition().kind();
    }

    /** The number of ramps that the results rest on; at least 1. */
    public int count() {
        return scan.count();
    }

    /** The least ramp, in the series' unit: negative, unless the series never falls. */
    public double largestDown() {
        return scan.least();
    }

    /** The greatest ramp, in the series' unit: positive, unless the series never rises. */
    public double largestUp() {
        return scan.greatest();
    }

    /** The time of {@link #largestDown()}; the first, if several are equal. */
    public Instant largestDownTime() {
        return scan.timeOfLeast();
    }

    /** The time of {@link #largestUp()}; the first, if several are equal. */
    public Instant largestUpTime() {
        return scan.timeOfGreatest();
    }

    /**
     * The standard deviation of the signed ramps, in the series' unit and with n − 1; NaN, with a warning, if there is
     * only one.
     */
    public double standardDeviation() {
        return scan.standardDeviation();
    }

    /**
     * The quantile of |ramp| in the series' unit, interpolated linearly. {@code p} is from 0 to 1: 0.99 for the
     * 99th percentile.
     *
     * @throws IllegalArgumentException if {@code p} is not from 0 to 1
     */
    public double quantile(double p) {
        return scan.quantile(p);
    }

    /**
     * The share of ramps, from 0 to 1, with |ramp| &gt; {@code size}, which is in the series' unit.
     *
     * @throws IllegalArgumentException if the size is negative or not finite
     */
    public double exceedance(double size) {
        return exceedanceCurve(size)[0];
    }

    /**
     * The {@link #exceedance} of each size, in the order given, from one pass over the series.
     *
     * @throws IllegalArgumentException if a size is negative or not finite
     */
    public double[] exceedanceCurve(double... sizes) {
        Arrays.stream(sizes).forEach(size -> Checks.nonNegative("the ramp size", size));
        return Arrays.stream(countsAbove(sizes))
                .mapToDouble(above -> (double) above / count())
                .toArray();
    }

    /**
     * How many ramps a day have |ramp| &gt; {@code size}: the exceedance times the number of ramps that fit in {@code
     * timePerDay} (Lave, Kleissl and Arias-Castro, Tables 1 and 2). Lagged and moving-average ramps overlap, so one
     * passing cloud counts once for each step that it keeps them above the size.
     *
     * @param timePerDay how much of each day the record stands for: 24 hours if it has values at night, and otherwise
     *     the hours that it covers (10 in the paper)
     * @throws IllegalArgumentException if the size is negative, or the time is not above 0 and up to 24 hours
     */
    public double occurrencesPerDay(double size, Duration timePerDay) {
        if (timePerDay.compareTo(Duration.ZERO) <= 0 || timePerDay.compareTo(Duration.ofDays(1)) > 0) {
            throw Refusals.of(
                    "time-per-day-out-of-range",
                    "the time per day is {timePerDay}",
                    "give one above 0 and up to 24 hours",
                    timePerDay);
        }
        return exceedance(size) * Grids.seconds(timePerDay) / Grids.seconds(ramps.spacing());
    }

    /**
     * The share of ramps, from 0 to 1, whose magnitude lies in each band between successive edges (Marcos et al. 2011,
     * Table II). A band includes its upper edge, and the first its lower edge too.
     *
     * @param edges at least two, rising, in the series' unit; the last may be infinite
     * @throws IllegalArgumentException unless the edges rise from 0 or more
     */
    public double[] sharesWithin(double... edges) {
        if (edges.length < 2
                || !(edges[0] >= 0)
                || !IntStream.range(1, edges.length).allMatch(i -> edges[i] > edges[i - 1])) {
            throw Refusals.of(
                    "band-edges-invalid",
                    "the band edges are [{edges}]",
                    "give at least two that rise from 0 or more",
                    Arrays.stream(edges).boxed().toList());
        }
        double[] limits = edges.clone();
        limits[0] = Math.nextDown(limits[0]);
        int[] above = countsAbove(limits);
        return IntStream.range(1, above.length)
                .mapToDouble(i -> (double) (above[i - 1] - above[i]) / count())
                .toArray();
    }

    /**
     * The mean of the series from {@code reach} before to {@code reach} after each rise of more than {@code size}.
     *
     * @throws IllegalArgumentException if the size is negative, or the reach is no multiple of the step or over half
     *     the series
     */
    public RampShape shapeAroundUpRamps(double size, Duration reach) {
        return RampShape.of(ramps, 1, size, reach, notices);
    }

    /**
     * The mean of the series from {@code reach} before to {@code reach} after each fall of more than {@code size}.
     *
     * @throws IllegalArgumentException if the size is negative, or the reach is no multiple of the step or over half
     *     the series
     */
    public RampShape shapeAroundDownRamps(double size, Duration reach) {
        return RampShape.of(ramps, -1, size, reach, notices);
    }

    /**
     * The area in hectares of the square plant that this moving average stands for, (V·T)², with V the cloud speed and
     * T the timescale (Lave, Kleissl and Arias-Castro, §4.1). It assumes frozen clouds, so it is an indication only.
     *
     * @throws IllegalStateException unless the kind is {@link RampKind#MOVING_AVERAGE}
     */
    public double equivalentAreaHectares(CloudMotion clouds) {
        double side = clouds.speed() * averagingSeconds();
        return side * side / SQUARE_METERS_PER_HECTARE;
    }

    /**
     * The capacity of the plant that this moving average stands for, which grows with the square of the timescale
     * (Lave, Kleissl and Arias-Castro, Table 2). It assumes frozen clouds, so it is an indication only.
     *
     * @param capacityAtOneSecond the plant that a cloud crosses in a second, in any unit; the paper takes 2.5 kW
     * @throws IllegalStateException unless the kind is {@link RampKind#MOVING_AVERAGE}
     * @throws IllegalArgumentException unless that capacity is finite and above 0
     */
    public double equivalentCapacity(double capacityAtOneSecond) {
        double seconds = averagingSeconds();
        return Checks.positive("the capacity at one second", capacityAtOneSecond) * seconds * seconds;
    }

    /**
     * Reasons to doubt the results, such as suspect samples and gaps in daylight; usually none. The first call checks
     * the series.
     */
    public List<Notice> notices() {
        return notices.list();
    }

    /** The sentences of the {@link #notices()}. */
    public List<String> warnings() {
        return Notices.sentences(notices());
    }

    @Override
    public String toString() {
        return Checks.text(
                "RampStatistics[%d %s ramps at %s: largest down %.6g, largest up %.6g, standard deviation %.6g]",
                count(), kind(), timescale(), largestDown(), largestUp(), standardDeviation());
    }

    private double averagingSeconds() {
        if (kind() != RampKind.MOVING_AVERAGE) {
            throw Refusals.ofState(
                    "not-a-moving-average",
                    "{kind} ramps stand for no plant size",
                    "ask for `RampKind.MOVING_AVERAGE`",
                    kind());
        }
        return Grids.seconds(timescale());
    }

    private int[] countsAbove(double[] sizes) {
        double[] sorted = Arrays.stream(sizes).sorted().toArray();
        int[] exceeding = new int[sorted.length + 1];
        ramps.forEachBlock((from, values, starts, length) -> {
            for (int i = 0; i < length; i++) {
                exceeding[countBelow(sorted, Math.abs(values[i]))]++;
            }
        });
        for (int i = sorted.length - 1; i >= 0; i--) {
            exceeding[i] += exceeding[i + 1];
        }
        return Arrays.stream(sizes)
                .mapToInt(size -> exceeding[countBelow(sorted, size) + 1])
                .toArray();
    }

    /** How many of the sorted values are less than the value; none for NaN. */
    private static int countBelow(double[] sorted, double value) {
        int low = 0;
        int high = sorted.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (sorted[middle] < value) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
