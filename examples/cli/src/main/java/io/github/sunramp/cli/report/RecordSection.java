package io.github.sunramp.cli.report;

import io.github.sunramp.series.Execution;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.solar.ClearSky;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The series itself, against clear sky where there is one. */
final class RecordSection {
    private RecordSection() {}

    static Section of(Subject subject, @Nullable ClearSky sky, RampSet ramps, Execution execution) {
        Section section = new Section("record", "The record");
        TimeSeries series = subject.series();
        section.find(
                Finding.Topic.COVERAGE,
                Words.format(
                        "The record spans %s in %s, of which %s missing.",
                        Words.duration(series.step().multipliedBy(series.size())),
                        Words.count(series.size(), "sample"),
                        series.missingCount() == 0
                                ? "none is"
                                : Words.format(
                                        "%,d (%s) %s",
                                        series.missingCount(),
                                        Words.percent((double) series.missingCount() / series.size()),
                                        series.missingCount() == 1 ? "is" : "are")));
        if (series.presentCount() == 0) {
            section.omit("chart", "the column has no value");
            return section;
        }
        section.find(Finding.Topic.PEAK, peak(subject, sky));
        section.add(chart(
                sky == null ? "The whole record" : "The whole record against clear sky",
                subject,
                series,
                sky,
                execution));
        if (Chart.needsCloseUp(series)) {
            ramps.preferably(subject.mainTimescale())
                    .filter(main -> main.largestDown() < 0)
                    .ifPresent(main -> section.add(chart(
                                    "Around its largest fall in " + Words.duration(main.timescale()),
                                    subject,
                                    Chart.closeUp(series, main.largestDownTime()),
                                    sky,
                                    execution)
                            .withCaption("")));
        }
        return section;
    }

    private static String peak(Subject subject, @Nullable ClearSky sky) {
        TimeSeries series = subject.series();
        double peak = series.max();
        int index = IntStream.range(0, series.size())
                .filter(i -> series.value(i) == peak)
                .findFirst()
                .orElseThrow();
        return Words.format(
                "The highest value is %s, at %s%s.",
                subject.amount(peak),
                subject.when(series.time(index)),
                sky == null
                        ? ""
                        : ", when a clear sky gives "
                                + Words.number(
                                        sky.ghi(series.slice(index, index + 1)).value(0)) + " W/m²");
    }

    private static Chart chart(
            String title, Subject subject, TimeSeries series, @Nullable ClearSky sky, Execution execution) {
        Chart chart = Chart.ofTime(
                title, (sky == null ? "Value (" : "Irradiance (") + subject.axisUnit() + ")", series, subject.clock());
        if (sky != null) {
            chart.addArea("Clear sky", Pen.ORANGE, sky.ghi(series, execution));
        }
        return chart.add(subject.column(), Pen.BLUE, series);
    }
}
