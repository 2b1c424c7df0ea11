package io.github.sunramp.solar;

import io.github.sunramp.Notice;
import io.github.sunramp.series.TimeSeries;

/** A record after one step of {@link QualityControl}, and what that step changed. Immutable. */
public final class Correction {
    private final TimeSeries series;
    private final int changedCount;
    private final Notice note;

    Correction(TimeSeries series, int changedCount, Notice note) {
        this.series = series;
        this.changedCount = changedCount;
        this.note = note;
    }

    /** The corrected record, with the original's grid, name and unit. */
    public TimeSeries series() {
        return series;
    }

    /** The number of samples that were replaced or made missing. */
    public int changedCount() {
        return changedCount;
    }

    /** What was changed, as data: {@code low-sun-masked} or {@code short-dips-replaced}. */
    public Notice note() {
        return note;
    }

    /** What was changed, in a sentence. */
    @Override
    public String toString() {
        return note.message();
    }
}
