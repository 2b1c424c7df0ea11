package io.github.sunramp.io.internal.read;

import io.github.sunramp.internal.Interrupts;
import io.github.sunramp.io.internal.format.NamedFormats;
import io.github.sunramp.io.internal.grid.RetryHints;
import io.github.sunramp.io.internal.text.FileFault;
import io.github.sunramp.io.internal.text.FilePosition;
import io.github.sunramp.io.internal.text.Line;
import io.github.sunramp.io.internal.text.LineReader;
import io.github.sunramp.io.internal.text.TextDecoder;
import io.github.sunramp.io.internal.workbook.Archive;
import io.github.sunramp.io.internal.workbook.Workbook;
import io.github.sunramp.io.internal.workbook.WorkbookLimits;
import io.github.sunramp.series.Feed;
import io.github.sunramp.series.internal.LabelText;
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
import java.util.zip.ZipEntry;
import org.jspecify.annotations.Nullable;

/** The reader's way in. An instance makes one pass over a file, a folder or a stream, with progress by bytes. */
public final class SeriesReading {
    private static final Pattern NUMBER = Pattern.compile("\\d+");

    /** What a file manager or an office program leaves in a folder or an archive. */
    private static final Pattern HIDDEN =
            Pattern.compile("(?is)(.*[/\\\\])?((\\.(?!\\.?[/\\\\])|~|__MACOSX[/\\\\]).*|thumbs\\.db)");

    /** Market operators pack an archive for each interval into one for the day. */
    private static final int MAX_NESTING = 3;

