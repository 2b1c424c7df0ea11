package io.github.sunramp.io;

import io.github.sunramp.plant.PlantLayout;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Reads a CSV file of points. */
public final class LayoutReader {
    private LayoutReader() {}
    /** A reader. */
    public static LayoutReader create() {
        return new LayoutReader();
    }
    /** Reads a file. */
    public PlantLayout read(Path path) {
        try (InputStream in = Files.newInputStream(path)) {
            return read(in);
        } catch (IOException e) {
            throw new DataFileException(path.toString(), 0, "", "", "cannot be read", "check the path");
        }
    }
    /** Reads a stream. */
    public PlantLayout read(InputStream in) {
        List<String[]> rows = TimeSeriesReader.rows(in);
        double[] first = rows.stream()
                .skip(1)
                .mapToDouble(row -> Double.parseDouble(row[1]))
                .toArray();
        double[] second = rows.stream()
                .skip(1)
                .mapToDouble(row -> Double.parseDouble(row[2]))
                .toArray();
        return (rows.get(0)[1].equals("lat")
                        ? PlantLayout.ofDegrees(first, second)
                        : PlantLayout.ofMeters(first, second))
                .withIds(rows.stream().skip(1).map(row -> row[0]).toList());
    }
}
