package io.github.sunramp.internal.block;

/** Values that a kernel reads block by block; a series gives one as {@code series::copyTo}. */
@FunctionalInterface
public interface Source {
    /** Copies {@code length} values, starting at index {@code from}, to {@code target[offset]} onward. */
    void copyTo(int from, double[] target, int offset, int length);

    /** A source that reads the array in place. */
    static Source of(double[] values) {
        return (from, target, offset, length) -> System.arraycopy(values, from, target, offset, length);
    }
}
