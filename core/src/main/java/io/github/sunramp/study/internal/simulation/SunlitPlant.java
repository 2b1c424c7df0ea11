package io.github.sunramp.study.internal.simulation;

import io.github.sunramp.internal.Interrupts;
import io.github.sunramp.internal.block.KnotCurves;
import io.github.sunramp.internal.block.Sink;
import io.github.sunramp.plant.internal.Transposition;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.internal.LocalWork;
import io.github.sunramp.smoothing.internal.Smoothing;
import io.github.sunramp.smoothing.internal.index.ClearReference;
import io.github.sunramp.smoothing.internal.index.WindowIndex;
import java.time.Duration;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A plant at a site. Each day of a window goes from irradiance to power in one pass: index, smoothing, plane of array and
 * electrics. The nights get no work.
 *
 * @param modules how smoothed irradiance is turned to the modules' plane; null where it is in that plane already
 */
public record SunlitPlant(
        ClearReference reference,
        Smoothing smoothing,
        @Nullable Transposition modules,
        Electrics electrics) implements LocalWork {
    @Override
    public long margin(Duration step) {
        return smoothing.margin(step) + reference.margin(step);
    }

    @Override
    public TimeSeries over(TimeSeries window, int from, int to) {
        WindowIndex index = new WindowIndex(window, reference, true);
        Electrics.Output output = electrics.outputAt(window, from);
        Sink toPower = onPlane(modules, index, window).apply(output);
        // Days are taken together where their filter would read the whole night between them anyway.
        for (LitSpan day : LitSpan.within(window, from, to, index.sun(), 2 * smoothing.margin(window.step()))) {
            Interrupts.check();
            output.addDarkUntil(day.from());
            index.smooth(smoothing, day.from(), day.to(), toPower);
        }
        output.addDarkUntil(to);
        return output.powerKw();
    }

    /** For any number of outputs in turn, the sink that turns a window's irradiance to the modules' plane. */
    public static Function<Electrics.Output, Sink> onPlane(
            @Nullable Transposition modules, WindowIndex index, TimeSeries window) {
        if (modules == null) {
            return output -> output;
        }
        Transposition.Cursor plane = modules.cursor(index.sun());
        KnotCurves geometry = plane.along(window);
        return output -> (tile, place, length) -> {
            plane.onPlane(tile, place, place + length, geometry.tileAt(output.next()));
            output.add(tile, place, length);
        };
    }
}
