package io.github.sunramp.plant;

import io.github.sunramp.internal.Checks;
import io.github.sunramp.internal.Descriptions;
import io.github.sunramp.internal.Refusals;
import io.github.sunramp.internal.footprint.ChordScan;
import io.github.sunramp.internal.footprint.Polygons;
import io.github.sunramp.plant.internal.LocalPlane;
import io.github.sunramp.series.internal.Unit;
import io.github.sunramp.solar.Site;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Where a plant's modules lie: either points (sensors, combiners, rooftops), each with a weight and perhaps an id, or a
 * continuous surface (an area or polygons). Immutable and thread-safe.
 *
 * <p>N points can never smooth by more than √N, so describe a plant by its surface rather than by a few points on it.
 * Degrees are projected to metres from a sphere of the Earth's mean radius, which is true to about 0.5%.
 */
public final class PlantLayout {
    /** The most points, or polygon corners, that a layout can hold. */
    public static final int MAX_POINTS = 1_000_000;

    private static final double HECTARE = 10_000;
    private static final double MAX_METERS = 1e8;
    private static final int POINTS_SHOWN = 3;
    private static final double[] NONE = {};

    private final double[] east;
    private final double[] north;
    private final double[] weights;
    private final List<String> ids;
    private final List<PlantLayout> rings;
    private final OptionalDouble hectares;
    /** Where on Earth the points lie; null unless they were given in degrees. */
    private final @Nullable LocalPlane plane;

    private PlantLayout(
            double[] east,
            double[] north,
            double[] weights,
            List<String> ids,
            List<PlantLayout> rings,
            OptionalDouble hectares,
            @Nullable LocalPlane plane) {
        this.east = east;
        this.north = north;
        this.weights = weights;
        this.ids = ids;
        this.rings = rings;
        this.hectares = hectares;
        this.plane = plane;
    }

    /**
     * Points of equal weight, in metres east and north of any origin. The arrays are copied.
     *
     * @throws IllegalArgumentException unless the arrays have one length, from 1 to {@link #MAX_POINTS}, and every
     *     distance is finite and within 100,000 km
     */
    public static PlantLayout ofMeters(double[] east, double[] north) {
        checkCounts("east coordinates", east, "north coordinates", north);
        double[] x = east.clone();
        double[] y = north.clone();
        for (int i = 0; i < x.length; i++) {
            if (!(Math.abs(x[i]) <= MAX_METERS && Math.abs(y[i]) <= MAX_METERS)) {
                throw Refusals.of(
                        "point-out-of-range",
                        "point {index} is at {east} m east, {north} m north",
                        "give finite distances on Earth",
                        i,
                        x[i],
                        y[i]);
            }
        }
        double[] weights = new double[x.length];
        Arrays.fill(weights, 1);
        return new PlantLayout(x, y, weights, List.of(), List.of(), OptionalDouble.empty(), null);
    }

    /**
     * Points of equal weight, in degrees north (−90 to 90) and east (−180 to 180).
     *
     * @throws IllegalArgumentException unless the arrays have one length, from 1 to {@link #MAX_POINTS}, and every
     *     point is in range and within 2,500 km of their centre
     */
    public static PlantLayout ofDegrees(double[] latitudes, double[] longitudes) {
        checkCounts("latitudes", latitudes, "longitudes", longitudes);
        LocalPlane plane = new LocalPlane(latitudes, longitudes);
        double[][] meters = plane.project(latitudes, longitudes);
        return ofMeters(meters[0], meters[1]).on(plane);
    }

    /**
     * A square surface of so many hectares, with its sides along the compass directions.
     *
     * @throws IllegalArgumentException unless the area is finite and above 0
     */
    public static PlantLayout ofAreaHectares(double hectares) {
        double side = Math.sqrt(Checks.positive("the area in hectares", hectares) * HECTARE);
        return surface(List.of(ofMeters(new double[] {0, side, side, 0}, new double[] {0, 0, side, side})), hectares);
    }

