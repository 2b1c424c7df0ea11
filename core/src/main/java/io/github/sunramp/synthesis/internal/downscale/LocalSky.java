package io.github.sunramp.synthesis.internal.downscale;

import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.internal.Grids;
import io.github.sunramp.solar.ClearSky;
import java.time.Duration;
import java.time.Instant;

/**
 * The clear sky as a record shows it: the model's, with twilight, scaled to the steady bright hours of the days around.
 * Without that, haze or a sensor's bias would make a clear day look like broken cloud.
 */
final class LocalSky {
    /** How far away, in seconds, a steady hour still counts. */
    static final int REACH = 4 * 86_400;

    /** The diffuse light that the model lacks near the horizon, in W/m², and the seconds in which it comes and goes. */
    private static final double TWILIGHT = 15;

    private static final double TWILIGHT_SECONDS = 2400;

    /** Keeps the index finite at night, in W/m². */
    static final double NIGHT = 0.5;

    /** The weight of the model's own level; a steady clear hour at noon has about 1. */
    private static final double TRUST = 0.1;

    private LocalSky() {}

    /** Puts means under their clear sky, known at {@code cells} knots an interval and scaled from {@code reach} intervals. */
    static Intervals over(double[] means, Instant start, Duration step, int cells, int reach, ClearSky model) {
        double[] knots = new double[means.length * cells + 1];
        knots = model.ghi(TimeSeries.of(start, step.dividedBy(cells), knots)).toArray();
        double seconds = Grids.seconds(step);
        addTwilight(knots, seconds / cells);
        Intervals intervals = new Intervals(means, knots, Grids.epochSeconds(start), seconds);
        int group = intervalsInHour(seconds);
        double[] levels = levels(intervals, group, reach / group);
        for (int knot = 0; knot < knots.length; knot++) {
            knots[knot] = NIGHT + knots[knot] * Tables.interpolate(levels, (double) knot / (cells * group) - 0.5);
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
            double lit = Tables.clamp(0.5 + (knots[i] > 0 ? toHorizon[i] : -toHorizon[i]) / TWILIGHT_SECONDS, 0, 1);
            knots[i] += TWILIGHT * lit * lit * (3 - 2 * lit);
        }
    }

    /** For each hour, the mean index of the steady hours around it. The brighter ones count more: cloud only dims. */
    private static double[] levels(Intervals intervals, int group, int reach) {
        int hours = (intervals.size() + group - 1) / group;
        double[] index = new double[hours];
        double[] sky = new double[hours];
        for (int hour = 0; hour < hours; hour++) {
            double light = 0;
            for (int i = hour * group; i < Math.min(intervals.size(), (hour + 1) * group); i++) {
                if (!Double.isNaN(intervals.mean(i))) {
                    light += intervals.mean(i) / group;
                    sky[hour] += intervals.sky(i) / group;
                }
            }
            index[hour] = light / sky[hour];
        }
        double[] weight = new double[hours];
        for (int hour = 1; hour < hours - 1; hour++) {
            double k = index[hour];
            double change = Math.max(Math.abs(k - index[hour - 1]), Math.abs(k - index[hour + 1])) / 0.04;
            if (sky[hour] > 150 && k > 0.65 && k < 1.4 && change < 5) {
                weight[hour] = sky[hour] / 800 * Math.exp(4 * (k - 1) - change * change);
            }
        }
        double[] levels = new double[hours];
        for (int hour = 0; hour < hours; hour++) {
            double sum = TRUST;
            double total = TRUST;
            for (int other = Math.max(0, hour - reach); other <= Math.min(hours - 1, hour + reach); other++) {
                if (weight[other] > 0) {
                    double share = weight[other] * (1 - Math.abs(other - hour) / (reach + 1.0));
                    sum += share * index[other];
                    total += share;
                }
            }
            levels[hour] = sum / total;
        }
        return levels;
    }
}
