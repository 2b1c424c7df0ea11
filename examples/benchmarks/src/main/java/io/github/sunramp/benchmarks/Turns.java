package io.github.sunramp.benchmarks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Times two jobs in short turns, so that a machine's drift touches both alike. */
final class Turns {
    private static final int LEAST_TURNS = 3;

    /** One side's turn, which gives the seconds of one run of its job. */
    @FunctionalInterface
    interface Turn {
        double seconds() throws IOException, InterruptedException;
    }

    /** The seconds of a job and of its peer in one turn. */
    record Pair(double peer, double job) {
        double ratio() {
            return job / peer;
        }
    }

    private Turns() {}

    /** Two of the JMH jobs, each with a jar and in a JVM of its own. They warm up for so many seconds, and are timed as long. */
    static Pair ofJobs(String peerJar, String peer, String jar, String job, double seconds)
            throws IOException, InterruptedException {
        try (JobTimer first = new JobTimer(peerJar, peer);
                JobTimer second = new JobTimer(jar, job)) {
            first.start(seconds);
            second.start(seconds);
            first.finish();
            second.finish();
            return of(() -> turnOf(first, seconds), () -> turnOf(second, seconds), seconds);
        }
    }

    /** The pair of turns with the median ratio. Each side goes first in every other pair. */
    static Pair of(Turn peer, Turn job, double seconds) throws IOException, InterruptedException {
        List<Pair> pairs = new ArrayList<>();
        long start = System.nanoTime();
        while (pairs.size() < LEAST_TURNS || (System.nanoTime() - start) / 1e9 < seconds) {
            if (pairs.size() % 2 == 0) {
                pairs.add(new Pair(peer.seconds(), job.seconds()));
            } else {
                double first = job.seconds();
                pairs.add(new Pair(peer.seconds(), first));
            }
        }
        return median(pairs);
    }

    static Pair median(List<Pair> pairs) {
        return pairs.stream()
                .sorted(Comparator.comparingDouble(Pair::ratio))
                .toList()
                .get(pairs.size() / 2);
    }

    private static double turnOf(JobTimer timer, double seconds) throws IOException {
        timer.start(seconds / 25);
        return timer.finish();
    }
}
