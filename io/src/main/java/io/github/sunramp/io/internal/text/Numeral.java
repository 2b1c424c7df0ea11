package io.github.sunramp.io.internal.text;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.text.Normalizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The value of a cell if the decimal mark is a point, and if it is a comma; NaN where it would be no number. */
public record Numeral(double withPoint, double withComma) {
    private static final Numeral NONE = new Numeral(Double.NaN, Double.NaN);
    private static final int MAX_LENGTH = 400;
    private static final Pattern PLAIN = Pattern.compile("[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d{1,4})?");
    private static final Pattern GROUPED =
            Pattern.compile("[-+]?[1-9]\\d{0,2}([, '\u2019])\\d{3}(\\1\\d{3})*+(\\.\\d*+)?");

    public static Numeral of(String cell) {
        if (cell.length() > MAX_LENGTH || !hasDigit(cell)) {
            return NONE;
        }
        String text =
                signInFront(Normalizer.normalize(cell, Normalizer.Form.NFKC).replace('\u2212', '-'));
        double withPoint = parse(text);
        boolean marked = text.indexOf('.') >= 0 || text.indexOf(',') >= 0;
        return new Numeral(
                withPoint,
                marked ? parse(text.replace('.', '\0').replace(',', '.').replace('\0', ',')) : withPoint);
    }

    /** The value of a cell in which no mark stands between thousands, such as a coordinate or a day number. */
    public static double decimal(String cell) {
        return cell.length() > MAX_LENGTH
                ? Double.NaN
                : parse(signInFront(Normalizer.normalize(cell, Normalizer.Form.NFKC)
                        .replace(',', '.')
                        .replace('\u2212', '-')));
    }

    public static boolean hasDigit(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (Character.isDigit(text.charAt(i))) {
                return true;
            }
        }
        return false;
    }

    public boolean isNumber() {
        return !Double.isNaN(withPoint) || !Double.isNaN(withComma);
    }

    /** Accountants write -5 as (5) or 5-. */
    private static String signInFront(String text) {
        if (text.startsWith("(") && text.endsWith(")")) {
            return "-" + text.substring(1, text.length() - 1);
        }
        return text.endsWith("-") ? "-" + text.substring(0, text.length() - 1) : text;
    }

    private static double parse(String text) {
        double value = Double.NaN;
        if (PLAIN.matcher(text).matches()) {
            value = JavaDoubleParser.parseDouble(text);
        } else {
            Matcher grouped = GROUPED.matcher(text);
            if (grouped.matches()) {
                value = JavaDoubleParser.parseDouble(text.replace(grouped.group(1), ""));
            }
        }
        return Double.isFinite(value) ? value : Double.NaN;
    }
}
