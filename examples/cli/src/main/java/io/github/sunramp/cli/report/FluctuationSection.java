package io.github.sunramp.cli.report;

import io.github.sunramp.metrics.FluctuationPowerIndex;
import io.github.sunramp.series.Execution;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.solar.ClearSky;
import java.time.Duration;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The timescales at which the record varies. */
final class FluctuationSection {
    private static final int MAX_LEVELS = 12;
    private static final double LONGEST_SECONDS = 2 * 3600;

    private FluctuationSection() {}

    static Section of(Subject subject, @Nullable ClearSky sky, Execution execution) {
        Section section = new Section("fluctuation", "Fluctuation power");
        section.attempt("fluctuation power index", () -> {
            TimeSeries series = sky == null ? subject.series() : sky.toIndex(subject.series());
            FluctuationPowerIndex index = FluctuationPowerIndex.of(series, levels(series), execution);
            section.warn(index.warnings());
            List<Duration> timescales = index.timescales();
            Duration strongest = Collections.max(timescales, Comparator.comparingDouble(index::at));
            if (index.at(strongest) == 0) {
                section.omit("fluctuation power index", "the values never change");
                return;
            }
            if (timescales.size() > 1) {
                section.find(
                        Finding.Topic.FLUCTUATION,
                        Words.format(
                                "Of the timescales from %s to %s, the %s fluctuates most at %s.",
                                Words.duration(timescales.get(0)),
                                Words.duration(timescales.get(timescales.size() - 1)),
                                sky == null ? "record" : "clear-sky index",
                                Words.duration(strongest)));
            }
            section.add(Chart.ofTimescales(
                            "Fluctuation power index by timescale",
                            sky == null
                                    ? "Index (" + subject.axisUnit() + ", squared)"
                                    : "Index (clear-sky index, squared)",
                            timescales)
                    .add(
                            "Fluctuation power index",
                            Pen.BLUE,
                            timescales.stream().mapToDouble(index::at).toArray())
                    .withLogY()
                    .withCaption(
                            "The mean square of the top-hat wavelet at each timescale, nights in the record included."
                                    + (sky == null
                                            ? " Without a site, the sun’s own rise and fall add to the long timescales."
                                            : "")));
        });
        return section;
    }

    /** As many as the record has room for, short of the timescales at which day and night outweigh the clouds. */
    private static int levels(TimeSeries series) {
        int levels = 1;
        while (levels < MAX_LEVELS
                && (4 << levels) <= series.size()
                && (2 << levels) * Words.seconds(series.step()) <= LONGEST_SECONDS) {
            levels++;
        }
        return levels;
    }
}
