package io.github.sunramp.study;

import io.github.sunramp.Notice;
import io.github.sunramp.internal.Checks;
import io.github.sunramp.internal.Notices;
import io.github.sunramp.series.Execution;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.study.internal.sizing.Need;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SortedMap;

/**
 * The ideal storage for a simulated plant, with a low and a high size; see {@link PlantSimulation#sizeStorage}. Immutable
 * and thread-safe. It keeps the sensor's record and the plant's power.
 *
 * <p>For the weather of the record, the real plant's need lies between the low and the high size about 8 times in 10, and
 * over the high one about 1 time in 10; so for power, and so for energy. That was calibrated on three sensor networks of
 * up to 2 km, at steps of 1 to 10 s, on records of an hour to a day. On a {@linkplain TimeSeries#downscaledFrom()
 * downscaled} record the range is wider by that step's error.
 *
 * <p>The range leaves out a wrong cloud speed (see {@link #byCloudSpeed()}), worse days than the record's, faults of the
 * sensor or the plant, and a real battery's losses.
 */
public final class StorageRange {
    private final RangeJob job;
    private final SimulationResult simulation;
    private final StorageSize size;
    private final Need low;
    private final Need high;
    private final Notices notices;

    StorageRange(RangeJob job, SimulationResult simulation, StorageSize size, Need low, Need high) {
        this.job = job;
        this.simulation = simulation;
        this.size = size;
        this.low = low;
        this.high = high;
        this.notices = Notices.deferred(StorageRange.class, () -> job.notices(simulation, size));
    }

    /** The {@linkplain StorageStudy#idealSize ideal size} for the simulated power. It lies within the range. */
    public StorageSize size() {
        return size;
    }

    /** The simulated plant, whose power {@link StorageStudy#smallestBattery} takes for a real battery. */
    public SimulationResult simulation() {
        return simulation;
    }

    /** The power in kW that the real plant's need is under about 1 time in 10; 0 or more. */
    public double powerLowKw() {
        return low.powerKw();
    }

    /** The power in kW that the real plant's need is over about 1 time in 10. It can be above 0 when the size is 0. */
    public double powerHighKw() {
        return high.powerKw();
    }

    /** The energy in kWh that the real plant's need is under about 1 time in 10; 0 or more. */
    public double energyLowKwh() {
        return low.energyKwh();
    }

    /** The energy in kWh that the real plant's need is over about 1 time in 10. It can be above 0 when the size is 0. */
    public double energyHighKwh() {
        return high.energyKwh();
    }

    /** The one cloud speed in m/s that the size rests on; empty if the speed changes, or the model takes none. */
    public OptionalDouble cloudSpeed() {
        return job.cloudSpeed();
    }

    /** The {@linkplain #byCloudSpeed(Execution, double...) sizes} at 3, 5, 10, 15, 20 and 25 m/s, which cover most days. */
    public SortedMap<Double, StorageSize> byCloudSpeed() {
        return byCloudSpeed(Execution.onCallerThread(), 3, 5, 10, 15, 20, 25);
    }

    /**
     * The ideal size under other cloud speeds, with the same direction. Each costs a simulation and a sizing, at each
     * call.
     *
     * @param speeds in m/s, above 0
     * @return the sizes by speed, with {@link #size()} at the {@link #cloudSpeed()}; empty if there is no such speed
     * @throws IllegalArgumentException unless each speed is finite and above 0
     */
    public SortedMap<Double, StorageSize> byCloudSpeed(Execution execution, double... speeds) {
        return job.byCloudSpeed(size, speeds, execution);
    }

    /** What holds for this result and is no fault: what the range means and leaves out, and where to find the cloud speed. */
    public List<Notice> notes() {
        return job.notes();
    }

    /** Reasons to doubt the result: the simulation's, the size's, and where the range was not calibrated. */
    public List<Notice> notices() {
        return notices.list();
    }

    /** The sentences of the {@link #notices()}. */
    public List<String> warnings() {
        return Notices.sentences(notices());
    }

    @Override
    public String toString() {
        return Checks.text(
                "StorageRange[%.1f kW (%.1f to %.1f), %.2f kWh (%.2f to %.2f)]",
                size.powerKw(), powerLowKw(), powerHighKw(), size.energyKwh(), energyLowKwh(), energyHighKwh());
    }
}
