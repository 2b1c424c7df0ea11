package io.github.sunramp.cli;

import io.github.sunramp.Notice;
import io.github.sunramp.cli.report.Subject;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.solar.RecordCheck;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * What a report takes its column for, going by its name and unit.
 *
 * @param unit as the page shows it; empty if it is not known
 */
record ColumnQuantity(Kind kind, String unit) {
    private static final Pattern IRRADIANCE_SPELLINGS =
            Pattern.compile("(?i)w(atts?)? ?(/ ?m(eter)?(\\^?2|²)|[ .*]?m(\\^?-2|⁻²))");

    enum Kind {
        /** Irradiance in W/m², or nothing says otherwise. */
        IRRADIANCE,
        POWER_IN_KW,
        OTHER
    }

    static ColumnQuantity of(TimeSeries column, boolean usedAsIrradiance) {
        // One sample bears the labels, and gives the check no values to judge.
        RecordCheck labels = RecordCheck.of(TimeSeries.of(column.start(), column.step(), Double.NaN)
                .withName(column.name().orElse(""))
                .withUnit(column.unit().orElse("")));
        boolean irradiance = fits(labels.asIrradiance());
        boolean power = fits(labels.asPower());
        String stated = column.unit().orElse("").strip();
        if (power && !irradiance) {
            return new ColumnQuantity(Kind.POWER_IN_KW, Subject.POWER);
        } else if (irradiance && (!power || IRRADIANCE_SPELLINGS.matcher(stated).matches())) {
            return new ColumnQuantity(Kind.IRRADIANCE, Subject.IRRADIANCE);
        } else if (irradiance && stated.isEmpty()) {
            return new ColumnQuantity(Kind.IRRADIANCE, usedAsIrradiance ? Subject.IRRADIANCE : "");
        }
        return new ColumnQuantity(Kind.OTHER, stated);
    }

    private static boolean fits(RecordCheck check) {
        return check.notices().stream().map(Notice::code).noneMatch(Set.of("wrong-quantity", "wrong-unit")::contains);
    }

    boolean isIrradiance() {
        return kind == Kind.IRRADIANCE;
    }

    boolean isPower() {
        return kind == Kind.POWER_IN_KW;
    }

    boolean isOther() {
        return kind == Kind.OTHER;
    }

    /** How the column is checked and screened. */
    Use use(Use ofSensor) {
        return isPower() ? Use.POWER : unit.equals(Subject.IRRADIANCE) ? ofSensor : Use.AS_WRITTEN;
    }
}
