package io.github.sunramp.smoothing;

import io.github.sunramp.series.Execution;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.internal.Chunks;
import io.github.sunramp.series.internal.Tasks;
import io.github.sunramp.solar.ClearSky;
import java.util.List;

/** A model applied to the clear-sky index, so that it takes and gives GHI. */
final class IndexSmoothing implements SmoothingModel {
    private final SmoothingModel model;
    private final ClearSky sky;

    IndexSmoothing(SmoothingModel model, ClearSky sky) {
        this.model = model;
        this.sky = sky;
    }

    @Override
    public TimeSeries smooth(TimeSeries sensor) {
        return smooth(sensor, Execution.onCallerThread());
    }

    @Override
    public TimeSeries smooth(TimeSeries sensor, Execution execution) {
        TimeSeries index = model.smooth(
                Chunks.map(sensor, Tasks.stage(execution, 0, 0.35), sky::toIndex), Tasks.stage(execution, 0.35, 0.65));
        return Chunks.map(index, Tasks.stage(execution, 0.65, 1), sky::fromIndex);
    }

    @Override
    public List<String> warnings() {
        return model.warnings();
    }

    @Override
    public List<String> warnings(TimeSeries sensor) {
        return model.warnings(sensor);
    }

    @Override
    public String toString() {
        return model + " on the index of " + sky;
    }
}
