package io.github.sunramp.io;

import io.github.sunramp.io.internal.text.FileFault;
import io.github.sunramp.io.internal.text.FilePosition;
import io.github.sunramp.io.internal.text.Line;
import io.github.sunramp.io.internal.text.LineReader;
import io.github.sunramp.io.internal.text.TextDecoder;
import io.github.sunramp.series.internal.Tasks;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** One call of the reader: its files in turn, through the stages, with progress by bytes. */
final class Reading {
    private final ReadOptions options;
    private final FilePosition source;
    private final Collector collector;
    private long totalBytes;
    private long readBytes;
    private long reportedBytes;

    private Reading(ReadOptions options, FilePosition source) {
        this.options = options;
        this.source = source;
        this.collector = new Collector(options, source);
    }

    static ReadResult of(Path path, ReadOptions options) {
        FilePosition place = FilePosition.of(path);
        return place.reading(() -> new Reading(options, place).read(path));
    }

    static ReadResult of(InputStream in, ReadOptions options) {
        return FilePosition.STREAM.reading(() -> new Reading(options, FilePosition.STREAM).read(in));
    }

    private ReadResult read(InputStream in) throws IOException {
        add(in, source);
        return finish();
    }

    private ReadResult read(Path path) throws IOException {
        List<Path> files = Files.isDirectory(path) ? filesIn(path) : List.of(path);
        for (Path file : files) {
            totalBytes += Files.size(file);
        }
        for (Path file : files) {
            try (InputStream in = Files.newInputStream(file)) {
                add(new Counted(in), FilePosition.of(file));
            } catch (IOException e) {
                Tasks.checkInterrupt();
                throw FilePosition.of(file).fault(e, "read");
            }
        }
        return finish();
    }

    private List<Path> filesIn(Path folder) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            List<Path> visible = entries.filter(
                            entry -> !entry.getFileName().toString().matches("(?is)[.~].*|thumbs\\.db"))
                    .sorted()
                    .toList();
            visible.stream()
                    .filter(Files::isDirectory)
                    .forEach(inner -> collector.repairs().note("passed over the inner folder " + inner));
            visible.stream()
                    .filter(Reading::isDocument)
                    .forEach(file -> collector.repairs().note("passed over " + file + ", which is no table"));
            return visible.stream()
                    .filter(file -> Files.isRegularFile(file) && !isDocument(file))
                    .toList();
        }
    }

    private static boolean isDocument(Path file) {
        return file.toString().matches("(?is).*\\.(pdf|docx?|png|jpe?g)");
    }

    private void add(InputStream raw, FilePosition file) throws IOException {
        LineReader lines =
                new LineReader(TextDecoder.open(raw, options.text.charset(), file), file, collector.repairs());
        List<Line> sample = lines.sample(Shape.SAMPLE_LINES);
        boolean inFolder = !file.equals(source);
        Shape shape = inFolder && sample.isEmpty() ? null : Shape.of(sample, options, file, collector.repairs());
        if (shape != null) {
            new Body(lines, shape, options, collector, file).read();
        } else if (inFolder) {
            collector.repairs().note("passed over " + file.file() + ", which has no rows with a time");
        } else {
            throw noTime(sample, file);
        }
    }

    private FileFault noTime(List<Line> sample, FilePosition file) {
        Line shown = sample.get(sample.size() / 2);
        if (sample.stream().anyMatch(line -> line.text().indexOf('\0') >= 0)) {
            return file.fault(
                    "this is a binary file, not text",
                    "export it as CSV, or name its encoding with withCharset (--encoding)");
        }
        if (sample.get(0).text().matches("\\s*(<[!?a-zA-Z]|\\{\\s*(\"|$)|\\[\\s*(\\{|$)).*")) {
            return file.at(sample.get(0).number())
                    .fault(
                            sample.get(0).text(),
                            "starts a web page, XML or JSON, not a table",
                            "download or export the data as CSV");
        }
        if (sample.size() > 1
                && shown.text().matches("\"?\\d\\d?:\\d\\d(:\\d\\d)?([.,]\\d)?( ?[AP]M)?\"?[,;\\t][^:/]*")) {
            return file.at(shown.number())
                    .fault(
                            shown.text(),
                            "has a time of day but no date",
                            "add a column of dates; if a spreadsheet cut the stamps, give them the format yyyy-mm-dd hh:mm:ss and save again");
        }
        if (sample.size() == 1) {
            return file.at(shown.number())
                    .fault(
                            shown.text(),
                            "is the only line, so there are no rows of data",
                            "give a file with a stamp and values in each row");
        }
        return file.at(shown.number())
                .fault(
                        shown.text(),
                        options.timeColumns.isEmpty()
                                ? "and the other lines hold no date and time beside values"
                                : "and the other lines hold no date and time in the columns " + options.timeColumns,
                        "each row needs a date, such as 2024-06-01T12:00:00Z; name unusual ones with withTimeColumns (--time-column) and withTimeFormat (--time-format)");
    }

    private ReadResult finish() {
        if (collector.timeline().size() == 0) {
            throw source.fault(
                    "no file here has rows with a time", "give a file, or the folder that holds the daily files");
        }
        ReadResult result;
        try {
            result = collector.finish();
        } catch (IllegalArgumentException e) {
            throw source.fault(e);
        }
        options.progress.accept(1);
        return result;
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
