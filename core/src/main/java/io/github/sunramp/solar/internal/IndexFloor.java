package io.github.sunramp.solar.internal;

/** The clear-sky index with a denominator that stays above zero at night. A clear sky gives 1 at any hour. */
public final class IndexFloor {
    /** The denominator at night, in W/m². */
    private static final double FLOOR = 25;

    /** The clear sky in W/m² from which it is the denominator itself. */
    public static final double BRIGHT = 2 * FLOOR;

    private IndexFloor() {}

    /** What the denominator has over the clear sky: 25 W/m² at night, and nothing from {@link #BRIGHT} on. */
    public static double lift(double clearSky) {
        return denominator(clearSky) - clearSky;
    }

    /** The index of an irradiance under a clear-sky irradiance. */
    public static double index(double value, double clearSky) {
        double denominator = denominator(clearSky);
        return (value + (denominator - clearSky)) / denominator;
    }

    /** The inverse of {@link #index}. */
    public static double value(double index, double clearSky) {
        double denominator = denominator(clearSky);
        return index * denominator - (denominator - clearSky);
    }

    /**
     * The clear sky itself from twice the floor upward, and below that a parabola that meets it without a corner: a
     * corner in the index would come out of smoothing as a ramp that the sky never made.
     */
    private static double denominator(double clearSky) {
        return clearSky >= BRIGHT ? clearSky : FLOOR + clearSky * clearSky / (4 * FLOOR);
    }
}
