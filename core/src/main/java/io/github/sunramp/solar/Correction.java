package io.github.sunramp.solar;

import io.github.sunramp.series.TimeSeries;

/** A record after one step of {@link QualityControl}, and what that step changed. Immutable. */
public final class Correction {
    private final TimeSeries series;
    private final int changedCount;
    private final String description;

    Correction(TimeSeries series, int changedCount, String description) {
        this.series = series;
        this.changedCount = changedCount;
        this.description = description;
    }

    /** The corrected record, on the original's grid. */
    public TimeSeries series() {
        return series;
    }

    /** The number of samples that were replaced or made missing. */
    public int changedCount() {
        return changedCount;
    }

    /** What was changed, in a sentence. */
    @Override
    public String toString() {
        return description;
    }
}
