package io.github.sunramp.io.internal.time;

import io.github.sunramp.Notice;
import io.github.sunramp.io.internal.text.Numeral;
import io.github.sunramp.io.internal.text.Row;
import io.github.sunramp.series.internal.LabelText;
import java.time.LocalDate;
import java.time.Year;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * Stamps that are spread over columns such as year, day of year and HHMM.
 *
 * @param places the cell of each part
 * @param givenYear the year of stamps that have none; else 0
 */
public record TimeParts(Map<Part, Integer> places, boolean clockHasSeconds, int givenYear)
        implements TimeColumns.Parser {
    /** What a column holds, with the names that say so. */
    enum Part {
        DATE("date|datum|fecha|yyyymmdd"),
        YEAR("year|yr|yyyy|jahr|ano|a\u00f1o|ann\u00e9e"),
        MONTH("month|mon|mo|monat|mes|mois"),
        DAY("day|dy|dd|dayofmonth|dom|tag|dia|d\u00eda|jour"),
        DAY_OF_YEAR("doy|dayofyear|jday|julianday|yday"),
        HOUR("(hours?|hr|hh|stunde|hora|heure)(ending|beginning)?(utc|gmt|[ecmphl]st)?"),
        MINUTE("minutes?|min|mn|mi|minuto"),
        SECOND("seconds?|sec|ss|sekunde"),
        CLOCK("hhmm(ss)?|hourminute|hrmn|time|zeit|uhrzeit|localtime|(time)?(utc|gmt|[ecmphl]st|akst)");

        private final Pattern names;

        Part(String names) {
            this.names = Pattern.compile(names);
        }
    }

    private static final List<Part> CALENDAR =
            List.of(Part.YEAR, Part.MONTH, Part.DAY, Part.HOUR, Part.MINUTE, Part.SECOND);
    private static final List<Part> ORDINAL = List.of(Part.YEAR, Part.DAY_OF_YEAR, Part.CLOCK, Part.SECOND);

    /** The parts that a header names, if they make a date; else null. A year other than 0 stands in for an absent one. */
    static @Nullable TimeColumns named(Row header, List<Row> body, int year) {
        Map<Part, Integer> places = new EnumMap<>(Part.class);
        for (int i = 0; i < Math.min(header.cells().size(), Row.MAX_SEARCHED); i++) {
            String key = Numeral.hasDigit(header.cell(i)) && header.cell(i).length() < 4
                    ? ""
                    : LabelText.key(header.cell(i));
            for (Part part : Part.values()) {
                if (part.names.matcher(key).matches()) {
                    places.putIfAbsent(part, i);
                }
            }
            if (key.equals("mm")) {
                places.putIfAbsent(places.containsKey(Part.HOUR) ? Part.MINUTE : Part.MONTH, i);
            }
        }
        if (year == 0 && !places.containsKey(Part.YEAR) && !places.containsKey(Part.DATE)) {
            return null;
        }
        dropPartsThatContradictDate(places, body);
        // A row of totals must not make hours look like HHMM.
        List<Row> dated = body.stream()
                .filter(row -> new TimeParts(places, false, year).date(row) != null)
                .toList();
        // The names ss, min and mm may also mean sunshine, a minimum and rain.
        if (LabelText.key(header.cell(places.getOrDefault(Part.SECOND, -1))).equals("ss")
                && holdsValues(Part.SECOND, places, body, year)) {
            places.remove(Part.SECOND);
        }
        if (LabelText.key(header.cell(places.getOrDefault(Part.MINUTE, -1))).matches("min|mm|mn")
                && holdsValues(Part.MINUTE, places, body, year)) {
            places.remove(Part.MINUTE);
        }
        if (!places.containsKey(Part.HOUR)) {
            places.remove(Part.MINUTE);
        } else if (places.containsKey(Part.MINUTE)) {
            places.remove(Part.CLOCK);
        } else if (!places.containsKey(Part.CLOCK)
                && (largest(dated, places.get(Part.HOUR)) >= 100
                        || StampText.isClock(body.get(0).cell(places.get(Part.HOUR))))) {
            places.put(Part.CLOCK, places.remove(Part.HOUR));
        }
        Integer clock = places.get(Part.CLOCK);
        double largest = clock == null ? Double.NaN : largest(dated, clock);
        String clockName = clock == null ? "" : LabelText.folded(header.cell(clock));
        boolean sixDigits =
                clock != null && body.stream().anyMatch(row -> row.cell(clock).matches("\\d{6}"));
        // Small numbers under a name such as "time" may as well be hours.
        if (largest <= 24 && !sixDigits && !clockName.matches(".*(hhmm|min|mn).*|[a-z]{1,2}st")) {
            return null;
        }
        return of(places, largest > 2400 || sixDigits || clockName.contains("hhmmss"), year, null);
    }

    /** Beside a whole date, a column such as DD is a part only if it repeats that date; else it may be the wind. */
    private static void dropPartsThatContradictDate(Map<Part, Integer> places, List<Row> body) {
        Integer date = places.get(Part.DATE);
        if (date == null) {
            return;
        }
        for (Part part : List.of(Part.MONTH, Part.DAY)) {
            Integer index = places.get(part);
            long mismatches = index == null
                    ? 0
                    : body.stream()
                            .filter(row -> {
                                ParsedStamp day = StampText.parse(row.cell(date) + " 00:00");
                                return day != null
                                        && LongStream.of(day.dayFirst(), day.monthFirst())
                                                .filter(time -> time != ParsedStamp.INVALID)
                                                .mapToObj(time -> LocalDate.ofEpochDay(time / ParsedStamp.DAY))
                                                .noneMatch(other -> whole(row.cell(index))
                                                        == (part == Part.DAY
                                                                ? other.getDayOfMonth()
                                                                : other.getMonthValue()));
                            })
                            .count();
            if (2 * mismatches > body.size()) {
                places.remove(part);
            }
        }
    }

    /** Whether a column varies although the other parts alone give each row its own time. */
    private static boolean holdsValues(Part part, Map<Part, Integer> places, List<Row> body, int year) {
        Map<Part, Integer> others = new EnumMap<>(places);
        int index = Objects.requireNonNull(others.remove(part));
        TimeParts coarse = new TimeParts(others, false, year);
        List<Row> stamped =
                body.stream().filter(row -> coarse.parse(row) != null).toList();
        return stamped.size() > 2
                && stamped.stream().map(coarse::parse).distinct().count() >= 0.95 * stamped.size()
                && stamped.stream().map(row -> row.cell(index)).distinct().count() > 1;
    }

    /** Parts that the caller lists: year, day of year and HHMM, or year, month, day and so on. */
    public static TimeColumns listed(List<Integer> indices) {
        return of(placed(indices.size() == 3 ? ORDINAL : CALENDAR, indices), false, 0, null);
    }

    /** The ways in which a file without names may hold its parts, from a column of years on. */
    public static List<TimeColumns> unnamed(int year, List<Row> body) {
        List<TimeColumns> ways = new ArrayList<>();
        boolean hourly = holdsValues(
                Part.MINUTE,
                placed(CALENDAR, IntStream.range(year, year + 5).boxed().toList()),
                body,
                0);
        for (int count = hourly ? 4 : 5; count <= 6; count++) {
            ways.add(assumed(
                    CALENDAR, IntStream.range(year, year + count).boxed().toList()));
        }
        ways.add(assumed(ORDINAL, List.of(year, year + 1, year + 2)));
        ways.add(assumed(ORDINAL, List.of(year, year + 1, year + 2, year > 0 ? year - 1 : year + 3)));
        return ways;
    }

    private static TimeColumns assumed(List<Part> parts, List<Integer> indices) {
        String words = parts.subList(0, indices.size())
                .toString()
                .toLowerCase(Locale.ROOT)
                .replace('_', ' ')
                .replace("clock", "HHMM");
        return of(
                placed(parts, indices),
                false,
                0,
                Notice.of(
                        "time-parts-assumed",
                        "read the unnamed columns [{columns}] as {parts}",
                        "`withTimeColumns` names others",
                        indices.stream().map(i -> i + 1).toList(),
                        words));
    }

    private static Map<Part, Integer> placed(List<Part> parts, List<Integer> indices) {
        Map<Part, Integer> places = new EnumMap<>(Part.class);
        for (int i = 0; i < Math.min(parts.size(), indices.size()); i++) {
            places.put(parts.get(i), indices.get(i));
        }
        return places;
    }

    private static TimeColumns of(
            Map<Part, Integer> places, boolean clockHasSeconds, int year, @Nullable Notice assumption) {
        return new TimeColumns(List.copyOf(places.values()), new TimeParts(places, clockHasSeconds, year), assumption);
    }

    private static double largest(List<Row> body, int index) {
        return body.stream()
                .mapToDouble(row -> Numeral.decimal(row.cell(index)))
                .filter(Double::isFinite)
                .max()
                .orElse(Double.NaN);
    }

    @Override
    public @Nullable ParsedStamp parse(Row row) {
        ParsedStamp day = date(row);
        double seconds = (places.containsKey(Part.CLOCK)
                        ? clock(cell(row, Part.CLOCK))
                        : 3600 * within(row, Part.HOUR, 24) + 60 * within(row, Part.MINUTE, 59))
                + within(row, Part.SECOND, 60);
        if (day == null || !(seconds <= 86_400)) {
            return null;
        }
        long nanos = Math.round(seconds * 1000) * ParsedStamp.MILLI;
        return ParsedStamp.at(day.dayFirst(), day.monthFirst(), nanos, ParsedStamp.LOCAL);
    }

    @Override
    public boolean lacksYear() {
        return givenYear != 0 && !places.containsKey(Part.YEAR);
    }

    private @Nullable ParsedStamp date(Row row) {
        return (places.containsKey(Part.YEAR) || lacksYear())
                        && (places.containsKey(Part.DAY) || places.containsKey(Part.DAY_OF_YEAR))
                ? ParsedStamp.of(day(row), ParsedStamp.LOCAL)
                : StampText.parse(cell(row, Part.DATE) + " 00:00");
    }

    private long day(Row row) {
        int year = lacksYear() ? givenYear : whole(cell(row, Part.YEAR));
        if (places.containsKey(Part.MONTH) && places.containsKey(Part.DAY)) {
            return ParsedStamp.day(year, whole(cell(row, Part.MONTH)), whole(cell(row, Part.DAY)));
        }
        int day = whole(cell(row, Part.DAY_OF_YEAR));
        return day < 1 || day > (Year.isLeap(year) ? 366 : 365)
                ? ParsedStamp.INVALID
                : ParsedStamp.plus(ParsedStamp.day(year, 1, 1), (day - 1) * ParsedStamp.DAY);
    }

    /** Seconds of the day; NaN if the cell is no time. */
    private double clock(String cell) {
        if (cell.indexOf(':') > 0) {
            long nanos = StampText.timeOfDay(cell);
            return nanos < 0 ? Double.NaN : nanos / 1e9;
        }
        int digits = whole(cell) * (clockHasSeconds ? 1 : 100);
        int hours = digits / 10_000;
        int minutes = digits / 100 % 100;
        return digits < 0 || minutes > 59 || digits % 100 > 59
                ? Double.NaN
                : hours * 3600 + minutes * 60 + digits % 100;
    }

    /** 0 for a part that the file does not have; NaN for one out of range. */
    private double within(Row row, Part part, int most) {
        double value = places.containsKey(part) ? Numeral.decimal(cell(row, part)) : 0;
        return value >= 0 && value < most + 1 ? value : Double.NaN;
    }

    private String cell(Row row, Part part) {
        return row.cell(places.getOrDefault(part, -1));
    }

    private static int whole(String cell) {
        double value = Numeral.decimal(cell);
        return value == Math.rint(value) && value >= 0 && value < 1e6 ? (int) value : -1;
    }
}
