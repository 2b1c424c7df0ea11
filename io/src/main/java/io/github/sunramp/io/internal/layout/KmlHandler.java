package io.github.sunramp.io.internal.layout;

import io.github.sunramp.io.internal.layout.Geometries.DegreePositions;
import io.github.sunramp.io.internal.text.FileFault;
import io.github.sunramp.io.internal.text.FilePosition;
import io.github.sunramp.io.internal.text.Numeral;
import io.github.sunramp.io.internal.text.RepairLog.Repair;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.Locator;
import org.xml.sax.ext.DefaultHandler2;

/** Finds the polygons and points of KML's placemarks while its XML is parsed. */
final class KmlHandler extends DefaultHandler2 {
    private static final int MAX_DEPTH = 64;
    private static final int LONGEST_TEXT = 1000;
    private static final Repair LINKS = Repair.of(
            "kml-links-not-followed", "links to other files not followed", "if the plant lies in one, give that file");

    private final Geometries found;
    private final KmlBytes bytes;
    private final FilePosition place;
    private final List<String> path = new ArrayList<>();
    private final StringBuilder text = new StringBuilder();
    private final Map<String, String> properties = new LinkedHashMap<>();
    private @Nullable Locator locator;
    private DegreePositions points = new DegreePositions();
    private DegreePositions corners = new DegreePositions();
    private @Nullable Coordinates coordinates;
    private String name = "";
    private String property = "";

    KmlHandler(Geometries found, KmlBytes bytes, FilePosition place) {
        this.found = found;
        this.bytes = bytes;
        this.place = place;
    }

    @Override
    public void setDocumentLocator(Locator given) {
        locator = given;
    }

    /** The parser calls this before it reads any declaration. */
    @Override
    public void startDTD(String root, @Nullable String publicId, @Nullable String systemId) {
        throw here().refusal(
                        "kml-doctype",
                        "the XML has a DOCTYPE, whose entities are not read",
                        "delete it, or export the file again as KML");
    }

    @Override
    public void startElement(String uri, String local, String qualified, Attributes attributes) {
        bytes.settle();
        String element = qualified.substring(qualified.indexOf(':') + 1);
        if (path.isEmpty() && !List.of("kml", "Document", "Folder", "Placemark").contains(element)) {
            throw here().quoting(element).refusal("kml-other-xml", "opens XML that is not KML", Geometries.EXPORT);
        }
        if (path.size() == MAX_DEPTH) {
            throw here().refusal(
                            "kml-too-deep",
                            "the XML is nested deeper than the limit of {limit}",
                            "export only the plant's outline or points",
                            MAX_DEPTH);
        }
        path.add(element);
        text.setLength(0);
        switch (element) {
            case "Placemark" -> {
                points = new DegreePositions();
                properties.clear();
                name = "";
            }
            case "Data", "SimpleData" -> property = Objects.toString(attributes.getValue("name"), "");
            case "coordinates" -> startCoordinates();
            case "NetworkLink" -> found.count(LINKS, here());
            default -> {}
        }
    }

    @Override
    public void characters(char[] chars, int start, int length) {
        bytes.settle();
        for (int at = start; coordinates != null && at < start + length; at++) {
            coordinates.add(chars[at]);
        }
        text.append(chars, start, Math.min(length, LONGEST_TEXT - text.length()));
    }

    @Override
    public void endElement(String uri, String local, String qualified) {
        switch (above(0)) {
            case "coordinates" -> endCoordinates();
            case "name" -> name = above(1).equals("Placemark") ? text.toString() : name;
            case "value", "SimpleData" -> {
                if (path.contains("ExtendedData") && Geometries.isUsed(property)) {
                    properties.put(property, text.toString());
                }
            }
            case "Placemark" -> {
                found.addPoints(points, properties, name, here());
                points = new DegreePositions();
            }
            default -> {}
        }
        path.remove(path.size() - 1);
    }

    private void startCoordinates() {
        if (!path.contains("Placemark")) {
            // Pictures laid over the map have coordinates too.
            return;
        }
        if (above(1).equals("Point")) {
            coordinates = new Coordinates(points);
        } else if (path.contains("Polygon")) {
            corners = new DegreePositions();
            coordinates = new Coordinates(corners);
        } else {
            found.count(Geometries.LINES, here());
        }
    }

    private void endCoordinates() {
        if (coordinates == null) {
            return;
        }
        coordinates.finish();
        coordinates = null;
        if (!above(1).equals("Point")) {
            found.addRing(corners, path.contains("innerBoundaryIs"), here());
        } else if (text.toString().isBlank()) {
            found.count(Geometries.EMPTY, here());
        }
    }

    /** The name of the open element, or of one so many levels above it. */
    private String above(int levels) {
        return levels < path.size() ? path.get(path.size() - 1 - levels) : "";
    }

    private FilePosition here() {
        return place.at(locator == null ? 0 : Math.max(0, locator.getLineNumber()));
    }

    /** Reads KML's list of longitude,latitude,altitude as its text arrives. Blanks may stand beside the commas. */
    private final class Coordinates {
        private static final int LONGEST_NUMBER = 100;

        private final DegreePositions positions;

        private final StringBuilder number = new StringBuilder();
        private final double[] parts = new double[3];
        private int partCount;
        private boolean afterComma;

        Coordinates(DegreePositions positions) {
            this.positions = positions;
        }

        void add(char next) {
            if (next != ',' && !Character.isWhitespace(next)) {
                if (number.append(next).length() > LONGEST_NUMBER) {
                    throw notANumber();
                }
                return;
            }
            endNumber();
            if (next == ',') {
                if (afterComma || partCount == 0) {
                    throw notAPosition();
                }
                afterComma = true;
            }
        }

        void finish() {
            endNumber();
            endPosition();
        }

        private void endNumber() {
            if (number.isEmpty()) {
                return;
            }
            if (!afterComma) {
                endPosition();
            }
            double value = Numeral.decimal(number.toString());
            if (Double.isNaN(value)) {
                throw notANumber();
            }
            if (partCount == parts.length) {
                throw notAPosition();
            }
            parts[partCount++] = value;
            number.setLength(0);
            afterComma = false;
        }

        private void endPosition() {
            if (partCount == 1) {
                throw notAPosition();
            }
            if (partCount > 1) {
                positions.add(parts[0], parts[1], here());
            }
            partCount = 0;
        }

        private FileFault notANumber() {
            return here().quoting(number.toString())
                    .refusal("layout-not-a-number", "is not a number", Geometries.EXPORT);
        }

        private FileFault notAPosition() {
            return here().refusal(
                            "kml-position-invalid",
                            "a position is not longitude,latitude or longitude,latitude,altitude",
                            "write decimal points, and put spaces between the positions");
        }
    }
}
