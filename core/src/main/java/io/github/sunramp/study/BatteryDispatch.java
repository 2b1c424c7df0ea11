package io.github.sunramp.study;

import io.github.sunramp.Notice;
import io.github.sunramp.internal.Checks;
import io.github.sunramp.internal.Notices;
import io.github.sunramp.series.Execution;
import io.github.sunramp.series.Stamp;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.TimeSeriesTable;
import io.github.sunramp.series.internal.Chunks;
import io.github.sunramp.study.internal.storage.BatteryRun;
import io.github.sunramp.study.internal.storage.BatterySizing;
import io.github.sunramp.study.internal.storage.BatterySpec;
import io.github.sunramp.study.internal.storage.PowerRecord;
import java.time.Instant;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.concurrent.ConcurrentHashMap;

/**
 * What a real battery makes of a plant's power; {@link RampLimiter} says how it is run. Immutable and thread-safe.
 *
 * <p>Each series is computed when first asked for, so the totals of a long record take no memory. Series are missing
 * where the plant's power is; totals include bridged samples.
 */
public final class BatteryDispatch {
    private final PowerRecord record;
    private final Battery battery;
    private final BatterySpec spec;
    private final BatteryRun.Totals run;
    private final RampCompliance withBattery;
    private final Notices notices;
    private final Map<String, TimeSeries> traces = new ConcurrentHashMap<>();

    BatteryDispatch(
            PowerRecord record,
            Battery battery,
            BatterySpec spec,
            BatteryRun.Totals run,
            RampCompliance withBattery,
            Notices notices) {
        this.record = record;
        this.battery = battery;
        this.spec = spec;
        this.run = run;
        this.withBattery = withBattery;
        this.notices = notices;
    }

    /** The battery that was run. */
    public Battery battery() {
        return battery;
    }

    /** The power sent to the grid, in kW: plant + battery − curtailed. */
    public TimeSeries gridPowerKw() {
        return powerTrace("grid_kw", PowerRecord.Column.GRID_KW);
    }

    /** The battery's power at its terminals, in kW: positive delivered, negative taken. */
    public TimeSeries batteryPowerKw() {
        return powerTrace("battery_kw", PowerRecord.Column.BATTERY_KW);
    }

    /** The power curtailed, in kW. */
    public TimeSeries curtailedPowerKw() {
        return powerTrace("curtailed_kw", PowerRecord.Column.CURTAILED_KW);
    }

    /** The state of charge, from 0 to 1. For n samples there are n + 1 states: the initial one, then one after each. */
    public TimeSeries stateOfCharge() {
        TimeSeries power = record.power();
        Instant start = power.stamp() == Stamp.INTERVAL_END ? power.start().minus(power.step()) : power.start();
        return traces.computeIfAbsent(
                "states",
                key -> trace(
                        PowerRecord.Column.STATE_OF_CHARGE,
                        TimeSeries.builder(start, power.step())
                                .derivedFrom(power)
                                .add(battery.initialStateOfCharge())));
    }

    /**
     * The whole run on the power's grid, in the columns {@code plant_kw}, {@code grid_kw}, {@code battery_kw}, {@code
     * curtailed_kw} and {@code state_of_charge}. A row's state of charge is that at the end of its step, as a share of the
     * rated energy.
     */
    public TimeSeriesTable table() {
        Map<String, TimeSeries> columns = new LinkedHashMap<>();
        columns.put("plant_kw", record.power());
        columns.put("grid_kw", gridPowerKw());
        columns.put("battery_kw", batteryPowerKw());
        columns.put("curtailed_kw", curtailedPowerKw());
        columns.put(
                "state_of_charge",
                traces.computeIfAbsent(
                        "charge",
                        key -> trace(PowerRecord.Column.STATE_OF_CHARGE, Chunks.builderAt(record.power(), 0))));
        return TimeSeriesTable.of(columns);
    }

    /** How the export keeps the rules: for each rule and period, with its events and the largest change that is left. */
    public RampCompliance withBattery() {
        return withBattery;
    }

    /** The number of samples at which the export still breaks a rule. */
    public int violations() {
        return Math.toIntExact(withBattery.violations());
    }

