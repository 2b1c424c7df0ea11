package io.github.sunramp.fleet;

import io.github.sunramp.Notice;
import io.github.sunramp.fleet.internal.FleetLimits;
import io.github.sunramp.fleet.internal.measured.ScalingFit;
import io.github.sunramp.fleet.internal.measured.ScalingTable;
import io.github.sunramp.fleet.internal.measured.ScalingTable.Coefficients;
import io.github.sunramp.fleet.internal.measured.ScalingTable.Range;
import io.github.sunramp.internal.Checks;
import io.github.sunramp.internal.Descriptions;
import io.github.sunramp.internal.Notices;
import io.github.sunramp.plant.PlantLayout;
import io.github.sunramp.series.Execution;
import io.github.sunramp.series.internal.Grids;
import java.time.Duration;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The largest fluctuation of N dispersed plants of S hectares each, in percent of their capacity, by Marcos, Marroyo,
 * Lorenzo and García, "Smoothing of PV power fluctuations by geographical dispersion" (2011). Immutable and thread-safe.
 *
 * <pre>
 * largest = m·S^(−c)·N^(−a)       Eq. 9
 * m       = 98·(1 − e^(−0.24·Δt))  Eq. 8, Δt in seconds
 * </pre>
 *
 * <p>The exponents a and c are those of Table V, interpolated in log Δt. "Largest" is the paper's 99th percentile of the
 * largest fluctuation, which we read as the 99th percentile of the daily maxima. It is <em>not</em> the 99th percentile
 * of all ramps, which is many times smaller. The paper's yearly maximum was up to 9% above it.
 *
 * <p><b>Validity.</b> The coefficients came from a year of up to seven Spanish plants of 4.1 to 52 ha (1 to 9.5 MW, about
 * 6.51 ha/MW), at least 6 km apart. Timescales outside 1 to 600 s are refused; other areas and more plants give a
 * warning. The spacing can be checked only if the plants' sites are given. A fitted law has the limits of its own data.
 */
public final class MarcosScalingLaw {
    private static final double PAPER_RATE = 0.24;

    private final ScalingTable table;
    private final Notices notices;

    private MarcosScalingLaw(ScalingTable table, Notices notices) {
        this.table = table;
        this.notices = notices;
    }

    /** The law with the paper's coefficients, and the 98% that its Table VI takes for one plant in ten minutes. */
    public static MarcosScalingLaw ofPaper() {
        return ofPaper(98);
    }

    /**
     * The paper's law with your own value, from 2 to 100%, for one plant's largest fluctuation in ten minutes.
     *
     * @throws IllegalArgumentException if the value is out of range
     */
    public static MarcosScalingLaw ofPaper(double tenMinutePercent) {
        String name = "the largest fluctuation in ten minutes, in percent,";
        Checks.within(name, tenMinutePercent, 2, 100);
        double[][] tableV = {{1, 0.77, 0.49}, {5, 0.75, 0.29}, {20, 0.71, 0.11}, {60, 0.63, 0.05}, {600, 0.46, 0.02}};
        List<Coefficients> table = Arrays.stream(tableV)
                .map(row -> new Coefficients(
                        row[0], row[1], row[2], tenMinutePercent * ScalingTable.rise(PAPER_RATE, row[0])))
                .toList();
        return new MarcosScalingLaw(
                new ScalingTable(table, PAPER_RATE, new Range(7, 4.1, 52, Double.POSITIVE_INFINITY)),
                Notices.of(MarcosScalingLaw.class, List.of()));
    }

    /**
     * Fits the law to at least two measured plants, which count alike (Eq. 4).
     *
     * <p>At each timescale, every combination of N plants gives the 99th percentile of its daily largest fluctuation.
     * The single plants give m and c (Eq. 7), and the mean over combinations at each N gives a (Eq. 6), by least squares
     * on logarithms. Between timescales, m follows the shape of Eq. 8 with a fitted rate. Over 200 combinations of one
     * size are sampled, and over 12 plants only some sizes are used. Plants whose areas lie within a factor of 1.5
     * give c = 0.
     *
     * @param areasHectares each plant's area, in the order of the fleet's columns
     * @param timescales multiples of the step; the fitted law holds from the shortest to the longest
     * @param zone whose calendar days are used; under 100 days give a warning
     * @throws IllegalArgumentException unless there are two or more plants, each with an area above 0 and ramps that
     *     vary, and one or more timescales
     */
    public static MarcosScalingLaw fit(
            MeasuredFleet fleet, double[] areasHectares, List<Duration> timescales, ZoneId zone) {
        return fit(fleet, areasHectares, timescales, zone, Execution.onCallerThread());
    }

    /**
     * {@linkplain #fit(MeasuredFleet, double[], List, ZoneId) Fits the law} to measured plants; with an executor, on
     * several days at once.
     *
     * @throws IllegalArgumentException unless there are two or more plants, each with an area above 0 and ramps that
     *     vary, and one or more timescales
     */
    public static MarcosScalingLaw fit(
            MeasuredFleet fleet, double[] areasHectares, List<Duration> timescales, ZoneId zone, Execution execution) {
        ScalingFit fit = new ScalingFit(fleet.plants(), areasHectares, zone);
        ScalingTable table = fit.fit(timescales, execution);
        List<Notice> doubts = fit.notices();
        return new MarcosScalingLaw(
                table, Notices.deferred(MarcosScalingLaw.class, () -> Notices.join(fleet.notices(), doubts)));
    }

