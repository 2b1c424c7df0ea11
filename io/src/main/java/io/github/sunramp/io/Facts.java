package io.github.sunramp.io;

import io.github.sunramp.io.internal.text.HeaderWords;
import io.github.sunramp.io.internal.text.RepairLog;
import io.github.sunramp.series.Stamp;
import io.github.sunramp.solar.Site;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What the lines above the data say about the stamps and the site. */
record Facts(
        @Nullable ZoneId zone,
        @Nullable DateOrder dateOrder,
        @Nullable Stamp stamp,
        @Nullable Site site,
        boolean yearFirst) {
    private static final Pattern DAY_FIRST = Pattern.compile(".*\\b(dd?|tt)[-/.]mm?[-/.](yy|jj|aa).*");
    private static final Pattern MONTH_FIRST = Pattern.compile(".*\\bmm?[-/.]dd?[-/.]yy.*");
    private static final Pattern YEAR_FIRST = Pattern.compile(".*\\byy[-/.]mm?[-/.]dd?\\b.*");
    private static final Pattern END =
            Pattern.compile("(period|interval|time|timestamp)end(ing)?(time|utc)?|end(time|ofinterval)|hourending");
    private static final Pattern START = Pattern.compile(
            "(period|interval|time|timestamp)(start|beginning)(time|utc)?|start(time|ofinterval)|hourbeginning");

    /** The facts in the header's cells above the time columns, and in its entries. */
    static Facts of(
            List<String> timeLabels, boolean ranges, Entries entries, @Nullable ZoneId callers, RepairLog repairs) {
        List<ZoneId> zones = timeLabels.stream()
                .map(ZoneNames::inText)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        // "Time (local)" overrules an entry that may be about something else.
        boolean local =
                timeLabels.stream().anyMatch(label -> HeaderWords.folded(label).contains("local"));
        ZoneId entry = ZoneNames.ofEntry(entries.get("timezone|tz|utcoffset|zeitzone"));
        entry = entry == null && !local ? entries.zoneOfTimes() : entry;
        ZoneId zone = zones.size() == 1 ? zones.get(0) : local && ZoneOffset.UTC.equals(entry) ? null : entry;
        // CST is also China's.
        if (callers != null
                && zones.equals(List.of(ZoneOffset.ofHours(-6)))
                && callers.getRules().getStandardOffset(Instant.EPOCH).equals(ZoneOffset.ofHours(8))
                && timeLabels.stream().anyMatch(label -> label.contains("CST"))) {
            zone = null;
        }
        List<String> folded = timeLabels.stream().map(HeaderWords::folded).toList();
        List<String> keys = timeLabels.stream().map(HeaderWords::key).toList();
        return new Facts(
                zone,
                any(folded, DAY_FIRST) ? DateOrder.DAY_FIRST : any(folded, MONTH_FIRST) ? DateOrder.MONTH_FIRST : null,
                ranges
                        ? Stamp.INTERVAL_START
                        : any(keys, END) ? Stamp.INTERVAL_END : any(keys, START) ? Stamp.INTERVAL_START : null,
                site(entries, repairs),
                any(folded, YEAR_FIRST));
    }

    /** Null, with a note, if the numbers are no place on Earth. */
    static @Nullable Site site(double latitude, double longitude, double altitude, RepairLog repairs) {
        try {
            return Site.of(latitude, longitude, altitude);
        } catch (IllegalArgumentException e) {
            repairs.note("ignored the site in the header: " + e.getMessage());
            return null;
        }
    }

    private static @Nullable Site site(Entries entries, RepairLog repairs) {
        double latitude = entries.degrees("(site|station)?(lat|latitude)", 'n', 's');
        double longitude = entries.degrees("(site|station)?(lon|long|lng|longitude)", 'e', 'w');
        double altitude = entries.meters("(site|station)?(elevation|elev|altitude|alt)");
        return Double.isNaN(latitude) || Double.isNaN(longitude)
                ? null
                : site(latitude, longitude, Double.isNaN(altitude) ? 0 : altitude, repairs);
    }

    private static boolean any(List<String> texts, Pattern pattern) {
        return texts.stream().anyMatch(text -> pattern.matcher(text).matches());
    }
}
