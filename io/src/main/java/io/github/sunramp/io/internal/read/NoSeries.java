package io.github.sunramp.io.internal.read;

import io.github.sunramp.io.internal.format.FileStart;
import io.github.sunramp.io.internal.text.CellSplitter;
import io.github.sunramp.io.internal.text.FileFault;
import io.github.sunramp.io.internal.text.FilePosition;
import io.github.sunramp.io.internal.text.Line;
import io.github.sunramp.io.internal.text.RepairLog;
import io.github.sunramp.io.internal.text.Row;
import io.github.sunramp.io.internal.value.NumberReader;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Says why a text holds no series, and what would make it one. */
final class NoSeries {
    private static final String EXAMPLE = "such as 2024-06-01T00:00Z";

    private NoSeries() {}

    static FileFault refusal(List<Line> sample, ReadOptions options, FilePosition file) {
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
                            (options.start == null
                                            ? "give the midnight that starts its day with `withStart`, " + EXAMPLE
                                            : "add a column of dates")
                                    + "; if a spreadsheet cut the stamps, give them the format yyyy-mm-dd hh:mm:ss and save again");
        }
        if (sample.size() == 1) {
            return file.quoting(shown)
                    .refusal(
                            "file-of-one-line",
                            "is the only line, so there are no rows of data",
                            "give a file with a stamp and values in each row");
        }
        TableShape undated = options.start == null ? withStart(sample, options, file) : null;
        if (undated != null && !mayHoldStamps(undated)) {
            boolean elapsed = !undated.time().indices().isEmpty();
            return file.quoting(shown)
                    .refusal(
                            "stamps-not-found",
                            "and the other lines hold no date and time beside values",
                            elapsed
                                    ? "give the instant at which their elapsed time is 0 with `withStart`, " + EXAMPLE
                                    : "give the time of the first row with `withStart`, " + EXAMPLE
                                            + ", and the step with `withStep`, such as 1s");
        }
        String remedy =
                "each row needs a date, such as 2024-06-01T12:00:00Z; name unusual ones with `withTimeColumns` and `withTimeFormat`"
                        + (undated == null ? "" : "; rows that have none need `withStart`");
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

    /** The table that the lines would give with a start and a step; null if they would give none. */
    private static @Nullable TableShape withStart(List<Line> sample, ReadOptions options, FilePosition file) {
        ReadOptions started = options.with(copy -> {
            copy.start = Instant.EPOCH;
            copy.step = Duration.ofSeconds(1);
            // Whether a comma is a decimal mark is asked later.
            copy.text = copy.text.decimalMark() == null ? copy.text.withDecimalMark(',') : copy.text;
        });
        try {
            for (CellSplitter splitter : CellSplitter.candidates(sample, options.text, file)) {
                TableShape shape = TableShape.of(
                        new FileStart(splitter.rows(sample), splitter.separator(), file), started, new RepairLog());
                if (shape != null) {
                    return shape;
                }
            }
            return null;
        } catch (IOException | FileFault e) {
            return null;
        }
    }

    /** Whether any cell may be a stamp in a spelling that is not known, which a start would only hide. */
    private static boolean mayHoldStamps(TableShape shape) {
        Row row = shape.sample().get(0);
        return IntStream.range(0, row.width())
                .mapToObj(row::cell)
                .anyMatch(cell -> cell.chars().filter(Character::isDigit).count() >= 6
                        && (!NumberReader.isQuantity(cell) || cell.matches("\\d{8,}")));
    }
}
