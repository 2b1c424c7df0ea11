package io.github.sunramp.fleet.internal.planned;

/**
 * How the clouds' ramps at two places go together, at one timescale Δt. Their covariance at a distance d, as a share of
 * one point's variance, is
 *
 * <pre>
 * (1 − β) / (1 + d/(V·Δt))  +  β / (1 + d/W),      β/(1 − β) = (Δt/T)^(3/2)
 * </pre>
 *
 * <p>The first term is that of passing clouds, after Hoff and Perez (2012). The second is the weather that a region
 * shares, which counts from about half an hour on. V, W and T come from the ramps of 56 Australian solar farms.
 *
 * @param seconds the timescale
 */
record CloudLaw(double seconds) {
    /** V, in m/s. It is far under the wind's speed, since clouds change as they go and few pairs lie along their path. */
    private static final double SPEED = 1;
    /** W, in metres. */
    private static final double WEATHER_METERS = 150_000;
    /** T: at this timescale, the weather moves a point as much as passing clouds do. */
    private static final double WEATHER_SECONDS = 6 * 3600;

    /** The ground that a solar farm usually takes: 2.5 ha a MW. */
    private static final double SQUARE_METERS_A_KW = 25;
    /** The mean distance between two points of a unit square. */
    private static final double MEAN_DISTANCE_IN_SQUARE = 0.5214;

    /** The mean distance in metres between two modules of a plant. */
    static double spread(double capacityKw) {
        return MEAN_DISTANCE_IN_SQUARE * Math.sqrt(SQUARE_METERS_A_KW * capacityKw);
    }

    /** The covariance of two points so many metres apart. */
    double at(double meters) {
        double ratio = seconds / WEATHER_SECONDS;
        double odds = ratio * Math.sqrt(ratio);
        return (1 / (1 + meters / (SPEED * seconds)) + odds / (1 + meters / WEATHER_METERS)) / (1 + odds);
    }

    /** The variance of one plant, which is under a point's since it averages over its own ground. */
    double ofPlant(double capacityKw) {
        return at(spread(capacityKw));
    }
}
