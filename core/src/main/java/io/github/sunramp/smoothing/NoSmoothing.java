package io.github.sunramp.smoothing;

import io.github.sunramp.series.Execution;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.internal.Grids;
import io.github.sunramp.smoothing.internal.Filtering;
import java.util.List;

/** The sensor stands for the plant. */
final class NoSmoothing extends FilterModel {
    NoSmoothing() {
        super(Filtering.identity(), List.of());
    }

    @Override
    public TimeSeries smooth(TimeSeries sensor, Execution execution) {
        Grids.requireValues("the series", sensor);
        execution.progress().accept(1);
        return sensor;
    }

    @Override
    public String toString() {
        return "no smoothing";
    }
}
