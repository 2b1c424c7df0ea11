package io.github.sunramp.io.internal.layout;

import io.github.sunramp.io.internal.layout.Geometries.DegreePositions;
import io.github.sunramp.io.internal.text.FilePosition;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds the polygons and points in parsed GeoJSON. */
record GeoJson(Geometries found, FilePosition place) {
    void collect(Object json) {
        visitFeature(json, Map.of());
    }

    private void visitFeature(@Nullable Object geometry, Map<?, ?> feature) {
        DegreePositions points = new DegreePositions();
        visit(geometry, points);
        found.addPoints(points, member(feature, "properties"), feature.get("id"), place);
    }

    private void visit(@Nullable Object node, DegreePositions points) {
        if (node == JsonParser.Literal.NULL) {
            found.count(Geometries.EMPTY, place);
            return;
        }
        if (!(node instanceof Map<?, ?> object && object.get("type") instanceof String type)) {
            throw place.refusal(
                    "geojson-no-type", "there is no object with a \"type\" where GeoJSON needs one", Geometries.EXPORT);
        }
        if (member(member(object, "crs"), "properties").get("name") instanceof String system
                && !system.matches("(?i).*(CRS:?84h?|\\b(4326|4979|4269|4258))")) {
            throw place.quoting(system)
                    .refusal("geojson-projected", "is not a system of longitude and latitude", Geometries.EXPORT);
        }
        Object coordinates = object.get("coordinates");
        switch (type.strip().toLowerCase(Locale.ROOT)) {
            case "featurecollection" ->
                list(object.get("features"), type).forEach(each -> visitFeature(each, Map.of()));
            case "geometrycollection" -> list(object.get("geometries"), type).forEach(each -> visit(each, points));
            case "feature" -> visitFeature(object.get("geometry"), object);
            case "multipolygon" -> list(coordinates, type).forEach(this::addPolygon);
            case "polygon" -> addPolygon(coordinates);
            case "multipoint" -> list(coordinates, type).forEach(each -> addPoint(each, points));
            case "point" -> addPoint(coordinates, points);
            case "linestring", "multilinestring" -> found.count(Geometries.LINES, place);
            default ->
                throw place.quoting(type).refusal("geojson-type-unknown", "is not a GeoJSON type", Geometries.EXPORT);
        }
    }

    private void addPolygon(@Nullable Object coordinates) {
        boolean hole = false;
        for (Object ring : list(coordinates, "Polygon")) {
            DegreePositions corners = new DegreePositions();
            list(ring, "Polygon").forEach(corner -> addPosition(corner, corners));
            found.addRing(corners, hole, place);
            hole = true;
        }
    }

    /** An empty point is written as [], null or [null, null]. */
    private void addPoint(@Nullable Object coordinates, DegreePositions points) {
        if (coordinates == JsonParser.Literal.NULL
                || (coordinates instanceof List<?> parts
                        && parts.stream().allMatch(part -> part == JsonParser.Literal.NULL))) {
            found.count(Geometries.EMPTY, place);
        } else {
            addPosition(coordinates, points);
        }
    }

    private void addPosition(@Nullable Object node, DegreePositions positions) {
        if (!(node instanceof double[] position && position.length >= 2)) {
            throw place.refusal(
                    "geojson-position-invalid",
                    "a position is not a pair of numbers [longitude, latitude]",
                    Geometries.EXPORT);
        }
        positions.add(position[0], position[1], place);
    }

    private List<?> list(@Nullable Object node, String type) {
        if (!(node instanceof List<?> list)) {
            throw place.refusal(
                    "geojson-parts-missing",
                    "a {type} lacks its list of parts, or has its brackets too few",
                    Geometries.EXPORT,
                    type.strip());
        }
        return list;
    }

    private static Map<?, ?> member(Map<?, ?> object, String name) {
        return object.get(name) instanceof Map<?, ?> member ? member : Map.of();
    }
}
