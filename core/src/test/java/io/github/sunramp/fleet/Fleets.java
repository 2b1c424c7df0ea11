package io.github.sunramp.fleet;

import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.TimeSeriesTable;
import io.github.sunramp.testkit.Synthetic;
import java.time.Duration;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;

/** What the tests of this package share. */
final class Fleets {
    private Fleets() {}

    static void assertRefused(String message, ThrowingCallable call) {
        assertThatIllegalArgumentException().isThrownBy(call).withMessageContaining(message);
    }

    /** Columns named p0, p1 and so on. */
    static TimeSeriesTable table(Duration step, double[]... plants) {
        Map<String, TimeSeries> columns = new LinkedHashMap<>();
        for (double[] plant : plants) {
            columns.put("p" + columns.size(), TimeSeries.of(Synthetic.START, step, plant));
        }
        return TimeSeriesTable.of(columns);
    }

    /** Lagged ramps, NaN where an end is missing. */
    static double[] naiveRamps(double[] values, int lag) {
        return IntStream.range(0, values.length - lag)
                .mapToDouble(i -> values[i + lag] - values[i])
                .toArray();
    }

    static double[] present(double[] values) {
        return Arrays.stream(values).filter(value -> !Double.isNaN(value)).toArray();
    }

    /** A fleet's lagged ramps while it gives over 1% of its capacity at either end. */
    static double[] producingRamps(TimeSeries fleet, double capacity, Duration timescale) {
        int lag = (int) timescale.dividedBy(fleet.step());
        return IntStream.range(lag, fleet.size())
                .filter(i -> Math.max(fleet.value(i), fleet.value(i - lag)) > 0.01 * capacity)
                .mapToDouble(i -> fleet.value(i) - fleet.value(i - lag))
                .toArray();
    }

    static double deviation(double[] ramps) {
        return Math.sqrt(StatUtils.variance(ramps));
    }

    static double sizeQuantile(double[] ramps, double p) {
        return new Percentile()
                .withEstimationType(Percentile.EstimationType.R_7)
                .evaluate(Arrays.stream(ramps).map(Math::abs).toArray(), 100 * p);
    }
}
