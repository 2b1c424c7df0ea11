package io.github.sunramp.metrics.internal.variability;

import io.github.sunramp.internal.wavelet.MovingMeans;
import io.github.sunramp.series.TimeSeries;
import java.util.Arrays;
import java.util.stream.IntStream;

/** A day to which another chunk may add: for each of its means, a sum, a count and the clear sky. Never changed. */
@SuppressWarnings("ArrayRecordComponent") // never compared or printed
record OpenDay(long firstMean, double[] sums, int[] counts, double[] clear) {
    private static final int BLOCK = 4096;
    private static final double MEAN_COVERAGE = 0.75;

    /** Two machines, or two releases, may round the same clear sky differently; in W/m² this is far beyond that. */
    private static final double SAME_CLEAR_SKY = 0.1;

    /** A day from those of its samples that are in {@code part}, which starts {@code skipped} samples into the day. */
    static OpenDay of(long firstMean, double[] clear, TimeSeries part, int skipped, int perMean) {
        double[] sums = new double[clear.length];
        int[] counts = new int[clear.length];
        double[] block = new double[Math.min(BLOCK, part.size())];
        int mean = skipped / perMean;
        int left = perMean - skipped % perMean;
        for (int from = 0; from < part.size(); from += BLOCK) {
            int length = Math.min(BLOCK, part.size() - from);
            part.copyTo(from, block, 0, length);
            for (int i = 0; i < length; i++) {
                if (!Double.isNaN(block[i])) {
                    sums[mean] += block[i];
                    counts[mean]++;
                }
                if (--left == 0) {
                    mean++;
                    left = perMean;
                }
            }
        }
        return new OpenDay(firstMean, sums, counts, clear);
    }

    int size() {
        return sums.length;
    }

    boolean hasSameClearSky(OpenDay other) {
        return firstMean == other.firstMean
                && size() == other.size()
                && IntStream.range(0, size()).noneMatch(i -> Math.abs(clear[i] - other.clear[i]) > SAME_CLEAR_SKY);
    }

    OpenDay plus(OpenDay other) {
        double[] bothSums = new double[size()];
        int[] bothCounts = new int[size()];
        Arrays.setAll(bothSums, i -> sums[i] + other.sums[i]);
        Arrays.setAll(bothCounts, i -> counts[i] + other.counts[i]);
        return new OpenDay(firstMean, bothSums, bothCounts, clear);
    }

    /** The day's metrics, with every sample not seen so far taken as missing. */
    WindowMetrics close(DayGrid grid) {
        int needed = MovingMeans.needed(grid.perMean(), MEAN_COVERAGE);
        double[] means = new double[size()];
        Arrays.setAll(means, i -> counts[i] >= needed ? sums[i] / counts[i] : Double.NaN);
        double samplesInMean = IntStream.range(0, size())
                .filter(i -> clear[i] > 0 && counts[i] >= needed)
                .map(i -> counts[i])
                .average()
                .orElse(0);
        return WindowMetrics.of(means, clear, grid.step(), grid.daylightOnly(), samplesInMean / grid.perMean());
    }
}
