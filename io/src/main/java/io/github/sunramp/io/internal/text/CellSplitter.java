package io.github.sunramp.io.internal.text;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Cuts lines into cells at one separator. A space stands for any run of spaces and tabs. */
public record CellSplitter(char separator, FilePosition place) {
    /** In the order of trial: a comma may be a decimal mark, and a space part of a stamp. */
    private static final String USUAL = "\t;,| ";

    private static final Pattern HINT = Pattern.compile("\"?sep=(.)\"?[,;\\s]*", Pattern.CASE_INSENSITIVE);

    /** The ways of keeping a spreadsheet from changing a cell: '2024-06-13, 'x' and ="x". */
    private static final Pattern WRAPPED = Pattern.compile("=\"([^\"]*)\"|'(\\d[^']*|[^'=+@-][^']*(?='))'?");

    private static final int MAX_LINES_IN_QUOTES = 50;
    private static final int MAX_CELLS = 20_000;

    /** Where the further lines of a quoted cell come from. */
    interface More {
        @Nullable
        Line next() throws IOException;
    }

    /** The splitters worth trying on a file: the caller's alone, or that of a {@code sep=} line before the usual ones. */
    public static List<CellSplitter> candidates(List<Line> sample, TextOptions options, FilePosition place) {
        if (sample.isEmpty()) {
            throw place.refusal("file-empty", "the file is empty", "check that the export or download finished");
        }
        Matcher hint = HINT.matcher(sample.get(0).text());
        String marks = options.separator() != null
                ? options.separator().toString()
                : (hint.matches() ? hint.group(1) : "") + USUAL;
        return marks.chars()
                .distinct()
                .mapToObj(mark -> new CellSplitter((char) mark, place))
                .toList();
    }

    /** The rows of a sample that hold anything, up to the first whose quote is not closed. */
    public List<Row> rows(List<Line> sample) throws IOException {
        List<Row> rows = new ArrayList<>();
        Iterator<Line> lines = sample.iterator();
        while (lines.hasNext()) {
            Row row = split(lines.next(), () -> lines.hasNext() ? lines.next() : null);
            if (row == null) {
                break;
            }
            if (row.width() > 0 && !HINT.matcher(row.line().text()).matches()) {
                rows.add(row);
            }
        }
        return rows;
    }

    /** The next row that holds anything; null at the end. A last line that stops inside quotes has one empty cell. */
    @Nullable
    public Row next(LineReader lines) throws IOException {
        for (Line line = lines.next(); line != null; line = lines.next()) {
            Row row = split(line, lines::next);
            if (row == null && line.ended()) {
                throw place.quoting(line)
                        .refusal("quote-not-closed", "opens a quote that is not closed", "close or remove the quote");
            }
            if (row == null || row.width() > 0) {
                return row == null ? new Row(line, List.of("")) : row;
            }
        }
        return null;
    }

    private @Nullable Row split(Line line, More more) throws IOException {
        Line whole = line;
        List<String> cells = cells(line.text());
        if (cells == null && line.isComment()) {
            return new Row(line, List.of(line.text()));
        }
        for (int joined = 0; cells == null; joined++) {
            Line next =
                    joined < MAX_LINES_IN_QUOTES && whole.text().length() < LineReader.MAX_LINE ? more.next() : null;
            // A stray quote must not swallow the rows of data that follow it.
            if (next == null || startsAlike(line.text(), next.text())) {
                return null;
            }
            whole = new Line(line.number(), whole.text() + "\n" + next.text(), next.ended());
            cells = cells(whole.text());
        }
        return new Row(whole, cells);
    }

    private static boolean startsAlike(String first, String second) {
        return first.regionMatches(0, second, 0, 5) && first.chars().limit(5).anyMatch(Character::isDigit);
    }

    /** Null if the text ends inside quotes. */
    private @Nullable List<String> cells(String line) {
        String text = separator == ' ' ? line.replace('\t', ' ').trim() : separator == ',' ? unpacked(line) : line;
        List<String> cells = new ArrayList<>();
        for (int at = 0; at <= text.length() && cells.size() < MAX_CELLS; ) {
            while (at < text.length() && text.charAt(at) == ' ') {
                at++;
            }
            String quoted = "";
            if (text.startsWith("\"", at)) {
                int close = text.indexOf('"', at + 1);
                while (close >= 0 && text.startsWith("\"\"", close)) {
                    close = text.indexOf('"', close + 2);
                }
                if (close < 0) {
                    return null;
                }
                quoted = text.substring(at + 1, close).replace("\"\"", "\"");
                at = close + 1;
            }
            int end = text.indexOf(separator, at);
            end = end < 0 ? text.length() : end;
            cells.add(trimmed(quoted.isEmpty() ? text.substring(at, end) : quoted + text.substring(at, end)));
            at = end + 1;
        }
        return cells;
    }

    /** A spreadsheet that expects semicolons keeps a line of commas in one cell, and saves it padded or in quotes. */
    private static String unpacked(String line) {
        int end = line.length();
        while (end > 0 && line.charAt(end - 1) == ';') {
            end--;
        }
        String text = line.substring(0, end);
        if (end > 2 && text.startsWith("\"") && text.endsWith("\"")) {
            String inner = text.substring(1, end - 1);
            if (inner.contains(",") && !inner.replace("\"\"", "").contains("\"")) {
                return inner.replace("\"\"", "\"");
            }
        }
        return text;
    }

    private static String trimmed(String cell) {
        String text = cell.replace('\u00a0', ' ').replace('\u202f', ' ').trim();
        if (text.startsWith("'") || text.startsWith("=")) {
            Matcher wrapped = WRAPPED.matcher(text);
            return wrapped.matches() ? Objects.requireNonNullElse(wrapped.group(1), wrapped.group(2)) : text;
        }
        return text;
    }
}
