package io.github.sunramp.synthesis.internal.downscale;

import io.github.sunramp.Notice;
import io.github.sunramp.internal.Refusals;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.internal.Quantity;
import io.github.sunramp.series.internal.Unit;
import io.github.sunramp.solar.RecordCheck;
import io.github.sunramp.solar.Site;
import io.github.sunramp.solar.internal.quality.Findings;
import io.github.sunramp.solar.internal.quality.QuantityMismatch;
import java.time.Duration;
import java.util.List;

/** Holds a record to being GHI in W/m². Anything else would come out with clouds of the wrong size, and look sound. */
public final class Irradiance {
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

    /** The notices of a check; throws if it shows another quantity or unit. */
    public static List<Notice> faults(RecordCheck check, Site site) {
        return findings(check, site).notices();
    }

    /** What a check finds in GHI from a site; throws if it shows another quantity or unit. */
    static Findings findings(RecordCheck check, Site site) {
        Findings found = Findings.of(check.withSite(site).asIrradiance());
        found.mismatch().ifPresent(Irradiance::refuse);
        return found;
    }

    private static void refuse(QuantityMismatch mismatch) {
        switch (mismatch.kind()) {
            case ENERGY_COUNTER, OTHER_UNIT -> throw Refusals.of(mismatch.notice());
            case OTHER_QUANTITY, TOO_HIGH ->
                throw Refusals.of(
                        "not-irradiance",
                        "only GHI in W/m2 can be downscaled, and {fault}",
                        "give the site's GHI, and simulate the plant's power from the result",
                        mismatch.notice().problem());
            case TOO_LOW -> {
                // The days may have been dull, so the warning is enough.
            }
        }
    }
}
