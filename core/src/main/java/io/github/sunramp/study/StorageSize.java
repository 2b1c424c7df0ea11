package io.github.sunramp.study;

import io.github.sunramp.Notice;
import io.github.sunramp.internal.Checks;
import io.github.sunramp.internal.Descriptions;
import io.github.sunramp.internal.Notices;
import io.github.sunramp.study.internal.storage.IdealSizing;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/**
 * The ideal storage that keeps a plant within a ramp limit at all times; see {@link StorageStudy#idealSize}. It has no
 * losses and begins each day at just the right charge, so a real battery for the same duty needs more energy. Immutable.
 */
public final class StorageSize {
    private final IdealSizing.Totals totals;
    private final RampCompliance withoutStorage;
    private final Notices notices;

    StorageSize(IdealSizing.Totals totals, RampCompliance withoutStorage, Notices notices) {
        this.totals = totals;
        this.withoutStorage = withoutStorage;
        this.notices = notices;
    }

    /** The largest power delivered or taken, in kW. */
    public double powerKw() {
        return totals.power().kw();
    }

    /** The stamp of the first sample that takes the whole {@link #powerKw()}; empty if no storage is needed. */
    public Optional<Instant> powerTime() {
        return totals.power().time(totals.withoutStorage().origin());
    }

    /** The largest range of the stored energy within a day, in kWh. */
    public double energyKwh() {
        return Collections.max(totals.energyKwhByDay().values());
    }

    /** The first day that takes the whole {@link #energyKwh()}; empty if no storage is needed. */
    public Optional<LocalDate> energyDay() {
        return totals.energyKwhByDay().entrySet().stream()
                .filter(day -> day.getValue() > 0)
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey);
    }

    /** The energy that each day needs, in kWh. Days without a sample are left out. */
    public SortedMap<LocalDate, Double> energyKwhByDay() {
        return totals.energyKwhByDay();
    }

    /** The energy delivered over the whole record, divided by {@link #energyKwh()}; 0 if no storage is needed. */
    public double equivalentFullCycles() {
        return energyKwh() == 0 ? 0 : totals.deliveredKwh() / energyKwh();
    }

    /** The energy curtailed ahead of falls, in kWh; 0 without a {@linkplain StorageStudy#withLookAhead look-ahead}. */
    public double curtailedKwh() {
        return totals.curtailedKwh();
    }

    /** How the plant keeps the rules with no storage and no look-ahead. Its power over the cap is curtailed first. */
    public RampCompliance withoutStorage() {
        return withoutStorage;
    }

    /** The number of samples at which the plant alone breaks a rule, bridged ones included. */
    public int violationsWithoutStorage() {
        return Math.toIntExact(withoutStorage.violations());
    }

    /** The plant's own {@linkplain RampCompliance#value() compliance}, from 0 to 1; NaN if it never produces. */
    public double complianceWithoutStorage() {
        return withoutStorage.value();
    }

    /** The number of present samples that the result rests on, up to {@link Integer#MAX_VALUE}. */
    public int sampleCount() {
        return (int) Math.min(Integer.MAX_VALUE, totals.presentCount());
    }

    /** Reasons to doubt the result, such as bad samples, gaps or a coarse step. */
    public List<Notice> notices() {
        return notices.list();
    }

    /** The sentences of the {@link #notices()}. */
    public List<String> warnings() {
        return Notices.sentences(notices());
    }

    /** Equal results have the same figures; their notices do not count. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof StorageSize that && parts().equals(that.parts());
    }

    @Override
    public int hashCode() {
        return parts().hashCode();
    }

    @Override
    public String toString() {
        return Checks.text(
                "StorageSize[%.1f kW, %.2f kWh, %d violations without storage, %s]",
                powerKw(), energyKwh(), withoutStorage.violations(), Descriptions.checksum(parts()));
    }

    private List<?> parts() {
        return List.of(
                powerKw(),
                powerTime(),
                energyKwhByDay(),
                equivalentFullCycles(),
                curtailedKwh(),
                sampleCount(),
                withoutStorage);
    }
}
