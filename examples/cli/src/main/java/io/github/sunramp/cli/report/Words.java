package io.github.sunramp.cli.report;

import io.github.sunramp.plant.CloudMotion;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.regex.Pattern;

/** Numbers, durations and times as the page writes them. */
public final class Words {
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm", Locale.ROOT);
    private static final DateTimeFormatter SECONDS = DateTimeFormatter.ofPattern(":ss", Locale.ROOT);
    private static final Pattern ISO_DURATION =
            Pattern.compile("\\bPT(?=\\d)(\\d{1,9}H)?(\\d\\d?M)?(\\d\\d?(\\.\\d{1,9})?S)?\\b");

    private Words() {}

    /** Three significant digits, or all of them before the point. */
    public static String number(double value) {
        double size = Math.abs(value);
        if (!Double.isFinite(value)) {
            return "–";
        } else if (size >= 1e12 || (size > 0 && size < 1e-6)) {
            return format("%.2e", value);
        }
        return size >= 100 ? format("%,.0f", value) : rounded(value, 3);
    }

    private static String rounded(double value, int digits) {
        return new BigDecimal(value)
                .round(new MathContext(digits))
                .stripTrailingZeros()
                .toPlainString();
    }

    /** Such as "10 m/s toward 240°". */
    public static String motion(CloudMotion clouds) {
        return number(clouds.speed()) + " m/s"
                + (clouds.toward().isPresent()
                        ? format(" toward %.0f°", clouds.toward().getAsDouble())
                        : "");
    }

    static String percent(double share) {
        double percent = 100 * share;
        return (percent >= 99.5 || !Double.isFinite(percent) ? number(percent) : rounded(percent, 2)) + "%";
    }

    static String count(long count, String noun) {
        return format("%,d %s%s", count, noun, count == 1 ? "" : "s");
    }

    static double seconds(Duration span) {
        return span.getSeconds() + span.getNano() / 1e9;
    }

    /** In the largest unit that it is a whole number of; a long odd span is rounded in a unit that suits it. */
    static String duration(Duration span) {
        double seconds = seconds(span);
        if (seconds >= 2 * 86_400) {
            return number(seconds / 86_400) + " days";
        } else if (seconds > 2 * 3600 || seconds == 3600 || seconds == 2 * 3600) {
            return number(seconds / 3600) + " h";
        }
        return seconds >= 7200 || (seconds > 0 && seconds % 60 == 0)
                ? number(seconds / 60) + " min"
                : number(seconds) + " s";
    }

    static String time(Instant time, ZoneId clock) {
        ZonedDateTime local = time.atZone(clock);
        return TIME.format(local) + (local.getSecond() == 0 ? "" : SECONDS.format(local));
    }

    static String zone(ZoneId zone) {
        return zone.normalized() instanceof ZoneOffset offset
                ? "UTC" + offset.getId().replace("Z", "").replace('-', '−')
                : zone.getId();
    }

    /** A message of the library for a reader of the page, who has options and not calls. */
    static String plain(String message) {
        return Remedies.asOptions(
                ISO_DURATION.matcher(message).replaceAll(match -> duration(Duration.parse(match.group()))));
    }

    @SuppressWarnings("AnnotateFormatMethod")
    static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }
}
