package io.github.sunramp.metrics;

import io.github.sunramp.Notice;
import io.github.sunramp.internal.Checks;
import io.github.sunramp.internal.Descriptions;
import io.github.sunramp.internal.Notices;
import io.github.sunramp.internal.Refusals;
import io.github.sunramp.metrics.VariabilityDay.ClassLimits;
import io.github.sunramp.metrics.internal.variability.DayTable;
import io.github.sunramp.metrics.internal.variability.SummaryDays;
import io.github.sunramp.series.internal.Grids;
import java.time.Duration;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.jspecify.annotations.Nullable;

/**
 * A record's variability day by day, from {@link VariabilityAnalysis}, and the statistics by which Stein, Hansen and
 * Reno (2012) characterise a site. Immutable and thread-safe.
 *
 * <p>The statistics rest on the {@link #usableDays() usable days}, and throw {@link IllegalStateException} where there
 * are too few.
 */
public final class DailyVariability {
    private static final double DEFAULT_COVERAGE = 0.75;
    private static final int MAX_BINS = 1_000_000;

    private final List<VariabilityDay> days;
    private final Duration step;
    private final double minCoverage;
    private final Notices notices;

    private DailyVariability(List<VariabilityDay> days, Duration step, double minCoverage, Notices notices) {
        this.days = days;
        this.step = step;
        this.minCoverage = minCoverage;
        this.notices = notices;
    }

    static DailyVariability of(SummaryDays summary, Supplier<List<Notice>> ofRecord) {
        DayTable table = DayTable.of(summary);
        Duration step = summary.grid().step();
        List<VariabilityDay> days = table.rows().entrySet().stream()
                .map(row -> new VariabilityDay(row.getKey(), row.getValue(), step, ClassLimits.DEFAULT))
                .toList();
        Notices notices = Notices.deferred(DailyVariability.class, () -> table.notices(ofRecord.get()));
        return new DailyVariability(days, step, DEFAULT_COVERAGE, notices);
    }

    /**
     * This table with other limits between the classes. The defaults, 2, 10 and 0.5, are ours: the paper gives none.
     * They are for a step of one minute. At another step Δt the day is classed by 1 + (VI − 1) · √Δt, which is the
     * paper's Eq. 2 on the part of the index that clouds add.
     *
     * @param mixedFrom the index from which a day is mixed; below it the day is calm
     * @param highlyVariableFrom the index from which a day is highly variable
     * @param clearFrom the clearness from which a calm day is clear rather than overcast
     * @throws IllegalArgumentException unless both indices are above 0 and in order, and the clearness is from 0 to 1
     */
    public DailyVariability withClassLimits(double mixedFrom, double highlyVariableFrom, double clearFrom) {
        ClassLimits limits = new ClassLimits(mixedFrom, highlyVariableFrom, clearFrom);
        List<VariabilityDay> classed = days.stream()
                .map(day -> new VariabilityDay(day.date(), day.metrics(), step, limits))
                .toList();
        return new DailyVariability(classed, step, minCoverage, notices);
    }

    /**
     * This table with another coverage, from 0 to 1, that a day needs to be usable; 0.75 by default.
     *
     * @throws IllegalArgumentException if the share is not from 0 to 1
     */
    public DailyVariability withMinCoverage(double share) {
        return new DailyVariability(days, step, Checks.within("the coverage that a day needs", share, 0, 1), notices);
    }

    /** Every day from the first with measured daylight to the last, in order. One with no samples has coverage 0. */
    public List<VariabilityDay> days() {
        return days;
    }

    /** The names of the columns of the {@link #rows()}, as the command prints them. Later releases may add more. */
    public List<String> columnNames() {
        return List.of(
                "date",
                "variability_index",
                "daily_clearness",
                "day_class",
                "variability_score",
                "aggregate_ramp",
                "coverage",
                "step_s");
    }

    /**
     * A row for each of the {@link #days()}, in the order of the {@link #columnNames()}. The date is a {@code LocalDate}.
     * The class is a {@code String} such as {@code highly_variable}, and empty if there is none. The rest are {@code
     * Double}s, and NaN where undefined.
     */
    public List<List<Object>> rows() {
        return days.stream()
                .map(day -> List.<Object>of(
                        day.date(),
                        day.variabilityIndex(),
                        day.clearness(),
                        day.dayClass()
                                .map(kind -> kind.name().toLowerCase(Locale.ROOT))
                                .orElse(""),
                        day.variabilityScore(),
                        day.aggregateRamp(),
                        day.coverage(),
                        Grids.decimalSeconds(step)))
                .toList();
    }

    /** The days that have an index and enough coverage. */
    public List<VariabilityDay> usableDays() {
        return days.stream()
                .filter(day -> day.coverage() >= minCoverage && !Double.isNaN(day.variabilityIndex()))
                .toList();
    }

