package io.github.sunramp.io.internal.layout;

import io.github.sunramp.io.internal.text.FileFault;
import io.github.sunramp.io.internal.text.FilePosition;
import io.github.sunramp.io.internal.text.Numeral;
import java.util.function.Supplier;

/** Reads KML's list of longitude,latitude,altitude as its text arrives. Blanks may stand beside the commas. */
final class KmlCoordinates {
    private static final int LONGEST_NUMBER = 100;

    private final DegreePositions positions;
    private final Supplier<FilePosition> here;
    private final StringBuilder number = new StringBuilder();
    private final double[] parts = new double[3];
    private int partCount;
    private boolean afterComma;

    KmlCoordinates(DegreePositions positions, Supplier<FilePosition> here) {
        this.positions = positions;
        this.here = here;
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
            positions.add(parts[0], parts[1], here.get());
        }
        partCount = 0;
    }

    private FileFault notANumber() {
        return here.get()
                .quoting(number.toString())
                .refusal("layout-not-a-number", "is not a number", Geometries.EXPORT);
    }

    private FileFault notAPosition() {
        return here.get()
                .refusal(
                        "kml-position-invalid",
                        "a position is not longitude,latitude or longitude,latitude,altitude",
                        "write decimal points, and put spaces between the positions");
    }
}
