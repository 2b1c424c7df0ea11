package io.github.sunramp.smoothing.internal;

import io.github.sunramp.series.Execution;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.internal.Windows;
import io.github.sunramp.smoothing.SmoothingModel;

/** A filtering as a model with no warnings of its own, for runs beside that of the model it came from. */
public record BareModel(Filtering filtering) implements SmoothingModel {
    @Override
    public TimeSeries smooth(TimeSeries sensor) {
        return Windows.join(sensor, filtering, Execution.onCallerThread());
    }
}
