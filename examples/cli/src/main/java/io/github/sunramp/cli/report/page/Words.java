package io.github.sunramp.cli.report.page;

import io.github.sunramp.plant.CloudMotion;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;

/** Numbers, durations and times as the page writes them. */
public final class Words {
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm", Locale.ROOT);
    private static final DateTimeFormatter SECONDS = DateTimeFormatter.ofPattern(":ss", Locale.ROOT);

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

    /** A figure that is sure of no more than this many significant digits. */
    public static String about(double value, int digits) {
        return about(value, new MathContext(digits));
    }

    /** Two significant digits, or three where the first is a 1 and rounding would cost up to 5%. */
    public static String roughly(double value) {
        return about(
                value, Math.log10(Math.abs(value)) - Math.floor(Math.log10(Math.abs(value))) < Math.log10(2) ? 3 : 2);
    }

    /** A size that must suffice, so rounded up, to three significant digits. */
    public static String atLeast(double value) {
        return about(value, new MathContext(3, RoundingMode.UP));
    }

    private static String about(double value, MathContext rounding) {
        return number(
                Double.isFinite(value)
                        ? BigDecimal.valueOf(value).round(rounding).doubleValue()
                        : value);
    }

    /** A share that must be reached, so rounded down: it reads 100% only if it is. */
    public static String compliance(double share) {
        return Double.isNaN(share)
                ? "–"
                : roundedDown(share, share < 0.99 ? 1 : 2).stripTrailingZeros().toPlainString() + "%";
    }

    /** A compliance with two decimals, or as many as its target has; rounded down, so it reads as that only if it is met. */
    public static String compliance(double share, double target) {
        return Double.isNaN(share)
                ? "–"
                : roundedDown(share, Math.max(2, inPercent(target).scale())).toPlainString() + "%";
    }

    private static BigDecimal roundedDown(double share, int decimals) {
        return inPercent(share).setScale(decimals, RoundingMode.DOWN);
    }

    private static BigDecimal inPercent(double share) {
        return BigDecimal.valueOf(share).movePointRight(2).stripTrailingZeros();
    }

    /** A share that the user gave, in percent with all of its digits. */
    public static String typedPercent(double share) {
        return inPercent(share).toPlainString() + "%";
    }

    /** A figure that the user gave, or a count, with up to six decimals. */
    public static String exactly(double value) {
        return new DecimalFormat("#,##0.######", DecimalFormatSymbols.getInstance(Locale.ROOT)).format(value);
    }

    /** A share in percent, to two significant digits. */
    public static String percent(double share) {
        double percent = 100 * share;
        return (percent >= 99.5 || !Double.isFinite(percent) ? number(percent) : rounded(percent, 2)) + "%";
    }

    /** Such as "1 day" or "1,200 days". */
    public static String count(long count, String noun) {
        return format("%,d %s%s", count, noun, count == 1 ? "" : "s");
    }

    /** A span in seconds. */
    public static double seconds(Duration span) {
        return span.getSeconds() + span.getNano() / 1e9;
    }

    /** In the largest unit that it is a whole number of; a long odd span is rounded in a unit that suits it. */
    public static String duration(Duration span) {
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

    /** A date and time on a clock, with seconds if it has any. */
    public static String time(Instant time, ZoneId clock) {
        ZonedDateTime local = time.atZone(clock);
        return TIME.format(local) + (local.getSecond() == 0 ? "" : SECONDS.format(local));
    }

    /** Such as "UTC−10:00" or "Europe/Berlin". */
    public static String zone(ZoneId zone) {
        return zone.normalized() instanceof ZoneOffset offset
                ? "UTC" + offset.getId().replace("Z", "").replace('-', '−')
                : zone.getId();
    }

    /** Formats in the root locale. */
    @SuppressWarnings("AnnotateFormatMethod")
    public static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }
}
