package io.github.sunramp.study;

import io.github.sunramp.Notice;
import io.github.sunramp.internal.Checkpoint;
import io.github.sunramp.internal.Checks;
import io.github.sunramp.internal.Notices;
import io.github.sunramp.internal.Refusals;
import io.github.sunramp.study.internal.storage.Controller;
import io.github.sunramp.study.internal.storage.LookAhead;
import io.github.sunramp.study.internal.storage.StepState;
import io.github.sunramp.study.internal.storage.StudyTerms;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The ramp limiter for a simulator that advances step by step. It allocates nothing per step, and gives exactly the
 * values of {@link StorageStudy} under every rule. It has state, so it is not thread-safe: make one for each plant.
 *
 * <p>Each step aims at what the study's {@link ControlStrategy} says, clamped to what all rules and the cap allow. Where
 * an earlier breach leaves nothing allowed, it aims midway between the highest lower bound and the lowest upper one. The
 * battery covers the difference as far as its power and charge allow. What is left over the cap is curtailed, and so is
 * what is left of an up ramp if the battery {@linkplain Battery#withCurtailing says so}; the rest reaches the grid as a
 * violation. So grid = plant + battery − curtailed.
 *
 * <p>A NaN gives NaN. The rules hold through a gap of up to 5 steps: when the next value comes, the limiter first makes
 * up the missed steps along a straight line, as a study does, so its charge and violations lag only during the gap. A
 * longer gap ends the record: the next value is not held to the one before it, and the battery keeps its charge. {@link
 * StorageStudy#limiter(Duration)} gives a limiter with that study's longest gap.
 */
public final class RampLimiter {
    private static final String KIND = "ramp limiter";
    private static final int USUAL_GAP = 16;

    private final StudyTerms terms;
    private final Controller controller;
    private final Notices notices;

    private @Nullable LookAhead lookAhead;
    private double lastPlantKw = Double.NaN;
    private double gridKw = Double.NaN;

    // The steps missed since the last value, while they may still be bridged, and their ceilings.
    private int missed;
    private double[] missedCeilings = new double[USUAL_GAP];

    RampLimiter(StudyTerms terms, Controller controller, Notices notices) {
        this.terms = terms;
        this.controller = controller;
        this.notices = notices;
    }

    /**
     * A limiter with ideal storage, which has no losses and no bounds, so that the limit always holds.
     *
     * @throws IllegalArgumentException if the step is not above 0, or a rule's window is not a whole number of steps
     */
    public static RampLimiter of(RampLimit limit, Duration step) {
        return StorageStudy.of(limit).limiter(step);
    }

    /**
     * A limiter with a real battery.
     *
     * @throws IllegalArgumentException if the step is not above 0, or a rule's window is not a whole number of steps
     */
    public static RampLimiter of(RampLimit limit, Duration step, Battery battery) {
        return StorageStudy.of(limit).limiter(step, battery);
    }

    /**
     * Advances one step, and returns the power sent to the grid in kW.
     *
     * @param plantKw the plant's power; NaN if it is missing
     * @throws IllegalArgumentException if it is infinite
     */
    public double next(double plantKw) {
        return step(plantKw, LookAhead.NO_CEILING);
    }

    /**
     * Advances one step with a forecast, curtailing the plant ahead of a fall as a study {@linkplain
     * StorageStudy#withLookAhead with that look-ahead} does, to rounding. Returns the power sent to the grid in kW.
     *
     * @param plantKw the plant's power; NaN if it is missing
     * @param forecastKw the plant's power in each step after this one, as far as it is foreseen; NaN where it is not. The
     *     array is neither kept nor changed, and a step allocates only if its length differs from the last one's
     * @throws IllegalArgumentException if a value is infinite
     */
    public double next(double plantKw, double[] forecastKw) {
        for (double kw : forecastKw) {
            requireNotInfinite("the forecast", kw);
        }
        if (lookAhead == null || lookAhead.steps() != forecastKw.length) {
            lookAhead = new LookAhead(terms.rules(), forecastKw.length);
        }
        return step(plantKw, lookAhead.ceiling(forecastKw));
    }

    /** A limiter in this one's state that goes on apart from it: try a step on one, and keep whichever you need. */
    public RampLimiter copy() {
        RampLimiter copy = new RampLimiter(terms, controller.copy(), notices);
        copy.lookAhead = lookAhead;
        copy.lastPlantKw = lastPlantKw;
        copy.gridKw = gridKw;
        copy.missed = missed;
        copy.missedCeilings = missedCeilings.clone();
        return copy;
    }

    /** A checkpoint of this limiter, to be stored and {@linkplain #restore restored} later, in any JVM. */
    public byte[] state() {
        return Checkpoint.write(KIND, controller.settings(), this::transfer);
    }

    /**
     * Puts this limiter in the {@linkplain #state() state} of one with the same limit, step, battery and longest gap, and
     * returns it. It then goes on exactly as that one would, in the middle of a ramp or a gap too.
     *
     * @throws IllegalArgumentException if the checkpoint is damaged, or is that of another kind of stepper or of other
     *     settings; this limiter then stays as it was
     */
    public RampLimiter restore(byte[] state) {
        Checkpoint.restore(state, KIND, controller.settings(), copy()::transfer, this::transfer);
        return this;
    }

    /** The battery's power in the last step, in kW: positive delivered, negative taken. NaN before it, and in a gap. */
    public double batteryPowerKw() {
        return missed > 0 ? Double.NaN : controller.batteryKw();
    }

    /** The power curtailed in the last step, in kW. NaN before the first, and in a gap. */
    public double curtailedPowerKw() {
        return missed > 0 ? Double.NaN : controller.curtailedKw();
    }

    /** The state of charge now, from 0 to 1; NaN for ideal storage, which has no size. */
    public double stateOfCharge() {
        return controller.stateOfCharge();
    }

    /** The number of steps so far at which the grid power broke a rule. */
    public long violations() {
        return controller.violations();
    }

    /** Reasons to doubt the limit or the step. A limiter cannot check a record that it has not seen. */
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
                "RampLimiter[grid %.1f kW, battery %.1f kW, %d violations]", gridKw, batteryPowerKw(), violations());
    }

    private void transfer(Checkpoint checkpoint) {
        controller.transfer(checkpoint);
        lastPlantKw = checkpoint.of(lastPlantKw);
        gridKw = checkpoint.of(gridKw);
        missed = checkpoint.of(missed, 0, terms.maxGap());
        missedCeilings = missedCeilings.length < missed ? new double[missed] : missedCeilings;
        for (int i = 0; i < missed; i++) {
            missedCeilings[i] = checkpoint.of(missedCeilings[i]);
        }
    }

    private double step(double plantKw, double ceilingKw) {
        if (!Double.isFinite(plantKw)) {
            requireNotInfinite("the plant's power", plantKw);
            return miss(ceilingKw);
        }
        try {
            return advance(plantKw, ceilingKw);
        } catch (StepState.Failure failure) {
            throw failure.refusal(
                    index -> "step " + index + ", " + terms.step().multipliedBy(index) + " after the first");
        }
    }

    private double advance(double plantKw, double ceilingKw) {
        if (missed > 0) {
            double slope = (plantKw - lastPlantKw) / (missed + 1);
            for (int i = 0; i < missed; i++) {
                controller.next(lastPlantKw + slope * (i + 1), missedCeilings[i]);
            }
            missed = 0;
        }
        lastPlantKw = plantKw;
        gridKw = controller.next(plantKw, ceilingKw);
        return gridKw;
    }

    private double miss(double ceilingKw) {
        gridKw = Double.NaN;
        if (missed < terms.maxGap() && !Double.isNaN(lastPlantKw)) {
            if (missed == missedCeilings.length) {
                missedCeilings = Arrays.copyOf(missedCeilings, 2 * missed);
            }
            missedCeilings[missed++] = ceilingKw;
            return gridKw;
        }
        for (; missed > 0; missed--) {
            controller.next(Double.NaN, ceilingKw);
        }
        lastPlantKw = Double.NaN;
        return controller.next(Double.NaN, ceilingKw);
    }

    private static void requireNotInfinite(String name, double kw) {
        if (Double.isInfinite(kw)) {
            throw Refusals.of(
                    "not-finite", "{name} is {value}", "give a finite number of kW, or NaN if it is missing", name, kw);
        }
    }
}
