package io.github.sunramp.smoothing;

import io.github.sunramp.internal.Checks;
import io.github.sunramp.internal.footprint.Separations;
import io.github.sunramp.plant.CloudSchedule;
import io.github.sunramp.plant.PlantLayout;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/** What the models ask of a layout, and where they leave the ground they were checked on. */
final class Footprints {
    private static final double WIDEST_METERS = 5000;
    private static final double NARROWEST_METERS = 0.5;
    private static final double SLOWEST = 1;
    private static final double FASTEST = 40;
    /** Points that each stand for more than this lie over 50 m apart. */
    private static final double COARSE_HECTARES = 0.25;
    /** A hull with less than this share of the square of its length counts as a line. */
    private static final double THINNEST = 0.01;

    private Footprints() {}

    static Separations separations(PlantLayout layout) {
        if (!layout.isSurface()) {
            return Separations.ofPoints(layout.east(), layout.north(), layout.weights());
        }
        List<double[][]> rings = layout.rings().stream()
                .map(ring -> new double[][] {ring.east(), ring.north()})
                .toList();
        return Separations.ofSurface(rings, layout.areaHectares() * 10_000);
    }

    /** The warnings of a model that uses the cloud speed. */
    static List<String> warnings(PlantLayout layout, CloudSchedule schedule) {
        List<String> warnings = new ArrayList<>();
        double width = width(layout);
        if (width > WIDEST_METERS) {
            warnings.add(Checks.text(
                    "the layout is %.1f km across, but the model was checked on plants and networks of up to about 2 km;"
                            + " it takes one sensor's sky to hold everywhere, so check the result against a fleet model",
                    width / 1000));
        }
        if (width > 0 && width < NARROWEST_METERS) {
            warnings.add(Checks.text(
                    "the layout is %.2g m across; if its points are in degrees, make it with ofDegrees", width));
        }
        schedule.motions().values().stream()
                .filter(motion -> motion.speed() < SLOWEST || motion.speed() > FASTEST)
                .findFirst()
                .ifPresent(motion -> warnings.add(Checks.text(
                        "a cloud speed of %s m/s is far from the 3 to 20 m/s that the model was checked on; check its unit",
                        Checks.show(motion.speed()))));
        return warnings;
    }

    /** The warnings of a model that sums over pairs of points. */
    static List<String> pairWarnings(PlantLayout layout, CloudSchedule schedule) {
        List<String> warnings = warnings(layout, schedule);
        if (layout.hasStatedArea() && layout.areaHectares() / layout.size() > COARSE_HECTARES) {
            warnings.add(Checks.text(
                    "this model takes the %d points as they are and ignores their stated area of %s ha, so it overstates the fast"
                            + " ramps of a solid plant; give such a plant as an area or a polygon alone",
                    layout.size(), Checks.show(layout.areaHectares())));
        }
        return warnings;
    }

    /** The warnings of a model that uses only the area. */
    static List<String> areaWarnings(PlantLayout layout, double hectares) {
        return !layout.hasStatedArea()
                        && layout.size() > 1
                        && hectares * 10_000 <= THINNEST * Math.pow(width(layout), 2)
                ? List.of(
                        "the layout's points lie on a line and enclose next to no area, so this model smooths too little; state the"
                                + " area with withAreaHectares, or use the wavelet or the coherence model")
                : List.of();
    }

    private static double width(PlantLayout layout) {
        List<PlantLayout> parts = layout.isSurface() ? layout.rings() : List.of(layout);
        return Math.max(extent(parts, PlantLayout::east), extent(parts, PlantLayout::north));
    }

    private static double extent(List<PlantLayout> parts, Function<PlantLayout, double[]> axis) {
        var range = parts.stream().map(axis).flatMapToDouble(Arrays::stream).summaryStatistics();
        return range.getMax() - range.getMin();
    }
}
