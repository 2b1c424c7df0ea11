package io.github.sunramp.io;

import io.github.sunramp.internal.Warnings;
import io.github.sunramp.plant.PlantLayout;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;

/**
 * Reads where a plant or its sensors lie. Immutable and thread-safe.
 *
 * <p>A table of points has a header with {@code east,north} (metres, unless the header says km or ft) or {@code lat,lon}
 * (degrees), and may have {@code id} and {@code weight} (or {@code capacity}); it can be saved in any way that {@link TimeSeriesReader}
 * takes. A GeoJSON file gives a surface from its polygons and their holes or, if it has none, points. What is passed
 * over or assumed is logged.
 */
public final class LayoutReader {
    private final ReadOptions options;

    private LayoutReader(ReadOptions options) {
        this.options = options;
    }

    /** A reader that leaves everything to the file. */
    public static LayoutReader create() {
        ReadOptions options = new ReadOptions();
        // -999 is a fair number of metres.
        options.missing = new MissingMarkers(List.of());
        return new LayoutReader(options);
    }

    /** The encoding of a file that has no byte-order mark, in place of UTF-8, UTF-16 or Windows-1252. */
    public LayoutReader withCharset(Charset charset) {
        return new LayoutReader(options.with(copy -> copy.charset = Objects.requireNonNull(charset, "charset")));
    }

    /** The character between cells. A space stands for any run of spaces and tabs. */
    public LayoutReader withSeparator(char separator) {
        return new LayoutReader(options.withSeparator(separator));
    }

    /** The decimal mark of a table, {@code '.'} or {@code ','}. */
    public LayoutReader withDecimalMark(char mark) {
        return new LayoutReader(options.withDecimalMark(mark));
    }

    /**
     * Reads a file, plain or gzip.
     *
     * @throws DataFileException if it cannot be read, or could be read in two ways
     */
    public PlantLayout read(Path path) {
        return Reading.guarded(Place.of(path), () -> {
            try (InputStream in = Files.newInputStream(path)) {
                return read(in, Place.of(path));
            }
        });
    }

    /**
     * Reads a stream, plain or gzip, and leaves it open.
     *
     * @throws DataFileException if it cannot be read, or could be read in two ways
     */
    public PlantLayout read(InputStream in) {
        return Reading.guarded(Place.STREAM, () -> read(Objects.requireNonNull(in, "in"), Place.STREAM));
    }

    @Override
    public String toString() {
        return "LayoutReader[points or GeoJSON]";
    }

    private PlantLayout read(InputStream raw, Place place) throws IOException {
        InputStream in = new BufferedInputStream(Decoding.open(raw, options.charset, place));
        in.mark(1024);
        String start = new String(in.readNBytes(1024), StandardCharsets.ISO_8859_1);
        in.reset();
        Repairs repairs = new Repairs();
        try {
            PlantLayout layout = start.matches("(?s)\\s*(\\{|\\[\\s*[\\[{]|//[^\\n]*\\n\\s*\\{).*")
                    ? GeoJson.layout(new Json(in, place).parse(), place, repairs)
                    : PointTable.read(new Lines(in, place, repairs), options, place, repairs);
            Warnings.logged(LayoutReader.class, repairs.list());
            return layout;
        } catch (IllegalArgumentException e) {
            throw place.fault(e);
        }
    }
}
