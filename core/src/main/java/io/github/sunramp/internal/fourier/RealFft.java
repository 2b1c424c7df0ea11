package io.github.sunramp.internal.fourier;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.jtransforms.fft.DoubleFFT_1D;
import org.jtransforms.utils.CommonUtils;

/**
 * The discrete Fourier transform of real values, X[k] = Σ x[j]·exp(−2πi·jk/n), packed as JTransforms packs it.
 * Thread-safe.
 *
 * <p>JTransforms spreads a long transform over threads of its own. If the caller is interrupted while it waits for
 * them, it swallows the interrupt and returns a half-finished result. So a long power of two is put together here from
 * short transforms, and a long length with a large prime factor goes through one. All work stays on the caller's thread.
 */
public final class RealFft {
    /** The longest power of two that JTransforms keeps on the caller's thread. */
    private static final int LEAF = 4096;

    /** From this product of its other factors, JTransforms takes a length through a much longer transform. */
    private static final int LARGE_FACTOR = 211;

    private final int size;
    private final int parts;
    private final DoubleFFT_1D leaf;
    private final @Nullable ChirpTransform chirp;
    /** For each joining pass, the cosine and sine of each angle. */
    private final double[][] twiddles;

    /** The transform of this many values. */
    public RealFft(int size) {
        this.size = size;
        this.parts = Integer.bitCount(size) == 1 ? Math.max(1, size / LEAF) : 1;
        boolean awkward = size > LEAF / 4 && CommonUtils.getReminder(size, new int[] {2, 3, 5}) >= LARGE_FACTOR;
        this.chirp = awkward ? new ChirpTransform(size) : null;
        this.leaf = new DoubleFFT_1D(awkward ? 1 : size / parts);
        this.twiddles = new double[Integer.numberOfTrailingZeros(parts)][];
        Arrays.setAll(twiddles, pass -> twiddles(LEAF << pass));
    }

    /** Replaces the values by their spectrum. */
    public void forward(double[] values) {
        forward(values, scratch());
    }

    /** Room to work in, for a caller that transforms often. */
    double[] scratch() {
        return new double[parts == 1 ? 0 : size];
    }

    void forward(double[] values, double[] scratch) {
        if (chirp != null) {
            chirp.forward(values);
            return;
        }
        if (parts == 1) {
            leaf.realForward(values);
            return;
        }
        double[] from = scratch;
        double[] to = values;
        for (int part = 0; part < parts; part++) {
            for (int i = part * LEAF, j = firstOf(part); j < size; i++, j += parts) {
                from[i] = values[j];
            }
            leaf.realForward(from, part * LEAF);
        }
        for (double[] angles : twiddles) {
            for (int at = 0; at < size; at += 2 * angles.length) {
                join(from, to, at, angles);
            }
            double[] done = to;
            to = from;
            from = done;
        }
        System.arraycopy(from, 0, values, 0, twiddles.length % 2 == 0 ? size : 0);
    }

    /** Replaces a spectrum by the values that have it. The size must be a power of two. */
    public void inverse(double[] spectrum) {
        inverse(spectrum, scratch());
    }

    void inverse(double[] spectrum, double[] scratch) {
        if (parts == 1) {
            leaf.realInverse(spectrum, true);
            return;
        }
        // The last pass must not end in the caller's array, which the values are then dealt into.
        boolean evenPasses = twiddles.length % 2 == 0;
        System.arraycopy(spectrum, 0, scratch, 0, evenPasses ? size : 0);
        double[] from = evenPasses ? scratch : spectrum;
        double[] to = evenPasses ? spectrum : scratch;
        for (int pass = twiddles.length - 1; pass >= 0; pass--) {
            for (int at = 0; at < size; at += 2 * twiddles[pass].length) {
                split(from, to, at, twiddles[pass]);
            }
            double[] done = to;
            to = from;
            from = done;
        }
        double scale = 2.0 / size;
        for (int part = 0; part < parts; part++) {
            leaf.realInverse(from, part * LEAF, false);
            for (int i = part * LEAF, j = firstOf(part); j < size; i++, j += parts) {
                spectrum[j] = scale * from[i];
            }
        }
    }

    private int firstOf(int part) {
        return Integer.reverse(part) >>> (Integer.SIZE - twiddles.length);
    }

    private static double[] twiddles(int half) {
        double[] angles = new double[half];
        for (int k = 0; k < half; k += 2) {
            angles[k] = Math.cos(Math.PI * k / (2.0 * half));
            angles[k + 1] = -Math.sin(Math.PI * k / (2.0 * half));
        }
        return angles;
    }

    /** From the spectra of the even and the odd values, side by side, to the spectrum of all. */
    private static void join(double[] from, double[] to, int at, double[] angles) {
        int half = angles.length;
        int odd = at + half;
        int end = odd + half;
        to[at] = from[at] + from[odd];
        to[at + 1] = from[at] - from[odd];
        to[odd] = from[at + 1];
        to[odd + 1] = -from[odd + 1];
        for (int k = 2; k < half; k += 2) {
            double real = angles[k] * from[odd + k] - angles[k + 1] * from[odd + k + 1];
            double imaginary = angles[k] * from[odd + k + 1] + angles[k + 1] * from[odd + k];
            double evenReal = from[at + k];
            double evenImaginary = from[at + k + 1];
            to[at + k] = evenReal + real;
            to[at + k + 1] = evenImaginary + imaginary;
            to[end - k] = evenReal - real;
            to[end - k + 1] = imaginary - evenImaginary;
        }
    }

    /** The reverse of {@link #join}, times two. */
    private static void split(double[] from, double[] to, int at, double[] angles) {
        int half = angles.length;
        int odd = at + half;
        int end = odd + half;
        to[at] = from[at] + from[at + 1];
        to[odd] = from[at] - from[at + 1];
        to[at + 1] = 2 * from[odd];
        to[odd + 1] = -2 * from[odd + 1];
        for (int k = 2; k < half; k += 2) {
            double lowReal = from[at + k];
            double lowImaginary = from[at + k + 1];
            double highReal = from[end - k];
            double highImaginary = from[end - k + 1];
            double real = lowReal - highReal;
            double imaginary = lowImaginary + highImaginary;
            to[at + k] = lowReal + highReal;
            to[at + k + 1] = lowImaginary - highImaginary;
            to[odd + k] = angles[k] * real + angles[k + 1] * imaginary;
            to[odd + k + 1] = angles[k] * imaginary - angles[k + 1] * real;
        }
    }
}
