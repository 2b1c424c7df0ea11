package io.github.sunramp.internal;

import java.util.Arrays;
import org.jtransforms.fft.DoubleFFT_1D;

/** A zero-phase filter of given gains, applied by FFT in overlapping blocks so that cost and memory grow linearly. */
public final class FftFilter implements Filter {
    /** Up to this period of the mirrored input, a direct sum is cheaper than a transform. */
    private static final int DIRECT_PERIOD = 512;

    private final int reach;
    private final double[] taps;
    private final int size;
    private final DoubleFFT_1D fft;
    private final double[] spectrum;

    /** {@code gains[k]} is the gain at k/(2n) cycles a sample, for k from 0 to n, a power of two. */
    public FftFilter(double[] gains) {
        this.reach = gains.length - 1;
        this.taps = tapsOf(gains);
        this.size = 8 * reach;
        this.fft = new DoubleFFT_1D(size);
        this.spectrum = new double[size];
        for (int lag = -reach; lag <= reach; lag++) {
            spectrum[Math.floorMod(lag, size)] = taps[Math.abs(lag)] / (size / 2.0);
        }
        fft.realForward(spectrum);
        // The spectrum is real; each value then scales both parts of its frequency. Slot 1 holds the highest one.
        for (int k = 2; k < size; k += 2) {
            spectrum[k + 1] = spectrum[k];
        }
    }

    /** The taps at lags 0 to n; the last is halved because it stands on both sides. */
    private static double[] tapsOf(double[] gains) {
        int n = gains.length - 1;
        double[] packed = new double[2 * n];
        for (int k = 0; k < n; k++) {
            packed[2 * k] = gains[k];
        }
        packed[1] = gains[n];
        new DoubleFFT_1D(2L * n).realInverse(packed, true);
        packed[n] /= 2;
        return Arrays.copyOf(packed, n + 1);
    }

    @Override
    public int reach() {
        return reach;
    }

    @Override
    public void apply(Mirror source, int from, int to, Sink sink) {
        if (source.period() <= DIRECT_PERIOD) {
            applyDirectly(source, from, to, sink);
            return;
        }
        double[] block = new double[size];
        int fresh = size - 2 * reach;
        for (int start = from; start < to; start += fresh) {
            int length = Math.min(fresh, to - start);
            source.copyTo(start - reach, block, 0, length + 2 * reach);
            Arrays.fill(block, length + 2 * reach, size, 0);
            fft.realForward(block);
            multiply(block, spectrum);
            fft.realInverse(block, false);
            sink.add(block, reach, length);
        }
    }

    private static void multiply(double[] values, double[] factors) {
        for (int i = 0; i < values.length; i++) {
            values[i] *= factors[i];
        }
    }

    private void applyDirectly(Mirror source, int from, int to, Sink sink) {
        int period = source.period();
        double[] folded = new double[period];
        for (int lag = -reach, slot = Math.floorMod(-reach, period); lag <= reach; lag++) {
            folded[slot] += taps[Math.abs(lag)];
            slot = slot + 1 == period ? 0 : slot + 1;
        }
        double[] values = new double[to - from + period];
        source.copyTo(from, values, 0, values.length);
        for (int i = 0; i < to - from; i++) {
            double sum = 0;
            for (int lag = 0; lag < period; lag++) {
                sum += folded[lag] * values[i + lag];
            }
            values[i] = sum;
        }
        sink.add(values, 0, to - from);
    }
}
