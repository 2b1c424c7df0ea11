package io.github.sunramp.study;

import io.github.sunramp.series.internal.Grids;
import java.time.Duration;

/** The charge of a battery, advanced one step at a time. Power is in kW at the terminals, positive when delivered. */
final class Store {
    private final double powerKw;
    private final double least;
    private final double most;
    private final double target;
    private final double recoveredPerStep;

    // The power that moves the state of charge by 1 in a step, and its inverse.
    private final double kwPerShareOut;
    private final double kwPerShareIn;
    private final double sharePerKwOut;
    private final double sharePerKwIn;

    private double state;

    Store(Battery battery, Duration step) {
        double seconds = Grids.seconds(step);
        double kwPerShare = battery.energyKwh() * 3600 / seconds;
        Battery.Recovery recovery = battery.recovery();
        powerKw = battery.powerKw();
        least = battery.charge().least();
        most = battery.charge().most();
        state = battery.initialStateOfCharge();
        target = recovery == null ? state : recovery.target();
        recoveredPerStep = recovery == null ? 0 : -Math.expm1(-seconds / Grids.seconds(recovery.timeConstant()));
        kwPerShareOut = kwPerShare * battery.losses().dischargeEfficiency();
        kwPerShareIn = kwPerShare / battery.losses().chargeEfficiency();
        sharePerKwOut = kwPerShare == 0 ? 0 : 1 / kwPerShareOut;
        sharePerKwIn = kwPerShare == 0 ? 0 : 1 / kwPerShareIn;
    }

    double state() {
        return state;
    }

    /** The power that steers the charge toward its target, taking no more than the plant gives. */
    double recoveryKw(double plantKw) {
        double surplus = (state - target) * recoveredPerStep;
        return surplus >= 0 ? surplus * kwPerShareOut : Math.max(surplus * kwPerShareIn, Math.min(0, -plantKw));
    }

    /** Delivers, or takes if negative, as much of the wanted power as the limits allow, and returns that. */
    double exchange(double wantedKw) {
        if (wantedKw > 0) {
            double kw = Math.min(Math.min(wantedKw, powerKw), (state - least) * kwPerShareOut);
            state = Math.max(least, state - kw * sharePerKwOut);
            return kw;
        }
        if (wantedKw < 0) {
            double kw = Math.min(Math.min(-wantedKw, powerKw), (most - state) * kwPerShareIn);
            state = Math.min(most, state + kw * sharePerKwIn);
            return 0 - kw;
        }
        return 0;
    }
}
