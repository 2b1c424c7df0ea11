package io.github.sunramp.cli;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** How durations, zones and choices are written on the command line. */
final class Spellings {
    private static final Pattern DURATION =
            Pattern.compile("(\\d{1,9}(?:\\.\\d{1,9})?) ?(ms|s|m|min|h|d|)(?:(?<=d)ays?)?");
    private static final Map<String, Long> MILLIS =
            Map.of("ms", 1L, "s", 1000L, "", 1000L, "m", 60_000L, "min", 60_000L, "h", 3_600_000L, "d", 86_400_000L);
    private static final Map<String, Integer> FIXED_HOURS =
            Map.of("EST", -5, "CST", -6, "MST", -7, "PST", -8, "HST", -10);

    private Spellings() {}

    static Duration duration(String text) {
        try {
            Matcher match = DURATION.matcher(text.strip().toLowerCase(Locale.ROOT));
            if (!match.matches()) {
                return Duration.parse(text.strip());
            }
            BigDecimal millis = new BigDecimal(match.group(1))
                    .multiply(BigDecimal.valueOf(Objects.requireNonNull(MILLIS.get(match.group(2)))));
            return Duration.ofMillis(millis.longValue())
                    .plusNanos(
                            millis.remainder(BigDecimal.ONE).movePointRight(6).longValue());
        } catch (DateTimeException | ArithmeticException e) {
            throw new CommandLine.TypeConversionException(
                    "'" + text + "' is not a duration; write it as in 500ms, 10s, 1m, 1h or 1d");
        }
    }

    static ZoneId zone(String text) {
        Integer hours = FIXED_HOURS.get(text.toUpperCase(Locale.ROOT));
        try {
            return hours == null ? ZoneId.of(text.equalsIgnoreCase("utc") ? "UTC" : text) : ZoneOffset.ofHours(hours);
        } catch (DateTimeException e) {
            throw new CommandLine.TypeConversionException(
                    "'" + text + "' is not a zone; write it as in UTC, -07:00 or Europe/Berlin");
        }
    }

    /** A date, with or without a time of day and an offset. The zone is that of one with no offset. */
    static Instant instant(String option, String text, @Nullable ZoneId zone) {
        String iso = text.strip().replaceFirst("(?<=^.{10}) ", "T").replaceFirst("^.{10}$", "$0T00:00");
        TemporalAccessor time;
        try {
            time = DateTimeFormatter.ISO_DATE_TIME.parseBest(iso, Instant::from, LocalDateTime::from);
        } catch (DateTimeException e) {
            throw new IllegalArgumentException(
                    option + " is '" + text + "'; write it as in 2024-06-01T12:00Z or 2024-06-01T12:00-07:00", e);
        }
        if (!(time instanceof LocalDateTime local)) {
            return Instant.from(time);
        }
        if (zone == null) {
            throw new IllegalArgumentException(option + " " + text
                    + " has no time zone; give one with --zone, such as UTC, -07:00 or Europe/Berlin");
        }
        if (zone.getRules().getValidOffsets(local).size() != 1) {
            throw new IllegalArgumentException(option + " " + text + " is skipped or repeated by the clocks of " + zone
                    + "; end it with its offset");
        }
        return local.atZone(zone).toInstant();
    }

    /** The value that a word stands for, in any letter case. */
    static <T> T choice(String option, String word, Map<String, T> choices) {
        T value = choices.get(word.toLowerCase(Locale.ROOT).replace('_', '-'));
        if (value == null) {
            throw new IllegalArgumentException(
                    option + " is '" + word + "'; choose one of " + String.join(", ", new TreeSet<>(choices.keySet())));
        }
        return value;
    }
}
