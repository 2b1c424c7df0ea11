package io.github.sunramp.synthesis.internal.downscale;

import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;

/** Weighted least squares whose unknowns are drawn toward given values. */
final class Ridge {
    private final double[][] normal;
    private final double[] right;

    /** No rows yet; each unknown has the weight {@code pull} at its prior value. */
    Ridge(double[] prior, double pull) {
        normal = new double[prior.length][prior.length];
        right = new double[prior.length];
        for (int i = 0; i < prior.length; i++) {
            normal[i][i] = pull;
            right[i] = pull * prior[i];
        }
    }

    /** Adds the equation row · unknowns = value. */
    void add(double[] row, double value, double weight) {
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

    double[] solve() {
        return new LUDecomposition(MatrixUtils.createRealMatrix(normal))
                .getSolver()
                .solve(new ArrayRealVector(right))
                .toArray();
    }
}
