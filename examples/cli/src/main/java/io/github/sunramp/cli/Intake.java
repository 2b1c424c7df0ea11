package io.github.sunramp.cli;

import io.github.sunramp.Notice;
import io.github.sunramp.io.ReadResult;
import io.github.sunramp.io.TimeSeriesReader;
import io.github.sunramp.series.Feed;
import io.github.sunramp.series.TimeSeriesTable;
import io.github.sunramp.solar.Site;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The one way from a file to a command. It reads the file in pieces, brings them into the command's unit, and feeds them
 * to its work. {@link Preparation} puts screening and filling in front of that work.
 */
final class Intake {
    private final InputOptions options;
    private final WeatherOptions weather;
    private final InputOptions.Columns wanted;
    private final ColumnUse use;
    private final Terminal terminal;
    private double shareRead;
    private boolean working;

    Intake(
            InputOptions options,
            WeatherOptions weather,
            InputOptions.Columns wanted,
            ColumnUse use,
            Terminal terminal) {
        this.options = options;
        this.weather = weather;
        this.wanted = wanted;
        this.use = use;
        this.terminal = terminal;
    }

    /**
     * Feeds the record, screened and filled, to a command's work, and gives its result.
     *
     * @param task what the progress bar calls the work
     * @param work makes the work from the record's first piece, which it is then fed like the rest
     */
    <R> R feed(String task, Function<Input, Feed<TimeSeriesTable, R>> work) {
        if (!options.site.fitsTurbidity() && weather.columns().isEmpty()) {
            return read(task, start -> options.preparation.cleaning(start, use, terminal, work.apply(start)));
        }
        // The turbidity is fitted to the first piece, so that must be the whole record. A plant takes its weather whole
        // too.
        Input whole = whole();
        try (Feed<TimeSeriesTable, R> feed = work.apply(whole)) {
            feedInPieces(whole.table(), feed, terminal.progress(task));
            return feed.finish();
        }
    }

    /** The whole record, screened and filled, for work that cannot take it in pieces. */
    Input whole() {
        return options.preparation.cleaned(wholeAsRead(), use, terminal);
    }

    /** The whole record, for a command that must see it before it is {@linkplain Preparation#cleaned cleaned}. */
    Input wholeAsRead() {
        terminal.heapNeed().holdsWholeRecord();
        return read(
                "reading",
                start -> Stage.of(new EachColumn<>(terminal, (name, first) -> Stage.collecting(first)))
                        .giving(columns -> start.with(TimeSeriesTable.of(columns))));
    }

    private <R> R read(String task, Function<Input, Feed<TimeSeriesTable, R>> work) {
        TimeSeriesReader reader = options.reader(wanted, weather.columns()).withProgress(this::showReading);
        if (!options.isStandardInput()) {
            return reader.read(options.file, () -> new Pass<>(task, work));
        }
        try (Pass<R> pass = new Pass<>(task, work)) {
            pass.accept(reader.read(terminal.heapNeed().counted(terminal.in())));
            return pass.finish();
        }
    }

    /** Once pieces arrive, the bar follows the work on them. */
    private void showReading(double share) {
        shareRead = share;
        terminal.heapNeed().reached(share);
        if (!working) {
            terminal.progress("reading").accept(share);
        }
    }

    /** Cuts a long piece, so that the bar moves and a stage's output never waits in bulk. */
    private void feedInPieces(TimeSeriesTable table, Consumer<TimeSeriesTable> work, DoubleConsumer progress) {
        int size = table.column(0).size();
        int most = terminal.memory().pieceSamples();
        for (int done = 0; done < size; ) {
            int from = done;
            int to = from + Math.min(most, size - from);
            work.accept(size <= most ? table : table.map(column -> column.slice(from, to)));
            progress.accept((double) to / size);
            done = to;
        }
    }

    /** One reading of the file. The reader starts another when a late row changes what the earlier ones mean. */
    private final class Pass<R> implements Feed<ReadResult, R> {
        private final String task;
        private final Function<Input, Feed<TimeSeriesTable, R>> starter;
        private @Nullable Feed<TimeSeriesTable, R> work;
        private Optional<Site> site = Optional.empty();
        private String firstColumn = "";
        private boolean hasValue;
        private long samples;
        private double shareDone;

        /**
         * Why the work stopped. It is thrown only at the file's end, since the reader may yet start again, and since the
         * advice for a full heap needs the record's length.
         */
        private @Nullable RuntimeException failure;

        Pass(String task, Function<Input, Feed<TimeSeriesTable, R>> starter) {
            this.task = task;
            this.starter = starter;
            working = false;
            weather.restart();
            terminal.heapNeed().read(0, 0, 0);
        }

        @Override
        public void accept(ReadResult piece) {
            working = true;
            TimeSeriesTable table = piece.table().select(weather.others(piece, wanted));
            firstColumn = table.names().get(0);
            hasValue |= table.column(0).presentCount() > 0;
            samples += table.column(0).size();
            double before = shareDone;
            shareDone = options.isStandardInput() ? 1 : shareRead;
            terminal.heapNeed().read(samples, piece.table().names().size(), shareDone);
            terminal.inform(piece.notices());
            if (failure != null) {
                return;
            }
            try {
                handOn(
                        piece,
                        table.names(),
                        share -> terminal.progress(task).accept(before + share * (shareDone - before)));
            } catch (RuntimeException e) {
                close();
                failure = e;
            } catch (OutOfMemoryError e) {
                close();
                failure = new IllegalStateException("the heap is full", e);
            }
        }

        @Override
        public R finish() {
            if (wanted == InputOptions.Columns.ONE && !hasValue) {
                throw new IllegalArgumentException(
                        "the column \"" + firstColumn + "\" has no value; choose another with --column");
            }
            if (failure != null) {
                throw failure;
            }
            return Objects.requireNonNull(work).finish();
        }

        @Override
        public void close() {
            Feed<TimeSeriesTable, R> open = work;
            work = null;
            if (open != null) {
                open.close();
            }
        }

        private void handOn(ReadResult piece, List<String> columns, DoubleConsumer progress) {
            if (work == null) {
                site = options.site.resolve(piece.site(), terminal);
            }
            TimeSeriesTable table = options.preparation.converted(piece, columns, use.at(site), terminal);
            weather.take(
                    piece,
                    name -> options.preparation
                            .converted(piece, List.of(name), ColumnUse.IRRADIANCE, terminal)
                            .column(0),
                    table.column(0).stamp());
            if (work == null) {
                work = starter.apply(options.input(table, site, piece.zone()));
                if (wanted == InputOptions.Columns.ONE && table.names().size() > 1) {
                    terminal.warn(Notice.of(
                            "first-series-used",
                            "the keys give {count} series, and only the first, {name}, is used",
                            "choose one with `withColumns`: {columns:q}",
                            table.names().size(),
                            table.names().get(0),
                            table.names()));
                }
            }
            feedInPieces(table, work, progress);
        }
    }
}
