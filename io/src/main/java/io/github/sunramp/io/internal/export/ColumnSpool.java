package io.github.sunramp.io.internal.export;

import java.io.IOException;
import java.nio.ByteBuffer;

/** Takes a table by blocks of rows and gives it back a column at a time, in bounded memory. */
final class ColumnSpool {
    private final Spool spool;
    private ByteBuffer bytes = ByteBuffer.allocate(0);
    private int columnCount;
    private int blockRows;
    private long rows;

    interface Reader {
        void take(double[] values, int count) throws IOException;
    }

    ColumnSpool(Spool spool) {
        this.spool = spool;
    }

    /** Adds a block. All but the last must be of one length. */
    void add(double[][] columns, int count) throws IOException {
        if (rows == 0) {
            columnCount = columns.length;
            blockRows = count;
            bytes = ByteBuffer.allocate(count * Double.BYTES);
        }
        for (double[] column : columns) {
            bytes.asDoubleBuffer().put(column, 0, count);
            spool.write(bytes.array(), 0, count * Double.BYTES);
        }
        rows += count;
    }

    void replay(int column, Reader reader) throws IOException {
        double[] values = new double[blockRows];
        for (long from = 0; from < rows; from += blockRows) {
            int count = (int) Math.min(blockRows, rows - from);
            spool.read(
                    (from * columnCount + (long) column * count) * Double.BYTES, bytes.array(), count * Double.BYTES);
            bytes.asDoubleBuffer().get(values, 0, count);
            reader.take(values, count);
        }
    }
}
