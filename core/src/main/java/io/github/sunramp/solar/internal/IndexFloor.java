package io.github.sunramp.solar.internal;

/** The denominator of the clear-sky index, which stays above zero at night. */
public final class IndexFloor {
    /** The denominator at night, in W/m². */
    private static final double FLOOR = 25;

    private IndexFloor() {}

    /**
     * The clear sky itself from twice the floor upward, and below that a parabola that meets it without a corner: a
     * corner in the index would come out of smoothing as a ramp that the sky never made.
     */
    public static double denominator(double clearSky) {
        return clearSky >= 2 * FLOOR ? clearSky : FLOOR + clearSky * clearSky / (4 * FLOOR);
    }
}
