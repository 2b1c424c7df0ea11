package io.github.sunramp.benchmarks;

import io.github.sunramp.plant.PlantLayout;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.smoothing.CoherenceModel;
import io.github.sunramp.smoothing.WaveletVariabilityModel;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** How the time and the heap of {@code sunramp simulate} grow with the record, and the set-up with the layout. */
public final class Scale {
    private static final int[] HEAPS_MIB = {16, 24, 32, 48, 64, 96, 128, 192, 256, 384, 512, 640, 768, 896, 1024};

    private Scale() {}

    /** Takes the command's jar. */
    public static void main(String[] args) throws IOException, InterruptedException {
        System.out.println("| Days | Samples | Seconds in 1 GiB | Least heap, MiB |\n|---|---|---|---|");
        for (int days : new int[] {1, 30, 365}) {
            Path input = Workload.csv(Workload.ghi(days));
            long start = System.nanoTime();
            if (!simulates(args[0], input, 1024)) {
                throw new IllegalStateException(days + " days do not go through in 1 GiB");
            }
            double seconds = secondsSince(start);
            int least = 0;
            while (!simulates(args[0], input, HEAPS_MIB[least])) {
                least++;
            }
            System.out.printf(
                    Locale.ROOT, "| %d | %,d | %.1f | %d |%n", days, days * 86_400, seconds, HEAPS_MIB[least]);
            Files.delete(input);
        }

        System.out.println("\n| Points | WVM set-up, s | Coherence set-up, s |\n|---|---|---|");
        TimeSeries day = Workload.ghi(1);
        for (int count : new int[] {10_000, 100_000, 1_000_000}) {
            PlantLayout points = Workload.points(count);
            long start = System.nanoTime();
            WaveletVariabilityModel.of(points, Workload.CLOUDS).smooth(day);
            double wvm = secondsSince(start);
            CoherenceModel.of(points, Workload.CLOUDS).smooth(day);
            System.out.printf(Locale.ROOT, "| %,d | %.2f | %.2f |%n", count, wvm, secondsSince(start) - wvm);
        }
    }

    private static double secondsSince(long start) {
        return (System.nanoTime() - start) / 1e9;
    }

    private static boolean simulates(String jar, Path input, int heapMib) throws IOException, InterruptedException {
        Path output = input.resolveSibling(input.getFileName() + ".out");
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx" + heapMib + "m",
                "-jar",
                jar,
                "simulate",
                input.toString(),
                "--out",
                output.toString()));
        command.addAll(List.of(
                "--lat=21.31",
                "--lon=-158.08",
                "--area-ha=80",
                "--capacity-kw=20000",
                "--cloud-speed=10",
                "--tracker"));
        try {
            return new ProcessBuilder(command)
                            .redirectError(ProcessBuilder.Redirect.DISCARD)
                            .start()
                            .waitFor()
                    == 0;
        } finally {
            Files.deleteIfExists(output);
        }
    }
}
