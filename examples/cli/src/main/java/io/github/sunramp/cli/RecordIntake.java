package io.github.sunramp.cli;

import io.github.sunramp.io.ReadResult;
import io.github.sunramp.series.Feed;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.TimeSeriesTable;
import io.github.sunramp.solar.Site;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Collects a file's pieces while they fit in memory, and from then on passes them through the command. */
final class RecordIntake implements Feed<ReadResult, Boolean> {
    private final InputOptions options;
    private final InputOptions.Columns wanted;
    private final Use asked;
    private final Terminal terminal;
    private final Consumer<Input> whole;
    private final @Nullable Function<Input, Pipe<TimeSeriesTable>> inPieces;
    private final List<TimeSeriesTable> held = new ArrayList<>();
    private Optional<Site> site = Optional.empty();
    private @Nullable ReadResult latest;
    private @Nullable Pipe<TimeSeriesTable> pipe;
    private long heldValues;

    /**
     * The intake for a command.
     *
     * @param whole is given a record that fits in memory, neither screened nor filled yet
     * @param inPieces makes the command's stages from the record's start; null if it needs the record whole
     */
    RecordIntake(
            InputOptions options,
            InputOptions.Columns wanted,
            Use use,
            Terminal terminal,
            Consumer<Input> whole,
            @Nullable Function<Input, Pipe<TimeSeriesTable>> inPieces) {
        this.options = options;
        this.wanted = wanted;
        this.asked = use;
        this.terminal = terminal;
        this.whole = whole;
        this.inPieces = inPieces;
    }

    @Override
    public void accept(ReadResult piece) {
        terminal.inform(piece.notices());
        if (latest == null) {
            site = options.site.resolve(piece.site(), terminal);
        }
        latest = piece;
        if (pipe == null && inPieces != null && heldValues > terminal.mostValuesHeld()) {
            options.site.requireNoFit();
            Pipe<TimeSeriesTable> command = inPieces.apply(input(joined(), piece));
            pipe = options.preparation.cleaning(piece.table().names(), asked.at(site), site, terminal, command);
            held.forEach(pipe);
            held.clear();
        }
        TimeSeriesTable table = options.preparation.converted(piece, asked.at(site), terminal);
        if (pipe == null) {
            held.add(table);
            heldValues += (long) table.names().size() * table.column(0).size();
        } else {
            pipe.accept(table);
        }
    }

    /** Ends the command, and tells whether the record went through it in pieces. */
    @Override
    public Boolean finish() {
        if (pipe != null) {
            pipe.finish();
            return true;
        }
        TimeSeriesTable table = joined();
        held.clear();
        if (wanted == InputOptions.Columns.ONE && table.column(0).presentCount() == 0) {
            throw new IllegalArgumentException(
                    "the column \"" + table.names().get(0) + "\" has no value; choose another with --column");
        }
        whole.accept(input(table, Objects.requireNonNull(latest)));
        return false;
    }

    @Override
    public void close() {
        if (pipe != null) {
            pipe.close();
        }
    }

    private TimeSeriesTable joined() {
        Map<String, TimeSeries> columns = new LinkedHashMap<>();
        for (String name : held.get(0).names()) {
            columns.put(
                    name,
                    ColumnPipes.concatenated(
                            held.stream().map(piece -> piece.column(name)).toList()));
        }
        return TimeSeriesTable.of(columns);
    }

    private Input input(TimeSeriesTable table, ReadResult file) {
        return new Input(
                table,
                site,
                Optional.ofNullable(options.dayZone == null ? options.zone : options.dayZone),
                options.zone == null ? file.zone().orElse(ZoneOffset.UTC) : options.zone);
    }
}
