package io.github.sunramp.benchmarks;

import io.github.sunramp.benchmarks.Turns.Pair;
import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * Times each job with a release's jar and with this build's, and fails if one has slowed by over 5%. The two take short
 * turns, so that a machine's drift touches both alike. The job {@code copy} uses neither jar, and so shows the noise.
 */
public final class SinceRelease {
    private static final double LIMIT = 1.05;

    /** Thirty days from CSV to CSV in 64 MiB, so in pieces, with the JVM's start. */
    private static final String COMMAND = "command";

    private final String releasedJar;
    private final String jar;

    /** How long a job is warmed up, and then how long it is timed. */
    private final double seconds;

    private SinceRelease(String[] args) {
        this.releasedJar = args[0];
        this.jar = args[1];
        this.seconds = Double.parseDouble(args[2]);
    }

    /** Takes the release's jar, this build's, the seconds for each job, and the jobs to run, or none for all. */
    public static void main(String[] args) throws IOException, InterruptedException {
        SinceRelease since = new SinceRelease(args);
        List<String> all = Stream.concat(JobTimer.jobs().stream().map(Method::getName), Stream.of(COMMAND))
                .toList();
        List<String> chosen = args.length > 3 ? List.of(args).subList(3, args.length) : all;
        if (!all.containsAll(chosen)) {
            throw new IllegalArgumentException(chosen + " are not all among the jobs " + all);
        }
        System.out.println("| Job | Release, ms | Now, ms | Now over release | In each pair of JVMs |");
        System.out.println("|---|---|---|---|---|");
        List<String> slower = new ArrayList<>();
        for (String job : chosen) {
            if (since.printRatio(job) > LIMIT && !job.equals("copy")) {
                slower.add(job);
            }
        }
        System.out.println(slower.isEmpty() ? "\nNo job is over 5% slower." : "\nOver 5% slower: " + slower);
        System.exit(slower.isEmpty() ? 0 : 1);
    }

    /** Two JVMs may compile the same code differently, so a job that seems slower gets the median of three pairs. */
    private double printRatio(String job) throws IOException, InterruptedException {
        List<Pair> pairs = new ArrayList<>(List.of(time(job)));
        if (pairs.get(0).ratio() > LIMIT) {
            pairs.addAll(List.of(time(job), time(job)));
        }
        Pair median = Turns.median(pairs);
        System.out.printf(
                Locale.ROOT,
                "| %s | %.1f | %.1f | %.3f | %s |%n",
                job,
                1000 * median.peer(),
                1000 * median.job(),
                median.ratio(),
                pairs.stream()
                        .map(pair -> String.format(Locale.ROOT, "%.3f", pair.ratio()))
                        .toList());
        return median.ratio();
    }

    private Pair time(String job) throws IOException, InterruptedException {
        if (job.equals(COMMAND)) {
            Path month = Workload.csv(30);
            return Turns.of(
                    () -> Command.simulate(releasedJar, month, 64, false).orElseThrow(),
                    () -> Command.simulate(jar, month, 64, false).orElseThrow(),
                    seconds);
        }
        return Turns.ofJobs(releasedJar, job, jar, job, seconds);
    }
}
