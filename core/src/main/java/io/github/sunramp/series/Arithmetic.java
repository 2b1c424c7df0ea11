package io.github.sunramp.series;

import io.github.sunramp.series.internal.Chunks;
import java.util.function.DoubleBinaryOperator;

/** Sample-by-sample work on series, in blocks that stay in the cache. */
final class Arithmetic {
    static final int BLOCK = 2048;

    private Arithmetic() {}

    static TimeSeries combine(TimeSeries left, TimeSeries right, DoubleBinaryOperator function) {
        TimeSeries.Builder result = Chunks.builderAt(left, 0);
        double[] a = new double[Math.min(BLOCK, left.size())];
        double[] b = new double[a.length];
        for (int from = 0; from < left.size(); from += BLOCK) {
            int length = Math.min(BLOCK, left.size() - from);
            left.copyTo(from, a, 0, length);
            right.copyTo(from, b, 0, length);
            for (int i = 0; i < length; i++) {
                a[i] = Double.isNaN(a[i]) || Double.isNaN(b[i]) ? Double.NaN : function.applyAsDouble(a[i], b[i]);
            }
            result.add(a, 0, length);
        }
        return result.build();
    }

    /** Sums each block first, which keeps a long sum precise. NaN if no value is present. */
    static double sum(TimeSeries series) {
        double[] block = new double[Math.min(BLOCK, series.size())];
        double total = 0;
        for (int from = 0; from < series.size(); from += BLOCK) {
            int length = Math.min(BLOCK, series.size() - from);
            series.copyTo(from, block, 0, length);
            double part = 0;
            for (int i = 0; i < length; i++) {
                part += Double.isNaN(block[i]) ? 0 : block[i];
            }
            total += part;
        }
        return series.presentCount() == 0 ? Double.NaN : total;
    }

    /** The greatest of the values times a sign. NaN if no value is present. */
    static double greatest(TimeSeries series, double sign) {
        double[] block = new double[Math.min(BLOCK, series.size())];
        double greatest = Double.NEGATIVE_INFINITY;
        for (int from = 0; from < series.size(); from += BLOCK) {
            int length = Math.min(BLOCK, series.size() - from);
            series.copyTo(from, block, 0, length);
            for (int i = 0; i < length; i++) {
                if (sign * block[i] > greatest) {
                    greatest = sign * block[i];
                }
            }
        }
        return series.presentCount() == 0 ? Double.NaN : greatest;
    }
}
