package io.github.sunramp.synthesis.internal.profiles;

import io.github.sunramp.Notice;
import io.github.sunramp.internal.Refusals;
import io.github.sunramp.plant.CloudMotion;
import io.github.sunramp.plant.CloudSchedule;
import io.github.sunramp.plant.PlantLayout;
import io.github.sunramp.series.internal.Grids;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Named places, in metres east and north of the sensor. Immutable. */
public final class Points {
    private final PlantLayout layout;
    private final String sensorId;
    private final double sensorEast;
    private final double sensorNorth;
    private final double[] east;
    private final double[] north;
    private final double farthest;

    /** The points of a layout as seen from a sensor. Those without ids are numbered from 1. */
    public Points(PlantLayout layout, double sensorEast, double sensorNorth) {
        this(layout, "", sensorEast, sensorNorth);
    }

    private Points(PlantLayout layout, String sensorId, double sensorEast, double sensorNorth) {
        this.sensorId = sensorId;
        this.layout = named(layout);
        this.sensorEast = sensorEast;
        this.sensorNorth = sensorNorth;
        this.east = Arrays.stream(layout.east()).map(x -> x - sensorEast).toArray();
        this.north = Arrays.stream(layout.north()).map(y -> y - sensorNorth).toArray();
        int outermost = farthestFrom(0, 0);
        this.farthest = Math.hypot(east[outermost], north[outermost]);
    }

    /** Refuses a surface. */
    public static void require(PlantLayout layout) {
        if (layout.isSurface()) {
            throw Refusals.of(
                    "profiles-need-points",
                    "the layout is a surface, which has no points to make profiles for",
                    "give the roofs or inverters as points, or cut the surface into blocks with `withInverters` in a simulation");
        }
    }

    /** The points of a layout as seen from their centre, in which each counts the same. */
    public static Points aboutCentre(PlantLayout layout) {
        return new Points(layout, middle(layout.east()), middle(layout.north()));
    }

    /** Measured from the first, so that points in one place have exactly that as their mean. */
    private static double middle(double[] axis) {
        return axis[0] + Arrays.stream(axis).map(x -> x - axis[0]).average().orElseThrow();
    }

    private static PlantLayout named(PlantLayout layout) {
        return layout.ids().isEmpty()
                ? layout.withIds(IntStream.rangeClosed(1, layout.size())
                        .mapToObj(Integer::toString)
                        .toList())
                : layout;
    }

    /** These points as seen from one of them. */
    public Points seenFrom(String sensorId) {
        int place = placeOf(sensorId);
        return new Points(layout, ids().get(place), layout.east()[place], layout.north()[place]);
    }

    /** Some of these points, as seen from the same sensor. */
    public Points select(List<String> ids) {
        PlantLayout even = layout.withWeights(ones(size()));
        return movedTo(even.select(ids));
    }

    /** The points of another layout in the same metres, as seen from the same sensor. */
    public Points movedTo(PlantLayout other) {
        return new Points(other, sensorId, sensorEast, sensorNorth);
    }

    /** A part of a layout may have no weight at all, which a layout does not allow. */
    private static double[] ones(int count) {
        double[] ones = new double[count];
        Arrays.fill(ones, 1);
        return ones;
    }

    private int placeOf(String id) {
        List<String> ids = ids();
        int exact = ids.indexOf(id);
        int[] alike = IntStream.range(0, exact < 0 ? ids.size() : 0)
                .filter(i -> ids.get(i).strip().equalsIgnoreCase(id.strip()))
                .toArray();
        if (exact < 0 && alike.length != 1) {
            throw Refusals.of(
                    "unknown-sensor",
                    "the layout has no point \"{id}\" for the sensor",
                    "give one of its ids, which begin {ids}; for a sensor elsewhere, add a point of weight 0",
                    id,
                    ids.subList(0, Math.min(5, ids.size())));
        }
        return exact < 0 ? alike[0] : exact;
    }

    /** The points with their ids, where the layout has them. */
    public PlantLayout layout() {
        return layout;
    }

    /** The ids, in order. */
    public List<String> ids() {
        return layout.ids();
    }

    /** The number of points. */
    public int size() {
        return east.length;
    }

    /** The id of the sensor's point; empty if it has none. */
    String sensorId() {
        return sensorId;
    }

    /** The warning for a step within which the clouds, at their median speed, cross all the points; else nothing. */
    public List<Notice> coarseStep(CloudSchedule schedule, Duration step) {
        double[] speeds = schedule.motions().values().stream()
                .mapToDouble(CloudMotion::speed)
                .sorted()
                .toArray();
        double speed = speeds[speeds.length / 2];
        double width = width();
        return width > 0 && width <= speed * Grids.seconds(step)
                ? List.of(Notice.of(
                        "step-too-coarse-for-layout",
                        "at {speed:3} m/s the clouds cross the layout's {meters:3} m within one step of {step}, so the points ramp almost as one",
                        "use a finer record, or make one with `Downscaler`",
                        speed,
                        width,
                        step))
                : List.of();
    }

    /** The distance in metres between two points that lie about as far apart as any. */
    public double width() {
        int first = farthestFrom(east[0], north[0]);
        int second = farthestFrom(east[first], north[first]);
        return Math.hypot(east[first] - east[second], north[first] - north[second]);
    }

    /** The distance in metres from the sensor to the outermost point. */
    public double farthest() {
        return farthest;
    }

    double[] east(int from, int to) {
        return Arrays.copyOfRange(east, from, to);
    }

    double[] north(int from, int to) {
        return Arrays.copyOfRange(north, from, to);
    }

    private int farthestFrom(double x, double y) {
        int farthest = 0;
        double most = 0;
        for (int i = 0; i < east.length; i++) {
            double square = (east[i] - x) * (east[i] - x) + (north[i] - y) * (north[i] - y);
            if (square > most) {
                most = square;
                farthest = i;
            }
        }
        return farthest;
    }
}
