package io.github.sunramp.internal.footprint;

import java.util.Arrays;
import org.jtransforms.fft.DoubleFFT_1D;

/** The correlation of a group's own points with all its points, by FFT on a square mesh. */
final class MeshCorrelation {
    private static final int STRIP = 8;

    private MeshCorrelation() {}

    /** The weight of the pairs at each lag [row][column] in cells, averaged with the opposite lag. Lags wrap around. */
    static double[][] of(PointGroup group, int size, double cell) {
        // The own points are the real part and all points the imaginary part, so one transform serves both.
        double[][] mesh = new double[size][2 * size];
        for (int i = 0; i < group.size(); i++) {
            deposit(
                    mesh,
                    (group.x[i] - group.left) / cell + 1,
                    (group.y[i] - group.bottom) / cell + 1,
                    group.weights[i],
                    i < group.own);
        }
        DoubleFFT_1D fft = new DoubleFFT_1D(size);
        for (int row = 0; row < Math.min(size, group.height / cell + 4); row++) {
            fft.complexForward(mesh[row]);
        }
        transformColumns(mesh, size, fft);
        crossSpectrum(mesh);
        // The spectrum is real and even, so a forward transform inverts it, and half its columns are enough.
        transformColumns(mesh, size / 2 + STRIP, fft);
        for (int row = 0; row <= size / 2; row++) {
            double[] values = mesh[row];
            values[1] = values[size];
            for (int column = 1; column < size / 2; column++) {
                values[2 * column + 1] = -values[2 * column + 1];
            }
            fft.realInverse(values, false);
        }
        return mesh;
    }

    /** Spreads a point over the nine nodes around it, which keeps its position and blurs it by a known amount. */
    private static void deposit(double[][] mesh, double x, double y, double weight, boolean own) {
        int column = (int) (x + 0.5);
        int row = (int) (y + 0.5);
        for (int up = -1; up <= 1; up++) {
            double rowWeight = weight * spread(y - row, up);
            for (int right = -1; right <= 1; right++) {
                double share = rowWeight * spread(x - column, right);
                mesh[row + up][2 * (column + right)] += own ? share : 0;
                mesh[row + up][2 * (column + right) + 1] += share;
            }
        }
    }

    private static double spread(double offset, int side) {
        return side == 0 ? 0.75 - offset * offset : 0.5 * (0.5 + side * offset) * (0.5 + side * offset);
    }

    /** Replaces the transform by the real part of the cross spectrum, with the blur taken out to fourth order. */
    private static void crossSpectrum(double[][] mesh) {
        int size = mesh.length;
        double[] sharpening = new double[size];
        Arrays.setAll(sharpening, k -> {
            double s = Math.pow(Math.sin(Math.PI * k / size), 2);
            return (1 + s + 13 * s * s / 15) / size;
        });
        for (int row = 0; row <= size / 2; row++) {
            double[] here = mesh[row];
            double[] there = mesh[-row & (size - 1)];
            for (int column = 0; column < (row % (size / 2) == 0 ? size / 2 + 1 : size); column++) {
                int a = 2 * column;
                int b = 2 * (-column & (size - 1));
                double value = (here[a] * there[b + 1] + here[a + 1] * there[b]) * sharpening[row] * sharpening[column];
                here[a] = value;
                there[b] = value;
                here[a + 1] = 0;
                there[b + 1] = 0;
            }
        }
    }

    /** Columns are gathered a strip at a time, to use whole cache lines. */
    private static void transformColumns(double[][] mesh, int columns, DoubleFFT_1D fft) {
        int size = mesh.length;
        double[][] strip = new double[STRIP][2 * size];
        for (int first = 0; first < columns; first += STRIP) {
            for (int row = 0; row < size; row++) {
                for (int k = 0; k < STRIP; k++) {
                    strip[k][2 * row] = mesh[row][2 * (first + k)];
                    strip[k][2 * row + 1] = mesh[row][2 * (first + k) + 1];
                }
            }
            for (double[] column : strip) {
                fft.complexForward(column);
            }
            for (int row = 0; row < size; row++) {
                for (int k = 0; k < STRIP; k++) {
                    mesh[row][2 * (first + k)] = strip[k][2 * row];
                    mesh[row][2 * (first + k) + 1] = strip[k][2 * row + 1];
                }
            }
        }
    }
}
