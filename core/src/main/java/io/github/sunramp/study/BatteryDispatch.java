package io.github.sunramp.study;

import io.github.sunramp.internal.Checks;
import io.github.sunramp.internal.Warnings;
import io.github.sunramp.series.Execution;
import io.github.sunramp.series.Stamp;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.internal.Chunks;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * What a real battery makes of a plant's power; {@link RampLimiter} gives the rule. Immutable and thread-safe.
 *
 * <p>Each series is computed when first asked for, so the totals of a long record take no memory. Series are missing
 * where the plant's power is; totals include bridged samples.
 */
public final class BatteryDispatch {
    private enum Trace {
        GRID,
        BATTERY,
        CURTAILED,
        CHARGE
    }

    private final PowerRecord record;
    private final Battery battery;
    private final Totals totals;
    private final List<String> warnings;
    private final Map<Trace, TimeSeries> traces = new ConcurrentHashMap<>();

    BatteryDispatch(PowerRecord record, Battery battery, Execution execution) {
        this.record = record;
        this.battery = battery;
        this.totals = new Totals(RampLimiter.of(record.limit(), record.power().step(), battery));
        record.read(execution, (from, values, length) -> totals.add(values, length));
        List<String> found = record.warnings();
        if (battery.recovery() == null
                && battery.energyKwh() > 0
                && record.power().size() * record.stepHours() > 48) {
            found.add("the battery never recovers its charge, which drifts from day to day; set Battery.withRecovery");
        }
        this.warnings = Warnings.logged(BatteryDispatch.class, found);
    }

    /** The battery that was run. */
    public Battery battery() {
        return battery;
    }

    /** The power sent to the grid, in kW: plant + battery − curtailed. */
    public TimeSeries gridPowerKw() {
        return traces.computeIfAbsent(Trace.GRID, this::trace);
    }

    /** The battery's power at its terminals, in kW: positive delivered, negative taken. */
    public TimeSeries batteryPowerKw() {
        return traces.computeIfAbsent(Trace.BATTERY, this::trace);
    }

    /** The power curtailed, in kW. */
    public TimeSeries curtailedPowerKw() {
        return traces.computeIfAbsent(Trace.CURTAILED, this::trace);
    }

    /** The state of charge, from 0 to 1. For n samples there are n + 1 states: the initial one, then one after each. */
    public TimeSeries stateOfCharge() {
        return traces.computeIfAbsent(Trace.CHARGE, this::trace);
    }

    /** The number of steps in which the grid power still breaks the limit. */
    public int violations() {
        return Math.toIntExact(totals.limiter.violations());
    }

    /**
     * 1 − violations / producing steps, and at least 0. A step is producing if the plant is above 1% of the record's
     * peak at either of its ends, so nights add nothing, though a violation at night does count. NaN if the plant never
     * produces. It counts violations, not their size: see {@link #largestRampKwPerMinute()}.
     */
    public double compliance() {
        return record.compliance(violations());
    }

    /** The largest change of the grid power in one step, up or down, as a positive rate in kW a minute. */
    public double largestRampKwPerMinute() {
        return totals.largestChange / (60 * record.stepHours());
    }

    /** The energy that the battery delivered, in kWh; over its usable energy, this is about the number of full cycles. */
    public double deliveredKwh() {
        return totals.delivered * record.stepHours();
    }

    /** The energy lost in charging and discharging, in kWh. */
    public double lossKwh() {
        Battery.Losses losses = battery.losses();
        return record.stepHours()
                * (totals.taken * (1 - losses.chargeEfficiency())
                        + totals.delivered * (1 / losses.dischargeEfficiency() - 1));
    }

    /** The energy curtailed, in kWh. */
    public double curtailedKwh() {
        return totals.curtailed * record.stepHours();
    }

    /** The number of present samples that the result rests on. */
    public int sampleCount() {
        return record.power().presentCount();
    }

    /** Reasons to doubt the result, such as gaps or a coarse step. */
    public List<String> warnings() {
        return warnings;
    }

    @Override
    public String toString() {
        return Checks.text(
                "BatteryDispatch[%.1f kW, %.2f kWh, %d violations, compliance %.3f%%]",
                battery.powerKw(), battery.energyKwh(), violations(), 100 * compliance());
    }

    private TimeSeries trace(Trace trace) {
        TimeSeries power = record.power();
        RampLimiter limiter = RampLimiter.of(record.limit(), power.step(), battery);
        TimeSeries.Builder result = Chunks.builderAt(power, 0);
        if (trace == Trace.CHARGE) {
            Instant start = power.stamp() == Stamp.INTERVAL_END ? power.start().minus(power.step()) : power.start();
            result = TimeSeries.builder(start, power.step()).add(limiter.stateOfCharge());
        }
        return record.trace(result, Execution.onCallerThread(), plantKw -> {
            double gridKw = limiter.next(plantKw);
            return switch (trace) {
                case GRID -> gridKw;
                case BATTERY -> limiter.batteryPowerKw();
                case CURTAILED -> limiter.curtailedPowerKw();
                case CHARGE -> limiter.stateOfCharge();
            };
        });
    }

    /** Sums in kW·steps. Every comparison with NaN is false, so gaps add nothing. */
    private static final class Totals {
        private final RampLimiter limiter;
        private double before = Double.NaN;
        private double largestChange;
        private double delivered;
        private double taken;
        private double curtailed;

        Totals(RampLimiter limiter) {
            this.limiter = limiter;
        }

        boolean add(double[] values, int length) {
            for (int i = 0; i < length; i++) {
                double grid = limiter.next(values[i]);
                if (Math.abs(grid - before) > largestChange) {
                    largestChange = Math.abs(grid - before);
                }
                before = grid;
                if (limiter.batteryPowerKw() > 0) {
                    delivered += limiter.batteryPowerKw();
                } else if (limiter.batteryPowerKw() < 0) {
                    taken -= limiter.batteryPowerKw();
                }
                if (limiter.curtailedPowerKw() > 0) {
                    curtailed += limiter.curtailedPowerKw();
                }
            }
            return true;
        }
    }
}
