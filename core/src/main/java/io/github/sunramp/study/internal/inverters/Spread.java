package io.github.sunramp.study.internal.inverters;

/** The centre of a patch's capacity in metres, and its variances and covariance about that in m². */
record Spread(double east, double north, double eastEast, double northNorth, double eastNorth) {
    /** A slanting cut must gain this much in variance, since plants are mostly laid out along the compass. */
    private static final double SLANT = 1.25;

    /** The variance along a direction, in radians from east toward north. */
    double varianceAlong(double angle) {
        double cos = StrictMath.cos(angle);
        double sin = StrictMath.sin(angle);
        return Math.max(0, cos * cos * eastEast + 2 * cos * sin * eastNorth + sin * sin * northNorth);
    }

    /** The direction in which the patch is longest, in radians from east toward north. */
    double longAxis() {
        double principal = StrictMath.atan2(2 * eastNorth, eastEast - northNorth) / 2;
        if (varianceAlong(principal) > SLANT * Math.max(eastEast, northNorth)) {
            return principal;
        }
        // Rounding must not decide which way a square is cut.
        return northNorth > eastEast * (1 + 1e-6) ? Math.PI / 2 : 0;
    }
}
