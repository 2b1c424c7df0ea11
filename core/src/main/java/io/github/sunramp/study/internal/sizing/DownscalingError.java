package io.github.sunramp.study.internal.sizing;

import io.github.sunramp.series.internal.Grids;
import io.github.sunramp.study.internal.sizing.IdealSize.Dimension;
import java.time.Duration;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.analysis.interpolation.LinearInterpolator;

/**
 * How many {@linkplain Sensitivity#spread spreads} the need under a day's measured seconds lies below and above that under the
 * same day averaged and downscaled, one time in ten each. {@code RangeCalibration}, among the tests, fits the table.
 */
public final class DownscalingError {
    /** The table's coarse steps. At the first nothing is lost; from the last to an hour the error hardly grows. */
    private static final double[] LOG_SECONDS =
            DoubleStream.of(10, 60, 300, 900).map(Math::log).toArray();

    private static final double[] POWER_BELOW = {0, 0.20, 0.38, 0.49};
    private static final double[] POWER_ABOVE = {0, 0.09, 0.29, 0.55};
    private static final double[] ENERGY_BELOW = {0, 0.18, 0.35, 0.58};
    private static final double[] ENERGY_ABOVE = {0, 0.17, 0.55, 0.90};

    private final double logSeconds;

    /** For a record that was downscaled from a step. */
    public DownscalingError(Duration coarseStep) {
        this.logSeconds = Math.log(Grids.seconds(coarseStep));
    }

    /** The margins about a simulated need. */
    public Margins around(Sensitivity sensitivity, Dimension dimension) {
        Margins spreads =
                dimension == Dimension.POWER ? ofPower() : new Margins(read(ENERGY_BELOW), read(ENERGY_ABOVE));
        return spreads.times(sensitivity.spread(dimension));
    }

    Margins ofPower() {
        return new Margins(read(POWER_BELOW), read(POWER_ABOVE));
    }

    private double read(double[] table) {
        double at = Math.max(LOG_SECONDS[0], Math.min(LOG_SECONDS[table.length - 1], logSeconds));
        return new LinearInterpolator().interpolate(LOG_SECONDS, table).value(at);
    }
}
