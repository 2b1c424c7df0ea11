package io.github.sunramp.study.internal.simulation;

import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.internal.LocalWork;
import io.github.sunramp.smoothing.internal.Smoothing;
import java.time.Duration;

/** A plant with no site: the values are smoothed as they are, and taken to be on the modules. */
public record PlainPlant(Smoothing smoothing, Modules modules, Electrics electrics) implements LocalWork {
    @Override
    public long margin(Duration step) {
        return Math.max(smoothing.margin(step), ModuleWindow.margin(modules, step));
    }

    @Override
    public TimeSeries over(TimeSeries window, int from, int to) {
        Electrics.Output output = electrics.outputAt(window, from);
        ModuleWindow onModules = new ModuleWindow(modules, window, from, to, null).workOutAll();
        smoothing.into(window, from, to, onModules.sinks(null).apply(output));
        return output.powerKw();
    }
}
