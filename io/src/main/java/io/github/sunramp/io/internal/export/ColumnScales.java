package io.github.sunramp.io.internal.export;

import io.github.sunramp.Notice;
import io.github.sunramp.internal.Checks;
import io.github.sunramp.io.internal.export.ExportSettings.Scale;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.internal.LabelText;
import io.github.sunramp.series.internal.Unit;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Brings each column to the unit that is written: kW, W, per unit of its rating, or its own. */
final class ColumnScales {
    // Kept apart, so that a rating becomes exactly 1, and 1,100 W exactly 1.1 kW.
    private final double[] factors;
    private final double[] divisors;
    private final List<String> units;

    ColumnScales(ExportFormat format, ExportSettings settings, List<TimeSeries> columns, List<Notice> notices) {
        factors = new double[columns.size()];
        divisors = new double[columns.size()];
        Arrays.fill(factors, 1);
        Arrays.fill(divisors, 1);
        List<String> stated = columns.stream()
                .flatMap(column -> column.unit().stream())
                .distinct()
                .toList();
        if (settings.scale == Scale.PER_UNIT) {
            divideBy(settings.ratings);
            units = List.of();
        } else if (settings.scale != Scale.AS_GIVEN || format == ExportFormat.SIMONA) {
            units = List.of(settings.scale == Scale.WATTS ? "W" : "kW");
            double wanted = settings.scale == Scale.WATTS ? 1 : 1e3;
            convert(columns, wanted);
            tell(stated, wanted, notices);
        } else {
            units = stated;
        }
    }

    /** The units of the written values, as far as they are known, each once. */
    List<String> units() {
        return units;
    }

    void apply(int column, double[] values, int count) {
        double factor = factors[column];
        double divisor = divisors[column];
        for (int row = 0; factor != divisor && row < count; row++) {
            values[row] = values[row] * factor / divisor;
            if (Double.isInfinite(values[row])) {
                Checks.finite("a scaled value", values[row]);
            }
        }
    }

    private void divideBy(List<Double> ratings) {
        if (ratings.size() != 1) {
            Checks.sameLength("ratings", ratings.size(), "columns", divisors.length);
        }
        for (int c = 0; c < divisors.length; c++) {
            double rating = ratings.get(ratings.size() == 1 ? 0 : c);
            divisors[c] = rating == 0 ? Double.POSITIVE_INFINITY : rating;
        }
    }

    private void convert(List<TimeSeries> columns, double wanted) {
        for (int c = 0; c < factors.length; c++) {
            double given = watts(columns.get(c).unit().orElse("")).orElse(1e3);
            factors[c] = Math.max(1, given / wanted);
            divisors[c] = Math.max(1, wanted / given);
        }
    }

    private void tell(List<String> stated, double wanted, List<Notice> notices) {
        List<String> converted = stated.stream()
                .filter(unit -> watts(unit)
                        .filter(size -> size != 1e3 && size != wanted)
                        .isPresent())
                .toList();
        if (!converted.isEmpty()) {
            notices.add(Notice.of(
                    "export-unit-converted", "values in {units} are written in {unit}", "", converted, units.get(0)));
        }
        List<String> others =
                stated.stream().filter(unit -> watts(unit).isEmpty()).toList();
        if (!others.isEmpty()) {
            notices.add(Notice.of(
                    "export-unit-not-kw",
                    "the values are taken for kW, but their unit is {units}",
                    "convert them to kW with `times`, or write a shape with `withPerUnit`",
                    LabelText.shortened(others)));
        }
    }

    /** The size of a unit of power; empty for any other. */
    private static Optional<Double> watts(String unit) {
        return Optional.ofNullable(Unit.of(unit)).filter(Unit::isPower).map(Unit::size);
    }
}
