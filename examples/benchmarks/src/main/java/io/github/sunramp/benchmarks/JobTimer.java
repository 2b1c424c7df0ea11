package io.github.sunramp.benchmarks;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.lang.reflect.Method;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;

/**
 * A JVM that stays alive with one jar and one of the JMH jobs, and times the job when asked. Two of them can take turns
 * several times a second, which JMH's own forks cannot.
 */
public final class JobTimer implements AutoCloseable {
    /** Keeps the compiler from dropping a job's work. */
    static volatile @Nullable Object result;

    private final Process process;
    private final PrintStream requests;
    private final BufferedReader answers;

    JobTimer(String jar, String job) throws IOException {
        String classPath = jar + File.pathSeparator + System.getProperty("java.class.path");
        process = new ProcessBuilder(Command.JAVA, "-cp", classPath, JobTimer.class.getName(), job)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        requests = new PrintStream(process.getOutputStream(), true, StandardCharsets.UTF_8);
        answers = process.inputReader(StandardCharsets.UTF_8);
    }

    /** Starts calling the job, at least once and for at least so many seconds. */
    void start(double seconds) {
        requests.println(seconds);
    }

    /** Waits for the calls to end, and gives the mean seconds of one. */
    double finish() throws IOException {
        String answer = answers.readLine();
        if (answer == null) {
            throw new IllegalStateException("the job failed; see above");
        }
        return Double.parseDouble(answer);
    }

    @Override
    public void close() {
        requests.close();
        process.onExit().join();
    }

    /** Sunramp's jobs that release 0.2.0 can run too, without the peers'. */
    static List<Method> jobs() {
        return jobsOf(Kernels.class, ReleasedJobs.class, Studies.class, CsvReading.class, TwoCores.class);
    }

    private static List<Method> jobsOf(Class<?>... types) {
        return Stream.of(types)
                .flatMap(type -> Stream.of(type.getMethods()).sorted(Comparator.comparing(Method::getName)))
                .filter(job -> job.isAnnotationPresent(Benchmark.class))
                .filter(job -> !job.getName().equals("readByDuckDb"))
                .toList();
    }

    /** Takes a job's name, and answers each line of standard input. */
    public static void main(String[] args) throws IOException, ReflectiveOperationException {
        Predicate<Method> named = each -> each.getName().equals(args[0]);
        Method job = jobs().stream()
                .filter(named)
                .findFirst()
                .or(() -> jobsOf(Fleets.class, Splits.class, Strategies.class).stream()
                        .filter(named)
                        .findFirst())
                .orElseThrow();
        Object state = job.getDeclaringClass().getConstructor().newInstance();
        if (state instanceof TwoCores cores) {
            cores.threads = 2;
        }
        Object[] arguments = new Object[job.getParameterCount()];
        for (int i = 0; i < arguments.length; i++) {
            arguments[i] = job.getParameterTypes()[i].getConstructor().newInstance();
        }
        BufferedReader in = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        for (String line = in.readLine(); line != null; line = in.readLine()) {
            double atLeast = Double.parseDouble(line);
            long start = System.nanoTime();
            int calls = 0;
            double seconds;
            do {
                result = job.invoke(state, arguments);
                calls++;
                seconds = (System.nanoTime() - start) / 1e9;
            } while (seconds < atLeast);
            System.out.println(seconds / calls);
        }
    }
}
