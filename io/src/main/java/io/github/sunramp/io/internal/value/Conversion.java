package io.github.sunramp.io.internal.value;

import io.github.sunramp.Notice;
import io.github.sunramp.io.internal.text.FilePosition;
import io.github.sunramp.series.Stamp;
import io.github.sunramp.series.TimeSeries;
import java.time.Duration;
import java.util.Objects;
import java.util.function.Consumer;

/** Brings a series from its file's unit into W/m² or kW. */
public final class Conversion {
    private Conversion() {}

    /**
     * The series in the target unit; as it is if its own unit is unknown or measures something else.
     *
     * @param stampKnown whether the caller or the file has said what a stamp means
     */
    public static TimeSeries to(String target, TimeSeries series, boolean stampKnown, Consumer<Notice> notices) {
        Unit to = Objects.requireNonNull(Unit.of(target));
        String written = series.unit().orElse("");
        Unit from = Unit.of(written);
        if (from == null || from.byArea() != to.byArea()) {
            return series;
        }
        String name = FilePosition.shortened(series.name().orElse(""));
        double factor = from.inWatts(series.step()) / to.size();
        TimeSeries converted = factor == 1 ? series : series.times(factor);
        if (from.energy()) {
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
        if (from.energy() && !stampKnown) {
            // A day's sum bears that day's date; a meter stamps a shorter one when it closes.
            boolean days = series.step().compareTo(Duration.ofDays(1)) >= 0;
            converted = converted.withStamp(days ? Stamp.INTERVAL_START : Stamp.INTERVAL_END);
            notices.accept(Notice.of(
                    "interval-assumed",
                    "took each stamp of \"{column}\" for the {side} of the interval that its energy fell in",
                    "if it is not, say so with `withStamp`",
                    name,
                    days ? "start" : "end"));
        }
        return converted.withName(series.name().orElse("")).withUnit(target);
    }
}
