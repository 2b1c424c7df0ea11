package io.github.sunramp.study;

import io.github.sunramp.series.TimeSeriesTable;
import io.github.sunramp.testkit.SharedData;
import org.jspecify.annotations.Nullable;

/** Oahu on 2010-03-24, read once for the storage tests. */
final class MeasuredDay {
    private static @Nullable TimeSeriesTable sensors;

    private MeasuredDay() {}

    static synchronized TimeSeriesTable sensors() {
        if (sensors == null) {
            sensors = SharedData.csv("data/networks/oahu/2010-03-24.csv").table();
        }
        return sensors;
    }
}
