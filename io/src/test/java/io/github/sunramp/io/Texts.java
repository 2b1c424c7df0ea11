package io.github.sunramp.io;

import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import io.github.sunramp.Notice;
import io.github.sunramp.series.TimeSeriesTable;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.time.ZoneOffset;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;

/** Reads files that are given as text. */
final class Texts {
    static final TimeSeriesReader READER = TimeSeriesReader.create();
    static final TimeSeriesReader IN_UTC = READER.withZone(ZoneOffset.UTC);
    static final double NAN = Double.NaN;

    private Texts() {}

    static InputStream stream(String text) {
        return new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
    }

    /** The lines, each with its line end. At the start of one, @07 stands for a stamp of that second. */
    static String file(String... lines) {
        return Stream.of(lines)
                .map(line -> line.replaceFirst("^@(\\d\\d)", "2024-06-13T12:00:$1Z") + "\n")
                .collect(Collectors.joining());
    }

    /** A header and so many rows. */
    static String[] rows(String header, int count, IntFunction<String> row) {
        return Stream.concat(Stream.of(header), IntStream.range(0, count).mapToObj(row))
                .toArray(String[]::new);
    }

    static List<String> codes(ReadResult result) {
        return result.notices().stream().map(Notice::code).toList();
    }

    static ReadResult read(String... lines) {
        return read(READER, lines);
    }

    static ReadResult read(TimeSeriesReader reader, String... lines) {
        return reader.read(stream(file(lines)));
    }

    static org.assertj.core.api.ThrowableAssertAlternative<DataFileException> refused(
            TimeSeriesReader reader, String... lines) {
        return assertThatExceptionOfType(DataFileException.class).isThrownBy(() -> read(reader, lines));
    }

    static byte[] gzip(byte[] bytes) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(bytes);
        }
        return packed.toByteArray();
    }

    static String written(TimeSeriesWriter writer, TimeSeriesTable table) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        writer.write(table, out);
        return out.toString(StandardCharsets.UTF_8);
    }
}
