package io.github.sunramp.cli.report;

import io.github.sunramp.cli.report.page.Chart;
import io.github.sunramp.cli.report.page.Colour;
import io.github.sunramp.cli.report.page.Finding;
import io.github.sunramp.cli.report.page.Section;
import io.github.sunramp.cli.report.page.Words;
import io.github.sunramp.series.Execution;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.solar.ClearSky;
import io.github.sunramp.solar.RecordCheck;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The series itself, against clear sky where there is one, and what its check found. */
final class RecordSection {
    private static final int LISTED_SUSPECTS = 12;

    private final Section section = new Section("record", "The record");
    private final Subject subject;
    private final @Nullable ClearSky sky;
    private final Execution execution;

    private RecordSection(Subject subject, @Nullable ClearSky sky, Execution execution) {
        this.subject = subject;
        this.sky = sky;
        this.execution = execution;
    }

    static Section of(
            Subject subject, @Nullable ClearSky sky, Duration window, List<LimitLine> limits, Execution execution) {
        RecordSection record = new RecordSection(subject, sky, execution);
        record.section.find(Finding.Topic.COVERAGE, record.coverage());
        if (subject.series().presentCount() == 0) {
            record.section.omit("chart", "the column has no value");
        } else {
            record.section.find(Finding.Topic.PEAK, record.peak());
            record.section.add(record.whole());
            // A meter's fall is the plant's, and has a section of its own.
            if (!subject.isPower()) {
                record.section.attempt("largest fall", () -> record.addFall(window, limits));
            }
        }
        record.addSuspects();
        return record.section;
    }

    private String coverage() {
        TimeSeries series = subject.series();
        int missing = series.missingCount();
        double daylight = subject.check().daylightCoverage();
        return Words.format(
                "The record spans %s in %s, of which %s missing%s.",
                Words.duration(series.step().multipliedBy(series.size())),
                Words.count(series.size(), "sample"),
                missing == 0
                        ? "none is"
                        : Words.format(
                                "%,d (%s) %s",
                                missing, Words.percent((double) missing / series.size()), missing == 1 ? "is" : "are"),
                missing == 0 || Double.isNaN(daylight)
                        ? ""
                        : "; as read, it covers " + Words.compliance(daylight) + " of the daylight");
    }

    private String peak() {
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
                                + subject.amount(
                                        sky.ghi(series.slice(index, index + 1)).value(0)));
    }

    private Chart whole() {
        return Chart.suitsMap(subject.series())
                ? subject.map("The whole record, by day and time of day", label(), subject.series())
                        .inUnitsOf(subject.unitSize())
                : chart(sky == null ? "The whole record" : "The whole record against clear sky", subject.series())
                        .wide();
    }

    private void addFall(Duration window, List<LimitLine> limits) {
        TimeSeries series = subject.series();
        LargestFall.of(series, window).ifPresent(fall -> {
            String span = Words.duration(window);
            section.find(
                    Finding.Topic.RECORD_FALL,
                    Words.format(
                            "The record’s largest fall within %s is %s, ending at %s.",
                            span, subject.amount(fall.size()), subject.when(fall.end())));
            Chart chart =
                    chart("Its largest fall within " + span, fall.zoom(series).of(series));
            section.add(fall.mark(chart, series, limits).wide());
        });
    }

    private void addSuspects() {
        List<RecordCheck.Suspect> suspects = subject.check().suspects();
        if (suspects.isEmpty()) {
            section.addText(
                    "The check of the record found no logger’s marker, impossible value, dropout, spike or frozen stretch.");
            return;
        }
        section.addText("The check of the record found suspect samples. "
                + (subject.screened()
                        ? "They are treated as missing, as --screen asks."
                        : "They count in every figure here; --screen treats them as missing.")
                + (suspects.size() > LISTED_SUSPECTS ? " These are the first " + LISTED_SUSPECTS + " stretches." : ""));
        section.addWideTable(
                List.of("Suspect", "From", "To", "Samples"),
                suspects.stream()
                        .limit(LISTED_SUSPECTS)
                        .map(suspect -> List.of(
                                suspect.kind(),
                                subject.when(suspect.first()),
                                subject.when(suspect.last()),
                                Words.format("%,d", suspect.count())))
                        .toList());
    }

    private String label() {
        String quantity =
                subject.isPower() ? "Power" : subject.unit().equals(Subject.IRRADIANCE) ? "Irradiance" : "Value";
        return quantity + " (" + subject.axisUnit() + ")";
    }

    private Chart chart(String title, TimeSeries series) {
        Chart chart = subject.timeChart(title, label(), series).inUnitsOf(subject.unitSize());
        if (sky != null) {
            chart.addArea("Clear sky", Colour.ORANGE, sky.ghi(series, execution));
        }
        return chart.add(subject.column(), Colour.BLUE, series);
    }
}
