package io.github.sunramp.fleet;

import io.github.sunramp.Notice;
import io.github.sunramp.fleet.internal.measured.DaySpan;
import io.github.sunramp.internal.Checks;
import io.github.sunramp.internal.Notices;
import io.github.sunramp.metrics.RampKind;
import io.github.sunramp.metrics.internal.quality.CommonSamples;
import io.github.sunramp.metrics.internal.quality.InputNotices;
import io.github.sunramp.metrics.internal.ramps.RampSpread;
import io.github.sunramp.metrics.internal.ramps.Ramps;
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
 * <p>It is Pearson's coefficient of the lagged ramps x(t + Δt) − x(t), wherever both plants have both
 * samples. A ramp belongs to the day on which it starts. Near 0 the plants fluctuate independently, as {@link
 * MarcosScalingLaw} and {@link ConvolutionEnsemble} assume. The sun's daily course moves all plants alike, so clear days
 * give values near 1; correlate clear-sky indices to leave it out.
 */
public final class RampCorrelation {
    private static final int BLOCK = Ramps.BLOCK;

    /** Two ramps always lie on a line. */
    private static final int FEWEST_RAMPS = 3;

    private final Ramps first;
    private final Ramps second;
    private final double value;
    private final int count;
    private final Notices notices;

    private RampCorrelation(Ramps first, Ramps second) {

        this.first = first;
        this.second = second;
        Pairs whole = new Pairs();
        add(0, first.size(), whole);
        this.value = whole.correlation();
        this.count = (int) whole.x.count();
        first.requireCount(count, FEWEST_RAMPS);
        this.notices = Notices.deferred(RampCorrelation.class, this::findNotices);
    }

    /**
     * The correlation of two series on the same grid, in any units, at a timescale that is a multiple of the step.
     *
     * @throws IllegalArgumentException if the grids differ, the timescale is no multiple of the step, or the series
     *     have under three ramps in common
     */
    public static RampCorrelation of(TimeSeries first, TimeSeries second, Duration timescale) {
        Grids.requireSame(first, second);
        return new RampCorrelation(
                Ramps.of(first, timescale, RampKind.LAGGED), Ramps.of(second, timescale, RampKind.LAGGED));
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

    /** Reasons to doubt the result; usually none. The first call checks both series. */
    public List<Notice> notices() {
        return notices.list();
    }

    /** The sentences of the {@link #notices()}. */
    public List<String> warnings() {
        return Notices.sentences(notices());
    }

    @Override
    public String toString() {
        return Checks.text("RampCorrelation[%.4f from %d ramps]", value, count);
    }

    private List<Notice> findNotices() {
        List<Notice> found = new ArrayList<>(InputNotices.about("the first series", first.series()));
        found.addAll(InputNotices.about("the second series", second.series()));
        found.addAll(first.definition().gapNotices(CommonSamples.of(first.series(), second.series())));
        if (Double.isNaN(value)) {
            found.add(Notice.of(
                    "no-correlation",
                    "the ramps of one series never vary, so they have no correlation",
                    "check for a stuck sensor"));
        }
        return found;
    }

    private <K extends Comparable<? super K>> SortedMap<K, Double> by(ZoneId zone, Function<LocalDate, K> period) {
        Map<K, Pairs> pairs = new TreeMap<>();
        for (DaySpan day : DaySpan.of(first.series(), zone)) {
            add(day.from(), day.to(), pairs.computeIfAbsent(period.apply(day.date()), key -> new Pairs()));
        }
        SortedMap<K, Double> correlations = new TreeMap<>();
        pairs.forEach((key, sums) -> correlations.put(key, sums.correlation()));
        return Collections.unmodifiableSortedMap(correlations);
    }

    private void add(int from, int to, Pairs pairs) {
        double[] a = new double[BLOCK];
        double[] b = new double[BLOCK];
        double[] startsOfA = new double[BLOCK];
        double[] startsOfB = new double[BLOCK];
        int end = Math.min(to, first.size());
        for (int at = from; at < end; at += BLOCK) {
            int length = Math.min(BLOCK, end - at);
            first.read(at, length, a, startsOfA);
            second.read(at, length, b, startsOfB);
            pairs.add(a, startsOfA, b, startsOfB, length);
        }
    }

    /** The moments of pairs of values, merged block by block so that a common trend costs no precision. */
    private static final class Pairs {
        private final RampSpread x = new RampSpread();
        private final RampSpread y = new RampSpread();
        private double products;

        /** Overwrites the arrays. */
        void add(double[] a, double[] startsOfA, double[] b, double[] startsOfB, int length) {
            int kept = 0;
            for (int i = 0; i < length; i++) {
                if (!Double.isNaN(a[i] + b[i])) {
                    startsOfA[kept] = startsOfA[i];
                    startsOfB[kept] = startsOfB[i];
                    a[kept] = a[i];
                    b[kept++] = b[i];
                }
            }
            if (kept == 0) {
                return;
            }
            long before = x.count();
            double meanOfX = x.mean();
            double meanOfY = y.mean();
            double meanOfA = x.add(a, startsOfA, kept).mean();
            double meanOfB = y.add(b, startsOfB, kept).mean();
            for (int i = 0; i < kept; i++) {
                products += (a[i] - meanOfA) * (b[i] - meanOfB);
            }
            products += (meanOfA - meanOfX) * (meanOfB - meanOfY) * kept * before / (before + kept);
        }

        double correlation() {
            double spread = x.standardDeviation() * y.standardDeviation() * (x.count() - 1);
            return x.count() < FEWEST_RAMPS || spread == 0 ? Double.NaN : Math.max(-1, Math.min(1, products / spread));
        }
    }
}
