package io.github.sunramp.benchmarks;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Times each job beside its peer on the same data, checks that they agree, and prints the ratios. */
public final class Speed {
    private final Map<String, Double> seconds = new HashMap<>();

    private Speed() {}

    /** Takes the Python interpreter and the peers' script. */
    public static void main(String[] args) throws Exception {
        Kernels kernels = new Kernels();
        PythonPeers python = new PythonPeers(args[0], args[1], kernels);
        System.out.println("Java " + Runtime.version() + "; timing takes about eight minutes");
        Speed speed = new Speed();
        speed.measure();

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
                    python.seconds(job.getKey()),
                    difference(job.getValue(), python.result(job.getKey()), 1e-6));
        }
        double[] bySpa = new SpaPeer().clearSkyBySpa();
        double[] clear = IntStream.range(0, bySpa.length)
                .mapToDouble(i -> kernels.clear.value(i * SpaPeer.STRIDE) - bySpa[i])
                .toArray();
        speed.row(
                "clearSky",
                SpaPeer.STRIDE * speed.time("clearSkyBySpa"),
                difference(clear, new double[clear.length], 0.1) + " W/m2");
        CsvReading csv = new CsvReading();
        speed.row("read", speed.time("readByDuckDb"), difference(csv.read(), csv.readByDuckDb(), 1e-9));
        speed.row(
                "wvmSetUp",
                python.seconds("wvmSetUp"),
                difference(kernels.wvmSetUp(), python.result("wvmSetUp"), 1e-3));
        speed.row("coherenceSetUp", python.seconds("wvmSetUp"), "");
        System.out.printf(Locale.ROOT, "%nA copy takes %.2f ms.%n", 1000 * speed.time("copy"));

        System.out.println("\n| Job | One thread, ms | Two, ms | Times faster |\n|---|---|---|---|");
        speed.threadsRow("simulate", TwoCores::simulate);
        speed.threadsRow("smoothByCoherence", TwoCores::smoothByCoherence);
        speed.threadsRow("smoothByWvm", TwoCores::smoothByWvm);
        speed.threadsRow("manyPlants", TwoCores::manyPlants);
    }

    private void measure() throws RunnerException {
        Runner runner = new Runner(new OptionsBuilder()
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
        for (RunResult result : runner.run()) {
            String threads = Objects.requireNonNullElse(result.getParams().getParam("threads"), "");
            seconds.put(
                    result.getPrimaryResult().getLabel() + threads,
                    result.getPrimaryResult().getStatistics().getPercentile(50));
        }
    }

    private double time(String job) {
        return Objects.requireNonNull(seconds.get(job), job);
    }

    private void row(String job, double peerSeconds, String difference) {
        System.out.printf(
                Locale.ROOT,
                "| %s | %.1f | %.1f | %.1f | %.1f | %s |%n",
                job,
                1000 * time(job),
                time(job) / time("copy"),
                1000 * peerSeconds,
                peerSeconds / time(job),
                difference);
    }

    private void threadsRow(String job, Function<TwoCores, Object> result) {
        TwoCores two = new TwoCores();
        two.threads = 2;
        if (!result.apply(new TwoCores()).equals(result.apply(two))) {
            throw new IllegalStateException(job + " differs between one thread and two");
        }
        System.out.printf(
                Locale.ROOT,
                "| %s | %.1f | %.1f | %.2f |%n",
                job,
                1000 * time(job + 1),
                1000 * time(job + 2),
                time(job + 1) / time(job + 2));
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
