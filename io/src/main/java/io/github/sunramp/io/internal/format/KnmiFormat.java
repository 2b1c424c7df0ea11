package io.github.sunramp.io.internal.format;

import io.github.sunramp.io.internal.text.Numeral;
import io.github.sunramp.io.internal.time.TimeColumns;
import io.github.sunramp.series.Stamp;
import java.time.ZoneOffset;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The KNMI's hourly and daily station files: a legend, names in a comment, and hours from 1 to 24 in UTC. */
final class KnmiFormat implements NamedFormat {
    private static final String DEGREES = "(-?\\d+\\.\\d+)";
    private static final Pattern STATION =
            Pattern.compile("#? *\\d{3}:? +" + DEGREES + " +" + DEGREES + " +" + DEGREES + " .*");

    @Override
    public @Nullable FormatFacts recognise(FileStart start) {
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
                        row -> Days.at(Days.of(row.cell(date)), hourly ? 60 * row.decimal(hour) : 0)))
                .unit("Q", "J/cm2")
                .global("Q");
        List<Matcher> stations = start.rows().subList(0, names).stream()
                .map(row -> STATION.matcher(row.line().text()))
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
