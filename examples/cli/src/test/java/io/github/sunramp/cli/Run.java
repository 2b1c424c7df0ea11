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
        return run(input, onTerminal, Terminal.Memory.ofHeap(), parts);
    }

    /** A run that takes its heap to be too small to hold any record. */
    static Run inPieces(Object... parts) {
        return withMemory(new Terminal.Memory(0, 10_000), parts);
    }

    static Run withMemory(Terminal.Memory memory, Object... parts) {
        return run("", false, memory, parts);
    }

    /** A run whose arguments may hold spaces. */
    static Run ofWords(List<String> words) {
        return of(words.stream().map(Word::new).toArray());
    }

    private record Word(String text) {
        @Override
        public String toString() {
            return text;
        }
    }

    static List<String> words(Object... parts) {
        return Arrays.stream(parts)
                .flatMap(part -> part instanceof Path || part instanceof Word
                        ? Stream.of(part.toString())
                        : Pattern.compile(" ").splitAsStream(part.toString()))
                .toList();
    }

    private static Run run(String input, boolean onTerminal, Terminal.Memory memory, Object... parts) {
        String[] args = words(parts).toArray(String[]::new);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = Main.run(
                new Terminal(
                        new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)), out, err, onTerminal, memory),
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

    List<String> warnings() {
        return err.lines().filter(line -> line.startsWith("warning")).toList();
    }
}
