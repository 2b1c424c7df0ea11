package io.github.sunramp.metrics;

/** The three definitions of a ramp at a timescale of k steps. At one step they are the same. */
public enum RampKind {
    /**
     * The difference of successive k-sample means that do not overlap, counted from the first sample (Lave 2015, §4.1).
     * A block needs 75% of its samples unless another share is given, and one cut off by the end is dropped.
     */
    BLOCK,

    /**
     * x[i + k] − x[i] for every i (Hoff and Perez 2010; Marcos et al. 2011). It needs only those two
     * samples.
     */
    LAGGED,

    /**
     * The change in <em>one step</em> of the k-sample moving average, (x[i + k] − x[i])/k (Lave, Kleissl and
     * Arias-Castro, §3.1). It needs those two samples, and 75% of the k + 1 from one to the other.
     */
    MOVING_AVERAGE
}
