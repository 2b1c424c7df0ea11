package io.github.sunramp.io.internal.value;

import io.github.sunramp.solar.internal.quality.LoggerMarkers;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** The texts and numbers that stand for a missing value. An empty cell always does. */
public final class MissingMarkers {
    /** A marker that is small enough to be a fair value of many quantities, but not of sunlight or of what it yields. */
    public static final double SMALL_MARKER = -99;

    /** Markers of some loggers, which could also be true values. */
    private static final double[] SUSPECTS = {-999_999, -99_999.9, -9999.99, -8999, -6999, -999.99, -999.9, SMALL_MARKER
    };

    /** The markers that hold unless the caller names others. Those of {@link LoggerMarkers} are judged by their neighbours. */
    public static final MissingMarkers USUAL = new MissingMarkers(
            List.of("NaN", "NA", "N/A", "#N/A", "null", "-", "-999", "-7999", "-9999", "-9999.9", "-99999"), true);

    /** No marker but the empty cell, for numbers such as metres, of which -999 is a fair one. */
    public static final MissingMarkers NONE = of(List.of());

    /** Ends a number that is a true value although it equals a marker, as in {@code -999e0}. */
    public static final String LITERAL = "e0";

    private final Set<String> texts = new HashSet<>(Set.of(""));
    private final double[] numbers;
    private final double[] remarkable;
    private final boolean usual;

    private MissingMarkers(Collection<String> markers, boolean usual) {
        this.usual = usual;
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

    /** The caller's markers, which replace all others. */
    public static MissingMarkers of(List<String> markers) {
        return new MissingMarkers(markers, false);
    }

    /** These markers and those that a header or a format declares, unless these are the caller's. */
    public MissingMarkers withDeclared(List<String> declared) {
        return usual && !declared.isEmpty()
                ? new MissingMarkers(
                        Stream.concat(texts.stream(), declared.stream()).toList(), true)
                : this;
    }

    /** Whether the caller has left the markers to the reader. */
    public boolean isUsual() {
        return usual;
    }

    /** Whether a cell is a marker as it is written. */
    public boolean has(String cell) {
        return texts.contains(cell.toLowerCase(Locale.ROOT));
    }

    /** Whether a number is a marker wherever it stands. */
    public boolean has(double value) {
        return holds(numbers, value);
    }

    /** Whether a number is a marker if it lies far from its neighbours. */
    boolean isCandidate(double value) {
        return usual && LoggerMarkers.isCandidate(value);
    }

    /** Whether the value is a marker or looks like one, so that a writer must end it with {@link #LITERAL}. */
    public boolean isRemarkable(double value) {
        return holds(remarkable, value) || isCandidate(value);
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
