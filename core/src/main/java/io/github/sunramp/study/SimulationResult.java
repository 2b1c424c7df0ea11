package io.github.sunramp.study;

import io.github.sunramp.Notice;
import io.github.sunramp.internal.Notices;
import io.github.sunramp.metrics.RampStatistics;
import io.github.sunramp.series.TimeSeries;
import java.time.Duration;
import java.util.List;
import java.util.function.Supplier;

/** What a {@link PlantSimulation} gives. Immutable and thread-safe. */
public final class SimulationResult {
    private final TimeSeries powerKw;
    private final Notices notices;

    SimulationResult(TimeSeries powerKw, Supplier<List<Notice>> notices) {
        this.powerKw = powerKw;
        this.notices = Notices.deferred(PlantSimulation.class, notices);
    }

    /** AC power in kW, from 0 to the rating, on the sensor's grid and missing where the sensor is. */
    public TimeSeries powerKw() {
        return powerKw;
    }

    /** The block ramps of the power in kW, at a timescale that is a multiple of the step. */
    public RampStatistics ramps(Duration timescale) {
        return RampStatistics.of(powerKw, timescale);
    }

    /** Reasons to doubt the result, the smoothing model's among them; usually none. */
    public List<String> warnings() {
        return Notices.sentences(notices());
    }

    /** {@link #warnings()} as data. The record is checked when they are first asked for. */
    public List<Notice> notices() {
        return notices.list();
    }

    @Override
    public String toString() {
        return "SimulationResult[" + powerKw + "]";
    }
}
