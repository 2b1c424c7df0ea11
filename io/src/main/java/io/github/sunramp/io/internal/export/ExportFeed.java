package io.github.sunramp.io.internal.export;

import io.github.sunramp.Notice;
import io.github.sunramp.internal.Interrupts;
import io.github.sunramp.internal.Refusals;
import io.github.sunramp.io.internal.export.ExportFormat.FormatWriter;
import io.github.sunramp.io.internal.text.FileFault;
import io.github.sunramp.series.Feed;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.TimeSeriesTable;
import io.github.sunramp.series.internal.FeedOrder;
import io.github.sunramp.series.internal.LabelText;
import io.github.sunramp.series.internal.Unit;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Takes a record piece by piece to one format, and gives its number of rows. Any failure closes it, and so removes
 * what it wrote. Another thread may close it too; the writing thread's call then fails.
 */
public final class ExportFeed implements Feed<TimeSeriesTable, Long> {
    private final ExportFormat format;
    private final ExportSettings settings;
    private final Destination destination;
    private final boolean onePiece;
    private final FeedOrder order = new FeedOrder();
    private final List<Notice> notices = new ArrayList<>();
    private List<String> names = List.of();
    private @Nullable ColumnScales scales;
    private @Nullable StepMeans means;
    private volatile @Nullable RowBlock block;
    private @Nullable Instant firstFilled;
    private long filled;
    private volatile boolean closed;

    /** A record in one piece is checked before its first byte, so a stream can take it at once. */
    public ExportFeed(ExportFormat format, ExportSettings settings, Destination destination, boolean onePiece) {
        this.format = format;
        this.settings = settings;
        this.destination = destination;
        this.onePiece = onePiece;
        destination.files().protect(settings.kept);
        if (!onePiece) {
            destination.holdBack();
        }
    }

    @Override
    public void accept(TimeSeriesTable piece) {
        requireOpen();
        List<TimeSeries> columns = piece.names().stream().map(piece::column).toList();
        if (names.isEmpty()) {
            begin(piece.names(), columns);
        } else if (!names.equals(piece.names())) {
            throw Refusals.of(
                    "feed-columns-differ",
                    "a piece has the columns {names}, but the first had {firstNames}",
                    "give every piece the same columns in the same order",
                    LabelText.shortened(piece.names()),
                    LabelText.shortened(names));
        }
        order.admit(columns.get(0));
        // Part of a piece that fails may be written already, so nothing may follow it.
        boolean written = false;
        try {
            Interrupts.check();
            write(means == null ? columns : means.add(columns));
            written = true;
        } catch (IOException | FileFault e) {
            throw failure(e);
        } finally {
            if (!written || closed) {
                close();
            }
        }
    }

    @Override
    public Long finish() {
        RowBlock last = block;
        requireOpen();
        long rows;
        try {
            order.finish();
            if (last == null) {
                throw Refusals.of(
                        "export-shorter-than-step",
                        "the record's {samples} samples do not fill one step of {step}",
                        "give `withMeansOver` a shorter one",
                        order.count(),
                        Objects.requireNonNull(settings.step));
            }
            rows = last.finish();
            Interrupts.check();
            destination.commit();
        } catch (IOException | FileFault e) {
            throw failure(e);
        } finally {
            close();
        }
        noteLosses();
        settings.audience.accept(notices);
        return rows;
    }

    @Override
    public void close() {
        closed = true;
        block = null;
        destination.close();
    }

    private void begin(List<String> given, List<TimeSeries> columns) {
        scales = new ColumnScales(format, settings, columns, notices);
        if (settings.step != null) {
            means = new StepMeans(settings.step, columns.get(0).step(), columns.size());
            noteEnergy(columns);
        }
        names = format == ExportFormat.CSV && settings.scale == ExportSettings.Scale.AS_GIVEN
                ? IntStream.range(0, given.size())
                        .mapToObj(c -> Unit.relabelled(
                                given.get(c), columns.get(c).unit().orElse("")))
                        .toList()
                : given;
        IntStream.range(0, format == ExportFormat.CSV ? given.size() : 0)
                .filter(c -> isEnergy(columns.get(c).unit().orElse(""))
                        && Unit.inName(given.get(c)).isEmpty())
                .findFirst()
                .ifPresent(c -> notices.add(Notice.of(
                        "export-unit-not-stored",
                        "the name {name} does not say that its values are in {unit}, so a reader of this CSV will not convert them",
                        "add the unit to the name in square brackets, or work from the original file",
                        LabelText.shortened(given.get(c)),
                        columns.get(c).unit().orElse(""))));
    }

    private static boolean isEnergy(String text) {
        Unit unit = Unit.of(text);
        return unit != null && unit.energy();
    }

    private void noteEnergy(List<TimeSeries> columns) {
        columns.stream()
                .flatMap(column -> column.unit().stream())
                .filter(ExportFeed::isEnergy)
                .findFirst()
                .ifPresent(unit -> notices.add(Notice.of(
                        "export-energy-averaged",
                        "values in {unit} are averaged, not summed, so they stay the energy of {step}",
                        "where the file is read, convert them with `times`",
                        unit,
                        columns.get(0).step())));
    }

