package io.github.sunramp.io;

import io.github.sunramp.io.internal.text.FilePosition;
import io.github.sunramp.series.Stamp;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.TimeSeriesTable;
import java.io.IOException;
import java.time.Instant;
import java.time.ZoneId;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;

/**
 * A table on its way out, with what the caller chose.
 *
 * @param fill the value to write in gaps; NaN to leave them
 */
record Export(TimeSeriesTable table, ZoneId zone, double fill, DoubleConsumer progress, FilePosition place) {
    private static final int VALUES_IN_BLOCK = 1 << 15;

    interface RowWriter {
        void write(double[][] columns, int row) throws IOException;
    }

    TimeSeries grid() {
        return table.column(0);
    }

    /** The time from which the first value holds, for simulators that keep a value until the next. */
    Instant firstHeld() {
        return grid().stamp() == Stamp.INTERVAL_END ? grid().start().minus(grid().step()) : grid().start();
    }

    /** One column, as its share of the whole job. */
    Export part(int column) {
        int count = table.names().size();
        return new Export(
                TimeSeriesTable.of(table.names().get(column), table.column(column)),
                zone,
                fill,
                share -> progress.accept((column + share) / count),
                place);
    }

    void requireOneColumn(String format) {
        if (table.names().size() > 1) {
            throw place.fault(
                    "a " + format + " file holds one series, but there are "
                            + table.names().size(),
                    "choose one with TimeSeriesTable.select (--column): " + FilePosition.listed(table.names()));
        }
    }

    void requireNoGaps(String format) {
        for (String name : table.names()) {
            TimeSeries column = table.column(name);
            if (Double.isNaN(fill) && column.missingCount() > 0) {
                int first = IntStream.range(0, column.size())
                        .filter(i -> Double.isNaN(column.value(i)))
                        .findFirst()
                        .orElseThrow();
                throw place.in(name)
                        .fault(
                                format + " cannot hold a gap, but " + column.missingCount()
                                        + " samples are missing, the first at " + column.time(first),
                                "bridge short gaps with fillGaps (--fill-gaps), or name a value for them with withGapFill (--gap-value)");
            }
        }
    }

    void forEachRow(RowWriter writer) throws IOException {
        int size = grid().size();
        int block = Math.min(size, Math.max(16, VALUES_IN_BLOCK / table.names().size()));
        double[][] columns = new double[table.names().size()][block];
        for (int from = 0; from < size; from += block) {
            int count = Math.min(block, size - from);
            for (int c = 0; c < columns.length; c++) {
                table.column(c).copyTo(from, columns[c], 0, count);
                for (int row = 0; !Double.isNaN(fill) && row < count; row++) {
                    columns[c][row] = Double.isNaN(columns[c][row]) ? fill : columns[c][row];
                }
            }
            for (int row = 0; row < count; row++) {
                writer.write(columns, row);
            }
            progress.accept((double) (from + count) / size);
        }
    }
}
