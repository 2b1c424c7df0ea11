package io.github.sunramp.cli.report;

import io.github.sunramp.cli.report.page.Words;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.study.BatteryDispatch;
import io.github.sunramp.study.StorageStudy;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.Function;

/**
 * What the grid allows, and the battery that is to meet it.
 *
 * @param scaled the study with each rule's amount times a factor; at 1, as it was asked for
 * @param ratingKw what shares are of; empty if it is not known
 * @param conditions sentences on what the limit itself does not tell, such as a look-ahead
 * @param compliance what the real battery is sized to reach; empty if its size is given, or there is none
 * @param realBattery its run on a plant's power, if one was asked for
 */
public record GridTerms(
        DoubleFunction<StorageStudy> scaled,
        OptionalDouble ratingKw,
        List<String> conditions,
        OptionalDouble compliance,
        Function<TimeSeries, Optional<BatteryDispatch>> realBattery) {
    StorageStudy study() {
        return scaled.apply(1);
    }

    List<Rule> rules() {
        return study().limit().rules().stream().map(Rule::new).toList();
    }

    /** The real battery's power or energy: as it was given, or else rounded up so that it still suffices. */
    String batterySize(double value) {
        return compliance.isPresent() ? Words.atLeast(value) : Words.number(value);
    }

    /** Such as "11,200 kW (56% of the rating)". */
    String power(double kw) {
        return Words.about(kw, 3) + " kW"
                + (ratingKw.isPresent() ? " (" + Words.percent(kw / ratingKw.getAsDouble()) + " of the rating)" : "");
    }
}
