package io.github.sunramp.fleet;

import io.github.sunramp.internal.Checks;
import io.github.sunramp.internal.Heap;
import io.github.sunramp.internal.Warnings;
import io.github.sunramp.internal.statistics.Moments;
import io.github.sunramp.plant.CloudMotion;
import io.github.sunramp.plant.PlantLayout;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.TimeSeriesTable;
import io.github.sunramp.series.internal.Grids;
import java.time.Duration;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;

/**
 * How much less a fleet's output varies than it would in one place, by Hoff and Perez, "Quantifying PV power Output
 * Variability", Solar Energy 84 (2010). Immutable and thread-safe.
 *
 * <p>N systems span a length L along the clouds' path. At a cloud speed V and an interval Δt, the dispersion factor is D
 * = L/(V·Δt) (Eq. 5). With σ(Δt) the standard deviation of one system's ramps, the relative output variability is
 *
 * <pre>
 * region               from a series                 without one
 * crowded    N &gt; D     σ(D·Δt)/(D·σ(Δt))   Eq. 17    D^(−3/4)   Fig. 9
 * optimal    N = D     σ(N·Δt)/(N·σ(Δt))   Eq. 15    D^(−3/4)
 * limited    N &lt; D     at most 1/√N        Eq. 16    the same
 * spacious   N &lt; D/10  1/√N                Eq. 8     the same
 * </pre>
 *
 * <p>It is never above 1, and it is 1 where D ≤ 1. It scales standard deviations, not largest ramps.
 *
 * <p><b>Validity.</b> The model is for identical, equally spaced systems in a line, under clouds that cross them
 * unchanged, at intervals under an hour. It was tested on virtual networks only, and the power law at 20 to 120 s with D
 * up to 64. Lave, Kleissl and Arias-Castro found no optimal point in a real network. Each result warns where it leaves
 * these limits, or promises less than independent systems would have.
 */
public final class HoffPerezModel {
    /** Where the number of systems N lies against the dispersion factor D. */
    public enum Region {
        /** N &gt; D: a cloud reaches several systems within one interval, so more systems do not help. */
        CROWDED,
        /** N = D: a cloud reaches the next system in exactly one interval. */
        OPTIMAL,
        /** D/10 ≤ N &lt; D: the model gives only an upper bound. */
        LIMITED,
        /** N &lt; D/10 (the paper's footnote 3): the systems are independent. */
        SPACIOUS
    }

    private static final double HOUR = 3600;
    private static final double ROUNDING = 1e-9;

    /** Infinite for a central plant. */
    private final double systems;

    private final double lengthMeters;
    private final double speed;
    private final List<String> layoutWarnings;

    private HoffPerezModel(double systems, double lengthMeters, CloudMotion clouds, List<String> layoutWarnings) {
        this.systems = systems;
        this.lengthMeters = Checks.within("the length in metres", lengthMeters, 0, 4e8);
        this.speed = clouds.speed();
        this.layoutWarnings = Warnings.logged(HoffPerezModel.class, layoutWarnings);
    }

    /** A fleet of 1 to a million systems that spans so many metres along the clouds' path. */
    public static HoffPerezModel of(int systems, double lengthMeters, CloudMotion clouds) {
        return new HoffPerezModel(
                Checks.within("the number of systems", systems, 1, Validity.MAX_PLANTS),
                Checks.positive("the length in metres", lengthMeters),
                clouds,
                List.of());
    }

    /** One plant, so many metres long along the clouds' path. It is very many systems (§4.1.2), so always crowded. */
    public static HoffPerezModel ofCentralPlant(double lengthMeters, CloudMotion clouds) {
        return new HoffPerezModel(
                Double.POSITIVE_INFINITY, Checks.positive("the length in metres", lengthMeters), clouds, List.of());
    }

    /**
     * A layout, with L its extent along the clouds' direction, which must be known. A surface is a central plant. Points
     * are a fleet, whose weights and spacing the model cannot use; its results warn of that.
     */
    public static HoffPerezModel of(PlantLayout layout, CloudMotion clouds) {
        double toward = Math.toRadians(clouds.toward()
                .orElseThrow(() -> Checks.refusal(
                        "%s has no direction to measure the layout along; give one, or give the length in metres",
                        clouds)));
        DoubleSummaryStatistics along = new DoubleSummaryStatistics();
        for (PlantLayout points : layout.isSurface() ? layout.rings() : List.of(layout)) {
            double[] east = points.east();
            double[] north = points.north();
            for (int i = 0; i < east.length; i++) {
                along.accept(east[i] * Math.sin(toward) + north[i] * Math.cos(toward));
            }
        }
        double length = along.getMax() - along.getMin();
        String ideal = layout.isSurface()
                ? "the surface is taken as one unbroken plant over its %.0f m along the wind; with gaps it varies more"
                : "the points are taken as identical systems equally spaced over %.0f m along the wind; clustered or unequal ones vary more";
        boolean whole = layout.isSurface() ? layout.rings().size() == 1 : layout.size() == 1;
        return new HoffPerezModel(
                layout.isSurface() ? Double.POSITIVE_INFINITY : layout.size(),
                length,
                clouds,
                whole ? List.of() : List.of(Checks.text(ideal, length)));
    }

