package io.github.sunramp.io.internal.grid;

import io.github.sunramp.io.internal.text.FileFault;
import io.github.sunramp.io.internal.text.FilePosition;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Counts the rows that contradict another or lie between the times of the grid. A few are repaired; many are refused. */
public final class Misfits {
    private final Supplier<Optional<FileFault>> cause;
    private long conflicts;
    private long strangers;
    private @Nullable FilePosition firstConflict;
    private @Nullable FilePosition firstStranger;

    /** The supplier gives a better refusal for repeated stamps if their cause is known. */
    public Misfits(Supplier<Optional<FileFault>> cause) {
        this.cause = cause;
    }

    void addConflict(FilePosition place) {
        firstConflict = conflicts++ == 0 ? place : firstConflict;
    }

    void addStranger(FilePosition place) {
        firstStranger = strangers++ == 0 ? place : firstStranger;
    }

    /** Refuses if either kind passes 1% of so many rows. */
    void refuseMany(long rows, Grid grid) {
        long tolerated = Math.max(rows < 20 ? 1 : 2, rows / 100);
        if (firstConflict != null && conflicts > tolerated) {
            throw cause.get()
                    .orElse(firstConflict.refusal(
                            "stamps-conflict",
                            "this row repeats a stamp with other values, as do {count} or more further rows",
                            "if the clock goes back in autumn, name its region, such as Europe/Berlin, with `withZone`; if a spreadsheet cut the seconds or AM and PM, save it again with them; if rows belong to different sensors, give each its own column or name their key with `withSplitBy`",
                            tolerated));
        }
        if (firstStranger != null && strangers > tolerated) {
            throw firstStranger.refusal(
                    "rows-off-grid",
                    "this row lies between the times of a grid of {step}, as do {count} or more further rows",
                    "split the file where its step changes, or give a finer step with `withStep`; if rows are written only when the value changes, add `withHold`",
                    Duration.ofNanos(grid.step()),
                    tolerated);
        }
    }
}
