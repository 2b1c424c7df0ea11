package io.github.sunramp.study.internal.storage;

import io.github.sunramp.Notice;
import io.github.sunramp.internal.Checkpoint;
import io.github.sunramp.internal.Checks;
import io.github.sunramp.internal.Heap;
import io.github.sunramp.internal.Refusals;
import io.github.sunramp.internal.statistics.Interpolation;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.internal.Grids;
import java.util.Arrays;
import java.util.function.DoubleSupplier;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;

/** What a strategy knows in a step, and what it has remembered. Its controller moves it on from step to step. */
public final class StepState {
    private final BatterySpec battery;
    private final ChargeState charge;
    private final RuleSet rules;
    private final DoubleSupplier aim;
    private final double ratingKw;
    private final double seconds;
    private final double upKwPerStep;
    private final double downKwPerStep;
    private final double kwPerShareOut;
    private final double kwPerShareIn;
    private final double recoveredPerStep;
    private final double perUsableShare;
    private double plantKw = Double.NaN;
    private double[] memory = {};
    private int slotsUsed;

    // The last time constant that was asked for, which spares an exponential in each step.
    private double timeConstant = Double.NaN;
    private double steeredPerStep;

    // The last steering: its state of charge, and the share of the distance to that which it closes in a step.
    private double lastTarget;
    private double lastShare;

    StepState(StudyTerms terms, BatterySpec battery, ChargeState charge, RuleSet rules) {
        this.battery = battery;
        this.charge = charge;
        this.rules = rules;
        ratingKw = battery.aim().ratingKw();
        seconds = Grids.seconds(terms.step());
        upKwPerStep = terms.upKwPerStep();
        downKwPerStep = terms.downKwPerStep();
        kwPerShareOut = battery.kwPerShareOut(terms.step());
        kwPerShareIn = battery.kwPerShareIn(terms.step());
        recoveredPerStep = -Math.expm1(-seconds / battery.recoverySeconds());
        perUsableShare = 1 / (battery.most() - battery.least());
        aim = battery.aim().kwIn().apply(this);
    }

    /** Asks the strategy what the grid should get from this much of the plant's power. */
    double aimKw(double availableKw) {
        plantKw = availableKw;
        double kw;
        try {
            kw = aim.getAsDouble();
        } catch (RuntimeException e) {
            throw new Failure(battery.aim().name(), index(), e);
        }
        if (kw >= 0 && kw <= Double.MAX_VALUE) {
            return kw;
        }
        if (!Double.isFinite(kw)) {
            throw new Failure(battery.aim().name(), index(), kw);
        }
        // A plant's own draw at night may still come from the grid.
        return Math.max(kw, Math.min(0, availableKw));
    }

    /**
     * The power with which a strategy that {@linkplain Aim#onlySteers only steers} does so now, if that is the same for
     * any power of the plant between two bounds, and is 0 or in proportion to the distance that is left. Otherwise NaN.
     */
    double evenSteeringKw(double lowKw, double highKw) {
        aimKw(lowKw);
        double target = lastTarget;
        double kw = towardKw(lastTarget, lastShare);
        aimKw(highKw);
        double surplus = (charge.state() - lastTarget) * lastShare;
        boolean inProportion = target == lastTarget && kw == surplus * (surplus >= 0 ? kwPerShareOut : kwPerShareIn);
        return kw == towardKw(lastTarget, lastShare) && (kw == 0 || inProportion) ? kw : Double.NaN;
    }

    /** Moves the charge as so many steps of that {@linkplain #evenSteeringKw steering} would; a power of two. */
    void steerOn(int steps) {
        // Twice as many steps close 1 − (1 − share)² of the distance.
        double closed = lastShare;
        for (int done = 1; done < steps; done *= 2) {
            closed *= 2 - closed;
        }
        charge.moveBy((lastTarget - charge.state()) * closed);
    }

    /** Empties the memory, as after a long gap. */
    void forget() {
        Arrays.fill(memory, 0, slotsUsed, Double.NaN);
        slotsUsed = 0;
    }

    void copyMemory(StepState other) {
        memory = other.memory.clone();
        slotsUsed = other.slotsUsed;
    }

    void transfer(Checkpoint checkpoint) {
        int stored = checkpoint.of(slotsUsed, 0, TimeSeries.MAX_SIZE);
        for (int slot = 0; slot < stored; slot++) {
            remember(slot, checkpoint.of(recall(slot, Double.NaN)));
        }
        Arrays.fill(memory, stored, slotsUsed, Double.NaN);
        slotsUsed = stored;
    }

    public double plantKw() {
        return plantKw;
    }

    public double lastGridKw() {
        return rules.lastKw();
    }

    public double usableCharge() {
        return (charge.state() - battery.least()) * perUsableShare;
    }

