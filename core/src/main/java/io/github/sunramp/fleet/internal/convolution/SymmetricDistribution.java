package io.github.sunramp.fleet.internal.convolution;

import java.util.function.DoubleUnaryOperator;

/** A distribution of fluctuations that is symmetric about 0, as a convolution needs it. Sizes are in percent. */
public interface SymmetricDistribution {
    /** The probability that |ΔP| is over the size. */
    double exceedance(double size);

    double variance();

    /** A size that is practically never exceeded. */
    double reach();

    /** The characteristic function t → E[cos(t·ΔP)], for t ≥ 0. */
    DoubleUnaryOperator characteristic();
}
