package io.github.sunramp.io.internal.value;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.DoubleStream;

/** The texts and numbers that stand for a missing value. An empty cell always does. */
public final class MissingMarkers {
    /** Markers of some loggers, which could also be true values. */
    private static final double[] SUSPECTS = {-999_999, -99_999.9, -9999.99, -8999, -6999, -999.99, -999.9};

    public static final MissingMarkers USUAL = new MissingMarkers(
            List.of("NaN", "NA", "N/A", "#N/A", "null", "-", "-999", "-7999", "-9999", "-9999.9", "-99999"));

    /** No marker but the empty cell, for numbers such as metres, of which -999 is a fair one. */
    public static final MissingMarkers NONE = new MissingMarkers(List.of());

    /** Ends a number that is a true value although it equals a marker, as in {@code -999e0}. */
    public static final String LITERAL = "e0";

    private final Set<String> texts = new HashSet<>(Set.of(""));
    private final double[] numbers;
    private final double[] remarkable;

    public MissingMarkers(List<String> markers) {
        markers.forEach(marker -> texts.add(marker.strip().toLowerCase(Locale.ROOT)));
        numbers = texts.stream()
                .filter(text -> text.matches("[-+]?\\d+([.,]\\d+)?(e[-+]?\\d+)?"))
                .mapToDouble(text -> Double.parseDouble(text.replace(',', '.')))
                .sorted()
                .toArray();
        remarkable = markers.isEmpty()
                ? numbers
                : DoubleStream.concat(DoubleStream.of(numbers), DoubleStream.of(SUSPECTS))
                        .sorted()
                        .toArray();
    }

    public boolean has(String cell) {
        return texts.contains(cell.toLowerCase(Locale.ROOT));
    }

    public boolean has(double value) {
        return holds(numbers, value);
    }

    boolean isSuspect(double value) {
        return isRemarkable(value) && !has(value);
    }

    /** Whether the value is a marker or looks like one. */
    public boolean isRemarkable(double value) {
        return holds(remarkable, value);
    }

    private static boolean holds(double[] numbers, double value) {
        if (numbers.length > 0 && value <= numbers[numbers.length - 1]) {
            for (double number : numbers) {
                if (number == value) {
                    return true;
                }
            }
        }
        return false;
    }
}
