package io.github.sunramp.io.internal.read;

import io.github.sunramp.internal.Interrupts;
import io.github.sunramp.io.internal.format.NamedFormats;
import io.github.sunramp.io.internal.grid.RetryHints;
import io.github.sunramp.io.internal.text.FileFault;
import io.github.sunramp.io.internal.text.FilePosition;
import io.github.sunramp.io.internal.text.Line;
import io.github.sunramp.io.internal.text.LineReader;
import io.github.sunramp.io.internal.text.TextDecoder;
import io.github.sunramp.io.internal.workbook.Workbook;
import io.github.sunramp.series.Feed;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The reader's way in. An instance makes one pass over a file, a folder or a stream, with progress by bytes. */
public final class SeriesReading {
    private static final Pattern NUMBER = Pattern.compile("\\d+");

    private final ReadOptions options;
    private final FilePosition source;
    private final RecordCollector collector;
    private @Nullable TableShape lastShape;
    private List<Line> lastStart = List.of();
    private long totalBytes;
    private long readBytes;
    private long reportedBytes;

    /** With a consumer, all pieces but the last go to it as they are read. */
    private SeriesReading(
            ReadOptions options, FilePosition source, RetryHints hints, @Nullable Consumer<Reading> earlier) {
        this.options = options;
        this.source = source;
        this.collector = new RecordCollector(options, source, hints, earlier);
    }

    /** A stream's record. */
    public static Reading whole(InputStream in, ReadOptions options) {
        return FilePosition.STREAM.reading(
                () -> new SeriesReading(options, FilePosition.STREAM, new RetryHints(), null).read(in));
    }

    /** The record of a file or a folder. */
    public static Reading whole(Path path, ReadOptions options) {
        return pass(path, options, new RetryHints(), null);
    }

    /** Feeds the record of a file or a folder in pieces, to a fresh feed whenever a late row overturns the early ones. */
    public static <P, R> R inBlocks(
            Path path, ReadOptions options, Supplier<? extends Feed<P, R>> feeds, Function<Reading, P> piece) {
        // A pipe cannot be read a second time.
        boolean streamable =
                (Files.isRegularFile(path) || Files.isDirectory(path)) && !options.hold && options.splitBy == null;
        RetryHints hints = new RetryHints();
        while (true) {
            boolean whole = hints.needsWhole() || !streamable;
            try (Feed<P, R> feed = feeds.get()) {
                Consumer<Reading> pieces = reading -> feed.accept(piece.apply(reading));
                pieces.accept(pass(path, options, whole ? new RetryHints() : hints, whole ? null : pieces));
                return feed.finish();
            } catch (RetryHints.Restart restart) {
                Interrupts.check();
            }
        }
    }

    /** Gives the last piece, after handing any earlier ones to the consumer. */
    private static Reading pass(Path path, ReadOptions options, RetryHints hints, @Nullable Consumer<Reading> earlier) {
        FilePosition source = FilePosition.of(path);
        return source.reading(() -> new SeriesReading(options, source, hints, earlier).read(path));
    }

    private Reading read(InputStream in) throws IOException {
        add(in, null, source);
        return collector.finish();
    }

    private Reading read(Path path) throws IOException {
        List<Path> files = Files.isDirectory(path) ? filesIn(path) : List.of(path);
        for (Path file : files) {
            totalBytes += Files.size(file);
        }
        for (Path file : files) {
            try (InputStream in = Files.newInputStream(file)) {
                add(new Counted(in), file, FilePosition.of(file));
            } catch (IOException e) {
                Interrupts.check();
                throw FilePosition.of(file).fault(e, "read");
            }
        }
        return collector.finish();
    }

