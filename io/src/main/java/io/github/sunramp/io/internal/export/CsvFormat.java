package io.github.sunramp.io.internal.export;

import io.github.sunramp.io.internal.export.ExportFormat.FormatWriter;
import io.github.sunramp.io.internal.value.MissingMarkers;
import io.github.sunramp.series.Stamp;
import io.github.sunramp.series.TimeSeries;
import java.io.IOException;
import java.math.BigDecimal;

/** CSV with a column of ISO stamps, which the reader reads back equal. */
final class CsvFormat implements FormatWriter {
    private final OutputBuffer out;
    private final StampPrinter stamps;

    CsvFormat(OutgoingRecord export) throws IOException {
        TimeSeries grid = export.grid();
        if (grid.stamp() != Stamp.INSTANT) {
            export.note(
                    "export-stamp-not-stored",
                    "CSV cannot say that each stamp is the {edge} of an interval",
                    "read it back with `withStamp` {edge}",
                    grid.stamp() == Stamp.INTERVAL_END ? "end" : "start");
        }
        stamps = StampPrinter.iso(grid.start(), grid.step(), export.settings().zone);
        out = export.destination().open();
        out.put("time"
                + SafeNames.restOfLine(
                        export.names().stream().map(SafeNames::text).toList(), ','));
    }

    @Override
    public void write(double[][] columns, long firstRow, int count) throws IOException {
        for (int row = 0; row < count; row++) {
            out.putStamp(stamps);
            for (double[] column : columns) {
                double value = column[row];
                out.put(',');
                if (MissingMarkers.USUAL.isRemarkable(value)
                        && (row == 0 || !followsSimilarValue(value, column[row - 1]))) {
                    out.put(new BigDecimal(DoubleText.of(value)).toPlainString() + MissingMarkers.LITERAL);
                } else if (!Double.isNaN(value)) {
                    out.putNumber(value);
                }
            }
            out.put('\n');
        }
    }

    /** A possible marker such as 327.67 needs no special spelling after a value of its size: the reader keeps it. */
    private static boolean followsSimilarValue(double value, double before) {
        return value > 0 && before > 0.75 * value && before < 1.5 * value && !MissingMarkers.USUAL.isRemarkable(before);
    }
}
