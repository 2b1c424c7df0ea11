package io.github.sunramp.cli.report;

import java.time.Duration;
import java.util.List;

/**
 * A rule as a chart draws it.
 *
 * @param size the change allowed within the window, in the chart's unit
 */
record LimitLine(Duration window, double size, boolean onFalls, String label) {
    private static final double FULL_SUN = 1000;

    /** For a chart in kW. */
    static List<LimitLine> ofPower(GridTerms terms, Duration step) {
        return of(terms, step, 1, "");
    }

    /** For a chart of the record itself; on irradiance, a share of the rating is one of 1,000 W/m². */
    static List<LimitLine> ofRecord(GridTerms terms, Subject subject) {
        Duration step = subject.series().step();
        if (subject.unit().equals(Subject.IRRADIANCE) && terms.ratingKw().isPresent()) {
            return of(terms, step, FULL_SUN / terms.ratingKw().getAsDouble(), " of 1,000 W/m²");
        }
        return subject.isPower() ? ofPower(terms, step) : List.of();
    }

    /** A rate can be drawn at any step; a window only if it is a whole number of them. */
    private static List<LimitLine> of(GridTerms terms, Duration step, double perKw, String base) {
        return terms.rules().stream()
                .filter(rule ->
                        rule.limit().window().isEmpty() || rule.window(step).equals(rule.window()))
                .map(rule -> new LimitLine(
                        rule.window(step),
                        perKw * rule.kwIn(rule.window(step)),
                        rule.limitsFalls(),
                        "Limit: " + rule.amount(terms.ratingKw()) + base + " " + rule.scope()))
                .toList();
    }
}
