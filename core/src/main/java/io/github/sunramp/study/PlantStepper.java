package io.github.sunramp.study;

import io.github.sunramp.Notice;
import io.github.sunramp.internal.Checkpoint;
import io.github.sunramp.internal.Notices;
import io.github.sunramp.internal.Refusals;
import io.github.sunramp.study.internal.stepping.LivePlant;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;

/**
 * A plant inside a simulator's loop: one sample of irradiance in, and that step's power out. It has state, so it is not
 * thread-safe; its {@linkplain #copy() copies} can each go to a thread of their own.
 *
 * <pre>{@code
 * PlantStepper live = plant.stepper(start, Duration.ofSeconds(1));
 * double kw = live.next(ghi);
 * }</pre>
 *
 * <p>It reads no later sample, so it cannot equal {@link PlantSimulation#run}, whose filters look ahead. It smooths the
 * clear-sky index by the minimum-phase filter that has the model's gain. So its ramps have the statistics of the batch's
 * and come a little later, while with a site the sun is on time. With inverters, the clouds are also {@linkplain #heldBack() held
 * back}.
 *
 * <p>It starts as if the first sample had always held. NaN gives NaN. After a gap of up to 5 steps, or the model's own
 * longest, it makes up the missed steps along a straight line; after a longer one it starts afresh.
 *
 * <p>A step allocates nothing, unless the power model is a user's or a Sandia model with measured temperatures. A
 * schedule of over 32 cloud motions has each filter worked out in the step that first needs it, which can take a
 * tenth of a second.
 */
public final class PlantStepper {
    private static final String KIND = "plant stepper";

    private final LivePlant plant;
    private final List<Notice> ofPlant;

    PlantStepper(LivePlant plant, List<Notice> ofPlant) {
        this.plant = plant;
        this.ofPlant = ofPlant;
    }

    /**
     * Advances one step, and returns the plant's AC power in kW.
     *
     * @param irradiance the sensor's reading in W/m² at {@link #nextTime()}; NaN if it is missing. In place of one that is
     *     impossible, under −50 or over 2,220, the one before it is used, and the {@link #notices()} say so
     * @throws IllegalArgumentException if it is infinite, or past the end of the plant's measured light or air
     *     temperature; the stepper then stays as it was. Also if the power model
     *     refuses the sample, as past the end of its temperatures; that step has then been taken
     */
    public double next(double irradiance) {
        if (Double.isInfinite(irradiance)) {
            throw Refusals.of(
                    "not-finite",
                    "{name} is {value}",
                    "give a finite number of W/m2, or NaN if it is missing",
                    "the irradiance",
                    irradiance);
        }
        return plant.next(irradiance);
    }

    /**
     * An inverter's or a roof's AC power in the last step, in kW. NaN before the first step, and where the sample is
     * missing.
     *
     * @param inverter its place in {@link PlantSimulation#inverterRatingsKw()}, from 0; a plant that clips as one has one
     * @throws IndexOutOfBoundsException if there is no such inverter
     */
    public double inverterPowerKw(int inverter) {
        double[] powerKw = plant.inverterPowerKw();
        return powerKw[Objects.checkIndex(inverter, powerKw.length)];
    }

    /** The time of the sample that {@link #next} takes next. After {@link #restore}, it says where to go on. */
    public Instant nextTime() {
        return plant.nextTime();
    }

    /**
     * How much later the clouds are on the inverters than in a batch; zero for a plant that clips as one, or that the
     * clouds cross within a step. A cloud reaches
     * an upwind inverter before the sensor, so all are held back until the sensor has seen it. That is a minute or six steps, and up
     * to 6.5 times as long as the slowest clouds take from the sensor to the furthest inverter.
     */
    public Duration heldBack() {
        return plant.heldBack();
    }

    /** A stepper in this one's state that goes on apart from it: try a step on one, and keep whichever you need. */
    public PlantStepper copy() {
        return new PlantStepper(plant.copy(), ofPlant);
    }

    /** A checkpoint of this stepper, to be stored and {@linkplain #restore restored} later, in any JVM. */
    public byte[] state() {
        return Checkpoint.write(KIND, plant.settings(), plant::transfer);
    }

    /**
     * Puts this stepper in the {@linkplain #state() state} of one of the same plant, with the same start and step, and
     * returns it. It then goes on exactly as that one would.
     *
     * @throws IllegalArgumentException if the checkpoint is damaged, or is that of another kind of stepper or of other
     *     settings; this stepper then stays as it was
     */
    public PlantStepper restore(byte[] state) {
        Checkpoint.restore(state, KIND, plant.settings(), plant.copy()::transfer, plant::transfer);
        return this;
    }

    /**
     * Reasons to doubt the power: samples so far that were impossible or had light at night, long gaps, and the plant's own warnings.
     * Faults that take a whole record to see, such as a frozen sensor, are left to {@link
     * io.github.sunramp.solar.RecordCheck}.
     */
    public List<Notice> notices() {
        return Notices.join(plant.notices(), ofPlant);
    }

    /** The sentences of the {@link #notices()}. */
    public List<String> warnings() {
        return Notices.sentences(notices());
    }

    @Override
    public String toString() {
        return "PlantStepper[next at " + nextTime() + "]";
    }
}
