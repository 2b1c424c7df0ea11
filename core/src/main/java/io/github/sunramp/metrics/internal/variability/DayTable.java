package io.github.sunramp.metrics.internal.variability;

import io.github.sunramp.Notice;
import io.github.sunramp.internal.Refusals;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * The metrics of a record's days, and the reasons to doubt them as a table.
 *
 * @param rows every day from the first with measured daylight to the last
 * @param all every day that has a value, even if only at night
 */
public record DayTable(
        SortedMap<LocalDate, WindowMetrics> rows, SortedMap<LocalDate, WindowMetrics> all, DayGrid grid) {
    /** Light in the reference's night beyond this share of its insolation is more than twilight or sensor offset. */
    private static final double NIGHT_LIGHT_LIMIT = 0.05;

    private static final double DIMMEST = 0.01;
    private static final double BRIGHTEST = 1.5;

    private static final Duration MINUTE = Duration.ofMinutes(1);
    private static final Set<String> UNIT_CODES = Set.of("wrong-quantity", "wrong-unit", "implausible-irradiance");
    private static final Set<String> CLOCK_CODES = Set.of("light-at-night", "clock-off");

    /** Refuses a record in which no day has an index. */
    public static DayTable of(SummaryDays summary) {
        SortedMap<LocalDate, WindowMetrics> metrics = summary.metrics();
        DayGrid grid = summary.grid();
        if (metrics.values().stream().allMatch(day -> Double.isNaN(day.index()))) {
            throw Refusals.of(
                    "no-day-with-index",
                    "no day has two neighbouring daylight values at a step of {step}",
                    "check the site (west is negative) and the time zone of the stamps, or fill short gaps with `fillGaps`",
                    grid.step());
        }
        // A record often reaches a few minutes into the night of one more day, which is no day of the record.
        List<LocalDate> seen = metrics.entrySet().stream()
                .filter(day -> day.getValue().coverage() != 0)
                .map(Map.Entry::getKey)
                .toList();
        SortedMap<LocalDate, WindowMetrics> rows = new TreeMap<>();
        seen.get(0)
                .datesUntil(seen.get(seen.size() - 1).plusDays(1))
                .forEach(date -> rows.put(date, metrics.getOrDefault(date, WindowMetrics.ABSENT)));
        return new DayTable(rows, metrics, grid);
    }

    /**
     * What limits the table, after the notices of its record. Where the record's check has named a wrong unit or clock,
     * the table's own signs of it are left out.
     */
    public List<Notice> notices(List<Notice> ofRecord) {
        List<Notice> found = new ArrayList<>(ofRecord);
        if (ofRecord.stream().map(Notice::code).noneMatch(UNIT_CODES::contains)) {
            found.addAll(noticesOfClearness());
        }
        double clear = all.values().stream()
                .mapToDouble(WindowMetrics::clearInsolation)
                .sum();
        double night = all.values().stream()
                .mapToDouble(WindowMetrics::nightInsolation)
                .sum();
        if (clear > 0
                && night > NIGHT_LIGHT_LIMIT * clear
                && ofRecord.stream().map(Notice::code).noneMatch(CLOCK_CODES::contains)) {
            found.add(Notice.of(
                    "light-outside-reference",
                    "the record has light while the sun is down",
                    "check the site (west is negative) and the time zone of the stamps"));
        }
        long gappy = rows.values().stream()
                .filter(day ->
                        day.coverage() == 0 || PathTally.lostMany(day.measuredDaylightSteps(), day.daylightSteps()))
                .count();
        if (gappy > 0) {
            found.add(Notice.of(
                    "days-with-gaps",
                    "{count} of {days} days lack over a fifth of their daylight steps, "
                            + PathTally.harmOfGaps(grid.daylightOnly()),
                    PathTally.remedyForGaps(grid.daylightOnly(), "withDaylightOnly"),
                    gappy,
                    rows.size()));
        }
        long polar = rows.values().stream()
                .filter(day -> Double.isNaN(day.coverage()))
                .count();
        if (polar > 0) {
            found.add(Notice.of(
                    "polar-night",
                    "the sun does not rise on {count} of {days} days, so their clearness and class are undefined",
                    "",
                    polar,
                    rows.size()));
        }
        if (!grid.step().equals(MINUTE)) {
            found.add(Notice.of(
                    "index-step-not-a-minute",
                    "the index is taken at a step of {step} and compares only with others at that step; the day classes are"
                            + " for 1 minute, and the square-root rule that estimates them is rough past a few minutes",
                    grid.sampleStep().compareTo(MINUTE) > 0
                            ? "`Downscaler` makes a finer record, with modelled clouds"
                            : "",
                    grid.step()));
        }
        return found;
    }

    private List<Notice> noticesOfClearness() {
        DoubleSummaryStatistics clearness = rows.values().stream()
                .mapToDouble(WindowMetrics::dayClearness)
                .filter(Double::isFinite)
                .summaryStatistics();
        if (clearness.getCount() == 0 || (clearness.getMax() >= DIMMEST && clearness.getMin() <= BRIGHTEST)) {
            return List.of();
        }
        return List.of(Notice.of(
                "clearness-implausible",
                "the days' clearness runs from {least:2} to {most:2}, so the record is not GHI in W/m2, which the index and the classes need",
                "check the column and its unit",
                clearness.getMin(),
                clearness.getMax()));
    }
}
