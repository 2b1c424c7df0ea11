package io.github.sunramp.io.internal.export;

import io.github.sunramp.io.internal.export.ExportFormat.FormatWriter;
import io.github.sunramp.io.internal.export.ExportSettings.Scale;
import java.io.IOException;
import java.util.List;

/** PowSyBl's time series CSV, with every series in version 1. */
final class PowsyblFormat implements FormatWriter {
    private final OutputBuffer out;
    private final StampPrinter stamps;

    PowsyblFormat(OutgoingRecord export) throws IOException {
        if (export.units().contains("kW") && !export.has(Scale.PER_UNIT) && !export.has(Scale.WATTS)) {
            export.note(
                    "export-powsybl-in-kw",
                    "the values are in kW, and PowSyBl's networks take MW",
                    "divide by 1,000 where a series is mapped to a generator");
        }
        List<String> names =
                export.renamed(export.names().stream().map(SafeNames::text).toList());
        stamps = StampPrinter.iso(export.grid().start(), export.grid().step(), export.settings().zone);
        out = export.destination().open();
        out.put("Time;Version" + SafeNames.restOfLine(names, ';'));
    }

    @Override
    public void write(double[][] columns, long firstRow, int count) throws IOException {
        for (int row = 0; row < count; row++) {
            out.putStamp(stamps);
            out.put(';');
            out.put('1');
            for (double[] column : columns) {
                out.put(';');
                if (Double.isNaN(column[row])) {
                    out.put("NaN");
                } else {
                    out.putNumber(column[row]);
                }
            }
            out.put('\n');
        }
    }
}
