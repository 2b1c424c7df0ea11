package io.github.sunramp.io;

import io.github.sunramp.Notice;
import io.github.sunramp.internal.Notices;
import io.github.sunramp.io.internal.layout.CoordinateUnit;
import io.github.sunramp.io.internal.layout.LayoutFiles;
import io.github.sunramp.io.internal.layout.LayoutOptions;
import io.github.sunramp.io.internal.layout.WeightUnit;
import io.github.sunramp.io.internal.text.FilePosition;
import io.github.sunramp.io.internal.text.RepairLog;
import io.github.sunramp.io.internal.text.TextOptions;
import io.github.sunramp.plant.PlantLayout;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;

/**
 * Reads where a plant or its sensors lie. Immutable and thread-safe.
 *
 * <p>A table of points has a header with {@code east,north} (metres, unless the header says km or ft) or {@code lat,lon}
 * (degrees), and may have {@code id} and {@code weight} (or {@code capacity}). With no such id, the only
 * column of names gives them. It can be saved with any encoding,
 * separator and decimal mark that {@link TimeSeriesReader} takes.
 *
 * <p>A GeoJSON, KML or KMZ file gives a surface from its polygons and their holes or, if it has none, points. A point
 * takes its id from the property {@code id} or its name, and a repeated one gets a suffix such as {@code _2}. The points
 * of one feature share its {@code weight} or {@code capacity}. Lines and empty points are passed over.
 *
 * <p>The limits are a million points or corners, and 64 levels of JSON or XML. KML may unpack to 256 MiB, with 4 MiB in
 * one tag; a KMZ may hold 100,000 files, 1,000 of them KML. XML with a DOCTYPE is refused, and no entity, link or inner
 * archive is opened.
 */
public final class LayoutReader {
    private final LayoutOptions options;
    private final Consumer<List<Notice>> audience;

    private LayoutReader(LayoutOptions options, Consumer<List<Notice>> audience) {
        this.options = options;

        this.audience = audience;
    }

    /** A reader that leaves everything to the file. */
    public static LayoutReader create() {
        return new LayoutReader(
                new LayoutOptions(TextOptions.OPEN, WeightUnit.AS_WRITTEN, null),
                notices -> Notices.of(LayoutReader.class, notices));
    }

    /** The encoding of a file that has no byte-order mark, in place of UTF-8, UTF-16 or Windows-1252. */
    public LayoutReader withCharset(Charset charset) {
        return with(options.text().withCharset(charset));
    }

    /**
     * The character between a table's cells. A space stands for any run of spaces and tabs.
     *
     * @throws IllegalArgumentException if it is a letter, a digit, a double quote, a line break, one of {@code . + -},
     *     or not ASCII
     */
    public LayoutReader withSeparator(char separator) {
        return with(options.text().withSeparator(separator));
    }

    /**
     * The decimal mark of a table.
     *
     * @throws IllegalArgumentException unless it is {@code '.'} or {@code ','}
     */
    public LayoutReader withDecimalMark(char mark) {
        return with(options.text().withDecimalMark(mark));
    }

    /**
     * Gives weights in kW where the file states them in W or MW, as under {@code capacity_mw}, so that they can serve as
     * ratings. Without it, or without a unit, they are as written.
     */
    public LayoutReader withWeightsInKw() {
        return new LayoutReader(new LayoutOptions(options.text(), WeightUnit.IN_KILOWATTS, options.unit()), audience);
    }

    /**
     * The unit of a table's {@code x} and {@code y}, of which x is east. With it, a table needs no header: its rows then
     * hold a name, x and y, as OpenDSS's bus coordinates do, or x and y alone. Latitudes and longitudes that are named as
     * such stay degrees, and a header that states another unit is refused.
     *
     * @param unit {@code m}, {@code km}, {@code ft} or {@code degrees}
     * @throws IllegalArgumentException for any other unit
     */
    public LayoutReader withCoordinateUnit(String unit) {
        return new LayoutReader(
                new LayoutOptions(options.text(), options.weights(), CoordinateUnit.named(unit)), audience);
    }

    /**
     * Hands over what was passed over, renamed or assumed, on the calling thread before the layout is returned. Without
     * a listener, the notices are logged.
     */
    public LayoutReader withNotices(Consumer<? super Notice> listener) {
        Objects.requireNonNull(listener, "listener");
        return new LayoutReader(options, notices -> notices.forEach(listener));
    }

    /**
     * Reads a file, plain, gzip or KMZ.
     *
     * @throws DataFileException if it cannot be read, could be read in two ways, or passes a limit
     */
    public PlantLayout read(Path path) {
        return DataFileException.guarding(() -> FilePosition.of(path).reading(() -> {
            try (InputStream in = Files.newInputStream(path)) {
                return read(in, FilePosition.of(path));
            }
        }));
    }

    /**
     * Reads a stream, plain, gzip or KMZ, and leaves it open.
     *
     * @throws DataFileException if it cannot be read, could be read in two ways, or passes a limit
     */
    public PlantLayout read(InputStream in) {
        return DataFileException.guarding(
                () -> FilePosition.STREAM.reading(() -> read(Objects.requireNonNull(in, "in"), FilePosition.STREAM)));
    }

    @Override
    public String toString() {
        return "LayoutReader[points, GeoJSON, KML or KMZ]";
    }

    private LayoutReader with(TextOptions text) {
        return new LayoutReader(new LayoutOptions(text, options.weights(), options.unit()), audience);
    }

    private PlantLayout read(InputStream in, FilePosition place) throws IOException {
        RepairLog repairs = new RepairLog();
        PlantLayout layout = LayoutFiles.read(in, options, place, repairs);
        audience.accept(repairs.notices());
        return layout;
    }
}
