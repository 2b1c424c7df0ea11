package io.github.sunramp.io.internal.export;

import java.io.IOException;

/** One record on its way into one format. */
interface FormatWriter {
    /**
     * Writes a block of rows, and may change its arrays. Only the last block may leave their ends unused.
     *
     * @param firstRow the number of rows before this block
     */
    void write(double[][] columns, long firstRow, int count) throws IOException;

    /** Writes what had to wait for the end of the record. */
    default void finish(long rows) throws IOException {}
}
