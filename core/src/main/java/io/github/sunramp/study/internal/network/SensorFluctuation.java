package io.github.sunramp.study.internal.network;

import io.github.sunramp.internal.statistics.Quantiles;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.internal.Grids;
import java.util.Arrays;

/** How much a sensor varies, by a measure that the sun's course, a straight line and a few wild samples hardly move. */
public final class SensorFluctuation {
    /** Under this, a sensor sees no broken clouds. */
    public static final double CLOUDLESS = 0.005;

    /** Under this, a record is constant or a straight line, to within rounding. */
    public static final double NONE = 1e-9;

    private static final double SECONDS = 60;

    /** A run of three wild samples spoils nine second differences. */
    private static final int MOST_WILD_BENDS = 9;

    private SensorFluctuation() {}

    /** Second differences over a minute, divided by the level, both as root mean squares; NaN if gaps leave none. */
    public static double of(TimeSeries series) {
        double[] values = series.toArray();
        int lag = (int) Math.max(1, Math.min(series.presentCount() / 4.0, SECONDS / Grids.seconds(series.step())));
        double[] bends = new double[Math.max(0, values.length - 2 * lag)];
        int count = 0;
        for (int i = 0; i < bends.length; i++) {
            double bend = Math.abs(values[i] - 2 * values[i + lag] + values[i + 2 * lag]);
            if (!Double.isNaN(bend)) {
                bends[count] = bend;
                values[count++] = values[i + lag];
            }
        }
        if (count == 0) {
            return Double.NaN;
        }
        int wild = Math.min(MOST_WILD_BENDS, count / 10);
        // A little over the rank, so that rounding cannot drop the largest bend that is kept.
        double largest = Quantiles.of(
                Arrays.copyOf(bends, count), Math.min(1, (count - 1.0 - wild + 0.01) / Math.max(1, count - 1)));
        double squares = 0;
        double level = 0;
        for (int i = 0; i < count; i++) {
            if (bends[i] <= largest) {
                squares += bends[i] * bends[i];
                level += values[i] * values[i];
            }
        }
        return squares == 0 ? 0 : Math.sqrt(squares / (6 * level));
    }
}
