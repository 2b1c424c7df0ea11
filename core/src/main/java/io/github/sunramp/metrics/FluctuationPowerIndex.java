package io.github.sunramp.metrics;

import io.github.sunramp.Notice;
import io.github.sunramp.internal.Checks;
import io.github.sunramp.internal.Descriptions;
import io.github.sunramp.internal.Heap;
import io.github.sunramp.internal.Interrupts;
import io.github.sunramp.internal.Notices;
import io.github.sunramp.internal.Refusals;
import io.github.sunramp.internal.wavelet.TopHatPower;
import io.github.sunramp.metrics.internal.quality.DaylightLoss;
import io.github.sunramp.metrics.internal.quality.InputNotices;
import io.github.sunramp.metrics.internal.wavelet.LevelSums;
import io.github.sunramp.series.Execution;
import io.github.sunramp.series.Feed;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.internal.Chunks;
import io.github.sunramp.series.internal.Grids;
import io.github.sunramp.series.internal.Windows;
import io.github.sunramp.solar.internal.quality.CheckedFeed;
import java.time.Duration;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * How much of a series' variability lies at each timescale, by the top-hat wavelet (Lave, Kleissl and Arias-Castro,
 * Eqs. 2 to 6). Immutable and thread-safe.
 *
 * <p>Level j has the timescale of 2^j steps and a window of L = 2^(j+1) samples, weighted −1, +1, +1, −1 by quarters.
 * The coefficient is w = Σ±x / √L, the periodogram is I = w²/L, and the index is the mean of I, in the square of the
 * series' unit. The paper applies it to the clear-sky index. A lone dip of 2^j steps gives the periodogram its maximum
 * at level j, and the index one level higher.
 *
 * <p>Only windows that lie within the record and hold no gap count; nothing is padded. A level with no such window is
 * left out of {@link #timescales()}, with a warning.
 */
public final class FluctuationPowerIndex {
    private static final int PERIODOGRAM_PIECE = 1 << 15;

    private final Duration step;
    private final LevelSums sums;
    private final List<Duration> timescales;
    private final Notices notices;

    /** The index of a record of {@code size} samples, whose own notices are found when first asked for. */
    FluctuationPowerIndex(Duration step, long size, LevelSums sums, Supplier<List<Notice>> ofRecord) {
        if (sums.count(1) == 0) {
            throw Refusals.of(
                    "no-wavelet-window",
                    "the {size} samples hold no 4 in a row without a gap, which the shortest wavelet needs",
                    "use a longer record, or fill short gaps with `fillGaps`",
                    size);
        }
        this.step = step;
        this.sums = sums;
        this.timescales = IntStream.rangeClosed(1, sums.levels())
                .filter(level -> sums.count(level) > 0)
                .mapToObj(this::timescale)
                .toList();
        this.notices =
                Notices.deferred(FluctuationPowerIndex.class, () -> Notices.join(ofRecord.get(), missingLevels(size)));
    }

    /**
     * The index at levels 1 to 12: timescales of 2 to 4,096 steps.
     *
     * @throws IllegalArgumentException if the series has no 4 samples in a row
     */
    public static FluctuationPowerIndex of(TimeSeries series) {
        return of(series, LevelSums.DEFAULT_LEVELS);
    }

    /**
     * The index at levels 1 to {@code levels}, which may be up to 22.
     *
     * @throws IllegalArgumentException if the series has no 4 samples in a row, or the levels are not from 1 to 22
     */
    public static FluctuationPowerIndex of(TimeSeries series, int levels) {
        return of(series, levels, Execution.onCallerThread());
    }

    /**
     * The index at levels 1 to {@code levels}, with an executor or a progress listener.
     *
     * @throws IllegalArgumentException if the series has no 4 samples in a row, or the levels are not from 1 to 22
     */
    public static FluctuationPowerIndex of(TimeSeries series, int levels, Execution execution) {
        Grids.requireValues("the series", series);
        return new FluctuationPowerIndex(
                series.step(),
                series.size(),
                LevelSums.of(series, levels, execution),
                () -> InputNotices.of(series, LevelSums.needs(series.step(), levels)));
    }

    /**
     * The index at levels 1 to {@code levels} of a record that arrives piece by piece. It has the values, the
     * notices and the refusals of the whole record.
     *
     * @throws IllegalArgumentException if the levels are not from 1 to 22
     */
    public static Feed<TimeSeries, FluctuationPowerIndex> feed(int levels) {
        LevelSums.checkLevels(levels);
        return CheckedFeed.of(null, order -> {
            Duration step = order.first().step();
            LevelSums sums = LevelSums.empty(levels);
            DaylightLoss loss = new DaylightLoss(step, LevelSums.needs(step, levels));
            Windows windows = Windows.each(sums.shape(), window -> {
                loss.accept(window.own());
                sums.add(LevelSums.of(window, levels));
            });
            return new CheckedFeed.Work<>(windows, check -> {
                order.requireValues("the series");
                windows.finish();
                List<Notice> ofRecord = Notices.join(check.notices(), loss.notices());
                return new FluctuationPowerIndex(step, order.count(), sums, () -> ofRecord);
            });
        });
    }

    /**
     * The periodogram I at one timescale, on the series' grid and in the square of its unit: when the fluctuations of
     * that timescale came. Each value stands at the first sample of its window's second half, and is missing where the
     * window is incomplete.
     *
     * @param timescale the step times 2, 4, 8 or a higher power of two
     * @throws IllegalArgumentException if the timescale is no such power, or its window is longer than the series
     */
    public static TimeSeries periodogram(TimeSeries series, Duration timescale) {
        int level = levelOf(timescale, series.step());
        int width = TopHatPower.width(level);
        int windows = series.size() - width + 1;
        if (windows < 1) {
            throw Refusals.of(
                    "too-short-for-wavelet",
                    "timescale {timescale} needs {needed} samples, but the series has {size}",
                    "use a shorter one",
                    timescale,
                    width,
                    series.size());
        }
        TimeSeries.Builder power = Chunks.builderAt(series, 0).addMissing(width / 2);
        int piece = Math.max(PERIODOGRAM_PIECE, 2 * width);
        Heap.require("the periodogram", (long) Double.BYTES * (series.size() + Math.min(series.size(), piece + width)));
        for (int from = 0; from < windows; from += piece) {
            Interrupts.check();
            int count = Math.min(piece, windows - from);
            double[] values = series.slice(from, from + count + width - 1).toArray();
            TopHatPower.replaceByPower(values, level);
            power.add(values, 0, count);
        }
        return power.addMissing(width / 2 - 1).build();
    }

    /** The timescales that have an index, shortest first. */
    public List<Duration> timescales() {
        return timescales;
    }

    /**
     * The index at a timescale, in the square of the series' unit.
     *
     * @throws IllegalArgumentException unless the timescale is one of the {@link #timescales()}
     */
    public double at(Duration timescale) {
        int level = computedLevel(timescale);
        if (sums.count(level) == 0) {
            throw Refusals.of(
                    "no-index-at-timescale",
                    "there is no index at timescale {timescale}, which needs {needed} samples in a row",
                    "use up to {longest} or a longer record, or fill short gaps with `fillGaps`",
                    timescale,
                    TopHatPower.width(level),
                    timescale(timescales.size()));
        }
        return sums.meanPower(level);
    }

    /**
     * The number of windows that the index at a timescale rests on. They overlap: one starts at each sample.
     *
     * @throws IllegalArgumentException unless the timescale is that of a level that was asked for
     */
    public long count(Duration timescale) {
        return sums.count(computedLevel(timescale));
    }

    /** The names of the columns of the {@link #rows()}, as the command prints them. Later releases may add more. */
    public List<String> columnNames() {
        return List.of("timescale_s", "fpi");
    }

    /** A row for each of the {@link #timescales()}: its seconds and its index, as {@code Double}s. */
    public List<List<Object>> rows() {
        return timescales.stream()
                .map(timescale -> List.<Object>of(Grids.decimalSeconds(timescale), at(timescale)))
                .toList();
    }

    /** Reasons to doubt the results, and the levels that have none. The first call checks the series. */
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
        return other instanceof FluctuationPowerIndex that && parts().equals(that.parts());
    }

    @Override
    public int hashCode() {
        return parts().hashCode();
    }

    @Override
    public String toString() {
        return timescales.stream()
                .map(timescale -> Checks.text("%s %.6g", timescale, at(timescale)))
                .collect(Collectors.joining(
                        ", ", "FluctuationPowerIndex[", ", " + Descriptions.checksum(parts()) + "]"));
    }

    private List<?> parts() {
        return List.of(rows(), timescales.stream().map(this::count).toList());
    }

    static int levelOf(Duration timescale, Duration step) {
        for (int level = 1; level <= LevelSums.MAX_LEVELS; level++) {
            if (step.multipliedBy(1L << level).equals(timescale)) {
                return level;
            }
        }
        throw Refusals.of(
                "not-a-wavelet-timescale",
                "timescale {timescale} is not the step of {step} times a power of two from 2 to 2^{levels}",
                "use {examples} and so on",
                timescale,
                step,
                LevelSums.MAX_LEVELS,
                List.of(step.multipliedBy(2), step.multipliedBy(4), step.multipliedBy(8)));
    }

    private int computedLevel(Duration timescale) {
        int level = levelOf(timescale, step);
        if (level > sums.levels()) {
            throw Refusals.of(
                    "level-not-computed",
                    "timescale {timescale} is level {level}, but only {levels} levels were computed",
                    "ask for {level} levels",
                    timescale,
                    level,
                    sums.levels());
        }
        return level;
    }

    private Duration timescale(int level) {
        return step.multipliedBy(1L << level);
    }

    private List<Notice> missingLevels(long size) {
        int firstEmpty = timescales.size() + 1;
        if (firstEmpty > sums.levels()) {
            return List.of();
        }
        int width = TopHatPower.width(firstEmpty);
        String problem = "there is no index from timescale {timescale} on, which needs {needed} samples in a row";
        return List.of(
                width > size
                        ? Notice.of(
                                "levels-beyond-record",
                                problem + "; the record has {size}",
                                "",
                                timescale(firstEmpty),
                                width,
                                size)
                        : Notice.of(
                                "levels-lost-to-gaps",
                                problem,
                                "unless the gaps are nights, fill short ones with `fillGaps`",
                                timescale(firstEmpty),
                                width));
    }
}
