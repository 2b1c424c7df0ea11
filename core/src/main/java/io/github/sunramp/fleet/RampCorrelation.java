package io.github.sunramp.fleet;

import io.github.sunramp.internal.Checks;
import io.github.sunramp.internal.Warnings;
import io.github.sunramp.internal.statistics.Moments;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.internal.Grids;
import java.time.Duration;
import java.time.LocalDate;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;

/**
 * The correlation of two plants' simultaneous ramps, over the whole record or by day, month or year (Marcos et al. 2011,
 * Table VII). Immutable and thread-safe.
 *
 * <p>It is Pearson's coefficient of the lagged ramps x(t + Δt) − x(t), wherever neither plant has a gap from t to t +
 * Δt. A ramp belongs to the day on which it starts. Near 0 the plants fluctuate independently, as {@link
 * MarcosScalingLaw} and {@link ConvolutionEnsemble} assume. The sun's daily course moves all plants alike, so clear days
 * give values near 1; correlate clear-sky indices to leave it out.
 */
public final class RampCorrelation {
    private static final int BLOCK = LaggedRamps.BLOCK;

    /** Two ramps always lie on a line. */
    private static final int FEWEST_RAMPS = 3;

    private final TimeSeries grid;
    private final LaggedRamps first;
    private final LaggedRamps second;
    private final double value;
    private final int count;
    private final List<String> warnings;

    private RampCorrelation(TimeSeries grid, LaggedRamps first, LaggedRamps second) {
        this.grid = grid;
        this.first = first;
        this.second = second;
        Pairs whole = new Pairs();
        add(0, grid.size(), whole);
        this.value = whole.correlation();
        this.count = (int) whole.x.count();
        List<String> doubts = new ArrayList<>(first.checkCount(count, FEWEST_RAMPS));
        if (Double.isNaN(value)) {
            doubts.add("the ramps of one series never vary, so they have no correlation; check for a stuck sensor");
        }
        this.warnings = Warnings.logged(RampCorrelation.class, doubts);
    }

    /** The correlation of two series on the same grid, in any units, at a timescale that is a multiple of the step. */
    public static RampCorrelation of(TimeSeries first, TimeSeries second, Duration timescale) {
        Grids.requireSame(first, second);
        return new RampCorrelation(first, new LaggedRamps(first, timescale), new LaggedRamps(second, timescale));
    }

    /** The correlation over the whole record, from −1 to 1; NaN, with a warning, if one series' ramps never vary. */
    public double value() {
        return value;
    }

    /** The number of pairs of ramps in the whole record; at least 3. */
    public int count() {
        return count;
    }

    /** The correlation of each calendar day in the zone; NaN where there are under three ramps, or they never vary. */
    public SortedMap<LocalDate, Double> byDay(ZoneId zone) {
        return by(zone, Function.identity());
    }

    /** The correlation of all the ramps of each month; NaN as in {@link #byDay}. */
    public SortedMap<YearMonth, Double> byMonth(ZoneId zone) {
        return by(zone, YearMonth::from);
    }

    /** The correlation of all the ramps of each year; NaN as in {@link #byDay}. */
    public SortedMap<Year, Double> byYear(ZoneId zone) {
        return by(zone, Year::from);
    }

    /** Reasons to doubt the result; usually none. */
    public List<String> warnings() {
        return warnings;
    }

    @Override
    public String toString() {
        return Checks.text("RampCorrelation[%.4f from %d ramps]", value, count);
    }

    private <K extends Comparable<? super K>> SortedMap<K, Double> by(ZoneId zone, Function<LocalDate, K> period) {
        Map<K, Pairs> pairs = new TreeMap<>();
        for (DaySpan day : DaySpan.of(grid, zone)) {
            add(day.from(), day.to(), pairs.computeIfAbsent(period.apply(day.date()), key -> new Pairs()));
        }
        SortedMap<K, Double> correlations = new TreeMap<>();
        pairs.forEach((key, sums) -> correlations.put(key, sums.correlation()));
        return Collections.unmodifiableSortedMap(correlations);
    }

    private void add(int from, int to, Pairs pairs) {
        double[] a = new double[BLOCK];
        double[] b = new double[BLOCK];
        double[] scratch = new double[BLOCK];
        int end = Math.min(to, first.size());
        for (int at = from; at < end; at += BLOCK) {
            int length = Math.min(BLOCK, end - at);
            first.read(at, length, a, scratch);
            second.read(at, length, b, scratch);
            pairs.add(a, b, length);
        }
    }

    /** The moments of pairs of values, merged block by block so that a common trend costs no precision. */
    private static final class Pairs {
        private final Moments x = new Moments();
        private final Moments y = new Moments();
        private double products;

        /** Overwrites the arrays. */
        void add(double[] a, double[] b, int length) {
            int kept = 0;
            for (int i = 0; i < length; i++) {
                if (!Double.isNaN(a[i] + b[i])) {
                    a[kept] = a[i];
                    b[kept++] = b[i];
                }
            }
            if (kept == 0) {
                return;
            }
            Moments ofA = new Moments();
            Moments ofB = new Moments();
            ofA.add(a, kept);
            ofB.add(b, kept);
            for (int i = 0; i < kept; i++) {
                products += (a[i] - ofA.mean()) * (b[i] - ofB.mean());
            }
            products += (ofA.mean() - x.mean()) * (ofB.mean() - y.mean()) * kept * x.count() / (x.count() + kept);
            x.add(kept, ofA.mean(), ofA.squares());
            y.add(kept, ofB.mean(), ofB.squares());
        }

        double correlation() {
            double spread = Math.sqrt(x.squares()) * Math.sqrt(y.squares());
            return x.count() < FEWEST_RAMPS || spread == 0 ? Double.NaN : Math.max(-1, Math.min(1, products / spread));
        }
    }
}