    /** A builder for a surface of polygons whose corners are given as metres east, then metres north. */
    public static PolygonBuilder polygonsInMeters() {
        return new PolygonBuilder(false);
    }

    /** A builder for a surface of polygons whose corners are given as latitudes, then longitudes. */
    public static PolygonBuilder polygonsInDegrees() {
        return new PolygonBuilder(true);
    }

    /**
     * These points with weights such as their capacities, in any unit.
     *
     * @throws IllegalArgumentException for a surface, or unless there is one finite weight for each point, none
     *     negative and not all 0
     */
    public PlantLayout withWeights(double... weights) {
        requirePoints("weights");
        Checks.sameLength("weights", weights.length, "points", size());
        double[] copy = weights.clone();
        for (int i = 0; i < copy.length; i++) {
            if (!(copy[i] >= 0 && Double.isFinite(copy[i]))) {
                throw Refusals.of(
                        "weight-out-of-range",
                        "the weight of point {index} is {weight}",
                        "give a finite number of 0 or more",
                        i,
                        copy[i]);
            }
        }
        Checks.positive("the sum of the weights", Arrays.stream(copy).sum());
        return new PlantLayout(east, north, copy, ids, rings, hectares, plane);
    }

    /**
     * These points with distinct ids, by which they are matched to the columns of a table.
     *
     * @throws IllegalArgumentException for a surface, or unless there is one id for each point and no two are equal
     */
    public PlantLayout withIds(List<String> ids) {
        requirePoints("ids");
        Checks.sameLength("ids", ids.size(), "points", size());
        Set<String> seen = new HashSet<>();
        for (String id : ids) {
            if (!seen.add(id)) {
                throw Refusals.of(
                        "id-repeated", "the id \"{id}\" stands twice in the layout", "give each point its own", id);
            }
        }
        return new PlantLayout(east, north, weights, List.copyOf(ids), rings, hectares, plane);
    }

    /**
     * These points with a known area, for the models that use only the area, in place of their convex hull's.
     *
     * @throws IllegalArgumentException for a surface, or unless the area is finite and above 0
     */
    public PlantLayout withAreaHectares(double hectares) {
        requirePoints("stated area");
        return new PlantLayout(
                east,
                north,
                weights,
                ids,
                rings,
                OptionalDouble.of(Checks.positive("the area in hectares", hectares)),
                plane);
    }

    /**
     * The points with the given ids, in that order. An id that is not there exactly may differ in letter case or outer
     * spaces, or end in a unit, as a column's name {@code A (MW)} does. A stated area is kept only if every point is.
     *
     * @throws IllegalArgumentException if the layout has no ids, the list is empty, an id is unknown or names a point
     *     twice, or the chosen weights are all 0
     */
    public PlantLayout select(List<String> ids) {
        int[] places = IdLookup.places(this.ids, ids);
        PlantLayout part = ofMeters(pick(east, places), pick(north, places))
                .on(plane)
                .withWeights(pick(weights, places))
                .withIds(ids);
        return places.length == size() && hectares.isPresent() ? part.withAreaHectares(hectares.getAsDouble()) : part;
    }

    /** Whether this is a continuous surface rather than points. */
    public boolean isSurface() {
        return !rings.isEmpty();
    }

    /** The number of points; 0 for a surface. */
    public int size() {
        return east.length;
    }

    /** A copy of the points' positions in metres east; empty for a surface. */
    public double[] east() {
        return east.clone();
    }

    /** A copy of the points' positions in metres north; empty for a surface. */
    public double[] north() {
        return north.clone();
    }

    /**
     * The points' places on Earth, at sea level; empty unless they were given {@linkplain #ofDegrees in degrees}. Only
     * the positions in metres count in {@link #equals}.
     */
    public List<Site> sites() {
        LocalPlane known = plane;
        return known == null
                ? List.of()
                : IntStream.range(0, size())
                        .mapToObj(i -> known.siteAt(east[i], north[i]))
                        .toList();
    }

