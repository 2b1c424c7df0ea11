package io.github.sunramp.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.openjdk.jmh.runner.RunnerException;

/** Times each job beside its peer on the same data, checks that they agree, and prints the ratios. */
public final class Speed {
    private static final double SECONDS_IN_TURNS = 4;

    private final Kernels kernels = new Kernels();
    private final PythonPeers python;
    private final String jar;
    private final String releasedJar;
    private final String secondJar;
    private final Map<String, Double> timed = new HashMap<>();

    @FunctionalInterface
    private interface Part {
        void run() throws Exception;
    }

    private Speed(String[] args) throws IOException, InterruptedException {
        this.python = new PythonPeers(args[0], args[1], kernels);
        this.jar = args[2];
        this.releasedJar = args[3];
        this.secondJar = args[4];
    }

    /** Takes the Python interpreter, the peers' script, this build's jar, those of 0.1.0 and 0.2.0, and the parts to run, or none for all. */
    public static void main(String[] args) throws Exception {
        Speed speed = new Speed(args);
        Map<String, Part> parts = new LinkedHashMap<>();
        parts.put("buyer", speed::buyer);
        parts.put("simulation", speed::simulation);
        parts.put("split", speed::split);
        parts.put("kernels", speed::kernels);
        parts.put("studies", speed::studies);
        parts.put("strategies", speed::strategies);
        parts.put("others", speed::others);
        parts.put("steppers", speed::steppers);
        parts.put("fleets", speed::fleets);
        parts.put("threads", Speed::threads);
        List<String> chosen = args.length > 5 ? List.of(args).subList(5, args.length) : List.copyOf(parts.keySet());
        if (!parts.keySet().containsAll(chosen)) {
            throw new IllegalArgumentException(chosen + " are not all among the parts " + parts.keySet());
        }
        System.out.printf(
                Locale.ROOT, "Java %s. A copy takes %.2f ms.%n%n", Runtime.version(), 1000 * speed.time("copy"));
        System.out.println(
                "| Job | ms | Copies | Peer | Its ms | Peer over job | Largest difference |\n|---|---|---|---|---|---|---|");
        for (String name : chosen) {
            Objects.requireNonNull(parts.get(name)).run();
        }
    }

    private void buyer() throws Exception {
        Turns.Pair year = BuyersJobs.yearToBattery(jar, secondJar);
        row("size, a year of half hours in 256 MiB; processor time", year.job(), "0.2.0 in 3 GiB", year.peer(), "");
        beside("twentyFiveInverters", "noInverters");
        for (String job : List.of("searchYear", "simulation")) {
            Turns.Pair pair = Turns.ofJobs(secondJar, job, jar, job, SECONDS_IN_TURNS);
            row(job, pair.job(), "0.2.0", pair.peer(), "");
        }
        Turns.Pair day = BuyersJobs.dayOfStorage(jar, secondJar);
        row("storage, a day through the launcher", day.job(), "0.2.0", day.peer(), "");
    }

    private void simulation() throws Exception {
        for (String job : List.of("simulation", "simulationWithWarnings", "wvmMillion", "coherenceMillion")) {
            row(job, time(job), "0.1.0", Jmh.secondsWith(releasedJar, job), "");
        }
        besidePython(
                "simulation",
                "pvlib",
                () -> new double[] {new ReleasedJobs().simulation().sum()},
                0.01);

        Path year = Workload.csv(365);
        for (boolean pinned : Command.canPin() ? List.of(false, true) : List.of(false)) {
            row(
                    "a year, CSV to CSV, in 128 MiB on " + (pinned ? "one core" : "all cores"),
                    Command.simulate(jar, year, 128, pinned).orElseThrow(),
                    "0.1.0 in 1 GiB",
                    Command.simulate(releasedJar, year, 1024, pinned).orElseThrow(),
                    "");
        }
        Files.delete(year);
    }

    private void kernels() throws Exception {
        besidePython("wvm", "wvm", () -> kernels.wvm().toArray(), 1e-6);
        besidePython("fpi", "fpi", kernels::fpi, 1e-6);
        besidePython("ramps", "ramps", kernels::ramps, 1e-6);
        besidePython("variabilityIndex", "variabilityIndex", kernels::variabilityIndex, 1e-6);
    }

    private void studies() throws Exception {
        for (String job : List.of("check", "checkAtSite", "downscale")) {
            beside(job, "copy");
        }
        besidePython(
                "profiles",
                "profiles",
                () -> new double[] {new Studies().profiles().mean().mean()},
                0.01);
        beside("tenMinuteWindow", "twoSecondWindow");
        beside("twoWindowsAndCap", "perStep");
        beside("searchYear", "dispatchYear");
        beside("range", "simulateAndSize");
    }

