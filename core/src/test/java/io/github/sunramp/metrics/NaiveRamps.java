package io.github.sunramp.metrics;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The three definitions, written out. */
final class NaiveRamps {
    private NaiveRamps() {}

    /** Every ramp in order; NaN where a gap leaves none. */
    static double[] of(double[] x, int k, RampKind kind) {
        int size = Math.max(0, kind == RampKind.BLOCK ? x.length / k - 1 : x.length - k);
        return IntStream.range(0, size)
                .mapToDouble(i -> switch (kind) {
                    case BLOCK -> mean(x, (i + 1) * k, k, 0.75) - mean(x, i * k, k, 0.75);
                    case LAGGED -> x[i + k] - x[i];
                    case MOVING_AVERAGE -> Double.isNaN(mean(x, i, k + 1, 0.75)) ? Double.NaN : (x[i + k] - x[i]) / k;
                })
                .toArray();
    }

    static double[] present(double[] ramps) {
        return Arrays.stream(ramps).filter(ramp -> !Double.isNaN(ramp)).toArray();
    }

    private static double mean(double[] x, int from, int width, double coverage) {
        double sum = 0;
        int count = 0;
        for (int i = from; i < from + width; i++) {
            if (!Double.isNaN(x[i])) {
                sum += x[i];
                count++;
            }
        }
        return count >= coverage * width ? sum / count : Double.NaN;
    }
}
