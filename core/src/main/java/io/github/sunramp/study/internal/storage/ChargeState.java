package io.github.sunramp.study.internal.storage;

import io.github.sunramp.series.internal.Grids;

/** The charge of a battery, advanced one step at a time. Power is in kW at the terminals, positive when delivered. */
final class ChargeState {
    private final double powerKw;
    private final double least;
    private final double most;
    private final double target;
    private final double recoveredPerStep;
    private final double upKwPerStep;
    private final double downKwPerStep;

    // The power that moves the state of charge by 1 in a step, and its inverse.
    private final double kwPerShareOut;
    private final double kwPerShareIn;
    private final double sharePerKwOut;
    private final double sharePerKwIn;

    private double state;

    ChargeState(BatterySpec battery, StudyTerms terms, double state) {
        double seconds = Grids.seconds(terms.step());
        double kwPerShare = battery.energyKwh() * 3600 / seconds;
        this.state = state;
        powerKw = battery.powerKw();
        least = battery.least();
        most = battery.most();
        target = battery.target();
        recoveredPerStep = -Math.expm1(-seconds / battery.recoverySeconds());
        upKwPerStep = terms.upKwPerStep();
        downKwPerStep = terms.downKwPerStep();
        kwPerShareOut = kwPerShare * battery.dischargeEfficiency();
        kwPerShareIn = kwPerShare / battery.chargeEfficiency();
        sharePerKwOut = kwPerShare == 0 ? 0 : 1 / kwPerShareOut;
        sharePerKwIn = kwPerShare == 0 ? 0 : 1 / kwPerShareIn;
    }

    double state() {
        return state;
    }

    /** The power that steers the charge toward its target, taking no more than the plant gives. */
    double recoveryKw(double plantKw) {
        double surplus = (state - target) * recoveredPerStep;
        if (surplus >= 0) {
            return stoppable(surplus * kwPerShareOut, (state - least) * kwPerShareOut, downKwPerStep);
        }
        double kw = -stoppable(-surplus * kwPerShareIn, (most - state) * kwPerShareIn, upKwPerStep);
        return kw >= -plantKw ? kw : plantKw > 0 ? -plantKw : 0;
    }

    /** Delivers, or takes if negative, as much of the wanted power as the limits allow, and returns that. */
    double exchange(double wantedKw) {
        if (wantedKw > 0) {
            double kw = lesser(lesser(wantedKw, powerKw), (state - least) * kwPerShareOut);
            double next = state - kw * sharePerKwOut;
            state = next < least ? least : next;
            return kw;
        }
        if (wantedKw < 0) {
            double kw = lesser(lesser(-wantedKw, powerKw), (most - state) * kwPerShareIn);
            state = lesser(state + kw * sharePerKwIn, most);
            return 0 - kw;
        }
        return 0;
    }

    /**
     * A recovery can end no faster than the rules let the export move. Ending p kW at half their rate r, which leaves
     * the other half to the plant, takes p² / r of the room that is left before the bound.
     */
    private static double stoppable(double kw, double roomKwSteps, double kwPerStep) {
        double square = kwPerStep * roomKwSteps;
        return kw * kw > square ? Math.sqrt(square) : kw;
    }

    /** A branch, since limits are seldom reached and {@code Math.min} would lengthen the chain from step to step. */
    private static double lesser(double usual, double limit) {
        return usual > limit ? limit : usual;
    }
}
