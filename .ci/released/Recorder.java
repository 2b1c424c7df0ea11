package io.github.sunramp.cli;

import io.github.sunramp.series.TimeSeries;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Writes down what the jar on the class path gives. It is in the command's package to run every command in one JVM, so
 * {@code Main.run} and the constructor of {@code Terminal} that it calls must stay as they were released.
 *
 * <pre>
 * Recorder VERSION INPUTS                              writes the inputs
 * Recorder VERSION INPUTS RESULTS COMMANDS NAMES SIDE  writes the results whose names match a pattern
 * </pre>
 *
 * <p>SIDE is "old" for the release and "new" for this build, which alone is given the options in square brackets.
 */
public final class Recorder {
    private static final Pattern SHORTHAND = Pattern.compile("\\$[A-Z_]+");
    private static final Pattern CELL = Pattern.compile("<td[^>]*>(.*?)</td>");

    public static void main(String[] args) throws Exception {
        String release = args[0];
        Path inputs = Path.of(args[1]);
        if (args.length == 2) {
            writeInputs(Files.createDirectories(inputs), release);
            return;
        }
        Path results = Files.createDirectories(Path.of(args[2]));
        Pattern names = Pattern.compile(args[4]);
        boolean allRan = runCommands(Path.of(args[3]), release, args[5].equals("new"), names, inputs, results);
        for (Map.Entry<String, StringBuilder> table : StoredSummaries.open(inputs).entrySet()) {
            if (names.matcher(table.getKey()).matches()) {
                Files.writeString(results.resolve(table.getKey() + ".csv"), table.getValue());
            }
        }
        System.exit(allRan ? 0 : 1);
    }

    /** Only the released jar runs this, so both jars get the same inputs. */
    private static void writeInputs(Path inputs, String release) throws IOException {
        TimeSeries day = DemoDay.ghi();
        TimeSeries noon = day.slice(12 * 3600, 14 * 3600);
        writeCsv(day, inputs.resolve("day.csv"));
        writeCsv(noon, inputs.resolve("noon.csv"));
        writeCsv(noon.slice(3600, 4200), inputs.resolve("ten-minutes.csv"));
        TimeSeries faulty = withFaults(day);
        writeCsv(faulty.slice(12 * 3600, 14 * 3600), inputs.resolve("faulty.csv"));
        writeWeek(day, inputs.resolve("week.csv"));
        Files.writeString(
                inputs.resolve("clouds.csv"),
                row("start,speed_m_s,toward_deg,quality")
                        + row(noon.start(), 5, 90, 1)
                        + row(noon.start().plusSeconds(3600), 15, 200, 1));
        // Version 2 of the summaries holds notices, so it is given a record that has some.
        StoredSummaries.store(isBefore(release, "0.2.0") ? List.of(day) : List.of(day, faulty), inputs);
    }

    /** Between 12:00 and 14:00: a short gap, a spike, a stuck sensor, a dropout and a long gap. */
    private static TimeSeries withFaults(TimeSeries day) {
        double[] values = day.toArray();
        int noon = 12 * 3600;
        Arrays.fill(values, noon + 300, noon + 303, Double.NaN);
        values[noon + 900] = 3000;
        Arrays.fill(values, noon + 1500, noon + 2700, values[noon + 1500]);
        Arrays.fill(values, noon + 4200, noon + 4230, 0);
        Arrays.fill(values, noon + 5400, noon + 6000, Double.NaN);
        return TimeSeries.of(day.start(), day.step(), values);
    }

    /** Nine days of irradiance and power, each with other seconds of the demo day as its minutes, and a gap of 3 h. */
    private static void writeWeek(TimeSeries day, Path file) throws IOException {
        StringBuilder text = new StringBuilder("time,ghi,power_kw\n");
        double[] values = day.toArray();
        for (int minute = 0; minute < 9 * 1440; minute++) {
            int date = minute / 1440;
            double ghi = values[minute % 1440 * 60 + 7 * date] * (1 - 0.04 * (date % 4));
            if (date != 3 || minute % 1440 / 180 != 4) {
                text.append(row(day.start().plusSeconds(60L * minute), ghi, Math.min(20_000, 21 * ghi)));
            }
        }
        Files.writeString(file, text);
    }

