package io.github.sunramp.io;

import io.github.sunramp.series.TimeSeriesTable;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.DoubleConsumer;

/** Writes a table as CSV. */
public final class TimeSeriesWriter {
    private final String format;

    private TimeSeriesWriter(String format) {
        this.format = format;
    }
    /** CSV. */
    public static TimeSeriesWriter csv() {
        return new TimeSeriesWriter("CSV");
    }
    /** OpenDSS. */
    public static TimeSeriesWriter openDss() {
        return new TimeSeriesWriter("OpenDSS");
    }
    /** GridLAB-D. */
    public static TimeSeriesWriter gridLabD() {
        return new TimeSeriesWriter("GridLAB-D");
    }
    /** PowSyBl. */
    public static TimeSeriesWriter powsybl() {
        return new TimeSeriesWriter("PowSyBl");
    }
    /** SIMONA. */
    public static TimeSeriesWriter simona() {
        return new TimeSeriesWriter("SIMONA");
    }
    /** Progress. */
    public TimeSeriesWriter withProgress(DoubleConsumer progress) {
        Objects.requireNonNull(progress);
        return this;
    }

    /** Writes a file. */
    public void write(TimeSeriesTable table, Path path) {
        try (OutputStream out = Files.newOutputStream(path)) {
            write(table, out);
        } catch (IOException e) {
            throw new DataFileException(path.toString(), 0, "", "", "cannot be written", "check the path");
        }
    }

    /** Writes to a stream. */
    public void write(TimeSeriesTable table, OutputStream out) {
        if (!format.equals("CSV")) {
            throw new DataFileException("the stream", 0, "", "", format + " cannot be written yet", "use CSV");
        }
        PrintWriter text = new PrintWriter(new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8)));
        text.print("time," + String.join(",", table.names()) + "\n");
        for (int i = 0; i < table.column(0).size(); i++) {
            text.print(table.column(0).time(i));
            for (String name : table.names()) {
                double value = table.column(name).value(i);
                text.print(Double.isNaN(value) ? "," : "," + value);
            }
            text.print('\n');
        }
        text.flush();
    }
}
