package io.github.sunramp.cli.report;

import io.github.sunramp.series.TimeSeries;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;

/**
 * The record that a report is about.
 *
 * @param unit the values' unit, or empty if it is not known
 * @param clock the zone that the page shows times in
 * @param timescales those of the ramps, rising
 */
public record Subject(
        String title, String column, String unit, TimeSeries series, ZoneId clock, List<Duration> timescales) {
    /** The timescale that the findings speak of: a minute, or the nearest that the record allows. */
    Duration mainTimescale() {
        return timescales.stream()
                .filter(timescale -> timescale.compareTo(Duration.ofMinutes(1)) >= 0)
                .findFirst()
                .orElse(timescales.get(timescales.size() - 1));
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
}
