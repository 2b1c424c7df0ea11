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

    /** Reduces each block first, which keeps a long sum precise. */
    static double reduce(TimeSeries series, DoubleBinaryOperator function) {
        double[] block = new double[Math.min(BLOCK, series.size())];
        double total = Double.NaN;
        for (int from = 0; from < series.size(); from += BLOCK) {
            int length = Math.min(BLOCK, series.size() - from);
            series.copyTo(from, block, 0, length);
            double part = Double.NaN;
            for (int i = 0; i < length; i++) {
                part = join(part, block[i], function);
            }
            total = join(total, part, function);
        }
        return total;
    }

    private static double join(double left, double right, DoubleBinaryOperator function) {
        if (Double.isNaN(left)) {
            return right;
        }
        return Double.isNaN(right) ? left : function.applyAsDouble(left, right);
    }
}