    /** A copy of the points' weights, 1 each unless given; empty for a surface. */
    public double[] weights() {
        return weights.clone();
    }

    /** The points' ids; empty if they have none. */
    public List<String> ids() {
        return ids;
    }

    /** The corners of a surface's outlines (counter-clockwise) and holes (clockwise), as points; empty for points. */
    public List<PlantLayout> rings() {
        return rings;
    }

    /**
     * The area of the surface in hectares; for points, the stated area or else that of the convex hull of those with
     * weight.
     */
    public double areaHectares() {
        return hectares.orElseGet(() -> Polygons.hullArea(whereWeighted(east), whereWeighted(north)) / HECTARE);
    }

    /** Whether these are points with a {@linkplain #withAreaHectares stated area}. */
    public boolean hasStatedArea() {
        return !isSurface() && hectares.isPresent();
    }

    private double[] whereWeighted(double[] axis) {
        return IntStream.range(0, axis.length)
                .filter(i -> weights[i] > 0)
                .mapToDouble(i -> axis[i])
                .toArray();
    }

    /** Equal layouts have the same points or corners in the same order, with the same weights, ids and stated area. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof PlantLayout that
                && Arrays.equals(east, that.east)
                && Arrays.equals(north, that.north)
                && Arrays.equals(weights, that.weights)
                && ids.equals(that.ids)
                && rings.equals(that.rings)
                && hectares.equals(that.hectares);
    }

    @Override
    public int hashCode() {
        return Objects.hash(
                Arrays.hashCode(east), Arrays.hashCode(north), Arrays.hashCode(weights), ids, rings, hectares);
    }

    @Override
    public String toString() {
        long numbers = Descriptions.digest(Stream.of(east, north, weights).flatMapToDouble(Arrays::stream));
        String checksum = Descriptions.checksum(List.of(numbers, ids, rings, hectares));
        if (isSurface()) {
            return Checks.text("PlantLayout[surface of %.4g ha, %s]", areaHectares(), checksum);
        }
        String first = Descriptions.first(POINTS_SHOWN, size(), i -> Checks.text("(%.1f, %.1f)", east[i], north[i]));
        return "PlantLayout[" + size() + " points: " + first + ", " + checksum + "]";
    }

    private static PlantLayout surface(List<PlantLayout> rings, double hectares) {
        return new PlantLayout(NONE, NONE, NONE, List.of(), List.copyOf(rings), OptionalDouble.of(hectares), null);
    }

    private PlantLayout on(@Nullable LocalPlane place) {
        return new PlantLayout(east, north, weights, ids, rings, hectares, place);
    }

    private void requirePoints(String what) {
        if (isSurface()) {
            throw Refusals.of("needs-points", "a surface takes no {what}", "give the plant as points instead", what);
        }
    }

    private static void checkCounts(String firstName, double[] first, String secondName, double[] second) {
        Checks.sameLength(firstName, first.length, secondName, second.length);
        Checks.within("the number of points in the layout", first.length, 1, MAX_POINTS);
    }

    private static double[] pick(double[] values, int[] places) {
        return Arrays.stream(places).mapToDouble(place -> values[place]).toArray();
    }

    /** Collects the outlines and holes of a surface. Rings may run either way, closed or not. Not thread-safe. */
    public static final class PolygonBuilder {
        private final boolean degrees;
        private final List<double[][]> corners = new ArrayList<>();
        private final List<Boolean> holes = new ArrayList<>();
        private int cornerCount;

        private PolygonBuilder(boolean degrees) {
            this.degrees = degrees;
        }

