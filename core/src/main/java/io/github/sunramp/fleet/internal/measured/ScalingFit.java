package io.github.sunramp.fleet.internal.measured;

import io.github.sunramp.Notice;
import io.github.sunramp.fleet.internal.measured.ScalingTable.Coefficients;
import io.github.sunramp.internal.Checks;
import io.github.sunramp.internal.Refusals;
import io.github.sunramp.internal.statistics.Quantiles;
import io.github.sunramp.metrics.RampKind;
import io.github.sunramp.metrics.internal.ramps.Ramps;
import io.github.sunramp.series.Execution;
import io.github.sunramp.series.TimeSeriesTable;
import io.github.sunramp.series.internal.Grids;
import io.github.sunramp.series.internal.Tasks;
import java.time.Duration;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/** Fits Eqs. 6 to 8 of Marcos et al. to the daily maxima of a measured fleet. Good for one use. */
public final class ScalingFit {
    private static final int MOST_GROUP_SIZES = 12;
    private static final int DAYS_FOR_A_PERCENTILE = 100;
    private static final double WIDEST_STRIDE = 5;

    /** Over a narrower span of areas, a fitted c would be noise. */
    private static final double LEAST_AREA_SPAN = 1.5;

    /** The share by which the law may miss what it was fitted to before that is worth a warning. */
    private static final double POOR_FIT = 0.25;

    private final WeightedPlants fleet;
    private final double[] areas;
    private final ScalingTable.Range range;
    private final List<DaySpan> days;
    private final List<int[]> groups = new ArrayList<>();
    private final List<Notice> doubts = new ArrayList<>();
    private int fewestDays = Integer.MAX_VALUE;

    public ScalingFit(WeightedPlants fleet, double[] areasHectares, ZoneId zone) {
        int plants = Checks.within("the number of plants to fit to", fleet.size(), 2, TimeSeriesTable.MAX_COLUMNS);
        Checks.sameLength("areas", areasHectares.length, "plants", plants);
        this.fleet = fleet.withEqualWeights();
        this.areas = areasHectares.clone();
        for (int i = 0; i < plants; i++) {
            Checks.positive("the area of \"" + fleet.name(i) + "\" in hectares", areas[i]);
        }
        this.range = new ScalingTable.Range(plants, StatUtils.min(areas), StatUtils.max(areas), WIDEST_STRIDE);
        this.days = DaySpan.of(fleet.plant(0), zone);
        // The single plants come first, in their own order.
        for (int size : groupSizes(plants)) {
            int limit = size == 1 ? plants : Combinations.DEFAULT_LIMIT;
            groups.addAll(Combinations.of(fleet.size(), size, limit, 0).groups());
        }
    }

    public ScalingTable fit(List<Duration> timescales, Execution execution) {
        List<Duration> sorted = List.copyOf(new TreeSet<>(timescales));
        if (sorted.isEmpty()) {
            throw Refusals.of("no-timescale", "there is no timescale to fit the law at", "give at least one");
        }
        List<GroupRamps> ramps = sorted.stream()
                .map(timescale -> new GroupRamps(fleet, timescale, groups))
                .toList();
        List<Coefficients> table = new ArrayList<>();
        for (int i = 0; i < sorted.size(); i++) {
            Execution stage = Tasks.stage(execution, (double) i / sorted.size(), (i + 1.0) / sorted.size());
            table.add(regress(sorted.get(i), largestByGroup(ramps.get(i), stage)));
        }
        if (fewestDays < DAYS_FOR_A_PERCENTILE) {
            doubts.add(Notice.of(
                    "fit-on-few-days",
                    "the fit rests on as few as {days} days, too few for a 99th percentile of daily maxima, so it will read low",
                    "give at least {needed}, and better a year",
                    fewestDays,
                    DAYS_FOR_A_PERCENTILE));
        }
        return new ScalingTable(List.copyOf(table), rate(table), range);
    }

    /** Reasons to doubt the fit that was made. */
    public List<Notice> notices() {
        return List.copyOf(doubts);
    }

    private static int[] groupSizes(int plants) {
        if (plants <= MOST_GROUP_SIZES) {
            return IntStream.rangeClosed(1, plants).toArray();
        }
        return IntStream.range(0, MOST_GROUP_SIZES)
                .map(i -> (int) Math.round(Math.pow(plants, i / (MOST_GROUP_SIZES - 1.0))))
                .distinct()
                .toArray();
    }

