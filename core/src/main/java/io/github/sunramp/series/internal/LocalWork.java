package io.github.sunramp.series.internal;

import io.github.sunramp.series.Execution;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.internal.Windows.Window;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;

/** Makes a series from a record, each sample from the record near it, so that threads can share its windows. */
public interface LocalWork {
    /** How many samples on either side of a result it may read. */
    long margin(Duration step);

    /**
     * The result for samples {@code from} (included) to {@code to} (excluded) of a window. The window reaches a margin
     * beyond them on each side, or to the record's end. Thread-safe.
     */
    TimeSeries over(TimeSeries window, int from, int to);

    /** About how much of a long result takes room; see {@link Chunks#collect(TimeSeries, double, Consumer)}. */
    default double shareNotZero() {
        return 1;
    }

    /** The result for a whole record. */
    default TimeSeries run(TimeSeries record, Execution execution) {
        List<Window> windows = Windows.of(record, shape(margin(record.step())));
        return Chunks.collect(record, shareNotZero(), results -> run(windows, execution, results));
    }

    /** Windows for a record with this step that arrives in pieces. The results come in order, on the calling thread. */
    default Windows along(Duration step, Execution execution, Consumer<? super TimeSeries> results) {
        // With an executor, a lone window would leave its threads idle.
        int together = Tasks.isSequential(execution) ? 1 : 2;
        return Windows.inGroups(shape(margin(step)), together, windows -> run(windows, execution, results));
    }

    /** Windows with a margin on both sides. Each is several margins long, or reading around it would be most of the work. */
    static Windows.Shape shape(long margin) {
        long reach = Math.min(TimeSeries.MAX_SIZE, margin);
        long stride = Math.max(2 * Chunks.SIZE, 4 * reach / Chunks.SIZE * Chunks.SIZE);
        return new Windows.Shape((int) Math.min(TimeSeries.MAX_SIZE, stride), reach, reach);
    }

    private void run(List<Window> windows, Execution execution, Consumer<? super TimeSeries> results) {
        Tasks.run(
                execution,
                windows.size(),
                index -> {
                    Window window = windows.get(index);
                    return over(window.samples(), window.from(), window.to());
                },
                results::accept);
    }
}
