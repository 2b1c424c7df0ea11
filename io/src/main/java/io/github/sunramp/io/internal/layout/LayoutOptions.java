package io.github.sunramp.io.internal.layout;

import io.github.sunramp.io.internal.text.FilePosition;
import io.github.sunramp.io.internal.text.RepairLog;
import io.github.sunramp.io.internal.text.TextOptions;
import org.jspecify.annotations.Nullable;

/**
 * What the caller has settled about a layout's file.
 *
 * @param unit that of a table's x and y; null leaves it to the header
 */
public record LayoutOptions(
        TextOptions text, WeightUnit weights, @Nullable CoordinateUnit unit) {
    /** Tells a caller who gave a length that the file has no use for it. */
    void noteDegrees(FilePosition place, RepairLog repairs) {
        if (unit != null && unit != CoordinateUnit.DEGREES) {
            repairs.note(
                    "layout-unit-unused",
                    "{file} gives latitudes and longitudes, so the unit {unit} does not apply to it",
                    "",
                    place.file(),
                    unit.toString());
        }
    }
}
