package io.github.sunramp.series.internal;

import java.text.Normalizer;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** The plain forms of a name or a unit that came from outside: to compare it, and to show it. */
public final class LabelText {
    /** A short part of a name in round or square brackets. */
    public static final Pattern BRACKETED = Pattern.compile("[\\[(]([^\\[\\]()]{1,40})[\\])]");

    private static final int LONGEST_COMPARED = 200;
    private static final int LONGEST_SHOWN = 80;
    private static final Pattern CAMEL_HUMP = Pattern.compile("(?<=[a-z]{2})(?=[A-Z][a-z])");
    private static final Pattern SEPARATORS = Pattern.compile("[_.:·()\\[\\]\\s]+");

    private LabelText() {}

    /** The start of a text in lower case, without outer spaces, and with such signs as ² in their plain form. */
    public static String folded(String text) {
        String start = text.length() > LONGEST_COMPARED ? text.substring(0, LONGEST_COMPARED) : text;
        return Normalizer.normalize(start, Normalizer.Form.NFKC).strip().toLowerCase(Locale.ROOT);
    }

    /** A name without its unit, letter case, spaces and punctuation. */
    public static String key(String name) {
        String bare = BRACKETED.matcher(folded(name)).replaceAll("");
        return (bare.isBlank() ? folded(name) : bare).replaceAll("[^\\p{L}\\p{N}]", "");
    }

    /** Text from a file, made short and safe to show in a message. */
    public static String shortened(String text) {
        String part = text.length() > LONGEST_SHOWN ? text.substring(0, LONGEST_SHOWN) + "..." : text;
        return part.replaceAll("\\p{Cc}", " ");
    }

    /** Names from a file, each made short and safe, as the value of a notice. */
    public static List<String> shortened(Collection<String> names) {
        return names.stream().map(LabelText::shortened).toList();
    }

    /** The words of a label with one space between them. Letter case stays, since it tells mW from MW. */
    static String words(String label) {
        String parted = CAMEL_HUMP
                .matcher(Normalizer.normalize(label, Normalizer.Form.NFKC))
                .replaceAll(" ");
        return SEPARATORS.matcher(parted.replace('−', '-')).replaceAll(" ").strip();
    }
}
