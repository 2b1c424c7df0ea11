package io.github.sunramp.io.internal.table;

import io.github.sunramp.io.internal.text.Numeral;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the numbers that a line of a header declares as missing, as in "Missing value: -9" or "-99 means no data". */
final class DeclaredMarkers {
    private static final String NUMBER = "-?\\d++(?:\\.\\d++|,9++(?!\\d))?(?:e[-+]?\\d{1,2})?";
    private static final String WORD =
            "(?<![a-z])(?:missing|no[ _-]?data|fill[ _]?value|invalid|fehlwerte?|fehlkennung|nan[ _]value|na[ _]value)";
    private static final String LIST = "(" + NUMBER + "(?:(?:, |[;/]| or | and ) ?" + NUMBER + "){0,5})";
    private static final Pattern WORD_FIRST = Pattern.compile(
            WORD + "([^\\d:=,;\\t|]{0,120}?)[:=,;\\t| ][\\s\"',;(\\[]*+" + LIST + "(?![\\w%]| ?%|[-/.:]\\d)");
    private static final Pattern NUMBER_FIRST = Pattern.compile("(?<![\\w.-])(" + NUMBER
            + ")\"? ?(?:=|:|means|marks|indicates|denotes|represents|for|is)(?: an?)? ?" + WORD);
    private static final Pattern ONE = Pattern.compile(NUMBER);

    private DeclaredMarkers() {}

    static List<String> in(String line) {
        String text = line.toLowerCase(Locale.ROOT).replace('\u2212', '-');
        List<String> markers = new ArrayList<>();
        for (Matcher found = WORD_FIRST.matcher(text); found.find(); ) {
            boolean surely = found.group(1).matches("[ _](data[ _])?(value|code|marker)\"?");
            ONE.matcher(found.group(2))
                    .results()
                    .map(number -> number.group())
                    .filter(number -> looksLikeMarker(number) || (surely && Math.abs(Numeral.decimal(number)) >= 99))
                    .forEach(markers::add);
        }
        NUMBER_FIRST
                .matcher(text)
                .results()
                .map(found -> found.group(1))
                .filter(DeclaredMarkers::looksLikeMarker)
                .forEach(markers::add);
        return markers;
    }

    /** "Missing values: 12" is a count, and a flag's code such as 1 is no marker. */
    private static boolean looksLikeMarker(String number) {
        return Numeral.decimal(number) < 0 || number.matches("99[9.,]*0*|.*e.*|32767|65535");
    }
}
