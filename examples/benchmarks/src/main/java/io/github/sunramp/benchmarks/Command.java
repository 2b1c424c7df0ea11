package io.github.sunramp.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/** Runs {@code sunramp simulate} from CSV to CSV, with a site and trackers. */
final class Command {
    static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();

    private static final Path TASKSET = Path.of("/usr/bin/taskset");

    private Command() {}

    /** Whether the command, which takes all cores, can be held to one. */
    static boolean canPin() {
        return Files.isExecutable(TASKSET);
    }

    /** The seconds that it takes, with the JVM's start; empty if it fails. */
    static OptionalDouble simulate(String jar, Path input, int heapMib, boolean pinned)
            throws IOException, InterruptedException {
        Path output = input.resolveSibling(input.getFileName() + ".out");
        List<String> command = new ArrayList<>(pinned ? List.of(TASKSET.toString(), "-c", "0") : List.of());
        command.addAll(List.of(
                JAVA, "-Xmx" + heapMib + "m", "-jar", jar, "simulate", input.toString(), "--out", output.toString()));
        command.addAll(List.of(
                "--lat=21.31",
                "--lon=-158.08",
                "--area-ha=80",
                "--capacity-kw=20000",
                "--cloud-speed=10",
                "--tracker"));
        try {
            long start = System.nanoTime();
            int status = new ProcessBuilder(command)
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start()
                    .waitFor();
            return status == 0 ? OptionalDouble.of((System.nanoTime() - start) / 1e9) : OptionalDouble.empty();
        } finally {
            Files.deleteIfExists(output);
        }
    }
}
