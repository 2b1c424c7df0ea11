package io.github.sunramp.smoothing.internal;

import io.github.sunramp.Notice;
import io.github.sunramp.internal.footprint.Separations;
import io.github.sunramp.plant.CloudMotion;
import io.github.sunramp.plant.CloudSchedule;
import io.github.sunramp.plant.PlantLayout;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/** What the models ask of a layout, and where they leave the ground they were checked on. */
public final class Footprints {
    private static final double WIDEST_METERS = 5000;
    private static final double NARROWEST_METERS = 0.5;
    private static final double SLOWEST = 1;
    private static final double FASTEST = 40;
    /** Points that each stand for more than this lie over 50 m apart. */
    private static final double COARSE_HECTARES = 0.25;
    /** A hull with less than this share of the square of its length counts as a line. */
    private static final double THINNEST = 0.01;

    private Footprints() {}

    /** The pairs of a layout, fine enough for terms that oscillate. */
    public static Separations separations(PlantLayout layout) {
        if (!layout.isSurface()) {
            return Separations.ofPoints(layout.east(), layout.north(), layout.weights());
        }
        List<double[][]> rings = layout.rings().stream()
                .map(ring -> new double[][] {ring.east(), ring.north()})
                .toList();
        return Separations.ofSurface(rings, layout.areaHectares() * 10_000);
    }

    /** The pairs of a layout, fine enough for terms that only decay. */
    public static Separations separationsForDecay(PlantLayout layout) {
        return layout.isSurface()
                ? separations(layout)
                : Separations.ofPointsForDecay(layout.east(), layout.north(), layout.weights());
    }

    /** The warnings of a model that uses the cloud speed. */
    public static List<Notice> notices(PlantLayout layout, CloudSchedule schedule) {
        List<Notice> warnings = new ArrayList<>();
        double width = width(layout);
        if (width > WIDEST_METERS) {
            warnings.add(Notice.of(
                    "layout-too-wide",
                    "the layout is {kilometers:2} km across, but the model was checked on plants and networks of up to about 2 km",
                    "it takes one sensor's sky to hold everywhere, so check the result against a fleet model",
                    width / 1000));
        }
        if (width > 0 && width < NARROWEST_METERS) {
            warnings.add(Notice.of(
                    "layout-too-small",
                    "the layout is {meters:2} m across",
                    "if its points are in degrees, make it with `ofDegrees`",
                    width));
        }
        warnings.addAll(swapNotices(schedule));
        schedule.motions().values().stream()
                .filter(motion -> motion.speed() < SLOWEST || motion.speed() > FASTEST)
                .findFirst()
                .ifPresent(motion -> warnings.add(Notice.of(
                        "cloud-speed-unusual",
                        "a cloud speed of {speed} m/s is far from the 3 to 20 m/s that the model was checked on",
                        "check its unit",
                        motion.speed())));
        return warnings;
    }

    /** The warnings of a model that sums over pairs of points. */
    public static List<Notice> pairNotices(PlantLayout layout, CloudSchedule schedule) {
        List<Notice> warnings = notices(layout, schedule);
        if (layout.hasStatedArea() && layout.areaHectares() / layout.size() > COARSE_HECTARES) {
            warnings.add(Notice.of(
                    "stated-area-ignored",
                    "this model takes the {points} points as they are and ignores their stated area of {hectares} ha, so it overstates the fast"
                            + " ramps of a solid plant",
                    "give such a plant as an area or a polygon alone",
                    layout.size(),
                    layout.areaHectares()));
        }
        return warnings;
    }

    /** The warnings of a model that uses only the area. */
    public static List<Notice> areaNotices(PlantLayout layout, double hectares) {
        return !layout.hasStatedArea()
                        && layout.size() > 1
                        && hectares * 10_000 <= THINNEST * Math.pow(width(layout), 2)
                ? List.of(Notice.of(
                        "layout-on-a-line",
                        "the layout's points lie on a line and enclose next to no area, so this model smooths too little",
                        "state the area with `withAreaHectares`, or use the wavelet or the coherence model"))
                : List.of();
    }

    /** A long record of winds may hold a real storm, so a swap is told only if half of the motions suggest one. */
    private static List<Notice> swapNotices(CloudSchedule schedule) {
        List<List<Notice>> doubts = schedule.motions().values().stream()
                .map(CloudMotion::notices)
                .filter(notices -> !notices.isEmpty())
                .toList();
        return 2 * doubts.size() >= schedule.motions().size() ? doubts.get(0) : List.of();
    }

    /** The points that describe a layout: a surface's rings, or the layout itself. */
    public static List<PlantLayout> pointSets(PlantLayout layout) {
        return layout.isSurface() ? layout.rings() : List.of(layout);
    }

    private static double width(PlantLayout layout) {
        List<PlantLayout> parts = pointSets(layout);
        return Math.max(extent(parts, PlantLayout::east), extent(parts, PlantLayout::north));
    }

    private static double extent(List<PlantLayout> parts, Function<PlantLayout, double[]> axis) {
        var range = parts.stream().map(axis).flatMapToDouble(Arrays::stream).summaryStatistics();
        return range.getMax() - range.getMin();
    }
}