    /**
     * The largest fluctuation of 1 to a million plants of so many hectares each, which must be at least 6 km apart.
     *
     * @throws IllegalArgumentException if the timescale is outside the law's range, the area is not above 0, or the
     *     number is out of range
     */
    public Estimate estimate(int plants, double areaHectares, Duration timescale) {
        return estimate(FleetLimits.plants(plants), areaHectares, timescale, List.of());
    }

    /**
     * The largest fluctuation of one plant at each point, of so many hectares each, with a warning if any two are under
     * 6 km apart or their weights differ.
     *
     * @throws IllegalArgumentException if the timescale is outside the law's range, the area is not above 0, or the
     *     layout is a surface
     */
    public Estimate estimate(PlantLayout sites, double areaHectares, Duration timescale) {
        List<Notice> doubts = new ArrayList<>(FleetLimits.spacing(sites));
        if (Arrays.stream(sites.weights()).distinct().limit(2).count() > 1) {
            doubts.add(Notice.of(
                    "plants-unequal",
                    "the law is for plants of one size, and unequal ones fluctuate more",
                    "`ConvolutionEnsemble` takes their capacities"));
        }
        return estimate(sites.size(), areaHectares, timescale, doubts);
    }

    /**
     * The exponent a, of the number of plants.
     *
     * @throws IllegalArgumentException if the timescale is outside the law's range
     */
    public double numberExponent(Duration timescale) {
        return table.interpolate(timescale, Coefficients::a);
    }

    /**
     * The exponent c, of the area.
     *
     * @throws IllegalArgumentException if the timescale is outside the law's range
     */
    public double areaExponent(Duration timescale) {
        return table.interpolate(timescale, Coefficients::c);
    }

    /**
     * The factor m: what the law gives for one plant of one hectare, in percent.
     *
     * @throws IllegalArgumentException if the timescale is outside the law's range
     */
    public double oneHectarePercent(Duration timescale) {
        return table.oneHectarePercent(timescale);
    }

    /** The rate in Eq. 8, per second; empty for a law fitted at one timescale. */
    public OptionalDouble riseRate() {
        return Double.isNaN(table.rate()) ? OptionalDouble.empty() : OptionalDouble.of(table.rate());
    }

    /** Reasons to doubt a fit and its records, which each estimate repeats; none for the paper's law. */
    public List<Notice> notices() {
        return notices.list();
    }

    /** The sentences of the {@link #notices()}. */
    public List<String> warnings() {
        return Notices.sentences(notices());
    }

    @Override
    public String toString() {
        return table.rows().stream()
                .map(row -> Checks.text(
                        "%s s: a %.3f, c %.3f, m %.2f", Checks.show(row.seconds()), row.a(), row.c(), row.m()))
                .collect(Collectors.joining("; ", "MarcosScalingLaw[", "]"));
    }

    private Estimate estimate(int plants, double hectares, Duration timescale, List<Notice> siteDoubts) {
        Checks.positive("the area of a plant in hectares", hectares);
        double single = oneHectarePercent(timescale) * Math.pow(hectares, -areaExponent(timescale));
        double percent = single * Math.pow(plants, -numberExponent(timescale));
        Range range = table.range();
        List<Notice> doubts = new ArrayList<>(siteDoubts);
        if (hectares < range.leastHectares() || hectares > range.mostHectares()) {
            doubts.add(Notice.of(
                    "area-beyond-law",
                    "the law came from plants of {leastHectares} to {mostHectares} ha, so {hectares} ha is an extrapolation",
                    "",
                    range.leastHectares(),
                    range.mostHectares(),
                    hectares));
        }
        if (plants > range.plants()) {
            doubts.add(Notice.of(
                    "plants-beyond-law",
                    "the law came from up to {most} plants, so {plants} is an extrapolation; it leaves out the sun's course and weather fronts, which move a whole fleet",
                    "",
                    range.plants(),
                    plants));
        }
        double seconds = Grids.seconds(timescale);
        for (int i = 1; i < table.rows().size(); i++) {
            double below = table.rows().get(i - 1).seconds();
            double above = table.rows().get(i).seconds();
            if (below < seconds && seconds < above && above > range.widestStride() * below) {
                doubts.add(Notice.of(
                        "timescales-far-apart",
                        "the law was fitted at {belowSeconds} s and {aboveSeconds} s, too far apart to be sure between them",
                        "fit it at {timescale} too",
                        below,
                        above,
                        timescale));
            }
        }
        if (percent > 100) {
            doubts.add(Notice.of(
                    "law-over-capacity",
                    "the law gives {percent:4}% of capacity at {timescale}, which is cut to 100%",
                    "",
                    percent,
                    timescale));
        }
        return new Estimate(
                Math.min(100, percent),
                Notices.deferred(MarcosScalingLaw.class, () -> Notices.join(notices(), doubts)));
    }

    /** The law's answer for one fleet at one timescale. Immutable. */
    public static final class Estimate {
        private final double largestPercent;
        private final Notices notices;

        private Estimate(double largestPercent, Notices notices) {
            this.largestPercent = largestPercent;
            this.notices = notices;
        }

        /** The fluctuation that one day in a hundred exceeds, in percent of the fleet's capacity; at most 100. */
        public double largestPercent() {
            return largestPercent;
        }

        /** Where the question lies outside the data that the law came from. */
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
            return other instanceof Estimate that && parts().equals(that.parts());
        }

        @Override
        public int hashCode() {
            return parts().hashCode();
        }

        @Override
        public String toString() {
            return Checks.text(
                    "Estimate[largest fluctuation %.4g%%, %s]", largestPercent, Descriptions.checksum(parts()));
        }

        private List<?> parts() {
            return List.of(largestPercent);
        }
    }
}
