package io.github.sunramp.internal.statistics;

import java.util.stream.IntStream;

/** A signal's changes over one timescale, softly capped, scaled to mean 0 and variance 1, and 0 where they are missing. */
public final class Changes {
    /** Changes are softly capped at this many standard deviations: one sharp edge would match any other. */
    private static final double LARGEST = 2;

    private final double[] values;
    private final double[] energyBefore;

    /** The start and the end of each stretch without gaps. */
    private final int[] runs;

    private Changes(double[] raw) {
        standardise(raw);
        for (int i = 0; i < raw.length; i++) {
            raw[i] /= Math.sqrt(1 + raw[i] * raw[i] / (LARGEST * LARGEST));
        }
        standardise(raw);
        IntStream.Builder bounds = IntStream.builder();
        energyBefore = new double[raw.length + 1];
        boolean inRun = false;
        for (int i = 0; i < raw.length; i++) {
            if (Double.isNaN(raw[i]) == inRun) {
                bounds.add(i);
                inRun = !inRun;
            }
            raw[i] = inRun ? raw[i] : 0;
            energyBefore[i + 1] = energyBefore[i] + raw[i] * raw[i];
        }
        values = raw;
        runs = (inRun ? bounds.add(raw.length) : bounds).build().toArray();
    }

    /**
     * Halves the sampling rate so many times, then takes differences {@code lag} samples apart. Smoothing before each
     * of these keeps correlation peaks wide enough to interpolate.
     */
    public static Changes of(double[] signal, int halvings, int lag) {
        double[] level = signal;
        for (int i = 0; i < halvings; i++) {
            level = smooth(smooth(level, 1), 2);
        }
        level = smooth(level, 1);
        double[] raw = new double[level.length - lag];
        for (int i = 0; i < raw.length; i++) {
            raw[i] = level[i + lag] - level[i];
        }
        return new Changes(raw);
    }

    /** The values themselves, not a copy. */
    public double[] values() {
        return values;
    }

    /** The sum of squares: the number of present values, or 0 if they are all alike. */
    public double energy() {
        return energyBefore[values.length];
    }

    /** The sum of this[t]² over the t at which other[t + lag] is present. */
    public double energyShared(Changes other, int lag) {
        double energy = 0;
        for (int r = 0; r < other.runs.length; r += 2) {
            energy += energyBefore[clamp(other.runs[r + 1] - lag)] - energyBefore[clamp(other.runs[r] - lag)];
        }
        return energy;
    }

    private int clamp(int index) {
        return Math.max(0, Math.min(values.length, index));
    }

    private static void standardise(double[] values) {
        double sum = 0;
        double squares = 0;
        int present = 0;
        for (double value : values) {
            if (!Double.isNaN(value)) {
                sum += value;
                squares += value * value;
                present++;
            }
        }
        double mean = sum / present;
        double variance = squares / present - mean * mean;
        double scale = variance > 0 ? 1 / Math.sqrt(variance) : 0;
        for (int i = 0; i < values.length; i++) {
            values[i] = (values[i] - mean) * scale;
        }
    }

    private static double[] smooth(double[] signal, int stride) {
        double[] smoothed = new double[(signal.length - 3) / stride + 1];
        for (int i = 0; i < smoothed.length; i++) {
            int at = i * stride;
            smoothed[i] = 0.25 * (signal[at] + signal[at + 2]) + 0.5 * signal[at + 1];
        }
        return smoothed;
    }
}
