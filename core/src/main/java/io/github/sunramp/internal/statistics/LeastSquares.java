package io.github.sunramp.internal.statistics;

import java.util.Optional;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealMatrix;

/** The normal equations of weighted least squares, gathered row by row. Not thread-safe. */
public final class LeastSquares {
    private final double[][] normal;
    private final double[] right;

    /** No rows yet. Each unknown is drawn toward its prior value with the weight {@code pull}, as in ridge regression. */
    public LeastSquares(double[] prior, double pull) {
        normal = new double[prior.length][prior.length];
        right = new double[prior.length];
        for (int i = 0; i < prior.length; i++) {
            normal[i][i] = pull;
            right[i] = pull * prior[i];
        }
    }

    /** Adds the equation row · unknowns = value. */
    public void add(double[] row, double value, double weight) {
        for (int i = 0; i < row.length; i++) {
            double weighted = weight * row[i];
            if (weighted != 0) {
                right[i] += weighted * value;
                for (int j = 0; j < row.length; j++) {
                    normal[i][j] += weighted * row[j];
                }
            }
        }
    }

    /** The unknowns, which the rows or the pull must fix. */
    public double[] solve() {
        return new LUDecomposition(new Array2DRowRealMatrix(normal, false))
                .getSolver()
                .solve(new ArrayRealVector(right))
                .toArray();
    }

    /** The inverse of the normal matrix; empty if the rows do not fix the unknowns. */
    Optional<RealMatrix> inverse() {
        RealMatrix matrix = new Array2DRowRealMatrix(normal, false);
        DecompositionSolver solver = new LUDecomposition(matrix, 1e-12 * matrix.getTrace()).getSolver();
        return matrix.getTrace() > 0 && solver.isNonSingular() ? Optional.of(solver.getInverse()) : Optional.empty();
    }

    /** The unknowns, from the {@link #inverse}. */
    double[] solve(RealMatrix inverse) {
        return inverse.operate(right);
    }
}
