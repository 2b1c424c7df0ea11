package io.github.sunramp.metrics.internal.variability;

import io.github.sunramp.internal.Heap;
import io.github.sunramp.internal.statistics.Quantiles;
import io.github.sunramp.series.TimeSeries;
import java.util.Arrays;

/** The sizes of the changes from one sample to the next, in ascending order. */
public final class StepSizes {
    private final double[] sorted;

    private StepSizes(double[] sizes, int count) {
        this.sorted = count == sizes.length ? sizes : Arrays.copyOf(sizes, count);
        Arrays.sort(sorted);
    }

    /** The changes between neighbours that are both present. */
    public static StepSizes of(TimeSeries series) {
        Heap.require("sorting " + series.size() + " changes", 3L * Double.BYTES * series.size());
        double[] sizes = series.toArray();
        int count = 0;
        for (int i = 0; i + 1 < sizes.length; i++) {
            sizes[count] = Math.abs(sizes[i + 1] - sizes[i]);
            count += Double.isNaN(sizes[count]) ? 0 : 1;
        }
        return new StepSizes(sizes, count);
    }

    /** The changes over the steps that the Variability Index counts: a night step that was not logged is 0. */
    static StepSizes counted(double[] values, double[] clear, boolean daylightOnly) {
        double[] sizes = new double[values.length];
        int count = 0;
        for (int i = 0; i + 1 < values.length; i++) {
            double size = Math.abs(values[i + 1] - values[i]);
            if (PathTally.isNight(clear[i], clear[i + 1])) {
                if (!daylightOnly) {
                    sizes[count++] = Double.isNaN(size) ? 0 : size;
                }
            } else if (!Double.isNaN(size + clear[i] + clear[i + 1])) {
                sizes[count++] = size;
            }
        }
        return new StepSizes(sizes, count);
    }

    public int count() {
        return sorted.length;
    }

    double sum() {
        return Arrays.stream(sorted).sum();
    }

    /** The variability score: the most that a size times the share of changes at least as large comes to. */
    public double score() {
        double largest = 0;
        for (int i = 0; i < sorted.length; i++) {
            largest = Math.max(largest, sorted[i] * (sorted.length - i));
        }
        return largest / sorted.length;
    }

    double quantile(double p) {
        return Quantiles.of(sorted, p);
    }
}
