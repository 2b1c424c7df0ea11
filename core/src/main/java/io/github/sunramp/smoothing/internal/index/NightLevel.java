package io.github.sunramp.smoothing.internal.index;

import io.github.sunramp.internal.block.KnotCurves;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.internal.Grids;
import java.time.Duration;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/**
 * The index that dark hours are given: the clearness of the nearest daylight. A filter reads across dawn and dusk, so
 * any other level, such as 1, would leak into the day.
 */
public final class NightLevel {
    private static final double HOUR = 3600;
    /** Half the longest night in which a day is still worth its energy. */
    private static final int HOURS_AROUND = 12;
    /** On very fine grids, fewer hours are read, so that a stream stays small. */
    private static final double MOST_SAMPLES_AROUND = 1 << 19;

    private static final double SAMPLED_EVERY = 300;
    /** Clear-sky light in W/m² that is always counted, so that the level is 1 where there is no daylight at all. */
    private static final double TRACE = 1e-4;

    static final double HIGHEST = 1.5;

    private final double first;
    private final double step;
    private final long firstHour;
    /** The level at each whole hour from {@code firstHour}. */
    private final double[] levels;

    /** The levels of a window, under a clear sky in W/m² by the time in seconds since 1970. */
    public NightLevel(TimeSeries window, DoubleUnaryOperator clearSky) {
        first = Grids.epochSeconds(Grids.centre(window, 0));
        step = Grids.seconds(window.step());
        firstHour = (long) Math.floor(first / HOUR);
        int hours = step > HOURS_AROUND * HOUR ? 0 : (int) hourOf(window.size() - 1) + 2;
        double[] measured = new double[hours];
        double[] clear = new double[hours];
        int stride = (int) Math.max(1, Math.round(SAMPLED_EVERY / step));
        int start = Math.floorMod(-KnotCurves.absoluteIndex(first, step), stride);
        for (int i = start; hours > 0 && i < window.size(); i += stride) {
            double sky = Double.isNaN(window.value(i)) ? 0 : clearSky.applyAsDouble(first + i * step);
            // Twilight is mostly light that the clear-sky model lacks, so it says nothing of the clouds.
            if (sky > 1) {
                measured[(int) hourOf(i)] += Math.max(0, Math.min(2 * HIGHEST * sky, window.value(i)));
                clear[(int) hourOf(i)] += sky;
            }
        }
        levels = new double[hours];
        Arrays.setAll(levels, hour -> levelAt(hour, measured, clear, hoursAround(step)));
    }

    static long margin(Duration step) {
        double seconds = Grids.seconds(step);
        return (long) Math.ceil((hoursAround(seconds) + 1) * HOUR / seconds) + 1;
    }

    /** The level at a sample of the window. */
    public double at(int index) {
        if (levels.length == 0) {
            return 1;
        }
        double hour = hourOf(index);
        int before = (int) hour;
        return levels[before] + (hour - before) * (levels[before + 1] - levels[before]);
    }

    private double hourOf(int index) {
        return (first - (double) firstHour * HOUR + index * step) * (1 / HOUR);
    }

    private static int hoursAround(double step) {
        return (int) Math.max(1, Math.min(HOURS_AROUND, MOST_SAMPLES_AROUND * step / HOUR));
    }

    /** Weights fall with the fourth power of time, so the nearest daylight decides however far off it is. */
    private static double levelAt(int hour, double[] measured, double[] clear, int around) {
        double light = TRACE;
        double possible = TRACE;
        for (int other = Math.max(0, hour - around); other < Math.min(clear.length, hour + around); other++) {
            double apart = other + 0.5 - hour;
            double weight = 1 / ((1 + apart * apart) * (1 + apart * apart));
            light += weight * measured[other];
            possible += weight * clear[other];
        }
        return Math.min(HIGHEST, light / possible);
    }
}
