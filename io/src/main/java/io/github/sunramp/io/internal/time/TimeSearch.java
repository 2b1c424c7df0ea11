package io.github.sunramp.io.internal.time;

import io.github.sunramp.Notice;
import io.github.sunramp.io.internal.text.HeaderWords;
import io.github.sunramp.io.internal.text.Numeral;
import io.github.sunramp.io.internal.text.Row;
import io.github.sunramp.series.internal.LabelText;
import io.github.sunramp.series.internal.StampRules;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the columns that hold the time in the first rows of a table. */
public final class TimeSearch {

    private static final int BODY_ROWS = 200;
    private static final int ANY_LEAP_YEAR = 2000;
    private static final Pattern PLAIN_TIME =
            Pattern.compile("(local|utc)?(time|date|datetime|timestamp|datum|day|fecha)(local|utc)?");
    private static final Pattern BOOKKEEPING =
            Pattern.compile(".*(created|insert|received|upload|modified|exported|revis).*|last(changed|updated?)");
    private static final Pattern UNIX = Pattern.compile(".*(unix|epoch|posix).*");
    private static final Pattern EVENT = Pattern.compile(".*(sunrise|sunset|peak|duration|daylength|runtime|uptime).*");

    private final List<Row> rows;
    private final List<Row> above;
    private final List<Row> body;
    private final int width;

    public TimeSearch(List<Row> rows) {
        this.rows = rows;
        List<Row> numeric = rows.stream().filter(TimeSearch::mayBeData).toList();
        // Metadata stand at the top and totals at the bottom, so the later rows that hold digits show the table best.
        this.body = numeric.subList(
                Math.max(numeric.size() > 20 ? numeric.size() / 4 : 0, numeric.size() - BODY_ROWS), numeric.size());
        this.above = rows.stream()
                .filter(row -> !mayBeData(row) || hasWords(row))
                .limit(BODY_ROWS)
                .toList();
        this.width = body.stream().mapToInt(Row::width).max().orElse(0);
    }

    /** The time as the caller's columns and pattern have it, if given; null if none is found. The year is for stamps without one. */
    public @Nullable TimeColumns find(
            List<String> columns, @Nullable DateTimeFormatter format, @Nullable Integer year) {
        if (body.isEmpty()) {
            return null;
        }
        if (!columns.isEmpty() || format != null) {
            return chosen(columns, format);
        }
        TimeColumns found = likeliest(year);
        return found == null || found.isRange() || tellsZone(found) ? found : orUnixTime(found);
    }

    private @Nullable TimeColumns likeliest(@Nullable Integer year) {
        List<Integer> searched = searched();
        TimeColumns found = among(searched);
        if (found != null
                && found.indices().size() == 1
                && isSideStamp(found.indices().get(0))) {
            TimeColumns other =
                    among(searched.stream().filter(i -> !isSideStamp(i)).toList());
            return other != null && isBetter(other, found) ? other : found;
        }
        return found != null ? found : withoutYear(year == null ? ANY_LEAP_YEAR : year);
    }

    /** A Unix time needs no zone, so it beats local stamps beside it. Their cells stay part of the time, and are no values. */
    private TimeColumns orUnixTime(TimeColumns local) {
        for (int index : searched()) {
            TimeColumns unix = local.indices().contains(index) ? null : TimeNumbers.ofUnix(index, body);
            if (unix != null
                    && fits(unix)
                    && !isSideStamp(index)
                    && stamps(unix).distinct().count()
                            >= 0.9 * stamps(local).distinct().count()
                    && (isNamed(index, UNIX) ? varies(unix) : tellTheSameTimes(local, unix))) {
                return new TimeColumns(
                        Stream.concat(Stream.of(index), local.indices().stream())
                                .toList(),
                        unix.parser(),
                        Notice.of(
                                "unix-time-preferred",
                                "read the Unix times of column {number}, and not the local times beside them",
                                "`withTimeColumns` names other columns",
                                index + 1));
            }
        }
        return local;
    }

    private boolean tellTheSameTimes(TimeColumns local, TimeColumns unix) {
        // A column that is not named as a time may be a meter's reading, and must agree to the second.
        long slack = timeName(unix.indices().get(0)).isEmpty() ? ParsedStamp.SECOND : ParsedStamp.MINUTE;
        long agreeing = body.stream()
                .filter(row -> isZoneApart(local.parse(row), unix.parse(row), slack))
                .count();
        return varies(local) && agreeing >= 0.9 * stamps(local).count();
    }

