package io.github.sunramp.internal.fourier;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * A long complex Fourier transform for convolutions, laid out so that the JIT vectorises it. For one thread.
 *
 * <p>The values fill a table row by row. The transform runs down the columns, turns each value by a phase, transposes
 * the table and runs down the columns again (Bailey 1990). The
 * frequencies stay in the scrambled order that this leaves, which a convolution does not mind.
 */
final class LaneFft {
    private static final Map<Integer, Phases> PHASES = new ConcurrentHashMap<>();

    private final Phases phases;
    private final Table values;
    private final Table spectrum;

    /** The transform of this many values, a power of two from 16 on. */
    LaneFft(int size) {
        int rows = 1 << (Integer.numberOfTrailingZeros(size) / 2);
        this.phases = PHASES.computeIfAbsent(size, key -> new Phases(rows, size / rows));
        this.values = new Table(rows, size / rows);
        this.spectrum = new Table(size / rows, rows);
    }

    /** The factors by which {@link #convolve} applies a kernel that is even about index 0, wrapping around. */
    double[][] gainsOf(double[] kernel) {
        forward(kernel, new double[kernel.length]);
        double[][] gains = new double[spectrum.real.length][];
        for (int row = 0; row < gains.length; row++) {
            gains[row] = spectrum.real[row].clone();
            for (int i = 0; i < gains[row].length; i++) {
                gains[row][i] /= kernel.length;
            }
        }
        return gains;
    }

    /** Replaces two blocks by their circular convolutions. The gains are real, so the two parts never mix. */
    void convolve(double[] first, double[] second, double[][] gains) {
        forward(first, second);
        for (int row = 0; row < gains.length; row++) {
            multiply(spectrum.real[row], gains[row]);
            multiply(spectrum.imaginary[row], gains[row]);
        }
        // With the real and imaginary parts swapped, a forward transform is the inverse.
        phases.columnFft.fromReversed(/* real= */ spectrum.imaginary, /* imaginary= */ spectrum.real);
        transpose(spectrum.real, values.real);
        transpose(spectrum.imaginary, values.imaginary);
        turn(/* real= */ values.imaginary, /* imaginary= */ values.real);
        phases.columnFft.fromReversed(/* real= */ values.imaginary, /* imaginary= */ values.real);
        for (int row = 0, width = gains.length; row < values.real.length; row++) {
            System.arraycopy(values.real[row], 0, first, row * width, width);
            System.arraycopy(values.imaginary[row], 0, second, row * width, width);
        }
    }

    private void forward(double[] real, double[] imaginary) {
        for (int row = 0, width = spectrum.real.length; row < values.real.length; row++) {
            System.arraycopy(real, row * width, values.real[row], 0, width);
            System.arraycopy(imaginary, row * width, values.imaginary[row], 0, width);
        }
        phases.columnFft.toReversed(values.real, values.imaginary);
        turn(values.real, values.imaginary);
        transpose(values.real, spectrum.real);
        transpose(values.imaginary, spectrum.imaginary);
        phases.columnFft.toReversed(spectrum.real, spectrum.imaginary);
    }

    private void turn(double[][] real, double[][] imaginary) {
        for (int row = 0; row < real.length; row++) {
            turnRow(real[row], imaginary[row], phases.between.real[row], phases.between.imaginary[row]);
        }
    }

    private static void turnRow(double[] real, double[] imaginary, double[] cos, double[] sin) {
        for (int i = 0; i < real.length; i++) {
            double turnedReal = real[i] * cos[i] - imaginary[i] * sin[i];
            double turnedImaginary = real[i] * sin[i] + imaginary[i] * cos[i];
            real[i] = turnedReal;
            imaginary[i] = turnedImaginary;
        }
    }

    static void multiply(double[] values, double[] factors) {
        for (int i = 0; i < values.length; i++) {
            values[i] *= factors[i];
        }
    }

    /** Four rows at a time, to use more of each cache line. */
    private static void transpose(double[][] from, double[][] to) {
        for (int row = 0; row < from.length; row += 4) {
            double[] first = from[row];
            double[] second = from[row + 1];
            double[] third = from[row + 2];
            double[] fourth = from[row + 3];
            for (int column = 0; column < to.length; column++) {
                double[] target = to[column];
                target[row] = first[column];
                target[row + 1] = second[column];
                target[row + 2] = third[column];
                target[row + 3] = fourth[column];
            }
        }
    }

    @SuppressWarnings("ArrayRecordComponent") // never compared or printed
    private record Table(double[][] real, double[][] imaginary) {
        Table(int rows, int columns) {
            this(new double[rows][columns], new double[rows][columns]);
        }
    }

    /** The unit roots of one size. Only read once made. */
    private static final class Phases {
        final ColumnFft columnFft;
        final Table between;

        Phases(int rows, int columns) {
            columnFft = new ColumnFft(columns);
            between = new Table(rows, columns);
            for (int row = 0; row < rows; row++) {
                int frequency = ColumnFft.frequencyAt(row, rows);
                for (int column = 0; column < columns; column++) {
                    double angle = -2 * Math.PI * frequency * column / (rows * columns);
                    between.real[row][column] = Math.cos(angle);
                    between.imaginary[row][column] = Math.sin(angle);
                }
            }
        }
    }
}
