package io.github.sunramp.io.internal.value;

import io.github.sunramp.io.internal.text.FilePosition;
import io.github.sunramp.io.internal.text.Numeral;
import io.github.sunramp.io.internal.text.RepairLog;
import io.github.sunramp.io.internal.text.RepairLog.Repair;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.internal.LabelText;
import io.github.sunramp.series.internal.Quantity;
import io.github.sunramp.series.internal.Unit;
import java.util.Arrays;
import java.util.BitSet;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The values of one column in the order of the rows, in pages that are given up as they are handed on. */
public final class ValueColumn {
    private static final int SHIFT = 12;
    private static final int PAGE = 1 << SHIFT;
    private static final double[] BLANK = {};

    private static final Pattern TWO_WAY = Pattern.compile(
            "(?<![a-z])(net|netz|grid|meter|flow|soc|bess|ess|delta|diff|error|ramp)(?![a-z])|batt|storage|charg|reactive|exchange|import|export|balanc|residual");

    private final String name;
    private @Nullable Quantity quantity;
    private BitSet candidates = new BitSet();
    private final BitSet unchanged = new BitSet();
    private String unit = "";
    private String cellUnit = "";
    private int converted;
    private double[][] pages = {};
    private int[] taken = {};
    private long numbers;
    private long texts;
    private long textsWithDigits;
    private boolean bareNumbers;
    private String example = "";
    private @Nullable FilePosition examplePlace;

    public ValueColumn(String name) {
        this.name = name;
    }

    public String name() {
        return name;
    }

    public void set(int row, double value) {
        int page = row >>> SHIFT;
        int at = row & (PAGE - 1);
        if (page >= pages.length || at >= pages[page].length) {
            grow(page, at);
        }
        pages[page][at] = value;
        numbers++;
    }

    /** Sets rows from an array, in which NaN is none; {@code bare} says that they were written without any mark. */
    public void setAll(int row, double[] values, int from, int count, boolean bare) {
        int present = count;
        for (int i = from; i < from + count; i++) {
            if (Double.isNaN(values[i])) {
                present--;
            }
        }
        for (int done = 0; done < count && present > 0; ) {
            int page = (row + done) >>> SHIFT;
            int at = (row + done) & (PAGE - 1);
            int length = Math.min(count - done, PAGE - at);
            if (page >= pages.length || at + length > pages[page].length) {
                grow(page, at + length - 1);
            }
            System.arraycopy(values, from + done, pages[page], at, length);
            done += length;
        }
        numbers += present;
        bareNumbers |= bare && present > 0;
    }

    /** The unit of the values, which is the first that was stated; empty if none is known. */
    public String unit() {
        return unit;
    }

    /** What the labels say that the column holds. */
    public Quantity quantity() {
        quantity = quantity != null ? quantity : Quantity.of(name, unit);
        return quantity;
    }

    /** Whether the labels say irradiance, or power that flows one way, unlike a battery's or a meter's. */
    boolean isSunlightOrYield() {
        return (quantity().isIrradiance() || quantity() == Quantity.IRRADIATION || quantity() == Quantity.POWER)
                && !TWO_WAY.matcher(LabelText.folded(name)).find();
    }

    /** The unit in which the latest cells are held until {@link #convert}. */
    String cellUnit() {
        return cellUnit;
    }

    /** Names the unit of the next cells; empty leaves it as it is. */
    public void expectUnit(String stated) {
        unit = unit.isEmpty() ? stated : unit;
        cellUnit = stated.isEmpty() ? unit : stated;
    }

    /** The rows whose values are markers if they lie far from their neighbours. */
    public BitSet candidates() {
        return candidates;
    }

    /** In a log of changes, the rows that are about other columns. */
    public BitSet unchanged() {
        return unchanged;
    }

    /** Makes a row that was set missing. */
    public void blank(int row) {
        pages[row >>> SHIFT][row & (PAGE - 1)] = Double.NaN;
    }

    /** Brings the rows since the last call into the column's unit, once their decimal marks are settled. */
    public void convert(int size) {
        double factor = Unit.factor(cellUnit, unit);
        for (int row = converted; factor != 1 && row < size; row++) {
            double value = get(row);
            if (!Double.isNaN(value)) {
                pages[row >>> SHIFT][row & (PAGE - 1)] = Unit.times(value, factor);
            }
        }
        converted = size;
    }

