package io.github.sunramp.metrics;

import io.github.sunramp.internal.Checks;
import io.github.sunramp.internal.Warnings;
import io.github.sunramp.internal.wavelet.TopHatPower;
import io.github.sunramp.series.Execution;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.internal.Chunks;
import io.github.sunramp.series.internal.Grids;
import io.github.sunramp.series.internal.Tasks;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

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
    private final Duration step;
    private final LevelSums sums;
    private final List<Duration> timescales;
    private final List<String> warnings;

    /** The index of a record of {@code size} samples. */
    FluctuationPowerIndex(Duration step, long size, LevelSums sums) {
        if (sums.count(1) == 0) {
            throw Checks.refusal(
                    "the %d samples hold no 4 in a row without a gap, which the shortest wavelet needs; use a longer"
                            + " record, or fill short gaps with fillGaps",
                    size);
        }
        this.step = step;
        this.sums = sums;
        this.timescales = IntStream.rangeClosed(1, sums.levels())
                .filter(level -> sums.count(level) > 0)
                .mapToObj(this::timescale)
                .toList();
        this.warnings = Warnings.logged(FluctuationPowerIndex.class, findWarnings(size));
    }

    /** The index at levels 1 to 12: timescales of 2 to 4,096 steps. */
    public static FluctuationPowerIndex of(TimeSeries series) {
        return of(series, LevelSums.DEFAULT_LEVELS);
    }

    /** The index at levels 1 to {@code levels}, which may be up to 22. */
    public static FluctuationPowerIndex of(TimeSeries series, int levels) {
        return of(series, levels, Execution.onCallerThread());
    }

    /** The same, with an executor or a progress listener. */
    public static FluctuationPowerIndex of(TimeSeries series, int levels, Execution execution) {
        Grids.requireValues("the series", series);
        return new FluctuationPowerIndex(series.step(), series.size(), LevelSums.of(series, levels, execution));
    }

    /**
     * The periodogram I at one timescale, on the series' grid: when the fluctuations of that timescale came. Each value
     * stands at the first sample of its window's second half, and is missing where the window is incomplete.
     *
     * @param timescale the step times 2, 4, 8 or a higher power of two
     */
    public static TimeSeries periodogram(TimeSeries series, Duration timescale) {
        int level = levelOf(timescale, series.step());
        int width = TopHatPower.width(level);
        int windows = series.size() - width + 1;
        if (windows < 1) {
            throw Checks.refusal(
                    "timescale %s needs %d samples, but the series has %d; use a shorter one",
                    timescale, width, series.size());
        }
        TimeSeries.Builder power = Chunks.builderAt(series, 0).addMissing(width / 2);
        int piece = LevelSums.pieceSize(level);
        for (int from = 0; from < windows; from += piece) {
            Tasks.checkInterrupt();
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

    /** The index at one of the {@link #timescales()}. */
    public double at(Duration timescale) {
        int level = computedLevel(timescale);
        if (sums.count(level) == 0) {
            throw Checks.refusal(
                    "there is no index at timescale %s, which needs %d samples in a row; use up to %s or a longer"
                            + " record, or fill short gaps with fillGaps",
                    timescale, TopHatPower.width(level), timescale(timescales.size()));
        }
        return sums.meanPower(level);
    }

    /** The number of windows that the index at a timescale rests on. They overlap: one starts at each sample. */
    public long count(Duration timescale) {
        return sums.count(computedLevel(timescale));
    }

    /** Reasons to doubt the results, and the levels that have none. */
    public List<String> warnings() {
        return warnings;
    }

    @Override
    public String toString() {
        return timescales.stream()
                .map(timescale -> Checks.text("%s %.6g", timescale, at(timescale)))
                .collect(Collectors.joining(", ", "FluctuationPowerIndex[", "]"));
    }

    static int levelOf(Duration timescale, Duration step) {
        for (int level = 1; level <= LevelSums.MAX_LEVELS; level++) {
            if (step.multipliedBy(1L << level).equals(timescale)) {
                return level;
            }
        }
        throw Checks.refusal(
                "timescale %s is not the step %s times a power of two from 2 to 2^%d; use %s, %s, %s and so on",
                timescale,
                step,
                LevelSums.MAX_LEVELS,
                step.multipliedBy(2),
                step.multipliedBy(4),
                step.multipliedBy(8));
    }

    private int computedLevel(Duration timescale) {
        int level = levelOf(timescale, step);
        if (level > sums.levels()) {
            throw Checks.refusal(
                    "timescale %s is level %d, but only %d levels were computed; ask for %d levels",
                    timescale, level, sums.levels(), level);
        }
        return level;
    }

    private Duration timescale(int level) {
        return step.multipliedBy(1L << level);
    }

    /** Gaps cost longer windows more, so one warning names the first level that has lost most. */
    private List<String> findWarnings(long size) {
        List<String> found = new ArrayList<>();
        for (int level = 1; level <= timescales.size() && found.isEmpty(); level++) {
            found.addAll(GapWarning.of(
                    sums.count(level),
                    size - TopHatPower.width(level) + 1,
                    "windows at timescale " + timescale(level)));
        }
        int firstEmpty = timescales.size() + 1;
        if (firstEmpty <= sums.levels()) {
            int width = TopHatPower.width(firstEmpty);
            found.add(Checks.text(
                    "there is no index from timescale %s on, which needs %d samples in a row; %s",
                    timescale(firstEmpty),
                    width,
                    width > size ? "the record has " + size : "fill short gaps with fillGaps"));
        }
        return found;
    }
}