    /** Whether two stamps are one time in two zones, give or take some nanoseconds of slack. */
    private static boolean isZoneApart(@Nullable ParsedStamp one, @Nullable ParsedStamp other, long slack) {
        long apart = distance(one, other);
        return one != null
                && other != null
                && Math.abs(apart) <= 14 * ParsedStamp.HOUR + slack
                && Math.abs(StampRules.wrapped(apart, 15 * ParsedStamp.MINUTE)) < slack;
    }

    /** Whether a column tells when a row was stored, or the time of an event such as sunrise. */
    private boolean isSideStamp(int index) {
        return isNamed(index, BOOKKEEPING) || isNamed(index, EVENT);
    }

    /** A named column that tells the rows apart beats a side stamp, unless both hold the same times in two zones. */
    private boolean isBetter(TimeColumns other, TimeColumns aside) {
        return (other.indices().size() > 1 || !timeName(other.indices().get(0)).isEmpty())
                && other.indices().stream().noneMatch(this::isSideStamp)
                && stamps(other).distinct().count()
                        >= 0.9 * stamps(aside).distinct().count()
                && body.stream()
                        .map(row -> distance(other.parse(row), aside.parse(row)))
                        .anyMatch(apart ->
                                apart % (15 * ParsedStamp.MINUTE) != 0 || Math.abs(apart) > 14 * ParsedStamp.HOUR);
    }

    private static long distance(@Nullable ParsedStamp one, @Nullable ParsedStamp other) {
        if (one == null || other == null) {
            return 0;
        }
        long time = other.either();
        boolean dayFirst = one.monthFirst() == ParsedStamp.INVALID
                || (one.dayFirst() != ParsedStamp.INVALID
                        && Math.abs(one.dayFirst() - time) < Math.abs(one.monthFirst() - time));
        return (dayFirst ? one.dayFirst() : one.monthFirst()) - time;
    }

    private @Nullable TimeColumns among(List<Integer> searched) {
        TimeColumns found = inRanges(searched);
        found = found != null ? found : inOneCell(searched);
        found = found != null ? found : inDateAndClock(searched);
        found = found != null ? found : inDayAndClock(searched);
        found = found != null ? found : inNamedParts(0);
        found = found != null ? found : inOneNumber(searched);
        found = found != null ? found : inUnnamedParts();
        return found != null
                ? found
                : first(searched.stream()
                        .filter(this::mayHoldStamps)
                        .sorted(Comparator.comparing(i -> !isNamed(i, PLAIN_TIME)))
                        .map(i -> TimeColumns.ofText(List.of(i))));
    }

    private @Nullable TimeColumns withoutYear(int year) {
        TimeColumns found = inNamedParts(year);
        return found != null
                ? found
                : first(Stream.of(List.of(0), List.of(0, 1), List.of(1))
                        .map(indices -> TimeColumns.ofYearless(indices, year)));
    }

    private List<Integer> searched() {
        return IntStream.range(0, width)
                .filter(i -> i < Row.MAX_SEARCHED || i >= width - Row.MAX_SEARCHED)
                .boxed()
                .toList();
    }

    private static boolean mayBeData(Row row) {
        return !row.line().isComment()
                && row.cells().size() > 1
                && row.cells().stream()
                        .anyMatch(cell -> !cell.isEmpty()
                                && (Character.isDigit(cell.charAt(0)) || StampText.parse(cell) != null));
    }

    private static boolean hasWords(Row row) {
        return HeaderWords.isTime(row.cell(0))
                || (!Numeral.hasDigit(row.cell(0)) && !Numeral.hasDigit(row.cell(1)) && !Numeral.hasDigit(row.cell(2)));
    }

    private @Nullable TimeColumns inRanges(List<Integer> searched) {
        return first(searched.stream()
                .filter(i ->
                        mostly(row -> row.cell(i).indexOf(':') != row.cell(i).lastIndexOf(':')))
                .flatMap(i -> i == 0 ? Stream.of(List.of(i)) : Stream.of(List.of(i), List.of(i - 1, i)))
                .map(indices -> TimeRanges.of(indices, body)));
    }

    /** Of several full stamps, one that changes is best, then one that is not a database's own, then one with a zone, then one named as the time. */
    private @Nullable TimeColumns inOneCell(List<Integer> searched) {
        return searched.stream()
                .filter(i -> mayHoldStamps(i)
                        && !yieldsToDates(i, searched)
                        && mostly(row -> StampText.parse(row.cell(i)) != null)
                        && body.stream().anyMatch(row -> StampText.hasClock(row.cell(i))))
                .map(i -> withSuffixes(List.of(i)))
                .filter(time -> varies(time) || searched.stream().noneMatch(this::holdsClocks))
                .filter(time -> !atMidnight(time) || inDayAndClock(searched) == null)
                .max(Comparator.comparing(this::varies)
                        .thenComparing(time -> !isNamed(time.indices().get(0), BOOKKEEPING))
                        .thenComparing(time -> !isNamed(time.indices().get(0), EVENT))
                        .thenComparing(this::tellsZone)
                        .thenComparing(time -> isNamed(time.indices().get(0), PLAIN_TIME)))
                .orElse(null);
    }

