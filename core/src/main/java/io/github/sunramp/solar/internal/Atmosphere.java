package io.github.sunramp.solar.internal;

/** Pressure, refraction and air mass. */
public final class Atmosphere {
    /** The sine of the true elevation under which SPA applies no refraction: the sun's upper edge has set. */
    static final double SUNSET = Math.sin(Math.toRadians(-0.83337));

    private static final double CELSIUS = 12;

    /** SPA's Eq. 42 in radians at 1,010 hPa, by the sine of the true elevation. */
    private static final Tabulated REFRACTION = new Tabulated(SUNSET, 1, sine -> {
        double degrees = Math.toDegrees(Math.asin(sine));
        double minutes = 1.02 / Math.tan(Math.toRadians(degrees + 10.3 / (degrees + 5.11)));
        return Math.toRadians(283 / (273 + CELSIUS) * minutes / 60);
    });

    /** What Kasten and Young (1989) add to the cosine of the apparent zenith. */
    private static final Tabulated CURVATURE =
            new Tabulated(0, 1, cosine -> 0.50572 * Math.pow(96.07995 - Math.toDegrees(Math.acos(cosine)), -1.6364));

    private Atmosphere() {}

    /** The standard atmosphere's pressure in pascals at an altitude in metres. */
    public static double pressure(double altitude) {
        return 100 * Math.pow((44331.514 - altitude) / 11880.516, 1 / 0.1902632);
    }

    /** Kasten and Young's relative air mass, for a cosine of the apparent zenith from 0 to 1. */
    public static double airMass(double cosZenith) {
        return 1 / (cosZenith + CURVATURE.at(cosZenith));
    }

    /** The angle in radians by which refraction lifts a sun that has not set. */
    static double refraction(double sinElevation, double pressure) {
        return pressure * (1 / 101_000.0) * REFRACTION.at(sinElevation);
    }
}