    private void split() throws Exception {
        beside("splitSlowly", "splitByErbs");
    }

    private void strategies() throws Exception {
        for (String strategy : List.of("steady", "level", "curtail", "average")) {
            beside(strategy, "hold");
        }
    }

    private void fleets() throws Exception {
        beside("tenThousandPlanned", "hundredPlanned");
        beside("hundredPlannedForAYear", "hundredPlanned");
    }

    private void others() throws Exception {
        besidePython("coherence", "coherence", () -> kernels.coherence().toArray(), 1e-6);
        double[] bySpa = new SpaPeer().clearSkyBySpa();
        double[] clear = IntStream.range(0, bySpa.length)
                .mapToDouble(i -> kernels.clear.value(i * SpaPeer.STRIDE) - bySpa[i])
                .toArray();
        row(
                "clearSky",
                time("clearSky"),
                "SPA",
                SpaPeer.STRIDE * time("clearSkyBySpa"),
                difference(clear, new double[clear.length], 0.1) + " W/m2");
        CsvReading csv = new CsvReading();
        row("read", time("read"), "DuckDB", time("readByDuckDb"), difference(csv.read(), csv.readByDuckDb(), 1e-9));
        besidePython("wvmSetUp", "wvmSetUp", kernels::wvmSetUp, 1e-3);
    }

    private void steppers() throws RunnerException {
        double sample = time("simulation") / (30.0 * Steppers.STEPS);
        double plant = time("stepPlant") / Steppers.STEPS;
        double roofs = time("stepRoofs") / Steppers.STEPS;
        Steppers steppers = new Steppers();
        System.out.println(
                "\n| A step of | ns | Peer | Its ns | Step over peer | Bytes allocated |\n|---|---|---|---|---|---|");
        stepRow("a plant", plant, "a batch's sample", sample, steppers.bytesAStep(false));
        stepRow("200 roofs", roofs, "a plant's step", plant, steppers.bytesAStep(true));
    }

    private static void stepRow(String job, double ours, String peer, double theirs, double bytes) {
        System.out.printf(
                Locale.ROOT,
                "| %s | %.0f | %s | %.1f | %.1f | %.4f |%n",
                job,
                1e9 * ours,
                peer,
                1e9 * theirs,
                ours / theirs,
                bytes);
    }

    private static void threads() throws RunnerException {
        System.out.println("\n| Job | One thread, ms | Two, ms | Times faster |\n|---|---|---|---|");
        threadsRow("simulate", TwoCores::simulate);
        threadsRow("manyPlants", TwoCores::manyPlants);
    }

    /** A quick peer runs just before and just after the job, because a shared machine's speed drifts. */
    private void besidePython(String job, String peer, Supplier<double[]> result, double limit) throws Exception {
        OptionalDouble before = python.seconds(peer);
        if (before.isEmpty()) {
            System.out.printf(Locale.ROOT, "| %s | | | skipped: %s | | | |%n", job, python.whyNot(peer));
            return;
        }
        double ours = time(job);
        double after = before.getAsDouble() > 5
                ? before.getAsDouble()
                : python.seconds(peer).orElseThrow();
        row(
                job,
                ours,
                "Python " + peer,
                (before.getAsDouble() + after) / 2,
                difference(result.get(), python.result(peer), limit));
    }

    private void beside(String job, String peer) throws Exception {
        Turns.Pair pair = Turns.ofJobs(jar, peer, jar, job, SECONDS_IN_TURNS);
        row(job, pair.job(), peer, pair.peer(), "");
    }

    private double time(String job) throws RunnerException {
        Double seconds = timed.get(job);
        if (seconds == null) {
            seconds = Jmh.seconds(job);
            timed.put(job, seconds);
        }
        return seconds;
    }

    private void row(String job, double ours, String peer, double theirs, String difference) throws RunnerException {
        System.out.printf(
                Locale.ROOT,
                "| %s | %.1f | %.1f | %s | %.1f | %.3g | %s |%n",
                job,
                1000 * ours,
                ours / time("copy"),
                peer,
                1000 * theirs,
                theirs / ours,
                difference);
    }

    private static void threadsRow(String job, Function<TwoCores, Object> result) throws RunnerException {
        TwoCores two = new TwoCores();
        two.threads = 2;
        if (!result.apply(new TwoCores()).equals(result.apply(two))) {
            throw new IllegalStateException(job + " differs between one thread and two");
        }
        double alone = Jmh.seconds(job, 1);
        double together = Jmh.seconds(job, 2);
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
