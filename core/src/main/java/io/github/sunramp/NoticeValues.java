package io.github.sunramp;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.time.ZoneId;
import java.time.temporal.TemporalAccessor;
import java.util.Collection;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** How a notice keeps its values, and shows them to a person. */
final class NoticeValues {
    private static final int DIGITS = 6;
    private static final int LISTED = 30;
    private static final Pattern SAFE_IN_A_SHELL = Pattern.compile("[\\w@%+:./-][\\w@%+=:./-]*");

    private NoticeValues() {}

    /** A value that cannot change afterwards. */
    static Object frozen(Object value) {
        if (value instanceof Collection<?> items) {
            return items.stream().map(NoticeValues::frozen).toList();
        }
        boolean immutable = value instanceof Double
                || value instanceof Long
                || value instanceof Integer
                || value instanceof BigDecimal
                || value instanceof Enum<?>
                || value instanceof Duration
                || value instanceof TemporalAccessor
                || value instanceof ZoneId
                || value instanceof Notice;
        return immutable ? value : value.toString();
    }

    /** A value in a template. The option is the spelling of the call before it: empty if there is none, and null if it is Java. */
    static String inSlot(
            Object value, @Nullable String style, @Nullable String option, UnaryOperator<String> spelling) {
        if (!"q".equals(style) && !"args".equals(style)) {
            return show(value, style, spelling);
        }
        String quoting = option == null ? null : "q";
        if ("args".equals(style) && value instanceof List<?> items) {
            return items.stream()
                    .map(item -> show(item, quoting, spelling))
                    .collect(Collectors.joining(option == null ? " and " : " " + option + " "));
        }
        return show(value, quoting, spelling);
    }

    private static String show(Object value, @Nullable String style, UnaryOperator<String> spelling) {
        if (value instanceof List<?> items) {
            String shown = items.stream()
                    .limit(LISTED)
                    .map(item -> show(item, style, spelling))
                    .collect(Collectors.joining(", "));
            return items.size() > LISTED ? shown + " and " + (items.size() - LISTED) + " more" : shown;
        }
        if (value instanceof Double number) {
            return "%".equals(style)
                    ? percent(number)
                    : number(
                            number,
                            style == null || !Character.isDigit(style.charAt(0)) ? DIGITS : Integer.parseInt(style));
        }
        if (value instanceof String text
                && "q".equals(style)
                && !SAFE_IN_A_SHELL.matcher(text).matches()) {
            return "'" + text.replace("'", "'\\''") + "'";
        }
        if (value instanceof Duration duration) {
            return duration(duration);
        }
        return value instanceof Notice notice ? notice.message(spelling) : value.toString();
    }

    /** A share that someone may have typed, such as a target of 0.985, keeps its digits. */
    private static String percent(double share) {
        boolean typed = Double.isFinite(share) && BigDecimal.valueOf(share).precision() <= DIGITS;
        return number(100 * share, typed ? DIGITS : Math.abs(share - 1) < 0.01 ? 4 : 2) + "%";
    }

    /** Rounds to significant digits, but never within the whole part of a number that is written out. */
    private static String number(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        double size = Math.abs(value);
        boolean writtenOut = size < 1e15 && (size >= 1e-6 || size == 0);
        int whole = writtenOut && size >= 1 ? (int) Math.log10(size) + 1 : 0;
        BigDecimal rounded = BigDecimal.valueOf(value)
                .round(new MathContext(Math.max(digits, whole)))
                .stripTrailingZeros();
        return writtenOut
                ? rounded.toPlainString()
                : rounded.toString().replace("E+", "e").replace('E', 'e');
    }

    /** Uses the largest unit that divides the duration. */
    private static String duration(Duration duration) {
        long seconds = duration.toSeconds();
        if (duration.toNanosPart() != 0 || seconds % 60 != 0 || seconds == 0) {
            double exact = seconds + duration.toNanosPart() / 1e9;
            return Math.abs(exact) < 1 && exact != 0 ? number(1000 * exact, 9) + " ms" : number(exact, 9) + " s";
        }
        if (seconds % 86_400 == 0) {
            return seconds / 86_400 + (Math.abs(seconds) == 86_400 ? " day" : " days");
        }
        return seconds % 3600 == 0 ? seconds / 3600 + " h" : seconds / 60 + " min";
    }
}