    private List<Path> filesIn(Path folder) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            List<Path> visible = entries.filter(
                            entry -> !entry.getFileName().toString().matches("(?is)[.~].*|thumbs\\.db"))
                    .sorted(Comparator.comparing(SeriesReading::numbersPadded))
                    .toList();
            visible.stream()
                    .filter(Files::isDirectory)
                    .forEach(inner -> collector
                            .repairs()
                            .note("folder-passed-over", "passed over the inner folder {folder}", "", inner.toString()));
            visible.stream()
                    .filter(SeriesReading::isDocument)
                    .forEach(file -> collector
                            .repairs()
                            .note(
                                    "document-passed-over",
                                    "passed over {file}, which is no table",
                                    "",
                                    file.toString()));
            return visible.stream()
                    .filter(file -> Files.isRegularFile(file) && !isDocument(file))
                    .toList();
        }
    }

    /** So that part 2 comes before part 10, and a folder in that order can be read in blocks. */
    private static String numbersPadded(Path file) {
        return NUMBER.matcher(file.getFileName().toString())
                        .replaceAll(digits ->
                                "0".repeat(Math.max(0, 20 - digits.group().length())) + digits.group())
                + file;
    }

    private static boolean isDocument(Path file) {
        return file.toString().matches("(?is).*\\.(pdf|docx?|png|jpe?g)");
    }

    private void add(InputStream raw, @Nullable Path path, FilePosition file) throws IOException {
        PushbackInputStream in = new PushbackInputStream(raw, 4);
        if (!Workbook.mayStart(in)) {
            addText(in, file);
        } else if (path != null
                && Files.isRegularFile(path)
                && path.getFileSystem().equals(FileSystems.getDefault())) {
            addWorkbook(path, file);
        } else {
            Path copy = Files.createTempFile("sunramp", ".xlsx");
            try {
                Workbook.copy(in, copy, file);
                addWorkbook(copy, file);
            } finally {
                Files.deleteIfExists(copy);
            }
        }
    }

    private void addWorkbook(Path path, FilePosition file) throws IOException {
        try (Workbook book = Workbook.open(path, file)) {
            SheetChoice sheets = new SheetChoice(book, options, file);
            addTable(sheets.table(collector.repairs()), file, sheets::noSeries);
        }
    }

    private void addText(InputStream raw, FilePosition file) throws IOException {
        LineReader lines =
                new LineReader(TextDecoder.open(raw, options.text.charset(), file), file, collector.repairs());
        OpenTable like = lastShape == null ? null : OpenTable.ofLikeText(lines, lastStart, lastShape, file);
        if (like != null) {
            new RowReader(like, options, collector, file).read();
            return;
        }
        List<Line> usual = lines.sample(TableShape.SAMPLE_LINES);
        List<Line> sample = NamedFormats.hasLongHeader(usual) ? lines.sample(10 * TableShape.SAMPLE_LINES) : usual;
        boolean inFolder = !file.equals(source);
        OpenTable table = inFolder && sample.isEmpty()
                ? null
                : OpenTable.ofText(lines, sample, options, file, collector.repairs());
        if (table != null) {
            lastShape = table.shape();
            lastStart = sample;
        }
        addTable(table, file, () -> noTime(sample, file));
    }

    private void addTable(@Nullable OpenTable table, FilePosition file, Supplier<FileFault> refusal)
            throws IOException {
        if (table != null) {
            new RowReader(table, options, collector, file).read();
        } else if (!file.equals(source)) {
            collector
                    .repairs()
                    .note("file-passed-over", "passed over {file}, which has no rows with a time", "", file.file());
        } else {
            throw refusal.get();
        }
    }

    private FileFault noTime(List<Line> sample, FilePosition file) {
        Line shown = sample.get(sample.size() / 2);
        if (sample.stream().anyMatch(line -> line.text().indexOf('\0') >= 0)) {
            return file.refusal(
                    "file-is-binary",
                    "this is a binary file, not text",
                    "export it as CSV, or name its encoding with `withCharset`");
        }
        if (sample.get(0).text().matches("\\s*(<[!?a-zA-Z]|\\{\\s*(\"|$)|\\[\\s*(\\{|$)).*")) {
            return file.quoting(sample.get(0))
                    .refusal(
                            "file-is-markup",
                            "starts a web page, XML or JSON, not a table",
                            "download or export the data as CSV");
        }
        if (sample.size() > 1
                && shown.text().matches("\"?\\d\\d?:\\d\\d(:\\d\\d)?([.,]\\d)?( ?[AP]M)?\"?[,;\\t][^:/]*")) {
            return file.quoting(shown)
                    .refusal(
                            "stamps-without-date",
                            "has a time of day but no date",
                            "add a column of dates; if a spreadsheet cut the stamps, give them the format yyyy-mm-dd hh:mm:ss and save again");
        }
        if (sample.size() == 1) {
            return file.quoting(shown)
                    .refusal(
                            "file-of-one-line",
                            "is the only line, so there are no rows of data",
                            "give a file with a stamp and values in each row");
        }
        String remedy =
                "each row needs a date, such as 2024-06-01T12:00:00Z; name unusual ones with `withTimeColumns` and `withTimeFormat`";
        return options.timeColumns.isEmpty()
                ? file.quoting(shown)
                        .refusal("stamps-not-found", "and the other lines hold no date and time beside values", remedy)
                : file.quoting(shown)
                        .refusal(
                                "stamps-not-in-columns",
                                "and the other lines hold no date and time in the columns [{columns}]",
                                remedy,
                                options.timeColumns);
    }

    private final class Counted extends FilterInputStream {
        Counted(InputStream in) {
            super(in);
        }

        @Override
        public int read(byte[] target, int offset, int length) throws IOException {
            int count = super.read(target, offset, length);
            readBytes += Math.max(0, count);
            if (readBytes < totalBytes && readBytes - reportedBytes > totalBytes / 500) {
                reportedBytes = readBytes;
                options.progress.accept((double) readBytes / totalBytes);
            }
            return count;
        }
    }
}
