package io.github.sunramp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One run of the command in this JVM, with what it printed. */
record Run(int status, String out, String err) {
    /** Paths are passed whole; other parts are split at spaces. */
    static Run of(Object... parts) {
        return withInput("", false, parts);
    }

    static Run withInput(String input, boolean onTerminal, Object... parts) {
        return run(input, onTerminal, Runtime.getRuntime().maxMemory(), parts);
    }

    /** A run that takes its heap to be too small for any record of more than one piece. */
    static Run inPieces(Object... parts) {
        return run("", false, 1000, parts);
    }

    private static Run run(String input, boolean onTerminal, long heapBytes, Object... parts) {
        String[] args = Arrays.stream(parts)
                .flatMap(part -> part instanceof Path
                        ? Stream.of(part.toString())
                        : Pattern.compile(" ").splitAsStream(part.toString()))
                .toArray(String[]::new);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = Main.run(
                new Terminal(
                        new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)),
                        out,
                        err,
                        onTerminal,
                        heapBytes),
                args);
        return new Run(status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    }

    /** The rows of a run that must have succeeded, by the names of the header that it must have. */
    List<Map<String, String>> rows(String header) {
        assertThat(status).as(err).isZero();
        assertThat(out).startsWith(header + "\n");
        String[] names = header.split(",", -1);
        return out.lines()
                .skip(1)
                .map(line -> line.split(",", -1))
                .map(cells -> IntStream.range(0, cells.length)
                        .boxed()
                        .collect(Collectors.toMap(i -> names[i], i -> cells[i])))
                .toList();
    }

    double[] numbers(String header, String column) {
        return rows(header).stream()
                .map(row -> row.get(column))
                .mapToDouble(cell -> cell.isEmpty() ? Double.NaN : Double.parseDouble(cell))
                .toArray();
    }
}
