package io.github.sunramp.internal.fourier;

import io.github.sunramp.internal.statistics.Sums;
import java.util.Arrays;

/** Sums of the spectra of segments of one or two signals, each less its mean and under a periodic Hann window. */
public final class WelchSums {
    private final double[][] powers;
    private final double[] crossReal;
    private final double[] crossImaginary;
    private int count;

    /** Empty sums for segments of {@code length} values, at least 2, of one or two signals. */
    public WelchSums(int signals, int length) {
        int bins = length / 2 + 1;
        powers = new double[signals][bins];
        crossReal = new double[signals == 2 ? bins : 0];
        crossImaginary = new double[crossReal.length];
    }

    /** Adds a segment of each signal, as {@link Transform#apply} left it. */
    public void add(double[][] spectra) {
        for (int signal = 0; signal < powers.length; signal++) {
            double[] x = spectra[signal];
            double[] power = powers[signal];
            for (int k = 0; k < power.length; k++) {
                power[k] += x[2 * k] * x[2 * k] + x[2 * k + 1] * x[2 * k + 1];
            }
        }
        for (int k = 0; k < crossReal.length; k++) {
            double[] x = spectra[0];
            double[] y = spectra[1];
            crossReal[k] += x[2 * k] * y[2 * k] + x[2 * k + 1] * y[2 * k + 1];
            crossImaginary[k] += x[2 * k] * y[2 * k + 1] - x[2 * k + 1] * y[2 * k];
        }
        count++;
    }

    /** Adds the segments of other sums. */
    public void add(WelchSums other) {
        for (int signal = 0; signal < powers.length; signal++) {
            Sums.addTo(powers[signal], other.powers[signal]);
        }
        Sums.addTo(crossReal, other.crossReal);
        Sums.addTo(crossImaginary, other.crossImaginary);
        count += other.count;
    }

    /** The number of segments. */
    public int count() {
        return count;
    }

    /** The first signal's mean |X|² in a bin. */
    public double meanPower(int bin) {
        return powers[0][bin] / count;
    }

    /** |ΣX*Y|² / (Σ|X|²·Σ|Y|²) in a bin; NaN if either signal has no power there. */
    public double coherence(int bin) {
        double cross = Math.hypot(crossReal[bin], crossImaginary[bin]);
        return Math.min(1, cross / powers[0][bin] * (cross / powers[1][bin]));
    }

    /** The window and the Fourier transform for one length of segment. Thread-safe. */
    public static final class Transform {
        private final double[] window;
        private final RealFft fft;

        /** For segments of {@code length} values, at least 2. */
        public Transform(int length) {
            window = new double[length];
            Arrays.setAll(window, i -> 0.5 - 0.5 * StrictMath.cos(2 * Math.PI * i / length));
            fft = new RealFft(length);
        }

        /** The sum of the window's squares, which scales a density. */
        public double windowPower() {
            return Arrays.stream(window).map(weight -> weight * weight).sum();
        }

        /**
         * Replaces a segment, in an array with two spare places, by the real and imaginary parts of bins 0 to
         * length/2. Returns false instead if it holds NaN.
         */
        public boolean apply(double[] values) {
            int length = window.length;
            // Summing about the first value leaves a constant segment exactly zero.
            double origin = values[0];
            double sum = 0;
            for (int i = 0; i < length; i++) {
                sum += values[i] - origin;
            }
            if (Double.isNaN(sum)) {
                return false;
            }
            double mean = sum / length;
            for (int i = 0; i < length; i++) {
                values[i] = (values[i] - origin - mean) * window[i];
            }
            fft.forward(values);
            // JTransforms packs the last part into the place of bin 0's imaginary part, which is always zero.
            values[length] = values[1];
            values[length + 1] = 0;
            values[1] = 0;
            return true;
        }
    }
}