    /** The 99th percentile of each group's daily maxima, over the days on which it has a ramp. */
    private double[] largestByGroup(GroupRamps ramps, Execution execution) {
        List<GroupRamps.Peaks> daily = new ArrayList<>();
        Tasks.run(
                execution,
                days.size(),
                day -> ramps.scan(days.get(day).from(), days.get(day).to()),
                daily::add);
        GroupRamps.Peaks whole = new GroupRamps.Peaks(groups.size());
        daily.forEach(whole::merge);
        ramps.requireRamps(whole);
        doubts.addAll(ramps.gapNotices(whole));
        double[] largest = new double[groups.size()];
        Arrays.setAll(largest, group -> {
            double[] maxima = daily.stream()
                    .filter(day -> day.counts()[group] > 0)
                    .mapToDouble(day -> day.percent()[group])
                    .toArray();
            fewestDays = Math.min(fewestDays, maxima.length);
            return Quantiles.of(maxima, 0.99);
        });
        return largest;
    }

    private Coefficients regress(Duration timescale, double[] largest) {
        SimpleRegression byArea = new SimpleRegression();
        double[] logs = new double[areas.length];
        for (int plant = 0; plant < areas.length; plant++) {
            if (largest[plant] == 0
                    || Ramps.of(fleet.plant(plant), timescale, RampKind.LAGGED)
                                    .spread()
                                    .standardDeviation()
                            == 0) {
                throw Refusals.of(
                        "plant-never-varies",
                        "\"{plant}\" does not fluctuate at {timescale}",
                        "leave that plant out",
                        fleet.name(plant),
                        timescale);
            }
            logs[plant] = Math.log(largest[plant]);
            byArea.addData(Math.log(areas[plant]), logs[plant]);
        }
        boolean oneArea = range.mostHectares() < LEAST_AREA_SPAN * range.leastHectares();
        double c = oneArea ? 0 : -byArea.getSlope(); // Eq. 7
        double m = Math.exp(oneArea ? StatUtils.mean(logs) : byArea.getIntercept());

        Map<Integer, Double> bySize = IntStream.range(0, groups.size())
                .boxed()
                .collect(Collectors.groupingBy(
                        group -> groups.get(group).length,
                        TreeMap::new,
                        Collectors.averagingDouble(group -> largest[group])));
        double single = StatUtils.mean(largest, 0, areas.length);
        SimpleRegression byNumber = new SimpleRegression(false);
        bySize.forEach((size, mean) -> byNumber.addData(Math.log(size), Math.log(mean / single)));
        double a = -byNumber.getSlope(); // Eq. 6
        if (!Double.isFinite(a)) {
            throw Refusals.of(
                    "fluctuations-cancel",
                    "the plants' fluctuations at {timescale} cancel exactly",
                    "check the columns",
                    timescale);
        }

        double miss = DoubleStream.concat(
                        IntStream.range(0, areas.length).mapToDouble(i -> m * Math.pow(areas[i], -c) / largest[i]),
                        bySize.entrySet().stream()
                                .mapToDouble(size -> single * Math.pow(size.getKey(), -a) / size.getValue()))
                .map(ratio -> Math.abs(ratio - 1))
                .max()
                .orElseThrow();
        if (miss > POOR_FIT) {
            doubts.add(Notice.of(
                    "poor-scaling-fit",
                    "at {timescale} the fitted law misses the measurements by up to {miss:%}",
                    "check the plants' capacities and look for outages",
                    timescale,
                    miss));
        }
        if (c < 0) {
            doubts.add(Notice.of(
                    "area-exponent-negative",
                    "at {timescale} larger plants fluctuated more (c = {c:3}), so the effect of area is lost in noise",
                    "do not rely on c",
                    timescale,
                    c));
        }
        return new Coefficients(Grids.seconds(timescale), a, c, m);
    }

    /** The rate for which Eq. 8 comes closest to being proportional to the fitted m. */
    private static double rate(List<Coefficients> table) {
        if (table.size() < 2) {
            return Double.NaN;
        }
        UnivariateObjectiveFunction misfit =
                new UnivariateObjectiveFunction(logRate -> StatUtils.variance(table.stream()
                        .mapToDouble(row -> Math.log(row.m() / ScalingTable.rise(Math.exp(logRate), row.seconds())))
                        .toArray()));
        // Outside these rates the shape is a straight line, or flat, over all the timescales.
        SearchInterval rates = new SearchInterval(
                Math.log(0.01 / table.get(table.size() - 1).seconds()),
                Math.log(10 / table.get(0).seconds()));
        return Math.exp(new BrentOptimizer(1e-10, 1e-10)
                .optimize(new MaxEval(500), misfit, GoalType.MINIMIZE, rates)
                .getPoint());
    }
}
