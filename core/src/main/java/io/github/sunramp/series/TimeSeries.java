package io.github.sunramp.series;

import io.github.sunramp.Notice;
import io.github.sunramp.internal.Checks;
import io.github.sunramp.internal.Descriptions;
import io.github.sunramp.internal.Refusals;
import io.github.sunramp.series.internal.Chunks;
import io.github.sunramp.series.internal.Differences;
import io.github.sunramp.series.internal.GapFilling;
import io.github.sunramp.series.internal.Grids;
import io.github.sunramp.series.internal.Quantity;
import io.github.sunramp.series.internal.SameUnit;
import io.github.sunramp.series.internal.SampleRows;
import io.github.sunramp.series.internal.SeriesMemo;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.Consumer;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Values on a regular grid: a start, a fixed step and at least one double. NaN means missing. Infinities and sizes over
 * 10¹⁰⁰, whose squares and sums would overflow, are refused.
 * Immutable and thread-safe.
 *
 * <p>Operations on two series refuse different grids; {@link #alignedTo} puts one on the other's. Sums,
 * differences and joins refuse different stated units, such as kW and MW.
 *
 * <p>A series may carry a {@link #name()} and a {@link #unit()}, by which results warn of the wrong quantity. Slicing
 * and resampling keep them, arithmetic drops them, and neither counts in {@link #equals}.
 */
public final class TimeSeries {
    /** The most samples that a series can hold. */
    public static final int MAX_SIZE = 500_000_000;

    private static final double DEFAULT_COVERAGE = 0.75;
    private static final int VALUES_SHOWN = 10;

    private final Instant start;
    private final Duration step;
    private final Stamp stamp;
    private final Pages values;
    private final Labels labels;
    private final SeriesMemo memo;

    static {
        SeriesMemo.OF_SERIES.grant(series -> series.memo);
    }

    private TimeSeries(Instant start, Duration step, Stamp stamp, Pages values, Labels labels) {
        this.labels = labels;
        this.memo = new SeriesMemo(values.sizeBound());
        this.start = start;
        this.step = step;
        this.stamp = Objects.requireNonNull(stamp, "stamp");
        this.values = values;
    }

    /**
     * A series of a copy of the values, stamped as instants.
     *
     * @param start in the years 1 to 9999
     * @param step from 1 ms to 366 days
     * @param values at least one; NaN where missing
     * @throws IllegalArgumentException if the start or the step is out of range, there is no value, or a value is
     *     infinite or over 10¹⁰⁰ in size
     */
    public static TimeSeries of(Instant start, Duration step, double... values) {
        return builder(start, step).add(values, 0, values.length).build();
    }

    /**
     * A series from rows of a time and a value, as a database gives them: in any order, with jitter, repeats and holes.
     * No value is averaged or interpolated. The stamps are instants; see {@link #withStamp}.
     *
     * <ul>
     *   <li><b>The grid</b> lies where two thirds of the stamps lie exactly. Failing that, it lies on the roundest time
     *       within their jitter, such as the whole second, unless another gives more rows a time of their own. The
     *       series runs from the grid's time for the earliest row to that for the latest.
     *   <li><b>Jitter:</b> each row moves to the nearest time of the grid. Of several stamps near one time, the nearest
     *       is kept, or the earlier of two as near. A row exactly halfway between two times is dropped.
     *   <li><b>Repeats:</b> rows with one stamp count once if their values agree, and NaN gives way to a value. If they
     *       disagree, the sample is missing.
     *   <li><b>Holes:</b> a time of the grid with no row is missing.
     * </ul>
     *
     * <p>Dropped rows and repeats that disagree are logged. Either kind is refused past 1% of the rows, though one is
     * always allowed, and two from 20 rows on.
     *
     * @param times in the years 1 to 9999, and within 250 years of each other
     * @param values one for each time; NaN where missing
     * @param step the step at which the rows were logged, from 1 ms to 366 days
     * @throws IllegalArgumentException if the rows have another step, which the message names; if there is no row, the
     *     lengths differ, a time is null or a value is infinite; or if a stamp strays, as when up to three rows lie a
     *     year from the rest, or a million samples would have under one row in 10,000
     */
    public static TimeSeries ofSamples(Instant[] times, double[] values, Duration step) {
        return SampleRows.toSeries(times, values, step);
    }

    /**
     * A series from rows of a time and a value, by {@linkplain #ofSamples(Instant[], double[], Duration) the rules for an
     * array of times}.
     *
     * @throws IllegalArgumentException if those rules refuse the rows
     */
    public static TimeSeries ofSamples(List<Instant> times, double[] values, Duration step) {
        return ofSamples(times.toArray(new Instant[0]), values, step);
    }

    /**
     * A builder that takes values in order, for series that are long or of unknown length.
     *
     * @throws IllegalArgumentException unless the start lies in the years 1 to 9999 and the step is from 1 ms to 366
     *     days
     */
    public static Builder builder(Instant start, Duration step) {
        return new Builder(start, step);
    }

    /** The stamp of the first sample. */
    public Instant start() {
        return start;
    }

    /**
     * The stamp that a sample after the last would have, at which the next piece of a record starts: {@code start +
     * size × step}. For instants it is a step after the last reading. For {@link Stamp#INTERVAL_START} it is where the
     * last interval ends, and for {@link Stamp#INTERVAL_END} a step after that.
     */
    public Instant end() {
        return time(size() - 1).plus(step);
    }

    /** The time from one sample to the next. */
    public Duration step() {
        return step;
    }

    /** What the stamps stand for. */
    public Stamp stamp() {
        return stamp;
    }

    /** The name of the column that this series was read from, or the one given to it; empty if it has none. */
    public Optional<String> name() {
        return Optional.of(labels.name()).filter(name -> !name.isEmpty());
    }

    /** The unit as its file or its maker wrote it, such as {@code kW} or {@code W/m2}; empty if it is not known. */
    public Optional<String> unit() {
        return Optional.of(labels.unit()).filter(unit -> !unit.isEmpty());
    }

    /**
     * Whether the labels state irradiance in W/m², on any plane: by the unit or, failing that, by the name, as
     * {@code ghi} does. The values play no part. The reader and the record check read labels by the same rules.
     */
    public boolean isLabelledIrradiance() {
        return Quantity.of(this).isIrradiance() && Quantity.scale(this) == 1;
    }

    /** Whether the labels state power in kW: by the unit or, failing that, by the name, as {@code ac_power} does. */
    public boolean isLabelledPower() {
        return Quantity.of(this) == Quantity.POWER && Quantity.scale(this) == 1;
    }

    /**
     * Whether the labels state something other than irradiance in W/m² or power in kW, such as MW, energy, an index or a
     * temperature. Labels that are absent or not understood state nothing, so this and the two tests above are all false.
     */
    public boolean isLabelledOtherwise() {
        return Quantity.of(this) != Quantity.UNKNOWN && !isLabelledIrradiance() && !isLabelledPower();
    }

    /**
     * Whether the name has "GHI" or "global" in it, in any letter case. That tells a station's global irradiance from
     * its direct and diffuse parts, which have the same unit.
     */
    public boolean isNamedGlobalIrradiance() {
        return Quantity.isGlobal(this);
    }

    /** The step of the coarse record that these values were made from; empty for a measured record. */
    public Optional<Duration> downscaledFrom() {
        return Optional.ofNullable(labels.downscaledFrom());
    }

    /** This series under a name; empty text removes it. */
    public TimeSeries withName(String name) {
        return labelled(labels.withName(name.strip()));
    }

    /** This series with its unit stated; empty text removes it. The values are not converted. */
    public TimeSeries withUnit(String unit) {
        return labelled(labels.withUnit(unit.strip()));
    }

    /**
     * This series marked as made from a coarser record, as after reading back a downscaled file. Every series made from
     * it keeps the mark, and results that rest on it say so.
     *
     * @throws IllegalArgumentException if the coarse step is not longer than this series' step
     */
    public TimeSeries withDownscaledFrom(Duration coarseStep) {
        if (coarseStep.compareTo(step) <= 0) {
            throw Refusals.of(
                    "downscaled-from-too-fine",
                    "a record with a step of {step} cannot have been downscaled from {coarseStep}",
                    "give the step of the coarse record",
                    step,
                    coarseStep);
        }
        return labelled(labels.withDownscaledFrom(coarseStep));
    }

    /** The number of samples, missing ones included. */
    public int size() {
        return values.size();
    }

    /** The number of samples that are NaN. */
    public int missingCount() {
        return values.missing();
    }

    /** The number of samples that have a value. */
    public int presentCount() {
        return size() - missingCount();
    }

    /**
     * The stamp of a sample.
     *
     * @throws IndexOutOfBoundsException unless the index is from 0 to under {@link #size()}
     */
    @SuppressWarnings("JavaDurationGetSecondsToToSeconds") // pairs with getNano
    public Instant time(int index) {
        long steps = Objects.checkIndex(index, size());
        return start.plusSeconds(step.getSeconds() * steps).plusNanos(step.getNano() * steps);
    }

    /**
     * The value of a sample; NaN if it is missing.
     *
     * @throws IndexOutOfBoundsException unless the index is from 0 to under {@link #size()}
     */
    public double value(int index) {
        return values.get(index);
    }

    /**
     * The value of the sample that stands for a time, with no interpolation; NaN if it is missing. A sample's own stamp
     * always gives that sample. Between stamps, it is the mean whose interval holds the time or, of instants, the
     * nearest: the later of two as near.
     *
     * @throws IllegalArgumentException if the time lies outside every interval, or over half a step from every instant
     */
    public double valueAt(Instant time) {
        return value(Grids.indexAt(this, time));
    }

    /** The values in order, with NaN where one is missing. Copies nothing. */
    public DoubleStream stream() {
        return IntStream.range(0, size()).mapToDouble(values::get);
    }

    /**
     * Copies {@code length} values, starting with sample {@code from}, to {@code target[offset]} onward.
     *
     * @throws IndexOutOfBoundsException if the range does not lie within the series and the target
     */
    public void copyTo(int from, double[] target, int offset, int length) {
        values.copyTo(from, target, offset, length);
    }

    /** A copy of the values. */
    public double[] toArray() {
        double[] copy = new double[size()];
        copyTo(0, copy, 0, copy.length);
        return copy;
    }

    /** Whether the other series has the same start, step, size and kind of stamp. */
    public boolean hasSameGrid(TimeSeries other) {
        return start.equals(other.start) && step.equals(other.step) && stamp == other.stamp && size() == other.size();
    }

    /**
     * Whether the other series has the same grid, is missing in the same places, and is within a tolerance at every
     * other sample. Series that state different units are not close. {@link #firstDifference} says why two are not.
     *
     * @param tolerance the largest difference allowed, in the series' unit
     * @throws IllegalArgumentException unless the tolerance is finite and 0 or more
     */
    public boolean isCloseTo(TimeSeries other, double tolerance) {
        return firstDifference(other, tolerance).isEmpty();
    }

    /**
     * Why this series is not {@linkplain #isCloseTo close to} another; empty if it is. For a sample, the notice has the
     * code {@code values-differ} or {@code missing-in-one}, and the values {@code index}, {@code time}, {@code first}
     * (this series') and {@code second}. Otherwise it names the two grids or units.
     *
     * @throws IllegalArgumentException unless the tolerance is finite and 0 or more
     */
    public Optional<Notice> firstDifference(TimeSeries other, double tolerance) {
        Checks.nonNegative("the tolerance", tolerance);
        return SameUnit.conflict(labels.statedUnit(), other.labels.statedUnit())
                .or(() -> Differences.first(this, other, tolerance));
    }

    /** This series with another meaning for its stamps; no stamp or value changes. */
    public TimeSeries withStamp(Stamp stamp) {
        return new TimeSeries(start, step, stamp, values, labels);
    }

    /**
     * A copy of other values, one for each sample, on this grid. The name and the unit are dropped.
     *
     * @throws IllegalArgumentException if their number is not {@link #size()}, or a value is infinite or over 10¹⁰⁰ in
     *     size
     */
    public TimeSeries withValues(double... values) {
        Checks.sameLength("values", values.length, "samples", size());
        return Chunks.builderAt(this, 0).add(values, 0, values.length).build();
    }

    /**
     * The samples in a range of indices. Copies no values.
     *
     * @throws IllegalArgumentException if the range is empty or does not lie within 0 to {@link #size()}
     */
    public TimeSeries slice(int fromInclusive, int toExclusive) {
        if (fromInclusive < 0 || toExclusive > size() || fromInclusive >= toExclusive) {
            throw Refusals.of(
                    "slice-out-of-range",
                    "cannot slice from {from} to {to}",
                    "give a range within 0 to {size} that holds a sample",
                    fromInclusive,
                    toExclusive,
                    size());
        }
        return new TimeSeries(time(fromInclusive), step, stamp, values.slice(fromInclusive, toExclusive), labels);
    }

    /**
     * The samples in a period, which may reach past the ends. An interval mean belongs where its middle lies.
     *
     * @throws IllegalArgumentException if no sample lies in the period
     */
    public TimeSeries slice(Instant startInclusive, Instant endExclusive) {
        long from = Math.max(0, Grids.firstCentredFrom(this, startInclusive));
        long to = Math.min(size(), Grids.firstCentredFrom(this, endExclusive));
        if (from >= to) {
            throw Refusals.of(
                    "period-empty",
                    "no sample lies from {from} to {to}",
                    "give a period that overlaps {first} to {last}",
                    startInclusive,
                    endExclusive,
                    start,
                    time(size() - 1));
        }
        return slice((int) from, (int) to);
    }

    /**
     * Applies a function to each value. Missing stays missing; the function may return NaN to drop a value.
     *
     * @throws IllegalArgumentException if a result is infinite or over 10¹⁰⁰ in size
     */
    public TimeSeries map(DoubleUnaryOperator function) {
        return combine(this, (value, same) -> function.applyAsDouble(value));
    }

    /**
     * Combines two series on the same grid, sample by sample. The result is missing where either is.
     *
     * @throws IllegalArgumentException if the grids differ, or a result is infinite or over 10¹⁰⁰ in size
     */
    public TimeSeries combine(TimeSeries other, DoubleBinaryOperator function) {
        Grids.requireSame(this, other);
        return Arithmetic.combine(this, other, function).labelled(labels.afterArithmetic(other.labels));
    }

    /**
     * The sum with another series, sample by sample; missing where either is. A unit is stated by {@link #unit()} or else
     * by the name, as in {@code power_mw}. One that is not stated, or not understood, goes with any.
     *
     * @throws IllegalArgumentException if the grids differ, or the two state different units
     */
    public TimeSeries plus(TimeSeries other) {
        return inOneUnit(other, Double::sum);
    }

    /**
     * This series less another, sample by sample; missing where either is.
     *
     * @throws IllegalArgumentException if the grids differ, or the two {@linkplain #plus state different units}
     */
    public TimeSeries minus(TimeSeries other) {
        return inOneUnit(other, (left, right) -> left - right);
    }

    /**
     * The product with another series, sample by sample; missing where either is.
     *
     * @throws IllegalArgumentException if the grids differ
     */
    public TimeSeries times(TimeSeries other) {
        return combine(other, (left, right) -> left * right);
    }

    /**
     * Each value times a factor.
     *
     * @throws IllegalArgumentException if the factor is not finite
     */
    public TimeSeries times(double factor) {
        Checks.finite("the factor", factor);
        return map(value -> value * factor);
    }

    /**
     * The quotient by another series, sample by sample; missing where either is, or the divisor is 0.
     *
     * @throws IllegalArgumentException if the grids differ
     */
    public TimeSeries dividedBy(TimeSeries other) {
        return combine(other, (left, right) -> right == 0 ? Double.NaN : left / right);
    }

    /** The sum of the present values; NaN if there is none. */
    public double sum() {
        return Arithmetic.sum(this);
    }

    /** The mean of the present values; NaN if there is none. */
    public double mean() {
        return sum() / presentCount();
    }

    /** The least present value; NaN if there is none. */
    public double min() {
        return -Arithmetic.greatest(this, -1);
    }

    /** The greatest present value; NaN if there is none. */
    public double max() {
        return Arithmetic.greatest(this, 1);
    }

    /**
     * The {@linkplain #blockMeans(Duration, double) means of successive blocks}, each of which needs 75% of its
     * samples.
     *
     * @throws IllegalArgumentException if the width is no multiple of the step, or is longer than the series
     */
    public TimeSeries blockMeans(Duration width) {
        return blockMeans(width, DEFAULT_COVERAGE);
    }

    /**
     * Means of successive blocks, counted from the first sample; a block cut off by the end is dropped. The result is
     * stamped at each block's start, or at its end if this series is. An instant stands for the step around it, so a block
     * of instants starts half a step before its first one; use {@link #alignedTo} for means over other intervals.
     *
     * @param width a multiple of the step; the step itself gives this series
     * @param minCoverage the share of a block's samples, from 0 to 1, below which its mean is missing
     * @throws IllegalArgumentException if the width is no multiple of the step or is longer than the series, or the
     *     share is out of range
     */
    public TimeSeries blockMeans(Duration width, double minCoverage) {
        return Resampling.blockMeans(this, width, minCoverage).labelled(labels);
    }

    /**
     * The centred moving mean: over w samples it covers i − ⌊(w − 1)/2⌋ to i + ⌊w/2⌋, with the ends mirrored. It is
     * missing where the sample is, or where under 75% of the window is present.
     *
     * @throws IllegalArgumentException if the width is no multiple of the step, or is longer than the series
     */
    public TimeSeries movingMean(Duration width) {
        return Resampling.movingMean(this, width, DEFAULT_COVERAGE).labelled(labels);
    }

    /**
     * This series on another's grid. Onto a coarser grid, each value is the mean over its step, in which a sample
     * counts by its overlap, and of which 75% must be present. Otherwise values are interpolated between neighbours,
     * never across a gap or past an end. Interpolation cannot bring back the variability that a coarse record lacks.
     *
     * @throws IllegalArgumentException if the two grids do not overlap in time
     */
    public TimeSeries alignedTo(TimeSeries grid) {
        return hasSameGrid(grid)
                ? this
                : Resampling.align(this, grid, DEFAULT_COVERAGE).labelled(labels);
    }

    /**
     * Fills gaps of up to {@code maxSteps} samples by straight lines. Longer gaps, and those at the ends, stay.
     *
     * @throws IllegalArgumentException unless the number is from 0 to {@link #MAX_SIZE}
     */
    public TimeSeries fillGaps(int maxSteps) {
        GapFilling filling = new GapFilling(maxSteps);
        return missingCount() == 0
                ? this
                : filling.run(this, Execution.onCallerThread()).labelled(labels);
    }

    /**
     * {@linkplain #fillGaps Fills the short gaps} of a record that arrives in pieces, with the result of filling it whole.
     *
     * @param filled takes the result in order, in stretches of a few hundred thousand samples
     * @return a feed that ends with the number of samples that it filled
     * @throws IllegalArgumentException unless the number is from 0 to {@link #MAX_SIZE}
     */
    public static Feed<TimeSeries, Long> fillingGaps(int maxSteps, Consumer<? super TimeSeries> filled) {
        return new GapFilling(maxSteps).feed(Objects.requireNonNull(filled, "filled"));
    }

    /**
     * The samples of each calendar day in a zone, 23- and 25-hour days included. An interval mean belongs to the day
     * that holds its middle.
     */
    public SortedMap<LocalDate, TimeSeries> byDay(ZoneId zone) {
        return Days.split(this, zone);
    }

    /**
     * The fixed offset whose midnight falls in the middle of this record's nights, for cutting days when neither zone
     * nor site is known. Night is the longest part of the 24 hours in which the record has no output or no samples; if
     * there is none, midnight is the time of least output.
     *
     * @throws IllegalArgumentException if every sample is missing
     */
    public ZoneOffset nightCenteredZone() {
        return Days.nightCenteredZone(this);
    }

    /** Equal series have the same grid and the same values, missing in the same places. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof TimeSeries that
                && hasSameGrid(that)
                && IntStream.range(0, size()).allMatch(i -> Double.compare(value(i), that.value(i)) == 0);
    }

    @Override
    public int hashCode() {
        return Objects.hash(start, step, stamp.name(), size(), value(0), value(size() / 2));
    }

    /** The grid and the first ten values. A longer series adds a checksum of them all, which takes one pass. */
    @Override
    public String toString() {
        String first = Descriptions.first(VALUES_SHOWN, size(), i -> Double.toString(value(i)));
        String rest = size() <= VALUES_SHOWN
                ? ""
                : ", " + missingCount() + " missing, " + Descriptions.checksum(List.of(Descriptions.digest(stream())));
        return "TimeSeries" + Grids.describe(this) + "[" + first + rest + "]";
    }

    private TimeSeries inOneUnit(TimeSeries other, DoubleBinaryOperator function) {
        Labels ofSum = labels.afterSum(other.labels);
        return combine(other, function).labelled(ofSum);
    }

    private TimeSeries labelled(Labels changed) {
        return changed.equals(labels) ? this : new TimeSeries(start, step, stamp, values, changed);
    }

    /** Collects the values of a series in order and hands them over without a copy. Not thread-safe. */
    public static final class Builder {
        private final Instant start;
        private final Duration step;
        private final Pages.Appender values = new Pages.Appender();
        private Stamp stamp = Stamp.INSTANT;
        private Labels labels = Labels.NONE;

        private Builder(Instant start, Duration step) {
            Grids.requireStep(step);
            if (!Grids.isInCalendar(start)) {
                throw Refusals.of(
                        "start-out-of-range", "the start is {start}", "give one in the years 1 to 9999", start);
            }
            this.start = start;
            this.step = step;
        }

        /** Sets what the stamps stand for; instants by default. */
        public Builder stamp(Stamp stamp) {
            this.stamp = Objects.requireNonNull(stamp, "stamp");
            return this;
        }

        /** Marks the values as made from those of another series, so that they keep its {@link #downscaledFrom()}. */
        public Builder derivedFrom(TimeSeries source) {
            labels = labels.afterArithmetic(source.labels);
            return this;
        }

        /**
         * Appends one value; NaN for a missing one.
         *
         * @throws IllegalArgumentException if it is infinite or over 10¹⁰⁰ in size, or the series is full
         */
        public Builder add(double value) {
            values.add(value);
            return this;
        }

        /**
         * Appends a copy of {@code length} values from {@code source[offset]} onward.
         *
         * @throws IndexOutOfBoundsException if the range does not lie within the source
         * @throws IllegalArgumentException if a value is infinite or over 10¹⁰⁰ in size, or the series would pass
         *     {@link TimeSeries#MAX_SIZE} samples
         */
        public Builder add(double[] source, int offset, int length) {
            values.add(source, offset, length);
            return this;
        }

        /**
         * Appends the values of a series.
         *
         * @throws IllegalArgumentException unless it has the same step and kind of stamp, starts where the values so
         *     far end, and states no other unit than they do
         */
        public Builder add(TimeSeries next) {
            Grids.requireNext(next, start.plus(step.multipliedBy(size())), step, stamp);
            if (size() == 0 && labels.equals(Labels.NONE)) {
                labels = next.labels;
            } else if (!labels.equals(next.labels)) {
                labels = labels.afterSum(next.labels);
            }
            values.add(next.values);
            return this;
        }

        /**
         * Appends missing samples.
         *
         * @throws IllegalArgumentException if the count is negative, or the series would pass
         *     {@link TimeSeries#MAX_SIZE} samples
         */
        public Builder addMissing(int count) {
            values.addMissing(Checks.within("the count of missing samples", count, 0, MAX_SIZE));
            return this;
        }

        /** The number of samples so far. */
        public int size() {
            return values.size();
        }

        /**
         * The series of the values so far. The builder gives them away and is empty afterwards.
         *
         * @throws IllegalArgumentException if there is no sample
         */
        public TimeSeries build() {
            if (size() == 0) {
                throw Refusals.of("series-empty", "the series from {start} is empty", "give at least one value", start);
            }
            return new TimeSeries(start, step, stamp, values.finish(), labels);
        }
    }
}
