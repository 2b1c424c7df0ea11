package io.github.sunramp.synthesis.internal.downscale;

import io.github.sunramp.solar.ClearSky;

/**
 * Everything but the record that decides a downscaled series.
 *
 * @param cloudSpeed in m/s
 */
public record Recipe(ClearSky sky, Constants constants, double cloudSpeed, long seed) {
    /** The speed, in m/s, that the constants stand for. */
    public static final double USUAL_SPEED = 10;

    /** Faster clouds are larger too, and the means show part of the speed already, so time shrinks by less than it. */
    private static final double HASTE = 0.25;

    Refiner refiner(Stage stage, double step, int width) {
        // Two plants with one seed must not share their clouds.
        long place = CloudNoise.hash(
                CloudNoise.hash(seed, Math.round(sky.site().latitude() * 1e4)),
                Math.round(sky.site().longitude() * 1e4));
        return new Refiner(stage, constants.of(stage), step, width, Math.pow(cloudSpeed / USUAL_SPEED, HASTE), place);
    }
}
