package io.github.sunramp.metrics;

import io.github.sunramp.internal.Checks;
import io.github.sunramp.internal.Warnings;
import io.github.sunramp.series.Execution;
import io.github.sunramp.series.TimeSeries;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * How closely two series move together at each frequency: the magnitude-squared coherence |Pxy|²/(Pxx·Pyy), from 0 to
 * 1 (Lave, Kleissl and Arias-Castro, §3.2.1). Immutable and thread-safe.
 *
 * <p>The segments are those of {@link PowerSpectrum}; one is left out if either series has a gap in it. Unrelated
 * series give about 1/n from n segments, not 0. So a single segment is refused, and fewer than 10 bring a warning.
 */
public final class CoherenceSpectrum {
    private static final int FEW_SEGMENTS = 10;

    private final double[] frequencies;
    private final double[] coherences;
    private final int segmentCount;
    private final List<String> warnings;

    private CoherenceSpectrum(Segments segments) {
        this.frequencies = segments.frequencies();
        this.coherences = segments.coherences();
        this.segmentCount = segments.count();
        List<String> found = new ArrayList<>(segments.gapWarnings());
        if (segmentCount < FEW_SEGMENTS) {
            found.add(Checks.text(
                    "with only %d segments even unrelated series have a coherence of about %.2f; use a shorter segment",
                    segmentCount, 1.0 / segmentCount));
        }
        if (Arrays.stream(coherences).anyMatch(Double::isNaN)) {
            found.add("a series does not fluctuate at some frequencies, so the coherence there is NaN; check for a"
                    + " stuck sensor");
        }
        this.warnings = Warnings.logged(CoherenceSpectrum.class, found);
    }

    /** The coherence of two series on the same grid, from segments of a multiple of the step. */
    public static CoherenceSpectrum of(TimeSeries first, TimeSeries second, Duration segment) {
        return of(first, second, segment, Execution.onCallerThread());
    }

    /** The same, with an executor or a progress listener. */
    public static CoherenceSpectrum of(TimeSeries first, TimeSeries second, Duration segment, Execution execution) {
        return new CoherenceSpectrum(new Segments(List.of(first, second), segment, 2, execution));
    }

    /** A copy of the frequencies in hertz: the multiples of 1/segment from 0 to half the sampling rate. */
    public double[] frequencies() {
        return frequencies.clone();
    }

    /** A copy of the coherence at each frequency; NaN, with a warning, where a series has no power. */
    public double[] coherences() {
        return coherences.clone();
    }

    /** The number of segments averaged; at least 2. */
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
                "CoherenceSpectrum[%d frequencies every %.6g Hz, from %d segments]",
                frequencies.length, frequencies[1], segmentCount);
    }
}
