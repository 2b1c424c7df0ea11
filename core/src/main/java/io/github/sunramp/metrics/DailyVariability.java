package io.github.sunramp.metrics;

import io.github.sunramp.internal.Checks;
import io.github.sunramp.internal.Warnings;
import java.time.Duration;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;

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

    /** Light in the reference's night beyond this share of its insolation is more than twilight or sensor offset. */
    private static final double NIGHT_LIGHT_LIMIT = 0.05;

    private static final double DIMMEST = 0.01;
    private static final double BRIGHTEST = 1.5;

    private final List<VariabilityDay> days;
    private final Duration step;
    private final double minCoverage;
    private final List<String> warnings;

    private DailyVariability(List<VariabilityDay> days, Duration step, double minCoverage, List<String> warnings) {
        this.days = days;
        this.step = step;
        this.minCoverage = minCoverage;
        this.warnings = warnings;
    }

    static DailyVariability of(NavigableMap<LocalDate, WindowMetrics> metrics, DayGrid grid) {
        if (metrics.values().stream().allMatch(day -> Double.isNaN(day.index()))) {
            throw Checks.refusal(
                    "no day has two neighbouring daylight values at a step of %s; check the site (west is negative) and"
                            + " the time zone of the stamps, or fill short gaps with fillGaps",
                    grid.step());
        }
        // A record often reaches a few minutes into the night of one more day, which is no day of the record.
        List<LocalDate> seen = metrics.entrySet().stream()
                .filter(day -> day.getValue().coverage() != 0)
                .map(Map.Entry::getKey)
                .toList();
        List<VariabilityDay> days = seen.get(0)
                .datesUntil(seen.get(seen.size() - 1).plusDays(1))
                .map(date -> new VariabilityDay(
                        date, metrics.getOrDefault(date, WindowMetrics.ABSENT), grid.step(), ClassLimits.DEFAULT))
                .toList();
        List<String> warnings = warningsAbout(days, metrics.values(), grid);
        return new DailyVariability(
                days, grid.step(), DEFAULT_COVERAGE, Warnings.logged(DailyVariability.class, warnings));
    }

    /**
     * The same with other limits between the classes. The defaults, 2, 10 and 0.5, are ours: the paper gives none. They
     * are for a step of one minute. At another step Δt the day is classed by 1 + (VI − 1) · √Δt, which is the paper's
     * Eq. 2 on the part of the index that clouds add.
     *
     * @param mixedFrom the index from which a day is mixed; below it the day is calm
     * @param highlyVariableFrom the index from which a day is highly variable
     * @param clearFrom the clearness from which a calm day is clear rather than overcast
     */
    public DailyVariability withClassLimits(double mixedFrom, double highlyVariableFrom, double clearFrom) {
        ClassLimits limits = new ClassLimits(mixedFrom, highlyVariableFrom, clearFrom);
        List<VariabilityDay> classed = days.stream()
                .map(day -> new VariabilityDay(day.date(), day.metrics(), step, limits))
                .toList();
        return new DailyVariability(classed, step, minCoverage, warnings);
    }

    /** The same with another coverage, from 0 to 1, that a day needs to be usable; 0.75 by default. */
    public DailyVariability withMinCoverage(double share) {
        return new DailyVariability(days, step, Checks.within("the coverage that a day needs", share, 0, 1), warnings);
    }

    /** Every day from the first with measured daylight to the last, in order. One with no samples has coverage 0. */
    public List<VariabilityDay> days() {
        return days;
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

    /** The mean of the daily indices. {@link VariabilityIndex#convert} moves a year's mean to another step. */
    public double meanIndex() {
        return indices().average().orElseThrow();
    }

    /** The mean daily index of each month that has a usable day (the paper's Figs. 3 to 5). */
    public SortedMap<YearMonth, Double> meanIndexByMonth() {
        SortedMap<YearMonth, Double> means = usable().stream()
                .collect(Collectors.groupingBy(
                        day -> YearMonth.from(day.date()),
                        TreeMap::new,
                        Collectors.averagingDouble(VariabilityDay::variabilityIndex)));
        return Collections.unmodifiableSortedMap(means);
    }

    /** The distribution of the daily index: element i counts the days from i to under i + 1 bin widths. */
    public List<Integer> histogram(double binWidth) {
        double bins = indices().max().orElseThrow() / Checks.positive("the width of a bin", binWidth);
        if (bins >= MAX_BINS) {
            throw Checks.refusal("a width of %s gives over %d bins; use a wider one", binWidth, MAX_BINS);
        }
        int[] counts = new int[(int) bins + 1];
        indices().forEach(index -> counts[(int) (index / binWidth)]++);
        return Arrays.stream(counts).boxed().toList();
    }

    /** The number of usable days in each class. */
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

    /** What limits the table: gaps, polar night, a step other than one minute, light while the sun is down. */
    public List<String> warnings() {
        return warnings;
    }

    @Override
    public String toString() {
        return Checks.text(
                "DailyVariability[%d days from %s, %d usable, step %s]",
                days.size(), days.get(0).date(), usableDays().size(), step);
    }

    private DoubleStream indices() {
        return usable().stream().mapToDouble(VariabilityDay::variabilityIndex);
    }

    private List<VariabilityDay> usable() {
        return requireDays(usableDays(), 1);
    }

    private List<VariabilityDay> requireDays(List<VariabilityDay> found, int needed) {
        if (found.size() < needed) {
            throw new IllegalStateException(Checks.text(
                    "%d of %d days are usable with a coverage of %s or more, and this needs %d; give a longer record, or"
                            + " lower the coverage with withMinCoverage",
                    found.size(), days.size(), Checks.show(minCoverage), needed));
        }
        return found;
    }

    private static List<String> warningsAbout(List<VariabilityDay> days, Collection<WindowMetrics> all, DayGrid grid) {
        List<String> warnings = new ArrayList<>();
        long gappy = days.stream()
                .map(VariabilityDay::metrics)
                .filter(day ->
                        day.coverage() == 0 || PathTally.lostMany(day.measuredDaylightSteps(), day.daylightSteps()))
                .count();
        if (gappy > 0) {
            warnings.add(Checks.text(
                    "%d of %d days lack over a fifth of their daylight steps, which can pull their index toward 1 and hide"
                            + " their largest ramps; withDaylightOnly avoids the pull, while fillGaps fills"
                            + " short gaps but adds no variability",
                    gappy, days.size()));
        }
        long polar = days.stream().filter(day -> Double.isNaN(day.coverage())).count();
        if (polar > 0) {
            warnings.add(Checks.text(
                    "the sun does not rise on %d of %d days; their clearness and class are undefined",
                    polar, days.size()));
        }
        if (!grid.step().equals(Duration.ofMinutes(1))) {
            warnings.add(Checks.text(
                    "the index is taken at a step of %s and compares only with others at that step; the day classes are"
                            + " for 1 minute, and the square-root rule that estimates them is rough past a few minutes",
                    grid.step()));
        }
        var clearness = days.stream()
                .mapToDouble(VariabilityDay::clearness)
                .filter(Double::isFinite)
                .summaryStatistics();
        if (clearness.getCount() > 0 && (clearness.getMax() < DIMMEST || clearness.getMin() > BRIGHTEST)) {
            warnings.add(Checks.text(
                    "the days' clearness runs from %.2g to %.2g, so the record is not GHI in W/m2, which the index and the classes"
                            + " need; check the column and its unit",
                    clearness.getMin(), clearness.getMax()));
        }
        double clear = all.stream().mapToDouble(WindowMetrics::clearInsolation).sum();
        if (clear > 0
                && all.stream().mapToDouble(WindowMetrics::nightInsolation).sum() > NIGHT_LIGHT_LIMIT * clear) {
            warnings.add("the record has light while the sun is down; check the site (west is negative) and the time"
                    + " zone of the stamps");
        }
        return warnings;
    }
}
