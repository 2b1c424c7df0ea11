package io.github.sunramp.io.internal.value;

import io.github.sunramp.Notice;
import io.github.sunramp.internal.Refusals;
import io.github.sunramp.series.Stamp;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.internal.LabelText;
import io.github.sunramp.series.internal.Unit;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;

/** Brings a series from its file's unit into W/m² or kW. */
public final class Conversion {
    private static final int LONE_SUMS = 8;

    private Conversion() {}

    /**
     * The series in the target unit; as it is if its own unit is unknown or measures something else.
     *
     * @param assumed what a stamp of energy is taken to mean; empty if the series says it
     */
    public static TimeSeries to(String target, TimeSeries series, Optional<Stamp> assumed, Consumer<Notice> notices) {
        Unit to = Objects.requireNonNull(Unit.of(target));
        String written = series.unit().orElse("");
        Unit from = Unit.of(written);
        if (from == null || from.byArea() != to.byArea()) {
            return series;
        }
        String name = LabelText.shortened(series.name().orElse(""));
        double factor = from.inWatts(series.step()) / to.size();
        TimeSeries converted = factor == 1 ? series : series.times(factor);
        if (from.energy()) {
            refuseLongerSteps(series, name);
            notices.accept(Notice.of(
                    "energy-converted",
                    "converted \"{column}\" from {from} in each {step} to a mean in {to}, by a factor of {factor}",
                    "",
                    name,
                    written,
                    series.step(),
                    target,
                    factor));
        } else if (factor != 1) {
            notices.accept(Notice.of(
                    "unit-converted", "converted \"{column}\" from {from} to {to}", "", name, written, target));
        }
        if (from.energy() && assumed.isPresent()) {
            converted = converted.withStamp(assumed.get());
            notices.accept(Notice.of(
                    "interval-assumed",
                    "took each stamp of \"{column}\" for the {side} of the interval that its energy fell in",
                    "if it is not, say so with `withStamp`",
                    name,
                    assumed.get() == Stamp.INTERVAL_START ? "start" : "end"));
        }
        return converted.withName(series.name().orElse("")).withUnit(target);
    }

    /** Where a meter's step was longer for a time, its sums stand alone at even distances, and are too large for a step. */
    private static void refuseLongerSteps(TimeSeries series, String name) {
        int last = -1;
        int distance = 0;
        int run = 0;
        int size = series.missingCount() == 0 ? 0 : series.size();
        for (int i = 0; i < size; i++) {
            if (Double.isNaN(series.value(i))) {
                continue;
            }
            run = i - last == distance ? run + 1 : 1;
            distance = i - last;
            last = i;
            if (distance > 1 && run >= LONE_SUMS) {
                throw Refusals.of(
                        "energy-step-changes",
                        "\"{column}\" holds energy in each {step}, but around {time} its values are {distance} apart, and may be sums over that time",
                        "split the record where its step changes",
                        name,
                        series.step(),
                        series.time(i),
                        series.step().multipliedBy(distance));
            }
        }
    }
}
