package io.github.sunramp.synthesis.internal.downscale;

import io.github.sunramp.internal.statistics.Interpolation;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.internal.Grids;
import io.github.sunramp.solar.ClearSky;
import java.time.Duration;
import java.time.Instant;

/**
 * The clear sky as a record shows it: the model's, with twilight, scaled to the clear hours of the days around.
 * Without that, haze or a sensor's bias would make a clear day look like broken cloud.
 */
final class LocalSky {
    /** How far away, in seconds, a steady hour still counts. */
    static final int REACH = 6 * 86_400;

    /** The diffuse light that the model lacks near the horizon, in W/m², and the seconds in which it comes and goes. */
    private static final double TWILIGHT = 15;

    private static final double TWILIGHT_SECONDS = 2400;

    /** Keeps the index finite at night, in W/m². */
    static final double NIGHT = 0.5;

    private LocalSky() {}

    /** Puts means under their clear sky, known at {@code cells} knots an interval and scaled from {@code reach} intervals. */
    static Intervals over(double[] means, Instant start, Duration step, int cells, int reach, ClearSky model) {
        double[] knots = new double[means.length * cells + 1];
        knots = model.ghi(TimeSeries.of(start, step.dividedBy(cells), knots)).toArray();
        double seconds = Grids.seconds(step);
        addTwilight(knots, seconds / cells);
        Intervals intervals = new Intervals(means, knots, Grids.epochSeconds(start), seconds);
        int group = intervalsInHour(seconds);
        double[] levels = new ClearHours(intervals, group, reach / group).factors();
        for (int knot = 0; knot < knots.length; knot++) {
            knots[knot] =
                    NIGHT + knots[knot] * Interpolation.interpolate(levels, (double) knot / (cells * group) - 0.5);
        }
        return intervals;
    }

    /** The intervals that are judged together; at least one. */
    static int intervalsInHour(double stepSeconds) {
        return (int) Math.max(1, Math.round(3600 / stepSeconds));
    }

    private static void addTwilight(double[] knots, double spacing) {
        double[] toHorizon = new double[knots.length];
        toHorizon[0] = TWILIGHT_SECONDS;
        for (int i = 1; i < knots.length; i++) {
            toHorizon[i] = (knots[i] > 0) == (knots[i - 1] > 0) ? toHorizon[i - 1] + spacing : spacing / 2;
        }
        for (int i = knots.length - 2; i >= 0; i--) {
            double ahead = (knots[i] > 0) == (knots[i + 1] > 0) ? toHorizon[i + 1] + spacing : spacing / 2;
            toHorizon[i] = Math.min(toHorizon[i], ahead);
        }
        for (int i = 0; i < knots.length; i++) {
            double lit =
                    Interpolation.clamp(0.5 + (knots[i] > 0 ? toHorizon[i] : -toHorizon[i]) / TWILIGHT_SECONDS, 0, 1);
            knots[i] += TWILIGHT * lit * lit * (3 - 2 * lit);
        }
    }
}
