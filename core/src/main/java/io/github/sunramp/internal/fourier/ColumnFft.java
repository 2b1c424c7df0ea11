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

    /** Depth first, and two stages for each visit to a row, which keeps the rows in cache. */
    private void split(double[][] real, double[][] imaginary, int first, int count) {
        if (count == 2) {
            splitRows(real, imaginary, first, first + 1, 0);
            return;
        }
        int quarter = count / 4;
        for (int k = 0, row = first, unit = cos.length / count; k < quarter; k++, row++) {
            splitRows(real, imaginary, row, row + 2 * quarter, k * unit);
            splitRows(real, imaginary, row + quarter, row + 3 * quarter, (k + quarter) * unit);
            splitRows(real, imaginary, row + 2 * quarter, row + 3 * quarter, 2 * k * unit);
            splitRows(real, imaginary, row, row + quarter, 2 * k * unit);
        }
        for (int part = 0; quarter > 1 && part < 4; part++) {
            split(real, imaginary, first + part * quarter, quarter);
        }
    }

    private void join(double[][] real, double[][] imaginary, int first, int count) {
        if (count == 2) {
            joinRows(real, imaginary, first, first + 1, 0);
            return;
        }
        int quarter = count / 4;
        for (int part = 0; quarter > 1 && part < 4; part++) {
            join(real, imaginary, first + part * quarter, quarter);
        }
        for (int k = 0, row = first, unit = cos.length / count; k < quarter; k++, row++) {
            joinRows(real, imaginary, row, row + quarter, 2 * k * unit);
            joinRows(real, imaginary, row + 2 * quarter, row + 3 * quarter, 2 * k * unit);
            joinRows(real, imaginary, row + quarter, row + 3 * quarter, (k + quarter) * unit);
            joinRows(real, imaginary, row, row + 2 * quarter, k * unit);
        }
    }

    private void splitRows(double[][] real, double[][] imaginary, int a, int b, int angle) {
        sumAndDifference(real[a], real[b]);
        sumAndDifference(imaginary[a], imaginary[b]);
        turnBy(angle, real[b], imaginary[b]);
    }

    private void joinRows(double[][] real, double[][] imaginary, int a, int b, int angle) {
        turnBy(angle, real[b], imaginary[b]);
        sumAndDifference(real[a], real[b]);
        sumAndDifference(imaginary[a], imaginary[b]);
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
