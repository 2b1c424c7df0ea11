package io.github.sunramp.io.internal.layout;

import io.github.sunramp.io.internal.text.FilePosition;
import io.github.sunramp.io.internal.text.LineReader;
import io.github.sunramp.io.internal.text.RepairLog;
import io.github.sunramp.io.internal.text.TextDecoder;
import io.github.sunramp.plant.PlantLayout;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;

/** Tells the kind of a layout file from its first bytes, and reads it. */
public final class LayoutFiles {
    private static final int START = 1024;
    private static final Pattern JSON = Pattern.compile("\\s*+(\\{|\\[\\s*+[\\[{]|//[^\\n]*+\\n\\s*+\\{)");
    private static final Pattern XML = Pattern.compile("\\s*+<([?!]|(\\w++:)?(kml|Document|Folder|Placemark)[\\s>])");

    private LayoutFiles() {}

    /** Reads a stream and leaves it open. */
    public static PlantLayout read(InputStream raw, LayoutOptions options, FilePosition place, RepairLog repairs)
            throws IOException {
        Geometries found = new Geometries(options.weights(), place, repairs);
        BufferedInputStream bytes = new BufferedInputStream(raw);
        try {
            if (start(bytes).startsWith("PK\3\4")) {
                new Kml(found, options.text().charset(), place).collectZipped(bytes);
                return found.layout();
            }
            BufferedInputStream text = new BufferedInputStream(
                    TextDecoder.open(bytes, options.text().charset(), place));
            String start = start(text);
            if (JSON.matcher(start).lookingAt()) {
                new GeoJson(found, place).collect(new JsonParser(text, place).parse());
            } else if (XML.matcher(start).lookingAt()) {
                new Kml(found, options.text().charset(), place).collect(text);
            } else {
                return PointTable.read(new LineReader(text, place, repairs), options, place, repairs);
            }
            options.noteDegrees(place, repairs);
            return found.layout();
        } catch (IllegalArgumentException e) {
            throw place.fault(e);
        }
    }

    /** The first bytes, which are left to be read again. */
    static String start(BufferedInputStream in) throws IOException {
        in.mark(START);
        String start = new String(in.readNBytes(START), StandardCharsets.ISO_8859_1);
        in.reset();
        return start;
    }
}
