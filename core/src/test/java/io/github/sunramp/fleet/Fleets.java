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
}