    /** Widens a range, given as its least and its most, by the rows that are no possible markers. */
    public void widen(double[] range, int size) {
        double least = range[0];
        double most = range[1];
        for (int page = 0; page < pages.length; page++) {
            double[] values = pages[page];
            int length = Math.min(values.length, size - (page << SHIFT));
            for (int at = 0; at < length; at++) {
                if ((values[at] < least || values[at] > most) && !candidates.get((page << SHIFT) + at)) {
                    least = Math.min(least, values[at]);
                    most = Math.max(most, values[at]);
                }
            }
        }
        range[0] = least;
        range[1] = most;
    }

    /** Hands over the rows before a cut. The others stay, counted from 0 again. */
    public ValueColumn splitOff(int cut, int size) {
        ValueColumn head = new ValueColumn(name);
        head.unit = unit;
        head.pages = pages;
        head.taken = taken;
        head.candidates = candidates.get(0, cut);
        candidates = candidates.get(cut, size);
        pages = new double[0][];
        taken = new int[0];
        converted = size - cut;
        long counted = numbers;
        for (int row = cut; row < size; row++) {
            set(row - cut, head.get(row));
        }
        numbers = counted;
        return head;
    }

    /** NaN for a row that was never set. */
    public double get(int row) {
        int page = row >>> SHIFT;
        int at = row & (PAGE - 1);
        return page < pages.length && at < pages[page].length ? pages[page][at] : Double.NaN;
    }

    void addText(String cell, FilePosition place) {
        boolean digits = Numeral.hasDigit(cell) && cell.indexOf('#') < 0;
        if (texts == 0 || (digits && textsWithDigits == 0)) {
            example = cell;
            examplePlace = place.in(name);
        }
        texts++;
        textsWithDigits += digits ? 1 : 0;
    }

    /** Notes a number without any mark, which bears on what the marks in the others mean. */
    void noteBareNumber() {
        bareNumbers = true;
    }

    boolean hasBareNumbers() {
        return bareNumbers;
    }

    public boolean hasNumbers() {
        return numbers > 0 && !isText();
    }

    public boolean isText() {
        return numbers == 0 ? texts > 0 : textsWithDigits > numbers;
    }

    /** A word such as ERR or #DIV/0! is a missing value. Other text with digits may be a number spelled oddly. */
    public void requireNumbers(RepairLog repairs) {
        if (examplePlace == null) {
            return;
        }
        if (isText() || textsWithDigits > 0) {
            throw examplePlace
                    .quoting(example)
                    .refusal(
                            "not-a-number",
                            "is not a number",
                            "correct it, name it in `withMissingMarkers`, or choose other columns with `withColumns`");
        }
        repairs.count(
                Repair.of(
                        "words-as-missing",
                        "cells of \"{column}\" that hold a word such as \"{word}\", read as missing",
                        "",
                        LabelText.shortened(name),
                        LabelText.shortened(example)),
                texts,
                examplePlace);
    }

    /** Appends rows to a series. Each row may be taken once. */
    public void moveTo(TimeSeries.Builder target, int from, int count) {
        for (int row = from; row < from + count; ) {
            int page = row >>> SHIFT;
            int at = row & (PAGE - 1);
            int length = Math.min(from + count - row, PAGE - at);
            int held = page < pages.length ? Math.max(0, Math.min(length, pages[page].length - at)) : 0;
            if (held > 0) {
                target.add(pages[page], at, held);
            }
            if (held < length) {
                target.addMissing(length - held);
            }
            release(row, length);
            row += length;
        }
    }

    /** Gives up rows of one page. */
    public void release(int row, int count) {
        int page = row >>> SHIFT;
        if (page < pages.length) {
            taken[page] += count;
            pages[page] = taken[page] == PAGE ? BLANK : pages[page];
        }
    }

    public void clear() {
        pages = new double[0][];
    }

    /** The first page starts small, for the sake of tables with thousands of short columns. */
    private void grow(int page, int at) {
        if (page >= pages.length) {
            int known = pages.length;
            pages = Arrays.copyOf(pages, 2 * page + 1);
            taken = Arrays.copyOf(taken, pages.length);
            Arrays.fill(pages, known, pages.length, BLANK);
        }
        int known = pages[page].length;
        pages[page] = Arrays.copyOf(pages[page], page == 0 ? Math.min(PAGE, 2 * at + 16) : PAGE);
        Arrays.fill(pages[page], known, pages[page].length, Double.NaN);
    }
}
