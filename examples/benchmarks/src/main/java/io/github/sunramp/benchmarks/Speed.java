package io.github.sunramp.benchmarks;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Times each job beside its peer on the same data, checks that they agree, and prints the ratios. */
public final class Speed {
    private final PythonPeers python;
    private final double copySeconds;

    private record Timing(double ours, double peer) {}

    private Speed(PythonPeers python) throws RunnerException {
        this.python = python;
        this.copySeconds = time("copy");
    }

    /** Takes the Python interpreter and the peers' script. */
    public static void main(String[] args) throws Exception {
        Kernels kernels = new Kernels();
        PythonPeers python = new PythonPeers(args[0], args[1], kernels);
        System.out.println("Java " + Runtime.version() + "; timing takes about ten minutes");
        Speed speed = new Speed(python);

        System.out.println(
                "\n| Job | Sunramp, ms | Copies | Peer, ms | Times faster | Largest difference |\n|---|---|---|---|---|---|");
        Map<String, double[]> results = new LinkedHashMap<>();
        results.put("wvm", kernels.wvm().toArray());
        results.put("fpi", kernels.fpi());
        results.put("ramps", kernels.ramps());
        results.put("variabilityIndex", kernels.variabilityIndex());
        results.put("coherence", kernels.coherence().toArray());
        for (Map.Entry<String, double[]> job : results.entrySet()) {
            speed.row(
                    job.getKey(),
                    speed.besidePython(job.getKey(), job.getKey()),
                    difference(job.getValue(), python.result(job.getKey()), 1e-6));
        }
        double[] bySpa = new SpaPeer().clearSkyBySpa();
        double[] clear = IntStream.range(0, bySpa.length)
                .mapToDouble(i -> kernels.clear.value(i * SpaPeer.STRIDE) - bySpa[i])
                .toArray();
        speed.row(
                "clearSky",
                new Timing(time("clearSky"), SpaPeer.STRIDE * time("clearSkyBySpa")),
                difference(clear, new double[clear.length], 0.1) + " W/m2");
        CsvReading csv = new CsvReading();
        speed.row(
                "read",
                new Timing(time("read"), time("readByDuckDb")),
                difference(csv.read(), csv.readByDuckDb(), 1e-9));
        speed.row(
                "wvmSetUp",
                speed.besidePython("wvmSetUp", "wvmSetUp"),
                difference(kernels.wvmSetUp(), python.result("wvmSetUp"), 1e-3));
        speed.row("coherenceSetUp", speed.besidePython("coherenceSetUp", "wvmSetUp"), "");
        System.out.printf(Locale.ROOT, "%nA copy takes %.2f ms.%n", 1000 * speed.copySeconds);

        System.out.println("\n| Job | One thread, ms | Two, ms | Times faster |\n|---|---|---|---|");
        threadsRow("simulate", TwoCores::simulate);
        threadsRow("smoothByCoherence", TwoCores::smoothByCoherence);
        threadsRow("smoothByWvm", TwoCores::smoothByWvm);
        threadsRow("manyPlants", TwoCores::manyPlants);
    }

    /** The peer runs just before and just after the job, because a shared machine's speed drifts. */
    private Timing besidePython(String job, String peer) throws IOException, InterruptedException, RunnerException {
        double before = python.seconds(peer);
        double ours = time(job);
        return new Timing(ours, (before + python.seconds(peer)) / 2);
    }

    private static double time(String job) throws RunnerException {
        return time(job, 1);
    }

    private static double time(String job, int threads) throws RunnerException {
        Runner runner = new Runner(new OptionsBuilder()
                .include("\\." + job + "$")
                .param("threads", String.valueOf(threads))
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.SECONDS)
                .forks(1)
                // Long enough for the heap to stop growing; on a virtual machine, fresh memory is slow to touch.
                .warmupIterations(16)
                .warmupTime(TimeValue.seconds(1))
                .measurementIterations(7)
                .measurementTime(TimeValue.seconds(1))
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT)
                .build());
        return runner.runSingle().getPrimaryResult().getStatistics().getPercentile(50);
    }

    private void row(String job, Timing timing, String difference) {
        System.out.printf(
                Locale.ROOT,
                "| %s | %.1f | %.1f | %.1f | %.1f | %s |%n",
                job,
                1000 * timing.ours(),
                timing.ours() / copySeconds,
                1000 * timing.peer(),
                timing.peer() / timing.ours(),
                difference);
    }

    private static void threadsRow(String job, Function<TwoCores, Object> result) throws RunnerException {
        TwoCores two = new TwoCores();
        two.threads = 2;
        if (!result.apply(new TwoCores()).equals(result.apply(two))) {
            throw new IllegalStateException(job + " differs between one thread and two");
        }
        double alone = time(job, 1);
        double together = time(job, 2);
        System.out.printf(
                Locale.ROOT, "| %s | %.1f | %.1f | %.2f |%n", job, 1000 * alone, 1000 * together, alone / together);
    }

    /** The largest difference, relative to the peer's value where that is over 1. Fails past the limit. */
    private static String difference(double[] ours, double[] peer, double limit) {
        double largest = ours.length != peer.length
                ? Double.NaN
                : IntStream.range(0, ours.length)
                        .mapToDouble(i -> Math.abs(ours[i] - peer[i]) / Math.max(1, Math.abs(peer[i])))
                        .max()
                        .orElseThrow();
        if (!(largest <= limit)) {
            throw new IllegalStateException(
                    "Sunramp and its peer differ by " + largest + ", over the limit of " + limit);
        }
        return String.format(Locale.ROOT, "%.0e", largest);
    }
}
