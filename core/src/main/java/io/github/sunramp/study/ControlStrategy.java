package io.github.sunramp.study;

import io.github.sunramp.study.internal.storage.NamedStrategy;
import io.github.sunramp.study.internal.storage.OwnStrategy;
import io.github.sunramp.study.internal.storage.StepState;
import java.util.Objects;

/**
 * Says, step by step, what the grid should get from a plant with a battery. The rules, the cap and the battery then limit
 * that, so no strategy can ask for a breach. Give one to {@link StorageStudy#withStrategy}, and it serves in the dispatch,
 * the search and the limiter. Ideal storage has no strategy.
 *
 * <pre>{@code
 * ControlStrategy mostlyFull = ControlStrategy.of(
 *         "mostly full", step -> step.plantKw() + step.steerKw(0.8, 600));
 * }</pre>
 *
 * <p>One instance serves many runs, on any thread, so it must keep no state of its own. What it needs from earlier steps
 * goes into {@link Step#remember}, which a limiter's copies and checkpoints carry along. Its {@code toString} names it in
 * results and errors.
 */
@FunctionalInterface
public interface ControlStrategy {
    /**
     * The power in kW that the grid should get in this step. Less than 0 counts as 0, since the battery never charges
     * from the grid. If this throws or gives no finite number, the run ends with an {@link IllegalArgumentException} that
     * names the strategy and the time.
     *
     * @param step valid only during this call
     */
    double aimKw(Step step);

    /**
     * Whether the inverters hold back the part of a rise that the battery cannot take, even if the battery is not
     * {@linkplain Battery#withCurtailing set to}. False by default.
     */
    default boolean curtailsRises() {
        return false;
    }

    /**
     * Whether the battery's power fades as it nears empty or full, so that it does not drop the grid when it gets there.
     * It then never delivers or takes more than would bring it there in 15 s. True by default.
     */
    default boolean easesAtBounds() {
        return true;
    }

    /** A strategy under a name, for results and errors. */
    static ControlStrategy of(String name, ControlStrategy strategy) {
        return new NamedStrategy(Objects.requireNonNull(name, "name"), Objects.requireNonNull(strategy, "strategy"));
    }

    /**
     * Aims at the plant's power, plus the battery's {@linkplain Battery#withRecovery recovery}. It may use a window's
     * whole allowance in one step, and stops at once when the battery is empty or full. This is the default, after the
     * step-rate control of Marcos et al. (2014).
     */
    static ControlStrategy hold() {
        return OwnStrategy.HOLD;
    }

    /** Aims as {@link #hold} does, but moves at an even pace through the rules' windows, as plant controllers ramp. */
    static ControlStrategy steady() {
        return OwnStrategy.STEADY;
    }

    /**
     * Aims at a charge that follows the plant's level: full when a fall is all that can come, and empty when a rise is.
     * It takes the place of the battery's own recovery.
     */
    static ControlStrategy level() {
        return OwnStrategy.LEVEL;
    }

    /**
     * Keeps the battery full for falls, and has the inverters hold rises back, which costs energy. It takes the place of
     * the battery's own recovery.
     */
    static ControlStrategy curtail() {
        return OwnStrategy.CURTAIL;
    }

    /**
     * Aims at the plant's moving mean, plus the battery's recovery. The mean is over the time that the slowest rule takes
     * to cross the rating.
     */
    static ControlStrategy average() {
        return OwnStrategy.AVERAGE;
    }

    /** What a strategy knows in one step. Power is in kW. */
    final class Step {
        private final StepState state;

        Step(StepState state) {
            this.state = state;
        }

        /** The plant's power, less what a look-ahead curtails ahead of a fall. */
        public double plantKw() {
            return state.plantKw();
        }

        /** What the grid got in the step before; NaN in the first step, and in the first after a long gap. */
        public double lastGridKw() {
            return state.lastGridKw();
        }

        /** The charge before this step, from 0 at the battery's lower bound to 1 at its upper one. */
        public double usableCharge() {
            return state.usableCharge();
        }

        /** The most that the battery can deliver or take. */
        public double batteryPowerKw() {
            return state.battery().powerKw();
        }

        /** What the battery holds between its bounds, in kWh. */
        public double usableKwh() {
            return state.usableKwh();
        }

        /**
         * The plant's rating. Where the study has none, it is the export cap, or else the record's peak.
         *
         * @throws IllegalArgumentException in a limiter that has neither a rating nor a cap
         */
        public double ratingKw() {
            return state.ratingKw();
        }

        /** The rise in one step at the even pace of the slowest rule; infinite if rises are free. */
        public double risePerStepKw() {
            return state.upKwPerStep();
        }

        /** The fall in one step at the even pace of the slowest rule, as a positive number; infinite if falls are free. */
        public double fallPerStepKw() {
            return state.downKwPerStep();
        }

        /** The length of a step in seconds. */
        public double seconds() {
            return state.seconds();
        }

        /** The number of steps before this one, missing ones included. */
        public long index() {
            return state.index();
        }

        /** The power to add to the plant's for the battery's own {@linkplain Battery#withRecovery recovery}; 0 if it has none. */
        public double recoveryKw() {
            return state.recoveryKw();
        }

        /**
         * The power to add to the plant's so that the distance to a charge shrinks as exp(−t/τ); negative to charge. It
         * takes no more than the plant gives, and is slow enough for the rules to stop it before the battery is empty or
         * full.
         *
         * @param usableCharge the {@linkplain #usableCharge() charge} to steer to; one beyond 0 or 1 counts as that bound
         * @param timeConstantSeconds τ, above 0
         * @throws IllegalArgumentException if τ is not above 0
         */
        public double steerKw(double usableCharge, double timeConstantSeconds) {
            return state.steerKw(usableCharge, timeConstantSeconds);
        }

        /**
         * The number last {@linkplain #remember remembered} in a slot, or the other number if there is none. A long gap
         * empties all slots.
         *
         * @throws IllegalArgumentException if the slot is negative
         */
        public double recall(int slot, double otherwise) {
            return state.recall(slot, otherwise);
        }

        /**
         * Keeps a number for later steps; NaN empties the slot. Slots count from 0, and each up to the highest takes 8 bytes.
         *
         * @throws IllegalArgumentException if the slot is negative, or too high for the heap
         */
        public void remember(int slot, double value) {
            state.remember(slot, value);
        }
    }
}
