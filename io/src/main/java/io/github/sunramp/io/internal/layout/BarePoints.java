package io.github.sunramp.io.internal.layout;

import io.github.sunramp.io.internal.text.CellSplitter;
import io.github.sunramp.io.internal.text.Line;
import io.github.sunramp.io.internal.text.LineReader;
import io.github.sunramp.io.internal.text.Numeral;
import io.github.sunramp.io.internal.text.Row;
import io.github.sunramp.io.internal.text.RowSource;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A table of points with no header, as OpenDSS keeps its bus coordinates: a name, x and y in each row, or x and y alone.
 * Such files are typed by hand, so one row may have commas and the next spaces, and a comment may follow the numbers.
 */
record BarePoints(CellSplitter splitter, boolean named) {
    private static final Pattern COMMENT = Pattern.compile("(?:^|(?<=[\\d\\s,;]))(?:!|//|/\\*)");
    private static final Pattern ANY_SEPARATOR = Pattern.compile("\\s*+[,;]\\s*+|\\s++");

    /** The form that most of these lines have; null if they are no points. */
    static @Nullable BarePoints of(List<Line> sample, List<CellSplitter> splitters) throws IOException {
        for (boolean named : new boolean[] {true, false}) {
            for (CellSplitter splitter : splitters) {
                BarePoints form = new BarePoints(splitter, named);
                List<Row> rows =
                        withoutComments(RowSource.of(splitter.rows(sample))).take(sample.size());
                if (2 * rows.stream().filter(form::isPoint).count() > rows.size()) {
                    return form;
                }
            }
        }
        return null;
    }

    /** The names that the columns would have. */
    Row header() {
        return new Row(new Line(0, "", true), named ? List.of("id", "x", "y") : List.of("x", "y"));
    }

    /** The rows from the first point on; those above it, such as a title, go to the consumer. */
    RowSource rows(LineReader lines, Consumer<Row> above) {
        RowSource rows = withoutComments(() -> splitter.next(lines));
        boolean[] started = {false};
        return () -> {
            for (Row row = rows.next(); row != null; row = rows.next()) {
                Row cut = row.width() >= header().width() ? row : cutAtAnySeparator(row);
                started[0] |= Numeral.of(cut.cell(header().width() - 1)).isNumber();
                if (started[0]) {
                    return cut;
                }
                above.accept(row);
            }
            return null;
        };
    }

    private boolean isPoint(Row row) {
        int width = header().width();
        return row.width() == width
                && Numeral.of(row.cell(width - 2)).isNumber()
                && Numeral.of(row.cell(width - 1)).isNumber();
    }

    private static Row cutAtAnySeparator(Row row) {
        return new Row(row.line(), List.of(ANY_SEPARATOR.split(String.join(",", row.cells()), -1)));
    }

    private static RowSource withoutComments(RowSource rows) {
        boolean[] inBlock = {false};
        return () -> {
            for (Row row = rows.next(); row != null; row = rows.next()) {
                String text = row.line().text().strip();
                boolean passed = inBlock[0] || row.line().isComment();
                inBlock[0] = (inBlock[0] || text.startsWith("/*")) && !text.contains("*/");
                Row bare = beforeComment(row);
                if (!passed && bare.width() > 0) {
                    return bare;
                }
            }
            return null;
        };
    }

    private static Row beforeComment(Row row) {
        List<String> cells = new ArrayList<>();
        for (String cell : row.cells()) {
            Matcher comment = COMMENT.matcher(cell);
            if (comment.find()) {
                cells.add(cell.substring(0, comment.start()).strip());
                break;
            }
            // Between spaces or tabs, a row with commas as well leaves them on its cells.
            cells.add(cell.replaceFirst(",$", ""));
        }
        return new Row(row.line(), cells);
    }
}
