package io.github.sunramp.io.internal.layout;

import io.github.sunramp.io.internal.text.HeaderWords;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Which column or property holds the weights of points, and in what unit they are wanted. */
public enum WeightUnit {
    AS_WRITTEN,
    IN_KILOWATTS;

    static final Pattern WEIGHT = Pattern.compile("weights?");
    static final Pattern CAPACITY = Pattern.compile("([ad]c)?capacity([ad]c)?([km]?wp?)?([ad]c)?|[km]wp?([ad]c)?");

    private static final Pattern UNIT = Pattern.compile("(?<![a-z])([km]?)w(p|atts?)?(?![a-z])");

    /** What to multiply by, for values under this name and unit. */
    double factor(String label) {
        Matcher unit = UNIT.matcher(HeaderWords.folded(label).replaceAll("capacity|[ad]c", " "));
        if (this == AS_WRITTEN || !unit.find()) {
            return 1;
        }
        return unit.group(1).isEmpty() ? 1e-3 : unit.group(1).equals("m") ? 1e3 : 1;
    }
}
