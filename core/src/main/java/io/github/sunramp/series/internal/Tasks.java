package io.github.sunramp.series.internal;

import io.github.sunramp.internal.Interrupts;
import io.github.sunramp.series.Execution;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.RejectedExecutionException;
import java.util.function.Consumer;
import java.util.function.IntFunction;

/** Runs numbered tasks as an {@link Execution} says, and hands their results over in order. */
public final class Tasks {
    /** Bounds the results that wait in memory for an earlier one. */
    private static final int AHEAD = Math.max(8, 2 * Runtime.getRuntime().availableProcessors());

    private Tasks() {}

    /** Runs tasks 0 to {@code count - 1}; {@code inOrder} gets each result on the calling thread. */
    public static <T> void run(Execution execution, int count, IntFunction<T> task, Consumer<T> inOrder) {
        Deque<FutureTask<T>> pending = new ArrayDeque<>();
        try {
            int submitted = 0;
            for (int done = 0; done < count; done++) {
                while (submitted < count && pending.size() < AHEAD && !isFirstDone(pending)) {
                    checkInterrupt();
                    int index = submitted++;
                    FutureTask<T> future = new FutureTask<>(() -> task.apply(index));
                    pending.add(future);
                    offer(execution, future);
                }
                helpUntilFirstIsDone(pending);
                inOrder.accept(resultOf(pending.remove()));
                execution.progress().accept((done + 1.0) / count);
            }
        } finally {
            pending.forEach(future -> future.cancel(false));
        }
    }

    /** The execution for one stage of a job, whose progress covers {@code from} to {@code to} of the whole. */
    public static Execution stage(Execution whole, double from, double to) {
        return whole.withProgress(share -> whole.progress().accept(from + share * (to - from)));
    }

    /** The execution with no progress listener, for work whose length is not known. */
    public static Execution quiet(Execution execution) {
        return isSequential(execution) ? Execution.onCallerThread() : Execution.on(execution.executor());
    }

    /** Whether the execution has no executor. */
    public static boolean isSequential(Execution execution) {
        return execution.executor().equals(Execution.onCallerThread().executor());
    }

    /** Stops the work if the thread is interrupted, and leaves it interrupted. */
    public static void checkInterrupt() {
        Interrupts.check();
    }

    private static void offer(Execution execution, FutureTask<?> future) {
        try {
            execution.executor().execute(future);
        } catch (RejectedExecutionException full) {
            future.run();
        }
    }

    private static <T> boolean isFirstDone(Deque<FutureTask<T>> pending) {
        return !pending.isEmpty() && pending.element().isDone();
    }

    /** Running a task that another thread has claimed does nothing, so this only takes unstarted ones. */
    private static <T> void helpUntilFirstIsDone(Deque<FutureTask<T>> pending) {
        for (FutureTask<T> future : pending) {
            checkInterrupt();
            if (isFirstDone(pending)) {
                return;
            }
            future.run();
        }
    }

    private static <T> T resultOf(FutureTask<T> future) {
        try {
            return future.get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw Interrupts.cancellation();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof RuntimeException unchecked) {
                throw unchecked;
            }
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw new IllegalStateException(e);
        }
    }
}
