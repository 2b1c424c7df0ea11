package io.github.sunramp.internal.fourier;

import io.github.sunramp.internal.Interrupts;
import java.util.Arrays;

/**
 * Lagged products Σ x[t]·y[t + lag] for many pairs of signals. Cross-spectra are summed over short blocks, so the cost
 * is linear in the length and each pair needs one inverse FFT.
 */
public final class CrossCorrelations {
    private CrossCorrelations() {}

    /**
     * For each pair {x, y} of indices into the signals, the sums for lags from −maxLag to maxLag. Signals have one length
     * and no NaN, and count as 0 outside it.
     */
    public static double[][] of(double[][] signals, int[][] pairs, int maxLag) {
        int length = signals[0].length;
        int size = Integer.highestOneBit(Math.max(32, 2 * maxLag + Math.min(length, 2 * maxLag)) - 1) << 1;
        int block = size - 2 * maxLag;
        RealFft fft = new RealFft(size);
        double[][] inner = new double[signals.length][size];
        double[][] outer = new double[signals.length][size];
        double[][] sums = new double[pairs.length][size];
        for (int from = 0; from < length; from += block) {
            Interrupts.check();
            for (int s = 0; s < signals.length; s++) {
                fft.forward(cut(signals[s], from, block, inner[s]));
                fft.forward(cut(signals[s], from - maxLag, size, outer[s]));
            }
            for (int p = 0; p < pairs.length; p++) {
                addCrossSpectrum(inner[pairs[p][0]], outer[pairs[p][1]], sums[p]);
            }
        }
        for (int p = 0; p < pairs.length; p++) {
            fft.inverse(sums[p]);
            sums[p] = Arrays.copyOf(sums[p], 2 * maxLag + 1);
        }
        return sums;
    }

    private static double[] cut(double[] signal, int from, int length, double[] target) {
        int start = Math.max(0, from);
        Arrays.fill(target, 0);
        System.arraycopy(signal, start, target, start - from, Math.min(signal.length, from + length) - start);
        return target;
    }

    /** Adds conj(x)·y in JTransforms' packing, whose first two cells are the real ends of the spectrum. */
    private static void addCrossSpectrum(double[] x, double[] y, double[] sum) {
        sum[0] += x[0] * y[0];
        sum[1] += x[1] * y[1];
        for (int k = 2; k < sum.length; k += 2) {
            sum[k] += x[k] * y[k] + x[k + 1] * y[k + 1];
            sum[k + 1] += x[k] * y[k + 1] - x[k + 1] * y[k];
        }
    }
}
