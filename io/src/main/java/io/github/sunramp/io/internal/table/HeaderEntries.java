package io.github.sunramp.io.internal.table;

import io.github.sunramp.Notice;
import io.github.sunramp.io.internal.text.Degrees;
import io.github.sunramp.io.internal.text.HeaderWords;
import io.github.sunramp.io.internal.text.Numeral;
import io.github.sunramp.io.internal.text.Row;
import io.github.sunramp.series.internal.LabelText;
import io.github.sunramp.solar.Site;
import java.text.DecimalFormatSymbols;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The named values above a header: "key: value" texts, a key and its value side by side, or a row of keys over one of values. */
public final class HeaderEntries {
    private static final Pattern PAIR = Pattern.compile(
            "(?:^|[,;|\\t])[#/\"\\s]*+(\\p{L}[^:=,;|\\t]{0,60}+)[:=][\\s\",;]*+((?:[^,;|\\t\"]|(?<=\\d),(?=\\d)){1,60}+)");
    private static final Pattern QUANTITY = Pattern.compile(
            "([-+\u2212]?\\d++(?:[.,]\\d++)?) ?([a-z]*+)\\.?(?: \\(?(?:a\\.? ?m?\\.?s\\.? ?l\\.?|above .*|msl)\\)?)?");
    /** A coordinate within a longer line, as in "LATITUDE: 51.97 * LONGITUDE: 4.93". */
    private static final Pattern COORDINATE = Pattern.compile(
            "(?i)\\b(latitude|longitude|elevation)(?: \\(positive (?:north|east)[^)]*+\\))?:? ++(-?\\d++(?:\\.\\d++)?(?: m)?)(?= *+(?:$|\\*|longitude|elevation))");
    /** Both coordinates under one label, as in "Lat, Lon: 39.73, -104.98", which is no entry "Lon: 39.73". */
    private static final Pattern BOTH = Pattern.compile(
            "(?i)\\b(lat|lon|lng)[a-z]*+ ?[,/] ?(lat|lon|lng)[a-z]*+[:=] *+(-?\\d++\\.\\d++) ?[,/] *+(-?\\d++\\.\\d++)(?= *+(?:$|[,;\"\\t]))");
    /** A sentence such as "All times are UTC", but not "Export time in UTC" or "time in UTC: 12:00". */
    private static final Pattern TIMES_IN = Pattern.compile(
            "(?i)(?:^|[^\\w ] *+|\\ball )(?:(?:times?|time ?stamps)(?: are(?: given)?(?: in)?| in| reference:?)|dates \\(.{0,60} in)"
                    + " (universal time|(?:UTC|GMT)(?: ?[-+] ?\\d[\\d:.]*+)?)(?= *+(?:$|[,;.\"]|\\(UT))");

    private static final int MAX_KEYS = 200;

    private final Map<String, Entry> entries = new LinkedHashMap<>();

    private final Set<String> zonesOfTimes = new HashSet<>();

    private final Set<String> markers = new LinkedHashSet<>();

    private record Entry(String label, String value) {}

    public HeaderEntries(List<Row> rows) {
        for (int r = 0; r < rows.size(); r++) {
            Row row = rows.get(r);
            String text =
                    row.line().text().substring(0, Math.min(row.line().text().length(), 1000));
            for (Matcher both = BOTH.matcher(text); both.find(); ) {
                put(both.group(1), both.group(3));
                put(both.group(2), both.group(4));
            }
            COORDINATE.matcher(text).results().forEach(found -> put(found.group(1), found.group(2)));
            TIMES_IN.matcher(text).results().forEach(found -> zonesOfTimes.add(found.group(1)));
            markers.addAll(DeclaredMarkers.in(text));
            for (Matcher pair = PAIR.matcher(text); pair.find(); ) {
                put(pair.group(1), pair.group(2).strip());
            }
            boolean keysOnly = row.width() > 2
                    && row.cells().stream().noneMatch(cell -> Numeral.of(cell).isNumber());
            boolean overValues = r + 1 < rows.size()
                    && (keysOnly
                            || (LabelText.key(row.cell(0)).startsWith("lat")
                                    && LabelText.key(row.cell(1)).startsWith("lon")));
            boolean overUnits =
                    overValues && r + 2 < rows.size() && holdsUnits(rows.get(r + 1)) && holdsNumbers(rows.get(r + 2));
            for (int c = 0; c < Math.min(row.width(), MAX_KEYS); c++) {
                String below = overValues ? rows.get(r + 1).cell(c) : "";
                if (overUnits && !row.cell(c).isEmpty()) {
                    put(
                            row.cell(c) + " (" + below.replaceAll("[\\[\\]()]|^$", " ") + ")",
                            rows.get(r + 2).cell(c));
                } else {
                    put(row.cell(c), overValues ? below : row.cell(c + 1));
                }
            }
        }
    }

