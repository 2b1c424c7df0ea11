package io.github.sunramp.io.internal.format;

import io.github.sunramp.io.internal.text.Row;
import io.github.sunramp.series.Stamp;
import org.jspecify.annotations.Nullable;

/** The NSRDB's files and other weather files for SAM: a row of keys over one of values, which give the zone and the site. */
final class NsrdbFormat implements NamedFormat {
    @Override
    public @Nullable FormatFacts recognise(FileStart start) {
        int keys = start.indexOf(FileStart.TOP, row -> row.hasAll("Source", "Location ID", "Time Zone"));
        Row names = start.row(
                keys < 0 ? -1 : start.indexOf(2 * FileStart.TOP, row -> row.hasAll("Year", "Month", "Day", "Hour")));
        if (names.width() == 0) {
            return null;
        }
        return new FormatFacts(start.row(keys + 1).cell(0).contains("NSRDB") ? "NSRDB" : "SAM weather")
                .stamp(names.hasAll("Minute") ? Stamp.INSTANT : Stamp.INTERVAL_START)
                .unit("(Clearsky )?(GHI|DNI|DHI)", "W/m^2")
                .global("GHI");
    }
}
