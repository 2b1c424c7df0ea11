package io.github.sunramp.cli.report;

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
import java.util.List;
import java.util.Optional;

/**
 * The record that a report is about.
 *
 * @param unit {@link #IRRADIANCE}, {@link #POWER}, another unit, or empty if it is not known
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

    boolean isPower() {
        return unit.equals(POWER);
    }

    String axisUnit() {
        return unit.isEmpty() ? "the file’s unit" : unit;
    }

    String amount(double value) {
        return (Words.number(value) + " " + unit).strip();
    }

    String when(Instant time) {
        return Words.time(time, clock);
    }

    /** A chart of series on a part of the record's grid, with the suspect samples marked. */
    Chart timeChart(String title, String yLabel, TimeSeries grid) {
        return withSuspects(Chart.ofTime(title, yLabel, grid, clock), grid);
    }

    /** A map of a series on the record's grid, with the suspect samples marked. */
    Chart map(String title, String valueLabel, TimeSeries values) {
        ZoneOffset offset =
                dayZone.orElseGet(series::nightCenteredZone).getRules().getStandardOffset(series.start());
        ZoneOffset standard = clock.getRules().getStandardOffset(series.start());
        // The page's own clock serves unless its midnight would cut the daylight in two.
        boolean near = Math.abs(standard.getTotalSeconds() - offset.getTotalSeconds()) <= 2 * 3600;
        ZoneOffset shown = near ? standard : ZoneOffset.ofHours(Math.round(offset.getTotalSeconds() / 3600f));
        return withSuspects(Chart.ofMap(title, valueLabel, values, shown), values);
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
