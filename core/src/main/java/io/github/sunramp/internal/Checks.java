package io.github.sunramp.internal;

import java.math.BigDecimal;
import java.util.Locale;

/** Argument checks whose messages name the value and the rule. NaN fails each of them. */
public final class Checks {
    private Checks() {}

    /** Returns the value if it is a finite number. */
    public static double finite(String name, double value) {
        if (!Double.isFinite(value)) {
            throw Refusals.of("not-finite", "{name} is {value}", "give a finite number", name, value);
        }
        return value;
    }

    /** Returns the value if it is finite and above zero. */
    public static double positive(String name, double value) {
        if (!(value > 0 && Double.isFinite(value))) {
            throw Refusals.of("not-positive", "{name} is {value}", "give a finite number above 0", name, value);
        }
        return value;
    }

    /** Returns the value if it is finite and not below zero. */
    public static double nonNegative(String name, double value) {
        if (!(value >= 0 && Double.isFinite(value))) {
            throw Refusals.of("negative", "{name} is {value}", "give a finite number of 0 or more", name, value);
        }
        return value;
    }

    /** Returns the value if it lies between the bounds, both included. */
    public static double within(String name, double value, double least, double most) {
        if (!(value >= least && value <= most)) {
            // Rounded, a value just outside the range would read as the bound itself.
            boolean close = Math.abs(value - Math.max(least, Math.min(most, value))) < 1e-5 * Math.abs(value);
            Object shown = close ? new BigDecimal(show(value)) : Double.valueOf(value);
            throw Refusals.of(
                    "out-of-range",
                    "{name} is {value}",
                    "give a number from {least} to {most}",
                    name,
                    shown,
                    least,
                    most);
        }
        return value;
    }

    /** Returns the value if it lies between the bounds, both included. */
    public static int within(String name, int value, int least, int most) {
        within(name, (double) value, least, most);
        return value;
    }

    /** Refuses two arrays or lists that should pair up and do not. */
    public static void sameLength(String firstName, int first, String secondName, int second) {
        if (first != second) {
            throw Refusals.of(
                    "lengths-differ",
                    "{first} {firstName} but {second} {secondName}",
                    "give as many of each",
                    first,
                    firstName,
                    second,
                    secondName);
        }
    }

    /** Formats without regard to the default locale. */
    @SuppressWarnings("AnnotateFormatMethod") // the annotation would be one more dependency
    public static String text(String template, Object... values) {
        return String.format(Locale.ROOT, template, values);
    }

    /** A number with every digit, for {@code toString}: whole numbers have no decimal point. */
    public static String show(double value) {
        return value == Math.rint(value) && Math.abs(value) < 1e15
                ? Long.toString((long) value)
                : Double.toString(value);
    }
}
