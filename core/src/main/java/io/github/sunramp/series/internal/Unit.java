package io.github.sunramp.series.internal;

import java.text.Normalizer;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A unit of power or energy, whole or by area. The reader, the writer, the record check and the downscaler all take
 * their spellings from {@link #of}, so that they cannot read one label in two ways.
 *
 * @param size its value in W, Wh, W/m² or Wh/m²
 * @param symbol its usual spelling
 */
public record Unit(boolean energy, boolean byArea, double size, String symbol) {
    private static final Pattern SPELLING = Pattern.compile(
            "((?i:kilo|mega)|[kKmMGg\u03bc]?)((?i:w[.*\u00b7-]?hr?|watt-?hours?|watts?|w|j))(?i:[ad]c)?"
                    + "(?i:(?:[/.*\u00b7]|per)?(?:sq\\.?(c?m)(?:\\^?2)?|(c?m)(?:eter)?(?:\\^|\\*\\*)?[-\u2212]?2))?((?i:/d|/day))?");
    private static final Pattern BRACKETS =
            Pattern.compile("[\\[(](?:(?:[^\\[\\]()]{0,30} )?in )?([^\\[\\]()]{1,20})[\\])]");
    /** Before a name's end, only spellings that mean nothing else count: MW is also a mean, and WH a water heater. */
    private static final Pattern INSIDE =
            Pattern.compile("(?<![^ _])(?<!\\d[ _]|(?i:per)[ _]|/ )((?i:[km]wh)|k[wW](?![ _]h(?!\\p{Alnum}))|Wh)"
                    + "[ _](?!(?i:.*(per|/|m-?2|m\u00b2|kw|peak|price|cost)))");

    /** As in "P/W" or "Radiation, W/m2 (sensor 1)". */
    private static final Pattern AFTER_MARK = Pattern.compile("([^/,]+)[/,{<] ?([^,(){}<>]+?)[}>]?(?: ?\\(.*)?");

    private static final Pattern LAST_PART = Pattern.compile("(.+)[ _\\[(]([^ _\\[\\]()]{1,20})[\\])]?");

    private static final Pattern POWER_WORD = Pattern.compile(
            "(?i).*(power|leistung|output|generation|production|(?<![a-z])(p|pac|pdc|ac|dc|pv)(?![a-z])).*");

    private static final Pattern MEASURE = Pattern.compile(
            "(?!.*(factor|status|flag|cost|price|unit)).*(power|energ|leistung|puissance|potenc|potenz|output|generat|produ|yield|ertrag|consum|usage|volume).*|p|pac|pdc|pv|net");

    /** A one-letter prefix that stands apart is more likely a sensor's letter, as in "array M west". */
    private static final Pattern LETTER_APART = Pattern.compile("[^wWjJ] .*");

    private static final Pattern WORD_START = Pattern.compile("(?<![a-zA-Z0-9\u03bc])[a-zA-Z\u03bc]");
    private static final Pattern WORD_END = Pattern.compile("(?<=[a-zA-Z0-9])(?![a-zA-Z0-9/])");
    private static final int LONGEST_SPELLING = 32;

    /** The unit that a text spells; null if it is none of these. */
    public static @Nullable Unit of(String text) {
        Matcher parts = SPELLING.matcher(
                Normalizer.normalize(text, Normalizer.Form.NFKC).replaceAll("[ _]", ""));
        if (!parts.matches()) {
            return null;
        }
        String written = parts.group(2).toLowerCase(Locale.ROOT);
        String base = written.equals("j") ? "J" : written.contains("h") ? "Wh" : "W";
        // In text that is all lower case, as power_mw, an m is mega; but no light comes in MW/m2.
        String prefix = parts.group(1).equals("m")
                        && (!written.equals(parts.group(2))
                                || (base.equals("W") && (parts.group(3) != null || parts.group(4) != null)))
                ? "m"
                : parts.group(1)
                        .replaceFirst("(?<=.).+", "")
                        .replace('K', 'k')
                        .replace('m', 'M')
                        .replace('g', 'G');
        String area = Objects.requireNonNullElse(parts.group(3), Objects.requireNonNullElse(parts.group(4), ""))
                .toLowerCase(Locale.ROOT);
        boolean daily = parts.group(5) != null;
        if (daily && base.equals("W")) {
            return null;
        }
        double size = switch (prefix) {
            case "\u03bc" -> 1e-6;
            case "m" -> 1e-3;
            case "k" -> 1e3;
            case "M" -> 1e6;
            case "G" -> 1e9;
            default -> 1;
        };
        return new Unit(
                !base.equals("W") && !daily,
                !area.isEmpty(),
                size * (area.equals("cm") ? 1e4 : 1) / (base.equals("J") ? 3600 : 1) / (daily ? 24 : 1),
                prefix + base + (area.isEmpty() ? "" : "/" + area + "2") + (daily ? "/day" : ""));
    }

    /** The unit in a name, as in {@code power_kw} or {@code Global_Wm2_Avg}, or in its brackets; else empty. */
    public static String inName(String name) {
        for (Matcher part = BRACKETS.matcher(name); part.find(); ) {
            if (of(part.group(1)) != null) {
                return part.group(1);
            }
        }
        String last = atEnd(name);
        return last.isEmpty() ? elsewhere(name) : last;
    }

    /** A name without the unit that ends it, as in {@code A (MW)} or {@code A_kw}; else the name itself. */
    public static String withoutUnit(String name) {
        Matcher parts = LAST_PART.matcher(name.strip());
        return parts.matches() && !inName(name).isEmpty() && of(parts.group(2)) != null ? parts.group(1) : name;
    }

    /** Whether a name speaks of power or energy. */
    public static boolean isMeasure(String name) {
        return MEASURE.matcher(LabelText.key(name)).matches();
    }

    /**
     * The first spelling of a unit anywhere among a label's words, as in "MW (net)"; else empty. That is reason enough
     * to warn of another unit, but not to convert values, for which {@link #of} or {@link #inName} must find it.
     */
    static String mentionedIn(String label) {
        String words = LabelText.words(label);
        for (Matcher start = WORD_START.matcher(words); start.find(); ) {
            String longest = "";
            Matcher end = WORD_END.matcher(words)
                    .region(start.end(), Math.min(words.length(), start.start() + LONGEST_SPELLING))
                    .useTransparentBounds(true);
            while (end.find()) {
                String part = words.substring(start.start(), end.start());
                if (of(part) != null && !LETTER_APART.matcher(part).matches()) {
                    longest = part;
                }
            }
            if (!longest.isEmpty()) {
                return longest;
            }
        }
        return "";
    }

    private static String atEnd(String name) {
        List<String> words = List.of(LabelText.shortened(name)
                .replaceFirst("(?i)[ _](avg|mean|sum|tot)$", "")
                .split("[ _]+", -1));
        for (int from = Math.max(0, words.size() - 3); from < words.size(); from++) {
            Unit unit = of(String.join("", words.subList(from, words.size())));
            String before = from == 0 ? "" : words.get(from - 1);
            // "Plant 20 MW" is a rating, "kwh_per_kw" a ratio, and a lone w may be west.
            if (unit != null && of(words.get(from)) != null && (unit.byArea || from == words.size() - 1)) {
                boolean other = before.matches("(?i)[\\d.,]+|per|/")
                        || of(before) != null
                        || (unit.symbol.length() == 1
                                && !(unit.symbol.equals("W")
                                        && POWER_WORD.matcher(name).matches()));
                return other ? "" : unit.symbol;
            }
        }
        return "";
    }

    private static String elsewhere(String name) {
        Matcher marked = AFTER_MARK.matcher(LabelText.shortened(name));
        Unit after = marked.matches() && inName(marked.group(1)).isEmpty() ? of(marked.group(2)) : null;
        if (after != null && (after.byArea || isMeasure(marked.group(1)))) {
            return after.symbol;
        }
        Matcher inside = INSIDE.matcher(LabelText.shortened(name));
        return inside.find() ? Objects.requireNonNull(of(inside.group(1))).symbol : "";
    }

    /** A name for values in a unit: itself, unless it states another, which a reader would then convert a second time. */
    public static String relabelled(String name, String unit) {
        String stated = inName(name);
        if (stated.isEmpty() || of(unit) == null || factor(stated, unit) == 1) {
            return name;
        }
        String replaced = name.replaceFirst(
                "(?<=[\\[( ])" + Pattern.quote(stated) + "(?=[\\])])", Matcher.quoteReplacement(unit));
        return replaced.equals(name) ? name + " [" + unit + "]" : replaced;
    }

    /** What turns values in one unit into the other: 1 for the same text, NaN where they measure different things. */
    public static double factor(String from, String to) {
        if (from.equals(to)) {
            return 1;
        }
        Unit source = of(from);
        Unit target = of(to);
        return source == null || target == null ? Double.NaN : source.in(target);
    }

    /** What turns values in this unit into another; NaN where they measure different things. */
    double in(Unit other) {
        return energy != other.energy || byArea != other.byArea ? Double.NaN : size / other.size;
    }

    /** A product without the noise of binary fractions, so that 1.1 kW is 1100 W. */
    public static double times(double value, double factor) {
        double product = value * factor;
        double round = Math.rint(product * 1e6) / 1e6;
        return Math.abs(round - product) <= 4 * Math.ulp(product) ? round : product;
    }

    /** Whether this is a unit of power, such as kW, and not of energy or irradiance. */
    public boolean isPower() {
        return !energy && !byArea;
    }

    /** What turns values into W or W/m²; energy becomes its mean over the step. */
    public double inWatts(Duration step) {
        return energy ? size * 3600 / (step.toNanos() / 1e9) : size;
    }
}
