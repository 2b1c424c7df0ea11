package io.github.sunramp.cli.report;

import io.github.sunramp.cli.report.page.Words;
import io.github.sunramp.study.RampLimit;
import io.github.sunramp.study.StorageStudy;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;

/**
 * What the grid allows, and the battery that is to meet it.
 *
 * @param scaled the study with each rule's amount times a factor; at 1, as it was asked for
 * @param ratingKw what shares are of; empty if it is not known
 * @param conditions sentences on what the limit itself does not tell, such as a look-ahead
 * @param unit that of power and energy on the page
 */
public record GridTerms(
        DoubleFunction<StorageStudy> scaled, OptionalDouble ratingKw, List<String> conditions, PowerUnit unit) {
    StorageStudy study() {
        return scaled.apply(1);
    }

    List<Rule> rules() {
        return study().limit().rules().stream()
                .map(rule -> new Rule(rule, unit))
                .toList();
    }

    /** The rules, the cap and the conditions of a limit, for a reader who has not seen the command. */
    String sentences(RampLimit limit, Duration step) {
        List<String> sentences = new ArrayList<>();
        limit.rules().forEach(rule -> sentences.add(new Rule(rule, unit).sentence(ratingKw, step)));
        if (Double.isFinite(limit.exportCapKw())) {
            sentences.add("The export never exceeds " + unit.given(limit.exportCapKw()) + ".");
        }
        sentences.addAll(conditions);
        return String.join(" ", sentences);
    }

    /** Such as "11,200 kW (56% of the rating)". */
    String power(double kw) {
        return unit.about(kw) + " " + unit.power
                + (ratingKw.isPresent() ? " (" + Words.percent(kw / ratingKw.getAsDouble()) + " of the rating)" : "");
    }
}
