package io.github.sunramp.study.internal.storage;

/**
 * A battery as plain values. States of charge are shares of its energy.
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
        boolean curtailing) {}
