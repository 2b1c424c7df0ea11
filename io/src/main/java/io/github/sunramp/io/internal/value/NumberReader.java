package io.github.sunramp.io.internal.value;

import io.github.sunramp.io.internal.text.FilePosition;
import io.github.sunramp.io.internal.text.Numeral;
import io.github.sunramp.io.internal.text.RepairLog;
import io.github.sunramp.io.internal.text.RepairLog.Repair;
import io.github.sunramp.io.internal.text.TextOptions;
import io.github.sunramp.series.internal.Quantity;
import io.github.sunramp.series.internal.Unit;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.DoublePredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Reads the numbers of one file. The decimal mark is settled by the first cell that allows only one; until then, cells
 * such as 1,234 are held as decimals and scaled afterwards if their mark turns out to stand between thousands.
 */
public final class NumberReader {
    private static final Repair MARKED =
            Repair.of("missing-markers", "numbers that mark a missing value", "`withMissingMarkers` sets them");
    private static final double MAX_VALUE = 1e100;
    private static final Repair OVERSIZE =
            Repair.of("oversize-values", "values over 1e100 in size, which no sensor measures, read as missing", "");
    private static final String SETTLE = "name the decimal mark with `withDecimalMark`";

    private static final Pattern WITH_UNIT =
            Pattern.compile("([^\\p{L}]{0,40}\\d)(?: ?(%|\u00b0[CF]|m/s|hPa|Hz)| (k?V|A|k?VA)| ?(\\p{L}.{0,12}))");

    private final MissingMarkers missing;
    private final char separator;
    private final FilePosition place;
    private final RepairLog repairs;
    private final Map<Character, AmbiguousCells> ambiguous = new TreeMap<>();
    private final Set<Character> marksElsewhere = new HashSet<>();
    private final Set<ValueColumn> unitsFromCells = new LinkedHashSet<>();
    private final Map<ValueColumn, Long> firstBare = new HashMap<>();
    private char mark;
    private String markSource = "the caller";

    /** The cells with one kind of mark that could be read both ways. */
    private record AmbiguousCells(FilePosition first, String text, Map<ValueColumn, BitSet> rows) {}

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

    /** Whether a cell is a number, with or without a unit. */
    public static boolean isQuantity(String cell) {
        Matcher parts = WITH_UNIT.matcher(cell);
        return Numeral.of(cell).isNumber()
                || (hasUnit(parts) && Numeral.of(parts.group(1)).isNumber());
    }

    private static boolean hasUnit(Matcher parts) {
        return parts.matches() && (parts.group(4) == null || Unit.of(parts.group(4)) != null);
    }

    /** Reads a cell. {@code unit} is what another cell of its row says of it; mostly empty. */
    public void put(String cell, String unit, ValueColumn column, int row, long line) {
        if (missing.has(cell)) {
            repairs.count(MARKED, Numeral.hasDigit(cell) ? 1 : 0, place.at(line));
            return;
        }
        Numeral numeral = Numeral.of(cell);
        if (numeral.isNumber() && !unit.isEmpty() && Unit.of(unit) != null) {
            if (!putWithUnit(cell + " " + unit, column, row, line)) {
                column.addText(cell + " " + unit, place.at(line));
            }
        } else if (numeral.isNumber()) {
            put(cell, numeral, 1, column, row, line);
            if (Math.abs(column.get(row)) > 0 && (column.cellUnit().isEmpty() || unitsFromCells.contains(column))) {
                firstBare.putIfAbsent(column, line);
            }
        } else if (!putWithUnit(cell, column, row, line)) {
            column.addText(cell, place.at(line));
        }
    }

    /** A cell such as 1.02 kW is held in the unit of its column, which is else that of the first such cell. */
    private boolean putWithUnit(String cell, ValueColumn column, int row, long line) {
        Matcher parts = WITH_UNIT.matcher(cell);
        if (!hasUnit(parts)) {
            return false;
        }
        String unit = cell.substring(parts.end(1)).strip();
        Numeral numeral = Numeral.of(parts.group(1));
        double factor = column.cellUnit().isEmpty() ? 1 : Unit.factor(unit, column.cellUnit());
        if (!numeral.isNumber() || Double.isNaN(factor)) {
            return false;
        }
        if (column.cellUnit().isEmpty()) {
            column.expectUnit(unit);
            unitsFromCells.add(column);
        }
        if (factor != 1) {
            repairs.count(
                    Repair.of("cell-units-converted", "cells in {from} converted to {to}", "", unit, column.cellUnit()),
                    place.at(line));
        }
        put(parts.group(1), numeral, factor, column, row, line);
        return true;
    }

    private void put(String cell, Numeral numeral, double factor, ValueColumn column, int row, long line) {
        double value = mark == 0
                ? whileMarkUnknown(cell, numeral, column, row, line)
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
        if (Math.abs(value) > MAX_VALUE) {
            repairs.count(OVERSIZE, place.at(line));
        } else if (cell.endsWith(MissingMarkers.LITERAL) || !isMarker(value, column, row, place.at(line))) {
            column.set(row, factor == 1 ? value : Unit.times(value, factor));
        }
    }

    /** Whether a value is missing wherever it stands. One that may be is noted. */
    private boolean isMarker(double value, ValueColumn column, int row, FilePosition here) {
        if (missing.has(value)) {
            repairs.count(MARKED, here);
            return true;
        }
        if (missing.isCandidate(value)
                || (value == MissingMarkers.SMALL_MARKER && missing.isUsual() && column.isSunlightOrYield())) {
            column.candidates().set(row);
        } else if (missing.isRemarkable(value) && !isFairSmallMarker(value, column, row)) {
            repairs.count(
                    Repair.of(
                            "possible-markers-kept",
                            "values of {value} kept, though they may mark a missing one",
                            "if they do, name them in `withMissingMarkers`",
                            value),
                    here);
        }
        return false;
    }

