package io.github.sunramp.io.internal.layout;

import io.github.sunramp.io.internal.text.FileFault;
import io.github.sunramp.io.internal.text.FilePosition;
import io.github.sunramp.io.internal.text.HeaderWords;
import io.github.sunramp.io.internal.text.Numeral;
import io.github.sunramp.io.internal.text.RepairLog;
import io.github.sunramp.io.internal.text.RepairLog.Repair;
import io.github.sunramp.plant.PlantLayout;
import io.github.sunramp.series.internal.LabelText;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Collects the shapes of a map file, and makes a layout of its polygons or, if there are none, of its points. */
final class Geometries {
    static final String EXPORT = "export the plant as polygons or points in longitude and latitude (WGS 84, EPSG:4326)";
    static final Repair LINES =
            Repair.of("layout-lines-left-out", "lines left out, since only polygons have an area", "");
    static final Repair EMPTY = Repair.of("layout-empty-features", "features with no geometry left out", "");

    private static final Repair BESIDE = Repair.of("layout-points-left-out", "points beside the polygons left out", "");
    private static final Repair UNNAMED =
            Repair.of("layout-points-numbered", "points without a name given their number", "");
    private static final Repair REPEATED =
            Repair.of("layout-names-repeated", "repeated names given a suffix such as _2", "");
    private static final Pattern ID = Pattern.compile("id");
    private static final Pattern NAME = Pattern.compile("name");

    private final WeightUnit unit;
    private final FilePosition place;
    private final RepairLog repairs;
    private final PlantLayout.PolygonBuilder polygons = PlantLayout.polygonsInDegrees();
    private final DegreePositions points = new DegreePositions();
    private final List<String> ids = new ArrayList<>();
    private final DoubleStream.Builder weights = DoubleStream.builder();
    private boolean hasPolygons;

    Geometries(WeightUnit unit, FilePosition place, RepairLog repairs) {
        this.unit = unit;
        this.place = place;
        this.repairs = repairs;
    }

    static FileFault tooManyPoints(FilePosition here) {
        return here.refusal(
                "layout-too-many-points",
                "the points are over the limit of {limit}",
                "describe the plant by a simple outline instead",
                PlantLayout.MAX_POINTS);
    }

    /** Whether a property can name or weigh a point. */
    static boolean isUsed(String property) {
        String key = LabelText.key(property);
        return List.of(ID, NAME, WeightUnit.WEIGHT, WeightUnit.CAPACITY).stream()
                .anyMatch(names -> names.matcher(key).matches());
    }

    void count(Repair repair, FilePosition here) {
        repairs.count(repair, here);
    }

    void addRing(DegreePositions corners, boolean hole, FilePosition here) {
        if (corners.size() == 0) {
            count(EMPTY, here);
            return;
        }
        try {
            if (hole) {
                polygons.addHole(corners.latitudes(), corners.longitudes());
            } else {
                polygons.addOutline(corners.latitudes(), corners.longitudes());
            }
        } catch (IllegalArgumentException e) {
            throw here.fault(e);
        }
        hasPolygons = true;
    }

    /**
     * Adds the points of one feature, which share its weight.
     *
     * @param properties texts and doubles by name; other values are passed over
     * @param otherName its name if the properties give none
     */
    void addPoints(DegreePositions some, Map<?, ?> properties, @Nullable Object otherName, FilePosition here) {
        if (some.size() == 0) {
            return;
        }
        String id = property(properties, ID)
                .or(() -> property(properties, NAME))
                .map(entry -> text(entry.getValue()))
                .orElseGet(() -> text(otherName));
        Optional<Double> weight = property(properties, WeightUnit.WEIGHT)
                .or(() -> property(properties, WeightUnit.CAPACITY))
                .map(entry -> number(entry, here) * unit.factor(entry.getKey().toString()));
        double[] longitudes = some.longitudes();
        double[] latitudes = some.latitudes();
        for (int i = 0; i < some.size(); i++) {
            points.add(longitudes[i], latitudes[i], here);
            ids.add(id);
            weight.ifPresent(whole -> weights.add(whole / some.size()));
        }
    }