    /** In a table of days, a column such as "sunrise" or "max_at" is a value. */
    private boolean yieldsToDates(int index, List<Integer> searched) {
        return !isNamed(index, PLAIN_TIME)
                && searched.stream()
                        .anyMatch(other -> other != index
                                && (isNamed(other, PLAIN_TIME) || (other < index && isNamed(index, EVENT)))
                                && mostly(row -> StampText.parse(row.cell(other)) != null
                                        && !StampText.hasClock(row.cell(other)))
                                && (isNamed(index, EVENT)
                                        || body.stream()
                                                        .map(row -> row.cell(other))
                                                        .distinct()
                                                        .count()
                                                == body.size()));
    }

    private @Nullable TimeColumns inDateAndClock(List<Integer> searched) {
        List<Integer> clocks = searched.stream().filter(this::holdsClocks).toList();
        return searched.stream()
                .filter(date -> !clocks.isEmpty() && mostly(row -> StampText.parse(row.cell(date)) != null))
                .flatMap(date -> clocks.stream()
                        .sorted(Comparator.comparing(clock -> Math.abs(2 * (clock - date) - 1)))
                        .map(clock -> withSuffixes(List.of(date, clock))))
                .filter(this::fits)
                .max(Comparator.comparing(this::varies))
                .orElse(null);
    }

    private @Nullable TimeColumns inDayAndClock(List<Integer> searched) {
        return first(searched.stream()
                .filter(i -> !isNamed(i + 1, EVENT))
                .map(i -> DayAndClock.of(
                        i,
                        i + 1,
                        !timeName(i).isEmpty() && LabelText.key(timeName(i + 1)).matches("time|(uhr)?zeit")))
                .filter(time -> fits(time) && !atMidnight(time) && isOrdered(time)));
    }

    private @Nullable TimeColumns inNamedParts(int year) {
        return first(above.stream()
                .map(header -> TimeParts.named(header, body, year))
                .filter(parts -> parts != null && parts.indices().size() > 1));
    }

    private @Nullable TimeColumns inOneNumber(List<Integer> searched) {
        return first(searched.stream()
                .filter(i -> (i == 0 || !timeName(i).isEmpty()) && !isNamed(i, EVENT))
                .sorted(Comparator.comparing(i -> timeName(i).isEmpty()))
                .map(i -> TimeNumbers.of(i, body, isElapsed(i) ? "elapsed" : timeName(i)))
                .filter(time -> time != null
                        && (!timeName(time.indices().get(0)).isEmpty() || (isOrdered(time) && !hasDates(searched)))));
    }

    private @Nullable TimeColumns inUnnamedParts() {
        boolean named = above.stream()
                .anyMatch(row -> row.width() == width && !row.line().isComment());
        return named
                ? null
                : first(Stream.of(0, 1)
                        .flatMap(year -> TimeParts.unnamed(year, body).stream())
                        .filter(this::isOrdered));
    }

    private @Nullable TimeColumns chosen(List<String> columns, @Nullable DateTimeFormatter format) {
        if (format != null && columns.isEmpty()) {
            return first(Stream.concat(
                            searched().stream().map(List::of),
                            IntStream.rangeClosed(2, 6)
                                    .mapToObj(count ->
                                            IntStream.range(0, count).boxed().toList()))
                    .map(indices -> TimeColumns.ofPattern(indices, format)));
        }
        List<Integer> indices = columns.stream().map(this::indexOf).toList();
        if (indices.contains(-1)) {
            return null;
        }
        if (format != null) {
            return first(Stream.of(TimeColumns.ofPattern(indices, format)));
        }
        return first(Stream.of(
                TimeColumns.ofText(indices),
                indices.size() == 1
                        ? TimeNumbers.of(indices.get(0), body, isElapsed(indices.get(0)) ? "elapsed" : "date")
                        : indices.size() == 2
                                ? DayAndClock.of(indices.get(0), indices.get(1), true)
                                : TimeParts.listed(indices)));
    }

    private int indexOf(String name) {
        int position =
                name.matches("column[1-9]\\d{0,4}") ? Integer.parseInt(name.substring("column".length())) - 1 : -1;
        return rows.stream()
                .limit(BODY_ROWS)
                .mapToInt(row -> HeaderWords.find(row.cells(), name))
                .filter(i -> i >= 0)
                .findFirst()
                .orElse(position);
    }

