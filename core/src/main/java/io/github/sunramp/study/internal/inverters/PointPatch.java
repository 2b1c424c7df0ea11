package io.github.sunramp.study.internal.inverters;

import io.github.sunramp.plant.PlantLayout;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Points with their capacities. A point on a cut is shared between the two sides, so that the shares are exact. */
final class PointPatch implements Patch {
    /** A smaller share of the capacity is what rounding left of a point. */
    private static final double CRUMB = 1e-12;

    private record Point(double east, double north, double weight) {}

    private final List<Point> points;
    private final double total;

    private PointPatch(List<Point> points) {
        this.points = points;
        this.total = points.stream().mapToDouble(Point::weight).sum();
    }

    static PointPatch of(PlantLayout layout) {
        double[] east = layout.east();
        double[] north = layout.north();
        double[] weights = layout.weights();
        return new PointPatch(IntStream.range(0, east.length)
                .filter(i -> weights[i] > 0)
                .mapToObj(i -> new Point(east[i], north[i], weights[i]))
                .toList());
    }

    @Override
    public Spread spread() {
        double east = mean(Point::east);
        double north = mean(Point::north);
        return new Spread(
                east,
                north,
                mean(point -> (point.east - east) * (point.east - east)),
                mean(point -> (point.north - north) * (point.north - north)),
                mean(point -> (point.east - east) * (point.north - north)));
    }

    @Override
    public List<Patch> cut(double east, double north, double share) {
        List<Point> sorted = new ArrayList<>(points);
        // Rounded to a millimetre, so that the points of one row tie and are taken from one end.
        sorted.sort(
                Comparator.<Point>comparingLong(point -> Math.round(1000 * (point.east * east + point.north * north)))
                        .thenComparingDouble(point -> point.north * east - point.east * north));
        List<Point> first = new ArrayList<>();
        List<Point> second = new ArrayList<>();
        double wanted = share * total;
        for (Point point : sorted) {
            double taken = Math.min(point.weight, wanted);
            wanted -= taken;
            if (taken > CRUMB * total) {
                first.add(new Point(point.east, point.north, taken));
            }
            if (point.weight - taken > CRUMB * total) {
                second.add(new Point(point.east, point.north, point.weight - taken));
            }
        }
        return List.of(new PointPatch(first), new PointPatch(second));
    }

    @Override
    public PlantLayout centred() {
        Spread spread = spread();
        return PlantLayout.ofMeters(
                        each(point -> point.east - spread.east()), each(point -> point.north - spread.north()))
                .withWeights(each(point -> point.weight / total));
    }

    private double[] each(ToDoubleFunction<Point> value) {
        return points.stream().mapToDouble(value).toArray();
    }

    private double mean(ToDoubleFunction<Point> value) {
        return points.stream()
                .mapToDouble(point -> point.weight / total * value.applyAsDouble(point))
                .sum();
    }
}
