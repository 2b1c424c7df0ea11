package io.github.sunramp.fleet;

import io.github.sunramp.Notice;
import io.github.sunramp.fleet.internal.FleetLimits;
import io.github.sunramp.internal.Checks;
import io.github.sunramp.internal.Descriptions;
import io.github.sunramp.internal.Heap;
import io.github.sunramp.internal.Notices;
import io.github.sunramp.internal.Refusals;
import io.github.sunramp.metrics.RampKind;
import io.github.sunramp.metrics.internal.ramps.RampSpread;
import io.github.sunramp.metrics.internal.ramps.Ramps;
import io.github.sunramp.plant.CloudMotion;
import io.github.sunramp.plant.PlantLayout;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.TimeSeriesTable;
import io.github.sunramp.series.internal.Grids;
import io.github.sunramp.smoothing.internal.Footprints;
import io.github.sunramp.solar.RecordCheck;
import java.time.Duration;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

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
    private final List<Notice> inputNotices;

    private HoffPerezModel(double systems, double lengthMeters, CloudMotion clouds, List<Notice> layoutNotices) {
        this.systems = systems;
        this.lengthMeters = Checks.within("the length in metres", lengthMeters, 0, 4e8);
        this.speed = clouds.speed();
        this.inputNotices = Notices.join(clouds.notices(), layoutNotices);
    }

    /**
     * A fleet of 1 to a million systems that spans so many metres along the clouds' path: their number times their
     * spacing.
     *
     * @throws IllegalArgumentException if the number is out of range, or the length is not above 0 and up to 400,000 km
     */
    public static HoffPerezModel of(int systems, double lengthMeters, CloudMotion clouds) {
        return new HoffPerezModel(
                Checks.within("the number of systems", systems, 1, FleetLimits.MAX_PLANTS),
                Checks.positive("the length in metres", lengthMeters),
                clouds,
                List.of());
    }

    /**
     * One plant, so many metres long along the clouds' path. It is very many systems (§4.1.2), so always crowded.
     *
     * @throws IllegalArgumentException unless the length is above 0 and up to 400,000 km
     */
    public static HoffPerezModel ofCentralPlant(double lengthMeters, CloudMotion clouds) {
        return new HoffPerezModel(
                Double.POSITIVE_INFINITY, Checks.positive("the length in metres", lengthMeters), clouds, List.of());
    }

    /**
     * A layout. A surface is a central plant, and L is its extent along the clouds' direction. N points are a fleet,
     * whose weights and spacing the model cannot use; its results warn of that. They lie N − 1 spacings apart, and L is
     * N spacings (Eq. 15).
     *
     * @throws IllegalArgumentException if the clouds have no direction
     */
    public static HoffPerezModel of(PlantLayout layout, CloudMotion clouds) {
        double toward = Math.toRadians(clouds.toward()
                .orElseThrow(() -> Refusals.of(
                        "fleet-needs-direction",
                        "{clouds} has no direction to measure the layout along",
                        "give one, or give the length in metres",
                        clouds)));
        DoubleSummaryStatistics along = new DoubleSummaryStatistics();
        for (PlantLayout points : Footprints.pointSets(layout)) {
            double[] east = points.east();
            double[] north = points.north();
            for (int i = 0; i < east.length; i++) {
                along.accept(east[i] * Math.sin(toward) + north[i] * Math.cos(toward));
            }
        }
        double extent = along.getMax() - along.getMin();
        if (layout.isSurface()) {
            return new HoffPerezModel(
                    Double.POSITIVE_INFINITY,
                    extent,
                    clouds,
                    layout.rings().size() == 1
                            ? List.of()
                            : List.of(Notice.of(
                                    "surface-taken-as-unbroken",
                                    "the surface is taken as one unbroken plant over its {meters:1} m along the wind; with gaps it varies more",
                                    "",
                                    extent)));
        }
        if (layout.size() == 1) {
            return new HoffPerezModel(1, 0, clouds, List.of());
        }
        double length = extent * layout.size() / (layout.size() - 1);
        return new HoffPerezModel(
                layout.size(),
                length,
                clouds,
                List.of(Notice.of(
                        "points-taken-as-line",
                        "the points are taken as identical systems equally spaced over {meters:1} m along the wind; clustered or unequal ones vary more",
                        "",
                        length)));
    }

    /**
     * D = L/(V·Δt): the number of intervals that a cloud takes to cross the fleet.
     *
     * @throws IllegalArgumentException if the interval is not above 0
     */
    public double dispersionFactor(Duration interval) {
        return crossingSeconds() / FleetLimits.seconds(interval);
    }

    /**
     * Where the number of systems lies against the dispersion factor at an interval.
     *
     * @throws IllegalArgumentException if the interval is not above 0
     */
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

    /**
     * The relative output variability from the paper's empirical law, which needs no measurements.
     *
     * @throws IllegalArgumentException if the interval is not above 0
     */
    public Estimate estimate(Duration interval) {
        double dispersion = dispersionFactor(interval);
        List<Notice> doubts = new ArrayList<>();
        double seconds = Grids.seconds(interval);
        if (dependsOnDispersion(interval) && (seconds < 20 || seconds > 120 || dispersion > 64)) {
            doubts.add(Notice.of(
                    "beyond-empirical-law",
                    "the law D^(-3/4) was found at intervals of 20 to 120 s and D up to 64, not at {interval} and D = {dispersionFactor:4}",
                    "estimate from a measured series if you have one",
                    interval,
                    dispersion));
        }
        return result(interval, () -> Math.pow(dispersion, -0.75), doubts, List::of);
    }

    /**
     * The relative output variability from the ramps of one system. Where D·Δt falls between steps, σ is interpolated.
     * A ramp needs only its two ends.
     *
     * @param interval a multiple of the series' step
     * @param oneSystem power or irradiance at one place, in any unit; much longer than the crossing time L/V
     * @throws IllegalArgumentException if the interval is no multiple of the step, or the series is too short or its
     *     ramps never vary
     */
    public Estimate estimate(Duration interval, TimeSeries oneSystem) {
        List<Notice> doubts = new ArrayList<>();
        double single = spread(oneSystem, Grids.steps("interval", interval, oneSystem.step()), doubts);
        if (single == 0) {
            throw Refusals.of(
                    "ramps-never-vary",
                    "the series' ramps at {interval} never vary",
                    "choose a period with clouds",
                    interval);
        }
        return result(
                interval,
                () -> spreadOverCrossing(oneSystem, doubts) / (dispersionFactor(interval) * single),
                doubts,
                () -> RecordCheck.of(oneSystem).notices());
    }

    /**
     * The model's curve as Lave, Kleissl and Arias-Castro (§4.5) draw it beside measurements: 1/D where crowded, but at
     * most 1, and 1/√N elsewhere. It is the case σ(D·Δt) = σ(Δt), so it lies under real plants; to size one, use {@link
     * #estimate(Duration, TimeSeries)}.
     *
     * @throws IllegalArgumentException if the interval is not above 0
     */
    public double curve(Duration interval) {
        return region(interval) == Region.CROWDED
                ? Math.min(1, 1 / dispersionFactor(interval))
                : 1 / Math.sqrt(systems);
    }

    /**
     * The {@link #curve} beside a network's measured variability, at each interval.
     *
     * @throws IllegalArgumentException if the network has another number of systems, or under two ramps at an interval
     */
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
     *
     * @throws IllegalArgumentException for a central plant, over 10,000 systems, or a series shorter than the last
     *     delay
     */
    public TimeSeriesTable virtualNetwork(TimeSeries oneSystem) {
        if (systems > TimeSeriesTable.MAX_COLUMNS) {
            throw Refusals.of(
                    "virtual-network-too-large",
                    "a virtual network has up to {limit} systems, too few for {model}",
                    "give the plant as a fleet of fewer",
                    TimeSeriesTable.MAX_COLUMNS,
                    this);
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

    private Estimate result(
            Duration interval, DoubleSupplier whereCrowded, List<Notice> doubts, Supplier<List<Notice>> ofRecord) {
        double dispersion = dispersionFactor(interval);
        double independent = 1 / Math.sqrt(systems);
        double relative = dispersion <= 1 ? 1 : independent;
        if (dependsOnDispersion(interval)) {
            relative = Math.min(1, whereCrowded.getAsDouble());
        }
        if (relative < independent) {
            doubts.add(Notice.of(
                    "under-independent-systems",
                    "{relative:4} is under the {independent:4} of independent systems, which takes clouds that cross the fleet unchanged, and real networks have not shown that",
                    "plan on the larger",
                    relative,
                    independent));
        }
        if (Grids.seconds(interval) >= HOUR && relative < 1) {
            doubts.add(Notice.of(
                    "interval-of-an-hour",
                    "the interval is {interval}, but the model holds only under an hour, where the sun's course, which all systems share, can be ignored",
                    "",
                    interval));
        } else if (relative < 1 && Double.isFinite(systems)) {
            doubts.addAll(FleetLimits.sunCourse(interval));
        }
        return new Estimate(
                dispersion,
                region(interval),
                relative,
                Notices.deferred(HoffPerezModel.class, () -> Notices.join(ofRecord.get(), inputNotices, doubts)));
    }

    /** σ at the lag D·Δt, which is the crossing time whatever the interval. */
    private double spreadOverCrossing(TimeSeries series, List<Notice> doubts) {
        double steps = crossingSeconds() / Grids.seconds(series.step());
        if (steps > series.size() - 2) {
            throw tooShort(series);
        }
        if (steps > series.size() / 10.0 || crossingSeconds() >= HOUR) {
            doubts.add(Notice.of(
                    "long-crossing",
                    "clouds take {seconds:1} s to cross the fleet; the ramps over that time are a fair guide only if it is under an hour and a tenth of the record",
                    "",
                    crossingSeconds()));
        }
        int below = (int) (steps + ROUNDING);
        double share = steps - below;
        double spread = spread(series, below, doubts);
        return share <= ROUNDING ? spread : spread + share * (spread(series, below + 1, doubts) - spread);
    }

    private static double spread(TimeSeries series, int steps, List<Notice> doubts) {
        Ramps ramps = Ramps.of(series, series.step().multipliedBy(steps), RampKind.LAGGED);
        RampSpread spread = ramps.spread();
        ramps.requireCount(spread.count(), 2);
        doubts.addAll(ramps.definition().gapNotices(series));
        return spread.standardDeviation();
    }

    private IllegalArgumentException tooShort(TimeSeries series) {
        return Refusals.of(
                "crossing-beyond-record",
                "clouds take {seconds:1} s to cross the fleet, too long for the series {series}",
                "give a longer record",
                crossingSeconds(),
                Grids.describe(series));
    }

    /** The model's answer at one interval. Immutable. */
    public static final class Estimate {
        private final double dispersionFactor;
        private final Region region;
        private final double relativeVariability;
        private final Notices notices;

        private Estimate(double dispersionFactor, Region region, double relativeVariability, Notices notices) {
            this.dispersionFactor = dispersionFactor;
            this.region = region;
            this.relativeVariability = relativeVariability;
            this.notices = notices;
        }

        /** The dispersion factor D = L/(V·Δt): the number of intervals that a cloud takes to cross the fleet. */
        public double dispersionFactor() {
            return dispersionFactor;
        }

        /** Where the number of systems lies against the dispersion factor. */
        public Region region() {
            return region;
        }

        /** The standard deviation of the fleet's ramps over that of the same capacity in one place; at most 1. */
        public double relativeVariability() {
            return relativeVariability;
        }

        /** Whether the variability is only an upper bound, as it is in the limited region. It bounds the clouds' part alone. */
        public boolean isUpperBound() {
            return region == Region.LIMITED;
        }

        /** Where the question lies outside what the model was tested on, and reasons to doubt its series. */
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
                    "Estimate[D = %.4g, %s, relative variability %s%.4g, %s]",
                    dispersionFactor,
                    region,
                    isUpperBound() ? "at most " : "",
                    relativeVariability,
                    Descriptions.checksum(parts()));
        }

        private List<?> parts() {
            return List.of(dispersionFactor, region, relativeVariability);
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

        /** The dispersion factor D = L/(V·Δt): the number of intervals that a cloud takes to cross the fleet. */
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

        /** Equal comparisons have the same figures. */
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Comparison that && parts().equals(that.parts());
        }

        @Override
        public int hashCode() {
            return parts().hashCode();
        }

        @Override
        public String toString() {
            return Checks.text(
                    "Comparison[%s, D = %.4g: curve %.4g, measured %.4g, %s]",
                    measured.interval(),
                    dispersionFactor,
                    curve,
                    measured.relativeVariability(),
                    Descriptions.checksum(parts()));
        }

        private List<?> parts() {
            return List.of(dispersionFactor, curve, measured);
        }
    }
}
