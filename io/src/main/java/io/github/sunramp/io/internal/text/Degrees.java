package io.github.sunramp.io.internal.text;

import io.github.sunramp.series.internal.LabelText;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Latitudes and longitudes as people write them: -158.08, 158.08 W, W158.08 or 158°04'48"W. */
public final class Degrees {
    private static final String NUMBER = "(\\d++(?:[.,]\\d++)?)";
    private static final Pattern ANGLE = Pattern.compile("([-+\u2212]|[nsew] ?)?" + NUMBER
            + " ?(?:[\u00b0o] ?(?:" + NUMBER + " ?['\u2019\u2032] ?(?:" + NUMBER
            + " ?(?:[\"\u201d]|['\u2019\u2032]{2}))?)?|deg(?:rees)?)? ?([nsew]|north|south|east|west)?\\.?");

    private Degrees() {}

    /** NaN if the text is no angle on that axis. The compass letter may also stand in the label, as in "Lon (W)". */
    public static double of(String text, String label, char positive, char negative) {
        double value = Numeral.decimal(LabelText.folded(text));
        String side = "";
        Matcher angle = ANGLE.matcher(LabelText.folded(text));
        if (Double.isNaN(value) && angle.matches()) {
            double minutes = angle.group(3) == null ? 0 : Numeral.decimal(angle.group(3));
            double seconds = angle.group(4) == null ? 0 : Numeral.decimal(angle.group(4));
            String front = angle.group(1) == null ? "" : angle.group(1);
            value = minutes < 60 && seconds < 60
                    ? Numeral.decimal(angle.group(2)) + minutes / 60 + seconds / 3600
                    : Double.NaN;
            value = front.matches("[-\u2212]") ? -value : value;
            side = angle.group(5) != null ? angle.group(5) : front.replaceAll("[^a-z]", "");
        }
        if (side.isEmpty()) {
            boolean turned = LabelText.folded(label)
                    .matches(".*[(\\[](\u00b0|deg\\w*|positive|\\+)? ?" + negative + "(est|outh)?( positive)?[)\\]].*");
            return turned ? -Math.abs(value) : value;
        }
        return side.charAt(0) == negative ? -Math.abs(value) : side.charAt(0) == positive ? value : Double.NaN;
    }
}
