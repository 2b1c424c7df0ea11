package io.github.sunramp.io.internal.export;

import io.github.sunramp.io.internal.export.ExportFormat.FormatWriter;
import io.github.sunramp.io.internal.export.ExportSettings.Scale;
import io.github.sunramp.io.internal.text.FilePosition;
import io.github.sunramp.series.Stamp;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An OpenDSS script with a LoadShape for each column. The values go in files beside it or, on a stream, in it. */
final class OpenDssFormat implements FormatWriter {
    private final OutgoingRecord export;
    private final boolean binary;
    private final List<String> shapes;
    private final List<Path> drafts = new ArrayList<>();
    private final @Nullable ColumnSpool inline;

    OpenDssFormat(OutgoingRecord export, boolean binary) throws IOException {
        this.export = export;
        this.binary = binary;
        Destination destination = export.destination();
        Optional<Path> script = destination.place();
        if (destination.name().toLowerCase(Locale.ROOT).endsWith(".gz")) {
            throw export.refusal(
                    "export-packed-unreadable", "OpenDSS cannot read a packed file", "give a name that ends in .dss");
        }
        if (binary && script.isEmpty()) {
            throw export.refusal(
                    "export-binary-needs-file",
                    "binary values need a file of their own",
                    "write to a path, or use `openDss`");
        }
        shapes = export.renamed(SafeNames.identifiers(export.names()));
        inline = script.isEmpty() ? new ColumnSpool(destination.spool()) : null;
        for (int c = 0; script.isPresent() && c < shapes.size(); c++) {
            Path values = script.get().resolveSibling(valueFile(c));
            if (!binary) {
                refuseToReplaceTable(values);
            }
            drafts.add(destination.files().draft(values));
        }
        advise();
    }

    @Override
    public void write(double[][] columns, long firstRow, int count) throws IOException {
        if (inline != null) {
            inline.add(columns, count);
        }
        export.files().appendEach(drafts, columns, (values, out) -> {
            if (binary) {
                out.putBinary(values, count);
            } else {
                out.putList(values, count, '\n');
            }
        });
    }

    /** A shape states its length before its values, so the script comes last. */
    @Override
    public void finish(long rows) throws IOException {
        OutputBuffer out = export.destination().open();
        String interval = DoubleText.of(export.grid().step().toNanos() / 1e9);
        String set = "Set mode=duty stepsize=" + interval + "s number=" + rows;
        out.put("! t = 0 is "
                + DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(timeZero().atZone(export.settings().zone))
                + "; the first value belongs to t = one interval; play each value once with: " + set + "\n");

        for (int c = 0; c < shapes.size(); c++) {
            out.put("New LoadShape." + shapes.get(c) + " npts=" + rows + " sinterval=" + interval + " mult=(");
            if (inline != null) {
                inline.replay(c, (values, count) -> out.putList(values, count, ' '));
            } else {
                out.put((binary ? "dblfile=" : "file=") + valueFile(c));
            }
            out.put(export.has(Scale.ACTUAL_KILOWATTS) ? ") useactual=yes\n" : ")\n");
        }
        export.note(
                "export-opendss-solve",
                "OpenDSS repeats a shape that ends early, and takes its nearest point between two steps",
                "play each value once with: {line}",
                set);
    }

    /** The caller never names this file, so it may be their data: site.dss puts the column power in site_power.csv. */
    private static void refuseToReplaceTable(Path values) throws IOException {
        if (!Files.isRegularFile(values)) {
            return;
        }
        try (InputStream in = Files.newInputStream(values)) {
            if (!new String(in.readNBytes(256), StandardCharsets.ISO_8859_1).matches("[-+.\\deE\\r\\n]*")) {
                throw FilePosition.of(values)
                        .refusal(
                                "export-would-replace",
                                "the shape's values would replace this file, which holds something else",
                                "give the script or the series another name");
            }
        }
    }

    private String valueFile(int column) {
        return SafeNames.stem(export.destination().name()) + "_" + shapes.get(column) + (binary ? ".dbl" : ".csv");
    }

    private Instant timeZero() {
        Instant start = export.grid().start();
        return export.grid().stamp() == Stamp.INTERVAL_START
                ? start
                : start.minus(export.grid().step());
    }

    private void advise() {
        if (export.has(Scale.PER_UNIT)) {
            export.note(
                    "export-opendss-per-unit",
                    "the shapes are per unit of the rating",
                    "give a PVSystem that rating as its kVA and Pmpp, and %cutin=0 %cutout=0, or it adds ramps of its own");
        } else if (export.has(Scale.ACTUAL_KILOWATTS)) {
            export.note(
                    "export-opendss-actual",
                    "the shapes are in kW, for a Generator, which then makes no kvar whatever its pf: a Load would consume them",
                    "for a power factor, or for a PVSystem, use `withPerUnit`");
        } else {
            export.note(
                    "export-opendss-multipliers",
                    "OpenDSS will take the values as multipliers of a rating",
                    "if they are kW, use `withActualValues` or `withPerUnit`");
        }
        export.note(
                "export-opendss-time-zero",
                "time 0 of the shapes is {time}, where OpenDSS gives their last value",
                "use results from {step} on",
                timeZero(),
                export.grid().step());
    }

    /** Takes a table by blocks of rows and gives it back a column at a time, in bounded memory. */
    private static final class ColumnSpool {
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
                        (from * columnCount + (long) column * count) * Double.BYTES,
                        bytes.array(),
                        count * Double.BYTES);
                bytes.asDoubleBuffer().get(values, 0, count);
                reader.take(values, count);
            }
        }
    }
}
