package io.github.sunramp.study.internal.simulation;

import io.github.sunramp.internal.Interrupts;
import io.github.sunramp.internal.block.Sink;
import io.github.sunramp.plant.internal.Fallbacks;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.internal.LocalWork;
import io.github.sunramp.smoothing.internal.Smoothing;
import io.github.sunramp.smoothing.internal.index.ClearReference;
import io.github.sunramp.smoothing.internal.index.WindowIndex;
import java.time.Duration;

/**
 * A plant at a site. Each day of a window goes from irradiance to power in one pass: index, smoothing, plane of array and
 * electrics. The nights get no work.
 *
 * @param fallbacks counts the samples at which measured light could not be used
 */
public record SunlitPlant(
        ClearReference reference, Smoothing smoothing, Modules modules, Electrics electrics, Fallbacks fallbacks)
        implements LocalWork {
    @Override
    public long margin(Duration step) {
        return smoothing.margin(step) + reference.margin(step);
    }

    @Override
    public double shareNotZero() {
        return LitSpan.SHARE_OF_PAGES;
    }

    @Override
    public TimeSeries over(TimeSeries window, int from, int to) {
        WindowIndex index = new WindowIndex(window, reference, true);
        Electrics.Output output = electrics.outputAt(window, from);
        ModuleWindow onModules = new ModuleWindow(modules, window, from, to, index.sun());
        Sink toPower = onModules.sinkInto(output);
        // Days are taken together where their filter would read the whole night between them anyway.
        for (LitSpan day : LitSpan.within(window, from, to, index.sun(), 2 * smoothing.margin(window.step()))) {
            Interrupts.check();
            output.addDarkUntil(day.from());
            index.smooth(smoothing, day.from(), day.to(), toPower);
        }
        output.addDarkUntil(to);
        fallbacks.add(onModules.fallbacks());
        return output.powerKw();
    }
}
