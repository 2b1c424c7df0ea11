package io.github.sunramp.io.internal.table;

import io.github.sunramp.io.internal.text.FileFault;
import io.github.sunramp.io.internal.text.FilePosition;
import io.github.sunramp.io.internal.text.HeaderWords;
import io.github.sunramp.io.internal.text.Numeral;
import io.github.sunramp.io.internal.text.RepairLog;
import io.github.sunramp.io.internal.text.RepairLog.Repair;
import io.github.sunramp.io.internal.text.Row;
import io.github.sunramp.series.TimeSeriesTable;
import io.github.sunramp.series.internal.LabelText;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Picks the row of names among those above the data, and lines it up with the columns. */
public final class Header {
    private static final String NAME_EACH = "give each column a name, or read by position with `withHeaderLine` 0";
    private static final Repair SUFFIXED =
            Repair.of("names-repeated", "repeated names that got a suffix such as _2", "");
    private static final Repair UNTIMED =
            Repair.of("header-rows-with-numbers", "rows with numbers but no time dropped from below the header", "");

    /** What the caller has settled: the line of the names, and whether columns, time columns and the decimal mark are given. */
    public record Choices(@Nullable Integer line, boolean columns, boolean timeColumns, boolean decimalMark) {}

    private final List<Row> above;
    private final List<Row> data;
    private final List<Integer> time;
    private final char separator;
    private final FilePosition place;
    private final boolean choosing;
    private final int dataWidth;
    private final int position;
    private final List<String> names;
    private final HeaderEntries entries;
    private final String generalUnit;

    /** The header of rows of data whose stamp stands in the cells {@code time}. */
    public Header(
            List<Row> above, List<Row> data, List<Integer> time, char separator, Choices options, FilePosition place) {
        this.above = above;
        this.data = data;
        this.time = time;
        this.separator = separator;
        this.place = place;
        this.choosing = options.columns();
        int[] widths = data.stream().mapToInt(Row::width).sorted().toArray();
        this.dataWidth = widths[widths.length / 2];
        this.position = options.line() == null ? likeliest() : atLine(options.line());
        this.names = position < 0 ? List.of() : aligned(above.get(position), options);
        this.entries = new HeaderEntries(position < 0 ? above : above.subList(0, position));
        this.generalUnit = entries.unit();
    }

    /** The names by cell; empty if the table has none. */
    public List<String> names() {
        return names;
    }

    /** The named values above the names. */
    public HeaderEntries entries() {
        return entries;
    }

    public int width() {
        return position < 0 ? data.stream().mapToInt(Row::width).max().orElse(0) : Math.max(names.size(), dataWidth);
    }

    /** The value columns. A column that is named as a time and holds only second stamps is none. */
    public List<Field> fields(Predicate<String> isSecondStamp, RepairLog repairs) {
        List<Integer> indices = IntStream.range(0, width())
                .filter(i -> !time.contains(i) && !isLeftOut(i, isSecondStamp, repairs))
                .boxed()
                .toList();
        if (indices.size() > TimeSeriesTable.MAX_COLUMNS) {
            throw place.refusal(
                    "too-many-columns",
                    "the table has more than the limit of {limit} columns",
                    "split the file",
                    TimeSeriesTable.MAX_COLUMNS);
        }
        List<String> given = indices.stream()
                .map(i -> name(i).isEmpty() ? "column" + (i + 1) : HeaderWords.plain(name(i)))
                .toList();
        List<String> distinct = HeaderWords.distinct(given);
        Row units = unitRow();
        List<Field> fields = new ArrayList<>();
        for (int f = 0; f < indices.size(); f++) {
            int index = indices.get(f);
            fields.add(new Field(
                    index,
                    distinct.get(f),
                    unit(index, units, indices.size() == 1),
                    !name(index).isEmpty(),
                    null,
                    null,
                    null));
            repairs.count(SUFFIXED, given.get(f).equals(distinct.get(f)) ? 0 : 1, place);
        }
        for (Row row : belowNames()) {
            repairs.count(
                    UNTIMED, !row.line().isComment() && row.hasNumberOutside(time) ? 1 : 0, place.at(row.number()));
        }
        if (position >= 0 && dataWidth > names.size()) {
            repairs.note(
                    "columns-unnamed",
                    "the rows have {cells} cells under {names} names, so the last are named by position, as in column{cells}",
                    "",
                    dataWidth,
                    names.size());
        }
        return fields;
    }

    /** The header's cells above the stamp. */
    public List<String> timeLabels() {
        List<String> labels = new ArrayList<>();
        for (int index : time) {
            labels.add(name(index));
            belowNames().forEach(row -> labels.add(row.cell(index)));
        }
        return labels;
    }

