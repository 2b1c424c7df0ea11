package io.github.sunramp.benchmarks;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Times one job with JMH, in a JVM of its own with no flags. */
public final class Jmh {
    /** One call of these takes a second or more. */
    private static final Pattern SLOW = Pattern.compile(".*Million|searchYear");

    private Jmh() {}

    /** Prints the seconds of the job named, so that it can be timed on another class path. */
    public static void main(String[] args) throws RunnerException {
        System.out.println(seconds(args[0]));
    }

    static double seconds(String job) throws RunnerException {
        return seconds(job, 1);
    }

    static double seconds(String job, int threads) throws RunnerException {
        boolean slow = SLOW.matcher(job).matches();
        Runner runner = new Runner(new OptionsBuilder()
                .include("\\." + job + "$")
                .param("threads", String.valueOf(threads))
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.SECONDS)
                .forks(1)
                // Long enough for the heap to stop growing; on a virtual machine, fresh memory is slow to touch.
                .warmupIterations(slow ? 1 : 8)
                .warmupTime(TimeValue.seconds(1))
                .measurementIterations(slow ? 3 : 7)
                .measurementTime(TimeValue.milliseconds(500))
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT)
                .build());
        return runner.runSingle().getPrimaryResult().getStatistics().getPercentile(50);
    }

    /** The seconds of a job of {@link ReleasedJobs} with a release's jar in place of this build. */
    static double secondsWith(String jar, String job) throws IOException, InterruptedException {
        Process timing = new ProcessBuilder(
                        Command.JAVA,
                        "-cp",
                        jar + File.pathSeparator + System.getProperty("java.class.path"),
                        Jmh.class.getName(),
                        job)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        String printed = new String(timing.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (timing.waitFor() != 0) {
            throw new IllegalStateException(job + " failed with " + jar);
        }
        return Double.parseDouble(printed.strip());
    }
}
