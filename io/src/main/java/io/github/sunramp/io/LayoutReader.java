package io.github.sunramp.io;

import io.github.sunramp.internal.Warnings;
import io.github.sunramp.io.internal.text.FilePosition;
import io.github.sunramp.io.internal.text.LineReader;
import io.github.sunramp.io.internal.text.RepairLog;
import io.github.sunramp.io.internal.text.TextDecoder;
import io.github.sunramp.io.internal.text.TextOptions;
import io.github.sunramp.plant.PlantLayout;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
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
    private final TextOptions options;

    private LayoutReader(TextOptions options) {
        this.options = options;
    }

    /** A reader that leaves everything to the file. */
    public static LayoutReader create() {
        return new LayoutReader(TextOptions.OPEN);
    }

    /** The encoding of a file that has no byte-order mark, in place of UTF-8, UTF-16 or Windows-1252. */
    public LayoutReader withCharset(Charset charset) {
        return new LayoutReader(options.withCharset(charset));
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
        return DataFileException.guarding(() -> FilePosition.of(path).reading(() -> {
            try (InputStream in = Files.newInputStream(path)) {
                return read(in, FilePosition.of(path));
            }
        }));
    }

    /**
     * Reads a stream, plain or gzip, and leaves it open.
     *
     * @throws DataFileException if it cannot be read, or could be read in two ways
     */
    public PlantLayout read(InputStream in) {
        return DataFileException.guarding(
                () -> FilePosition.STREAM.reading(() -> read(Objects.requireNonNull(in, "in"), FilePosition.STREAM)));
    }

    @Override
    public String toString() {
        return "LayoutReader[points or GeoJSON]";
    }

    private PlantLayout read(InputStream raw, FilePosition place) throws IOException {
        InputStream in = new BufferedInputStream(TextDecoder.open(raw, options.charset(), place));
        in.mark(1024);
        String start = new String(in.readNBytes(1024), StandardCharsets.ISO_8859_1);
        in.reset();
        RepairLog repairs = new RepairLog();
        try {
            PlantLayout layout = start.matches("(?s)\\s*(\\{|\\[\\s*[\\[{]|//[^\\n]*\\n\\s*\\{).*")
                    ? GeoJson.layout(new Json(in, place).parse(), place, repairs)
                    : PointTable.read(new LineReader(in, place, repairs), options, place, repairs);
            Warnings.logged(LayoutReader.class, repairs.list());
            return layout;
        } catch (IllegalArgumentException e) {
            throw place.fault(e);
        }
    }
}
