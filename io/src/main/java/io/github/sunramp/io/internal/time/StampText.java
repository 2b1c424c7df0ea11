package io.github.sunramp.io.internal.time;

import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads a date, with or without a time of day and a zone, in the usual spellings. */
public final class StampText {
    private static final Pattern WEEKDAY = Pattern.compile(
            "(?:(?:mon|tue|wed|thu|fri|sat|sun|dienstag|mittwoch|donnerstag|freitag|samstag|sonntag)[a-z]*+|mo|di|mi|do|fr|sa|so)[.,]{0,2} ++");
    private static final Pattern YEAR_FIRST = Pattern.compile(
            "(\\d{4})(?:\\. |[-/. \u5e74])(\\d\\d?|\\p{L}{3,9})(?:\\. |[-/. \u6708])(\\d\\d?)(?!\\d)\u65e5?");
    private static final Pattern COMPACT = Pattern.compile("(19[89]\\d|20\\d\\d)(\\d\\d)(\\d\\d)");
    private static final Pattern YEAR_LAST = Pattern.compile("(\\d\\d?)[-/.] ?(\\d\\d?)[-/.] ?(\\d{4}|\\d\\d)(?!\\d)");
    private static final Pattern DAY_NAME =
            Pattern.compile("(\\d\\d?)(?:st|nd|rd|th)?[-/. ]{0,2}(\\p{L}{3,9})[-/., ]{0,3}(\\d{4}|\\d\\d)(?!\\d)");
    private static final Pattern NAME_DAY =
            Pattern.compile("(\\p{L}{3,9})[-/. ]{1,2}(\\d\\d?)(?:st|nd|rd|th)?[-/, ]{1,2}(\\d{4})(?!\\d)");
    private static final Pattern CLOCK = Pattern.compile(
            "(?:[t_ ,:]{1,3}|-| - | at | @ |\\. )(\\d\\d?)(?:(?<=2)[ab](?=:))?(?:[:.h-](\\d\\d?)(?:(?::|(?<=\\.\\d\\d)\\.|(?<=-\\d\\d)-)(\\d\\d?)(?:(?:[.,]|:(?=\\d{3}(?!\\d)))(\\d++))?)?|(?= ?[ap]\\.? ?m))(?: ?([ap])\\.? ?m\\.?)?(?!\\d)");
    private static final Pattern COMPACT_CLOCK =
            Pattern.compile("[t_ :]?(\\d\\d)(?:(\\d\\d)(?:(\\d\\d)(?:\\.(\\d++))?)?)?()(?!\\d)");
    private static final Pattern CLOCK_BEFORE_YEAR =
            Pattern.compile("([a-z]{3} [a-z]{3} ++\\d\\d? )?(\\d\\d?:[\\d:]++(?: [ap]m)?),? (\\d[-/.\\d]++)");
    private static final Pattern ZONE_BEFORE_YEAR =
            Pattern.compile("([a-z]{3} [a-z]{3}) ++(\\d\\d?) (\\d\\d:[\\d:]++ [a-z]{3,4}) (\\d{4})");
    private static final Pattern HALF_BEFORE_CLOCK = Pattern.compile(
            "(.*) (?:(\uc624\uc804|\u4e0a\u5348|\u5348\u524d)|\uc624\ud6c4|\u4e0b\u5348|\u5348\u5f8c) ?(\\d[\\d:]++)");
    /** Words that only say that the clock is the local one, and the names that JavaScript and Go put after an offset. */
    private static final Pattern AFTERWORD = Pattern.compile(
            "^(?:uhr|dst|\\([cew]es?t(?:/[cew]est)?\\))$|(?<=\\d{4}) (?:\\([\\p{L} ]++\\)|[a-z]{3,5})$");

    private static final Pattern REGION = Pattern.compile("(?<=[\\dz])\\[[-+\\w/]++]$");
    private static final List<String> MONTHS = List.of(
            "january januar janvier enero januari gennaio janeiro",
            "february februar f\u00e9vrier febrero februari febbraio fevereiro",
            "march m\u00e4rz mrz mars marzo maart mrt mar\u00e7o",
            "april avril abril aprile",
            "may mai mayo mei maggio maio",
            "june juni juin junio giugno junho",
            "july juli juillet julio luglio julho",
            "august ao\u00fbt agosto augustus",
            "september septembre septiembre settembre setembro",
            "october oktober octobre octubre ottobre outubro",
            "november novembre noviembre novembro",
            "december dezember d\u00e9cembre diciembre dicembre dezembro");

    private StampText() {}

    /** Null if the text is no stamp. A date alone stands for its midnight. */
    public static @Nullable ParsedStamp parse(String cell) {
        if (cell.length() < 6 || cell.length() > 80) {
            return null;
        }
        String text = dateFirst(cell.toLowerCase(Locale.ROOT));
        Matcher date = WEEKDAY.matcher(text);
        if (date.lookingAt()) {
            date.region(date.end(), text.length());
        }
        long dayFirst;
        long monthFirst;
        if (date.usePattern(YEAR_FIRST).lookingAt() || date.usePattern(COMPACT).lookingAt()) {
            dayFirst = monthFirst = day(date, 1, 2, 3);
        } else if (date.usePattern(YEAR_LAST).lookingAt()) {
            dayFirst = day(date, 3, 2, 1);
            monthFirst = day(date, 3, 1, 2);
        } else if (date.usePattern(DAY_NAME).lookingAt()) {
            dayFirst = monthFirst = day(date, 3, 2, 1);
        } else if (date.usePattern(NAME_DAY).lookingAt()) {
            dayFirst = monthFirst = day(date, 3, 1, 2);
        } else {
            return null;
        }
        return dayFirst == ParsedStamp.INVALID && monthFirst == ParsedStamp.INVALID
                ? null
                : withClock(dayFirst, monthFirst, text.substring(date.end()));
    }

