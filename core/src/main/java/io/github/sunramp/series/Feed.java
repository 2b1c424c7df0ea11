package io.github.sunramp.series;

import java.util.function.Consumer;

/**
 * Work on a record that arrives piece by piece, in memory that does not grow with the record. Hand over the pieces in
 * order, each starting where the last ended and cut anywhere, then call {@link #finish()} once. Not thread-safe.
 *
 * @param <P> a piece: a {@link TimeSeries} or a {@link TimeSeriesTable}
 * @param <R> what the work gives at the end
 */
public interface Feed<P, R> extends Consumer<P>, AutoCloseable {
    /**
     * Takes the next piece.
     *
     * @throws IllegalArgumentException if it does not start where the last ended, or has another step or kind of stamp
     * @throws IllegalStateException if the feed has finished
     */
    @Override
    void accept(P piece);

    /**
     * Ends the record, does the work that was waiting for more, and gives the result.
     *
     * @throws IllegalArgumentException if the pieces are too few to give a result
     * @throws IllegalStateException if the feed has finished
     */
    R finish();

    /** Gives up work that has not finished, such as a half-written file. After {@link #finish()} it does nothing. */
    @Override
    default void close() {}
}
