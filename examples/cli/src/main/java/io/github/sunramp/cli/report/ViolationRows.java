package io.github.sunramp.cli.report;

import io.github.sunramp.cli.report.page.Words;
import io.github.sunramp.study.RampCompliance;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** The rows of a table that set what a plant breaks alone beside what a battery leaves: a name and those two cells. */
final class ViolationRows {
    /** How the name of a row on the largest change begins; the others are counts. */
    static final String LARGEST = "Largest";

    private ViolationRows() {}

    static List<List<String>> of(GridTerms terms, Duration step, RampCompliance alone, RampCompliance left) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(counts("Violations (samples)", alone.violations(), left.violations()));
        rows.add(counts("Events (runs of violations)", alone.events(), left.events()));
        PowerUnit unit = terms.unit();
        for (int i = 0; i < alone.byRule().size(); i++) {
            RampCompliance before = alone.byRule().get(i);
            RampCompliance after = left.byRule().get(i);
            Rule rule = new Rule(before.limit(), unit);
            if (alone.byRule().size() > 1) {
                rows.add(counts(
                        "Violations of " + rule.name(terms.ratingKw()), before.violations(), after.violations()));
            }
            Duration window = before.limit().window().orElse(step);
            rows.add(List.of(
                    Words.format(
                            "%s %s in %s (%s), of %s allowed",
                            LARGEST,
                            rule.ramps(),
                            Words.duration(window),
                            unit.power,
                            Words.number(unit.of(rule.kwIn(window)))),
                    unit.about(before.largestChangeKw()),
                    unit.about(after.largestChangeKw())));
        }
        return rows;
    }

    private static List<String> counts(String name, long alone, long left) {
        return List.of(name, Words.format("%,d", alone), Words.format("%,d", left));
    }
}
