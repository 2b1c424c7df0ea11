package io.github.sunramp.spark;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.ChronoField;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a time or a value as {@code TimeSeriesReader} does, where one cell alone tells how, and refuses the rest. */
final class Cells {
    private static final Pattern STAMP = Pattern.compile("(\\d{4})[-/](\\d\\d?)[-/](\\d\\d?)"
            + "(?:[T ](\\d\\d?):(\\d\\d)(?::(\\d\\d)(?:[.,](\\d{1,9}))?)? ?([^\\[]*)(?:\\[[^]]+])?)?");
    private static final Pattern OFFSET = Pattern.compile("(?:UTC|GMT)?([-+][\\d:]+)(?: UTC)?");
    private static final Pattern UNIX = Pattern.compile("\\d{1,19}(\\.\\d{1,18})?([eE]\\+?\\d\\d?)?");
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d{1,4})?");
    private static final Set<String> MISSING = Set.of("", "nan", "na", "n/a", "#n/a", "null", "-");

    /** Each is a fixed offset, in summer too. */
    private static final Map<String, Integer> HOURS = Map.ofEntries(
            Map.entry("Z", 0),
            Map.entry("UTC", 0),
            Map.entry("GMT", 0),
            Map.entry("EST", -5),
            Map.entry("EDT", -4),
            Map.entry("CST", -6),
            Map.entry("CDT", -5),
            Map.entry("MST", -7),
            Map.entry("MDT", -6),
            Map.entry("PST", -8),
            Map.entry("PDT", -7),
            Map.entry("HST", -10),
            Map.entry("CET", 1),
            Map.entry("CEST", 2),
            Map.entry("JST", 9));

    private Cells() {}

    /** The microseconds since 1970. A stamp without a zone is taken as UTC, and the last argument is run. */
    static long micros(String cell, Runnable withoutZone) {
        String text = cell.strip();
        Matcher parts = STAMP.matcher(text);
        if (!parts.matches()) {
            return unixMicros(text);
        }
        try {
            LocalDateTime clock = clock(parts);
            String zone = Objects.toString(parts.group(8), "");
            if (zone.isEmpty()) {
                withoutZone.run();
            }
            return clock.toEpochSecond(offset(zone, clock)) * 1_000_000
                    + (clock.get(ChronoField.NANO_OF_SECOND) + 500) / 1000;
        } catch (DateTimeException e) {
            throw unreadable(text);
        }
    }

    /** The number; NaN for a word that marks a missing one. */
    static double value(String cell) {
        String text = cell.strip();
        if (NUMBER.matcher(text).matches()) {
            return Double.parseDouble(text);
        }
        if (MISSING.contains(text.toLowerCase(Locale.ROOT))) {
            return Double.NaN;
        }
        throw Tables.refusal(
                "value-unreadable",
                "the value '{found}' is no plain number",
                "write it with a decimal point and no unit, or leave the cell empty",
                text);
    }

    private static LocalDateTime clock(Matcher parts) {
        LocalDate date = LocalDate.of(number(parts, 1), number(parts, 2), number(parts, 3));
        int nanos = parts.group(7) == null ? 0 : Integer.parseInt((parts.group(7) + "00000000").substring(0, 9));
        boolean endOfDay = number(parts, 4) == 24 && number(parts, 5) + number(parts, 6) + nanos == 0;
        return endOfDay
                ? date.plusDays(1).atStartOfDay()
                : date.atTime(number(parts, 4), number(parts, 5), number(parts, 6), nanos);
    }

    private static int number(Matcher parts, int group) {
        return parts.group(group) == null ? 0 : Integer.parseInt(parts.group(group));
    }

    private static ZoneOffset offset(String zone, LocalDateTime clock) {
        Integer hours = HOURS.get(zone.isEmpty() ? "Z" : zone.toUpperCase(Locale.ROOT));
        if (hours != null) {
            return ZoneOffset.ofHours(hours);
        }
        Matcher written = OFFSET.matcher(zone);
        if (written.matches()) {
            return ZoneOffset.of(written.group(1).replaceFirst("(?<=[-+])(?=\\d:)", "0"));
        }
        // Rows come in no order, so nothing tells the two autumn hours of a region apart.
        List<ZoneOffset> offsets =
                zone.contains("/") ? ZoneId.of(zone).getRules().getValidOffsets(clock) : List.of();
        if (offsets.size() != 1) {
            throw new DateTimeException(zone);
        }
        return offsets.get(0);
    }

    /** Its size tells seconds from milliseconds, microseconds and nanoseconds, between 1980 and 2064. */
    private static long unixMicros(String text) {
        if (UNIX.matcher(text).matches()) {
            for (int shift = 6; shift >= -3; shift -= 3) {
                BigDecimal micros = new BigDecimal(text).scaleByPowerOfTen(shift);
                // The ticks of .NET would be nanoseconds of 1990.
                if (micros.doubleValue() >= (shift < 0 ? 7e14 : 3e14) && micros.doubleValue() < 3e15) {
                    return micros.setScale(0, RoundingMode.HALF_EVEN).longValue();
                }
            }
        }
        throw unreadable(text);
    }

    private static IllegalArgumentException unreadable(String text) {
        return Tables.refusal(
                "time-unreadable",
                "the time '{found}' does not name one instant",
                "write it like 2024-06-13T12:00:00-07:00, or as a Unix time",
                text);
    }
}
