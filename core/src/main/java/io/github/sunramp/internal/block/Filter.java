package io.github.sunramp.internal.block;

/** A linear filter that can compute any stretch of its output on its own. Thread-safe. */
public interface Filter {
    /** How many samples on either side of an output it reads, at most. */
    int reach();

    /** Hands the outputs for {@code from} (included) to {@code to} (excluded) to the sink, in order. */
    void apply(Mirror source, int from, int to, Sink sink);
}
