package io.github.sunramp.plant.internal;

import io.github.sunramp.internal.Refusals;
import io.github.sunramp.solar.Site;
import io.github.sunramp.solar.internal.Coordinates;

/**
 * Maps latitudes and longitudes to metres east and north of their centre, by the azimuthal equidistant projection of a
 * sphere. It has no seam at the 180° meridian.
 */
public final class LocalPlane {
    private static final double EARTH_RADIUS = 6_371_008.8;

    /** At this distance from the centre the projection stretches short distances by 2.6%. */
    private static final double MAX_RADIUS = 2_500_000;

    private final double centreLatitude;
    private final double centreLongitude;

    public LocalPlane(double[] latitudes, double[] longitudes) {
        double x = 0;
        double y = 0;
        double z = 0;
        for (int i = 0; i < latitudes.length; i++) {
            Coordinates.check(latitudes[i], longitudes[i]);
            double latitude = Math.toRadians(latitudes[i]);
            x += Math.cos(latitude) * Math.cos(Math.toRadians(longitudes[i]));
            y += Math.cos(latitude) * Math.sin(Math.toRadians(longitudes[i]));
            z += Math.sin(latitude);
        }
        this.centreLatitude = Math.atan2(z, Math.hypot(x, y));
        this.centreLongitude = Math.atan2(y, x);
    }

    /** The points as {east, north}. */
    public double[][] project(double[] latitudes, double[] longitudes) {
        double[] east = new double[latitudes.length];
        double[] north = new double[latitudes.length];
        for (int i = 0; i < latitudes.length; i++) {
            double latitude = Math.toRadians(latitudes[i]);
            double turn = Math.toRadians(longitudes[i]) - centreLongitude;
            double level = Math.cos(latitude) * Math.cos(turn);
            double x = Math.cos(latitude) * Math.sin(turn);
            double y = Math.cos(centreLatitude) * Math.sin(latitude) - Math.sin(centreLatitude) * level;
            double z = Math.sin(centreLatitude) * Math.sin(latitude) + Math.cos(centreLatitude) * level;
            double chord = Math.sqrt(x * x + y * y);
            double distance = EARTH_RADIUS * Math.atan2(chord, z);
            if (distance > MAX_RADIUS) {
                throw Refusals.of(
                        "point-too-far",
                        "the point at latitude {latitude}, longitude {longitude} lies {kilometers:3} km from the layout's centre, over the limit of {limit} km",
                        "check it for a wrong sign or swapped values",
                        latitudes[i],
                        longitudes[i],
                        distance / 1000,
                        MAX_RADIUS / 1000);
            }
            east[i] = chord == 0 ? 0 : x * distance / chord;
            north[i] = chord == 0 ? 0 : y * distance / chord;
        }
        return new double[][] {east, north};
    }

    /** The place that {@link #project} puts at a point, at sea level. */
    public Site siteAt(double east, double north) {
        double arc = Math.hypot(east, north) / EARTH_RADIUS;
        double shortening = (arc == 0 ? 1 : Math.sin(arc) / arc) / EARTH_RADIUS;
        double x = east * shortening;
        double y = north * shortening;
        double level = Math.cos(centreLatitude) * Math.cos(arc) - Math.sin(centreLatitude) * y;
        double polar = Math.sin(centreLatitude) * Math.cos(arc) + Math.cos(centreLatitude) * y;
        return Site.of(
                Math.toDegrees(Math.atan2(polar, Math.hypot(x, level))),
                Math.IEEEremainder(Math.toDegrees(centreLongitude + Math.atan2(x, level)), 360),
                0);
    }
}
