package io.github.sunramp.benchmarks;

import io.github.sunramp.io.TimeSeriesWriter;
import io.github.sunramp.series.Stamp;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.TimeSeriesTable;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** The commands that a buyer waits for, each in a JVM of its own, with this build and with release 0.2.0. */
final class BuyersJobs {
    private static final String SITE = " --lat=21.31 --lon=-158.08 --stamp=start";
    private static final String PLANT = " --area-ha=250 --capacity-kw=100000 --dc-kw=130000 --tracker --inverters=25"
            + " --cloud-speed=10 --limit=60s:10% --compliance=0.985 --compliance-period=week";
    private static final Pattern MINUTES_AND_SECONDS = Pattern.compile("(\\d+)m([\\d.]+)s");
    private static final double SECONDS_IN_TURNS = 20;

    private BuyersJobs() {}

    /** The processor time from a year of half-hour means to the battery: in 256 MiB, and by two commands in 3 GiB. */
    static Turns.Pair yearToBattery(String jar, String releasedJar) throws IOException, InterruptedException {
        Path means = Files.createTempFile("sunramp-benchmark", ".csv");
        Path seconds = means.resolveSibling(means.getFileName() + ".seconds.csv");
        try {
            TimeSeries year = Workload.ghi(365).withStamp(Stamp.INTERVAL_START).blockMeans(Duration.ofMinutes(30));
            TimeSeriesWriter.csv().write(TimeSeriesTable.of("ghi", year), means);
            double ours = processorSeconds(256, jar, "size --strategy=hold" + SITE + PLANT, means.toString());
            return new Turns.Pair(
                    processorSeconds(
                                    3072,
                                    releasedJar,
                                    "downscale --step=1s" + SITE,
                                    means.toString(),
                                    "--out=" + seconds)
                            + processorSeconds(
                                    3072,
                                    releasedJar,
                                    "storage --downscaled-from=30m --export-cap-kw=100000" + SITE + PLANT,
                                    seconds.toString()),
                    ours);
        } finally {
            Files.delete(means);
            Files.deleteIfExists(seconds);
        }
    }

    /** The median time of {@code storage} on a day, through each tree's own launcher. The two take turns. */
    static Turns.Pair dayOfStorage(String jar, String releasedJar) throws IOException, InterruptedException {
        Path day = Files.createTempFile("sunramp-benchmark", ".csv");
        try {
            TimeSeriesWriter.csv()
                    .write(TimeSeriesTable.of("power_kw", Workload.ghi(1).times(20)), day);
            return Turns.of(() -> wallSeconds(releasedJar, day), () -> wallSeconds(jar, day), SECONDS_IN_TURNS);
        } finally {
            Files.delete(day);
        }
    }

    private static double wallSeconds(String jar, Path day) throws IOException, InterruptedException {
        String launcher =
                Path.of(jar).resolveSibling("../../sunramp").normalize().toString();
        long start = System.nanoTime();
        output(List.of(launcher, "storage", day.toString(), "--capacity-kw=20000", "--limit=60s:10%"));
        return (System.nanoTime() - start) / 1e9;
    }

    /** The shell's {@code times} ends with the user and the system time of its children. */
    private static double processorSeconds(int heapMib, String jar, String words, String... files)
            throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                "sh", "-c", "\"$@\" >/dev/null && times", "sh", Command.JAVA, "-Xmx" + heapMib + "m", "-jar", jar));
        command.addAll(List.of(words.split(" ", -1)));
        command.addAll(List.of(files));
        return MINUTES_AND_SECONDS
                .matcher(output(command))
                .results()
                .skip(2)
                .mapToDouble(time -> 60 * Double.parseDouble(time.group(1)) + Double.parseDouble(time.group(2)))
                .sum();
    }

    private static String output(List<String> command) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (process.waitFor() != 0) {
            throw new IllegalStateException(command + " failed");
        }
        return printed;
    }
}
