package io.github.sunramp.internal.fourier;

import java.util.Arrays;

/**
 * Forward Fourier transforms down all the columns of a table at once, in place. Each butterfly joins two whole rows,
 * index by index, so the JIT vectorises it. Immutable.
 */
public final class ColumnFft {
    private final double[] cos;
    private final double[] sin;

    /** Transforms for tables whose number of rows is a power of two, from 2 up to this one. */
    public ColumnFft(int mostRows) {
        cos = new double[mostRows];
        sin = new double[mostRows];
        Arrays.setAll(cos, k -> Math.cos(-2 * Math.PI * k / mostRows));
        Arrays.setAll(sin, k -> Math.sin(-2 * Math.PI * k / mostRows));
    }

    /** The frequency that a row holds in bit-reversed order. */
    public static int frequencyAt(int row, int rows) {
        return Integer.reverse(row) >>> Integer.numberOfLeadingZeros(rows - 1);
    }

    /** Transforms from natural to bit-reversed order. */
    public void toReversed(double[][] real, double[][] imaginary) {
        split(real, imaginary, 0, real.length);
    }

    /** Transforms from bit-reversed to natural order. */
    public void fromReversed(double[][] real, double[][] imaginary) {
        join(real, imaginary, 0, real.length);
    }

    /** Depth first, which keeps the rows in cache. */
    private void split(double[][] real, double[][] imaginary, int first, int count) {
        int half = count / 2;
        for (int k = 0, a = first, b = first + half; k < half; k++, a++, b++) {
            sumAndDifference(real[a], real[b]);
            sumAndDifference(imaginary[a], imaginary[b]);
            turnBy(k * (cos.length / count), real[b], imaginary[b]);
        }
        if (half > 1) {
            split(real, imaginary, first, half);
            split(real, imaginary, first + half, half);
        }
    }

    private void join(double[][] real, double[][] imaginary, int first, int count) {
        int half = count / 2;
        if (half > 1) {
            join(real, imaginary, first, half);
            join(real, imaginary, first + half, half);
        }
        for (int k = 0, a = first, b = first + half; k < half; k++, a++, b++) {
            turnBy(k * (cos.length / count), real[b], imaginary[b]);
            sumAndDifference(real[a], real[b]);
            sumAndDifference(imaginary[a], imaginary[b]);
        }
    }

    /** A whole butterfly in one loop is too large for the JIT to vectorise, so it is three. */
    private static void sumAndDifference(double[] a, double[] b) {
        for (int i = 0; i < a.length; i++) {
            double first = a[i];
            double second = b[i];
            a[i] = first + second;
            b[i] = first - second;
        }
    }

    private void turnBy(int angle, double[] real, double[] imaginary) {
        if (angle == 0) {
            return;
        }
        double cos = this.cos[angle];
        double sin = this.sin[angle];
        for (int i = 0; i < real.length; i++) {
            double x = real[i];
            double y = imaginary[i];
            real[i] = x * cos - y * sin;
            imaginary[i] = x * sin + y * cos;
        }
    }
}
