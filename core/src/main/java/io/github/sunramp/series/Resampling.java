package io.github.sunramp.series;

import io.github.sunramp.internal.Checks;
import io.github.sunramp.internal.Refusals;
import io.github.sunramp.internal.wavelet.MovingMeans;
import io.github.sunramp.series.internal.Chunks;
import io.github.sunramp.series.internal.Grids;
import java.time.Duration;
import java.time.Instant;

/** Means, gap filling and changes of grid. */
final class Resampling {
    /** Positions, in steps, that differ by less than this are the same: it absorbs rounding. */
    private static final double SAME_POSITION = 1e-6;

    private Resampling() {}

    static TimeSeries blockMeans(TimeSeries series, Duration width, double coverage) {
        Checks.within("the coverage of a block", coverage, 0, 1);
        int steps = stepsWithin(series, width);
        if (steps == 1) {
            return series;
        }
        boolean atEnd = series.stamp() == Stamp.INTERVAL_END;
        Instant first = series.stamp() == Stamp.INSTANT
                ? series.start().minus(series.step().dividedBy(2))
                : series.time(atEnd ? steps - 1 : 0);
        TimeSeries.Builder means =
                TimeSeries.builder(first, width).stamp(atEnd ? Stamp.INTERVAL_END : Stamp.INTERVAL_START);
        MovingMeans.ofBlocks(series::copyTo, series.size(), steps, MovingMeans.needed(steps, coverage), means::add);
        return means.build();
    }

    static TimeSeries movingMean(TimeSeries series, Duration width, double coverage) {
        int steps = stepsWithin(series, width);
        if (steps == 1) {
            return series;
        }
        TimeSeries.Builder means = Chunks.builderAt(series, 0);
        MovingMeans.centred(series::copyTo, series.size(), steps, MovingMeans.needed(steps, coverage), means::add);
        return means.build();
    }

    static TimeSeries align(TimeSeries series, TimeSeries grid, double coverage) {
        double step = Grids.seconds(series.step());
        double first = Grids.seconds(Duration.between(Grids.centre(series, 0), Grids.centre(grid, 0))) / step;
        double ratio = Grids.seconds(grid.step()) / step;
        if (first - ratio / 2 > series.size() || first + (grid.size() - 0.5) * ratio < -1) {
            throw Refusals.of(
                    "grids-do-not-overlap",
                    "the grids {first} and {second} do not overlap",
                    "check the dates and time zones of both",
                    Grids.describe(series),
                    Grids.describe(grid));
        }
        TimeSeries.Builder aligned = Chunks.builderAt(grid, 0);
        for (int i = 0; i < grid.size(); i++) {
            double position = first + i * ratio;
            aligned.add(ratio > 1 ? meanAround(series, position, ratio, coverage) : interpolate(series, position));
        }
        return aligned.build();
    }

    /** Each sample stands for one step around it, and counts by how much of that lies in the window. */
    private static double meanAround(TimeSeries series, double position, double width, double coverage) {
        double low = position - width / 2;
        double high = position + width / 2;
        double sum = 0;
        double present = 0;
        for (long i = Math.max(0, Math.round(low)); i <= Math.min(series.size() - 1, Math.round(high)); i++) {
            double value = series.value((int) i);
            double overlap = Math.min(high, (double) i + 0.5) - Math.max(low, (double) i - 0.5);
            if (!Double.isNaN(value) && overlap > SAME_POSITION) {
                double weight = overlap > 1 - SAME_POSITION ? 1 : overlap;
                sum += weight * value;
                present += weight;
            }
        }
        return present >= coverage * width - SAME_POSITION ? sum / present : Double.NaN;
    }

    private static double interpolate(TimeSeries series, double position) {
        int last = series.size() - 1;
        // An interval mean speaks for half a step on either side of its centre.
        double reach = SAME_POSITION + (series.stamp() == Stamp.INSTANT ? 0 : 0.5);
        if (position < -reach || position > last + reach) {
            return Double.NaN;
        }
        double inside = Math.max(0, Math.min(last, position));
        int nearest = (int) Math.round(inside);
        if (Math.abs(inside - nearest) < SAME_POSITION) {
            return series.value(nearest);
        }
        int before = (int) inside;
        return series.value(before) + (inside - before) * (series.value(before + 1) - series.value(before));
    }

    private static int stepsWithin(TimeSeries series, Duration width) {
        int steps = Grids.steps("the width", width, series.step());
        if (steps > series.size()) {
            throw Refusals.of(
                    "width-too-long",
                    "the width of {width} is longer than the series {series}",
                    "use a shorter one",
                    width,
                    Grids.describe(series));
        }
        return steps;
    }
}
