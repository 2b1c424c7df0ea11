package io.github.sunramp.metrics.internal.variability;

import io.github.sunramp.Notice;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.solar.Site;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Set;

/** What limits a Variability Index or a table of daily ones, beyond the faults of the record itself. */
public final class IndexNotices {
    /** Light in the reference's night beyond this share of its insolation is more than twilight or sensor offset. */
    private static final double NIGHT_LIGHT_LIMIT = 0.05;

    private static final double DIMMEST = 0.01;
    private static final double BRIGHTEST = 1.5;
    private static final double MINUTES_A_DAY = 1440;
    private static final double NOTABLE_CHANGE = 0.05;

    /** A record holds a day's noon if the clear sky at both ends of that daylight is under this share of its peak. */
    private static final double FLANK = 0.75;

    /** Every civil midnight is within this many hours of the solar one. */
    private static final int NIGHT_HOURS = 4;

    private static final Duration MINUTE = Duration.ofMinutes(1);
    private static final Set<String> UNIT_CODES = Set.of("wrong-quantity", "wrong-unit", "implausible-irradiance");
    private static final Set<String> CLOCK_CODES = Set.of("light-at-night", "clock-off");

    private IndexNotices() {}

    /** The notices of one index over a period. */
    public static List<Notice> ofPeriod(PathTally tally, TimeSeries clear, boolean daylightOnly) {
        List<Notice> found = new ArrayList<>();
        if (PathTally.lostMany(tally.measuredDaylightSteps(), tally.daylightSteps())) {
            found.add(Notice.of(
                    "gaps-cost-index",
                    "gaps leave only {count} of {possible} daylight steps, " + harmOfGaps(daylightOnly),
                    remedyForGaps(daylightOnly, "ofDaylight"),
                    tally.measuredDaylightSteps(),
                    tally.daylightSteps()));
        }
        double night =
                daylightOnly ? 0 : MINUTES_A_DAY * noonsIn(clear) - clear.size() * PathTally.minutes(clear.step());
        if (night > 0 && Math.abs(tally.index() / tally.indexWithNight(night) - 1) > NOTABLE_CHANGE) {
            found.add(Notice.of(
                    "index-without-night",
                    "the record leaves out the night, so its index of {index:3} does not compare with those of whole days, where it would be about {wholeDayIndex:2}",
                    "use the daily table of `VariabilityAnalysis`, or `ofDaylight` for all the records that you compare",
                    tally.index(),
                    tally.indexWithNight(night)));
        }
        return found;
    }

    /**
     * The notices of a daily table, after those of its record. Where the record's check has named a wrong unit or clock,
     * the table's own signs of it are left out.
     */
    public static List<Notice> ofTable(
            List<Notice> ofRecord, List<WindowMetrics> rows, Collection<WindowMetrics> all, DayGrid grid) {
        List<Notice> found = new ArrayList<>(ofRecord);
        if (ofRecord.stream().map(Notice::code).noneMatch(UNIT_CODES::contains)) {
            found.addAll(ofClearness(rows));
        }
        double clear = all.stream().mapToDouble(WindowMetrics::clearInsolation).sum();
        double night = all.stream().mapToDouble(WindowMetrics::nightInsolation).sum();
        if (clear > 0
                && night > NIGHT_LIGHT_LIMIT * clear
                && ofRecord.stream().map(Notice::code).noneMatch(CLOCK_CODES::contains)) {
            found.add(Notice.of(
                    "light-outside-reference",
                    "the record has light while the sun is down",
                    "check the site (west is negative) and the time zone of the stamps"));
        }
        long gappy = rows.stream()
                .filter(day ->
                        day.coverage() == 0 || PathTally.lostMany(day.measuredDaylightSteps(), day.daylightSteps()))
                .count();
        if (gappy > 0) {
            found.add(Notice.of(
                    "days-with-gaps",
                    "{count} of {days} days lack over a fifth of their daylight steps, "
                            + harmOfGaps(grid.daylightOnly()),
                    remedyForGaps(grid.daylightOnly(), "withDaylightOnly"),
                    gappy,
                    rows.size()));
        }
        long polar = rows.stream().filter(day -> Double.isNaN(day.coverage())).count();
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

    /** A warning if a zone's midnight is far from the middle of the site's night. */
    public static List<Notice> ofZone(ZoneId zone, Site site, Instant time) {
        LocalTime cut = LocalTime.MIDNIGHT
                .plusSeconds((long) site.solarZone().getTotalSeconds()
                        - zone.getRules().getStandardOffset(time).getTotalSeconds())
                .truncatedTo(ChronoUnit.MINUTES);
        return cut.getHour() < NIGHT_HOURS || cut.getHour() >= 24 - NIGHT_HOURS
                ? List.of()
                : List.of(Notice.of(
                        "days-cut-in-daylight",
                        "days in {zone} end at {solarTime} solar time, so a row can mix the daylight of two days",
                        "give the site's zone with `VariabilityAnalysis.withZone`",
                        zone,
                        cut));
    }

    private static String harmOfGaps(boolean daylightOnly) {
        return daylightOnly
                ? "which can hide the largest ramps"
                : "which can pull the index toward 1 and hide the largest ramps";
    }

    private static String remedyForGaps(boolean daylightOnly, String call) {
        return (daylightOnly ? "" : "`" + call + "` avoids the pull, while ")
                + "`fillGaps` fills short gaps but adds no variability";
    }

    private static List<Notice> ofClearness(List<WindowMetrics> rows) {
        DoubleSummaryStatistics clearness = rows.stream()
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

    private static int noonsIn(TimeSeries clear) {
        int noons = 0;
        double first = 0;
        double peak = 0;
        double last = 0;
        for (int i = 0; i <= clear.size(); i++) {
            double value = i < clear.size() ? clear.value(i) : 0;
            if (value > 0) {
                first = i == 0 ? value : first;
                peak = Math.max(peak, value);
                last = i == clear.size() - 1 ? value : 0;
            } else if (value <= 0) {
                noons += Math.max(first, last) < FLANK * peak ? 1 : 0;
                first = 0;
                peak = 0;
            }
        }
        return noons;
    }
}
