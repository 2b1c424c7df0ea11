package io.github.sunramp.io.internal.export;

import io.github.sunramp.io.internal.export.ExportFormat.FormatWriter;
import io.github.sunramp.series.TimeSeries;
import java.io.IOException;
import java.util.List;

/** Gathers pieces of any length into blocks of rows, fills and scales their values, and hands them to a format. */
final class RowBlock {
    /** 8 MiB, so that even 10,000 files grow by a hundred rows each time that they are opened. */
    private static final int MOST_VALUES = 1 << 20;

    private static final int MOST_ROWS = 1 << 14;

    private final ExportSettings settings;
    private final ColumnScales scales;
    private final FormatWriter format;
    private final long expectedRows;
    private final double[][] columns;
    private int used;
    private long written;

    /** The expected rows are {@link Long#MAX_VALUE} if they are not known. */
    RowBlock(ExportSettings settings, ColumnScales scales, FormatWriter format, int columnCount, long expectedRows) {
        this.settings = settings;
        this.scales = scales;
        this.format = format;
        this.expectedRows = expectedRows;
        this.columns =
                new double[columnCount][(int) Math.min(expectedRows, Math.min(MOST_ROWS, MOST_VALUES / columnCount))];
    }

    void add(List<TimeSeries> pieces) throws IOException {
        int size = pieces.get(0).size();
        for (int from = 0; from < size; ) {
            int count = Math.min(columns[0].length - used, size - from);
            for (int c = 0; c < columns.length; c++) {
                pieces.get(c).copyTo(from, columns[c], used, count);
            }
            from += count;
            used += count;
            if (used == columns[0].length) {
                handOver();
            }
        }
    }

    /** Ends the record, and gives its number of rows. */
    long finish() throws IOException {
        if (used > 0) {
            handOver();
        }
        format.finish(written);
        settings.progress.accept(1);
        return written;
    }

    private void handOver() throws IOException {
        for (int c = 0; c < columns.length; c++) {
            fill(columns[c]);
            scales.apply(c, columns[c], used);
        }
        format.write(columns, written, used);
        written += used;
        used = 0;
        if (written < expectedRows && expectedRows < Long.MAX_VALUE) {
            settings.progress.accept((double) written / expectedRows);
        }
    }

    private void fill(double[] values) {
        for (int row = 0; !Double.isNaN(settings.fill) && row < used; row++) {
            values[row] = Double.isNaN(values[row]) ? settings.fill : values[row];
        }
    }
}
