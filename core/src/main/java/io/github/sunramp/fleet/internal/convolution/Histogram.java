package io.github.sunramp.fleet.internal.convolution;

import io.github.sunramp.internal.statistics.Interpolation;
import java.util.Arrays;

/**
 * Weighted values on even cells around 0. A value is shared between the two cells beside it, which keeps the mean. The
 * cells form a ring, with the negative ones in its second half, as a convolution by FFT takes them.
 */
public final class Histogram {
    static final int CELLS = 2048;

    private static final int HALF = CELLS / 2;
    /** Values that are all 0 still need cells of some width. */
    private static final double LEAST_REACH = 1e-12;

    final double[] weights = new double[CELLS];

    private final double cell;

    /** An empty histogram for values up to a size, with room for the spread that sharing adds to a sum of many. */
    Histogram(double reach) {
        this.cell = Math.max(reach, LEAST_REACH) / (HALF - 32);
    }

    /** Adds one value. */
    public void add(double value, double weight) {
        double below = Math.floor(value / cell);
        double upper = weight * (value / cell - below);
        weights[(int) below & (CELLS - 1)] += weight - upper;
        weights[((int) below + 1) & (CELLS - 1)] += upper;
    }

    /** Adds the values of a histogram with the same cells, with their weights times a factor. */
    public void add(Histogram other, double factor) {
        for (int i = 0; i < CELLS; i++) {
            weights[i] += factor * other.weights[i];
        }
    }

    /** Adds the values of a histogram with the same cells, each moved by a shift. */
    void addShifted(Histogram other, double shift, double factor) {
        double below = Math.floor(shift / cell);
        double upper = factor * (shift / cell - below);
        for (int i = 0; i < CELLS; i++) {
            weights[(i + (int) below) & (CELLS - 1)] +=
                    (factor - upper) * other.weights[i] + upper * other.weights[(i - 1) & (CELLS - 1)];
        }
    }

    /**
     * The standard deviation of the values of one sign, or of all; NaN if there are none.
     *
     * @param sign 1 for the values above 0, −1 for those below, and 0 for all
     */
    public double standardDeviation(int sign) {
        double total = 0;
        double sum = 0;
        double squares = 0;
        for (int i = 1 - HALF; i < HALF; i++) {
            double weight = weight(i, sign);
            total += weight;
            sum += weight * i;
            squares += weight * i * i;
        }
        return cell * Math.sqrt(Math.max(0, squares / total - (sum / total) * (sum / total)));
    }

    /** The size that a share of the values of one sign, or of all, do not exceed; NaN if there are none. */
    public double quantile(double share, int sign) {
        double[] within = sharesWithin(sign);
        int edge = 1;
        while (within[edge] < share) {
            edge++;
        }
        double inCell = within[edge] - within[edge - 1];
        double part = inCell == 0 ? 0 : (share - within[edge - 1]) / inCell;
        return cell * (edge == 1 ? part / 2 : edge - 1.5 + part);
    }

    /** The share of the values of one sign, or of all, that exceed a size; NaN if there are none. */
    public double exceedance(double size, int sign) {
        double cells = size / cell;
        return 1 - Interpolation.interpolate(sharesWithin(sign), cells < 0.5 ? 2 * cells : cells + 0.5);
    }

    /** The share of the sizes up to each edge between cells. The edges lie at 0, 1/2, 3/2, 5/2 … cells. */
    private double[] sharesWithin(int sign) {
        double[] within = new double[HALF + 1];
        within[1] = weight(0, sign);
        for (int i = 1; i < HALF; i++) {
            within[i + 1] = within[i] + weight(i, sign) + weight(-i, sign);
        }
        double total = within[HALF];
        Arrays.setAll(within, edge -> within[edge] / total);
        return within;
    }

    /** Half of the cell at 0 lies on either side. */
    private double weight(int index, int sign) {
        double counted = sign == 0 ? 1 : (1 + Integer.signum(index) * sign) / 2.0;
        return counted * weights[index & (CELLS - 1)];
    }
}
