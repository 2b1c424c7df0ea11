package io.github.sunramp.series.internal;

import io.github.sunramp.internal.Interrupts;
import io.github.sunramp.series.Execution;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.FutureTask;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Runs numbered tasks as an {@link Execution} says, and hands their results over in order. */
public final class Tasks {
    /** Bounds the results that wait in memory for an earlier one. */
    private static final int AHEAD = Math.max(8, 2 * Runtime.getRuntime().availableProcessors());

    private Tasks() {}

    /** Runs tasks 0 to {@code count - 1}; {@code inOrder} gets each result on the calling thread. */
    public static <T> void run(Execution execution, int count, IntFunction<T> task, Consumer<T> inOrder) {
        Deque<Offer<T>> pending = new ArrayDeque<>();
        try {
            int submitted = 0;
            for (int done = 0; done < count; done++) {
                while (submitted < count && pending.size() < AHEAD && !isFirstDone(pending)) {
                    checkInterrupt();
                    int index = submitted++;
                    Offer<T> offer = new Offer<>(execution.executor(), () -> task.apply(index));
                    pending.add(offer);
                    offer.make();
                }
                helpUntilFirstIsDone(pending);
                inOrder.accept(resultOf(pending.remove().withdraw()));
                execution.progress().accept((done + 1.0) / count);
            }
        } finally {
            pending.forEach(offer -> offer.withdraw().cancel(false));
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

    private static <T> boolean isFirstDone(Deque<Offer<T>> pending) {
        return !pending.isEmpty() && pending.element().isDone();
    }

    /** Running a task that another thread has claimed does nothing, so this only takes unstarted ones. */
    private static <T> void helpUntilFirstIsDone(Deque<Offer<T>> pending) {
        for (Offer<T> offer : pending) {
            checkInterrupt();
            if (isFirstDone(pending)) {
                return;
            }
            offer.runHere();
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

    /**
     * A task as the executor sees it. A busy executor may keep it in its queue long after the calling thread has done the
     * work, so it lets go of the task, with its inputs and its result, once that is handed over.
     */
    private static final class Offer<T> implements Runnable {
        private final Executor executor;
        private final AtomicReference<@Nullable FutureTask<T>> task;
        private volatile boolean leftQueue;

        Offer(Executor executor, Callable<T> work) {
            this.executor = executor;
            this.task = new AtomicReference<>(new FutureTask<>(work));
        }

        void make() {
            try {
                executor.execute(this);
            } catch (RejectedExecutionException full) {
                run();
            }
        }

        @Override
        public void run() {
            leftQueue = true;
            runHere();
        }

        void runHere() {
            FutureTask<T> held = task.get();
            if (held != null) {
                held.run();
            }
        }

        boolean isDone() {
            return Objects.requireNonNull(task.get()).isDone();
        }

        /** The task, which has started unless it is to be cancelled. */
        FutureTask<T> withdraw() {
            if (!leftQueue && executor instanceof ThreadPoolExecutor pool) {
                pool.remove(this);
            }
            return Objects.requireNonNull(task.getAndSet(null));
        }
    }
}
