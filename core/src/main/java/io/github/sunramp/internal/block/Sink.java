package io.github.sunramp.internal.block;

/** Where a kernel writes its blocks, in order; a series builder gives one as {@code builder::add}. */
@FunctionalInterface
public interface Sink {
    /** Takes a copy of {@code length} values from {@code values[offset]} onward, which it may overwrite. */
    void add(double[] values, int offset, int length);
}
