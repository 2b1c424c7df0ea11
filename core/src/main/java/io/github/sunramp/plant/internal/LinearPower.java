package io.github.sunramp.plant.internal;

import io.github.sunramp.plant.PowerModel;
import io.github.sunramp.series.TimeSeries;

/** Power in proportion to irradiance, as a type that a simulation can know and fuse with its other passes. */
public record LinearPower(double kwPerIrradiance) implements PowerModel {
    @Override
    public TimeSeries dcPowerKw(TimeSeries planeOfArray) {
        return planeOfArray.map(irradiance -> Math.max(0, irradiance) * kwPerIrradiance);
    }
}