    private final ReadOptions options;
    private final FilePosition source;
    private final RecordCollector collector;
    private @Nullable TableShape lastShape;
    private List<Line> lastStart = List.of();
    private long totalBytes;
    private double readBytes;
    private double reportedBytes;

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
                (Files.isRegularFile(path) || Files.isDirectory(path)) && !options.hold && options.splitBy.isEmpty();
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
        add(in, null, new Member(source, true, new WorkbookLimits(source), 0));
        return collector.finish();
    }

    private Reading read(Path path) throws IOException {
        List<Path> files = Files.isDirectory(path) ? filesIn(path) : List.of(path);
        for (Path file : files) {
            totalBytes += Files.size(file);
        }
        for (Path file : files) {
            try (InputStream in = Files.newInputStream(file)) {
                FilePosition place = FilePosition.of(file);
                add(new Counted(in, 1), file, new Member(place, place.equals(source), new WorkbookLimits(place), 0));
            } catch (IOException e) {
                Interrupts.check();
                throw FilePosition.of(file).fault(e, "read");
            }
        }
        return collector.finish();
    }

    private List<Path> filesIn(Path folder) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            List<Path> visible = entries.filter(entry ->
                            !HIDDEN.matcher(entry.getFileName().toString()).matches())
                    .sorted(Comparator.comparing(
                            entry -> numbersPadded(entry.getFileName().toString())))
                    .toList();
            visible.stream()
                    .filter(Files::isDirectory)
                    .forEach(inner -> collector
                            .repairs()
                            .note("folder-passed-over", "passed over the inner folder {folder}", "", inner.toString()));
            return visible.stream()
                    .filter(file -> Files.isRegularFile(file) && mayBeTable(file.toString()))
                    .toList();
        }
    }

    /** So that part 2 comes before part 10, and a folder in that order can be read in blocks. */
    private static String numbersPadded(String name) {
        return NUMBER.matcher(name)
                        .replaceAll(digits ->
                                "0".repeat(Math.max(0, 20 - digits.group().length())) + digits.group())
                + name;
    }

    /** Passes over a document or a picture, with a note. */
    private boolean mayBeTable(String file) {
        boolean document = file.matches("(?is).*\\.(pdf|docx?|png|jpe?g)");
        if (document) {
            collector.repairs().note("document-passed-over", "passed over {file}, which is no table", "", file);
        }
        return !document;
    }

    /**
     * One file of the record.
     *
     * @param alone whether there is no other, so that it is refused, and not passed over, if it holds no series
     * @param limits those of the outermost archive
     * @param nesting the number of archives around it
     */
    private record Member(FilePosition file, boolean alone, WorkbookLimits limits, int nesting) {}

    private void add(InputStream raw, @Nullable Path path, Member member) throws IOException {
        PushbackInputStream in = new PushbackInputStream(raw, 4);
        if (!Workbook.mayStart(in)) {
            addText(in, member);
        } else if (path != null
                && Files.isRegularFile(path)
                && path.getFileSystem().equals(FileSystems.getDefault())) {
            addArchive(path, Files.size(path), member);
        } else {
            Path copy = Files.createTempFile("sunramp", ".zip");
            try {
                Workbook.copy(in, copy, member.file());
                addArchive(copy, 0, member);
            } finally {
                Files.deleteIfExists(copy);
            }
        }
    }

    /** The progress has still to count so many bytes of the archive. */
    private void addArchive(Path path, long uncounted, Member member) throws IOException {
        try (Archive archive = Archive.open(path, member.limits(), member.file())) {
            if (!archive.isWorkbook()) {
                addFiles(archive, uncounted, member);
                return;
            }
            try (Workbook book = archive.sheets()) {
                SheetChoice sheets = new SheetChoice(book, options, member.file());
                addTable(sheets.table(collector.repairs()), member, sheets::noSeries);
            }
        }
    }

    private void addFiles(Archive archive, long uncounted, Member outer) throws IOException {
        if (outer.nesting() == MAX_NESTING) {
            throw outer.file()
                    .refusal(
                            "file-is-archive",
                            "this archive lies inside three others",
                            "unpack them, and give their folder");
        }
        Function<ZipEntry, String> name = part -> outer.file().file() + "/" + LabelText.shortened(part.getName());
        List<? extends ZipEntry> named = archive.files().stream()
                .filter(part -> options.sheet != null && ("/" + part.getName()).endsWith("/" + options.sheet))
                .toList();
        List<? extends ZipEntry> parts = (named.isEmpty() ? archive.files() : named)
                .stream()
                        .filter(part -> !HIDDEN.matcher(part.getName()).matches() && mayBeTable(name.apply(part)))
                        .sorted(Comparator.comparing(part -> numbersPadded(part.getName())))
                        .toList();
        double weight = uncounted
                / Math.max(1, parts.stream().mapToDouble(ZipEntry::getSize).sum());
        for (ZipEntry part : parts) {
            try (InputStream in = archive.bytesOf(part)) {
                FilePosition file = FilePosition.of(name.apply(part));
                add(
                        new Counted(in, weight),
                        null,
                        new Member(file, outer.alone() && parts.size() == 1, outer.limits(), outer.nesting() + 1));
            }
        }
    }

    private void addText(InputStream raw, Member member) throws IOException {
        FilePosition file = member.file();
        LineReader lines =
                new LineReader(TextDecoder.open(raw, options.text.charset(), file), file, collector.repairs());
        OpenTable like = lastShape == null ? null : OpenTable.ofLikeText(lines, lastStart, lastShape, file);
        if (like != null) {
            new RowReader(like, options, collector, file).read();
            return;
        }
        List<Line> usual = lines.sample(TableShape.SAMPLE_LINES);
        List<Line> sample = NamedFormats.hasLongHeader(usual) ? lines.sample(10 * TableShape.SAMPLE_LINES) : usual;
        OpenTable table = !member.alone() && sample.isEmpty()
                ? null
                : OpenTable.ofText(lines, sample, options, file, collector.repairs());
        if (table != null) {
            lastShape = table.shape();
            lastStart = sample;
        }
        addTable(table, member, () -> NoSeries.refusal(sample, options, file));
    }

    private void addTable(@Nullable OpenTable table, Member member, Supplier<FileFault> refusal) throws IOException {
        FilePosition file = member.file();
        if (table != null) {
            new RowReader(table, options, collector, file).read();
        } else if (!member.alone()) {
            collector
                    .repairs()
                    .note("file-passed-over", "passed over {file}, which has no rows with a time", "", file.file());
        } else {
            throw refusal.get();
        }
    }

    private final class Counted extends FilterInputStream {
        /** What each of its bytes counts for, which is less than 1 if they were packed. */
        private final double weight;

        Counted(InputStream in, double weight) {
            super(in);
            this.weight = weight;
        }

        @Override
        public int read(byte[] target, int offset, int length) throws IOException {
            int count = super.read(target, offset, length);
            readBytes += weight * Math.max(0, count);
            if (readBytes < totalBytes && readBytes - reportedBytes > totalBytes / 500.0) {
                reportedBytes = readBytes;
                options.progress.accept(readBytes / totalBytes);
            }
            return count;
        }
    }
}
