package io.github.sunramp.io.internal.export;

import io.github.sunramp.plant.PlantLayout;
import java.io.IOException;
import java.util.Arrays;

/** A layout's points as CSV in metres. */
public final class PointsFormat {
    private PointsFormat() {}

    /** Writes the whole layout, and closes the destination. */
    public static void write(PlantLayout layout, Destination destination) {
        try (destination) {
            if (layout.isSurface()) {
                throw destination
                        .position()
                        .refusal(
                                "export-surface",
                                "a table of points cannot hold a surface",
                                "keep the outline's file or the area that it was made from");
            }
            putPoints(layout, destination.open());
            destination.commit();
        } catch (IOException e) {
            throw destination.fault(e);
        }
    }

    private static void putPoints(PlantLayout layout, OutputBuffer out) throws IOException {
        double[] east = layout.east();
        double[] north = layout.north();
        double[] weights = layout.weights();
        boolean named = !layout.ids().isEmpty();
        boolean weighted = Arrays.stream(weights).anyMatch(weight -> weight != 1);
        out.put((named ? "id," : "") + "east,north" + (weighted ? ",weight\n" : "\n"));
        for (int i = 0; i < east.length; i++) {
            if (named) {
                String id = SafeNames.text(layout.ids().get(i));
                // Unquoted, it would start a comment.
                out.put(id.startsWith("#") ? SafeNames.quoted(id) : SafeNames.cell(id, ','));
                out.put(',');
            }
            out.putNumber(east[i]);
            out.put(',');
            out.putNumber(north[i]);
            if (weighted) {
                out.put(',');
                out.putNumber(weights[i]);
            }
            out.put('\n');
        }
    }
}
