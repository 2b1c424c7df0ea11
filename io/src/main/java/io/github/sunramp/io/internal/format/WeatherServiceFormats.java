package io.github.sunramp.io.internal.format;

import io.github.sunramp.io.internal.text.Numeral;
import io.github.sunramp.io.internal.time.ParsedStamp;
import io.github.sunramp.io.internal.time.TimeColumns;
import io.github.sunramp.io.internal.time.TimeParts;
import io.github.sunramp.series.Stamp;
import io.github.sunramp.series.internal.LabelText;
import java.time.ZoneOffset;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The station files of national weather services. */
final class WeatherServiceFormats {

    private static final long DWD_UTC_SINCE = ParsedStamp.day(2000, 1, 1);
    private static final String DEGREES = "(-?\\d+\\.\\d+)";
    private static final Pattern KNMI_STATION =
            Pattern.compile("#? *\\d{3}:? +" + DEGREES + " +" + DEGREES + " +" + DEGREES + " .*");

    private WeatherServiceFormats() {}

    /** The one-minute solar files of Australia's Bureau of Meteorology, whose rows start with "sl". */
    static @Nullable FormatFacts bom(FileStart start) {
        if (start.indexOf(
                        FileStart.TOP,
                        row -> row.cell(0).equalsIgnoreCase("sl")
                                && LabelText.key(row.cell(2)).startsWith("yearmonthday"))
                < 0) {
            return null;
        }
        return new FormatFacts("BOM")
                .standardTime()
                .stamp(Stamp.INTERVAL_END)
                .time(TimeParts.listed(List.of(2, 3, 4, 5, 6)))
                .columns(field -> field.index() == 0 ? null : field)
                .unit(".* in W/sq m", "W/m^2")
                .global("Mean global irradiance.*");
    }

    /** The ten-minute solar files of the Deutscher Wetterdienst, which state neither zone nor unit. */
    static @Nullable FormatFacts dwd(FileStart start) {
        int names = start.indexOf(FileStart.TOP, row -> row.hasAll("STATIONS_ID", "MESS_DATUM", "GS_10"));
        if (names < 0) {
            return null;
        }
        TimeColumns written = TimeColumns.ofText(List.of(start.row(names).indexOf("MESS_DATUM")));
        // The file of the year 2000 may open with the last hour of 1999, in UTC.
        boolean early = start.rows().stream()
                .map(written::parse)
                .anyMatch(stamp -> stamp != null && stamp.either() < DWD_UTC_SINCE - ParsedStamp.HOUR);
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
        return stamp == null || stamp.either() < DWD_UTC_SINCE
                ? stamp
                : ParsedStamp.of(stamp.either() + ParsedStamp.HOUR, stamp.offset());
    }

    /** The KNMI's hourly and daily station files: a legend, names in a comment, and hours from 1 to 24 in UTC. */
    static @Nullable FormatFacts knmi(FileStart start) {
        int names = start.indexOf(FileStart.HEAD, row -> row.hasAll("STN", "YYYYMMDD"));
        if (names < 0) {
            return null;
        }
        int date = start.row(names).indexOf("YYYYMMDD");
        int hour = Math.max(start.row(names).indexOf("HH"), start.row(names).indexOf("H"));
        boolean hourly = hour >= 0;
        FormatFacts facts = new FormatFacts("KNMI")
                .zone(ZoneOffset.UTC)
                .stamp(hourly ? Stamp.INTERVAL_END : Stamp.INTERVAL_START)
                .time(new TimeColumns(
                        hourly ? List.of(date, hour) : List.of(date),
                        row -> NumericDates.at(NumericDates.of(row.cell(date)), hourly ? 60 * row.decimal(hour) : 0)))
                .unit("Q", "J/cm2")
                .global("Q");
        List<Matcher> stations = start.rows().subList(0, names).stream()
                .map(row -> KNMI_STATION.matcher(row.line().text()))
                .filter(Matcher::matches)
                .toList();
        if (stations.size() != 1) {
            return facts;
        }
        Matcher station = stations.get(0);
        return facts.site(
                Numeral.decimal(station.group(2)),
                Numeral.decimal(station.group(1)),
                Numeral.decimal(station.group(3)));
    }
}
