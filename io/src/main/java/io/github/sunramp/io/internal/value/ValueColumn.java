package io.github.sunramp.io.internal.value;

import io.github.sunramp.io.internal.text.FilePosition;
import io.github.sunramp.io.internal.text.Numeral;
import io.github.sunramp.io.internal.text.Repair;
import io.github.sunramp.io.internal.text.RepairLog;
import io.github.sunramp.series.TimeSeries;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The values of one column in the order of the rows, in pages that are given up as they are handed on. */
public final class ValueColumn {
    private static final int SHIFT = 12;
    private static final int PAGE = 1 << SHIFT;
    private static final double[] BLANK = {};

    private final String name;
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
    public void noteBareNumber() {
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
                        FilePosition.shortened(name),
                        FilePosition.shortened(example)),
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
