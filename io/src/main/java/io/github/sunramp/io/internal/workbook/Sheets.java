package io.github.sunramp.io.internal.workbook;

import io.github.sunramp.internal.Interrupts;
import io.github.sunramp.io.internal.text.FilePosition;
import io.github.sunramp.io.internal.text.Line;
import io.github.sunramp.io.internal.text.Row;
import io.github.sunramp.io.internal.text.RowSource;
import io.github.sunramp.series.internal.LabelText;
import io.github.sunramp.series.internal.Unit;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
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

    /** A workbook's cells as the texts that the general reader takes, with dates in ISO's spelling. */
    private static final class CellText {
        private static final Pattern LITERAL = Pattern.compile("\"([^\"]*)\"|\\\\(.)|[_*].|\\[(?![hms]+])[^\\]]*]");
        private static final DateTimeFormatter CLOCK = DateTimeFormatter.ISO_LOCAL_TIME;
        private static final long DAY_MILLIS = 86_400_000;
        private static final double LAST_DAY = 2_958_465;

        private final LocalDate dayZero;
        private final Map<Integer, Style> styles = new HashMap<>();

        /** What a cell's format says of its number. */
        private record Style(boolean date, boolean clock, String unit) {}

        CellText(boolean from1904) {
            this.dayZero = from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30);
        }

        String of(@Nullable Cell cell) {
            if (cell == null) {
                return "";
            }
            if (!(cell.getValue() instanceof BigDecimal number)) {
                Object value = cell.getValue() != null ? cell.getValue() : cell.getRawValue();
                return value == null
                        ? ""
                        : value.toString()
                                .replace('\u00a0', ' ')
                                .replace('\u202f', ' ')
                                .trim();
            }
            Style style = styles.computeIfAbsent(
                    Objects.requireNonNullElse(cell.getDataFormatId(), 0),
                    id -> style(id, Objects.requireNonNullElse(cell.getDataFormatString(), "")));
            double value = number.doubleValue();
            if ((style.date() || style.clock()) && value >= 0 && value <= LAST_DAY) {
                return time(Math.round(value * DAY_MILLIS), style);
            }
            return style.unit().isEmpty() ? digits(value) : digits(value) + " " + style.unit();
        }

        private static Style style(int id, String format) {
            // The built-in formats of dates and times, some of which exist only in East Asian versions.
            if ((id >= 18 && id <= 21) || (id >= 45 && id <= 47) || id == 32 || id == 33) {
                return new Style(false, true, "");
            }
            if ((id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58)) {
                return new Style(true, id == 22, "");
            }
            String first = format.substring(0, Math.min(format.length(), 255)).split(";", -1)[0];
            String code = LITERAL.matcher(first).replaceAll("").toLowerCase(Locale.ROOT);
            String words = LITERAL.matcher(first)
                    .results()
                    .map(part ->
                            Objects.requireNonNullElse(part.group(1), Objects.requireNonNullElse(part.group(2), "")))
                    .collect(Collectors.joining())
                    .strip();
            boolean number = code.matches("(?s).*(general|#).*|[^a-z]*0.*");
            // After a comma at its end, a format shows thousands, to which its unit then belongs.
            boolean unit = number && Unit.of(words) != null && !code.matches("(?s).*,(?![#0]).*");
            return new Style(
                    !number && code.matches("(?s).*[dy].*"),
                    !number && code.matches("(?s).*[hs].*"),
                    unit ? words : "");
        }

        private String time(long millis, Style style) {
            String clock = CLOCK.format(LocalTime.ofNanoOfDay(millis % DAY_MILLIS * 1_000_000));
            if (millis <= DAY_MILLIS) {
                return millis == DAY_MILLIS ? "24:00:00" : clock;
            }
            String date = dayZero.plusDays(millis / DAY_MILLIS).toString();
            return style.clock() || millis % DAY_MILLIS != 0 ? date + " " + clock : date;
        }

        private static String digits(double value) {
            if (value == Math.rint(value) && Math.abs(value) < 1e18) {
                return Long.toString((long) value);
            }
            String text = Math.abs(value) >= 1e7 && Math.abs(value) < 1e18
                    ? BigDecimal.valueOf(value).toPlainString()
                    : Double.toString(value);
            // In text, 1.234 could also be a thousand and more.
            return text.indexOf('.') == text.length() - 4 && text.indexOf('E') < 0 ? text + "0" : text;
        }
    }
}
