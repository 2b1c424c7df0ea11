package io.github.sunramp.fleet.internal.measured;

import io.github.sunramp.internal.Checks;
import io.github.sunramp.series.internal.Grids;
import java.time.Duration;
import java.util.List;
import java.util.function.ToDoubleFunction;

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

    /** The factor m at a timescale. Between rows it follows the shape of Eq. 8. */
    public double oneHectarePercent(Duration timescale) {
        return Math.exp(interpolate(timescale, row -> Math.log(row.m() / shape(row.seconds()))))
                * shape(Grids.seconds(timescale));
    }

    /** A column at a timescale, by a straight line in its logarithm. One outside the rows is refused. */
    public double interpolate(Duration timescale, ToDoubleFunction<Coefficients> column) {
        double seconds = Checks.within(
                "the timescale in seconds",
                Grids.seconds(timescale),
                rows.get(0).seconds(),
                rows.get(rows.size() - 1).seconds());
        int index = 0;
        while (rows.get(index).seconds() < seconds) {
            index++;
        }
        Coefficients above = rows.get(index);
        if (above.seconds() == seconds) {
            return column.applyAsDouble(above);
        }
        Coefficients below = rows.get(index - 1);
        double share = Math.log(seconds / below.seconds()) / Math.log(above.seconds() / below.seconds());
        return (1 - share) * column.applyAsDouble(below) + share * column.applyAsDouble(above);
    }

    private double shape(double seconds) {
        return Double.isNaN(rate) ? 1 : rise(rate, seconds);
    }
}
