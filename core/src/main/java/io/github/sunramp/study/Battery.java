package io.github.sunramp.study;

import io.github.sunramp.internal.Checks;
import io.github.sunramp.internal.Descriptions;
import io.github.sunramp.internal.Refusals;
import io.github.sunramp.series.internal.Grids;
import io.github.sunramp.study.internal.storage.Aim;
import io.github.sunramp.study.internal.storage.BatterySpec;
import io.github.sunramp.study.internal.storage.OwnStrategy;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * A battery and the way it is run. Unless set otherwise it has no losses, may use all of its energy, starts half full,
 * does not recover its charge, and up ramps are never curtailed. Ageing and standby losses are left out. Immutable.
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

    private record Losses(double chargeEfficiency, double dischargeEfficiency) {}

    private record Charge(double least, double most, OptionalDouble initial) {}

    private record Recovery(double target, Duration timeConstant) {}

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
     * @throws IllegalArgumentException unless both are finite and 0 or more
     */
    public static Battery of(double powerKw, double energyKwh) {
        return new Battery(powerKw, energyKwh, new Losses(1, 1), new Charge(0, 1, OptionalDouble.empty()), null, false);
    }

    /**
     * A battery of the given size with usual settings: 95% efficient each way, free to use all of its energy, and
     * recovering to half charge with a time constant of 30 minutes.
     *
     * @param powerKw the most it can deliver or take, at its terminals
     * @param energyKwh what it holds at a state of charge of 1
     * @throws IllegalArgumentException unless both are finite and 0 or more
     */
    public static Battery ofTypical(double powerKw, double energyKwh) {
        return of(powerKw, energyKwh).withEfficiency(0.95).withRecovery(0.5, Duration.ofMinutes(30));
    }

    /**
     * This battery's settings at another size, in kW and kWh.
     *
     * @throws IllegalArgumentException unless both are finite and 0 or more
     */
    public Battery withSize(double powerKw, double energyKwh) {
        return new Battery(powerKw, energyKwh, losses, charge, recovery, curtailing);
    }

    /**
     * With this efficiency <em>each way</em>, above 0 and up to 1. At 0.9, delivering 9 kWh takes 10 kWh from the store
     * and a round trip returns 81%. From a round-trip figure, give its square root.
     *
     * @throws IllegalArgumentException if it is out of that range
     */
    public Battery withEfficiency(double eachWay) {
        return withEfficiency(eachWay, eachWay);
    }

    /**
     * With one efficiency for charging and one for discharging, each a share such as 0.95.
     *
     * @throws IllegalArgumentException unless each is above 0 and up to 1
     */
    public Battery withEfficiency(double charging, double discharging) {
        Losses changed = new Losses(efficiency(charging), efficiency(discharging));
        return new Battery(powerKw, energyKwh, changed, charge, recovery, curtailing);
    }

    /**
     * With the state of charge kept between two bounds, such as 0.1 and 0.9.
     *
     * @throws IllegalArgumentException unless 0 ≤ least &lt; most ≤ 1, with the initial state and the recovery's target
     *     between them
     */
    public Battery withStateOfChargeBounds(double least, double most) {
        if (!(least >= 0 && least < most && most <= 1)) {
            throw Refusals.of(
                    "charge-bounds-invalid",
                    "the state of charge is to stay from {least} to {most}",
                    "give shares from 0 to 1, the lower one first",
                    least,
                    most);
        }
        return new Battery(powerKw, energyKwh, losses, new Charge(least, most, charge.initial()), recovery, curtailing);
    }

    /**
     * Starting at this state of charge, a share from 0 to 1. By default it is the recovery's target, or midway between
     * the bounds.
     *
     * @throws IllegalArgumentException if it is outside the bounds
     */
    public Battery withInitialStateOfCharge(double share) {
        Charge changed = new Charge(charge.least(), charge.most(), OptionalDouble.of(share));
        return new Battery(powerKw, energyKwh, losses, changed, recovery, curtailing);
    }

    /**
     * Steering back to a state of charge whenever the ramp limit leaves room: the distance to it shrinks as exp(−t/τ).
     * The battery recharges from the plant, never from the grid; a surplus goes to the grid, at night too. It
     * never recovers faster than the rules let it stop before a bound, and never lifts the export over the cap.
     *
     * @param target within the bounds; about 0.5 to serve ramps both ways, higher where up ramps are curtailed
     * @param timeConstant τ, above 0
     * @throws IllegalArgumentException if one of them is out of its range
     */
    public Battery withRecovery(double target, Duration timeConstant) {
        Checks.positive("the recovery's time constant in seconds", Grids.seconds(timeConstant));
        return new Battery(powerKw, energyKwh, losses, charge, new Recovery(target, timeConstant), curtailing);
    }

    /** Whether the plant is curtailed by the part of an up ramp that the battery cannot take. Power over the cap always is. */
    public Battery withCurtailing(boolean curtailing) {
        return new Battery(powerKw, energyKwh, losses, charge, recovery, curtailing);
    }

    /** The most that the battery can deliver or take, in kW. */
    public double powerKw() {
        return powerKw;
    }

    /** What the battery holds at a state of charge of 1, in kWh. */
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
                "Battery[%.1f kW, %.2f kWh, efficiency %s in and %s out, charge %s to %s from %s, %s%s, %s]",
                powerKw,
                energyKwh,
                losses.chargeEfficiency(),
                losses.dischargeEfficiency(),
                charge.least(),
                charge.most(),
                initialStateOfCharge(),
                recovery == null
                        ? "no recovery"
                        : "recovery to " + recovery.target() + " in "
                                + Checks.show(Grids.seconds(recovery.timeConstant()) / 60) + " min",
                curtailing ? ", curtailing" : "",
                Descriptions.checksum(parts()));
    }

    /** This battery under a strategy, which is told a rating; NaN if none is known. */
    BatterySpec spec(ControlStrategy strategy, double ratingKw) {
        Aim aim = new Aim(
                Descriptions.nameOf(strategy),
                ratingKw,
                strategy.easesAtBounds(),
                strategy.curtailsRises(),
                strategy instanceof OwnStrategy own ? own : null,
                state -> {
                    ControlStrategy.Step step = new ControlStrategy.Step(state);
                    return () -> strategy.aimKw(step);
                });
        return new BatterySpec(
                powerKw,
                energyKwh,
                losses.chargeEfficiency(),
                losses.dischargeEfficiency(),
                charge.least(),
                charge.most(),
                initialStateOfCharge(),
                recovery == null ? initialStateOfCharge() : recovery.target(),
                recovery == null ? Double.POSITIVE_INFINITY : Grids.seconds(recovery.timeConstant()),
                curtailing || strategy.curtailsRises(),
                aim);
    }

    /** How long it can deliver its power. */
    double hours() {
        return energyKwh / powerKw;
    }

    /** This battery at another power, with the same duration. */
    Battery scaledTo(double kw) {
        return withSize(kw, kw * hours());
    }

    double initialStateOfCharge() {
        return charge.initial().orElse(recovery == null ? (charge.least() + charge.most()) / 2 : recovery.target());
    }

    private List<?> parts() {
        return Arrays.asList(powerKw, energyKwh, losses, charge, recovery, curtailing);
    }

    private static double efficiency(double share) {
        if (!(share > 0 && share <= 1)) {
            throw Refusals.of(
                    "efficiency-out-of-range",
                    "the efficiency is {efficiency}",
                    "give a share above 0 and up to 1, such as 0.95",
                    share);
        }
        return share;
    }
}
