package io.github.sunramp.io.internal.workbook;

import io.github.sunramp.internal.Interrupts;
import io.github.sunramp.io.internal.text.FilePosition;
import io.github.sunramp.io.internal.text.Line;
import io.github.sunramp.io.internal.text.Row;
import io.github.sunramp.io.internal.text.RowSource;
import io.github.sunramp.series.internal.LabelText;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** A workbook's sheets through fastexcel-reader, whose failures become one fault. */
final class Sheets implements Workbook {
    /** Far more than the limit on bytes lets a sheet fill; but a cell in the last column stands for all before it. */
    private static final int MAX_CELLS = 200_000_000;

    private final FilePosition place;
    private final ReadableWorkbook book;
    private final List<Sheet> sheets;
    private Stream<org.dhatim.fastexcel.reader.Row> open = Stream.empty();
    private long cellCount;

    Sheets(Path file, FilePosition place) {
        this.place = place;
        this.book = guarded(() -> new ReadableWorkbook(file.toFile(), new ReadingOptions(true, true)));
        this.sheets = book.getSheets().toList();
    }

    @Override
    public List<String> names() {
        return sheets.stream().map(sheet -> String.valueOf(sheet.getName())).toList();
    }

    @Override
    public boolean isVisible(int sheet) {
        return sheets.get(sheet).getVisibility() == SheetVisibility.VISIBLE;
    }

    @Override
    public RowSource rows(int sheet) {
        guarded(() -> {
            open.close();
            open = sheets.get(sheet).openStream();
            return open;
        });
        return new Rows(open.iterator());
    }

    @Override
    public void close() throws IOException {
        try (book) {
            open.close();
        }
    }

    private <T> T guarded(FilePosition.Work<T> work) {
        try {
            return work.run();
        } catch (IOException | RuntimeException e) {
            Interrupts.check();
            throw place.refusal(
                    "workbook-damaged",
                    "the workbook cannot be read ({reason})",
                    "open it in a spreadsheet and save it again, or as CSV",
                    LabelText.shortened(String.valueOf(e.getMessage())));
        }
    }

    private final class Rows implements RowSource {
        private final Iterator<org.dhatim.fastexcel.reader.Row> rows;
        private final CellText text = new CellText(book.isDate1904());
        private long number;
        private int width;

        Rows(Iterator<org.dhatim.fastexcel.reader.Row> rows) {
            this.rows = rows;
        }

        @Override
        public @Nullable Row next() {
            while (guarded(rows::hasNext)) {
                Interrupts.check();
                List<String> cells = guarded(this::cells);
                if (cellCount > MAX_CELLS) {
                    throw place.refusal(
                            "workbook-too-many-cells",
                            "the sheet spans more than the limit of {limit} cells",
                            "delete its empty columns, or save it as CSV",
                            MAX_CELLS);
                }
                if (!cells.isEmpty()) {
                    Line line = new Line(number, String.join("\t", cells), true);
                    // A sheet stores no empty cell at a row's end, so such a row is not a short one.
                    width = Math.max(width, cells.size());
                    cells.addAll(Collections.nCopies(width - cells.size(), ""));
                    return new Row(line, cells);
                }
            }
            return null;
        }

        /** Those of the next row, up to the last that holds anything. */
        private List<String> cells() {
            org.dhatim.fastexcel.reader.Row row = rows.next();
            number = Math.max(number + 1, row.getRowNum());
            cellCount += Math.max(width, row.getCellCount());
            List<String> cells = new ArrayList<>();
            for (int i = 0; i < row.getCellCount(); i++) {
                String cell = text.of(row.getCell(i));
                if (!cell.isEmpty()) {
                    cells.addAll(Collections.nCopies(i - cells.size(), ""));
                    cells.add(cell);
                }
            }
            return cells;
        }
    }
}
