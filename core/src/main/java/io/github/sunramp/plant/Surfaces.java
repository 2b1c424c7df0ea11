package io.github.sunramp.plant;

import io.github.sunramp.internal.Refusals;
import io.github.sunramp.internal.footprint.ChordScan;
import io.github.sunramp.internal.footprint.Polygons;
import io.github.sunramp.plant.internal.LocalPlane;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Turns rings of corners into a checked surface. */
final class Surfaces {
    private static final int CHECK_LINES = 2000;
    private static final double AREA_TOLERANCE = 0.01;

    private Surfaces() {}

    /** Rings of {latitudes, longitudes} as rings of {east, north} on one plane. */
    static List<double[][]> project(List<double[][]> rings) {
        LocalPlane plane = new LocalPlane(joined(rings, 0), joined(rings, 1));
        return rings.stream().map(ring -> plane.project(ring[0], ring[1])).toList();
    }

    static PlantLayout of(List<double[][]> rings, List<Boolean> holes) {
        List<double[][]> oriented = new ArrayList<>();
        List<PlantLayout> corners = new ArrayList<>();
        double area = 0;
        for (int r = 0; r < rings.size(); r++) {
            double[][] ring = rings.get(r);
            double signed = Polygons.signedArea(ring[0], ring[1]);
            if (signed == 0) {
                throw Refusals.of(
                        "ring-without-area",
                        "ring {ring} encloses no area",
                        "list its corners in order around it",
                        r + 1);
            }
            if ((signed < 0) != holes.get(r)) {
                ring = new double[][] {reversed(ring[0]), reversed(ring[1])};
            }
            oriented.add(ring);
            corners.add(PlantLayout.ofMeters(ring[0], ring[1]));
            area += holes.get(r) ? -Math.abs(signed) : Math.abs(signed);
        }
        double miscounted = new ChordScan(oriented).miscountedShare(CHECK_LINES);
        if (!(area > 0 && miscounted <= AREA_TOLERANCE)) {
            throw Refusals.of(
                    "rings-overlap",
                    "the rings add up to {squareMeters:3} m2, which is not an area that they cover",
                    "make sure that no outline crosses itself or another, and that each hole lies inside an outline",
                    area);
        }
        return PlantLayout.surface(corners, area / 10_000);
    }

    private static double[] joined(List<double[][]> rings, int axis) {
        return rings.stream().flatMapToDouble(ring -> Arrays.stream(ring[axis])).toArray();
    }

    private static double[] reversed(double[] values) {
        return IntStream.range(0, values.length)
                .mapToDouble(i -> values[values.length - 1 - i])
                .toArray();
    }
}
