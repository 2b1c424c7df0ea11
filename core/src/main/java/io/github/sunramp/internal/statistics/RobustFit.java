package io.github.sunramp.internal.statistics;

import java.util.Optional;
import org.apache.commons.math3.linear.RealMatrix;

/**
 * A linear fit that outliers cannot pull far: least squares, reweighted under the Geman–McClure loss, with the scale
 * taken from the median residual.
 */
@SuppressWarnings("ArrayRecordComponent") // never compared or printed
public record RobustFit(double[] coefficients, RealMatrix covariance) {
    private static final int ROUNDS = 20;
    private static final double MEDIAN_TO_DEVIATION = 1.4826;
    private static final double LOSS_WIDTH = 2.4;

    /** The size of error to expect in a row, up to a common scale; it may depend on the row's fitted value. */
    @FunctionalInterface
    public interface Spread {
        /** A number above 0. */
        double of(int row, double fitted);
    }

    /**
     * Fits rows · coefficients ≈ targets from a first guess; empty if the rows do not fix the coefficients. There must
     * be more rows than coefficients. The scale of residuals over spreads is held between the two bounds.
     */
    public static Optional<RobustFit> of(
            double[][] rows, double[] targets, Spread spread, double[] guess, double leastScale, double mostScale) {
        int width = guess.length;
        double[] coefficients = guess;
        double[] spreads = new double[rows.length];
        double[] misses = new double[rows.length];
        for (int round = 1; ; round++) {
            for (int r = 0; r < rows.length; r++) {
                double fitted = dot(rows[r], coefficients);
                spreads[r] = spread.of(r, fitted);
                misses[r] = Math.abs(targets[r] - fitted) / spreads[r];
            }
            // Few rows fit too well, which the last factor makes up for (Rousseeuw and Leroy).
            double scale = MEDIAN_TO_DEVIATION * Quantiles.of(misses, 0.5) * (1 + 5.0 / (rows.length - width));
            scale = Math.max(leastScale, Math.min(mostScale, scale));
            LeastSquares equations = new LeastSquares(new double[width], 0);
            for (int r = 0; r < rows.length; r++) {
                double miss = misses[r] / (LOSS_WIDTH * scale);
                double root = 1 / ((1 + miss * miss) * spreads[r]);
                equations.add(rows[r], targets[r], root * root);
            }
            RealMatrix inverse = equations.inverse().orElse(null);
            if (inverse == null) {
                return Optional.empty();
            }
            coefficients = equations.solve(inverse);
            if (round == ROUNDS) {
                return Optional.of(new RobustFit(coefficients, inverse.scalarMultiply(scale * scale)));
            }
        }
    }

    /** A fitted coefficient. */
    public double coefficient(int index) {
        return coefficients[index];
    }

    /** The variance of a coefficient, were the rows' errors independent. */
    public double variance(int index) {
        return covariance.getEntry(index, index);
    }

    private static double dot(double[] row, double[] coefficients) {
        double sum = 0;
        for (int j = 0; j < row.length; j++) {
            sum += row[j] * coefficients[j];
        }
        return sum;
    }
}