    private List<Row> belowNames() {
        return position < 0 ? List.of() : above.subList(position + 1, above.size());
    }

    /** Unnamed row numbers and a second stamp are numbers, but no values. A caller who chooses columns may have them. */
    private boolean isLeftOut(int index, Predicate<String> isSecondStamp, RepairLog repairs) {
        if (position < 0 || choosing || index >= Row.MAX_SEARCHED) {
            return false;
        }
        boolean leftOut = false;
        if (index == 0 && (name(0).isEmpty() || name(0).equals("Unnamed: 0"))) {
            // The numbers of a filtered table skip some.
            leftOut = data.stream().allMatch(row -> row.cell(0).matches("\\d+"))
                    && IntStream.range(1, data.size())
                            .allMatch(i -> Numeral.decimal(data.get(i).cell(0))
                                    > Numeral.decimal(data.get(i - 1).cell(0)));
        } else if (HeaderWords.isTime(name(index))) {
            leftOut = data.stream().allMatch(row -> isSecondStamp.test(row.cell(index)));
        } else if (LabelText.key(name(index)).matches("sunrise|sunset")) {
            // A spreadsheet's day numbers.
            leftOut = data.stream().allMatch(row -> row.cell(index).matches("[3-6]\\d{4}[.,]\\d+"));
        }
        if (leftOut) {
            repairs.note(
                    "column-left-out",
                    "left out column {number}, which holds row numbers or a second stamp",
                    "",
                    index + 1);
        }
        return leftOut;
    }

    private String name(int index) {
        return index < names.size() ? names.get(index) : "";
    }

    private String unit(int index, @Nullable Row units, boolean alone) {
        String name = name(index);
        String below = units == null ? "" : units.cell(index);
        String unit = below.startsWith("[") || below.startsWith("(") ? below.replaceAll("^.|[\\])]$", "") : below;
        unit = unit.isEmpty() || unit.equals("-") ? HeaderWords.unitIn(name) : unit;
        for (Row row : belowNames()) {
            // A second row of names, as "Power (W)" under "Inverter 1".
            String inner = unit.isEmpty() ? HeaderWords.unitIn(row.cell(index)) : "";
            unit = separator != ' ' && HeaderWords.isUnit(inner) ? inner : unit;
        }
        unit = unit.isEmpty() ? entries.unitOf(name) : unit;
        return unit.isEmpty() && units == null && HeaderWords.suits(name, generalUnit, alone) ? generalUnit : unit;
    }

    /** It stands below the names, or above them if its first cell says what it is. */
    private @Nullable Row unitRow() {
        Stream<Row> labelled = above.subList(0, Math.max(0, position)).stream()
                .filter(row -> row.width() > 2 && time.equals(List.of(0)))
                .filter(row -> HeaderWords.isUnitLabel(row.cell(0)));
        return Stream.concat(belowNames().stream(), labelled)
                .filter(row -> row.cell(0).equals("TS") || row.cells().stream().anyMatch(HeaderWords::isUnit))
                .filter(row -> separator != ' ' || row.width() == dataWidth)
                .findFirst()
                .orElse(null);
    }

    private int atLine(int line) {
        int found = above.stream().map(Row::number).toList().indexOf((long) line);
        if (found < 0 && line > 0) {
            throw place.at(line)
                    .refusal(
                            "header-line-empty",
                            "there is no row of names here",
                            "give `withHeaderLine` the line of the names, or 0 for none");
        }
        return found;
    }

    /** Of equally likely rows, the one nearest to the data. */
    private int likeliest() {
        int best = -1;
        double bestScore = Double.MIN_VALUE;
        for (int i = 0; i < above.size(); i++) {
            double score = score(above.get(i));
            if (score >= bestScore) {
                best = i;
                bestScore = score;
            }
        }
        return best;
    }

    /** Names differ from each other, are no units, and have a word for time above the stamps. */
    private double score(Row row) {
        List<String> cells = cells(row);
        if (cells.size() < 2 && dataWidth > 2) {
            return 0;
        }
        Set<String> distinct = new HashSet<>();
        double named = 0;
        boolean timeNamed = false;
        for (int i = 0; i < Math.min(cells.size(), Math.max(dataWidth, 2)); i++) {
            String cell = cells.get(i);
            if (time.contains(i)) {
                timeNamed |= HeaderWords.isTime(cell) || LabelText.key(cell).matches("year|index|yyyymmdd|.*period");
            } else if (!cell.isEmpty() && !HeaderWords.isDescription(cell) && distinct.add(cell)) {
                named += Character.isDigit(cell.charAt(0)) ? 0.5 : 1;
            }
        }
        boolean full = cells.size() >= dataWidth || separator == ' ';
        boolean entry =
                cells.stream().anyMatch(cell -> cell.endsWith(":")) || (separator == ' ' && cells.size() > dataWidth);
        if ((row.line().isComment() && (!timeNamed || !full || entry)) || (cells.size() < 2 && timeNamed)) {
            return 0;
        }
        double score = 2 * named / Math.max(1, dataWidth - time.size()) + (timeNamed ? 2 : 0);
        return (score > 0 || cells.size() == dataWidth ? score + 0.1 : 0) * (entry ? 0.4 : 1);
    }

