package io.github.sunramp.internal;

import java.util.Locale;

/** Argument checks whose messages name the value and the rule. NaN fails each of them. */
public final class Checks {
    private Checks() {}

    /** Returns the value if it is a finite number. */
    public static double finite(String name, double value) {
        if (!Double.isFinite(value)) {
            throw refusal("%s is %s; give a finite number", name, show(value));
        }
        return value;
    }

    /** Returns the value if it is finite and above zero. */
    public static double positive(String name, double value) {
        if (!(value > 0 && Double.isFinite(value))) {
            throw refusal("%s is %s; give a finite number above 0", name, show(value));
        }
        return value;
    }

    /** Returns the value if it is finite and not below zero. */
    public static double nonNegative(String name, double value) {
        if (!(value >= 0 && Double.isFinite(value))) {
            throw refusal("%s is %s; give a finite number of 0 or more", name, show(value));
        }
        return value;
    }

    /** Returns the value if it lies between the bounds, both included. */
    public static double within(String name, double value, double least, double most) {
        if (!(value >= least && value <= most)) {
            throw refusal("%s is %s; give a number from %s to %s", name, show(value), show(least), show(most));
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
            throw refusal("%d %s but %d %s; give as many of each", first, firstName, second, secondName);
        }
    }

    /** Refuses a result that even an empty heap could not hold. */
    public static void heapHolds(String what, long bytes) {
        if (bytes > Runtime.getRuntime().maxMemory()) {
            throw heapRefusal(what + " needs " + (bytes >> 20) + " MiB");
        }
    }

    /** The error for a result that does not fit in the heap. */
    public static IllegalArgumentException heapRefusal(String need) {
        return refusal(
                "%s, but the heap's limit is %d MiB; raise it with -Xmx, or work on a shorter record",
                need, Runtime.getRuntime().maxMemory() >> 20);
    }

    /** The error for bad input, formatted without regard to the default locale. */
    public static IllegalArgumentException refusal(String template, Object... values) {
        return new IllegalArgumentException(text(template, values));
    }

    /** Formats without regard to the default locale. */
    @SuppressWarnings("AnnotateFormatMethod") // the annotation would be one more dependency
    public static String text(String template, Object... values) {
        return String.format(Locale.ROOT, template, values);
    }

    /** A number for a message: whole numbers have no decimal point. */
    public static String show(double value) {
        return value == Math.rint(value) && Math.abs(value) < 1e15
                ? Long.toString((long) value)
                : Double.toString(value);
    }
}
