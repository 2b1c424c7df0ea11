package io.github.sunramp.io;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** The texts and numbers that stand for a missing value. An empty cell always does. */
final class MissingMarkers {
    static final MissingMarkers USUAL = new MissingMarkers(
            List.of("NaN", "NA", "N/A", "#N/A", "null", "-", "-999", "-7999", "-9999", "-9999.9", "-99999"));

    /** Ends a number that is a true value although it equals a marker, as in {@code -999e0}. */
    static final String LITERAL = "e0";

    private final Set<String> texts = new HashSet<>(Set.of(""));
    private final double[] numbers;

    MissingMarkers(List<String> markers) {
        markers.forEach(marker -> texts.add(marker.strip().toLowerCase(Locale.ROOT)));
        numbers = texts.stream()
                .filter(text -> text.matches("[-+]?\\d+([.,]\\d+)?(e[-+]?\\d+)?"))
                .mapToDouble(text -> Double.parseDouble(text.replace(',', '.')))
                .sorted()
                .toArray();
    }

    boolean has(String cell) {
        return texts.contains(cell.toLowerCase(Locale.ROOT));
    }

    boolean has(double value) {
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
