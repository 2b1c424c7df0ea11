package io.github.sunramp.internal.fourier;

/** The spectrum of any number of real values, as a convolution with a chirp (Bluestein 1970). Thread-safe. */
final class ChirpTransform {
    private final double[] cos;
    private final double[] sin;
    private final RealFft fft;
    private final double[] cosSpectrum;
    private final double[] sinSpectrum;

    ChirpTransform(int size) {
        int padded = Integer.highestOneBit(3 * size);
        this.cos = new double[size];
        this.sin = new double[size];
        this.fft = new RealFft(padded);
        this.cosSpectrum = new double[padded];
        this.sinSpectrum = new double[padded];
        for (int lag = 1 - size; lag <= size / 2; lag++) {
            double angle = Math.PI * (double) ((long) lag * lag % (2L * size)) / size;
            int j = Math.abs(lag);
            cos[j] = Math.cos(angle);
            sin[j] = Math.sin(angle);
            cosSpectrum[lag & (padded - 1)] = cos[j];
            sinSpectrum[lag & (padded - 1)] = sin[j];
        }
        fft.forward(cosSpectrum);
        fft.forward(sinSpectrum);
    }

    /** Replaces the values by their spectrum, packed as {@link RealFft} packs it. */
    void forward(double[] values) {
        int size = cos.length;
        double[] real = new double[cosSpectrum.length];
        double[] imaginary = new double[real.length];
        for (int j = 0; j < size; j++) {
            real[j] = values[j] * cos[j];
            imaginary[j] = -values[j] * sin[j];
        }
        fft.forward(real);
        fft.forward(imaginary);
        double[] convolvedReal = productSum(real, cosSpectrum, -1, imaginary, sinSpectrum);
        double[] convolvedImaginary = productSum(real, sinSpectrum, 1, imaginary, cosSpectrum);
        for (int k = 0; k <= size / 2; k++) {
            // The one part that has no room at the end goes to slot 1.
            values[2 * k < size ? 2 * k : 1] = convolvedReal[k] * cos[k] + convolvedImaginary[k] * sin[k];
            if (k > 0 && 2 * k < size) {
                values[2 * k + 1 < size ? 2 * k + 1 : 1] = convolvedImaginary[k] * cos[k] - convolvedReal[k] * sin[k];
            }
        }
    }

    /** The values whose spectrum is a·b + sign·c·d. */
    private double[] productSum(double[] a, double[] b, int sign, double[] c, double[] d) {
        double[] sum = new double[a.length];
        sum[0] = a[0] * b[0] + sign * c[0] * d[0];
        sum[1] = a[1] * b[1] + sign * c[1] * d[1];
        for (int k = 2; k < sum.length; k += 2) {
            sum[k] = a[k] * b[k] - a[k + 1] * b[k + 1] + sign * (c[k] * d[k] - c[k + 1] * d[k + 1]);
            sum[k + 1] = a[k] * b[k + 1] + a[k + 1] * b[k] + sign * (c[k] * d[k + 1] + c[k + 1] * d[k]);
        }
        fft.inverse(sum);
        return sum;
    }
}
