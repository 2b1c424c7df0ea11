package io.github.sunramp.internal.wavelet;

import io.github.sunramp.internal.block.Mirror;
import io.github.sunramp.internal.block.Sink;
import io.github.sunramp.internal.block.Source;
import java.util.Arrays;

/** Block and moving means that tolerate missing values. */
public final class MovingMeans {
    private static final int BLOCK = 4096;

    /** A running sum is made afresh once a value this many times its size has left it. */
    private static final double RESUM_RATIO = 1e4;

    private MovingMeans() {}

    /** How many of a window's samples must be present for the given coverage; at least one. */
    public static int needed(int width, double coverage) {
        return Math.max(1, (int) Math.ceil(width * coverage - 1e-9));
    }

    /** Means of successive whole blocks of {@code width} values; NaN where fewer than {@code needed} are present. */
    public static void ofBlocks(Source source, int size, int width, int needed, Sink sink) {
        double[] values = new double[Math.min(BLOCK, size)];
        double[] means = new double[values.length / width + 1];
        int end = size - size % width;
        double sum = 0;
        int missing = 0;
        int left = width;
        for (int from = 0; from < end; from += BLOCK) {
            int length = Math.min(BLOCK, end - from);
            source.copyTo(from, values, 0, length);
            int count = 0;
            for (int i = 0; i < length; i++) {
                if (Double.isNaN(values[i])) {
                    missing++;
                } else {
                    sum += values[i];
                }
                if (--left == 0) {
                    means[count++] = width - missing >= needed ? sum / (width - missing) : Double.NaN;
                    sum = 0;
                    missing = 0;
                    left = width;
                }
            }
            sink.add(means, 0, count);
        }
    }

    /**
     * Centred means with mirrored ends; NaN where the centre is missing or fewer than {@code needed} are present.
     * Sums restart in each block, so rounding does not build up.
     */
    public static void centred(Source source, int size, int width, int needed, Sink sink) {
        Source mirrored = new Mirror(source, 0, size);
        int before = (width - 1) / 2;
        int block = Math.min(size, Math.max(BLOCK, width));
        double[] values = new double[block + width];
        double[] means = new double[block];
        for (int from = 0; from < size; from += block) {
            int length = Math.min(block, size - from);
            mirrored.copyTo(from - before, values, 0, length + width - 1);
            double sum = 0;
            int present = 0;
            int nextRenewal = 0;
            for (int i = 0; i < length + width - 1; i++) {
                if (!Double.isNaN(values[i])) {
                    sum += values[i];
                    present++;
                }
                int first = i - width + 1;
                if (first >= 0) {
                    boolean known = present >= needed && !Double.isNaN(values[first + before]);
                    means[first] = known ? sum / present : Double.NaN;
                    if (!Double.isNaN(values[first])) {
                        sum -= values[first];
                        present--;
                    }
                    // A value that dwarfs the rest has rounded them away, so they are summed again.
                    if (first >= nextRenewal && Math.abs(values[first]) > RESUM_RATIO * Math.abs(sum)) {
                        sum = Arrays.stream(values, first + 1, i + 1)
                                .filter(value -> !Double.isNaN(value))
                                .sum();
                        nextRenewal = first + width / 4;
                    }
                }
            }
            sink.add(means, 0, length);
        }
    }
}
