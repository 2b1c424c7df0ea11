package io.github.sunramp.io.internal.layout;

import io.github.sunramp.series.internal.LabelText;
import io.github.sunramp.series.internal.Unit;
import java.util.regex.Pattern;

/** Which column or property holds the weights of points, and in what unit they are wanted. */
public enum WeightUnit {
    AS_WRITTEN,
    IN_KILOWATTS;

    static final Pattern WEIGHT = Pattern.compile("weights?");
    static final Pattern CAPACITY = Pattern.compile("([ad]c)?capacity([ad]c)?([km]?wp?)?([ad]c)?|[km]wp?([ad]c)?");

    /** What to multiply by, for values under this name and unit. */
    double factor(String label) {
        if (this == AS_WRITTEN) {
            return 1;
        }
        // In lower case, since no plant is rated in milliwatts; a kWp is a kW.
        String words = LabelText.folded(label).replaceAll("capacity|[ad]c", " ").replace("wp", "w");
        for (String word : words.split("[^a-z]", -1)) {
            Unit unit = Unit.of(word);
            if (unit != null && unit.isPower()) {
                return unit.size() / 1e3;
            }
        }
        return 1;
    }
}
