package io.github.sunramp.study;

import io.github.sunramp.Notice;
import io.github.sunramp.internal.Checks;
import io.github.sunramp.internal.Notices;
import io.github.sunramp.series.Execution;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.internal.Tasks;
import io.github.sunramp.study.internal.sizing.RangeLimits;
import io.github.sunramp.study.internal.sizing.SizeRange;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/**
 * The ideal storage for a simulated plant, with a low and a high size; see {@link PlantSimulation#sizeStorage}. Immutable
 * and thread-safe. It keeps the sensor's record and the plant's power.
 *
 * <p>Ideal storage is the need of one greedy controller, which follows the plant as closely as the rules allow. It is not a
 * minimum: a controller that acts earlier, or even a stricter rule, can need less.
 *
 * <p>For the weather of the record, the real plant's need lies between the low and the high size about 8 times in 10, and
 * over the high one about 1 time in 10; so for power, and so for energy. That was calibrated on three sensor networks of
 * up to 2 km, at steps of 1 to 10 s, on records of an hour to a day. On a {@linkplain TimeSeries#downscaledFrom()
 * downscaled} record the range is wider by that step's error.
 *
 * <p>The range leaves out a wrong cloud speed (see {@link #spanningCloudSpeeds(double, double)}), worse days than the
 * record's, faults of the sensor or the plant, and a real battery's losses.
 */
public final class StorageRange {
    /** The range was calibrated on records of up to a day; well over that, a note says so. */
    private static final Duration LONGEST_RECORD = Duration.ofDays(2);

    private final PlantSizing sizing;
    private final SimulationResult simulation;
    private final StorageSize size;

    /** The range under the plant's own clouds. */
    private final SizeRange own;

    private final SizeRange range;
    private final Notices notices;

    /** The note on the cloud speeds that the range spans; null if it spans none. */
    private final @Nullable Notice span;

    private StorageRange(
            PlantSizing sizing,
            SimulationResult simulation,
            StorageSize size,
            SizeRange own,
            SizeRange range,
            @Nullable Notice span) {
        this.sizing = sizing;
        this.simulation = simulation;
        this.size = size;
        this.own = own;
        this.range = range;
        this.span = span;
        this.notices = Notices.deferred(StorageRange.class, this::findNotices);
    }

    static StorageRange of(PlantSizing sizing, Execution execution) {
        SimulationResult simulation = sizing.plant().run(sizing.sensor(), Tasks.stage(execution, 0, 0.1875));
        StorageSize size = sizing.size(simulation.powerKw(), Tasks.stage(execution, 0.1875, 0.375));
        SizeRange range = sizing.range(PlantSizing.need(size), Tasks.stage(execution, 0.375, 1));
        return new StorageRange(sizing, simulation, size, range, range, null);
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

    /**
     * This size, with a range that also spans a doubt about the cloud speed: it runs from the least low size to the greatest
     * high size under the two speeds and the plant's own clouds. That part of the range is your assumption and is not
     * calibrated, as a {@linkplain #notes() note} says. The directions stay as they are, and the speeds replace any that
     * were spanned before. It costs twice as much as the range itself.
     *
     * @param lowSpeed in m/s; 5 and 20 cover many days
     * @param highSpeed in m/s
     * @throws IllegalArgumentException unless both speeds are finite and above 0, and the low one is no more than the high
     * @throws IllegalStateException if the plant's model takes no cloud speed
     */
    public StorageRange spanningCloudSpeeds(double lowSpeed, double highSpeed) {
        return spanningCloudSpeeds(lowSpeed, highSpeed, Execution.onCallerThread());
    }

    /**
     * The range that {@linkplain #spanningCloudSpeeds(double, double) spans two cloud speeds}, with an executor or a
     * progress listener.
     *
     * @throws IllegalArgumentException unless both speeds are finite and above 0, and the low one is no more than the high
     * @throws IllegalStateException if the plant's model takes no cloud speed
     */
    public StorageRange spanningCloudSpeeds(double lowSpeed, double highSpeed, Execution execution) {
        Notice note = spanNote(lowSpeed, highSpeed);
        SizeRange wider = own.holding(sizing.rangeAt(lowSpeed, Tasks.stage(execution, 0, 0.5)))
                .holding(sizing.rangeAt(highSpeed, Tasks.stage(execution, 0.5, 1)));
        return new StorageRange(sizing, simulation, size, own, wider, note);
    }

    /** The note for a range that spans two cloud speeds; refuses speeds that make no span. */
    private static Notice spanNote(double lowSpeed, double highSpeed) {
        RangeLimits.requireSpan(lowSpeed, highSpeed);
        return Notice.of(
                "range-spans-cloud-speeds",
                "the range spans cloud speeds of {lowSpeed} to {highSpeed} m/s; that part of it is your assumption, and is"
                        + " not calibrated",
                "",
                lowSpeed,
                highSpeed);
    }

    /** What holds for this result and is no fault: what the range means and leaves out, and where to find the cloud speed. */
    public List<Notice> notes() {
        List<Notice> notes = new ArrayList<>(sizing.plant().notes());
        if (sizing.hasCloudMotion()) {
            notes.addAll(meaning(sizing.sensor()));
        }
        if (span != null) {
            notes.add(span);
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
        TimeSeries sensor = sizing.sensor();
        return Notices.join(
                Notices.joinNewCodes(simulation.notices(), size.notices()),
                RangeLimits.doubts(
                        sensor,
                        sizing.hasCloudMotion(),
                        size.powerKw() / sizing.plant().fullSunKw(sensor)));
    }

    /** What the range means and leaves out, on this record. */
    private List<Notice> meaning(TimeSeries sensor) {
        List<Notice> notes = new ArrayList<>();
        String odds = sensor.step().compareTo(RangeLimits.COARSEST_STEP) <= 0
                ? "for the weather of this record, the real plant's ideal storage lies between the low and the high size "
                        + (span == null ? "about" : "at least") + " 8 times in 10, and over the high one "
                        + (span == null ? "about" : "at most") + " 1 in 10; "
                : "";
        notes.add(Notice.of(
                "range-meaning",
                odds + "the range leaves out "
                        + (span == null ? "a wrong cloud speed" : "cloud speeds outside its span")
                        + ", worse days than the record's, faults of the sensor or the plant, and a real battery's losses",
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