    /** Whether the text is a stamp that has a time of day. */
    public static boolean hasClock(String cell) {
        return parse(cell) != null && parse(cell + " 00:00") == null;
    }

    /** Whether the text is a time of day alone. */
    public static boolean isClock(String cell) {
        return cell.indexOf(':') > 0 && parse("2000-01-01 " + cell) != null;
    }

    /** The nanoseconds since midnight of a time of day that has no zone; negative for any other text. */
    static long timeOfDay(String cell) {
        ParsedStamp time = parse("1970-01-01 " + cell);
        return time == null || time.offset() != ParsedStamp.LOCAL ? -1 : time.dayFirst();
    }

    /** Whether the stamp starts with a date whose last part, taken for the year, has two digits. */
    public static boolean hasShortYear(String cell) {
        Matcher date = YEAR_LAST.matcher(cell);
        return (date.lookingAt() || date.usePattern(DAY_NAME).lookingAt())
                && date.group(3).length() == 2;
    }

    /** Whether a stamp whose year has two digits is also a date with the year first, as 24/06/13 is. */
    public static boolean mayStartWithYear(String cell) {
        return cell.matches("\\d\\d[-/]\\d\\d[-/]\\d\\d(?!\\d).*") && parse("20" + cell) != null;
    }

    /** Puts the time of day last in "12:00 13/06/2024" and in C's "thu jun 13 12:00:00 2024", and AM or PM after it. */
    private static String dateFirst(String text) {
        Matcher parts = ZONE_BEFORE_YEAR.matcher(text);
        if (parts.matches()) {
            return parts.replaceFirst("$1 $2 $4 $3");
        }
        if (parts.usePattern(HALF_BEFORE_CLOCK).matches()) {
            return parts.group(1) + " " + parts.group(3) + (parts.group(2) == null ? " pm" : " am");
        }
        parts.usePattern(CLOCK_BEFORE_YEAR);
        return parts.matches()
                ? Objects.requireNonNullElse(parts.group(1), "").replace("  ", " ") + parts.group(3) + " "
                        + parts.group(2)
                : text;
    }

    private static @Nullable ParsedStamp withClock(long dayFirst, long monthFirst, String text) {
        Matcher clock = CLOCK.matcher(text);
        boolean found = clock.lookingAt() || clock.usePattern(COMPACT_CLOCK).lookingAt();
        long nanos = found ? nanosOfDay(clock) : text.isEmpty() ? 0 : -1;
        if (nanos < 0) {
            return null;
        }
        String zone =
                found ? AFTERWORD.matcher(text.substring(clock.end()).strip()).replaceFirst("") : "";
        int offset = ParsedStamp.LOCAL;
        if (!zone.isEmpty()) {
            ZoneOffset named = zone.equals("z") || zone.equals("(utc)")
                    ? ZoneOffset.UTC
                    : ZoneNames.offset(REGION.matcher(zone).replaceFirst(""));
            if (named == null) {
                return null;
            }
            offset = named.getTotalSeconds();
        }
        return ParsedStamp.at(dayFirst, monthFirst, nanos, offset);
    }

    /** Negative if there is no such time. */
    private static long nanosOfDay(Matcher clock) {
        int hour = number(clock.group(1));
        int minute = number(clock.group(2));
        int second = number(clock.group(3));
        String half = Objects.requireNonNullElse(clock.group(5), "");
        if (minute > 59 || second > 60 || (!half.isEmpty() && hour > 12)) {
            return -1;
        }
        hour = half.isEmpty() ? hour : hour % 12 + (half.equals("p") ? 12 : 0);
        long fraction = clock.group(4) == null ? 0 : number((clock.group(4) + "00000000").substring(0, 9));
        long nanos = hour * ParsedStamp.HOUR + minute * ParsedStamp.MINUTE + second * ParsedStamp.SECOND + fraction;
        return nanos > ParsedStamp.DAY ? -1 : nanos;
    }

    private static long day(Matcher date, int yearGroup, int monthGroup, int dayGroup) {
        int year = number(date.group(yearGroup));
        if (date.group(yearGroup).length() == 2) {
            year += year < 70 ? 2000 : 1900;
        }
        return ParsedStamp.day(year, month(date.group(monthGroup)), number(date.group(dayGroup)));
    }

    private static int month(String text) {
        if (Character.isDigit(text.charAt(0))) {
            return number(text);
        }
        int[] fitting = IntStream.range(0, 12)
                .filter(i -> (" " + MONTHS.get(i)).contains(" " + text))
                .toArray();
        return fitting.length == 1 ? fitting[0] + 1 : 0;
    }

    private static int number(@Nullable String digits) {
        return digits == null ? 0 : Integer.parseInt(digits);
    }
}
