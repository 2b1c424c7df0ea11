package io.github.sunramp.metrics;

import io.github.sunramp.Notice;
import io.github.sunramp.internal.Notices;
import io.github.sunramp.metrics.internal.quality.CommonSamples;
import io.github.sunramp.metrics.internal.quality.DaylightLoss;
import io.github.sunramp.metrics.internal.quality.InputNotices;
import io.github.sunramp.metrics.internal.ramps.Ramps;
import io.github.sunramp.metrics.internal.spectrum.WelchEstimate;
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

    private final WelchEstimate estimate;
    private final Notices notices;

    private CoherenceSpectrum(TimeSeries first, TimeSeries second, Duration segment, Execution execution) {
        this.estimate = new WelchEstimate(List.of(first, second), segment, 2, execution);
        this.notices = Notices.deferred(CoherenceSpectrum.class, () -> findNotices(first, second));
    }

    /**
     * The coherence of two series on the same grid, from segments of a multiple of the step.
     *
     * @throws IllegalArgumentException if the grids differ, the segment is under 4 steps or no multiple of the step, or
     *     fewer than two are complete
     */
    public static CoherenceSpectrum of(TimeSeries first, TimeSeries second, Duration segment) {
        return of(first, second, segment, Execution.onCallerThread());
    }

    /**
     * The coherence of two series on the same grid, with an executor or a progress listener.
     *
     * @throws IllegalArgumentException if the grids differ, the segment is under 4 steps or no multiple of the step, or
     *     fewer than two are complete
     */
    public static CoherenceSpectrum of(TimeSeries first, TimeSeries second, Duration segment, Execution execution) {
        return new CoherenceSpectrum(first, second, segment, execution);
    }

    /** A copy of the frequencies in hertz: the multiples of 1/segment from 0 to half the sampling rate. */
    public double[] frequencies() {
        return estimate.frequencies();
    }

    /**
     * A copy of the coherence at each of the {@link #frequencies()}, from 0 to 1; NaN, with a warning, where a series
     * has no power.
     */
    public double[] coherences() {
        return estimate.coherences();
    }

    /** The number of segments averaged; at least 2. */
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
        return estimate.describe("CoherenceSpectrum");
    }

    private List<Notice> findNotices(TimeSeries first, TimeSeries second) {
        List<Notice> found = new ArrayList<>(InputNotices.about("the first series", first));
        found.addAll(InputNotices.about("the second series", second));
        found.addAll(DaylightLoss.of(CommonSamples.of(first, second), estimate.needs()));
        if (segmentCount() < FEW_SEGMENTS) {
            found.add(Notice.of(
                    "few-segments",
                    "with only {count} segments even unrelated series have a coherence of about {coherence:2}",
                    "use a shorter segment",
                    segmentCount(),
                    1.0 / segmentCount()));
        }
        if (Arrays.stream(coherences()).anyMatch(Double::isNaN) || isStraight(first) || isStraight(second)) {
            found.add(Notice.of(
                    "no-power-at-frequency",
                    "a series does not fluctuate at some frequencies, so the coherence there is NaN or means nothing",
                    "check for a stuck sensor"));
        }
        return found;
    }

    private static boolean isStraight(TimeSeries series) {
        return Ramps.of(series, series.step(), RampKind.LAGGED).spread().standardDeviation() == 0;
    }
}
