package io.github.sunramp.synthesis.internal.profiles;

import io.github.sunramp.series.Execution;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.internal.Chunks;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Gathers a record's pieces into the windows that the whole record has, and makes each once its reach is there. */
public final class ProfileBuffer {
    private final ProfilePlan plan;
    private final Execution execution;
    private final Consumer<List<TimeSeries>> sink;
    private TimeSeries.@Nullable Builder held;

    /** How many of the held samples have had their profiles made. */
    private int done;

    /** A buffer that hands the sink blocks of one series for each point. It reports no progress. */
    public ProfileBuffer(ProfilePlan plan, Execution execution, Consumer<List<TimeSeries>> sink) {
        this.plan = plan;
        this.execution = Execution.on(execution.executor());
        this.sink = sink;
    }

    /** Takes the next piece, which the caller has checked to follow the last. */
    public void add(TimeSeries piece) {
        int window = plan.window(piece.step());
        int reach = plan.reach(piece.step());
        TimeSeries.Builder samples = held == null ? Chunks.builderAt(piece, 0) : held;
        for (int from = 0; from < piece.size(); ) {
            int wanted = done + window + reach;
            int to = Math.min(piece.size(), from + wanted - samples.size());
            samples.add(piece.slice(from, to));
            from = to;
            if (samples.size() == wanted) {
                TimeSeries part = samples.build();
                plan.make(part, done, done + window, plan.blockRows(), execution, sink);
                int kept = done + window - reach;
                samples = Chunks.builderAt(part, kept).add(part.slice(kept, wanted));
                done = reach;
            }
        }
        held = samples;
    }

    /** Makes what is left, with the record ending here. */
    public void finish() {
        if (held != null) {
            TimeSeries rest = held.build();
            held = null;
            int window = plan.window(rest.step());
            for (int from = done; from < rest.size(); from += window) {
                plan.make(rest, from, Math.min(rest.size(), from + window), plan.blockRows(), execution, sink);
            }
        }
    }
}
