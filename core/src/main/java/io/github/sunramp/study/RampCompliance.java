package io.github.sunramp.study;

import io.github.sunramp.internal.Checks;
import io.github.sunramp.internal.Descriptions;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.study.internal.storage.BatterySizing;
import io.github.sunramp.study.internal.storage.ComplianceCount;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * How well an export keeps a {@link RampLimit}, counted as a grid operator would: see {@link
 * StorageSize#withoutStorage()} and {@link BatteryDispatch#withBattery()}. Bridged samples count like any other.
 * Immutable.
 */
public final class RampCompliance {
    private final RampLimit limit;
    private final ComplianceCount count;
    private final boolean byPeriod;

    RampCompliance(RampLimit limit, ComplianceCount count, boolean byPeriod) {
        this.limit = limit;
        this.count = count;
        this.byPeriod = byPeriod;
    }

    /**
     * How a series keeps a limit as it is, with no storage: what {@link StorageSize#withoutStorage()} gives for it. Gaps
     * of up to 5 steps are bridged, and power over the limit's cap counts as the cap. The series is not checked for bad
     * samples; {@link io.github.sunramp.solar.RecordCheck} does that.
     *
     * @param gridKw the export in kW
     * @throws IllegalArgumentException if the series has no two values in a row, or a rule's window is not a whole
     *     number of its steps
     */
    public static RampCompliance of(TimeSeries gridKw, RampLimit limit) {
        return StorageStudy.of(limit).complianceOf(Objects.requireNonNull(gridKw, "gridKw"));
    }

    /** The rule or rules that were judged. */
    public RampLimit limit() {
        return limit;
    }

    /**
     * The compliance, from 0 to 1: 1 − violations / producing steps, and at least 0. With a {@linkplain
     * StorageStudy#withCompliancePeriod period}, it is that of the worst one. NaN if the plant never produces.
     */
    public double value() {
        return count.worst().map(period -> period.getValue().share()).orElse(Double.NaN);
    }

    /** The number of samples in the whole record that break a rule, at night too. One that breaks several counts once. */
    public long violations() {
        return count.violations();
    }

    /** The number of unbroken runs of samples that break a rule. */
    public long events() {
        return count.events();
    }

    /** The number of steps at either end of which the plant is above 1% of the record's peak; nights add nothing. */
    public long producingSteps() {
        return count.producingSteps();
    }

    /** The compliance with each rule alone, in the order of {@link RampLimit#rules()}. */
    public List<RampCompliance> byRule() {
        List<RampLimit> rules = limit.rules();
        return count.byRule().isEmpty()
                ? List.of(this)
                : IntStream.range(0, rules.size())
                        .mapToObj(i ->
                                new RampCompliance(rules.get(i), count.byRule().get(i), byPeriod))
                        .toList();
    }

    /**
     * The compliance of each period by its first day, leaving out those with no output. One that the record covers by
     * under half counts in its neighbour's entry. Empty without a period.
     */
    public SortedMap<LocalDate, Double> byPeriod() {
        return eachPeriod(ComplianceCount.InPeriod::share);
    }

    /** The {@linkplain #violations() violations} of {@linkplain #byPeriod() each period}. */
    public SortedMap<LocalDate, Long> violationsByPeriod() {
        return eachPeriod(ComplianceCount.InPeriod::violations);
    }

    /** The {@linkplain #producingSteps() producing steps} of {@linkplain #byPeriod() each period}. */
    public SortedMap<LocalDate, Long> producingStepsByPeriod() {
        return eachPeriod(ComplianceCount.InPeriod::producingSteps);
    }

    /**
     * The first days of the {@linkplain #byPeriod() periods} that fail a target, in order.
     *
     * @param target a share such as 0.985
     * @throws IllegalArgumentException unless it is above 0 and up to 1
     */
    public List<LocalDate> periodsUnder(double target) {
        BatterySizing.requireCompliance(target);
        return byPeriod().entrySet().stream()
                .filter(period -> period.getValue() < target)
                .map(Map.Entry::getKey)
                .toList();
    }

    /** The first day of the period with the least compliance; of equal ones, the earliest. Empty without a period. */
    public Optional<LocalDate> worstPeriod() {
        return count.worst().filter(period -> byPeriod).map(Map.Entry::getKey);
    }

    /**
     * The largest change within a rule's window, in a direction that the rule limits, as a positive number of kW. For a
     * per-step rule it is the change in one step; of several rules, the largest.
     */
    public double largestChangeKw() {
        return count.largestChange().kw();
    }

    /** The stamp of the sample at which the largest change ends; empty if there is no change. */
    public Optional<Instant> largestChangeTime() {
        return count.largestChange().time(count.origin());
    }

    /** The largest fall within a rule's window, whether falls are limited or not, as a positive number of kW. */
    public double largestFallKw() {
        return count.largestFall().kw();
    }

    /** The stamp of the sample at which the largest fall ends; empty if the export never falls. */
    public Optional<Instant> largestFallTime() {
        return count.largestFall().time(count.origin());
    }

    /** Equal compliances have equal limits and the same figures, in all and by rule. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof RampCompliance that && parts().equals(that.parts());
    }

    @Override
    public int hashCode() {
        return parts().hashCode();
    }

    @Override
    public String toString() {
        return Checks.text(
                "RampCompliance[%.3f%%, %d violations in %d events, %s]",
                100 * value(), violations(), events(), Descriptions.checksum(parts()));
    }

    private <T> SortedMap<LocalDate, T> eachPeriod(Function<ComplianceCount.InPeriod, T> figure) {
        SortedMap<LocalDate, T> figures = new TreeMap<>();
        if (byPeriod) {
            count.byPeriod().forEach((firstDay, counts) -> figures.put(firstDay, figure.apply(counts)));
        }
        return Collections.unmodifiableSortedMap(figures);
    }

    private List<?> parts() {
        return List.of(
                limit,
                value(),
                violations(),
                events(),
                producingSteps(),
                byPeriod(),
                largestChangeKw(),
                largestChangeTime(),
                largestFallKw(),
                largestFallTime(),
                count.byRule().size() > 1 ? byRule() : List.of());
    }
}
