package io.github.sunramp.cli;

import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/**
 * Ends a run tidily when the JVM is told to stop, as by Ctrl-C or SIGTERM. Files are written as hidden drafts, which the
 * run removes as it unwinds, so the JVM must wait for that.
 */
final class Interruption {
    /** The library honours an interrupt well within this time; a disk that hangs must not keep the JVM alive. */
    private static final long MOST_SECONDS = 10;

    private final Thread runner = Thread.currentThread();
    private final CountDownLatch ended = new CountDownLatch(1);
    private volatile boolean drafting;
    private volatile boolean stopping;

    /** Comes before any file is written. A run without drafts is not waited for, since it may be blocked on a pipe. */
    void beforeDraft() {
        drafting = true;
        if (stopping) {
            throw new CancellationException("the command was stopped");
        }
    }

    /** Whether the run was told to stop, so that its failure is no news. */
    boolean isStopping() {
        return stopping;
    }

    /** Says that the run has unwound. */
    void end() {
        ended.countDown();
    }

    /** The shutdown hook: interrupts the run, and waits until its drafts are gone. */
    void stop() {
        stopping = true;
        runner.interrupt();
        try {
            if (drafting && !ended.await(MOST_SECONDS, TimeUnit.SECONDS)) {
                System.err.println("sunramp: stopped while writing, so a draft named .sunramp-* may be left");
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
