package io.github.sunramp.io.internal.value;

import io.github.sunramp.io.internal.text.FilePosition;
import io.github.sunramp.io.internal.text.Numeral;
import io.github.sunramp.io.internal.text.Repair;
import io.github.sunramp.io.internal.text.RepairLog;
import io.github.sunramp.io.internal.text.TextOptions;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Reads the numbers of one file. The decimal mark is settled by the first cell that allows only one; until then, cells
 * such as 1,234 are held as decimals and scaled afterwards if their mark turns out to stand between thousands.
 */
public final class NumberReader {
    private static final Repair MARKED = Repair.of(
            "missing-markers", "values such as -9999 that mark a missing one", "`withMissingMarkers` sets them");
    private static final String SETTLE = "name the decimal mark with `withDecimalMark`";

    private final MissingMarkers missing;
    private final char separator;
    private final FilePosition place;
    private final RepairLog repairs;
    private final Map<Character, Doubts> doubts = new TreeMap<>();
    private final Set<Character> marksElsewhere = new HashSet<>();
    private char mark;
    private String markSource = "the caller";

    /** The cells with one kind of mark that could be read both ways. */
    private record Doubts(FilePosition first, String text, Map<ValueColumn, BitSet> rows) {}

    public NumberReader(
            TextOptions options, MissingMarkers missing, char separator, FilePosition place, RepairLog repairs) {
        this.missing = missing;
        this.separator = separator;
        this.place = place;
        this.repairs = repairs;
        this.mark = options.decimalMark() == null ? 0 : options.decimalMark();
    }

    /** The decimal mark; 0 while it is open. */
    public char mark() {
        return mark;
    }

    public void put(String cell, ValueColumn column, int row, long line) {
        if (missing.has(cell)) {
            repairs.count(MARKED, Numeral.hasDigit(cell) ? 1 : 0, place.at(line));
            return;
        }
        Numeral numeral = Numeral.of(cell);
        if (!numeral.isNumber()) {
            column.addText(cell, place.at(line));
            return;
        }
        double value = mark == 0
                ? open(cell, numeral, column, row, line)
                : mark == '.' ? numeral.withPoint() : numeral.withComma();
        if (Double.isNaN(value)) {
            throw place.at(line)
                    .in(column.name())
                    .quoting(cell)
                    .refusal(
                            "decimal-marks-mixed",
                            "does not fit the decimal mark '{mark}' of {source}",
                            "use one decimal mark throughout the file",
                            mark,
                            markSource);
        }
        if (missing.has(value) && !cell.endsWith(MissingMarkers.LITERAL)) {
            repairs.count(MARKED, place.at(line));
        } else {
            if (missing.isSuspect(value)) {
                repairs.count(
                        Repair.of(
                                "possible-markers-kept",
                                "values of {value} kept, though they may mark a missing one",
                                "if they do, name them in `withMissingMarkers`",
                                value),
                        place.at(line));
            }
            column.set(row, value);
        }
    }

    private double open(String cell, Numeral numeral, ValueColumn column, int row, long line) {
        if (numeral.withPoint() == numeral.withComma()) {
            column.noteBareNumber();
            return numeral.withPoint();
        }
        boolean point = cell.indexOf(',') < 0;
        if (Double.isNaN(numeral.withPoint()) || Double.isNaN(numeral.withComma()) || (point && separator == ',')) {
            mark = Double.isNaN(numeral.withPoint()) ? ',' : '.';
            markSource = "line " + line;
            return mark == '.' ? numeral.withPoint() : numeral.withComma();
        }
        doubts.computeIfAbsent(
                        point ? '.' : ',', key -> new Doubts(place.at(line).in(column.name()), cell, new HashMap<>()))
                .rows()
                .computeIfAbsent(column, key -> new BitSet())
                .set(row);
        return point ? numeral.withPoint() : numeral.withComma();
    }

    /** Looks at a cell of a column that is not read, for the case that those which are leave the mark open. */
    public void glanceAt(String cell) {
        if (mark == 0) {
            Numeral numeral = Numeral.of(cell);
            if (Double.isNaN(numeral.withPoint()) != Double.isNaN(numeral.withComma()) && !missing.has(cell)) {
                marksElsewhere.add(Double.isNaN(numeral.withPoint()) ? ',' : '.');
            }
        }
    }

    /** Settles the doubtful cells, at the end of the file. {@code earlier} is the mark of the files before it, or 0. */
    public void finish(char earlier) {
        if (mark == 0 && marksElsewhere.size() == 1) {
            mark = marksElsewhere.iterator().next();
        }

        doubts.forEach((found, doubt) -> {
            if ((mark == 0 ? byCustom(found, doubt, earlier) : mark) != found) {
                doubt.rows().forEach((column, rows) -> rows.stream().forEach(row -> scale(column, row)));
            }
        });
    }

    private void scale(ValueColumn column, int row) {
        double value = Math.rint(column.get(row) * 1000);
        repairs.count(MARKED, missing.has(value) ? 1 : 0, place);
        column.set(row, missing.has(value) ? Double.NaN : value);
    }

    /** Whether cells such as 980 stand beside the likes of 1,020, which as decimals would be far too small. */
    private static boolean hasBareHundreds(Doubts doubt) {
        return doubt.rows().entrySet().stream()
                .anyMatch(entry -> entry.getValue().stream()
                        .flatMap(row -> IntStream.of(Math.max(0, row - 1), row + 1))
                        .anyMatch(row -> Math.abs(entry.getKey().get(row)) >= 100));
    }

    /** With no cell to go by: marks between thousands leave small numbers bare, while fixed decimals mark every one. */
    private char byCustom(char found, Doubts doubt, char earlier) {
        if (found == earlier && doubts.size() == 1) {
            return found;
        }
        boolean someBare = doubt.rows().keySet().stream().anyMatch(ValueColumn::hasBareNumbers);
        // 1.100 is as likely as 1100; a column that reaches 185.786 and never falls under a thousand is not.
        boolean hundreds = doubt.rows().entrySet().stream()
                .anyMatch(entry -> entry.getValue().stream()
                        .anyMatch(row -> Math.abs(entry.getKey().get(row)) >= 100));
        boolean decimal = found == '.'
                ? !someBare && (hundreds || separator == ' ')
                : separator == ';' && (hundreds || !hasBareHundreds(doubt));
        boolean thousands = found == ',' && separator == ',' && someBare;
        if (doubts.size() > 1 || !(decimal || thousands) || (decimal && earlier != 0)) {
            throw doubt.first()
                    .quoting(doubt.text())
                    .refusal(
                            "decimal-mark-ambiguous",
                            "may have a decimal mark or a mark between thousands, and no other number tells which",
                            SETTLE);
        }
        repairs.note(
                "decimal-mark-assumed",
                "read the mark in \"{cell}\" as {meaning}",
                "if it is not, " + SETTLE,
                doubt.text(),
                decimal ? "a decimal mark" : "one between thousands");
        return decimal ? found : '.';
    }
}
