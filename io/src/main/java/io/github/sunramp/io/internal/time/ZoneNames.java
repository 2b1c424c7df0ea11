package io.github.sunramp.io.internal.time;

import io.github.sunramp.io.internal.text.Numeral;
import io.github.sunramp.series.internal.LabelText;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Zones as headers and stamps write them. */
public final class ZoneNames {
    private static final Map<String, Integer> HOURS = hours(
            "Z 0 UTC 0 GMT 0 EST -5 CST -6 MST -7 PST -8 AKST -9 HST -10 EDT -4 CDT -5 MDT -6 PDT -7 AKDT -8 JST 9 AEST 10 AEDT 11 CEST 2 MESZ 2 EEST 3");

    /** In a header these often mean the local clock, summer time included; on a stamp they mean what they say. */
    private static final Map<String, Integer> HOURS_ON_STAMPS = hours("CET 1 MEZ 1 EET 2 WET 0 WEST 1");

    private static final Pattern OFFSET = Pattern.compile("(?:UTC|GMT)? ?([-+]) ?(\\d{1,2})(?::?(\\d\\d))?(?: UTC)?");
    private static final Pattern IN_TEXT = Pattern.compile(
            "(?:(?<![A-Za-z])|(?<=[a-z])(?=UTC|GMT))(?:[A-Z][A-Za-z]++(?:/[A-Z][-+\\w]++){1,2}|(?i:(?:UTC|GMT|[ECMPH]ST|AKST)(?![A-Z])(?: ?[-+] ?\\d[\\d:.,]*+)?))|(?<![\\w-])[-+]\\d\\d:\\d\\d");

    private ZoneNames() {}

    /** The offset that ends a stamp; null if the text is none. */
    public static @Nullable ZoneOffset offset(String text) {
        String name = text.toUpperCase(Locale.ROOT);
        Integer hours = HOURS.getOrDefault(name, HOURS_ON_STAMPS.get(name));
        if (hours != null) {
            return ZoneOffset.ofHours(hours);
        }
        Matcher offset = OFFSET.matcher(name);
        if (!offset.matches()) {
            return null;
        }
        int minutes = offset.group(3) == null ? 0 : Integer.parseInt(offset.group(3));
        int total = Integer.parseInt(offset.group(2)) * 60 + minutes;
        return minutes > 59 || total > 18 * 60
                ? null
                : ZoneOffset.ofTotalSeconds(total * (offset.group(1).equals("-") ? -60 : 60));
    }

    /** The zone that a text such as {@code Time (UTC-07:00)} names; null if it names none, or several. */
    public static @Nullable ZoneId inText(String text) {
        Set<ZoneId> zones = new HashSet<>();
        for (Matcher name = IN_TEXT.matcher(LabelText.shortened(text).replace('\u2212', '-')); name.find(); ) {
            String found = name.group();
            ZoneId zone = found.contains("/") && ZoneId.getAvailableZoneIds().contains(found)
                    ? ZoneId.of(found)
                    : offset(found);
            if (zone != null) {
                zones.add(zone);
            }
        }
        // A fixed offset says how the stamps are written; a region beside it only says where.
        if (zones.stream().anyMatch(zone -> zone instanceof ZoneOffset && !zone.equals(ZoneOffset.UTC))) {
            zones.removeIf(zone -> !(zone instanceof ZoneOffset));
        }
        return zones.size() == 1 && !LabelText.folded(text).matches(".*(dst|daylight|summer|[ecmp]dt|/ ?[-+]\\d).*")
                ? zones.iterator().next()
                : null;
    }

    /** The zone of a header's entry, which may also be a number of hours. */
    public static @Nullable ZoneId ofEntry(String text) {
        double hours = Numeral.decimal(text);
        if (Math.abs(hours) <= 14) {
            return hours * 4 == Math.rint(hours * 4) ? ZoneOffset.ofTotalSeconds((int) (hours * 3600)) : null;
        }
        // "(UTC+01:00) Amsterdam" is how Windows names a zone that has summer time.
        return text.matches("\\(.*\\) *\\S.*") ? null : inText(text);
    }

    private static Map<String, Integer> hours(String pairs) {
        String[] words = pairs.split(" ", -1);
        return IntStream.range(0, words.length / 2)
                .boxed()
                .collect(Collectors.toUnmodifiableMap(i -> words[2 * i], i -> Integer.valueOf(words[2 * i + 1])));
    }
}
