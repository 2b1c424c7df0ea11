package io.github.sunramp.study.internal.inverters;

import io.github.sunramp.internal.Interrupts;
import io.github.sunramp.internal.footprint.Polygons;
import io.github.sunramp.plant.PlantLayout;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/** A surface whose capacity lies evenly over it. Each ring is {east, north}; holes run clockwise. */
final class SurfacePatch implements Patch {
    private static final int HALVINGS = 48;

    /** A ring with a smaller share of the area is what rounding left along a cut. */
    private static final double SLIVER = 1e-9;

    private final List<double[][]> rings;
    private final double area;

    private SurfacePatch(List<double[][]> rings) {
        this.rings = rings;
        this.area = rings.stream().mapToDouble(SurfacePatch::area).sum();
    }

    static SurfacePatch of(PlantLayout layout) {
        return new SurfacePatch(layout.rings().stream()
                .map(ring -> new double[][] {ring.east(), ring.north()})
                .toList());
    }

    /** By Green's theorem, measured from a corner so that large map coordinates cost no digits. */
    @Override
    public Spread spread() {
        double east = rings.get(0)[0][0];
        double north = rings.get(0)[1][0];
        double x = 0;
        double y = 0;
        double xx = 0;
        double yy = 0;
        double xy = 0;
        for (double[][] ring : rings) {
            for (int to = 0, from = ring[0].length - 1; to < ring[0].length; from = to++) {
                double x0 = ring[0][from] - east;
                double y0 = ring[1][from] - north;
                double x1 = ring[0][to] - east;
                double y1 = ring[1][to] - north;
                double share = (x0 * y1 - x1 * y0) / area;
                x += share * (x0 + x1) / 6;
                y += share * (y0 + y1) / 6;
                xx += share * (x0 * x0 + x0 * x1 + x1 * x1) / 12;
                yy += share * (y0 * y0 + y0 * y1 + y1 * y1) / 12;
                xy += share * (2 * x0 * y0 + x0 * y1 + x1 * y0 + 2 * x1 * y1) / 24;
            }
        }
        return new Spread(east + x, north + y, xx - x * x, yy - y * y, xy - x * y);
    }

    @Override
    public List<Patch> cut(double east, double north, double share) {
        Interrupts.check();
        DoubleSummaryStatistics range = new DoubleSummaryStatistics();
        for (double[][] ring : rings) {
            for (int i = 0; i < ring[0].length; i++) {
                range.accept(ring[0][i] * east + ring[1][i] * north);
            }
        }
        double low = range.getMin();
        double high = range.getMax();
        for (int i = 0; i < HALVINGS; i++) {
            double middle = (low + high) / 2;
            if (below(east, north, middle).area < share * area * (1 - SLIVER / 10)) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return List.of(below(east, north, high), below(-east, -north, -high));
    }

    @Override
    public PlantLayout centred() {
        Spread spread = spread();
        PlantLayout.PolygonBuilder surface = PlantLayout.polygonsInMeters();
        for (double[][] ring : rings) {
            double[] east = Arrays.stream(ring[0]).map(x -> x - spread.east()).toArray();
            double[] north = Arrays.stream(ring[1]).map(y -> y - spread.north()).toArray();
            if (area(ring) > 0) {
                surface.addOutline(east, north);
            } else {
                surface.addHole(east, north);
            }
        }
        return surface.build();
    }

    /** What lies up to a distance along a direction. Parts of one ring stay joined by edges that enclose nothing. */
    private SurfacePatch below(double east, double north, double distance) {
        List<double[][]> kept = new ArrayList<>();
        for (double[][] ring : rings) {
            double[] x = new double[2 * ring[0].length];
            double[] y = new double[x.length];
            int size = 0;
            for (int to = 0, from = ring[0].length - 1; to < ring[0].length; from = to++) {
                double before = ring[0][from] * east + ring[1][from] * north - distance;
                double after = ring[0][to] * east + ring[1][to] * north - distance;
                if ((before <= 0) != (after <= 0)) {
                    double part = before / (before - after);
                    x[size] = ring[0][from] + part * (ring[0][to] - ring[0][from]);
                    y[size++] = ring[1][from] + part * (ring[1][to] - ring[1][from]);
                }
                if (after <= 0) {
                    x[size] = ring[0][to];
                    y[size++] = ring[1][to];
                }
            }
            double[][] clipped = {Arrays.copyOf(x, size), Arrays.copyOf(y, size)};
            if (Math.abs(area(clipped)) > SLIVER * area) {
                kept.add(clipped);
            }
        }
        return new SurfacePatch(kept);
    }

    private static double area(double[][] ring) {
        return Polygons.signedArea(ring[0], ring[1]);
    }
}
