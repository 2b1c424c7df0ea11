package io.github.sunramp.io;

import io.github.sunramp.io.internal.export.Destination;
import io.github.sunramp.io.internal.export.PointsFormat;
import io.github.sunramp.plant.PlantLayout;
import java.io.OutputStream;
import java.nio.file.Path;

/** Writes a layout of points as CSV that {@link LayoutReader} reads back equal. Immutable and thread-safe. */
public final class LayoutWriter {
    private LayoutWriter() {}

    /**
     * A writer of the columns {@code id,east,north,weight}, in metres: {@code id} only if there are ids, and {@code
     * weight} unless all are 1. An id that a spreadsheet would take for a formula gets an apostrophe.
     */
    public static LayoutWriter csv() {
        return new LayoutWriter();
    }

    /**
     * Writes a file whole or not at all, in place of any that is there. A name that ends in {@code .gz} is packed.
     *
     * @throws DataFileException if the layout is a surface, or the file cannot be written
     */
    public void write(PlantLayout layout, Path path) {
        DataFileException.guard(() -> PointsFormat.write(layout, Destination.of(path)));
    }

    /**
     * Writes to a stream, flushes it and leaves it open.
     *
     * @throws DataFileException if the layout is a surface, or the stream fails
     */
    public void write(PlantLayout layout, OutputStream out) {
        DataFileException.guard(() -> PointsFormat.write(layout, Destination.of(out)));
    }

    @Override
    public String toString() {
        return "LayoutWriter[CSV]";
    }
}
