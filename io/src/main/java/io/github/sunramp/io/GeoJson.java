package io.github.sunramp.io;

import io.github.sunramp.internal.Checks;
import io.github.sunramp.io.internal.text.FilePosition;
import io.github.sunramp.io.internal.text.HeaderWords;
import io.github.sunramp.io.internal.text.Numeral;
import io.github.sunramp.io.internal.text.RepairLog;
import io.github.sunramp.plant.PlantLayout;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes a layout of the polygons in parsed GeoJSON or, if there are none, of its points. */
final class GeoJson {
    private static final String EXPORT =
            "export the plant as GeoJSON polygons in longitude and latitude (WGS 84, EPSG:4326)";

    private static final Pattern ID = Pattern.compile("id");
    private static final Pattern NAME = Pattern.compile("name");

    private final FilePosition place;
    private final RepairLog repairs;
    private final PlantLayout.PolygonBuilder polygons = PlantLayout.polygonsInDegrees();
    private final List<double[]> points = new ArrayList<>();
    private final List<String> ids = new ArrayList<>();
    private final List<Double> weights = new ArrayList<>();
    private boolean hasPolygons;

    private GeoJson(FilePosition place, RepairLog repairs) {
        this.place = place;
        this.repairs = repairs;
    }

    static PlantLayout layout(Object json, FilePosition place, RepairLog repairs) {
        GeoJson found = new GeoJson(place, repairs);
        found.visit(json, Map.of());
        if (found.hasPolygons) {
            repairs.count("points beside the polygons left out", found.points.size(), place);
            return found.polygons.build();
        }
        return found.pointLayout();
    }

    private PlantLayout pointLayout() {
        if (points.isEmpty()) {
            throw place.fault(
                    "the GeoJSON holds no polygon and no point, and a line has no area even if it is closed", EXPORT);
        }
        if ((!ids.isEmpty() && ids.size() != points.size())
                || (!weights.isEmpty() && weights.size() != points.size())) {
            throw place.fault(
                    "of " + points.size() + " points, " + ids.size() + " have an id and " + weights.size()
                            + " a weight",
                    "give them to all points or to none");
        }
        PlantLayout layout = PlantLayout.ofDegrees(axis(points, 1), axis(points, 0));
        layout = ids.isEmpty() ? layout : layout.withIds(ids);
        return weights.isEmpty()
                ? layout
                : layout.withWeights(
                        weights.stream().mapToDouble(Double::doubleValue).toArray());
    }

    private void visit(@Nullable Object node, Map<?, ?> feature) {
        if (node == Json.Literal.NULL) {
            repairs.count("features with no geometry left out", place);
            return;
        }
        if (!(node instanceof Map<?, ?> object && object.get("type") instanceof String type)) {
            throw place.fault("there is no object with a \"type\" where GeoJSON needs one", EXPORT);
        }
        if (member(member(object, "crs"), "properties").get("name") instanceof String system
                && !system.matches("(?i).*(CRS:?84h?|\\b(4326|4979|4269|4258))")) {
            throw place.fault(system, "is not a system of longitude and latitude", EXPORT);
        }
        Object coordinates = object.get("coordinates");
        switch (type.strip().toLowerCase(Locale.ROOT)) {
            case "featurecollection" -> list(object.get("features"), type).forEach(each -> visit(each, feature));
            case "geometrycollection" -> list(object.get("geometries"), type).forEach(each -> visit(each, feature));
            case "feature" -> visit(object.get("geometry"), object);
            case "multipolygon" -> list(coordinates, type).forEach(this::addPolygon);
            case "polygon" -> addPolygon(coordinates);
            case "multipoint" -> list(coordinates, type).forEach(each -> addPoint(each, Map.of()));
            case "point" -> addPoint(coordinates, feature);
            case "linestring", "multilinestring" ->
                repairs.count("lines left out, since only polygons have an area", place);
            default -> throw place.fault(type, "is not a GeoJSON type", EXPORT);
        }
    }

    private void addPolygon(@Nullable Object coordinates) {
        boolean outline = true;
        for (Object ring : list(coordinates, "Polygon")) {
            List<double[]> corners =
                    list(ring, "Polygon").stream().map(this::position).toList();
            if (outline) {
                polygons.addOutline(axis(corners, 1), axis(corners, 0));
            } else {
                polygons.addHole(axis(corners, 1), axis(corners, 0));
            }
            outline = false;
            hasPolygons = true;
        }
    }

    private void addPoint(@Nullable Object coordinates, Map<?, ?> feature) {
        points.add(position(coordinates));
        Map<?, ?> properties = member(feature, "properties");
        Stream.of(property(properties, ID), property(properties, NAME), feature.get("id"))
                .filter(id -> id instanceof String || id instanceof Double)
                .findFirst()
                .ifPresent(id -> ids.add(
                        id instanceof Double number
                                ? Checks.show(number)
                                : HeaderWords.plain(id.toString().strip())));
        Object weight = property(properties, PointTable.WEIGHT);
        weight = weight != null ? weight : property(properties, PointTable.CAPACITY);
        if (weight != null && weight != Json.Literal.NULL) {
            weights.add(
                    weight instanceof Double number
                            ? number
                            : Numeral.of(weight.toString()).withPoint());
        }
    }

    private static @Nullable Object property(Map<?, ?> properties, Pattern names) {
        return properties.entrySet().stream()
                .filter(entry -> names.matcher(HeaderWords.key(entry.getKey().toString()))
                        .matches())
                .findFirst()
                .map(Map.Entry::getValue)
                .orElse(null);
    }

    private double[] position(@Nullable Object node) {
        if (!(node instanceof double[] position && position.length >= 2)) {
            throw place.fault("a position is not a pair of numbers [longitude, latitude]", EXPORT);
        }
        if (Math.abs(position[0]) > 180 || Math.abs(position[1]) > 90) {
            throw place.fault(
                    Arrays.toString(position),
                    "is not [longitude, latitude] in degrees; the two may be swapped, or be metres",
                    EXPORT);
        }
        return position;
    }

    private List<?> list(@Nullable Object node, String type) {
        if (!(node instanceof List<?> list)) {
            throw place.fault("a " + type + " lacks its list of parts, or has its brackets too few", EXPORT);
        }
        return list;
    }

    private static Map<?, ?> member(Map<?, ?> object, String name) {
        return object.get(name) instanceof Map<?, ?> member ? member : Map.of();
    }

    private static double[] axis(List<double[]> positions, int axis) {
        return positions.stream().mapToDouble(position -> position[axis]).toArray();
    }
}
