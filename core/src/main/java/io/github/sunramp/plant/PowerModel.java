package io.github.sunramp.plant;

import io.github.sunramp.internal.Checks;
import io.github.sunramp.plant.internal.LinearPower;
import io.github.sunramp.series.TimeSeries;

/** Turns irradiance on the modules into DC power. Implement it to use a model of your own. */
@FunctionalInterface
public interface PowerModel {
    /**
     * DC power in kW from plane-of-array irradiance in W/m², on the same grid and missing where the irradiance is. A
     * long record may be passed in pieces, from several threads, so each sample must be treated on its own.
     */
    TimeSeries dcPowerKw(TimeSeries planeOfArray);

    /**
     * Power in proportion to irradiance: the capacity in kW at 1,000 W/m², and none for negative readings.
     *
     * @throws IllegalArgumentException unless the capacity is finite and above 0
     */
    static PowerModel linear(double dcCapacityKw) {
        return new LinearPower(Checks.positive("the capacity in kW", dcCapacityKw) / 1000);
    }
}
