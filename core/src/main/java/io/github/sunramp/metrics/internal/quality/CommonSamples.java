package io.github.sunramp.metrics.internal.quality;

import io.github.sunramp.series.TimeSeries;

/** Puts two series that are compared on the same footing. */
public final class CommonSamples {
    private CommonSamples() {}

    /** The series, missing also where another on its grid is. */
    public static TimeSeries of(TimeSeries series, TimeSeries other) {
        return other.missingCount() == 0 ? series : series.combine(other, (value, unused) -> value);
    }
}
