package io.github.sunramp.benchmarks;

import io.github.sunramp.series.TimeSeries;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Runs the NumPy and SciPy peers on the kernels' inputs, through a folder of little-endian doubles. */
final class PythonPeers {
    private final String python;
    private final String script;
    private final Path folder;

    PythonPeers(String python, String script, Kernels kernels) throws IOException, InterruptedException {
        this.python = python;
        this.script = script;
        folder = Files.createTempDirectory("sunramp-peers");
        folder.toFile().deleteOnExit();
        write("ghi", kernels.ghi.toArray());
        write("cloudsOnly", kernels.cloudsOnly.toArray());
        write("clear", kernels.clear.toArray());
        write("east", kernels.points.east());
        write("north", kernels.points.north());
        write(
                "reductions",
                kernels.wvm.variabilityReductions(Workload.STEP).values().stream()
                        .mapToDouble(Double::doubleValue)
                        .toArray());
        write("roofsEast", Workload.points(Studies.ROOFS).east());
        write("roofsNorth", Workload.points(Studies.ROOFS).north());
        write("taps", taps(kernels));
        run(python, script);
    }

    private void run(String... command) throws IOException, InterruptedException {
        int status = new ProcessBuilder(command).inheritIO().start().waitFor();
        try (Stream<Path> files = Files.list(folder)) {
            files.forEach(file -> file.toFile().deleteOnExit());
        }
        if (status != 0) {
            throw new IllegalStateException(
                    "the peers failed with status " + status + "; install NumPy and SciPy for " + python);
        }
    }

    /** What the job gave when it was last timed. */
    double[] result(String job) throws IOException {
        return read(job + ".result");
    }

    /** Why a job could not be timed. */
    String whyNot(String job) throws IOException {
        return Files.readString(folder.resolve(job + ".skipped"));
    }

    /** Times the job now; empty if what it needs is not installed. */
    OptionalDouble seconds(String job) throws IOException, InterruptedException {
        run(python, script, folder.toString(), job);
        return Files.exists(folder.resolve(job + ".skipped"))
                ? OptionalDouble.empty()
                : OptionalDouble.of(read(job + ".seconds")[0]);
    }

    /** The coherence model's response to one pulse, as far as it reaches. */
    private static double[] taps(Kernels kernels) {
        int middle = 1 << 17;
        double[] pulse = new double[2 * middle + 1];
        pulse[middle] = 1;
        double[] response = kernels.coherence
                .smooth(TimeSeries.of(kernels.ghi.start(), Workload.STEP, pulse))
                .toArray();
        int first = IntStream.range(0, middle)
                .filter(i -> Math.abs(response[i]) > 1e-15)
                .findFirst()
                .orElseThrow();
        return Arrays.copyOfRange(response, first, response.length - first);
    }

    private void write(String name, double[] values) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(values.length * Double.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        bytes.asDoubleBuffer().put(values);
        Files.write(folder.resolve(name), bytes.array());
    }

    private double[] read(String name) throws IOException {
        byte[] bytes = Files.readAllBytes(folder.resolve(name));
        double[] values = new double[bytes.length / Double.BYTES];
        ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asDoubleBuffer().get(values);
        return values;
    }
}