    public double usableKwh() {
        return battery.energyKwh() * (battery.most() - battery.least());
    }

    public BatterySpec battery() {
        return battery;
    }

    public double ratingKw() {
        if (Double.isNaN(ratingKw)) {
            throw Refusals.of(
                    "strategy-needs-rating",
                    "it needs the plant's rating, and a limiter has no record to take one from",
                    "give the rating with `withCapacityKw`");
        }
        return ratingKw;
    }

    public double upKwPerStep() {
        return upKwPerStep;
    }

    public double downKwPerStep() {
        return downKwPerStep;
    }

    public double seconds() {
        return seconds;
    }

    public long index() {
        return rules.index();
    }

    public double recoveryKw() {
        return towardKw(battery.target(), recoveredPerStep);
    }

    public double steerKw(double usableCharge, double tau) {
        if (tau != timeConstant) {
            steeredPerStep = -Math.expm1(-seconds / Checks.positive("the time constant in seconds", tau));
            timeConstant = tau;
        }
        double share = Interpolation.clamp(usableCharge, 0, 1);
        return Double.isNaN(share)
                ? share
                : towardKw(battery.least() + share * (battery.most() - battery.least()), steeredPerStep);
    }

    public double recall(int slot, double otherwise) {
        double value = slot < memory.length ? memory[requireSlot(slot)] : otherwise;
        return Double.isNaN(value) ? otherwise : value;
    }

    public void remember(int slot, double value) {
        if (requireSlot(slot) >= slotsUsed) {
            makeRoom(slot);
        }
        memory[slot] = value;
    }

    private void makeRoom(int slot) {
        if (slot >= memory.length) {
            Checks.within("the slot", slot, 0, TimeSeries.MAX_SIZE - 1);
            int length = (int) Math.min(TimeSeries.MAX_SIZE, Math.max(slot + 1L, 2L * memory.length));
            Heap.require("a strategy's memory", (long) Double.BYTES * length);
            memory = Arrays.copyOf(memory, length);
            Arrays.fill(memory, slotsUsed, length, Double.NaN);
        }
        slotsUsed = slot + 1;
    }

    private static int requireSlot(int slot) {
        if (slot < 0) {
            Checks.nonNegative("the slot", slot);
        }
        return slot;
    }

    /** The power that closes a share of the distance to a state of charge. It charges with no more than the plant gives. */
    private double towardKw(double target, double sharePerStep) {
        lastTarget = target;
        lastShare = sharePerStep;
        double state = charge.state();
        double surplus = (state - target) * sharePerStep;
        if (surplus >= 0) {
            return stoppable(surplus * kwPerShareOut, (state - battery.least()) * kwPerShareOut, downKwPerStep);
        }
        double kw = -stoppable(-surplus * kwPerShareIn, (battery.most() - state) * kwPerShareIn, upKwPerStep);
        return kw >= -plantKw ? kw : plantKw > 0 ? -plantKw : 0;
    }

    /**
     * Steering can end no faster than the rules let the export move. Ending p kW at half their rate r, which leaves
     * the other half to the plant, takes p² / r of the room that is left before the bound.
     */
    private static double stoppable(double kw, double roomKwSteps, double kwPerStep) {
        double square = kwPerStep * roomKwSteps;
        return kw * kw > square ? Math.sqrt(square) : kw;
    }

    /** A strategy's fault, on its way to the caller that knows the step's time. */
    public static final class Failure extends RuntimeException {
        private static final long serialVersionUID = 1;

        private final String strategy;
        private final long index;
        private final double returned;

        Failure(String strategy, long index, RuntimeException thrown) {
            this(strategy, index, thrown, 0);
        }

        Failure(String strategy, long index, double returned) {
            this(strategy, index, null, returned);
        }

        private Failure(String strategy, long index, @Nullable RuntimeException thrown, double returned) {
            super(strategy, thrown, false, false);
            this.strategy = strategy;
            this.index = index;
            this.returned = returned;
        }

        /** The error for the user, given the time of the step that has an index. */
        public IllegalArgumentException refusal(LongFunction<Object> time) {
            Throwable thrown = getCause();
            if (thrown == null) {
                return Refusals.of(
                        "strategy-not-finite",
                        "the strategy \"{strategy}\" returned {value} at {time}",
                        "return a finite number of kW; `lastGridKw` is NaN at the start and after a long gap",
                        strategy,
                        returned,
                        time.apply(index));
            }
            IllegalArgumentException refusal = Refusals.of(
                    "strategy-threw",
                    "the strategy \"{strategy}\" failed at {time}: {cause}",
                    "",
                    strategy,
                    time.apply(index),
                    Notice.from(thrown).map(Object.class::cast).orElse(thrown));
            refusal.initCause(thrown);
            return refusal;
        }
    }
}
