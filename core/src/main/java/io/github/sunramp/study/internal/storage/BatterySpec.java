package io.github.sunramp.study.internal.storage;

import io.github.sunramp.internal.Checkpoint;
import io.github.sunramp.series.internal.Grids;
import java.time.Duration;

/**
 * A battery as plain values, with the strategy that runs it. States of charge are shares of its energy.
 *
 * @param recoverySeconds the time constant of its return to the target; infinite if it does not recover
 */
public record BatterySpec(
        double powerKw,
        double energyKwh,
        double chargeEfficiency,
        double dischargeEfficiency,
        double least,
        double most,
        double initial,
        double target,
        double recoverySeconds,
        boolean curtailing,
        Aim aim) {

    /** The power delivered that lowers the state of charge by 1 in a step. */
    double kwPerShareOut(Duration step) {
        return kwPerShare(step) * dischargeEfficiency;
    }

    /** The power taken that raises the state of charge by 1 in a step. */
    double kwPerShareIn(Duration step) {
        return kwPerShare(step) / chargeEfficiency;
    }

    /** This battery with its power and its energy scaled. */
    BatterySpec times(double factor) {
        return new BatterySpec(
                factor * powerKw,
                factor * energyKwh,
                chargeEfficiency,
                dischargeEfficiency,
                least,
                most,
                initial,
                target,
                recoverySeconds,
                curtailing,
                aim);
    }

    Checkpoint.Settings addTo(Checkpoint.Settings settings) {
        return settings.with("the battery's size", powerKw, energyKwh)
                .with("the battery's efficiency", chargeEfficiency, dischargeEfficiency)
                .with("the battery's charge", least, most, initial, target)
                .with("the battery's recovery", recoverySeconds)
                .withExactly("the curtailing", curtailing ? 1 : 0)
                .withExactly(
                        "the strategy",
                        (aim.name() + aim.eases()).chars().asLongStream().toArray())
                .with("the rating", aim.ratingKw());
    }

    private double kwPerShare(Duration step) {
        return energyKwh * 3600 / Grids.seconds(step);
    }
}
