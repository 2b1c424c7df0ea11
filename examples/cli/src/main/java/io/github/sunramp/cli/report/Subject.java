package io.github.sunramp.cli.report;

import io.github.sunramp.Notice;
import io.github.sunramp.cli.report.page.Chart;
import io.github.sunramp.cli.report.page.Words;
import io.github.sunramp.metrics.RampKind;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.solar.RecordCheck;
import io.github.sunramp.solar.Site;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * The record that a report is about.
 *
 * @param title the name of the file, or of the record
 * @param unit {@link #IRRADIANCE}, {@link #POWER}, another unit, or empty if it is not known
 * @param powerUnit what the page shows power in, a meter's too
 * @param clock the zone that the page shows times in
 * @param dayZone the zone of calendar days; without one they are cut at night
 * @param timescales those of the ramps, rising
 * @param check that of the record as it was read
 * @param screened whether the check's suspect samples are missing from the series
 */
public record Subject(
        String title,
        String column,
        String unit,
        PowerUnit powerUnit,
        TimeSeries series,
        ZoneId clock,
        Optional<ZoneId> dayZone,
        Optional<Site> site,
        List<Duration> timescales,
        RampKind kind,
        RecordCheck check,
        boolean screened) {
    /** The unit of a sensor's record. */
    public static final String IRRADIANCE = "W/m²";
    /** The unit of a meter's record. */
    public static final String POWER = "kW";

    private static final Pattern STAMP = Pattern.compile("\\d{4}-\\d\\d-\\d\\dT\\d\\d:\\d\\d:\\d\\d(?:\\.\\d{1,9})?Z");
    private static final Pattern KILOWATTS = Pattern.compile("(?<= )(\\d+(?:\\.\\d+)?) kW");

    boolean isPower() {
        return unit.equals(POWER);
    }

    /** This record on a clock that also suits its map, so that a page needs no other. */
    public Subject onOneClock() {
        ZoneId one = Chart.suitsMap(series) || !isClockNear() ? mapClock() : clock;
        return new Subject(
                title, column, unit, powerUnit, series, one, dayZone, site, timescales, kind, check, screened);
    }

    /** The unit that values are shown in; empty if it is not known. */
    String shownUnit() {
        return isPower() ? powerUnit.power : unit;
    }

    /** How many of the series' units make one of those shown. */
    double unitSize() {
        return isPower() ? powerUnit.kw : 1;
    }

    String axisUnit() {
        return unit.isEmpty() ? "the file’s unit" : shownUnit();
    }

    String number(double value) {
        return Words.number(value / unitSize());
    }

    String amount(double value) {
        return (number(value) + " " + shownUnit()).strip();
    }

    String when(Instant time) {
        return Words.time(time, clock);
    }

    /** A notice's sentence with its times on the page's clock, and the size of a battery's step in the page's unit. */
    String inOwnTerms(Notice notice, String sentence) {
        String timed = STAMP.matcher(sentence).replaceAll(stamp -> when(stamp.group()));
        return notice.code().equals("battery-jolts-grid")
                ? KILOWATTS
                        .matcher(timed)
                        .replaceAll(kw -> powerUnit.about(Double.parseDouble(kw.group(1))) + " " + powerUnit.power)
                : timed;
    }

    /** A notice may quote a stamp of a file that names no time, which then stays as it is. */
    private String when(String stamp) {
        try {
            return when(Instant.parse(stamp));
        } catch (DateTimeParseException e) {
            return stamp;
        }
    }

    /** A chart of series on a part of the record's grid, with the suspect samples marked. */
    Chart timeChart(String title, String yLabel, TimeSeries grid) {
        return withSuspects(Chart.ofTime(title, yLabel, grid, clock), grid);
    }

    /** Such a chart of a plant's power. */
    Chart powerChart(String title, TimeSeries grid) {
        return timeChart(title, powerAxis(), grid).inUnitsOf(powerUnit.kw);
    }

    String powerAxis() {
        return "AC power (" + powerUnit.power + ")";
    }

    /** A map of a series over the record's time, with the suspect samples marked. */
    Chart map(String title, String valueLabel, TimeSeries values) {
        return withSuspects(Chart.ofMap(title, valueLabel, values, mapClock()), values);
    }

    /** The page's own clock, without summer time, serves unless its midnight would cut the daylight in two. */
    private ZoneOffset mapClock() {
        return isClockNear() ? standard(clock) : ZoneOffset.ofHours(Math.round(dayOffsetSeconds() / 3600f));
    }

    private boolean isClockNear() {
        return Math.abs(standard(clock).getTotalSeconds() - dayOffsetSeconds()) <= 2 * 3600;
    }

    private int dayOffsetSeconds() {
        return standard(dayZone.orElseGet(series::nightCenteredZone)).getTotalSeconds();
    }

    private ZoneOffset standard(ZoneId zone) {
        return zone.getRules().getStandardOffset(series.start());
    }

    private Chart withSuspects(Chart chart, TimeSeries grid) {
        Instant end = grid.time(grid.size() - 1);
        List<RecordCheck.Suspect> within = check.suspects().stream()
                .filter(suspect -> !suspect.last().isBefore(grid.start())
                        && !suspect.first().isAfter(end))
                .toList();
        within.forEach(suspect -> chart.markSuspect(suspect.first(), suspect.last()));
        return within.isEmpty()
                ? chart
                : chart.withCaption("Magenta marks suspect samples" + (screened ? ", which were screened out." : "."));
    }
}
