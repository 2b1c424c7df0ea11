package io.github.sunramp.study;

import io.github.sunramp.Notice;
import io.github.sunramp.internal.Notices;
import io.github.sunramp.metrics.RampStatistics;
import io.github.sunramp.series.Execution;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.TimeSeriesTable;
import io.github.sunramp.study.internal.run.SimulationRun;
import java.time.Duration;
import java.util.List;
import java.util.function.Function;

/** What a {@link PlantSimulation} gives. Immutable and thread-safe. */
public final class SimulationResult {
    private final TimeSeries powerKw;
    private final Function<Execution, TimeSeriesTable> inverters;
    private final List<Notice> notes;
    private final Notices notices;

    SimulationResult(SimulationRun.Outcome run, List<Notice> notes) {
        this.powerKw = run.powerKw();
        this.inverters = run.inverters();
        this.notes = notes;
        this.notices = Notices.deferred(PlantSimulation.class, run.notices());
    }

    /** AC power in kW, from 0 to the rating, on the sensor's grid and missing where the sensor is. */
    public TimeSeries powerKw() {
        return powerKw;
    }

    /**
     * Each {@linkplain PlantSimulation#withInverters inverter's} AC power in kW under its id; they add up to {@link
     * #powerKw()}. A plant that clips as one has one column. Each call makes them anew, at 8 bytes a sample; {@link
     * PlantSimulation#feedInverters} needs no such room.
     *
     * @throws IllegalArgumentException if the heap cannot hold them
     */
    public TimeSeriesTable inverterPowerKw() {
        return inverterPowerKw(Execution.onCallerThread());
    }

    /**
     * Each {@linkplain #inverterPowerKw() inverter's AC power} in kW, with an executor or a progress listener.
     *
     * @throws IllegalArgumentException if the heap cannot hold them
     */
    public TimeSeriesTable inverterPowerKw(Execution execution) {
        return inverters.apply(execution);
    }

    /** What holds for this result and is no fault: that inverters' profiles are drawn at random. */
    public List<Notice> notes() {
        return notes;
    }

    /**
     * The block ramps of the power, in kW.
     *
     * @throws IllegalArgumentException if the timescale is no multiple of the step, or the power has no ramp at it
     */
    public RampStatistics ramps(Duration timescale) {
        return RampStatistics.of(powerKw, timescale);
    }

    /** Reasons to doubt the result, the smoothing model's among them; usually none. */
    public List<String> warnings() {
        return Notices.sentences(notices());
    }

    /** The {@link #warnings()} as data. The record is checked when they are first asked for. */
    public List<Notice> notices() {
        return notices.list();
    }

    @Override
    public String toString() {
        return "SimulationResult[" + powerKw + "]";
    }
}