    private static boolean isBefore(String version, String other) {
        return Arrays.compare(numbers(version), numbers(other)) < 0;
    }

    private static int[] numbers(String version) {
        return Stream.of(version.split("\\.")).mapToInt(Integer::parseInt).toArray();
    }

    private static void writeCsv(TimeSeries series, Path file) throws IOException {
        StringBuilder text = new StringBuilder("time,ghi\n");
        double[] values = series.toArray();
        for (int i = 0; i < values.length; i++) {
            text.append(series.start().plusSeconds(i)).append(',').append(values[i]).append('\n');
        }
        Files.writeString(file, text);
    }

    static String row(Object... cells) {
        return Stream.of(cells).map(String::valueOf).collect(Collectors.joining(",", "", "\n"));
    }

    private static boolean runCommands(
            Path commands, String release, boolean isNew, Pattern names, Path inputs, Path results) throws IOException {
        Map<String, String> shorthands = new HashMap<>(Map.of("$IN", inputs.toString()));
        boolean allRan = true;
        for (String line : Files.readAllLines(commands)) {
            if (line.isBlank() || line.startsWith("#")) {
                continue;
            }
            String[] parts = line.split(" +", 2);
            if (parts[0].equals("since")) {
                if (isBefore(release, parts[1])) {
                    break;
                }
                continue;
            }
            Path folder = results.resolve("files").resolve(parts[0]);
            shorthands.put("$OUT", folder.toString());
            String text = SHORTHAND.matcher(parts[1])
                    .replaceAll(word -> Matcher.quoteReplacement(shorthands.getOrDefault(word.group(), word.group())));
            if (line.startsWith("$")) {
                shorthands.put(parts[0], text);
            } else if (names.matcher(parts[0]).matches()) {
                String command = text.replaceAll(" \\[(.*)]", isNew ? " $1" : "");
                allRan &= run(parts[0], command, Files.createDirectories(folder), results);
            }
        }
        return allRan;
    }

    private static boolean run(String name, String command, Path folder, Path results) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = Main.run(new Terminal(InputStream.nullInputStream(), out, err, false), command.split(" +"));
        if (status != 0) {
            System.err.print(results + ": " + name + " ended with status " + status + "\n" + err.toString(StandardCharsets.UTF_8));
            return false;
        }
        Files.writeString(
                Files.createDirectories(results.resolve("messages")).resolve(name),
                err.toString(StandardCharsets.UTF_8).replace(folder.toString(), ""));
        StringBuilder text = new StringBuilder(out.toString(StandardCharsets.UTF_8).replace(folder.toString(), ""));
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.sorted().toList()) {
                text.append(contents(file));
            }
        }
        String kind = command.matches("(demo|report) .*") ? ".prose" : command.matches(".*(--format (?!csv)|--series).*") ? ".txt" : ".csv";
        Files.writeString(results.resolve(name + kind), text);
        return true;
    }

    /** A report's table cells, a binary file's doubles, or the text. */
    private static String contents(Path file) throws IOException {
        if (file.toString().endsWith(".html")) {
            return CELL.matcher(Files.readString(file)).results()
                    .map(cell -> row(cell.group(1).replaceAll("<[^>]*>", " ")))
                    .collect(Collectors.joining());
        }
        if (file.toString().endsWith(".dbl")) {
            ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(file)).order(ByteOrder.LITTLE_ENDIAN);
            StringBuilder text = new StringBuilder();
            while (bytes.hasRemaining()) {
                text.append(bytes.getDouble()).append('\n');
            }
            return text.toString();
        }
        return Files.readString(file);
    }
}
