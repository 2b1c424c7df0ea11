package io.github.sunramp.internal;

import io.github.sunramp.Notice;
import java.util.concurrent.CancellationException;

/** How long work honours an interrupt. */
public final class Interrupts {
    private Interrupts() {}

    /** Stops the work if the thread is interrupted, and leaves it interrupted. */
    public static void check() {
        if (Thread.currentThread().isInterrupted()) {
            throw cancellation();
        }
    }

    /** The error with which interrupted work stops. */
    public static CancellationException cancellation() {
        Notice notice = Notice.of("interrupted", "the thread was interrupted", "");
        return notice.attachTo(new CancellationException(notice.message()));
    }
}