        /**
         * Adds the outline of a part of the plant. Outlines must not overlap or cross themselves.
         *
         * @throws IllegalArgumentException if the arrays differ in length or hold under 3 corners, or the surface would
         *     have over {@link PlantLayout#MAX_POINTS}
         */
        public PolygonBuilder addOutline(double[] eastOrLatitudes, double[] northOrLongitudes) {
            return add(eastOrLatitudes, northOrLongitudes, false);
        }

        /**
         * Adds a hole, which must lie inside an outline.
         *
         * @throws IllegalArgumentException if the arrays differ in length or hold under 3 corners, or the surface would
         *     have over {@link PlantLayout#MAX_POINTS}
         */
        public PolygonBuilder addHole(double[] eastOrLatitudes, double[] northOrLongitudes) {
            return add(eastOrLatitudes, northOrLongitudes, true);
        }

        /**
         * The surface of the outlines less the holes.
         *
         * @throws IllegalArgumentException if there is no outline, a ring encloses no area, rings cross or overlap by
         *     over 1% of the area, or a corner is out of range
         */
        public PlantLayout build() {
            if (!holes.contains(false)) {
                throw Refusals.of("no-outline", "the surface has no outline", "add at least one");
            }
            return Surfaces.of(degrees ? Surfaces.project(corners) : corners, holes);
        }

        private PolygonBuilder add(double[] first, double[] second, boolean hole) {
            Checks.sameLength("first coordinates", first.length, "second coordinates", second.length);
            Checks.within("the number of corners of a polygon", first.length, 3, MAX_POINTS);
            cornerCount =
                    Checks.within("the number of corners in the layout", cornerCount + first.length, 3, MAX_POINTS);
            corners.add(new double[][] {first.clone(), second.clone()});
            holes.add(hole);
            return this;
        }
    }

    /** Turns rings of corners into a checked surface. */
    private static final class Surfaces {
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
            return PlantLayout.surface(corners, area / HECTARE);
        }

        private static double[] joined(List<double[][]> rings, int axis) {
            return rings.stream()
                    .flatMapToDouble(ring -> Arrays.stream(ring[axis]))
                    .toArray();
        }

        private static double[] reversed(double[] values) {
            return IntStream.range(0, values.length)
                    .mapToDouble(i -> values[values.length - 1 - i])
                    .toArray();
        }
    }

    /** Finds a layout's points by id. */
    private static final class IdLookup {
        private static final int AMBIGUOUS = -1;

        private IdLookup() {}

        static int[] places(List<String> known, List<String> wanted) {
            if (known.isEmpty()) {
                throw Refusals.of(
                        "layout-without-ids",
                        "the layout has no ids to match columns by",
                        "give points with ids, as in an id column");
            }
            Map<String, Integer> exact = new HashMap<>();
            Map<String, Integer> loose = new HashMap<>();
            for (int i = 0; i < known.size(); i++) {
                exact.put(known.get(i), i);
                loose.merge(fold(known.get(i)), i, (first, second) -> AMBIGUOUS);
            }
            int[] places = new int[wanted.size()];
            Map<Integer, String> taken = new HashMap<>();
            for (int i = 0; i < places.length; i++) {
                String id = wanted.get(i);
                String key = loose.containsKey(fold(id)) ? fold(id) : fold(Unit.withoutUnit(id));
                places[i] = exact.getOrDefault(id, loose.getOrDefault(key, AMBIGUOUS));
                if (places[i] == AMBIGUOUS) {
                    throw Refusals.of(
                            "no-such-point",
                            "the layout has no point \"{id}\"",
                            "add it, or leave that column out. Its ids begin {ids}",
                            id,
                            known.subList(0, Math.min(5, known.size())));
                }
                String earlier = taken.put(places[i], id);
                if (earlier != null) {
                    throw Refusals.of(
                            "point-named-twice",
                            "\"{first}\" and \"{second}\" name the same point of the layout",
                            "give each column its own point",
                            earlier,
                            id);
                }
            }
            return places;
        }

        private static String fold(String id) {
            return id.strip().toLowerCase(Locale.ROOT);
        }
    }
}
