package io.github.sunramp.cli;

import io.github.sunramp.Notice;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.TimeSeriesTable;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/** One table for the results of one column or several. With several, each row and message names its column. */
final class ColumnRows {
    private final boolean several;
    private final Terminal terminal;
    private final Rows rows;
    private String column = "";

    ColumnRows(String header, InputOptions file, Terminal terminal) {
        this.several = file.columns.size() > 1;
        this.terminal = terminal;
        this.rows = new Rows(several ? header + ",column" : header);
    }

    InputOptions.Columns wanted() {
        return several ? InputOptions.Columns.ANY : InputOptions.Columns.ONE;
    }

    /** Runs the work, which adds its rows here, on each column. */
    Rows fill(Input input, Consumer<Input> work) {
        input.table().names().forEach(name -> at(name, () -> work.accept(input.only(name))));
        return rows;
    }

    /** Sends each column through a stage, which adds its rows here when it ends. */
    Pipe<TimeSeriesTable> filling(Input start, Function<Input, Pipe<TimeSeries>> stage, Consumer<Rows> done) {
        Map<String, Pipe<TimeSeries>> stages = new LinkedHashMap<>();
        start.table().names().forEach(name -> at(name, () -> stages.put(name, stage.apply(start.only(name)))));
        return new Pipe<>(
                piece -> stages.forEach((name, pipe) -> at(name, () -> pipe.accept(piece.column(name)))), () -> {
                    stages.forEach((name, pipe) -> at(name, pipe::finish));
                    done.accept(rows);
                });
    }

    private void at(String name, Runnable work) {
        column = name;
        try {
            work.run();
        } catch (IllegalArgumentException refusal) {
            Notice why = named(Notice.from(refusal).orElseThrow(() -> refusal));
            throw why.attachTo(new IllegalArgumentException(why.message(), refusal));
        }
    }

    void add(Object... cells) {
        rows.add(
                several
                        ? Stream.concat(Arrays.stream(cells), Stream.of(Rows.quoted(column)))
                                .toArray()
                        : cells);
    }

    void warn(List<Notice> warnings) {
        terminal.warn(warnings.stream().map(this::named).toList());
    }

    void inform(Notice note) {
        terminal.inform(List.of(named(note)));
    }

    private Notice named(Notice notice) {
        return several ? notice.about("column", column) : notice;
    }
}
