package io.github.sunramp.study.internal.storage;

import io.github.sunramp.internal.statistics.Interpolation;
import io.github.sunramp.study.ControlStrategy;
import java.util.Locale;

/** The library's strategies. They know only what a user's strategy knows. Their slots are stored in checkpoints. */
public enum OwnStrategy implements ControlStrategy {
    HOLD {
        @Override
        public double aimKw(Step step) {
            return step.plantKw() + step.recoveryKw();
        }
    },

    STEADY {
        @Override
        public double aimKw(Step step) {
            return evenly(step, step.plantKw() + step.recoveryKw());
        }
    },

    LEVEL {
        @Override
        public double aimKw(Step step) {
            return step.plantKw() + step.steerKw(chargeFor(step.plantKw() / step.ratingKw()), levellingSeconds(step));
        }
    },

    CURTAIL {
        @Override
        public double aimKw(Step step) {
            return step.plantKw() + step.steerKw(1, REFILLING_SECONDS);
        }
    },

    AVERAGE {
        @Override
        public double aimKw(Step step) {
            return movingMeanKw(step) + step.recoveryKw();
        }
    };

    private static final double REFILLING_SECONDS = 4 * 60;
    private static final double LEVELLING_SECONDS = 22 * 60;

    // Levelling takes power that a ramp may need, and at over the plant's rating it makes ramps of its own. So a large
    // battery is levelled more slowly: a whole charge asks for at most these shares of its power, and of the rating.
    private static final double LEVELLING_OF_POWER = 1.25;
    private static final double LEVELLING_OF_RATING = 0.85;

    /** The slot that holds this battery's time constant for levelling. */
    private static final int LEVELLING = 0;

    // The slots of the moving mean. The samples in its window follow them, as a ring.
    private static final int LENGTH = 0;
    private static final int COUNT = 1;
    private static final int PLACE = 2;
    private static final int SUM = 3;
    private static final int LAP_SUM = 4;
    private static final int RING = 5;

    @Override
    public boolean curtailsRises() {
        return this == CURTAIL;
    }

    @Override
    public boolean easesAtBounds() {
        return this != HOLD;
    }

    /** Whether it aims at the plant's power plus one steering, to a charge that does not fall as that power rises. */
    boolean onlySteers() {
        return this == HOLD || this == LEVEL || this == CURTAIL;
    }

    /** Whether it leaves the charge to the battery's own recovery. */
    boolean usesRecovery() {
        return this != LEVEL && this != CURTAIL;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** As near an aim as the rules' even pace gets in one step. With no step before, the bounds are NaN and do not bind. */
    private static double evenly(Step step, double aimKw) {
        double highest = step.lastGridKw() + step.risePerStepKw();
        double lowest = step.lastGridKw() - step.fallPerStepKw();
        return Interpolation.clamp(aimKw, lowest, highest);
    }

    private static double levellingSeconds(Step step) {
        double seconds = step.recall(LEVELLING, 0);
        if (seconds == 0) {
            double mostKw = Math.min(LEVELLING_OF_POWER * step.batteryPowerKw(), LEVELLING_OF_RATING * step.ratingKw());
            seconds = Math.max(
                    LEVELLING_SECONDS, mostKw > 0 ? Math.min(step.usableKwh() * 3600 / mostKw, Double.MAX_VALUE) : 0);
            step.remember(LEVELLING, seconds);
        }
        return seconds;
    }

    /**
     * The energy of a ramp grows with the square of its depth. So this leans from half by the square of the fall that
     * can come, down to the shade's tenth of the rating, less that of the rise. Both are over that of the deepest ramp.
     */
    private static double chargeFor(double level) {
        double fall = level > 0.1 ? level - 0.1 : 0;
        double rise = level < 1 ? 1 - level : 0;
        double charge = 0.5 + (fall * fall - rise * rise) * (0.5 / (0.9 * 0.9));
        return Interpolation.clamp(charge, 0.1, 0.95);
    }

    /** Until the window has filled, the mean is that of the samples so far. */
    private static double movingMeanKw(Step step) {
        double length = step.recall(LENGTH, 0);
        if (length == 0) {
            double steps = step.ratingKw() / Math.min(step.risePerStepKw(), step.fallPerStepKw());
            length = Math.max(1, Math.min(Math.rint(steps), Integer.MAX_VALUE - RING));
            step.remember(LENGTH, length);
        }
        int place = (int) step.recall(PLACE, 0);
        double count = step.recall(COUNT, 0);
        double sum = step.recall(SUM, 0) + (step.plantKw() - step.recall(RING + place, 0));
        double lapSum = step.recall(LAP_SUM, 0) + step.plantKw();
        step.remember(RING + place, step.plantKw());
        if (count < length) {
            step.remember(COUNT, ++count);
        }
        if (++place == length) {
            // A sum that starts anew with each lap gathers no rounding, and is exactly 0 at night.
            sum = lapSum;
            lapSum = 0;
            place = 0;
        }
        step.remember(PLACE, place);
        step.remember(SUM, sum);
        step.remember(LAP_SUM, lapSum);
        return sum / count;
    }
}
