package io.github.sunramp.cli.report.page;

import io.github.sunramp.Notice;
import java.util.Optional;
import java.util.concurrent.CancellationException;

/** The library's refusal of one part, which does not end a report. */
public final class Refusal {
    private Refusal() {}

    /** Runs the work, and gives the reason if the library refused it. */
    public static Optional<Notice> of(Runnable work) {
        try {
            work.run();
            return Optional.empty();
        } catch (CancellationException interrupted) {
            throw interrupted;
        } catch (IllegalArgumentException | IllegalStateException refusal) {
            return Notice.from(refusal)
                    .or(() -> Optional.of(Notice.of("refused", "{reason}", "", String.valueOf(refusal.getMessage()))));
        }
    }
}
