package io.github.sunramp.io;

import io.github.sunramp.io.internal.text.FilePosition;
import io.github.sunramp.io.internal.text.HeaderWords;
import io.github.sunramp.plant.PlantLayout;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Writes a layout of points as CSV that {@link LayoutReader} reads back equal. Immutable and thread-safe. */
public final class LayoutWriter {
    private LayoutWriter() {}

    /** The columns {@code id,east,north,weight} in metres; {@code id} only if there are ids, {@code weight} unless all are 1. */
    public static LayoutWriter csv() {
        return new LayoutWriter();
    }

    /**
     * Writes a file whole or not at all, in place of any that is there.
     *
     * @throws DataFileException if the layout is a surface, or the file cannot be written
     */
    public void write(PlantLayout layout, Path path) {
        DataFileException.guard(() -> WholeFiles.write(Map.of(path, content(layout, FilePosition.of(path)))));
    }

    /**
     * Writes to a stream, flushes it and leaves it open.
     *
     * @throws DataFileException if the layout is a surface, or the stream fails
     */
    public void write(PlantLayout layout, OutputStream out) {
        DataFileException.guard(
                () -> WholeFiles.write(content(layout, FilePosition.STREAM), Objects.requireNonNull(out, "out")));
    }

    @Override
    public String toString() {
        return "LayoutWriter[CSV]";
    }

    private static WholeFiles.Content content(PlantLayout layout, FilePosition place) {
        if (layout.isSurface()) {
            throw place.fault(
                    "a table of points cannot hold a surface",
                    "keep the GeoJSON file or the area that it was made from");
        }
        double[] east = layout.east();
        double[] north = layout.north();
        double[] weights = layout.weights();
        boolean weighted = Arrays.stream(weights).anyMatch(weight -> weight != 1);
        return out -> {
            out.put((layout.ids().isEmpty() ? "" : "id,") + "east,north" + (weighted ? ",weight\n" : "\n"));
            for (int i = 0; i < east.length; i++) {
                List<String> cells = new ArrayList<>(List.of(DoubleText.of(east[i]), DoubleText.of(north[i])));
                if (weighted) {
                    cells.add(DoubleText.of(weights[i]));
                }
                if (!layout.ids().isEmpty()) {
                    cells.add(0, HeaderWords.guarded(layout.ids().get(i)));
                }
                out.put(RowFormats.record(cells, ','));
            }
        };
    }
}
