package io.github.sunramp.cli.report.page;

import io.github.sunramp.Notice;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;

/** The library's refusal of one part, which does not end a report. */
public final class Refusal {
    private static final Set<String> OF_THE_HEAP = Set.of("heap-too-small", "heap-exhausted", "file-exceeds-heap");

    private Refusal() {}

    /** Whether a larger heap would have prevented a failure. */
    public static boolean isForWantOfHeap(Throwable failure) {
        Throwable cause = failure.getCause();
        return failure instanceof OutOfMemoryError
                || Notice.from(failure)
                        .filter(why -> OF_THE_HEAP.contains(why.code()))
                        .isPresent()
                || (cause != null && isForWantOfHeap(cause));
    }

    /** Runs the work, and gives the reason if the library refused it. */
    public static Optional<Notice> of(Runnable work) {
        try {
            work.run();
            return Optional.empty();
        } catch (CancellationException interrupted) {
            throw interrupted;
        } catch (IllegalArgumentException | IllegalStateException refusal) {
            if (isForWantOfHeap(refusal)) {
                // What a page holds must not depend on the heap, so this ends the report.
                throw refusal;
            }
            return Notice.from(refusal)
                    .or(() -> Optional.of(Notice.of("refused", "{reason}", "", String.valueOf(refusal.getMessage()))));
        }
    }
}
