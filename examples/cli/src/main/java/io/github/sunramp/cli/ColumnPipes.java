package io.github.sunramp.cli;

import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.TimeSeriesTable;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Consumer;

/** Sends each column of a table through a stage of its own, and joins what comes out as far as all have got. */
final class ColumnPipes {
    private final Map<String, Deque<TimeSeries>> waiting = new LinkedHashMap<>();
    private final Map<String, Pipe<TimeSeries>> stages = new LinkedHashMap<>();
    private final Consumer<TimeSeriesTable> joined;

    private ColumnPipes(Consumer<TimeSeriesTable> joined) {
        this.joined = joined;
    }

    /** The stage for the whole table; {@code stage} makes that of a column from its name and the taker of its output. */
    static Pipe<TimeSeriesTable> of(
            List<String> names,
            BiFunction<String, Consumer<TimeSeries>, Pipe<TimeSeries>> stage,
            Pipe<TimeSeriesTable> next) {
        ColumnPipes pipes = new ColumnPipes(next);
        for (String name : names) {
            Deque<TimeSeries> output = new ArrayDeque<>();
            pipes.waiting.put(name, output);
            pipes.stages.put(name, stage.apply(name, output::add));
        }
        return new Pipe<TimeSeriesTable>(pipes::accept, pipes::finish).then(next);
    }

    /** The pieces of a series as one. */
    static TimeSeries concatenated(List<TimeSeries> pieces) {
        TimeSeries first = pieces.get(0);
        if (pieces.size() == 1) {
            return first;
        }
        TimeSeries.Builder whole =
                TimeSeries.builder(first.start(), first.step()).stamp(first.stamp());
        pieces.forEach(whole::add);
        TimeSeries series = whole.build();
        series = first.name().map(series::withName).orElse(series);
        series = first.unit().map(series::withUnit).orElse(series);
        return first.downscaledFrom().map(series::withDownscaledFrom).orElse(series);
    }

    private void accept(TimeSeriesTable piece) {
        stages.forEach((name, stage) -> stage.accept(piece.column(name)));
        handOn();
    }

    private void finish() {
        stages.values().forEach(Pipe::finish);
        handOn();
    }

    private void handOn() {
        while (waiting.values().stream().noneMatch(Deque::isEmpty)) {
            int length = waiting.values().stream()
                    .mapToInt(pieces -> pieces.element().size())
                    .min()
                    .orElseThrow();
            Map<String, TimeSeries> columns = new LinkedHashMap<>();
            waiting.forEach((name, pieces) -> {
                TimeSeries first = pieces.remove();
                columns.put(name, first.slice(0, length));
                if (length < first.size()) {
                    pieces.addFirst(first.slice(length, first.size()));
                }
            });
            joined.accept(TimeSeriesTable.of(columns));
        }
    }
}
