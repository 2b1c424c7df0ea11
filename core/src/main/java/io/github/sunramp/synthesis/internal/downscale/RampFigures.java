package io.github.sunramp.synthesis.internal.downscale;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What a fit matches, all as logarithms: the root mean square and the 99th and 99.9th percentiles of lagged ramps in
 * daylight, and the median root mean square in the bright intervals that were measured calmest.
 */
final class RampFigures {
    /** The least mean, in W/m², of an interval that counts. */
    static final double DAYLIGHT = 20;

    private static final double BRIGHT = 200;
    private static final int[] LAGS = {1, 2, 5, 10, 30};

    /** A float's bits but these are its bin: 32 in an octave. */
    private static final int FINE_BITS = 18;

    /** Ramps under this, in W/m², are a logger's rounding. */
    private static final double ROUNDING = 0.1;

    private final int width;
    private final int[] lags;
    private final int[][] bins;
    private final double[] squares;
    private final DoubleStream.Builder brightSizes = DoubleStream.builder();
    private double @Nullable [] sizes;

    /** Figures for intervals of {@code width} values. */
    RampFigures(int width) {
        this.width = width;
        this.lags = Arrays.stream(LAGS).filter(lag -> lag < width).toArray();
        this.bins = new int[lags.length][1 << (31 - FINE_BITS)];
        this.squares = new double[lags.length];
    }

    /** Adds the ramps of fine values, which have the given means. */
    void add(double[] values, Intervals intervals) {
        for (int i = 0; i < intervals.size(); i++) {
            if (intervals.mean(i) >= DAYLIGHT) {
                boolean joined = i > 0 && intervals.mean(i - 1) >= DAYLIGHT;
                for (int k = 0; k < lags.length; k++) {
                    double sum = tally(values, i * width + (joined ? 0 : lags[k]), (i + 1) * width, lags[k], bins[k]);
                    squares[k] += sum;
                    if (k == 0 && intervals.mean(i) >= BRIGHT) {
                        brightSizes.add(Math.log(ROUNDING + Math.sqrt(sum / width)));
                    }
                }
            }
        }
    }

    private static double tally(double[] values, int from, int to, int lag, int[] bins) {
        double sum = 0;
        for (int s = from; s < to; s++) {
            double ramp = Math.abs(values[s] - values[s - lag]);
            sum += ramp * ramp;
            bins[Float.floatToRawIntBits((float) ramp) >>> FINE_BITS]++;
        }
        return sum;
    }

    /** The figures, where these intervals are the measured ones once or several times over. At least one is in daylight. */
    double[] logarithms(RampFigures measured) {
        DoubleStream.Builder figures = DoubleStream.builder();
        for (int k = 0; k < lags.length; k++) {
            long count = Arrays.stream(bins[k]).asLongStream().sum();
            figures.add(Math.log(ROUNDING + Math.sqrt(squares[k] / count)));
            figures.add(Math.log(ROUNDING + exceededBy(bins[k], 0.01 * count)));
            figures.add(Math.log(ROUNDING + exceededBy(bins[k], 0.001 * count)));
        }
        figures.add(calm(measured.sizes()));
        return figures.build().toArray();
    }

    private double[] sizes() {
        if (sizes == null) {
            sizes = brightSizes.build().toArray();
        }
        return sizes;
    }

    private double calm(double[] measured) {
        if (measured.length == 0) {
            return 0;
        }
        double quartile = Arrays.stream(measured).sorted().toArray()[measured.length / 4];
        double[] own = sizes();
        double[] calm = IntStream.range(0, own.length)
                .filter(i -> measured[i % measured.length] <= quartile)
                .mapToDouble(i -> own[i])
                .sorted()
                .toArray();
        return calm[calm.length / 2];
    }

    private static double exceededBy(int[] bins, double count) {
        int bin = bins.length - 1;
        double left = count;
        while (left > bins[bin]) {
            left -= bins[bin--];
        }
        double top = Float.intBitsToFloat((bin + 1) << FINE_BITS);
        return top - left / bins[bin] * (top - Float.intBitsToFloat(bin << FINE_BITS));
    }
}
