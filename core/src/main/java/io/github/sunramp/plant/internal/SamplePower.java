package io.github.sunramp.plant.internal;

import io.github.sunramp.internal.FriendAccess;
import io.github.sunramp.plant.PowerModel;
import io.github.sunramp.plant.SandiaArrayModel;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.internal.Grids;
import java.util.Optional;

/** A power model for one sample at a time. */
@FunctionalInterface
public interface SamplePower {
    /** The Sandia model's own formula; empty where it follows measured temperatures. */
    FriendAccess<SandiaArrayModel, Optional<SamplePower>> OF_SANDIA = new FriendAccess<>();

    /** DC power in kW from irradiance on the modules in W/m², at the sample with this index. */
    double dcKw(double irradiance, long index);

    /** A model on the grid that begins as the origin does. One that takes only series gets a series of one sample. */
    static SamplePower of(PowerModel model, TimeSeries origin) {
        if (model instanceof LinearPower linear) {
            return (irradiance, index) -> irradiance * linear.kwPerIrradiance();
        }
        Optional<SamplePower> own = model instanceof SandiaArrayModel sandia ? OF_SANDIA.of(sandia) : Optional.empty();
        return own.orElse((irradiance, index) -> {
            TimeSeries sample =
                    TimeSeries.of(origin.start().plus(origin.step().multipliedBy(index)), origin.step(), irradiance);
            TimeSeries power = model.dcPowerKw(sample);
            Grids.requireSame(sample, power);
            return power.value(0);
        });
    }
}
