package io.github.sunramp.metrics;

import io.github.sunramp.series.TimeSeries;

/** Puts two series that are compared on the same footing. */
final class CommonSamples {
    private CommonSamples() {}

    /** The series, missing also where another on its grid is. */
    static TimeSeries of(TimeSeries series, TimeSeries other) {
        return other.missingCount() == 0 ? series : series.combine(other, (value, unused) -> value);
    }
}
