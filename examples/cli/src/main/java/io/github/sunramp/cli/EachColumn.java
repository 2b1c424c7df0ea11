package io.github.sunramp.cli;

import io.github.sunramp.series.Feed;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.TimeSeriesTable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Consumer;

/** Sends each column of a table through a feed of its own, and gives their results by the columns' names. */
final class EachColumn<R> implements Feed<TimeSeriesTable, Map<String, R>> {
    /**
     * A column's feed takes a MiB or more however short the record. So the first pieces wait, and the columns of a short
     * record go through one after the other.
     */
    private static final int PIECES_AWAITED = 4;

    private final BiFunction<String, TimeSeries, Feed<TimeSeries, R>> starter;
    private final Map<String, Feed<TimeSeries, R>> feeds = new HashMap<>();
    private final List<TimeSeriesTable> waiting = new ArrayList<>();
    private final long samplesAwaited;
    private List<String> names = List.of();
    private long samples;

    /** Makes the feed that changes a column, from the column's name, its first piece and the taker of its output. */
    @FunctionalInterface
    interface Change {
        Feed<TimeSeries, ?> start(String name, TimeSeries first, Consumer<TimeSeries> output);
    }

    /** The starter makes a column's feed from its name and its first piece. */
    EachColumn(Terminal terminal, BiFunction<String, TimeSeries, Feed<TimeSeries, R>> starter) {
        this.starter = starter;
        this.samplesAwaited = (long) PIECES_AWAITED * terminal.memory().pieceSamples();
    }

    /** Changes each column of a record, and hands the results to the next stage as far as all have got. */
    static <R> Stage<TimeSeriesTable, R> changed(
            Input start, Terminal terminal, Change change, Feed<TimeSeriesTable, R> next) {
        Map<String, Deque<TimeSeries>> outputs = new LinkedHashMap<>();
        start.table().names().forEach(name -> outputs.put(name, new ArrayDeque<>()));
        EachColumn<String> columns = new EachColumn<>(terminal, (name, first) -> {
            Deque<TimeSeries> output = Objects.requireNonNull(outputs.get(name));
            return Stage.of(change.start(name, first, output::add)).giving(result -> name);
        });
        return new Stage<>(columns.andThen(piece -> handOn(outputs, next)), columns::finish, columns::close)
                .telling(results -> handOn(outputs, next))
                .into(next);
    }

    @Override
    public void accept(TimeSeriesTable piece) {
        names = piece.names();
        waiting.add(piece);
        samples += piece.column(0).size();
        if (samples > samplesAwaited) {
            names.forEach(this::caughtUp);
            waiting.clear();
        }
    }

    @Override
    public Map<String, R> finish() {
        Map<String, R> results = new LinkedHashMap<>();
        for (String name : names) {
            results.put(name, caughtUp(name).finish());
            feeds.remove(name);
        }
        return results;
    }

    @Override
    public void close() {
        feeds.values().forEach(Feed::close);
    }

    /** A column's feed, once it has taken the pieces that wait. */
    private Feed<TimeSeries, R> caughtUp(String name) {
        Feed<TimeSeries, R> feed = feeds.computeIfAbsent(
                name, unused -> starter.apply(name, waiting.get(0).column(name)));
        waiting.forEach(piece -> feed.accept(piece.column(name)));
        return feed;
    }

    private static void handOn(Map<String, Deque<TimeSeries>> outputs, Consumer<TimeSeriesTable> next) {
        while (outputs.values().stream().noneMatch(Deque::isEmpty)) {
            int length = outputs.values().stream()
                    .mapToInt(pieces -> pieces.element().size())
                    .min()
                    .orElseThrow();
            Map<String, TimeSeries> columns = new LinkedHashMap<>();
            outputs.forEach((name, pieces) -> {
                TimeSeries first = pieces.remove();
                columns.put(name, first.slice(0, length));
                if (length < first.size()) {
                    pieces.addFirst(first.slice(length, first.size()));
                }
            });
            next.accept(TimeSeriesTable.of(columns));
        }
    }
}