    /** Takes in an AM, a PM or a zone that stands in the next cell. */
    private TimeColumns withSuffixes(List<Integer> indices) {
        int next = indices.get(indices.size() - 1) + 1;
        List<Integer> longer = Stream.concat(indices.stream(), Stream.of(next)).toList();
        boolean suffix = mostly(row -> row.cell(next).matches("(?i)[a-z][a-z.]{1,3}|[-+]\\d\\d:\\d\\d"))
                && (mayHoldZones(next)
                        || !mostly(row -> row.cell(next).matches("(?i:wes?t|z)|(?![aApP]\\.?[mM]).*[a-z].*")))
                && fits(TimeColumns.ofText(longer));
        return suffix ? withSuffixes(longer) : TimeColumns.ofText(indices);
    }

    /** "West" is a zone as well, but not under a name such as "array". */
    private boolean mayHoldZones(int index) {
        return above.stream()
                .filter(this::spansTable)
                .allMatch(row -> LabelText.key(row.cell(index)).matches("|.*(zone|tz|offset).*"));
    }

    /** A meter reading can look like 20240101, so bare digits count only in the first column or under a fitting name. */
    private boolean mayHoldStamps(int index) {
        return index == 0
                || !mostly(row -> !Double.isNaN(Numeral.decimal(row.cell(index))))
                || !timeName(index).isEmpty();
    }

    private boolean holdsClocks(int index) {
        return mostly(row -> StampText.isClock(row.cell(index))) && !isNamed(index, EVENT);
    }

    /** In a short file, the widest row with digits may be one of metadata. */
    private boolean spansTable(Row row) {
        Row usual = body.get(body.size() / 2);
        return row.width() == width
                || (row.width() >= usual.width() && row.width() <= usual.cells().size());
    }

    private boolean isNamed(int index, Pattern names) {
        return above.stream()
                .anyMatch(row -> spansTable(row)
                        && names.matcher(LabelText.key(row.cell(index))).matches());
    }

    private boolean hasDates(List<Integer> searched) {
        return searched.stream().anyMatch(i -> mostly(row -> StampText.parse(row.cell(i)) != null));
    }

    private String timeName(int index) {
        return above.stream()
                .map(row -> row.cell(index))
                .filter(HeaderWords::isTime)
                .reduce("", (earlier, later) -> later);
    }

    /** Whether a column's name, or the row of units under it, says that it counts seconds or the like, and so no days. */
    private boolean isElapsed(int index) {
        return above.stream()
                .filter(this::spansTable)
                .map(row -> TimeNumbers.unitIn(row.cell(index)))
                .anyMatch(unit -> unit > 0 && unit < ParsedStamp.DAY);
    }

    private boolean tellsZone(TimeColumns time) {
        return stamps(time).anyMatch(stamp -> stamp.offset() != ParsedStamp.LOCAL)
                || ZoneNames.inText(timeName(time.indices().get(0))) != null;
    }

    private boolean atMidnight(TimeColumns time) {
        return stamps(time).allMatch(stamp -> stamp.nanosOfDay() == 0);
    }

    private boolean varies(TimeColumns time) {
        return stamps(time).distinct().limit(2).count() > 1;
    }

    /** Whether nearly every row moves on in one direction. */
    private boolean isOrdered(TimeColumns time) {
        long[] times = stamps(time).mapToLong(ParsedStamp::either).toArray();
        int balance = IntStream.range(1, times.length)
                .map(i -> Long.compare(times[i], times[i - 1]))
                .sum();
        return times.length > 1 && Math.abs(balance) >= Math.floor(0.8 * (times.length - 1)) && balance != 0;
    }

    private Stream<ParsedStamp> stamps(TimeColumns time) {
        return body.stream().map(time::parse).filter(Objects::nonNull);
    }

    private @Nullable TimeColumns first(Stream<@Nullable TimeColumns> candidates) {
        return candidates.filter(time -> time != null && fits(time)).findFirst().orElse(null);
    }

    private boolean fits(TimeColumns time) {
        return mostly(row -> time.parse(row) != null);
    }

    /** Whether half of the rows pass; in a short file, metadata and totals may be the other half or more. */
    private boolean mostly(Predicate<Row> test) {
        int needed = body.size() > 20 ? body.size() / 2 : Math.max(1, (body.size() + 1) / 3);
        int passed = 0;
        for (int i = 0; i < body.size() && passed < needed && passed + body.size() - i >= needed; i++) {
            passed += test.test(body.get(i)) ? 1 : 0;
        }
        return passed >= needed;
    }
}
