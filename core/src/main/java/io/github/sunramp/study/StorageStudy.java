package io.github.sunramp.study;

import io.github.sunramp.internal.Checks;
import io.github.sunramp.series.Execution;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.internal.BridgedSeries;
import io.github.sunramp.series.internal.Chunks;
import io.github.sunramp.series.internal.Tasks;
import io.github.sunramp.solar.Site;
import java.time.ZoneId;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Sizes and runs storage that holds a plant's power, in kW, to a ramp limit. Immutable and thread-safe.
 *
 * <pre>{@code
 * StorageSize size = StorageStudy.of(RampLimit.ofPercentPerMinute(10, 20_000)).idealSize(power);
 * }</pre>
 *
 * <p>Gaps of up to 5 steps are bridged by straight lines. A longer one ends the record: the power after it is not held
 * to the power before it, and a real battery keeps its charge across it. A record without two values in a row is
 * refused. Each step depends on the one before, so the work stays on the calling thread; an {@link Execution} serves for
 * its progress listener.
 */
public final class StorageStudy {
    private final RampLimit limit;
    private final @Nullable ZoneId zone;
    private final int maxGap;

    private StorageStudy(RampLimit limit, @Nullable ZoneId zone, int maxGap) {
        this.limit = Objects.requireNonNull(limit, "limit");
        this.zone = zone;
        this.maxGap = BridgedSeries.checkMaxGap(maxGap);
    }

    /** A study that cuts days in the middle of the record's nights; see {@link TimeSeries#nightCenteredZone()}. */
    public static StorageStudy of(RampLimit limit) {
        return new StorageStudy(limit, null, BridgedSeries.DEFAULT_MAX_GAP);
    }

    /** With days cut at midnight in a zone. Days matter only to the ideal energy. */
    public StorageStudy withZone(ZoneId zone) {
        return new StorageStudy(limit, Objects.requireNonNull(zone, "zone"), maxGap);
    }

    /** With days cut at the site's mean solar midnight. */
    public StorageStudy withSite(Site site) {
        return withZone(site.solarZone());
    }

    /** With gaps of up to this many steps bridged; 0 bridges none. */
    public StorageStudy withMaxGap(int steps) {
        return new StorageStudy(limit, zone, steps);
    }

    /**
     * The ideal storage: grid[i] is plant[i] clamped to grid[i − 1] ± r·step, and battery = grid − plant. The power
     * needed is the largest |battery|; the energy is the largest range of its running sum within a day. Memory grows
     * only with the number of days and of long gaps.
     */
    public StorageSize idealSize(TimeSeries powerKw) {
        return idealSize(powerKw, Execution.onCallerThread());
    }

    /** The {@linkplain #idealSize(TimeSeries) ideal size}, with progress reports. */
    public StorageSize idealSize(TimeSeries powerKw, Execution execution) {
        PowerRecord record = new PowerRecord(powerKw, limit, maxGap, Tasks.stage(execution, 0, 0.5));
        return IdealSizing.of(
                record, zone == null ? powerKw.nightCenteredZone() : zone, Tasks.stage(execution, 0.5, 1));
    }

    /** The grid power in kW with ideal storage, which never breaks the limit; missing where the plant's power is. */
    public TimeSeries idealGridPowerKw(TimeSeries powerKw) {
        return idealGridPowerKw(powerKw, Execution.onCallerThread());
    }

    /** The {@linkplain #idealGridPowerKw(TimeSeries) ideal grid power}, with progress reports. */
    public TimeSeries idealGridPowerKw(TimeSeries powerKw, Execution execution) {
        return new PowerRecord(powerKw, limit, maxGap, Tasks.stage(execution, 0, 0.5))
                .trace(
                        Chunks.builderAt(powerKw, 0),
                        Tasks.stage(execution, 0.5, 1),
                        RampLimiter.of(limit, powerKw.step())::next);
    }

    /** Runs a real battery through the record. */
    public BatteryDispatch dispatch(TimeSeries powerKw, Battery battery) {
        return dispatch(powerKw, battery, Execution.onCallerThread());
    }

    /** Runs a real battery through the record, with progress reports. */
    public BatteryDispatch dispatch(TimeSeries powerKw, Battery battery, Execution execution) {
        PowerRecord record = new PowerRecord(powerKw, limit, maxGap, Tasks.stage(execution, 0, 0.5));
        return new BatteryDispatch(record, battery, Tasks.stage(execution, 0.5, 1));
    }

    /**
     * The smallest battery of a kind that reaches a {@linkplain BatteryDispatch#compliance compliance} on this record,
     * and its dispatch. Power and energy can stand in for each other, so "smallest" means: the least power, with the
     * kind's ratio of energy to power and all its other settings. The size is 0 if no battery is needed.
     *
     * <p>Compliance does not always rise with size. Sizes are tried upward in steps of 10% from a thousandth of the
     * power's range, and the first that passes is narrowed to 0.1%. The result always reaches the compliance; a passing
     * range of sizes narrower than a step may lie below it.
     *
     * @param kind a battery of any size above 0; {@code Battery.of(1, 0.5)} stands for half-hour batteries
     * @param compliance above 0 and up to 1, such as 0.99
     * @throws IllegalArgumentException if no size reaches it, as when the battery starts empty and the power falls
     */
    public BatteryDispatch smallestBattery(TimeSeries powerKw, Battery kind, double compliance) {
        return smallestBattery(powerKw, kind, compliance, Execution.onCallerThread());
    }

    /** The {@linkplain #smallestBattery(TimeSeries, Battery, double) smallest battery}, with progress reports. */
    public BatteryDispatch smallestBattery(TimeSeries powerKw, Battery kind, double compliance, Execution execution) {
        if (!(compliance > 0 && compliance <= 1)) {
            throw Checks.refusal(
                    "the compliance is %s; give a share above 0 and up to 1, such as 0.99", Checks.show(compliance));
        }
        Checks.positive("the power in kW of the battery to scale", kind.powerKw());
        Checks.positive("the energy in kWh of the battery to scale", kind.energyKwh());
        PowerRecord record = new PowerRecord(powerKw, limit, maxGap, Tasks.stage(execution, 0, 0.125));
        Battery smallest = new BatterySearch(record, kind, compliance).smallest(Tasks.stage(execution, 0.125, 0.875));
        return new BatteryDispatch(record, smallest, Tasks.stage(execution, 0.875, 1));
    }

    @Override
    public String toString() {
        return Checks.text(
                "StorageStudy[%s, days cut %s, gaps of up to %d steps bridged]",
                limit, zone == null ? "at night" : "in " + zone, maxGap);
    }
}
