package io.github.sunramp.study.internal.simulation;

import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.internal.LocalWork;
import io.github.sunramp.smoothing.internal.Smoothing;
import java.time.Duration;

/** A plant with no site: the values are smoothed as they are, and taken to be on the modules. */
public record PlainPlant(Smoothing smoothing, Electrics electrics) implements LocalWork {
    @Override
    public long margin(Duration step) {
        return smoothing.margin(step);
    }

    @Override
    public TimeSeries over(TimeSeries window, int from, int to) {
        Electrics.Output output = electrics.outputAt(window, from);
        smoothing.into(window, from, to, output);
        return output.powerKw();
    }
}
