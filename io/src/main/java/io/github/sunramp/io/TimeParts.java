package io.github.sunramp.io;

import io.github.sunramp.io.internal.text.HeaderWords;
import io.github.sunramp.io.internal.text.Numeral;
import io.github.sunramp.io.internal.text.Row;
import java.time.Year;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Stamps that are spread over columns such as year, day of year and HHMM. */
final class TimeParts implements TimeColumns.Parser {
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

    private final Map<Part, Integer> places;
    private final boolean clockHasSeconds;

    private TimeParts(Map<Part, Integer> places, boolean clockHasSeconds) {
        this.places = places;
        this.clockHasSeconds = clockHasSeconds;
    }

    /** The parts that a header names, if they make a date; else null. */
    static @Nullable TimeColumns named(Row header, List<Row> body) {
        Map<Part, Integer> places = new EnumMap<>(Part.class);
        for (int i = 0; i < Math.min(header.cells().size(), TimeSearch.MAX_SEARCHED); i++) {
            String key = Numeral.hasDigit(header.cell(i)) && header.cell(i).length() < 4
                    ? ""
                    : HeaderWords.key(header.cell(i));
            for (Part part : Part.values()) {
                if (part.names.matcher(key).matches()) {
                    places.putIfAbsent(part, i);
                }
            }
            if (key.equals("mm")) {
                places.putIfAbsent(places.containsKey(Part.HOUR) ? Part.MINUTE : Part.MONTH, i);
            }
        }
        if (!places.containsKey(Part.YEAR) && !places.containsKey(Part.DATE)) {
            return null;
        }
        // These also stand for sunshine and minimum.
        if (HeaderWords.key(header.cell(places.getOrDefault(Part.SECOND, -1))).equals("ss")
                && holdsValues(Part.SECOND, places, body)) {
            places.remove(Part.SECOND);
        }
        if (HeaderWords.key(header.cell(places.getOrDefault(Part.MINUTE, -1))).equals("min")
                && holdsValues(Part.MINUTE, places, body)) {
            places.remove(Part.MINUTE);
        }
        if (!places.containsKey(Part.HOUR)) {
            places.remove(Part.MINUTE);
        } else if (places.containsKey(Part.MINUTE)) {
            places.remove(Part.CLOCK);
        } else if (!places.containsKey(Part.CLOCK)
                && (largest(body, places.get(Part.HOUR)) >= 100
                        || StampText.isClock(body.get(0).cell(places.get(Part.HOUR))))) {
            places.put(Part.CLOCK, places.remove(Part.HOUR));
        }
        Integer clock = places.get(Part.CLOCK);
        double largest = clock == null ? Double.NaN : largest(body, clock);
        String clockName = clock == null ? "" : HeaderWords.folded(header.cell(clock));
        boolean sixDigits =
                clock != null && body.stream().anyMatch(row -> row.cell(clock).matches("\\d{6}"));
        // Small numbers under a name such as "time" may as well be hours.
        if (largest <= 24 && !sixDigits && !clockName.matches(".*(hhmm|min|mn).*|[a-z]{1,2}st")) {
            return null;
        }
        return of(places, largest > 2400 || sixDigits || clockName.contains("hhmmss"), "");
    }

    /** Whether a column varies although the other parts alone give each row its own time. */
    private static boolean holdsValues(Part part, Map<Part, Integer> places, List<Row> body) {
        Map<Part, Integer> others = new EnumMap<>(places);
        int index = Objects.requireNonNull(others.remove(part));
        TimeParts coarse = new TimeParts(others, false);
        List<Row> stamped =
                body.stream().filter(row -> coarse.parse(row) != null).toList();
        return stamped.size() > 2
                && stamped.stream().map(coarse::parse).distinct().count() >= 0.95 * stamped.size()
                && stamped.stream().map(row -> row.cell(index)).distinct().count() > 1;
    }

    /** Parts that the caller lists: year, day of year and HHMM, or year, month, day and so on. */
    static TimeColumns listed(List<Integer> indices) {
        return of(placed(indices.size() == 3 ? ORDINAL : CALENDAR, indices), false, "");
    }

    /** The ways in which a file without names may hold its parts, from a column of years on. */
    static List<TimeColumns> unnamed(int year, List<Row> body) {
        List<TimeColumns> ways = new ArrayList<>();
        boolean hourly = holdsValues(
                Part.MINUTE,
                placed(CALENDAR, IntStream.range(year, year + 5).boxed().toList()),
                body);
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
                "read the unnamed columns " + indices.stream().map(i -> i + 1).toList() + " as " + words
                        + " (withTimeColumns names others)");
    }

    private static Map<Part, Integer> placed(List<Part> parts, List<Integer> indices) {
        Map<Part, Integer> places = new EnumMap<>(Part.class);
        for (int i = 0; i < Math.min(parts.size(), indices.size()); i++) {
            places.put(parts.get(i), indices.get(i));
        }
        return places;
    }

    private static TimeColumns of(Map<Part, Integer> places, boolean clockHasSeconds, String assumption) {
        return new TimeColumns(List.copyOf(places.values()), new TimeParts(places, clockHasSeconds), assumption);
    }

    private static double largest(List<Row> body, int index) {
        return body.stream()
                .mapToDouble(row -> Numeral.decimal(row.cell(index)))
                .filter(Double::isFinite)
                .max()
                .orElse(Double.NaN);
    }

    @Override
    public @Nullable Moment parse(Row row) {
        Moment day =
                places.containsKey(Part.YEAR) && (places.containsKey(Part.DAY) || places.containsKey(Part.DAY_OF_YEAR))
                        ? Moment.of(day(row), Moment.LOCAL)
                        : StampText.parse(cell(row, Part.DATE) + " 00:00");
        double seconds = (places.containsKey(Part.CLOCK)
                        ? clock(cell(row, Part.CLOCK))
                        : 3600 * within(row, Part.HOUR, 24) + 60 * within(row, Part.MINUTE, 59))
                + within(row, Part.SECOND, 60);
        if (day == null || !(seconds <= 86_400)) {
            return null;
        }
        long nanos = Math.round(seconds * 1000) * Moment.MILLI;
        return new Moment(Moment.plus(day.dayFirst(), nanos), Moment.plus(day.monthFirst(), nanos), Moment.LOCAL);
    }

    private long day(Row row) {
        int year = whole(cell(row, Part.YEAR));
        if (places.containsKey(Part.MONTH) && places.containsKey(Part.DAY)) {
            return Moment.day(year, whole(cell(row, Part.MONTH)), whole(cell(row, Part.DAY)));
        }
        int day = whole(cell(row, Part.DAY_OF_YEAR));
        return day < 1 || day > (Year.isLeap(year) ? 366 : 365)
                ? Moment.INVALID
                : Moment.plus(Moment.day(year, 1, 1), (day - 1) * Moment.DAY);
    }

    /** Seconds of the day; NaN if the cell is no time. */
    private double clock(String cell) {
        if (cell.indexOf(':') > 0) {
            Moment moment = StampText.parse("1970-01-01 " + cell);
            return moment == null || moment.offset() != Moment.LOCAL ? Double.NaN : moment.dayFirst() / 1e9;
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
