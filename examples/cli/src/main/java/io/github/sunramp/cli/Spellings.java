package io.github.sunramp.cli;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine;

/** How durations, zones and choices are written on the command line. */
final class Spellings {
    private static final Pattern DURATION = Pattern.compile("(\\d{1,9}(?:\\.\\d{1,3})?) ?(ms|s|m|min|h|d|)");
    private static final Map<String, Long> MICROS = Map.of(
            "ms",
            1000L,
            "s",
            1_000_000L,
            "",
            1_000_000L,
            "m",
            60_000_000L,
            "min",
            60_000_000L,
            "h",
            3_600_000_000L,
            "d",
            86_400_000_000L);
    private static final Map<String, Integer> FIXED_HOURS =
            Map.of("EST", -5, "CST", -6, "MST", -7, "PST", -8, "HST", -10);

    private Spellings() {}

    static Duration duration(String text) {
        try {
            Matcher match = DURATION.matcher(text.strip().toLowerCase(Locale.ROOT));
            if (!match.matches()) {
                return Duration.parse(text.strip());
            }
            long micros = new BigDecimal(match.group(1))
                    .multiply(BigDecimal.valueOf(Objects.requireNonNull(MICROS.get(match.group(2)))))
                    .longValueExact();
            return Duration.of(micros, ChronoUnit.MICROS);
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
