package io.github.sunramp.plant;

import io.github.sunramp.internal.Checks;
import io.github.sunramp.internal.Refusals;
import io.github.sunramp.plant.internal.SamplePower;
import io.github.sunramp.plant.internal.SandiaModule;
import io.github.sunramp.series.Execution;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.internal.Chunks;
import io.github.sunramp.series.internal.Grids;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The maximum power point of the Sandia Array Performance Model (King, Boyson and Kratochvil, SAND2004-3535), scaled
 * from one module to a plant. Immutable and thread-safe.
 *
 * <pre>
 * Imp = Impo·(C0·E + C1·E²)·(1 + Aimp·(Tc − 25))
 * Vmp = Vmpo + C2·Ns·δ·ln E + C3·Ns·(δ·ln E)² + (Bvmpo + Mbvmp·(1 − E))·(Tc − 25)
 * δ   = N·k·(Tc + 273.15)/q
 * Tc  = Tm + E·DTC
 * DC power = capacity·Imp·Vmp/(Impo·Vmpo)
 * </pre>
 *
 * <p>E is the irradiance in suns (1,000 W/m²), Ns the cells in series, and Tc and Tm the temperatures of the cells and
 * of the module's back in °C. Neither current nor voltage falls below 0. The plane-of-array irradiance is taken as the
 * effective irradiance, so there is no loss to reflection, spectrum or soiling. All modules have one temperature; until
 * one is given the cells are at 25 °C, which overstates the power of a plant in the sun.
 */
public final class SandiaArrayModel implements PowerModel {
    /** Wide enough for any module, and narrow enough to catch kelvins and markers of missing values. */
    private static final double COLDEST = -90;

    private static final double HOTTEST = 130;

    private final double capacityKw;
    private final SandiaModule module;
    private final double constantCelsius;
    private final @Nullable TimeSeries measuredCelsius;
    private final double risePerSun;

    static {
        SamplePower.OF_SANDIA.grant(model -> model.measuredCelsius == null
                ? Optional.of((irradiance, index) -> model.powerKw(irradiance, model.constantCelsius))
                : Optional.empty());
    }

    private SandiaArrayModel(
            double capacityKw,
            SandiaModule module,
            double constantCelsius,
            @Nullable TimeSeries measuredCelsius,
            double risePerSun) {
        this.capacityKw = capacityKw;
        this.module = module;
        this.constantCelsius = constantCelsius;
        this.measuredCelsius = measuredCelsius;
        this.risePerSun = risePerSun;
    }

    /**
     * A plant of one kind of module, with its cells at 25 °C.
     *
     * @param dcCapacityKw the number of modules times Impo·Vmpo, in kW
     * @param coefficients the module's row of Sandia's database, under its names and in its units:
     *     {@code Cells_in_Series}, {@code Impo}, {@code Vmpo}, {@code Aimp}, {@code Bvmpo}, {@code Mbvmp}, {@code N},
     *     {@code C0} to {@code C3} and {@code DTC}. Letter case does not matter, a space may stand for an underscore,
     *     and other entries are ignored
     * @throws IllegalArgumentException if the capacity is not above 0, or a coefficient is absent, given twice or
     *     implausible, as one in percent is
     */
    public static SandiaArrayModel of(double dcCapacityKw, Map<String, Double> coefficients) {
        return new SandiaArrayModel(
                Checks.positive("the capacity in kW", dcCapacityKw), SandiaModule.of(coefficients), 25, null, 0);
    }

    /**
     * This plant with its cells at a constant temperature, from −90 to 130 °C.
     *
     * @throws IllegalArgumentException if the temperature is out of range
     */
    public SandiaArrayModel withCellTemperature(double celsius) {
        return new SandiaArrayModel(capacityKw, module, checked("the cell temperature", celsius), null, 0);
    }

    /**
     * This plant with the modules' backs at a constant temperature, from −90 to 130 °C.
     *
     * @throws IllegalArgumentException if the temperature is out of range
     */
    public SandiaArrayModel withModuleTemperature(double celsius) {
        return new SandiaArrayModel(
                capacityKw, module, checked("the module temperature", celsius), null, module.cellRisePerSun());
    }

    /**
     * This plant with measured back-of-module temperatures, from −90 to 130 °C. They must lie on the irradiance's
     * grid (see {@link TimeSeries#alignedTo}) and may cover a longer period. Where a temperature is missing, so is the
     * power, unless there is no light.
     *
     * @throws IllegalArgumentException if there is no temperature, or one is out of range; {@link #dcPowerKw} refuses
     *     irradiance that they do not cover on its grid
     */
    public SandiaArrayModel withModuleTemperature(TimeSeries celsius) {
        Grids.requireValues("the module temperature", celsius);
        checked("the lowest module temperature", celsius.min());
        checked("the highest module temperature", celsius.max());
        return new SandiaArrayModel(capacityKw, module, Double.NaN, celsius, module.cellRisePerSun());
    }

    @Override
    public TimeSeries dcPowerKw(TimeSeries planeOfArray) {
        if (measuredCelsius == null) {
            return planeOfArray.map(irradiance -> powerKw(irradiance, constantCelsius));
        }
        TimeSeries temperatures = matching(measuredCelsius, planeOfArray);
        return Chunks.build(planeOfArray, Execution.onCallerThread(), (from, to) -> {
            TimeSeries piece = planeOfArray.slice(from, to);
            double[] values = piece.toArray();
            double[] celsius = temperatures.slice(from, to).toArray();
            for (int i = 0; i < values.length; i++) {
                values[i] = powerKw(values[i], celsius[i]);
            }
            return piece.withValues(values);
        });
    }

    @Override
    public String toString() {
        return Checks.text(
                "SandiaArrayModel[%s kW of %.1f W modules, %s]",
                Checks.show(capacityKw),
                module.ratedWatts(),
                measuredCelsius == null ? "at " + Checks.show(constantCelsius) + " C" : "measured temperature");
    }

    private double powerKw(double irradiance, double celsius) {
        if (irradiance <= 0) {
            return 0;
        }
        double suns = irradiance / 1000;
        double cell = celsius + suns * risePerSun;
        return capacityKw * module.current(suns, cell) * module.voltage(suns, cell) / module.ratedWatts();
    }

    private static double checked(String name, double celsius) {
        return Checks.within(name + " in degrees Celsius", celsius, COLDEST, HOTTEST);
    }

    /** The part of the temperatures that lies on the grid of the irradiance, which may be a piece of the record. */
    private static TimeSeries matching(TimeSeries temperatures, TimeSeries irradiance) {
        long from = Grids.stepsUpTo(temperatures.start(), temperatures.step(), irradiance.start());
        if (from >= 0 && from + irradiance.size() <= temperatures.size()) {
            TimeSeries part = temperatures.slice((int) from, (int) from + irradiance.size());
            if (part.hasSameGrid(irradiance)) {
                return part;
            }
        }
        throw Refusals.of(
                "temperature-off-grid",
                "the module temperature {temperature} does not cover the irradiance {irradiance} on the same grid",
                "put it on the irradiance's grid with `alignedTo`",
                Grids.describe(temperatures),
                Grids.describe(irradiance));
    }
}
