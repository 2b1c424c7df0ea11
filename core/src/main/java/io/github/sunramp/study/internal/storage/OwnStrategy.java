package io.github.sunramp.study.internal.storage;

import io.github.sunramp.study.ControlStrategy;
import java.time.Duration;
import java.util.Locale;

/** The library's strategies. They know only what a user's strategy knows. */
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
            double share = step.plantKw() / step.ratingKw();
            double fall = Math.max(share - 0.1, 0);
            double rise = 1 - share;
            double target = Math.max(0.1, Math.min(0.95, 0.5 + (fall * fall - rise * rise) / 1.62));
            return step.plantKw() + step.steerKw(target, LEVELLING);
        }
    },

    CURTAIL {
        @Override
        public double aimKw(Step step) {
            return step.plantKw() + step.steerKw(1, REFILLING);
        }
    },

    AVERAGE {
        @Override
        public double aimKw(Step step) {
            return movingMeanKw(step) + step.recoveryKw();
        }
    };

    private static final Duration LEVELLING = Duration.ofMinutes(30);
    private static final Duration REFILLING = Duration.ofMinutes(5);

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

    /** Whether it leaves the charge to the battery's own recovery. */
    public boolean usesRecovery() {
        return this != LEVEL && this != CURTAIL;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** As near an aim as the rules' even pace gets in one step. With no step before, both comparisons are false. */
    private static double evenly(Step step, double aimKw) {
        double highest = step.lastGridKw() + step.risePerStepKw();
        double lowest = step.lastGridKw() - step.fallPerStepKw();
        return aimKw > highest ? highest : aimKw < lowest ? lowest : aimKw;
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
