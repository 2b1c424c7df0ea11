package io.github.sunramp.study;

import io.github.sunramp.Notice;
import io.github.sunramp.internal.Checks;
import io.github.sunramp.internal.Notices;
import io.github.sunramp.series.Execution;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.internal.Tasks;
import io.github.sunramp.study.internal.sizing.DownscalingError;
import io.github.sunramp.study.internal.sizing.IdealSize;
import io.github.sunramp.study.internal.sizing.Sensitivity;
import io.github.sunramp.study.internal.sizing.SizeRange;
import java.time.Duration;
import java.util.ArrayList;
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
    /** The coarsest step that the range was calibrated on. */
    private static final Duration COARSEST_STEP = Duration.ofSeconds(10);

    /** The range was calibrated on records of up to a day; well over that, a note says so. */
    private static final Duration LONGEST_RECORD = Duration.ofDays(2);

    // Means over the first length can hide a busy sky if the size is under a share of full sun; over the second,
    // always.
    private static final Duration LONG_MEANS = Duration.ofMinutes(15);
    private static final Duration LONGEST_MEANS = Duration.ofHours(1);
    private static final double SMALL_SHARE = 0.15;

    private final PlantSizing sizing;
    private final SimulationResult simulation;
    private final StorageSize size;
    private final SizeRange range;
    private final Notices notices;

    private StorageRange(PlantSizing sizing, SimulationResult simulation, StorageSize size, SizeRange range) {
        this.sizing = sizing;
        this.simulation = simulation;
        this.size = size;
        this.range = range;
        this.notices = Notices.deferred(StorageRange.class, this::findNotices);
    }

    static StorageRange of(PlantSizing sizing, Execution execution) {
        SimulationResult simulation = sizing.plant().run(sizing.sensor(), Tasks.stage(execution, 0, 0.125));
        StorageSize size = sizing.size(simulation.powerKw(), Tasks.stage(execution, 0.125, 0.25));
        IdealSize need = PlantSizing.need(size);
        Sensitivity sensitivity = sizing.sensitivity(simulation.powerKw(), need, Tasks.stage(execution, 0.25, 1));
        SizeRange range = SizeRange.of(
                        sensitivity, sizing.sensor().downscaledFrom().map(DownscalingError::new))
                .atMostKw(sizing.plant().capacityKw())
                .holding(need);
        return new StorageRange(sizing, simulation, size, range);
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
        return range.low().powerKw();
    }

    /** The power in kW that the real plant's need is over about 1 time in 10. It can be above 0 when the size is 0. */
    public double powerHighKw() {
        return range.high().powerKw();
    }

    /** The energy in kWh that the real plant's need is under about 1 time in 10; 0 or more. */
    public double energyLowKwh() {
        return range.low().energyKwh();
    }

    /** The energy in kWh that the real plant's need is over about 1 time in 10. It can be above 0 when the size is 0. */
    public double energyHighKwh() {
        return range.high().energyKwh();
    }

    /** The one cloud speed in m/s that the size rests on; empty if the speed changes, or the model takes none. */
    public OptionalDouble cloudSpeed() {
        return sizing.cloudSpeed();
    }

    /** The {@linkplain #byCloudSpeed(Execution, double...) sizes} at 3, 5, 10, 15, 20 and 25 m/s, which cover most days. */
    public SortedMap<Double, StorageSize> byCloudSpeed() {
        return byCloudSpeed(Execution.onCallerThread(), 3, 5, 10, 15, 20, 25);
    }

    /**
     * The ideal size under other cloud speeds, with the same direction. Each costs a simulation and a sizing, at each
     * call; the sizes do not keep the simulated power.
     *
     * @param speeds in m/s, above 0
     * @return the sizes by speed, with {@link #size()} at the {@link #cloudSpeed()}; empty if there is no such speed
     * @throws IllegalArgumentException unless each speed is finite and above 0
     */
    public SortedMap<Double, StorageSize> byCloudSpeed(Execution execution, double... speeds) {
        return sizing.byCloudSpeed(size, speeds, execution);
    }

    /** What holds for this result and is no fault: what the range means and leaves out, and where to find the cloud speed. */
    public List<Notice> notes() {
        List<Notice> notes = new ArrayList<>(sizing.plant().notes());
        if (sizing.hasCloudMotion()) {
            notes.addAll(meaning(sizing.sensor()));
        }
        if (cloudSpeed().isPresent()) {
            notes.add(Notice.of(
                    "size-rests-on-cloud-speed",
                    "a size rests on the cloud speed that was given",
                    "take the wind at cloud height from a reanalysis such as ERA5 (850 hPa suits low cloud), not the wind at the"
                            + " ground, and give it hour by hour with `ofWinds`"));
        }
        return List.copyOf(notes);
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

    /** A fault of the sensor's record shows in the power too, and is told once. */
    private List<Notice> findNotices() {
        List<Notice> all = new ArrayList<>(Notices.joinNewCodes(simulation.notices(), size.notices()));
        TimeSeries sensor = sizing.sensor();
        if (!sizing.hasCloudMotion()) {
            all.add(Notice.of(
                    "range-not-calibrated",
                    "the low and high sizes leave out this smoothing model's own error, so the real need lies outside them far"
                            + " more often than 2 times in 10",
                    "use the coherence model, with a layout and a cloud speed"));
        }
        if (sensor.step().compareTo(COARSEST_STEP) > 0) {
            all.add(Notice.of(
                    "range-step-too-coarse",
                    "the low and high sizes were calibrated at steps of 1 to 10 s; at {step} they leave out the ramps"
                            + " within a step, so the real need may well be over the high size",
                    "use finer data, or make them with `Downscaler`",
                    sensor.step()));
        }
        boolean small = size.powerKw() / sizing.plant().fullSunKw(sensor) < SMALL_SHARE;
        sensor.downscaledFrom()
                .filter(coarse -> coarse.compareTo(small ? LONG_MEANS : LONGEST_MEANS) > 0)
                .ifPresent(coarse -> all.add(Notice.of(
                        "range-rests-on-long-means",
                        "means of {coarseStep} can hide a busy sky that downscaling does not bring back, so the real need may"
                                + " be far over the high size",
                        "use means of 15 min or less, or hourly ones over a time that holds days of broken cloud",
                        coarse)));
        return all;
    }

    /** What the range means and leaves out, on this record. */
    private static List<Notice> meaning(TimeSeries sensor) {
        List<Notice> notes = new ArrayList<>();
        String odds = sensor.step().compareTo(COARSEST_STEP) <= 0
                ? "for the weather of this record, the real plant's ideal storage lies between the low and the high size about 8"
                        + " times in 10, and over the high one about 1 in 10; "
                : "";
        notes.add(Notice.of(
                "range-meaning",
                odds
                        + "the range leaves out a wrong cloud speed, worse days than the record's, faults of the sensor or the"
                        + " plant, and a real battery's losses",
                ""));
        sensor.downscaledFrom()
                .ifPresent(coarse -> notes.add(Notice.of(
                        "range-includes-downscaling",
                        "the range includes the error of downscaling from {coarseStep}, but not that of the means themselves, such as"
                                + " a satellite's",
                        "",
                        coarse)));
        if (sensor.step().multipliedBy(sensor.presentCount()).compareTo(LONGEST_RECORD) > 0) {
            notes.add(Notice.of(
                    "range-record-long",
                    "the range was calibrated on records of an hour to a day; on a longer one the size is the worst day's,"
                            + " and its range was not checked against a measured plant",
                    ""));
        }
        return notes;
    }
}
