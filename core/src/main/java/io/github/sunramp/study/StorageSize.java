package io.github.sunramp.study;

import io.github.sunramp.internal.Checks;
import io.github.sunramp.internal.Warnings;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;

/**
 * The ideal storage that keeps a plant within a ramp limit at all times; see {@link StorageStudy#idealSize}. It has no
 * losses and begins each day at just the right charge, so a real battery for the same duty needs more energy. Immutable.
 */
public final class StorageSize {
    private final double powerKw;
    private final SortedMap<LocalDate, Double> energyByDay;
    private final int violations;
    private final double compliance;
    private final int sampleCount;
    private final List<String> warnings;

    StorageSize(PowerRecord record, double powerKw, SortedMap<LocalDate, Double> energyByDay, List<String> warnings) {
        this.powerKw = powerKw;
        this.energyByDay = Collections.unmodifiableSortedMap(energyByDay);
        this.violations = record.violations();
        this.compliance = record.compliance(violations);
        this.sampleCount = record.power().presentCount();
        this.warnings = Warnings.logged(StorageSize.class, warnings);
    }

    /** The largest power delivered or taken, in kW. */
    public double powerKw() {
        return powerKw;
    }

    /** The largest range of the stored energy within a day, in kWh. */
    public double energyKwh() {
        return Collections.max(energyByDay.values());
    }

    /** The energy that each day needs, in kWh. Days without a sample are left out. */
    public SortedMap<LocalDate, Double> energyKwhByDay() {
        return energyByDay;
    }

    /** The number of steps in which the plant alone breaks the limit, bridged steps included. */
    public int violationsWithoutStorage() {
        return violations;
    }

    /** The plant's own {@linkplain BatteryDispatch#compliance compliance}, from 0 to 1; NaN if it never produces. */
    public double complianceWithoutStorage() {
        return compliance;
    }

    /** The number of present samples that the result rests on. */
    public int sampleCount() {
        return sampleCount;
    }

    /** Reasons to doubt the result, such as gaps or a coarse step. */
    public List<String> warnings() {
        return warnings;
    }

    @Override
    public String toString() {
        return Checks.text(
                "StorageSize[%.1f kW, %.2f kWh, %d violations without storage]", powerKw, energyKwh(), violations);
    }
}
