package io.github.sunramp.synthesis.internal.downscale;

import io.github.sunramp.Notice;
import io.github.sunramp.internal.Refusals;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.internal.Quantity;
import io.github.sunramp.series.internal.Unit;
import io.github.sunramp.solar.RecordCheck;
import io.github.sunramp.solar.Site;
import java.time.Duration;
import java.util.List;
import java.util.Set;

/** Holds a record to being GHI in W/m². Anything else would come out with clouds of the wrong size, and look sound. */
public final class Irradiance {
    private static final Set<String> REFUSED = Set.of("energy-counter", "wrong-unit");

    private Irradiance() {}

    /** The record, with an hour's Wh/m² labelled as the W/m² that they equal; throws if it is named as another plane's. */
    public static TimeSeries labelled(TimeSeries record) {
        Quantity quantity = Quantity.of(record.name().orElse(""), "W/m2");
        if (quantity != Quantity.IRRADIANCE) {
            throw Refusals.of(
                    "not-ghi",
                    "the record '{name}' looks like direct or tilted irradiance, whose clear sky and clouds are not GHI's",
                    "give the site's GHI, and tilt the modules in the simulation",
                    record.name().orElse(""));
        }
        boolean hourlySums = record.step().equals(Duration.ofHours(1))
                && Unit.factor(record.unit().orElse(""), "Wh/m2") == 1;
        return hourlySums ? record.withUnit("W/m2") : record;
    }

    /** The notices of a check; throws if they show another quantity or unit. */
    public static List<Notice> faults(RecordCheck check, Site site) {
        List<Notice> notices = check.withSite(site).asIrradiance().notices();
        for (Notice notice : notices) {
            if (REFUSED.contains(notice.code())) {
                throw Refusals.of(notice);
            }
            boolean tooLarge = notice.code().equals("implausible-irradiance")
                    && notice.values().get("reach") instanceof Number reach
                    && reach.doubleValue() > 1500;
            if (tooLarge || notice.code().equals("wrong-quantity")) {
                throw Refusals.of(
                        "not-irradiance",
                        "only GHI in W/m2 can be downscaled, and {fault}",
                        "give the site's GHI, and simulate the plant's power from the result",
                        notice.problem());
            }
        }
        return notices;
    }
}
