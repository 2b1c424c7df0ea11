package io.github.sunramp.metrics;

import io.github.sunramp.internal.Checks;
import io.github.sunramp.internal.Warnings;
import io.github.sunramp.series.Execution;
import io.github.sunramp.series.TimeSeries;
import java.time.Duration;
import java.util.List;

/**
 * The one-sided power spectral density of a series by Welch's method, in the square of its unit per hertz. Immutable
 * and thread-safe.
 *
 * <p>Segments are counted from the first sample and overlap by half. Each loses its mean and is weighted by a periodic
 * Hann window, as in SciPy's {@code welch}. Those that hold a gap are left out. A segment may have any length from 4
 * steps, though one with a large prime factor is slower.
 */
public final class PowerSpectrum {
    private final double[] frequencies;
    private final double[] densities;
    private final int segmentCount;
    private final List<String> warnings;

    private PowerSpectrum(Segments segments) {
        this.frequencies = segments.frequencies();
        this.densities = segments.densities();
        this.segmentCount = segments.count();
        this.warnings = Warnings.logged(PowerSpectrum.class, segments.gapWarnings());
    }

    /** The spectrum from segments of a multiple of the step. Longer ones resolve more frequencies, with more noise. */
    public static PowerSpectrum of(TimeSeries series, Duration segment) {
        return of(series, segment, Execution.onCallerThread());
    }

    /** The same, with an executor or a progress listener. */
    public static PowerSpectrum of(TimeSeries series, Duration segment, Execution execution) {
        return new PowerSpectrum(new Segments(List.of(series), segment, 1, execution));
    }

    /** A copy of the frequencies in hertz: the multiples of 1/segment from 0 to half the sampling rate. */
    public double[] frequencies() {
        return frequencies.clone();
    }

    /** A copy of the density at each frequency. */
    public double[] densities() {
        return densities.clone();
    }

    /** The number of segments averaged; at least 1. */
    public int segmentCount() {
        return segmentCount;
    }

    /** Reasons to doubt the results; usually none. */
    public List<String> warnings() {
        return warnings;
    }

    @Override
    public String toString() {
        return Checks.text(
                "PowerSpectrum[%d frequencies every %.6g Hz, from %d segments]",
                frequencies.length, frequencies[1], segmentCount);
    }
}
