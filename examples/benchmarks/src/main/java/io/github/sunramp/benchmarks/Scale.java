package io.github.sunramp.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.OptionalDouble;

/** How the time and the heap of {@code sunramp simulate} grow with the record. */
public final class Scale {
    private static final int[] HEAPS_MIB = {16, 24, 32, 48, 64, 96, 128};

    private Scale() {}

    /** Takes the command's jar. */
    public static void main(String[] args) throws IOException, InterruptedException {
        System.out.println("| Days | Samples | Least heap, MiB | Seconds in it |\n|---|---|---|---|");
        int least = 0;
        for (int days : new int[] {1, 365, 3650}) {
            Path input = Workload.csv(days);
            // A longer record needs no less than a shorter one.
            OptionalDouble seconds = Command.simulate(args[0], input, HEAPS_MIB[least], false);
            while (seconds.isEmpty()) {
                if (++least == HEAPS_MIB.length) {
                    throw new IllegalStateException(days + " days do not go through in 128 MiB");
                }
                seconds = Command.simulate(args[0], input, HEAPS_MIB[least], false);
            }
            System.out.printf(
                    Locale.ROOT,
                    "| %,d | %,d | %d | %.1f |%n",
                    days,
                    days * 86_400L,
                    HEAPS_MIB[least],
                    seconds.getAsDouble());
            Files.delete(input);
        }
    }
}
