package io.github.sunramp.cli.report;

import io.github.sunramp.cli.report.page.Chart;
import io.github.sunramp.cli.report.page.Colour;
import io.github.sunramp.cli.report.page.Finding;
import io.github.sunramp.cli.report.page.Section;
import io.github.sunramp.cli.report.page.Words;
import io.github.sunramp.metrics.RampStatistics;
import java.time.Duration;
import java.util.List;

/** How large and how frequent the record's ramps are. */
final class RampSection {
    private RampSection() {}

    static Section of(Subject subject, List<Duration> windows, List<LimitLine> limits) {
        Section section = new Section("ramps", "Ramps of the record");
        RampSet ramps = new RampSet(subject.series(), subject, windows, section);
        section.warn(ramps.notices());
        ramps.preferably(windows.get(0)).ifPresent(main -> {
            section.find(Finding.Topic.RAMPS, finding(subject, main));
            section.attempt("exceedance curves", () -> section.add(curves(subject, ramps.all(), limits)));
            String unit = subject.unit().isEmpty() ? "" : " (" + subject.shownUnit() + ")";
            section.addTable(
                    List.of(
                            "Timescale",
                            "Largest fall" + unit,
                            "Largest rise" + unit,
                            "99th percentile" + unit,
                            "Ramps"),
                    ramps.all().stream().map(each -> row(subject, each)).toList());
        });
        return section;
    }

    private static String finding(Subject subject, RampStatistics ramps) {
        String span = Words.duration(ramps.timescale());
        String between = switch (ramps.kind()) {
            case BLOCK -> "from one " + span + " mean to the next";
            case LAGGED -> "between samples " + span + " apart";
            case MOVING_AVERAGE -> "in one step of its " + span + " moving mean";
        };
        String fall = ramps.largestDown() < 0
                ? Words.format(
                        "The record’s largest fall %s is %s, at %s",
                        between, subject.amount(-ramps.largestDown()), subject.when(ramps.largestDownTime()))
                : "The record never falls " + between;
        return fall
                + (ramps.count() < 100
                        ? "."
                        : "; 1% of such ramps, up or down, exceed " + subject.amount(ramps.quantile(0.99)) + ".");
    }

    private static Chart curves(Subject subject, List<RampStatistics> all, List<LimitLine> limits) {
        List<LimitLine> drawn = all.stream()
                .flatMap(ramps -> RampSet.limitsOn(ramps, limits).stream())
                .toList();
        double[] sizes = RampSet.sizes(all, RampSet.largest(drawn));
        Chart chart = RampSet.exceedanceChart(
                "How often a ramp exceeds a size, by timescale", subject.axisUnit(), subject.unitSize(), sizes, drawn);
        for (int i = 0; i < all.size(); i++) {
            chart.add(Words.duration(all.get(i).timescale()), Colour.nth(i), RampSet.percentLarger(all.get(i), sizes));
        }
        return chart.withCaption("A ramp is " + RampSet.definition(subject.kind())
                + ". Nights in the record count, and lower the shares.");
    }

    private static List<String> row(Subject subject, RampStatistics ramps) {
        return List.of(
                Words.duration(ramps.timescale()),
                subject.number(Math.max(0, -ramps.largestDown())),
                subject.number(Math.max(0, ramps.largestUp())),
                subject.number(ramps.quantile(0.99)),
                Words.number(ramps.count()));
    }
}