    /** D = L/(V·Δt): the number of intervals that a cloud takes to cross the fleet. */
    public double dispersionFactor(Duration interval) {
        return crossingSeconds() / Validity.seconds(interval);
    }

    /** The region at an interval. */
    public Region region(Duration interval) {
        double ratio = dispersionFactor(interval) / systems;
        if (Math.abs(ratio - 1) <= ROUNDING) {
            return Region.OPTIMAL;
        }
        if (ratio < 1) {
            return Region.CROWDED;
        }
        return ratio > 10 + ROUNDING ? Region.SPACIOUS : Region.LIMITED;
    }

    /** The relative output variability from the paper's empirical law, which needs no measurements. */
    public Estimate estimate(Duration interval) {
        double dispersion = dispersionFactor(interval);
        List<String> doubts = new ArrayList<>();
        double seconds = Grids.seconds(interval);
        if (dependsOnDispersion(interval) && (seconds < 20 || seconds > 120 || dispersion > 64)) {
            doubts.add(Checks.text(
                    "the law D^(-3/4) was found at intervals of 20 to 120 s and D up to 64, not at %s s and D = %.4g; estimate from a measured series if you have one",
                    Checks.show(seconds), dispersion));
        }
        return result(interval, () -> Math.pow(dispersion, -0.75), doubts);
    }

    /**
     * The relative output variability from the ramps of one system. Where D·Δt falls between steps, σ is interpolated.
     * No ramp is taken across a gap.
     *
     * @param interval a multiple of the series' step
     * @param oneSystem power or irradiance at one place, in any unit; much longer than the crossing time L/V
     */
    public Estimate estimate(Duration interval, TimeSeries oneSystem) {
        List<String> doubts = new ArrayList<>();
        double single = spread(oneSystem, Grids.steps("interval", interval, oneSystem.step()), doubts);
        if (single == 0) {
            throw Checks.refusal("the series' ramps at %s never vary; choose a period with clouds", interval);
        }
        return result(
                interval, () -> spreadOverCrossing(oneSystem, doubts) / (dispersionFactor(interval) * single), doubts);
    }

    /**
     * The model's curve as Lave, Kleissl and Arias-Castro (§4.5) draw it beside measurements: 1/D where crowded, but at
     * most 1, and 1/√N elsewhere. It is the case σ(D·Δt) = σ(Δt), so it lies under real plants; to size one, use {@link
     * #estimate(Duration, TimeSeries)}.
     */
    public double curve(Duration interval) {
        return region(interval) == Region.CROWDED
                ? Math.min(1, 1 / dispersionFactor(interval))
                : 1 / Math.sqrt(systems);
    }

    /** The {@link #curve} beside a network's measured variability, at each interval. */
    public List<Comparison> compare(MeasuredFleet network, List<Duration> intervals) {
        if (Double.isFinite(systems)) {
            Checks.sameLength("systems in the model", (int) systems, "in the network", network.size());
        }
        return intervals.stream()
                .map(interval -> new Comparison(
                        dispersionFactor(interval), curve(interval), network.outputVariability(interval)))
                .toList();
    }

    /**
     * A virtual network (§3.1): N copies of one series, named 1 to N, each delayed by a further L/(N·V), to the nearest
     * step. It covers the times at which all have a sample. A central plant has none.
     */
    public TimeSeriesTable virtualNetwork(TimeSeries oneSystem) {
        if (systems > TimeSeriesTable.MAX_COLUMNS) {
            throw Checks.refusal(
                    "a virtual network has up to %d systems, too few for %s; give the plant as a fleet of fewer",
                    TimeSeriesTable.MAX_COLUMNS, this);
        }
        double stepsApart = crossingSeconds() / systems / Grids.seconds(oneSystem.step());
        double lastDelay = Math.floor((systems - 1) * stepsApart + 0.5);
        if (lastDelay >= oneSystem.size()) {
            throw tooShort(oneSystem);
        }
        TimeSeries grid = oneSystem.slice((int) lastDelay, oneSystem.size());
        Heap.require("the virtual network", 8L * grid.size() * (long) (systems + 1));
        double[] values = new double[grid.size()];
        Map<String, TimeSeries> columns = new LinkedHashMap<>();
        for (int n = 0; n < (int) systems; n++) {
            oneSystem.copyTo((int) (lastDelay - Math.floor(n * stepsApart + 0.5)), values, 0, values.length);
            columns.put(Integer.toString(n + 1), grid.withValues(values));
        }
        return TimeSeriesTable.of(columns);
    }

    @Override
    public String toString() {
        return Checks.text(
                "HoffPerezModel[%s over %.0f m, clouds at %s m/s]",
                Double.isFinite(systems) ? Checks.show(systems) + " systems" : "a central plant",
                lengthMeters,
                Checks.show(speed));
    }

