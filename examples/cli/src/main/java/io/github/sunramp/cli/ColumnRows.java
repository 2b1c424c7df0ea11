package io.github.sunramp.cli;

import io.github.sunramp.Notice;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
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
        for (String name : input.table().names()) {
            column = name;
            try {
                work.accept(input.only(name));
            } catch (IllegalArgumentException refusal) {
                Notice why = named(Notice.from(refusal).orElseThrow(() -> refusal));
                throw why.attachTo(new IllegalArgumentException(why.message(), refusal));
            }
        }
        return rows;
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
