package io.github.sunramp.io;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import io.github.sunramp.io.internal.text.HeaderWords;
import io.github.sunramp.io.internal.value.MissingMarkers;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;

/** The formats that have a stamp in each row. Each checks the table at once and writes later. */
final class RowFormats {
    private static final DateTimeFormatter ZONE_NAME = DateTimeFormatter.ofPattern("zzz", Locale.US);
    private static final byte[] NOTHING = {};

    private RowFormats() {}

    static WholeFiles.Content csv(Export export) {
        List<String> header = Stream.concat(
                        Stream.of("time"), export.table().names().stream().map(HeaderWords::guarded))
                .toList();
        return out -> {
            out.put(record(header, ','));
            StampPrinter stamps =
                    StampPrinter.iso(export.grid().start(), export.grid().step(), export.zone());
            export.forEachRow((columns, row) -> {
                stamps.printNext(out);
                for (double[] column : columns) {
                    out.put(',');
                    putValue(column[row], NOTHING, out);
                    if (MissingMarkers.USUAL.has(column[row])) {
                        out.put(MissingMarkers.LITERAL);
                    }
                }
                out.put('\n');
            });
        };
    }

    static WholeFiles.Content powsybl(Export export) {
        List<String> header = Stream.concat(Stream.of("Time", "Version"), export.table().names().stream())
                .toList();
        byte[] version = ";1".getBytes(StandardCharsets.UTF_8);
        byte[] missing = "NaN".getBytes(StandardCharsets.UTF_8);
        return out -> {
            out.put(record(header, ';'));
            StampPrinter stamps =
                    StampPrinter.iso(export.grid().start(), export.grid().step(), export.zone());
            export.forEachRow((columns, row) -> {
                stamps.printNext(out);
                out.put(version);
                for (double[] column : columns) {
                    out.put(';');
                    putValue(column[row], missing, out);
                }
                out.put('\n');
            });
        };
    }

    static WholeFiles.Content gridLabD(Export export) {
        export.requireOneColumn("GridLAB-D");
        export.requireNoGaps("GridLAB-D");
        ZoneId zone = export.zone();
        // The player takes GMT under any clock, but passes over rows marked UTC unless its clock has that name.
        boolean utc = zone.normalized().equals(ZoneOffset.UTC);
        if (!utc && !ZONE_NAME.format(export.firstHeld().atZone(zone)).matches("[A-Z]{3,4}")) {
            throw export.place()
                    .fault(
                            "GridLAB-D knows zones by names such as PST, and " + zone + " has none",
                            "give withZone (--zone) the region of the model's clock, such as America/Los_Angeles, or UTC");
        }
        return out -> stampAndValue(
                export,
                new StampPrinter(
                        export.firstHeld(),
                        export.grid().step(),
                        zone,
                        ' ',
                        time -> utc ? " GMT" : " " + ZONE_NAME.format(time)),
                value -> value,
                out);
    }

    static WholeFiles.Content simona(Export export) {
        export.requireOneColumn("SIMONA");
        export.requireNoGaps("SIMONA");
        return out -> {
            out.put("time,p\n");
            // Feed-in is negative; subtracting keeps 0 from becoming -0.
            stampAndValue(
                    export,
                    StampPrinter.iso(export.firstHeld(), export.grid().step(), export.zone()),
                    value -> 0 - value,
                    out);
        };
    }

    /** One line of cells, quoted where they need it. */
    static String record(List<String> cells, char separator) throws IOException {
        StringWriter line = new StringWriter();
        try (CsvWriter csv = CsvWriter.builder()
                .fieldSeparator(separator)
                .lineDelimiter(LineDelimiter.LF)
                .bufferSize(0)
                .build(line)) {
            csv.writeRecord(cells);
        }
        return line.toString();
    }

    private static void stampAndValue(Export export, StampPrinter stamps, DoubleUnaryOperator convention, Output out)
            throws IOException {
        export.forEachRow((columns, row) -> {
            stamps.printNext(out);
            out.put(',');
            out.putNumber(convention.applyAsDouble(columns[0][row]));
            out.put('\n');
        });
    }

    private static void putValue(double value, byte[] missing, Output out) throws IOException {
        if (Double.isNaN(value)) {
            out.put(missing);
        } else {
            out.putNumber(value);
        }
    }
}
