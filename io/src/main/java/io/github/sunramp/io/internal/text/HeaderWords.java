package io.github.sunramp.io.internal.text;

import static io.github.sunramp.series.internal.LabelText.folded;
import static io.github.sunramp.series.internal.LabelText.key;

import io.github.sunramp.series.internal.LabelText;
import io.github.sunramp.series.internal.Unit;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** What the words in a header mean. */
public final class HeaderWords {
    /** The {@linkplain LabelText#key keys} of the words for "unit", as a pattern. */
    public static final String UNIT_LABEL =
            "units?|uom|unitofmeasure(?:ment)?|einheit|eenheid|unit[e\u00e9\u00e0]|unidad|enhet";

    /** The keys of the words for "time zone", as a pattern. */
    public static final String ZONE_LABEL = "timezone|tz|utcoffset|zeitzone";

    private static final Pattern GUARDED = Pattern.compile("'*+[=+\\-@].*", Pattern.DOTALL);
    private static final Pattern TIME = Pattern.compile(
            "(?!.*(zone|lifetime|runtime|uptime))(.*(time|date|stamp|epoch|unix|datum|zeit|fecha|tijd|heure|periodend|periodstart).*|(start|end|created|last.*)ts|t|ts|dt|utc|gmt|data|hora|ora|day)");
    private static final Pattern UNIT = Pattern.compile(
            "[kmg]?(w|wh|whr|wp|va|var|v|a|j|hz|ohm|pa)( ?[/ .*] ?c?m ?(\\^?-?2|\\*\\*2))?|wm-?2|%|-|\u00b0 ?[cf]?|deg(rees?)? ?[cf]?|[cfk]|[kcm]?m|ft|feet|m/s|km/h|m?bar|hpa|s|ms|volts?|amps?|watts?|p\\.?u\\.?|\\[.*]");
    private static final Pattern VALUE =
            Pattern.compile("value|state|(mess)?wert|valeur|valore?|waarde|reading|readvalue");
    private static final Pattern SUMMARY = Pattern.compile("(grand)?totals?|sum|summe|gesamt|mean|average");
    private static final Set<String> KINDS =
            Set.of("avg", "smp", "min", "max", "std", "tot", "mean", "analog", "status", "counter", "rn");

    private HeaderWords() {}

    public static boolean isTime(String name) {
        return TIME.matcher(key(name)).matches();
    }

    /** Whether a row's first cell says that the row sums up the others. */
    public static boolean isSummary(String cell) {
        return SUMMARY.matcher(key(cell)).matches();
    }

    /** Whether a name says only that its column holds the values. */
    public static boolean isValue(String name) {
        return VALUE.matcher(key(name)).matches();
    }

    public static boolean isUnitLabel(String text) {
        return key(text).matches(UNIT_LABEL);
    }

    /** Whether a unit of power or energy that a header gives for no column in particular can be this column's. */
    public static boolean suits(String name, String unit, boolean onlyColumn) {
        if (unit.isEmpty() || folded(name).matches("(.*[ _])?([kmg]?wh?|w.?m2)([ _].*)?")) {
            return false;
        }
        String words = folded(unit).matches(".*[hj].*")
                ? ".*(power|leistung|puissance|poten).*|p|p[ad]c"
                : ".*(energ|yield|ertrag).*";
        boolean fitting = folded(unit).endsWith("2")
                ? key(name).matches("[gd][hn]i|poa|.*(radia|strahl).*")
                : Unit.isMeasure(name) && !key(name).matches(words);
        return onlyColumn || isValue(name) || fitting;
    }

    public static boolean isUnit(String text) {
        return UNIT.matcher(folded(text)).matches();
    }

    /** Whether the text tells a column's unit or kind rather than its name. */
    public static boolean isDescription(String text) {
        return isUnit(text) || KINDS.contains(folded(text));
    }

    /** The unit in a name such as {@code GHI [W/m2]}; empty if there is none. */
    public static String unitIn(String name) {
        String unit = "";
        for (Matcher part =
                        LabelText.BRACKETED.matcher(name.replace('\uff08', '(').replace('\uff09', ')'));
                part.find(); ) {
            unit = part.group().startsWith("[") || isUnit(part.group(1))
                    ? part.group(1).strip()
                    : unit;
        }
        return unit;
    }

    /** A name without the unit in its brackets, in lower case. */
    public static String withoutUnit(String name) {
        String unit = folded(unitIn(name));
        return folded(name)
                .replace("[" + unit + "]", "")
                .replace("(" + unit + ")", "")
                .strip();
    }

    /** A name that a spreadsheet will not take for a formula. */
    public static String guarded(String name) {
        return GUARDED.matcher(name).matches() ? "'" + name : name;
    }

    /** A name as read: it undoes {@link #guarded}, and composes accents that macOS stores apart. */
    public static String plain(String cell) {
        String name = cell.startsWith("'") && GUARDED.matcher(cell).matches() ? cell.substring(1) : cell;
        return Normalizer.normalize(name, Normalizer.Form.NFC);
    }

    /** The place of a name or, failing that, of the only one that differs in case or outer spaces; else -1. */
    public static int find(List<String> names, String wanted) {
        if (names.contains(wanted)) {
            return names.indexOf(wanted);
        }
        int[] alike = IntStream.range(0, names.size())
                .filter(i -> folded(names.get(i)).equals(folded(wanted)))
                .toArray();
        return alike.length == 1 ? alike[0] : -1;
    }

    /** {@link #find}, where the wanted name may also leave out the unit if that leaves no doubt. */
    public static int findWithoutUnit(List<String> names, String wanted) {
        int index = find(names, wanted);
        if (index >= 0) {
            return index;
        }
        List<String> bare = names.stream().map(HeaderWords::withoutUnit).toList();
        index = bare.indexOf(folded(wanted));
        return index == bare.lastIndexOf(folded(wanted)) ? index : -1;
    }

    /** The names with {@code _2}, {@code _3} and so on after those that repeat an earlier one. */
    public static List<String> distinct(List<String> names) {
        Set<String> taken = new HashSet<>(names);
        Map<String, Integer> seen = new HashMap<>();
        List<String> distinct = new ArrayList<>();
        for (String name : names) {
            int count = seen.merge(name, 1, Integer::sum);
            while (count > 1 && !taken.add(name + "_" + count)) {
                count = seen.merge(name, 1, Integer::sum);
            }
            distinct.add(count == 1 ? name : name + "_" + count);
        }
        return distinct;
    }
}
