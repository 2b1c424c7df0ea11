package io.github.sunramp.cli.report;

import io.github.sunramp.Notice;
import io.github.sunramp.cli.report.page.Chart;
import io.github.sunramp.cli.report.page.Colour;
import io.github.sunramp.cli.report.page.Finding;
import io.github.sunramp.cli.report.page.Section;
import io.github.sunramp.cli.report.page.Words;
import io.github.sunramp.metrics.FluctuationPowerIndex;
import io.github.sunramp.series.Execution;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.solar.ClearSky;
import io.github.sunramp.solar.QualityControl;
import io.github.sunramp.solar.RecordCheck;
import java.time.Duration;
import java.util.ArrayList;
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
            TimeSeries values = sky == null ? subject.series() : sky.toIndex(subject.series());
            TimeSeries series = subject.site()
                    .map(site -> QualityControl.maskLowSun(values, site).series())
                    .orElse(values);
            FluctuationPowerIndex index = FluctuationPowerIndex.of(series, levels(series), execution);
            // The record's faults are told elsewhere, and the nights that were left out here must not count as gaps.
            List<Notice> warnings = new ArrayList<>(index.notices());
            warnings.removeAll(RecordCheck.of(series).notices());
            section.warn(warnings);
            describe(section, subject, index, sky != null);
        });
        return section;
    }

    private static void describe(Section section, Subject subject, FluctuationPowerIndex index, boolean ofIndex) {
        List<Duration> timescales = index.timescales();
        Duration strongest = Collections.max(timescales, Comparator.comparingDouble(index::at));
        if (index.at(strongest) == 0 || timescales.size() == 1) {
            section.omit(
                    "fluctuation power index",
                    timescales.size() == 1 ? "the record has room for only one timescale" : "the values never change");
            return;
        }
        section.find(
                Finding.Topic.FLUCTUATION,
                Words.format(
                        "Of the timescales from %s to %s, the %s fluctuates most at %s.",
                        Words.duration(timescales.get(0)),
                        Words.duration(timescales.get(timescales.size() - 1)),
                        ofIndex ? "clear-sky index" : "record",
                        Words.duration(strongest)));
        section.add(Chart.ofTimescales(
                        "Fluctuation power index by timescale",
                        "Index (" + (ofIndex ? "clear-sky index" : subject.axisUnit()) + ", squared)",
                        timescales)
                .add(
                        "Fluctuation power index",
                        Colour.BLUE,
                        timescales.stream().mapToDouble(index::at).toArray())
                .inUnitsOf(subject.unitSize() * subject.unitSize())
                .withLogY()
                .withCaption("The mean square of the top-hat wavelet at each timescale"
                        + (subject.site().isPresent()
                                ? ", with the sun at 10° or more."
                                : ". Nights in the record count and lower it; --lat and --lon leave them out.")
                        + (ofIndex ? "" : " The sun’s own rise and fall add to the long timescales.")));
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
