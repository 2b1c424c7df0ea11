package io.github.sunramp.io.internal.layout;

import io.github.sunramp.internal.Refusals;
import io.github.sunramp.series.internal.LabelText;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The unit of a table's x and y. */
public enum CoordinateUnit {
    M(1),
    KM(1000),
    FT(0.3048),
    DEGREES(Double.NaN);

    /** The remedy wherever the unit is in doubt. */
    static final String STATE_IT = "give their unit with `withCoordinateUnit`: m, km, ft or degrees";

    final double meters;

    CoordinateUnit(double meters) {
        this.meters = meters;
    }

    /** The unit that the caller names. */
    public static CoordinateUnit named(String word) {
        return Stream.of(values())
                .filter(unit -> unit.name().equalsIgnoreCase(word))
                .findFirst()
                .orElseThrow(() -> Refusals.of(
                        "layout-unit-invalid", "the unit of the coordinates is \"{unit}\"", STATE_IT, word));
    }

    /**
     * The unit that a header states; null if it states none.
     *
     * @param label the column's name with any cell of a row of units, in lower case
     */
    static @Nullable CoordinateUnit stated(String name, String label) {
        String key = LabelText.key(name);
        if (label.matches(".*(deg|\u00b0).*")) {
            return DEGREES;
        }
        if (key.endsWith("km") || label.matches(".*\\b(km|kilomet\\w+)\\b.*")) {
            return KM;
        }
        if (key.matches(".*(ft|feet)") || label.matches(".*\\b(ft|ftus|feet|foot)\\b.*")) {
            return FT;
        }
        return label.matches(".*(?<![a-z])(m|meters?|metres?)\\b.*") ? M : null;
    }

    /** Whether points are too close together for metres, and all the more like the degrees of one plant. */
    static boolean spanTooLittle(double[] x, double[] y) {
        return spansUnder(2, x, 180) && spansUnder(2, y, 90);
    }

    /** Whether the values huddle far from 0, as the degrees of one plant do. */
    static boolean huddle(double[] values) {
        return spansUnder(0.2, values, 180)
                && Math.abs(Arrays.stream(values).average().orElse(0)) > 1;
    }

    /**
     * Whether points that could be metres are more like the degrees of a region. Metres are mostly counted from a spot
     * among the points, and seldom given to a tenth of a millimetre.
     */
    static boolean resembleDegrees(double[] x, double[] y) {
        DoubleSummaryStatistics east = Arrays.stream(x).summaryStatistics();
        DoubleSummaryStatistics north = Arrays.stream(y).summaryStatistics();
        if (Math.max(reach(east), reach(north)) > 180 || Math.min(reach(east), reach(north)) > 90) {
            return false;
        }
        double span = Math.max(east.getMax() - east.getMin(), north.getMax() - north.getMin());
        double fromOrigin = Math.hypot(nearest(east), nearest(north));
        boolean fractions = hasDigitsPast(1, x) || hasDigitsPast(1, y);
        return fromOrigin > (fractions ? span / 4 : span) || (hasDigitsPast(1000, x) && hasDigitsPast(1000, y));
    }

    private static boolean spansUnder(double span, double[] values, double most) {
        DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
        return range.getMax() - range.getMin() < span
                && Math.abs(range.getAverage()) <= most
                && hasDigitsPast(1, values);
    }

    private static boolean hasDigitsPast(int parts, double[] values) {
        return Arrays.stream(values).anyMatch(value -> Math.abs(value * parts - Math.rint(value * parts)) > 1e-9);
    }

    private static double reach(DoubleSummaryStatistics range) {
        return Math.max(range.getMax(), -range.getMin());
    }

    private static double nearest(DoubleSummaryStatistics range) {
        return Math.max(0, Math.max(range.getMin(), -range.getMax()));
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
