package io.github.sunramp.series.internal;

import io.github.sunramp.series.TimeSeries;
import java.time.Duration;

/** Work whose result at a sample depends only on the record near that sample. Thread-safe. */
public interface LocalWork<T> {
    /** How many samples on either side of a result it may read. */
    long margin(Duration step);

    /**
     * The result for samples {@code from} (included) to {@code to} (excluded) of a window. The window reaches a margin
     * beyond them on each side, or to the record's end.
     */
    T over(TimeSeries window, int from, int to);
}
