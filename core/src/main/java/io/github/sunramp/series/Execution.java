package io.github.sunramp.series;

import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.function.DoubleConsumer;

/**
 * Where long work runs and who hears of its progress. Results are identical whatever the executor.
 *
 * <p>If the calling thread is interrupted, the work stops with a {@link CancellationException} and the thread stays
 * interrupted.
 */
public final class Execution {
    private static final Execution ON_CALLER_THREAD = new Execution(Runnable::run, share -> {});

    private final Executor executor;
    private final DoubleConsumer progress;

    private Execution(Executor executor, DoubleConsumer progress) {
        this.executor = Objects.requireNonNull(executor, "executor");
        this.progress = Objects.requireNonNull(progress, "progress");
    }

    /** All work on the calling thread, with no progress reports. The default everywhere. */
    public static Execution onCallerThread() {
        return ON_CALLER_THREAD;
    }

    /**
     * Work spread over the executor, which is never shut down. The calling thread takes on tasks that have not started
     * or that the executor rejects, so it is safe to call from one of the executor's own threads.
     */
    public static Execution on(Executor executor) {
        return new Execution(executor, ON_CALLER_THREAD.progress);
    }

    /** This execution with a listener that is told the share done, from 0 to 1, on the calling thread. */
    public Execution withProgress(DoubleConsumer listener) {
        return new Execution(executor, listener);
    }

    /** The executor; without one, an executor that runs each task at once. */
    public Executor executor() {
        return executor;
    }

    /** The progress listener; without one, a listener that does nothing. */
    public DoubleConsumer progress() {
        return progress;
    }
}