    /** A row's names, without a comment mark. Between spaces, a unit in brackets belongs to the name before it. */
    private List<String> cells(Row row) {
        List<String> cells = new ArrayList<>();
        for (String cell : row.cells().subList(0, row.width())) {
            int last = cells.size() - 1;
            if (separator == ' ' && last >= 0 && (cell.startsWith("[") || cell.startsWith("("))) {
                cells.set(last, cells.get(last) + " " + cell);
            } else if (last >= 0 || !row.line().isComment()) {
                cells.add(cell);
            } else if (separator != ' ' || !cell.matches("[#/]+")) {
                cells.add(cell.replaceFirst("^[#/]+ *", ""));
            }
        }
        return cells;
    }

    private List<String> aligned(Row row, Choices options) {
        List<String> cells = cells(row);
        FilePosition here = place.quoting(row.line());
        int first = time.isEmpty() ? -1 : Collections.min(time);
        while (cells.size() <= first && first < row.cells().size() && separator != ' ') {
            cells.add("");
        }
        if (separator == ' '
                && first == 1
                && dataWidth - cells.size() == time.size()
                && HeaderWords.isTime(cells.get(0))) {
            // R writes no name above its row numbers, and no quotes around a stamp.
            cells.add(0, "");
        }
        int lacking = dataWidth - cells.size();
        if (separator == ' ' && lacking > 0 && lacking < time.size() && first < cells.size()) {
            // One name stands above a stamp that spaces cut into several cells.
            cells.addAll(first + 1, Collections.nCopies(lacking, ""));
        } else if (lacking == 1
                && first > 0
                && first <= cells.size()
                && HeaderWords.isTime(cells.get(first - 1))
                && !(first < cells.size() && HeaderWords.isTime(cells.get(first)))) {
            // R writes no name above its row numbers.
            cells.add(0, "");
        } else if (lacking != 0 && separator == ' ') {
            throw here.refusal(
                    "names-misaligned",
                    "has {names} names over rows of {cells} cells between spaces",
                    NAME_EACH,
                    cells.size(),
                    dataWidth);
        } else if (lacking > 0
                && !options.timeColumns()
                && time.size() == 1
                && (first >= cells.size() || !(cells.get(first).isEmpty() || HeaderWords.isTime(cells.get(first))))) {
            throw here.refusal(
                    "names-too-few",
                    "has {names} names over rows of {cells} cells, and it is not clear which lack one",
                    NAME_EACH,
                    cells.size(),
                    dataWidth);
        } else if (lacking > 0 && separator == ',' && !options.decimalMark()) {
            refuseCutNumbers(cells.size());
        }
        return cells;
    }

    /** Rows that are too wide because commas both end cells and stand inside numbers. */
    private void refuseCutNumbers(int named) {
        int values = named - time.size();
        boolean whole = data.stream()
                .allMatch(row -> IntStream.range(0, row.width())
                        .allMatch(i -> time.contains(i) || row.cell(i).indexOf('.') < 0));
        boolean doubled = whole && data.stream().mapToInt(Row::width).max().orElse(0) == named + values;
        if (doubled || data.stream().filter(row -> row.width() > named).allMatch(Header::mayHoldCutThousands)) {
            throw cutNumbers(
                    data.stream().filter(row -> row.width() > named).findFirst().orElseThrow(), place);
        }
    }

    public static boolean mayHoldCutThousands(Row row) {
        return IntStream.range(1, row.width())
                .anyMatch(i ->
                        row.cell(i - 1).matches("-?[1-9]\\d?") && row.cell(i).matches("\\d{3}(\\.\\d+)?"));
    }

    public static FileFault cutNumbers(Row row, FilePosition place) {
        return place.quoting(row.line())
                .refusal(
                        "numbers-hold-commas",
                        "has more cells than names, as if its numbers held commas",
                        "save it with semicolons or with the numbers in quotes; if the cells are separate values, give `withDecimalMark` a point");
    }
}