    private void write(List<TimeSeries> columns) throws IOException {
        if (columns.isEmpty()) {
            return;
        }
        for (int c = 0; c < columns.size(); c++) {
            if (columns.get(c).missingCount() > 0) {
                meetGap(names.get(c), columns.get(c));
            }
        }
        RowBlock open = block;
        if (open == null) {
            OutgoingRecord export = new OutgoingRecord(
                    names,
                    columns.get(0).slice(0, 1),
                    Objects.requireNonNull(scales).units(),
                    settings,
                    destination,
                    notices);
            long expected = onePiece ? columns.get(0).size() : Long.MAX_VALUE;
            open = new RowBlock(scales, format.open(export), names.size(), expected);
            block = open;
        }
        open.add(columns);
    }

    private void meetGap(String name, TimeSeries column) {
        if (!Double.isNaN(settings.fill)) {
            Instant first = firstGap(column);
            firstFilled = firstFilled == null || first.isBefore(firstFilled) ? first : firstFilled;
            filled += column.missingCount();
        } else if (!format.holdsGaps()) {
            throw destination
                    .position()
                    .in(name)
                    .refusal(
                            "export-gap",
                            "{format} cannot hold a gap, but samples are missing, the first at {time}",
                            "bridge short gaps with `fillGaps`, or name a value for them with `withGapFill`",
                            format.title(),
                            firstGap(column));
        }
    }

    private static Instant firstGap(TimeSeries column) {
        return column.time(IntStream.range(0, column.size())
                .filter(i -> Double.isNaN(column.value(i)))
                .findFirst()
                .orElseThrow());
    }

    private void noteLosses() {
        if (firstFilled != null) {
            notices.add(Notice.of(
                    "export-gaps-filled",
                    "{count} missing samples are written as {value}, the first at {time}, which in daylight makes ramps"
                            + " that never happened",
                    "bridge short gaps with `fillGaps`",
                    filled,
                    settings.fill,
                    firstFilled));
        }
        if (means != null && means.leftOver() > 0) {
            notices.add(Notice.of(
                    "export-end-dropped",
                    "the last {count} samples are left out, since they do not fill a step of {step}",
                    "",
                    means.leftOver(),
                    Objects.requireNonNull(settings.step)));
        }
    }

    /** A close by another thread takes the files away, and is then the true cause. */
    private FileFault failure(Exception cause) {
        requireOpen();
        return cause instanceof IOException failed ? destination.fault(failed) : (FileFault) cause;
    }

    private void requireOpen() {
        if (closed) {
            throw Refusals.ofState(
                    "feed-finished",
                    "the feed has finished, failed or been closed",
                    "open a new one for another record");
        }
    }

    /** Gathers pieces of any length into blocks of rows, fills and scales their values, and hands them to a format. */
    private final class RowBlock {
        /** 8 MiB, so that even 10,000 files grow by a hundred rows each time that they are opened. */
        private static final int MOST_VALUES = 1 << 20;

        private static final int MOST_ROWS = 1 << 14;

        private final ColumnScales scales;
        private final FormatWriter writer;
        private final long expectedRows;
        private final double[][] columns;
        private int used;
        private long written;

        /** The expected rows are {@link Long#MAX_VALUE} if they are not known. */
        RowBlock(ColumnScales scales, FormatWriter writer, int columnCount, long expectedRows) {
            this.scales = scales;
            this.writer = writer;
            this.expectedRows = expectedRows;
            this.columns = new double[columnCount]
                    [(int) Math.min(expectedRows, Math.min(MOST_ROWS, MOST_VALUES / columnCount))];
        }

        void add(List<TimeSeries> pieces) throws IOException {
            int size = pieces.get(0).size();
            for (int from = 0; from < size; ) {
                int count = Math.min(columns[0].length - used, size - from);
                for (int c = 0; c < columns.length; c++) {
                    pieces.get(c).copyTo(from, columns[c], used, count);
                }
                from += count;
                used += count;
                if (used == columns[0].length) {
                    handOver();
                }
            }
        }

        /** Ends the record, and gives its number of rows. */
        long finish() throws IOException {
            if (used > 0) {
                handOver();
            }
            writer.finish(written);
            settings.progress.accept(1);
            return written;
        }

        private void handOver() throws IOException {
            for (int c = 0; c < columns.length; c++) {
                fill(columns[c]);
                scales.apply(c, columns[c], used);
            }
            writer.write(columns, written, used);
            written += used;
            used = 0;
            if (written < expectedRows && expectedRows < Long.MAX_VALUE) {
                settings.progress.accept((double) written / expectedRows);
            }
        }

        private void fill(double[] values) {
            for (int row = 0; !Double.isNaN(settings.fill) && row < used; row++) {
                values[row] = Double.isNaN(values[row]) ? settings.fill : values[row];
            }
        }
    }
}
