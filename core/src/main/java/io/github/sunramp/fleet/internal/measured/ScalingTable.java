package io.github.sunramp.fleet.internal.measured;

import java.util.List;

/**
 * The coefficients of a scaling law, and the plants that they came from.
 *
 * @param rows in ascending order of timescale
 * @param rate the rate in Eq. 8 of Marcos et al., per second; NaN for one row
 */
public record ScalingTable(List<Coefficients> rows, double rate, Range range) {
    /** The law at one timescale. */
    public record Coefficients(double seconds, double a, double c, double m) {}

    /** The plants that the coefficients came from, and the widest ratio of two timescales to trust between. */
    public record Range(int plants, double leastHectares, double mostHectares, double widestStride) {}

    /** The shape of Eq. 8. */
    public static double rise(double rate, double seconds) {
        return -Math.expm1(-rate * seconds);
    }
}
