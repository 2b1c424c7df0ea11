package io.github.sunramp.study;

import io.github.sunramp.internal.Checks;
import java.time.Duration;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The ramp limiter for a simulator that advances step by step. It allocates nothing per step, and gives exactly the
 * values of {@link StorageStudy}. It has state, so it is not thread-safe: make one for each plant.
 *
 * <p>Each step aims at the plant's power plus the battery's recovery, clamped to grid[i − 1] ± r·step. The battery
 * covers the difference as far as its power and charge allow; what is left of an up ramp is curtailed if that is
 * allowed, and the rest reaches the grid as a violation. So grid = plant + battery − curtailed.
 *
 * <p>It cannot look ahead to bridge a gap. A NaN gives NaN and ends the record: the next value is not held to the one
 * before the gap, and the battery keeps its charge. That is a study {@link StorageStudy#withMaxGap with no bridging}.
 */
public final class RampLimiter {
    private final StepLimit limit;
    private final @Nullable Store store;
    private final boolean curtailing;

    private double gridKw = Double.NaN;
    private double batteryKw = Double.NaN;
    private double curtailedKw = Double.NaN;
    private long violations;

    private RampLimiter(RampLimit limit, Duration step, @Nullable Battery battery) {
        this.limit = StepLimit.of(limit, step);
        this.store = battery == null ? null : new Store(battery, step);
        this.curtailing = battery != null && battery.isCurtailing();
    }

    /** A limiter with ideal storage, which has no losses and no bounds, so that the limit always holds. */
    public static RampLimiter of(RampLimit limit, Duration step) {
        return new RampLimiter(limit, step, null);
    }

    /** A limiter with a real battery. */
    public static RampLimiter of(RampLimit limit, Duration step, Battery battery) {
        return new RampLimiter(limit, step, Objects.requireNonNull(battery, "battery"));
    }

    /** Advances one step with the plant's power in kW, finite or NaN, and returns the power sent to the grid. */
    public double next(double plantKw) {
        if (!Double.isFinite(plantKw)) {
            return skip(plantKw);
        }
        double before = gridKw;
        curtailedKw = 0;
        if (store == null) {
            gridKw = limit.nearest(before, plantKw);
            batteryKw = gridKw - plantKw;
            return gridKw;
        }
        gridKw = limit.nearest(before, plantKw + store.recoveryKw(plantKw));
        double wantedKw = gridKw - plantKw;
        batteryKw = store.exchange(wantedKw);
        if (batteryKw != wantedKw) {
            gridKw = plantKw + batteryKw;
            double excess = gridKw - (before + limit.up());
            if (curtailing && excess > 0) {
                curtailedKw = Math.min(excess, Math.max(0, plantKw));
                gridKw = curtailedKw == excess ? before + limit.up() : gridKw - curtailedKw;
            }
            if (limit.isBroken(before, gridKw)) {
                violations++;
            }
        }
        return gridKw;
    }

    /** The battery's power in the last step, in kW: positive delivered, negative taken. NaN before the first. */
    public double batteryPowerKw() {
        return batteryKw;
    }

    /** The power curtailed in the last step, in kW. NaN before the first. */
    public double curtailedPowerKw() {
        return curtailedKw;
    }

    /** The state of charge now, from 0 to 1; NaN for ideal storage, which has no size. */
    public double stateOfCharge() {
        return store == null ? Double.NaN : store.state();
    }

    /** The number of steps so far in which the grid power broke the limit. */
    public long violations() {
        return violations;
    }

    @Override
    public String toString() {
        return Checks.text("RampLimiter[grid %.1f kW, battery %.1f kW, %d violations]", gridKw, batteryKw, violations);
    }

    private double skip(double plantKw) {
        if (!Double.isNaN(plantKw)) {
            throw Checks.refusal(
                    "the plant's power is %s; give a finite number of kW, or NaN if it is missing", plantKw);
        }
        gridKw = Double.NaN;
        batteryKw = Double.NaN;
        curtailedKw = Double.NaN;
        return Double.NaN;
    }
}
