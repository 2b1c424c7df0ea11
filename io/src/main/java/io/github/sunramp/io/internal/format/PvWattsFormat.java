package io.github.sunramp.io.internal.format;

import io.github.sunramp.series.Stamp;
import org.jspecify.annotations.Nullable;

/** The hourly results of PVWatts, for a typical year that has no number. */
final class PvWattsFormat implements NamedFormat {
    @Override
    public @Nullable FormatFacts recognise(FileStart start) {
        return !start.says("PVWatts") || !start.says("Hourly PV Performance Data")
                ? null
                : new FormatFacts("PVWatts").standardTime().stamp(Stamp.INTERVAL_START);
    }
}
