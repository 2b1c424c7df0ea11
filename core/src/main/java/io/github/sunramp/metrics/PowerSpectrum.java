package io.github.sunramp.metrics;

import io.github.sunramp.Notice;
import io.github.sunramp.internal.Notices;
import io.github.sunramp.metrics.internal.quality.InputNotices;
import io.github.sunramp.metrics.internal.spectrum.WelchEstimate;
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
    private final WelchEstimate estimate;
    private final Notices notices;

    private PowerSpectrum(TimeSeries series, Duration segment, Execution execution) {
        this.estimate = new WelchEstimate(List.of(series), segment, 1, execution);
        this.notices = Notices.deferred(PowerSpectrum.class, () -> InputNotices.of(series, estimate.needs()));
    }

    /**
     * The spectrum from segments of a multiple of the step. Longer ones resolve more frequencies, with more noise.
     *
     * @throws IllegalArgumentException if the segment is under 4 steps or no multiple of the step, or the series has no
     *     complete one
     */
    public static PowerSpectrum of(TimeSeries series, Duration segment) {
        return of(series, segment, Execution.onCallerThread());
    }

    /**
     * The spectrum from segments of a multiple of the step, with an executor or a progress listener.
     *
     * @throws IllegalArgumentException if the segment is under 4 steps or no multiple of the step, or the series has no
     *     complete one
     */
    public static PowerSpectrum of(TimeSeries series, Duration segment, Execution execution) {
        return new PowerSpectrum(series, segment, execution);
    }

    /** A copy of the frequencies in hertz: the multiples of 1/segment from 0 to half the sampling rate. */
    public double[] frequencies() {
        return estimate.frequencies();
    }

    /** A copy of the density at each of the {@link #frequencies()}, in the square of the series' unit per hertz. */
    public double[] densities() {
        return estimate.densities();
    }

    /** The number of segments averaged; at least 1. */
    public int segmentCount() {
        return estimate.count();
    }

    /** Reasons to doubt the results; usually none. The first call checks the series. */
    public List<Notice> notices() {
        return notices.list();
    }

    /** The sentences of the {@link #notices()}. */
    public List<String> warnings() {
        return Notices.sentences(notices());
    }

    @Override
    public String toString() {
        return estimate.describe("PowerSpectrum");
    }
}
