package io.github.sunramp.study.internal.storage;

import io.github.sunramp.series.internal.Grids;

/** Aims at the plant's power, plus what steers the battery's charge back to its target. Immutable. */
final class RecoveryAim implements Aim {
    private final double least;
    private final double most;
    private final double target;
    private final double recoveredPerStep;
    private final double kwPerShareOut;
    private final double kwPerShareIn;
    private final double upKwPerStep;
    private final double downKwPerStep;

    RecoveryAim(BatterySpec battery, StudyTerms terms) {
        least = battery.least();
        most = battery.most();
        target = battery.target();
        recoveredPerStep = -Math.expm1(-Grids.seconds(terms.step()) / battery.recoverySeconds());
        kwPerShareOut = battery.kwPerShareOut(terms.step());
        kwPerShareIn = battery.kwPerShareIn(terms.step());
        upKwPerStep = terms.upKwPerStep();
        downKwPerStep = terms.downKwPerStep();
    }

    /** It charges with no more than the plant gives. */
    @Override
    public double overPlantKw(double plantKw, double state) {
        double surplus = (state - target) * recoveredPerStep;
        if (surplus >= 0) {
            return stoppable(surplus * kwPerShareOut, (state - least) * kwPerShareOut, downKwPerStep);
        }
        double kw = -stoppable(-surplus * kwPerShareIn, (most - state) * kwPerShareIn, upKwPerStep);
        return kw >= -plantKw ? kw : plantKw > 0 ? -plantKw : 0;
    }

    /**
     * A recovery can end no faster than the rules let the export move. Ending p kW at half their rate r, which leaves
     * the other half to the plant, takes p² / r of the room that is left before the bound.
     */
    private static double stoppable(double kw, double roomKwSteps, double kwPerStep) {
        double square = kwPerStep * roomKwSteps;
        return kw * kw > square ? Math.sqrt(square) : kw;
    }
}
