package io.github.sunramp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.sunramp.io.TimeSeriesWriter;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.TimeSeriesTable;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** One run of a command that writes a page, and the files to give it. */
record ReportRun(int status, String out, String err, Path page) {
    static final String SITE = "--lat 21.31 --lon -158.08";
    static final String PLANT = "--area-ha 80 --capacity-kw 20000 --cloud-speed 10";

    /** The report on a file, with options that are split at spaces and then any that are not. */
    static ReportRun of(Path folder, Path file, String options, Object... more) {
        List<String> args = new ArrayList<>(List.of("report", file.toString()));
        Pattern.compile(" +")
                .splitAsStream(options)
                .filter(word -> !word.isEmpty())
                .forEach(args::add);
        Arrays.stream(more).map(String::valueOf).forEach(args::add);
        return run(folder.resolve("report.html"), args);
    }

    /** The demo in a process of its own, since only that can have another working folder. */
    static ReportRun ofDemoIn(Path folder, String... options) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "demo"));
        command.addAll(List.of(options));
        Process demo = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String printed = new String(demo.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        return new ReportRun(demo.waitFor(), printed, printed, folder.resolve("sunramp-demo.html"));
    }

    private static ReportRun run(Path page, List<String> args) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = Main.run(
                new Terminal(InputStream.nullInputStream(), out, err, false),
                Stream.concat(args.stream(), Stream.of("--out", page.toString()))
                        .toArray(String[]::new));
        return new ReportRun(status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8), page);
    }

    static Path csv(Path folder, TimeSeries ghi) {
        return TimeSeriesWriter.csv().write(TimeSeriesTable.of("ghi", ghi), folder.resolve("ghi.csv"));
    }

    /** Two hours of nine sensors, s0 to s8, under frozen clouds that move east at 10 m/s. */
    static Path network(Path folder) throws IOException {
        TimeSeries day = DemoDay.ghi();
        TimeSeries grid = day.slice(43_200, 50_400);
        TimeSeriesTable table = TimeSeriesTable.of("s0", grid);
        StringBuilder layout = new StringBuilder("id,east,north\ns0,0,0\n");
        for (int i = 1; i < 9; i++) {
            int lag = 10 * (i % 3);
            table = table.withColumn(
                    "s" + i,
                    grid.withValues(day.slice(43_200 - lag, 50_400 - lag).toArray()));
            layout.append("s" + i + "," + 10 * lag + "," + 100 * (i / 3) + "\n");
        }
        Files.writeString(folder.resolve("layout.csv"), layout);
        return TimeSeriesWriter.csv().write(table, folder.resolve("network.csv"));
    }

    String html() throws IOException {
        assertThat(status).as(err).isZero();
        return Files.readString(page);
    }

    /** The first group of each match in the page. */
    List<String> all(String pattern) throws IOException {
        return Pattern.compile(pattern, Pattern.DOTALL)
                .matcher(html())
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    /** The box that opens the page, as plain text; empty if there is none. */
    String answer() throws IOException {
        return String.join("", all("<div class=\"answer[^>]*>(.*?)</div>\n<(?:ul|h3)"))
                .replaceAll("(\\s|<[^>]*>)+", " ");
    }

    /** The warnings above the findings. */
    String openingWarnings() throws IOException {
        return plain(String.join("", all("<ul class=\"warnings\">(.*?)</ul>\n<ul class=\"findings\"")));
    }

    /** The cells of the first table row whose name starts so, without that name. */
    List<String> row(String name) throws IOException {
        return List.of(all("<tr><td>" + Pattern.quote(name) + "[^<]*</td><td>(.*?)</td></tr>")
                .get(0)
                .split("</td><td>", -1));
    }

    /** What the page's script is given to draw the chart whose title starts so. */
    ReportChart chart(String title) throws IOException {
        return new ReportChart(all("<h3>" + Pattern.quote(title) + "[^\n]*\n<script[^>]*>([^<]*)")
                .get(0));
    }

    List<String> chartKinds() throws IOException {
        return all("<figure class=\"(\\w+)");
    }

    static String plain(String html) {
        return Pattern.compile("&#(\\d+);")
                .matcher(html.replaceAll("<[^>]*>", ""))
                .replaceAll(code -> Character.toString(Integer.parseInt(code.group(1))));
    }

    List<String> sections() throws IOException {
        return all("<section id=\"(\\w+)\"");
    }

    /** The items of the lists of a class, without markup. */
    List<String> items(String style) throws IOException {
        return all("<ul class=\"" + style + "\">\n(.*?)\n</ul>").stream()
                .flatMap(String::lines)
                .map(ReportRun::plain)
                .toList();
    }
}