    /** The step at which the metrics were taken. */
    public Duration step() {
        return step;
    }

    /**
     * The mean of the daily indices. {@link VariabilityIndex#convert} moves a year's mean to another step.
     *
     * @throws IllegalStateException if no day is usable
     */
    public double meanIndex() {
        return indices().average().orElseThrow();
    }

    /**
     * The mean daily index of each month that has a usable day (the paper's Figs. 3 to 5).
     *
     * @throws IllegalStateException if no day is usable
     */
    public SortedMap<YearMonth, Double> meanIndexByMonth() {
        SortedMap<YearMonth, Double> means = usable().stream()
                .collect(Collectors.groupingBy(
                        day -> YearMonth.from(day.date()),
                        TreeMap::new,
                        Collectors.averagingDouble(VariabilityDay::variabilityIndex)));
        return Collections.unmodifiableSortedMap(means);
    }

    /**
     * The distribution of the daily index: element i counts the days from i to under i + 1 bin widths.
     *
     * @throws IllegalArgumentException if the width is not above 0, or gives over a million bins
     * @throws IllegalStateException if no day is usable
     */
    public List<Integer> histogram(double binWidth) {
        double bins = indices().max().orElseThrow() / Checks.positive("the width of a bin", binWidth);
        if (bins >= MAX_BINS) {
            throw Refusals.of(
                    "too-many-bins",
                    "a width of {width} gives over {limit} bins",
                    "use a wider one",
                    binWidth,
                    MAX_BINS);
        }
        int[] counts = new int[(int) bins + 1];
        indices().forEach(index -> counts[(int) (index / binWidth)]++);
        return Arrays.stream(counts).boxed().toList();
    }

    /**
     * The number of usable days in each class.
     *
     * @throws IllegalStateException if no day is usable
     */
    public Map<DayClass, Integer> classCounts() {
        Map<DayClass, Integer> counts = new EnumMap<>(DayClass.class);
        Arrays.stream(DayClass.values()).forEach(kind -> counts.put(kind, 0));
        usable().forEach(day -> day.dayClass().ifPresent(kind -> counts.merge(kind, 1, Integer::sum)));
        return Collections.unmodifiableMap(counts);
    }

    /**
     * Pearson's correlation of the daily index with another daily number, over at least three days that have both; NaN
     * if either never varies. The paper's Figs. 13 to 15 are {@code correlationWith(VariabilityDay::meanChange)}, and
     * the same with {@link VariabilityDay#p95Change} and {@link VariabilityDay#p99Change}.
     *
     * @throws IllegalStateException if under three usable days have both
     */
    public double correlationWith(ToDoubleFunction<VariabilityDay> metric) {
        List<VariabilityDay> paired = requireDays(
                usableDays().stream()
                        .filter(day -> !Double.isNaN(metric.applyAsDouble(day)))
                        .toList(),
                3);
        return new PearsonsCorrelation()
                .correlation(
                        paired.stream()
                                .mapToDouble(VariabilityDay::variabilityIndex)
                                .toArray(),
                        paired.stream().mapToDouble(metric).toArray());
    }

    /**
     * What limits the table: suspect samples, the wrong quantity or clock, gaps, polar night, a step other than one
     * minute. The first call checks the record.
     */
    public List<Notice> notices() {
        return notices.list();
    }

    /** The sentences of the {@link #notices()}. */
    public List<String> warnings() {
        return Notices.sentences(notices());
    }

    /** Equal tables have equal days, the same step and the same least coverage; their notices do not count. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof DailyVariability that && parts().equals(that.parts());
    }

    @Override
    public int hashCode() {
        return parts().hashCode();
    }

    @Override
    public String toString() {
        return Checks.text(
                "DailyVariability[%d days from %s, %d usable, step %s, %s]",
                days.size(), days.get(0).date(), usableDays().size(), step, Descriptions.checksum(parts()));
    }

    private List<?> parts() {
        return List.of(days, step, minCoverage);
    }

    private DoubleStream indices() {
        return usable().stream().mapToDouble(VariabilityDay::variabilityIndex);
    }

    private List<VariabilityDay> usable() {
        return requireDays(usableDays(), 1);
    }

    private List<VariabilityDay> requireDays(List<VariabilityDay> found, int needed) {
        if (found.size() < needed) {
            throw Refusals.ofState(
                    "too-few-usable-days",
                    "{usable} of {days} days are usable with a coverage of {coverage} or more, and this needs {needed}",
                    "give a longer record, or lower the coverage with `withMinCoverage`",
                    found.size(),
                    days.size(),
                    minCoverage,
                    needed);
        }
        return found;
    }
}
