package io.github.sunramp.study;

import io.github.sunramp.internal.Checks;
import io.github.sunramp.series.internal.Grids;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * A battery and the way it is run. Unless set otherwise it has no losses, may use all of its energy, starts half full,
 * does not recover its charge, and the plant is never curtailed. Ageing and standby losses are left out. Immutable.
 *
 * <p>A state of charge is the stored energy as a share of {@link #energyKwh()}, from 0 to 1.
 */
public final class Battery {
    private final double powerKw;
    private final double energyKwh;
    private final Losses losses;
    private final Charge charge;
    private final @Nullable Recovery recovery;
    private final boolean curtailing;

    record Losses(double chargeEfficiency, double dischargeEfficiency) {}

    record Charge(double least, double most, OptionalDouble initial) {}

    record Recovery(double target, Duration timeConstant) {}

    private Battery(
            double powerKw,
            double energyKwh,
            Losses losses,
            Charge charge,
            @Nullable Recovery recovery,
            boolean curtailing) {
        this.powerKw = Checks.nonNegative("the battery's power in kW", powerKw);
        this.energyKwh = Checks.nonNegative("the battery's energy in kWh", energyKwh);
        this.losses = losses;
        this.charge = charge;
        this.recovery = recovery;
        this.curtailing = curtailing;
        if (recovery != null) {
            Checks.within("the state of charge to recover to", recovery.target(), charge.least(), charge.most());
        }
        Checks.within("the initial state of charge", initialStateOfCharge(), charge.least(), charge.most());
    }

    /**
     * A battery of the given size. A size of 0 stands for no battery, to study curtailing alone.
     *
     * @param powerKw the most it can deliver or take, at its terminals
     * @param energyKwh what it holds at a state of charge of 1
     */
    public static Battery of(double powerKw, double energyKwh) {
        return new Battery(powerKw, energyKwh, new Losses(1, 1), new Charge(0, 1, OptionalDouble.empty()), null, false);
    }

    /** The same settings at another size. */
    public Battery withSize(double powerKw, double energyKwh) {
        return new Battery(powerKw, energyKwh, losses, charge, recovery, curtailing);
    }

    /**
     * With this efficiency <em>each way</em>, above 0 and up to 1. At 0.9, delivering 9 kWh takes 10 kWh from the store
     * and a round trip returns 81%. From a round-trip figure, give its square root.
     */
    public Battery withEfficiency(double eachWay) {
        return withEfficiency(eachWay, eachWay);
    }

    /** With one efficiency for charging and one for discharging, each above 0 and up to 1. */
    public Battery withEfficiency(double charging, double discharging) {
        Losses changed = new Losses(efficiency(charging), efficiency(discharging));
        return new Battery(powerKw, energyKwh, changed, charge, recovery, curtailing);
    }

    /** With the state of charge kept between two bounds, such as 0.1 and 0.9. */
    public Battery withStateOfChargeBounds(double least, double most) {
        if (!(least >= 0 && least < most && most <= 1)) {
            throw Checks.refusal(
                    "the state of charge is to stay from %s to %s; give shares from 0 to 1, the lower one first",
                    Checks.show(least), Checks.show(most));
        }
        return new Battery(powerKw, energyKwh, losses, new Charge(least, most, charge.initial()), recovery, curtailing);
    }

    /** Starting at this state of charge, within the bounds. By default: the recovery's target, or midway between them. */
    public Battery withInitialStateOfCharge(double share) {
        Charge changed = new Charge(charge.least(), charge.most(), OptionalDouble.of(share));
        return new Battery(powerKw, energyKwh, losses, changed, recovery, curtailing);
    }

    /**
     * Steering back to a state of charge whenever the ramp limit leaves room: the distance to it shrinks as exp(−t/τ).
     * The battery recharges from the plant, never from the grid; a surplus goes to the grid, at night too.
     *
     * @param target within the bounds; about 0.5 to serve ramps both ways, higher where up ramps are curtailed
     * @param timeConstant τ, above 0
     */
    public Battery withRecovery(double target, Duration timeConstant) {
        Checks.positive("the recovery's time constant in seconds", Grids.seconds(timeConstant));
        return new Battery(powerKw, energyKwh, losses, charge, new Recovery(target, timeConstant), curtailing);
    }

    /** Whether the plant is curtailed by the part of an up ramp that the battery cannot take. */
    public Battery withCurtailing(boolean curtailing) {
        return new Battery(powerKw, energyKwh, losses, charge, recovery, curtailing);
    }

    /** The most it can deliver or take, in kW. */
    public double powerKw() {
        return powerKw;
    }

    /** What it holds at a state of charge of 1, in kWh. */
    public double energyKwh() {
        return energyKwh;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Battery that && parts().equals(that.parts());
    }

    @Override
    public int hashCode() {
        return parts().hashCode();
    }

    @Override
    public String toString() {
        return Checks.text(
                "Battery[%.1f kW, %.2f kWh, efficiency %s in and %s out, charge %s to %s from %s, %s%s]",
                powerKw,
                energyKwh,
                losses.chargeEfficiency(),
                losses.dischargeEfficiency(),
                charge.least(),
                charge.most(),
                initialStateOfCharge(),
                recovery == null
                        ? "no recovery"
                        : "recovery to " + recovery.target() + " in " + recovery.timeConstant(),
                curtailing ? ", curtailing" : "");
    }

    Losses losses() {
        return losses;
    }

    Charge charge() {
        return charge;
    }

    @Nullable
    Recovery recovery() {
        return recovery;
    }

    boolean isCurtailing() {
        return curtailing;
    }

    double initialStateOfCharge() {
        return charge.initial().orElse(recovery == null ? (charge.least() + charge.most()) / 2 : recovery.target());
    }

    private List<?> parts() {
        return Arrays.asList(powerKw, energyKwh, losses, charge, recovery, curtailing);
    }

    private static double efficiency(double share) {
        if (!(share > 0 && share <= 1)) {
            throw Checks.refusal(
                    "the efficiency is %s; give a share above 0 and up to 1, such as 0.95", Checks.show(share));
        }
        return share;
    }
}
