package io.github.sunramp.metrics;

import io.github.sunramp.internal.Checks;
import io.github.sunramp.internal.Descriptions;
import io.github.sunramp.internal.Refusals;
import io.github.sunramp.metrics.internal.variability.PathTally;
import io.github.sunramp.metrics.internal.variability.WindowMetrics;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One row of {@link DailyVariability}. A number that the day has too few samples to define is NaN. All are taken at the
 * table's {@link DailyVariability#step() step}, between samples of this day alone. Immutable.
 */
public final class VariabilityDay {

    private final LocalDate date;
    private final WindowMetrics metrics;
    private final @Nullable DayClass dayClass;

    VariabilityDay(LocalDate date, WindowMetrics metrics, Duration step, ClassLimits limits) {
        this.date = date;
        this.metrics = metrics;
        this.dayClass = limits.classify(metrics.index(), clearness(), step).orElse(null);
    }

    /**
     * The calendar day in the zone given to {@link VariabilityAnalysis#withZone}. Without one it is the date by the
     * site's mean solar time, which in Samoa or Kiritimati is a day behind the civil date.
     */
    public LocalDate date() {
        return date;
    }

    /** The {@link VariabilityIndex}. The night counts in full, so a low {@link #coverage()} pulls it toward 1. */
    public double variabilityIndex() {
        return metrics.index();
    }

    /** Insolation over clear-sky insolation, both over the samples that are present; NaN in the polar night. */
    public double clearness() {
        return metrics.dayClearness();
    }

    /** The class of the day; empty where the index or the clearness is undefined. */
    public Optional<DayClass> dayClass() {
        return Optional.ofNullable(dayClass);
    }

    /**
     * The {@link VariabilityIndex#variabilityScore variability score} in the record's unit. A night step that was not
     * logged counts as a change of 0.
     */
    public double variabilityScore() {
        return metrics.score();
    }

    /** The sum of the sizes of the measured one-step changes, in the record's unit. Gaps lower it. */
    public double aggregateRamp() {
        return metrics.aggregateRamp();
    }

    /**
     * The share of the day's daylight samples that the metrics rest on, from 0 to 1; NaN for a logged day of polar
     * night.
     */
    public double coverage() {
        return metrics.coverage();
    }

    /** The number of measured steps that the metrics rest on. */
    public long count() {
        return metrics.measuredSteps();
    }

    /** The mean size of the one-step changes that the index counts, as a share of the day's greatest value. */
    public double meanChange() {
        return metrics.meanChange();
    }

    /**
     * The 95th percentile of the sizes of the one-step changes that the index counts, as a share of the day's greatest
     * value.
     */
    public double p95Change() {
        return metrics.p95Change();
    }

    /**
     * The 99th percentile of the sizes of the one-step changes that the index counts, as a share of the day's greatest
     * value.
     */
    public double p99Change() {
        return metrics.p99Change();
    }

    WindowMetrics metrics() {
        return metrics;
    }

    /** Equal days have the same date, class and figures. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof VariabilityDay that && parts().equals(that.parts());
    }

    @Override
    public int hashCode() {
        return parts().hashCode();
    }

    @Override
    public String toString() {
        return Checks.text(
                "VariabilityDay[%s, index %.2f, clearness %.2f, %s, coverage %.2f, %s]",
                date,
                variabilityIndex(),
                clearness(),
                dayClass == null ? "no class" : dayClass,
                coverage(),
                Descriptions.checksum(parts()));
    }

    private List<?> parts() {
        return List.of(
                date,
                variabilityIndex(),
                clearness(),
                dayClass(),
                variabilityScore(),
                aggregateRamp(),
                coverage(),
                count(),
                meanChange(),
                p95Change(),
                p99Change());
    }

    /** Where the day classes meet, for an index at a step of one minute. */
    record ClassLimits(double mixedFrom, double highlyVariableFrom, double clearFrom) {
        static final ClassLimits DEFAULT = new ClassLimits(2, 10, 0.5);

        ClassLimits {
            Checks.positive("the index from which a day is mixed", mixedFrom);
            Checks.positive("the index from which a day is highly variable", highlyVariableFrom);
            Checks.within("the clearness from which a calm day is clear", clearFrom, 0, 1);
            if (highlyVariableFrom <= mixedFrom) {
                throw Refusals.of(
                        "class-limits-out-of-order",
                        "days would be highly variable from {highlyVariableFrom} but mixed from {mixedFrom}",
                        "give the lower limit first",
                        highlyVariableFrom,
                        mixedFrom);
            }
        }

        /** Only the part of the index above 1 is moved to one minute, or a cloudless day at 4 minutes would be mixed. */
        Optional<DayClass> classify(double index, double clearness, Duration step) {
            if (Double.isNaN(index + clearness)) {
                return Optional.empty();
            }
            double atOneMinute = 1 + (index - 1) * Math.sqrt(PathTally.minutes(step));
            if (atOneMinute < mixedFrom) {
                return Optional.of(clearness >= clearFrom ? DayClass.CLEAR : DayClass.OVERCAST);
            }
            return Optional.of(atOneMinute < highlyVariableFrom ? DayClass.MIXED : DayClass.HIGHLY_VARIABLE);
        }
    }
}