    /** The value of the first entry whose {@link LabelText#key} matches; empty if there is none. */
    public String get(String keys) {
        return find(keys).value();
    }

    /** The zone that a sentence gives for the times, as written; empty if none does, or several differ. */
    public String zoneOfTimes() {
        String name = zonesOfTimes.size() == 1 ? zonesOfTimes.iterator().next() : "";
        return name.equalsIgnoreCase("universal time") ? "UTC" : name;
    }

    /** The site; null if none is stated, or with a note if the numbers are no place on Earth. */
    public @Nullable Site site(Consumer<Notice> notes) {
        double altitude = meters("(site|station)?(elevation|elev|altitude|alt)");
        return site(
                degrees("(site|station)?(lat|latitude)", 'n', 's'),
                degrees("(site|station)?(lon|long|lng|longitude)", 'e', 'w'),
                altitude,
                notes);
    }

    /** A site from a header's numbers, of which the altitude may be NaN; null as for {@link #site(Consumer)}. */
    public static @Nullable Site site(double latitude, double longitude, double altitude, Consumer<Notice> notes) {
        if (Double.isNaN(latitude) || Double.isNaN(longitude)) {
            return null;
        }
        try {
            return Site.of(latitude, longitude, Double.isNaN(altitude) ? 0 : altitude);
        } catch (IllegalArgumentException e) {
            notes.accept(Notice.of(
                    "header-site-ignored",
                    "ignored the site in the header: {reason}",
                    "",
                    Notice.from(e).map(Object.class::cast).orElse(String.valueOf(e.getMessage()))));
            return null;
        }
    }

    /** The numbers that the header declares to stand for a missing value. */
    public List<String> missingMarkers() {
        return List.copyOf(markers);
    }

    /** The decimal mark of the language that the header names; 0 if it names none that is known. */
    public char decimalMark() {
        String tag =
                get("language|locale|culture|sprache|langue|idioma|lingua|taal").replace('_', '-');
        Locale language = Locale.forLanguageTag(tag);
        if (!tag.matches("[a-zA-Z]{2}(-\\w{2,4}){0,2}")
                || !List.of(Locale.getISOLanguages()).contains(language.getLanguage())) {
            return 0;
        }
        return DecimalFormatSymbols.getInstance(language).getDecimalSeparator() == ',' ? ',' : '.';
    }

    /** The unit that an entry such as "Unit: kW" gives without naming a column; empty if there is none. */
    public String unit() {
        String unit = get(HeaderWords.UNIT_LABEL);
        return HeaderWords.isUnit(unit) && unit.matches("(?i).*[wj].*") ? unit.replaceAll("[\\[\\]]", "") : "";
    }

    /** The unit that an entry such as "GHI Units" gives for a column; empty if there is none. */
    public String unitOf(String column) {
        Entry entry = entries.isEmpty() ? null : entries.get(LabelText.key(column) + "units");
        return entry == null ? "" : entry.value();
    }

    /** An angle that may end in a compass letter, or have it in its label; NaN if there is none. */
    public double degrees(String keys, char positive, char negative) {
        Entry entry = find(keys);
        return Degrees.of(entry.value(), entry.label(), positive, negative);
    }

    /** A height in metres, converted if it is stated in feet; NaN if there is none. */
    public double meters(String keys) {
        Entry entry = find(keys);
        Matcher quantity = QUANTITY.matcher(LabelText.folded(entry.value()));
        if (!quantity.matches()) {
            return Numeral.decimal(entry.value());
        }
        Numeral numeral = Numeral.of(quantity.group(1));
        boolean feet = (quantity.group(2) + HeaderWords.unitIn(LabelText.folded(entry.label()))).startsWith("f");
        return (Double.isNaN(numeral.withPoint()) ? numeral.withComma() : numeral.withPoint()) * (feet ? 0.3048 : 1);
    }

    private static boolean holdsUnits(Row row) {
        return !holdsNumbers(row) && row.cells().stream().anyMatch(HeaderWords::isUnit);
    }

    private static boolean holdsNumbers(Row row) {
        return row.cells().stream().anyMatch(cell -> cell.matches("[-+\u2212]?\\d.*"));
    }

    private Entry find(String keys) {
        Pattern pattern = Pattern.compile(keys);
        return entries.keySet().stream()
                .filter(key -> pattern.matcher(key).matches())
                .findFirst()
                .map(entries::get)
                .orElse(new Entry("", ""));
    }

    private void put(String label, String value) {
        if (!label.isEmpty() && !value.isEmpty()) {
            entries.putIfAbsent(LabelText.key(label), new Entry(label.strip(), value));
        }
    }

    /** Finds the numbers that a line of a header declares as missing, as in "Missing value: -9" or "-99 means no data". */
    private static final class DeclaredMarkers {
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
                        .filter(number ->
                                looksLikeMarker(number) || (surely && Math.abs(Numeral.decimal(number)) >= 99))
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
}
