package io.github.sunramp.study.internal.storage;

import io.github.sunramp.internal.Checkpoint;
import io.github.sunramp.series.internal.Grids;
import java.time.Duration;

/** The charge of a battery, advanced one step at a time. Power is in kW at the terminals, positive when delivered. */
final class ChargeState {
    /** A battery that eases never runs so hard that it would be empty, or full, sooner than this. */
    private static final double EASING_SECONDS = 15;

    private final double powerKw;
    private final double least;
    private final double most;

    // The most power for each share of charge that is left before a bound.
    private final double mostKwPerShareOut;
    private final double mostKwPerShareIn;

    // How far a kW moves the state of charge in a step.
    private final double sharePerKwOut;
    private final double sharePerKwIn;

    private double state;

    ChargeState(BatterySpec battery, Duration step, double state) {
        this.state = state;
        powerKw = battery.powerKw();
        least = battery.least();
        most = battery.most();
        double kwPerShareOut = battery.kwPerShareOut(step);
        double kwPerShareIn = battery.kwPerShareIn(step);
        double inOneStep = battery.aim().eases() ? Math.min(1, Grids.seconds(step) / EASING_SECONDS) : 1;
        mostKwPerShareOut = inOneStep * kwPerShareOut;
        mostKwPerShareIn = inOneStep * kwPerShareIn;
        sharePerKwOut = kwPerShareIn == 0 ? 0 : 1 / kwPerShareOut;
        sharePerKwIn = kwPerShareIn == 0 ? 0 : 1 / kwPerShareIn;
    }

    double state() {
        return state;
    }

    void transfer(Checkpoint checkpoint) {
        state = checkpoint.of(state);
    }

    /** Whether no limit would cut this power now. */
    boolean covers(double kw) {
        return Math.abs(kw) <= powerKw
                && kw <= (state - least) * mostKwPerShareOut
                && -kw <= (most - state) * mostKwPerShareIn;
    }

    void moveBy(double share) {
        state = Math.max(least, Math.min(most, state + share));
    }

    /** Delivers, or takes if negative, as much of the wanted power as the limits allow, and returns that. */
    double exchange(double wantedKw) {
        if (wantedKw > 0) {
            double kw = lesser(lesser(wantedKw, powerKw), (state - least) * mostKwPerShareOut);
            double next = state - kw * sharePerKwOut;
            state = next < least ? least : next;
            return kw;
        }
        if (wantedKw < 0) {
            double kw = lesser(lesser(-wantedKw, powerKw), (most - state) * mostKwPerShareIn);
            state = lesser(state + kw * sharePerKwIn, most);
            return 0 - kw;
        }
        return 0;
    }

    /** The lesser of two. Limits are seldom reached, so a branch is faster here than {@code Math.min}. */
    private static double lesser(double usual, double limit) {
        return usual > limit ? limit : usual;
    }
}
