package io.github.sunramp.smoothing.internal.causal;

import io.github.sunramp.internal.fourier.RealFft;
import java.util.Arrays;

/** Of all the filters with a given gain that read no later sample, the one that lags least. */
final class MinimumPhase {
    /** The cepstrum is endless and wraps around a transform, so that is several times longer than the filter. */
    private static final int PADDING = 8;

    private static final int LEAST_SIZE = 1 << 12;
    private static final int MOST_SIZE = 1 << 22;

    /** Keeps the logarithm finite where the gain is 0. */
    private static final double LEAST_GAIN = 1e-6;

    private static final double ROUNDING = 1e-9;

    private MinimumPhase() {}

    /** The taps, from lag 0 on, of the minimum-phase filter with the gain of these taps. It has no more than they. */
    static double[] of(double[] taps) {
        // A plain mean is its own twin, and its gain's zeros would blur the cepstrum.
        if (Arrays.stream(taps).allMatch(tap -> Math.abs(tap - taps[0]) < ROUNDING)) {
            return taps;
        }
        long wanted =
                Math.max(LEAST_SIZE, Math.max(2L * taps.length, Math.min(MOST_SIZE, (long) PADDING * taps.length)));
        int size = Integer.highestOneBit((int) (2 * wanted - 1));
        RealFft fft = new RealFft(size);
        double[] values = Arrays.copyOf(taps, size);
        fft.forward(values);
        toLogGain(values);
        fft.inverse(values);
        // Folding the cepstrum onto positive times keeps the gain, and gives the least phase.
        for (int i = 1; i < size / 2; i++) {
            values[i] *= 2;
            values[size - i] = 0;
        }
        fft.forward(values);
        toExponential(values);
        fft.inverse(values);
        return Arrays.copyOf(values, taps.length);
    }

    /** A packed spectrum has its two real ends in the first two places, then real and imaginary parts in turn. */
    private static void toLogGain(double[] spectrum) {
        spectrum[0] = Math.log(Math.max(LEAST_GAIN, Math.abs(spectrum[0])));
        spectrum[1] = Math.log(Math.max(LEAST_GAIN, Math.abs(spectrum[1])));
        for (int k = 2; k < spectrum.length; k += 2) {
            spectrum[k] = Math.log(Math.max(LEAST_GAIN, Math.hypot(spectrum[k], spectrum[k + 1])));
            spectrum[k + 1] = 0;
        }
    }

    private static void toExponential(double[] spectrum) {
        spectrum[0] = Math.exp(spectrum[0]);
        spectrum[1] = Math.exp(spectrum[1]);
        for (int k = 2; k < spectrum.length; k += 2) {
            double gain = Math.exp(spectrum[k]);
            spectrum[k] = gain * Math.cos(spectrum[k + 1]);
            spectrum[k + 1] = gain * Math.sin(spectrum[k + 1]);
        }
    }
}
