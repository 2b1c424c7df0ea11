package io.github.sunramp.solar.internal;

import io.github.sunramp.internal.Checks;
import io.github.sunramp.internal.Refusals;

/** The check on a latitude and a longitude. */
public final class Coordinates {
    private Coordinates() {}

    /** Refuses a pair that is no place on Earth, and says so if it would be one the other way round. */
    public static void check(double latitude, double longitude) {
        if (Math.abs(latitude) > 90 && Math.abs(latitude) <= 180 && Math.abs(longitude) <= 90) {
            throw Refusals.of(
                    "coordinates-swapped",
                    "the latitude is {latitude}, outside -90 to 90",
                    "it looks swapped with the longitude {longitude}, so exchange them",
                    latitude,
                    longitude);
        }
        Checks.within("the latitude in degrees north", latitude, -90, 90);
        Checks.within("the longitude in degrees east (west is negative)", longitude, -180, 180);
    }
}
