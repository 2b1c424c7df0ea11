package io.github.sunramp.internal.footprint;

import io.github.sunramp.internal.Interrupts;
import io.github.sunramp.internal.fourier.ColumnFft;
import io.github.sunramp.internal.statistics.Sums;
import java.util.Arrays;

/**
 * The correlation of groups' own points with all their points, by FFT on a square mesh. The groups' spectra are summed,
 * so one inverse transform serves them all. For one thread.
 */
final class MeshCorrelation {
    private static final int TRANSPOSED_BLOCK = 16;

    private final int size;
    private final double cell;
    private final ColumnFft fft;

    // The own points are the real part and all points the imaginary part, so one transform serves both.
    private final double[][] real;
    private final double[][] imaginary;
    private final double[][] spectrum;

    /** In bit-reversed order, the place of each frequency's negative. */
    private final int[] opposite;

    private double width;
    private double height;

    /** Takes the share of the pairs that lie so many cells apart, either way round. */
    @FunctionalInterface
    interface Lags {
        void add(int columns, int rows, double share);
    }

    MeshCorrelation(int size, double cell) {
        this.size = size;
        this.cell = cell;
        this.fft = new ColumnFft(size);
        this.real = new double[size][size];
        this.imaginary = new double[size][size];
        this.spectrum = new double[size][size];
        this.opposite = new int[size];
        Arrays.setAll(opposite, place -> place == 0 ? 0 : 3 * Integer.highestOneBit(place) - 1 - place);
    }

    double cell() {
        return cell;
    }

    void add(PointGroup group) {
        width = Math.max(width, group.width);
        height = Math.max(height, group.height);
        for (int i = 0; i < group.size(); i++) {
            deposit(
                    i < group.own ? real : imaginary,
                    (group.x[i] - group.left) / cell + 1,
                    (group.y[i] - group.bottom) / cell + 1,
                    group.weights[i]);
        }
        for (int row = 0; row < size; row++) {
            Sums.addTo(imaginary[row], real[row]);
        }
        fft.toReversed(real, imaginary);
        transpose();
        fft.toReversed(real, imaginary);
        for (int row = 0; row < size; row++) {
            addCrossSpectrum(spectrum[row], real[row], imaginary[opposite[row]]);
            Arrays.fill(real[row], 0);
            Arrays.fill(imaginary[opposite[row]], 0);
        }
    }

    /** Hands over the lags of up to a distance, once. */
    void finish(double radius, Lags lags) {
        double[] sharpening = sharpening();
        for (int row = 0; row < size; row++) {
            for (int column = 0; column < size; column++) {
                real[row][column] = spectrum[row][column] * sharpening[row] * sharpening[column];
            }
        }
        // The real part of the result is that of the spectrum's even part, for which a forward transform is the
        // inverse.
        fft.fromReversed(real, imaginary);
        transpose();
        fft.fromReversed(real, imaginary);
        int rows = (int) Math.min(radius / cell, height / cell + 3);
        int columns = (int) Math.min(radius / cell, width / cell + 3);
        for (int row = 0; row <= rows; row++) {
            for (int column = row == 0 ? 1 : -columns; column <= columns; column++) {
                lags.add(column, row, 2 * real[row][column & (size - 1)]);
            }
        }
    }

    /** Spreads a point over the nine nodes around it, which keeps its position and blurs it by a known amount. */
    private static void deposit(double[][] mesh, double x, double y, double weight) {
        int column = (int) (x + 0.5);
        int row = (int) (y + 0.5);
        double left = spread(x - column, -1);
        double middle = spread(x - column, 0);
        double right = spread(x - column, 1);
        for (int up = -1; up <= 1; up++) {
            double share = weight * spread(y - row, up);
            double[] nodes = mesh[row + up];
            nodes[column - 1] += share * left;
            nodes[column] += share * middle;
            nodes[column + 1] += share * right;
        }
    }

    private static double spread(double offset, int side) {
        return side == 0 ? 0.75 - offset * offset : 0.5 * (0.5 + side * offset) * (0.5 + side * offset);
    }

    /** The even part of Re Z(k) · Im Z(−k) is the real part of the two meshes' cross spectrum. */
    private void addCrossSpectrum(double[] sums, double[] here, double[] there) {
        for (int column = 0; column < size; column++) {
            sums[column] += here[column] * there[opposite[column]];
        }
    }

    /** Takes the blur out to fourth order, and scales the inverse transform. */
    private double[] sharpening() {
        double[] factors = new double[size];
        Arrays.setAll(factors, place -> {
            double s = Math.pow(Math.sin(Math.PI * ColumnFft.frequencyAt(place, size) / size), 2);
            return (1 + s + 13 * s * s / 15) / size;
        });
        return factors;
    }

    private void transpose() {
        Interrupts.check();
        for (int top = 0; top < size; top += TRANSPOSED_BLOCK) {
            for (int left = top; left < size; left += TRANSPOSED_BLOCK) {
                swapBlocks(real, top, left);
                swapBlocks(imaginary, top, left);
            }
        }
    }

    private static void swapBlocks(double[][] mesh, int top, int left) {
        for (int row = top; row < top + TRANSPOSED_BLOCK; row++) {
            double[] values = mesh[row];
            for (int column = Math.max(left, row + 1); column < left + TRANSPOSED_BLOCK; column++) {
                double value = values[column];
                values[column] = mesh[column][row];
                mesh[column][row] = value;
            }
        }
    }
}