    /** Power that flows both ways may well be -99, and so may a net radiation that was nearly as low just before. */
    private static boolean isFairSmallMarker(double value, ValueColumn column, int row) {
        return value == MissingMarkers.SMALL_MARKER
                && (column.quantity() == Quantity.POWER
                        || (row > 0 && column.get(row - 1) < value / 2 && column.get(row - 1) != value));
    }

    /** Makes a value missing if it is a marker of its column alone. */
    public void dropIf(DoublePredicate isMarker, ValueColumn column, int row, long line) {
        if (missing.isUsual() && !Double.isNaN(column.get(row)) && isMarker.test(column.get(row))) {
            column.blank(row);
            repairs.count(MARKED, place.at(line));
        }
    }

    /** A value while the decimal mark is not known, which this cell may settle. */
    private double whileMarkUnknown(String cell, Numeral numeral, ValueColumn column, int row, long line) {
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
        ambiguous
                .computeIfAbsent(
                        point ? '.' : ',',
                        key -> new AmbiguousCells(place.at(line).in(column.name()), cell, new HashMap<>()))
                .rows()
                .computeIfAbsent(column, key -> new BitSet())
                .set(row);
        return point ? numeral.withPoint() : numeral.withComma();
    }

    /** Looks at a cell of a column that is not read, for the case that those which are leave the mark open. */
    public void lookForMark(String cell) {
        if (mark == 0) {
            Numeral numeral = Numeral.of(cell);
            if (Double.isNaN(numeral.withPoint()) != Double.isNaN(numeral.withComma()) && !missing.has(cell)) {
                marksElsewhere.add(Double.isNaN(numeral.withPoint()) ? ',' : '.');
            }
        }
    }

    /** Settles the doubtful cells so far if a later one has shown the mark; false while any is open. */
    public boolean settle() {
        if (mark != 0) {
            finish(mark);
        }
        return ambiguous.isEmpty();
    }

    /** Takes the mark of the header's language, unless the cells have shown one. */
    public void assume(char languageMark) {
        if (mark == 0 && marksElsewhere.isEmpty()) {
            mark = languageMark;
        }
    }

    /** Settles the doubtful cells, at the end of the file. {@code earlier} is the mark of the files before it, or 0. */
    public void finish(char earlier) {
        if (mark == 0 && marksElsewhere.size() == 1) {
            mark = marksElsewhere.iterator().next();
        }

        ambiguous.forEach((found, cells) -> {
            if ((mark == 0 ? likeliestMark(found, cells, earlier) : mark) != found) {
                cells.rows().forEach((column, rows) -> rows.stream().forEach(row -> scale(column, row)));
            }
        });
        ambiguous.clear();
    }

    /** Tells of numbers without a unit in columns whose unit only other cells give. */
    public void reportBareNumbers() {
        for (ValueColumn column : unitsFromCells) {
            Long line = firstBare.get(column);
            if (line != null) {
                repairs.count(
                        Repair.of(
                                "cell-unit-assumed",
                                "columns in which numbers without a unit were taken to be in {unit}, as other cells are",
                                "if they are not, give each cell its unit",
                                column.unit()),
                        place.at(line));
            }
        }
    }

    private void scale(ValueColumn column, int row) {
        double value = Unit.times(column.get(row), 1000);
        column.set(row, isMarker(value, column, row, place) ? Double.NaN : value);
    }

    /** Whether cells such as 980 stand beside the likes of 1,020, which as decimals would be far too small. */
    private static boolean hasBareHundreds(AmbiguousCells cells) {
        return cells.rows().entrySet().stream()
                .anyMatch(entry -> entry.getValue().stream()
                        .flatMap(row -> IntStream.of(Math.max(0, row - 1), row + 1))
                        .anyMatch(row -> Math.abs(entry.getKey().get(row)) >= 100));
    }

    /** With no cell to go by: marks between thousands leave small numbers bare, while fixed decimals mark every one. */
    private char likeliestMark(char found, AmbiguousCells cells, char earlier) {
        if (found == earlier && ambiguous.size() == 1) {
            return found;
        }
        boolean someBare = cells.rows().keySet().stream().anyMatch(ValueColumn::hasBareNumbers);
        // 1.100 is as likely as 1100; a column that reaches 185.786 and never falls under a thousand is not.
        boolean hundreds = cells.rows().entrySet().stream()
                .anyMatch(entry -> entry.getValue().stream()
                        .anyMatch(row -> Math.abs(entry.getKey().get(row)) >= 100));
        boolean decimal = found == '.'
                ? !someBare && (hundreds || separator == ' ')
                : separator == ';' && (hundreds || !hasBareHundreds(cells));
        boolean thousands = found == ',' && separator == ',' && someBare;
        if (ambiguous.size() > 1 || !(decimal || thousands) || (decimal && earlier != 0)) {
            throw cells.first()
                    .quoting(cells.text())
                    .refusal(
                            "decimal-mark-ambiguous",
                            "may have a decimal mark or a mark between thousands, and no other number tells which",
                            SETTLE);
        }
        repairs.note(
                "decimal-mark-assumed",
                "read the mark in \"{cell}\" as {meaning}",
                "if it is not, " + SETTLE,
                cells.text(),
                decimal ? "a decimal mark" : "one between thousands");
        return decimal ? found : '.';
    }
}
