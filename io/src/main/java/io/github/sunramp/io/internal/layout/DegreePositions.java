package io.github.sunramp.io.internal.layout;

import io.github.sunramp.io.internal.text.FilePosition;
import io.github.sunramp.plant.PlantLayout;
import java.util.Arrays;

/** A growing list of places in degrees. */
final class DegreePositions {
    private double[] longitudes = new double[4];
    private double[] latitudes = new double[4];
    private int size;

    /** Adds a place that was found at the given spot of a file. */
    void add(double longitude, double latitude, FilePosition here) {
        if (!(Math.abs(longitude) <= 180 && Math.abs(latitude) <= 90)) {
            throw here.refusal(
                    "layout-not-degrees",
                    "{longitude} and {latitude} are not a longitude and a latitude in degrees: the two may be swapped,"
                            + " or be metres",
                    Geometries.EXPORT,
                    longitude,
                    latitude);
        }
        if (size == PlantLayout.MAX_POINTS) {
            throw Geometries.tooManyPoints(here);
        }
        if (size == longitudes.length) {
            longitudes = Arrays.copyOf(longitudes, 2 * size);
            latitudes = Arrays.copyOf(latitudes, 2 * size);
        }
        longitudes[size] = longitude;
        latitudes[size++] = latitude;
    }

    int size() {
        return size;
    }

    double[] longitudes() {
        return Arrays.copyOf(longitudes, size);
    }

    double[] latitudes() {
        return Arrays.copyOf(latitudes, size);
    }
}
