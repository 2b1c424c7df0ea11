package io.github.sunramp.cli;

import io.github.sunramp.metrics.FluctuationPowerIndex;
import io.github.sunramp.metrics.FluctuationPowerSummary;
import io.github.sunramp.metrics.RampKind;
import io.github.sunramp.metrics.RampSummary;
import io.github.sunramp.metrics.VariabilityAnalysis;
import io.github.sunramp.metrics.VariabilityDay;
import io.github.sunramp.metrics.VariabilitySummary;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.solar.ClearSky;
import io.github.sunramp.solar.Site;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes down what the jar on the class path gives. It is in the command's package to run every command in one JVM. */
public final class Recorder {
    private static final Pattern SHORTHAND = Pattern.compile("\\$[A-Z_]+");
    private static final Pattern CELL = Pattern.compile("<td[^>]*>(.*?)</td>");
    private static final Duration TIMESCALE = Duration.ofSeconds(10);

    /** The demo day is cut under cloud and inside a block, so that a merge has a seam to mend. */
    private static final int CUT = 13 * 3600 + 7;

    public static void main(String[] args) throws Exception {
        Path inputs = Path.of(args[1]);
        if (args[0].equals("inputs")) {
            writeInputs(Files.createDirectories(inputs));
            return;
        }
        Path results = Files.createDirectories(Path.of(args[2]));
        boolean allRan = runCommands(Path.of(args[3]), inputs, results);
        openSummaries(inputs, results);
        System.exit(allRan ? 0 : 1);
    }

    /** Only the released jar runs this, so both jars get the same inputs. */
    private static void writeInputs(Path inputs) throws IOException {
        TimeSeries day = DemoDay.ghi();
        TimeSeries noon = day.slice(12 * 3600, 14 * 3600);
        writeCsv(day, inputs.resolve("day.csv"));
        writeCsv(noon, inputs.resolve("noon.csv"));
        Files.writeString(
                inputs.resolve("clouds.csv"),
                row("start,speed_m_s,toward_deg,quality")
                        + row(noon.start(), 5, 90, 1)
                        + row(noon.start().plusSeconds(3600), 15, 200, 1));
        List<Object> stored = new ArrayList<>(List.of(day.start(), day.toArray()));
        stored.add(summarize(day.slice(0, CUT), day));
        stored.add(summarize(day.slice(CUT, day.size()), day));
        try (ObjectOutputStream out = new ObjectOutputStream(Files.newOutputStream(inputs.resolve("summaries.ser")))) {
            for (Object each : stored) {
                out.writeObject(each);
            }
        }
    }

    private static void writeCsv(TimeSeries series, Path file) throws IOException {
        StringBuilder text = new StringBuilder("time,ghi\n");
        double[] values = series.toArray();
        for (int i = 0; i < values.length; i++) {
            text.append(series.start().plusSeconds(i)).append(',').append(values[i]).append('\n');
        }
        Files.writeString(file, text);
    }

    private static List<Object> summarize(TimeSeries chunk, TimeSeries day) {
        return List.of(
                RampSummary.ofBlocks(chunk, TIMESCALE, day.start()),
                RampSummary.of(chunk, TIMESCALE, RampKind.LAGGED),
                RampSummary.of(chunk, TIMESCALE, RampKind.MOVING_AVERAGE),
                FluctuationPowerSummary.of(chunk, 8),
                VariabilityAnalysis.of(ClearSky.at(Site.of(21.31, -158.08, 4))).summarize(chunk));
    }

    private static void openSummaries(Path inputs, Path results) throws Exception {
        Map<String, StringBuilder> tables = Map.of(
                "ramps", new StringBuilder(row("case,kind,timescale,count,largest_down,down_time,largest_up,up_time,std,p50,p99")),
                "fpi", new StringBuilder(row("case,timescale,count,fpi")),
                "vi", new StringBuilder(row("case,date,count,variability_index,clearness,day_class,variability_score",
                        "aggregate_ramp,coverage,mean_change,p95_change,p99_change")));
        try (ObjectInputStream in = new ObjectInputStream(Files.newInputStream(inputs.resolve("summaries.ser")))) {
            TimeSeries day = TimeSeries.of((Instant) in.readObject(), Duration.ofSeconds(1), (double[]) in.readObject());
            List<?> first = (List<?>) in.readObject();
            List<?> second = (List<?>) in.readObject();
            List<?> fresh = summarize(day.slice(CUT, day.size()), day);
            for (int i = 0; i < first.size(); i++) {
                describe("opened", first.get(i), tables);
                describe("merged", merge(first.get(i), second.get(i)), tables);
                describe("continued", merge(first.get(i), fresh.get(i)), tables);
            }
        }
        for (String name : tables.keySet()) {
            Files.writeString(results.resolve("summary-" + name + ".csv"), tables.get(name));
        }
    }

    private static Object merge(Object first, Object second) {
        if (first instanceof RampSummary ramps) {
            return ramps.merge((RampSummary) second);
        }
        if (first instanceof FluctuationPowerSummary power) {
            return power.merge((FluctuationPowerSummary) second);
        }
        return ((VariabilitySummary) first).merge((VariabilitySummary) second);
    }

    private static void describe(String label, Object summary, Map<String, StringBuilder> tables) {
        if (summary instanceof RampSummary r) {
            tables.get("ramps").append(row(label, r.kind(), r.timescale(), r.count(), r.largestDown(), r.largestDownTime(),
                    r.largestUp(), r.largestUpTime(), r.standardDeviation(), r.quantile(0.5), r.quantile(0.99)));
        } else if (summary instanceof FluctuationPowerSummary power) {
            FluctuationPowerIndex index = power.index();
            for (Duration timescale : index.timescales()) {
                tables.get("fpi").append(row(label, timescale, index.count(timescale), index.at(timescale)));
            }
        } else {
            for (VariabilityDay d : ((VariabilitySummary) summary).daily().days()) {
                tables.get("vi").append(row(label, d.date(), d.count(), d.variabilityIndex(), d.clearness(), d.dayClass(),
                        d.variabilityScore(), d.aggregateRamp(), d.coverage(), d.meanChange(), d.p95Change(), d.p99Change()));
            }
        }
    }

    private static String row(Object... cells) {
        return Stream.of(cells).map(String::valueOf).collect(Collectors.joining(",", "", "\n"));
    }

    private static boolean runCommands(Path commands, Path inputs, Path results) throws IOException {
        Map<String, String> shorthands = new HashMap<>(Map.of("$IN", inputs.toString()));
        boolean allRan = true;
        for (String line : Files.readAllLines(commands)) {
            if (line.isBlank() || line.startsWith("#")) {
                continue;
            }
            String[] parts = line.split(" +", 2);
            Path folder = results.resolve("files").resolve(parts[0]);
            shorthands.put("$OUT", folder.toString());
            String text = SHORTHAND.matcher(parts[1])
                    .replaceAll(word -> Matcher.quoteReplacement(shorthands.getOrDefault(word.group(), word.group())));
            if (line.startsWith("$")) {
                shorthands.put(parts[0], text);
            } else {
                allRan &= run(parts[0], text, Files.createDirectories(folder), results);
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
        StringBuilder text = new StringBuilder(out.toString(StandardCharsets.UTF_8).replace(folder.toString(), ""));
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.sorted().toList()) {
                text.append(contents(file));
            }
        }
        String kind = command.matches("(demo|report) .*") ? ".prose" : command.matches(".*--format (?!csv).*") ? ".txt" : ".csv";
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
