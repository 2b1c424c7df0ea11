package io.github.sunramp.cli.report;

import io.github.sunramp.metrics.RampStatistics;
import java.util.List;

/** How large and how frequent the record's ramps are. */
final class RampSection {
    private RampSection() {}

    static Section of(Subject subject, RampSet ramps) {
        Section section = new Section("ramps", "Ramps");
        ramps.tellDoubts(section);
        ramps.preferably(subject.mainTimescale()).ifPresent(main -> {
            section.find(Finding.Topic.RAMPS, finding(subject, main));
            section.attempt("exceedance curves", () -> section.add(curves(subject, ramps.all())));
            String unit = subject.unit().isEmpty() ? "" : " (" + subject.unit() + ")";
            section.addTable(
                    List.of(
                            "Timescale",
                            "Largest fall" + unit,
                            "Largest rise" + unit,
                            "99th percentile" + unit,
                            "Ramps"),
                    ramps.all().stream().map(RampSection::row).toList());
        });
        return section;
    }

    private static String finding(Subject subject, RampStatistics ramps) {
        String span = Words.duration(ramps.timescale());
        String fall = ramps.largestDown() < 0
                ? Words.format(
                        "The record’s largest fall from one %s mean to the next is %s, at %s",
                        span, subject.amount(-ramps.largestDown()), subject.when(ramps.largestDownTime()))
                : "The record never falls over " + span;
        return fall
                + (ramps.count() < 100
                        ? "."
                        : "; 1% of such ramps, up or down, exceed " + subject.amount(ramps.quantile(0.99)) + ".");
    }

    private static Chart curves(Subject subject, List<RampStatistics> all) {
        double[] sizes = RampSet.sizes(all);
        Chart chart =
                RampSet.exceedanceChart("How often a ramp exceeds a size, by timescale", subject.axisUnit(), sizes);
        for (int i = 0; i < all.size(); i++) {
            chart.add(Words.duration(all.get(i).timescale()), Pen.nth(i), RampSet.percentLarger(all.get(i), sizes));
        }
        return chart.withCaption(
                "A ramp is the change from one mean over the timescale to the next. Nights in the record count, and lower the shares.");
    }

    private static List<String> row(RampStatistics ramps) {
        return List.of(
                Words.duration(ramps.timescale()),
                Words.number(Math.max(0, -ramps.largestDown())),
                Words.number(Math.max(0, ramps.largestUp())),
                Words.number(ramps.quantile(0.99)),
                Words.number(ramps.count()));
    }
}
