package io.github.sunramp.io.internal.format;

import io.github.sunramp.io.internal.time.ParsedStamp;
import io.github.sunramp.io.internal.time.TimeColumns;
import io.github.sunramp.series.Stamp;
import java.time.ZoneOffset;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The ten-minute solar files of the Deutscher Wetterdienst, which state neither zone nor unit. */
final class DwdFormat implements NamedFormat {
    private static final long UTC_SINCE = ParsedStamp.day(2000, 1, 1);

    @Override
    public @Nullable FormatFacts recognise(FileStart start) {
        int names = start.indexOf(FileStart.TOP, row -> row.hasAll("STATIONS_ID", "MESS_DATUM", "GS_10"));
        if (names < 0) {
            return null;
        }
        TimeColumns written = TimeColumns.ofText(List.of(start.row(names).indexOf("MESS_DATUM")));
        // The file of the year 2000 may open with the last hour of 1999, in UTC.
        boolean early = start.rows().stream()
                .map(written::parse)
                .anyMatch(stamp -> stamp != null && stamp.either() < UTC_SINCE - ParsedStamp.HOUR);
        return new FormatFacts("DWD")
                .zone(early ? ZoneOffset.ofHours(1) : ZoneOffset.UTC)
                .stamp(Stamp.INTERVAL_END)
                .time(early ? new TimeColumns(written.indices(), row -> inCet(written.parse(row))) : null)
                .columns(field -> field.name().equalsIgnoreCase("eor") ? null : field)
                .unit("[GDL]S[_ ]10", "J/cm2")
                .global("GS_10")
                .assume(
                        "format-facts-assumed",
                        "took GS_10, DS_10 and LS_10 for J/cm2, and the stamps for {zone}, as the DWD documents them",
                        "`withStampZone` names another zone",
                        early ? "UTC+1 before 2000 and UTC since" : "UTC");
    }

    private static @Nullable ParsedStamp inCet(@Nullable ParsedStamp stamp) {
        return stamp == null || stamp.either() < UTC_SINCE
                ? stamp
                : ParsedStamp.of(stamp.either() + ParsedStamp.HOUR, stamp.offset());
    }
}