    PlantLayout layout() {
        if (hasPolygons) {
            repairs.count(BESIDE, points.size(), place);
            return polygons.build();
        }
        if (points.size() == 0) {
            throw place.refusal(
                    "layout-empty",
                    "the file holds no polygon and no point, and a line has no area even if it is closed",
                    EXPORT);
        }
        double[] given = weights.build().toArray();
        if (given.length > 0 && given.length != points.size()) {
            throw place.refusal(
                    "layout-weights-incomplete",
                    "of {points} points, {weighted} have a weight",
                    "give one to all points or to none",
                    points.size(),
                    given.length);
        }
        PlantLayout layout = PlantLayout.ofDegrees(points.latitudes(), points.longitudes());
        layout = ids.stream().allMatch(String::isEmpty) ? layout : layout.withIds(distinctIds());
        return given.length == 0 ? layout : layout.withWeights(given);
    }

    private List<String> distinctIds() {
        // A made-up number must not pass for the true id of another point, so true ids come first.
        int[] order = IntStream.concat(
                        IntStream.range(0, ids.size()).filter(i -> !ids.get(i).isEmpty()),
                        IntStream.range(0, ids.size()).filter(i -> ids.get(i).isEmpty()))
                .toArray();
        List<String> distinct = HeaderWords.distinct(IntStream.of(order)
                .mapToObj(i -> ids.get(i).isEmpty() ? Integer.toString(i + 1) : ids.get(i))
                .toList());
        for (int k = 0; k < order.length; k++) {
            String given = ids.set(order[k], distinct.get(k));
            if (!given.equals(distinct.get(k))) {
                count(given.isEmpty() ? UNNAMED : REPEATED, place);
            }
        }
        return ids;
    }

    private static Optional<Map.Entry<?, ?>> property(Map<?, ?> properties, Pattern names) {
        for (Map.Entry<?, ?> entry : properties.entrySet()) {
            if (!text(entry.getValue()).isEmpty()
                    && names.matcher(LabelText.key(entry.getKey().toString())).matches()) {
                return Optional.of(entry);
            }
        }
        return Optional.empty();
    }

    private static String text(@Nullable Object value) {
        if (value instanceof Double number && Double.isFinite(number)) {
            return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
        }
        return value instanceof String text ? HeaderWords.plain(text.strip()) : "";
    }

    private static double number(Map.Entry<?, ?> property, FilePosition here) {
        String text = text(property.getValue());
        double value = property.getValue() instanceof Double number
                ? number
                : Numeral.of(text).withPoint();
        if (Double.isNaN(value)) {
            throw here.in(property.getKey().toString())
                    .quoting(text)
                    .refusal(
                            "layout-not-a-number",
                            "is not a number",
                            "give each point a plain number with a decimal point");
        }
        return value;
    }

    /** A growing list of places in degrees. */
    static final class DegreePositions {
        private double[] longitudes = new double[4];
        private double[] latitudes = new double[4];
        private int size;

        /** Adds a place that was found at the given spot of a file. */
        void add(double longitude, double latitude, FilePosition here) {
            if (!(Math.abs(longitude) <= 180 && Math.abs(latitude) <= 90)) {
                throw here.refusal(
                        "layout-not-degrees",
                        "{longitude} and {latitude} are not a longitude and a latitude in degrees: the two may be swapped,"
                                + " or be metres",
                        EXPORT,
                        longitude,
                        latitude);
            }
            if (size == PlantLayout.MAX_POINTS) {
                throw tooManyPoints(here);
            }
            if (size == longitudes.length) {
                longitudes = Arrays.copyOf(longitudes, 2 * size);
                latitudes = Arrays.copyOf(latitudes, 2 * size);
            }
            longitudes[size] = longitude;
            latitudes[size++] = latitude;
        }

        int size() {
            return size;
        }

        double[] longitudes() {
            return Arrays.copyOf(longitudes, size);
        }

        double[] latitudes() {
            return Arrays.copyOf(latitudes, size);
        }
    }
}