    private double crossingSeconds() {
        return lengthMeters / speed;
    }

    private boolean dependsOnDispersion(Duration interval) {
        Region region = region(interval);
        return (region == Region.CROWDED || region == Region.OPTIMAL) && dispersionFactor(interval) > 1;
    }

    private Estimate result(Duration interval, DoubleSupplier whereCrowded, List<String> doubts) {
        double dispersion = dispersionFactor(interval);
        double independent = 1 / Math.sqrt(systems);
        double relative = dispersion <= 1 ? 1 : independent;
        if (dependsOnDispersion(interval)) {
            relative = Math.min(1, whereCrowded.getAsDouble());
        }
        if (relative < independent) {
            doubts.add(Checks.text(
                    "%.4g is under the %.4g of independent systems, which takes clouds that cross the fleet unchanged; real networks have not shown that, so plan on the larger",
                    relative, independent));
        }
        if (Grids.seconds(interval) >= HOUR && relative < 1) {
            doubts.add(
                    "the interval is " + interval
                            + ", but the model holds only under an hour, where the sun's course, which all systems share, can be ignored");
        }
        return new Estimate(
                dispersion,
                region(interval),
                relative,
                Validity.warnings(HoffPerezModel.class, layoutWarnings, doubts));
    }

    /** σ at the lag D·Δt, which is the crossing time whatever the interval. */
    private double spreadOverCrossing(TimeSeries series, List<String> doubts) {
        double steps = crossingSeconds() / Grids.seconds(series.step());
        if (steps > series.size() - 2) {
            throw tooShort(series);
        }
        if (steps > series.size() / 10.0 || crossingSeconds() >= HOUR) {
            doubts.add(Checks.text(
                    "clouds take %.0f s to cross the fleet; the ramps over that time are a fair guide only if it is under an hour and a tenth of the record",
                    crossingSeconds()));
        }
        int below = (int) (steps + ROUNDING);
        double share = steps - below;
        double spread = spread(series, below, doubts);
        return share <= ROUNDING ? spread : spread + share * (spread(series, below + 1, doubts) - spread);
    }

    private static double spread(TimeSeries series, int steps, List<String> doubts) {
        LaggedRamps ramps = new LaggedRamps(series, series.step().multipliedBy(steps));
        Moments moments = ramps.moments();
        doubts.addAll(ramps.checkCount(moments.count(), 2));
        return moments.standardDeviation();
    }

    private IllegalArgumentException tooShort(TimeSeries series) {
        return Checks.refusal(
                "clouds take %.0f s to cross the fleet, too long for the series %s; give a longer record",
                crossingSeconds(), Grids.describe(series));
    }

    /** The model's answer at one interval. Immutable. */
    public static final class Estimate {
        private final double dispersionFactor;
        private final Region region;
        private final double relativeVariability;
        private final List<String> warnings;

        private Estimate(double dispersionFactor, Region region, double relativeVariability, List<String> warnings) {
            this.dispersionFactor = dispersionFactor;
            this.region = region;
            this.relativeVariability = relativeVariability;
            this.warnings = warnings;
        }

        /** D = L/(V·Δt). */
        public double dispersionFactor() {
            return dispersionFactor;
        }

        /** The region. */
        public Region region() {
            return region;
        }

        /** The standard deviation of the fleet's ramps over that of the same capacity in one place; at most 1. */
        public double relativeVariability() {
            return relativeVariability;
        }

        /** Whether the variability is only an upper bound, as it is in the limited region. */
        public boolean isUpperBound() {
            return region == Region.LIMITED;
        }

        /** Where the question lies outside what the model was tested on. */
        public List<String> warnings() {
            return warnings;
        }

        @Override
        public String toString() {
            return Checks.text(
                    "Estimate[D = %.4g, %s, relative variability %s%.4g]",
                    dispersionFactor, region, isUpperBound() ? "at most " : "", relativeVariability);
        }
    }

    /** The model's curve and a network's measured variability at one interval. Immutable. */
    public static final class Comparison {
        private final double dispersionFactor;
        private final double curve;
        private final OutputVariability measured;

        private Comparison(double dispersionFactor, double curve, OutputVariability measured) {
            this.dispersionFactor = dispersionFactor;
            this.curve = curve;
            this.measured = measured;
        }

        /** D = L/(V·Δt). */
        public double dispersionFactor() {
            return dispersionFactor;
        }

        /** The relative variability on the model's {@linkplain HoffPerezModel#curve curve}. */
        public double curve() {
            return curve;
        }

        /** The network's variability, with the interval and any warnings. */
        public OutputVariability measured() {
            return measured;
        }

        @Override
        public String toString() {
            return Checks.text(
                    "Comparison[%s, D = %.4g: curve %.4g, measured %.4g]",
                    measured.interval(), dispersionFactor, curve, measured.relativeVariability());
        }
    }
}
