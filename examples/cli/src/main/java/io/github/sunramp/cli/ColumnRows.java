package io.github.sunramp.cli;

import io.github.sunramp.Notice;
import io.github.sunramp.series.Feed;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.TimeSeriesTable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** One table for the results of one column or several. With several, each row and message names its column. */
final class ColumnRows {
    private final boolean several;
    private final Terminal terminal;
    private final List<List<Object>> rows = new ArrayList<>();
    private List<String> names = List.of();
    private String column = "";

    ColumnRows(InputOptions file, Terminal terminal) {
        this.several = file.columns.size() > 1;
        this.terminal = terminal;
    }

    InputOptions.Columns wanted() {
        return several ? InputOptions.Columns.ANY : InputOptions.Columns.ONE;
    }

    /** Sends each column through a stage, made from its first piece, which adds its rows here when it ends. */
    <R> Feed<TimeSeriesTable, Rows> filledBy(Input start, Function<Input, Feed<TimeSeries, R>> starter) {
        EachColumn<R> columns = new EachColumn<>(terminal, (name, first) -> {
            Feed<TimeSeries, R> work = at(name, () -> starter.apply(start.only(name)));
            Consumer<TimeSeries> take = piece -> at(name, () -> {
                work.accept(piece);
                return piece;
            });
            return Stage.of(take, () -> at(name, work::finish));
        });
        return Stage.of(columns).giving(results -> Rows.of(names, rows));
    }

    /** Does some of a column's work, whose rows, warnings and refusal then bear its name. */
    private <R> R at(String name, Supplier<R> work) {
        column = name;
        try {
            return work.get();
        } catch (IllegalArgumentException refusal) {
            Notice why = named(Notice.from(refusal).orElseThrow(() -> refusal));
            throw why.attachTo(new IllegalArgumentException(why.message(), refusal));
        }
    }

    /** Adds the rows of the column at work, under the names that every column's rows have. */
    void add(List<String> columnNames, List<List<Object>> cells) {
        names = withLast(columnNames, "column");
        cells.forEach(row -> rows.add(withLast(row, column)));
    }

    void warn(List<Notice> warnings) {
        terminal.warn(warnings.stream().map(this::named).toList());
    }

    void inform(Notice note) {
        terminal.inform(named(note));
    }

    private <T> List<T> withLast(List<T> cells, T ifSeveral) {
        return several ? Stream.concat(cells.stream(), Stream.of(ifSeveral)).toList() : cells;
    }

    private Notice named(Notice notice) {
        return several ? notice.about("column", column) : notice;
    }
}
