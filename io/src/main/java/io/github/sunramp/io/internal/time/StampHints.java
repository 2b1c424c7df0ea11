package io.github.sunramp.io.internal.time;

import io.github.sunramp.io.DateOrder;
import io.github.sunramp.io.internal.table.HeaderEntries;
import io.github.sunramp.io.internal.text.HeaderWords;
import io.github.sunramp.io.internal.text.Numeral;
import io.github.sunramp.series.Stamp;
import io.github.sunramp.series.internal.LabelText;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What the lines above the data say about the stamps. */
public record StampHints(
        @Nullable ZoneId zone,
        @Nullable DateOrder dateOrder,
        @Nullable Stamp stamp,

        boolean yearFirst) {
    private static final Pattern DAY_FIRST = Pattern.compile(".*\\b(dd?|tt)[-/.]mm?[-/.](yy|jj|aa).*");
    private static final Pattern MONTH_FIRST = Pattern.compile(".*\\bmm?[-/.]dd?[-/.]yy.*");
    private static final Pattern YEAR_FIRST = Pattern.compile(".*\\byy[-/.]mm?[-/.]dd?\\b.*");
    private static final Pattern END = Pattern.compile(
            "(period|interval|time|timestamp)end(ing)?(time|utc)?|end(date|time|datetime|ofinterval)?(utc)?|hourending"
                    + "|.+endtime|endts|ende|endzeit|(datum|zeit|uhrzeit)?bis|tot|(date|time|valid)?to");
    private static final Pattern START = Pattern.compile(
            "(period|interval|time|timestamp)(start|beginning)(time|utc)?|start(date|time|datetime|ofinterval)?(utc)?|hourbeginning"
                    + "|.+starttime|startts|beginn?|startzeit|(datum|zeit|uhrzeit)?von|van|(date|time|valid)?from");

    /** The facts in the header's cells above the time columns, and in its entries. */
    public static StampHints of(
            List<String> timeLabels, boolean ranges, HeaderEntries entries, @Nullable ZoneId callers) {
        List<ZoneId> zones = timeLabels.stream()
                .map(ZoneNames::inText)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        // "Time (local)" overrules an entry that may be about something else.
        boolean local =
                timeLabels.stream().anyMatch(label -> LabelText.folded(label).contains("local"));
        ZoneId entry = fixedOffset(entries);
        entry = entry == null ? ZoneNames.ofEntry(entries.get(HeaderWords.ZONE_LABEL)) : entry;
        entry = entry == null && !local ? ZoneNames.inText(entries.zoneOfTimes()) : entry;
        ZoneId zone = zones.size() == 1 ? zones.get(0) : local && ZoneOffset.UTC.equals(entry) ? null : entry;
        // CST is also China's.
        if (callers != null
                && zones.equals(List.of(ZoneOffset.ofHours(-6)))
                && callers.getRules().getStandardOffset(Instant.EPOCH).equals(ZoneOffset.ofHours(8))
                && timeLabels.stream().anyMatch(label -> label.contains("CST"))) {
            zone = null;
        }
        List<String> folded = timeLabels.stream().map(LabelText::folded).toList();
        List<String> keys = timeLabels.stream().map(LabelText::key).toList();
        return new StampHints(
                zone,
                any(folded, DAY_FIRST) ? DateOrder.DAY_FIRST : any(folded, MONTH_FIRST) ? DateOrder.MONTH_FIRST : null,
                ranges
                        ? Stamp.INTERVAL_START
                        : any(keys, END) ? Stamp.INTERVAL_END : any(keys, START) ? Stamp.INTERVAL_START : null,
                any(folded, YEAR_FIRST));
    }

    /** An offset comes before a region's name, since a service that gives both writes all its stamps at that offset. */
    private static @Nullable ZoneId fixedOffset(HeaderEntries entries) {
        double seconds = Numeral.decimal(entries.get("utcoffset(seconds|sec|s)").replaceFirst("[,.](?=\\d00$)", ""));
        return Math.abs(seconds) <= 18 * 3600 && seconds % 60 == 0
                ? ZoneOffset.ofTotalSeconds((int) seconds)
                : ZoneNames.ofEntry(entries.get("(utc|gmt|timezone|tz)offset(hours)?"));
    }

    private static boolean any(List<String> texts, Pattern pattern) {
        return texts.stream().anyMatch(text -> pattern.matcher(text).matches());
    }
}
