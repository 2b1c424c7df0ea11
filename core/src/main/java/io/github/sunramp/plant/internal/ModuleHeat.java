package io.github.sunramp.plant.internal;

import io.github.sunramp.Notice;
import io.github.sunramp.internal.Checks;
import io.github.sunramp.internal.Refusals;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.internal.Grids;
import io.github.sunramp.series.internal.Quantity;
import java.time.Duration;
import java.util.List;
import java.util.function.LongToDoubleFunction;
import java.util.regex.Pattern;

/**
 * The power that modules lose as they warm, from the temperature of the air.
 *
 * <pre>
 * Tc   = Ta + 0.029·(the mean irradiance on the modules over the last 7 minutes)
 * kept = 1 + coefficient·(Tc − 25)
 * </pre>
 *
 * <p>The rise is that of Sandia's model for glass and polymer modules on an open rack, in a wind of 1 m/s. Modules that
 * warmed at once would take a tenth off every fast ramp, which real ones are too heavy to do.
 *
 * @param air in °C, with its gaps filled
 * @param coefficient the change of power for each °C, as a share
 */
public record ModuleHeat(Companion air, double coefficient, List<Notice> notices) {
    private static final Duration MEMORY = Duration.ofMinutes(7);

    /** Samples this old have under a millionth of their weight left. */
    public static final Duration WARM_UP = MEMORY.multipliedBy(15);

    /** In °C for each W/m²: exp(a + b·wind) for the module's back, and 3 °C a sun from there to the cells. */
    private static final double RISE = Math.exp(-3.56 - 0.075) + 3 / 1000.0;

    private static final double RATED_CELSIUS = 25;

    /** The air changes so little within this time that a straight line across a gap needs no warning. */
    private static final Duration SHORT_GAP = Duration.ofHours(1);

    private static final Pattern OTHER_SCALE = Pattern.compile("(?i)(°|deg(rees?)?[ ._]?)?(f|fahrenheit|k|kelvin)");

    /** The heat under a record of the air, which is refused unless it can be in °C. */
    public static ModuleHeat of(TimeSeries celsius, double coefficient) {
        Checks.within("the temperature coefficient as a share for each degree Celsius", coefficient, -0.01, 0);
        String name = "the air temperature";
        Grids.requireValues(name, celsius);
        Quantity quantity = Quantity.of(celsius);
        String unit = celsius.unit().orElse("");
        if (!(quantity == Quantity.OTHER || quantity == Quantity.UNKNOWN)
                || OTHER_SCALE.matcher(unit).matches()) {
            throw Refusals.of(
                    "temperature-not-celsius",
                    "the air temperature is labelled \"{label}\"",
                    "give a series in degrees Celsius",
                    (celsius.name().orElse("") + " " + unit).strip());
        }
        Checks.within("the lowest air temperature in degrees Celsius", celsius.min(), -90, 60);
        Checks.within("the highest air temperature in degrees Celsius", celsius.max(), -90, 60);
        int unknown =
                celsius.fillGaps((int) SHORT_GAP.dividedBy(celsius.step())).missingCount();
        Notice guessed = Notice.of(
                "temperature-gaps",
                "{missing} of {size} air temperatures are missing at an end or for over an hour, and are made up from the nearest ones",
                "if they are in daylight, fill them from another record",
                unknown,
                celsius.size());
        return new ModuleHeat(
                new Companion(name, filled(celsius)), coefficient, unknown == 0 ? List.of() : List.of(guessed));
    }

    /** The modules' memory of the light on a grid with this step, before the first sample. */
    public static TrailingMean warmth(Duration step) {
        return new TrailingMean(MEMORY, step);
    }

    /** The air's temperature at each sample of a window that it covers. */
    public LongToDoubleFunction airAlong(TimeSeries window) {
        TimeSeries celsius = air.series();
        double first = air.placeOf(window, 0);
        double pace = Grids.seconds(window.step()) / Grids.seconds(celsius.step());
        int last = celsius.size() - 1;
        return index -> {
            double place = Math.max(0, Math.min(last, first + (double) index * pace));
            double before = celsius.value((int) place);
            return before + (place - (int) place) * (celsius.value(Math.min(last, (int) place + 1)) - before);
        };
    }

    /** Takes the next irradiance on the modules in W/m², and gives the share of their rated power that they keep. */
    public double kept(TrailingMean warmth, double irradiance, double airCelsius) {
        if (Double.isNaN(irradiance)) {
            warmth.skip(1);
            return 1;
        }
        // The bound keeps a logger's marker from heating the modules for an hour.
        double cells = airCelsius + RISE * warmth.add(Math.max(0, Math.min(2000, irradiance)));
        return 1 + coefficient * (cells - RATED_CELSIUS);
    }

    /** Straight lines across the gaps, and the nearest value at either end. */
    private static TimeSeries filled(TimeSeries celsius) {
        TimeSeries inside = celsius.fillGaps(celsius.size());
        if (inside.missingCount() == 0) {
            return inside;
        }
        double[] values = inside.toArray();
        double nearest = inside.stream().filter(Double::isFinite).findFirst().orElseThrow();
        for (int i = 0; i < values.length; i++) {
            nearest = Double.isNaN(values[i]) ? nearest : values[i];
            values[i] = nearest;
        }
        return inside.withValues(values);
    }
}