    /**
     * The compliance, from 0 to 1: 1 − violations / producing steps, and at least 0; with a
     * {@linkplain StorageStudy#withCompliancePeriod period}, that of the worst one. A step is producing if the plant is
     * above 1% of the record's peak at either of its ends, so nights add nothing, though a violation at night does
     * count. NaN if the plant never produces. It counts violations, not their size: see
     * {@link RampCompliance#largestChangeKw()}.
     */
    public double compliance() {
        return withBattery.value();
    }

    /** The largest change of the grid power in one step, up or down, as a positive rate in kW a minute. */
    public double largestRampKwPerMinute() {
        return run.largestStepKw() / (60 * record.terms().stepHours());
    }

    /**
     * The largest change of the grid power in one step, up or down, as a positive number of kW. A notice tells of a step
     * that breaks a rule and is over twice the plant's own largest.
     */
    public double largestStepKw() {
        return run.largestStepKw();
    }

    /**
     * Whether the battery's energy, and not its power, binds: one that is slightly smaller breaks the rules more often for
     * being empty or full than for being at its full power. If so, a battery of a longer duration needs less power. Each
     * call runs the record again.
     */
    public boolean isBoundByEnergy() {
        return BatterySizing.isBoundByEnergy(record, spec);
    }

    /** The energy that the plant made, in kWh, before any was curtailed or lost. */
    public double plantKwh() {
        return run.plantKwh();
    }

    /**
     * The stamp of the sample at which the battery delivers or takes most. If it reaches its full power more than once,
     * this is the one that asked most of it. Under a strategy that curtails rises, only delivering counts. Empty if it never
     * works.
     */
    public Optional<Instant> powerTime() {
        return run.power().time(record.power());
    }

    /** The first day on which the charge ranges most widely; empty if it never moves. Each call runs the record again. */
    public Optional<LocalDate> energyDay() {
        return BatteryRun.widestDay(record, spec);
    }

    /** The energy that the battery delivered, in kWh. */
    public double deliveredKwh() {
        return run.deliveredKwh();
    }

    /** The energy delivered over the whole record, divided by the rated energy; 0 for a battery of no size. */
    public double equivalentFullCycles() {
        return battery.energyKwh() == 0 ? 0 : deliveredKwh() / battery.energyKwh();
    }

    /**
     * The battery's wear: its number of cycles by depth, from rainflow counting of the state of charge (ASTM E1049).
     * A depth is a share of the rated energy, to two significant digits, from 0.0001 to 1. A swing that never returns is
     * half a cycle. Each call runs the record again, in memory that does not grow with it.
     */
    public SortedMap<Double, Double> cyclesByDepth() {
        return BatteryRun.cyclesByDepth(record, spec);
    }

    /** The energy lost in charging and discharging, in kWh. */
    public double lossKwh() {
        return run.lossKwh();
    }

    /** The energy curtailed, in kWh: over the cap, ahead of falls, and in up ramps if the battery curtails those. */
    public double curtailedKwh() {
        return run.curtailedKwh();
    }

    /** The number of present samples that the result rests on. */
    public int sampleCount() {
        return record.power().presentCount();
    }

    /** Reasons to doubt the result, such as bad samples, gaps or a coarse step. */
    public List<Notice> notices() {
        return notices.list();
    }

    /** The sentences of the {@link #notices()}. */
    public List<String> warnings() {
        return Notices.sentences(notices());
    }

    @Override
    public String toString() {
        return Checks.text(
                "BatteryDispatch[%.1f kW, %.2f kWh, %d violations, compliance %.3f%%]",
                battery.powerKw(), battery.energyKwh(), violations(), 100 * compliance());
    }

    /** The notices of this battery's run, without the record's faults. */
    List<Notice> runNotices() {
        return run.notices();
    }

    private TimeSeries powerTrace(String name, PowerRecord.Column column) {
        return traces.computeIfAbsent(
                name,
                key -> trace(column, Chunks.builderAt(record.power(), 0))
                        .withName(name)
                        .withUnit("kW"));
    }

    private TimeSeries trace(PowerRecord.Column column, TimeSeries.Builder result) {
        return record.trace(spec, column, result, Execution.onCallerThread());
    }
}
