package io.github.sunramp.io.internal.read;

import io.github.sunramp.io.internal.table.Field;
import io.github.sunramp.io.internal.table.Header;
import io.github.sunramp.io.internal.text.FileFault;
import io.github.sunramp.io.internal.text.FilePosition;
import io.github.sunramp.io.internal.text.HeaderWords;
import io.github.sunramp.io.internal.text.Numeral;
import io.github.sunramp.io.internal.text.RepairLog;
import io.github.sunramp.io.internal.text.RepairLog.Repair;
import io.github.sunramp.io.internal.text.Row;
import io.github.sunramp.io.internal.time.ParsedStamp;
import io.github.sunramp.io.internal.time.StampText;
import io.github.sunramp.io.internal.value.NumberReader;
import io.github.sunramp.series.internal.LabelText;
import java.time.Year;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Judges the rows of one file that are not plain data: headers, footers, and rows that are cut off or too wide. */
final class RowChecks {
    private static final int MAX_FOOTER_ROWS = 1000;
    private static final int MAX_CUT_ROWS = 3;
    private static final Repair FOOTER = Repair.of("footer-dropped", "rows without a time dropped from the end", "");
    private static final Repair CUT_OFF = Repair.of("last-line-dropped", "cut-off last lines dropped", "");
    private static final Repair UNENDED =
            Repair.of("last-line-unended", "last lines with no line end, whose last value may be cut off", "");
    private static final Repair HEADERS = Repair.of("headers-repeated", "repeated header rows dropped", "");
    private static final Repair WIDE =
            Repair.of("rows-too-wide", "rows whose cells past the last column were dropped", "");
    private static final Repair SHORT = Repair.of("rows-too-short", "short rows, whose absent cells are missing", "");

    /** The labels of header entries that change what the rows mean. */
    private static final Pattern DECISIVE =
            Pattern.compile(HeaderWords.UNIT_LABEL + "|" + HeaderWords.ZONE_LABEL + "|lat(itude)?|lon(gitude)?");

    private final TableShape shape;
    private final ReadOptions options;
    private final NumberReader numbers;
    private final FilePosition place;
    private final RepairLog repairs;
    private @Nullable Row firstWithoutTime;
    private int rowsWithoutTime;
    private int cutRows;
    private @Nullable Row last;

    RowChecks(TableShape shape, ReadOptions options, NumberReader numbers, FilePosition place, RepairLog repairs) {
        this.shape = shape;
        this.options = options;
        this.numbers = numbers;
        this.place = place;
        this.repairs = repairs;
    }

    /** Whether a row is one of data; others are counted or refused. */
    boolean admits(Row row, boolean stamped) {
        FilePosition here = place.at(row.number());
        if (!row.line().ended() && isCutOff(row, stamped)) {
            repairs.count(CUT_OFF, here);
            return false;
        }
        if (!stamped) {
            passOver(row);
            return false;
        }
        if (firstWithoutTime != null) {
            throw noTime(firstWithoutTime);
        }
        checkWidth(row, here);
        repairs.count(UNENDED, row.line().ended() ? 0 : 1, here);
        last = row;
        return true;
    }

    /** Whether a row without a time has come, after which none of data may. */
    boolean isInFooter() {
        return firstWithoutTime != null;
    }

    void finish() {
        if (firstWithoutTime != null) {
            repairs.count(FOOTER, rowsWithoutTime, place.at(firstWithoutTime.number()));
        }
    }

    private boolean isCutOff(Row row, boolean stamped) {
        if (last == null) {
            return false;
        }
        if (!stamped) {
            return row.cells().size() < shape.width() && row.line().text().matches("[\\s\"]*\\d.*");
        }
        String end = row.cell(row.cells().size() - 1);
        boolean halfNumber = end.matches("[-+\\d.,]*\\d[eE][-+]?");
        // What is left of a stamp at the end of the line may still be a time, but the wrong one.
        boolean halfStamp = shape.time().indices().contains(row.cells().size() - 1)
                && pastHour(shape.time().text(row)) < pastHour(shape.time().text(last));
        return halfNumber
                || halfStamp
                || (row.cells().size() < shape.width() && (shape.separator() == ' ' || !options.missing.has(end)));
    }

    /** The length of a stamp from its first colon on, which does not vary with the date or the hour. */
    private static int pastHour(String stamp) {
        return stamp.indexOf(':') < 0 ? 0 : stamp.length() - stamp.indexOf(':');
    }

    private void passOver(Row row) {
        if (shape.preamble().contains(row.cells())) {
            repairs.count(HEADERS, place.at(row.number()));
        } else if (!row.line().isComment() || altersHeader(row)) {
            firstWithoutTime = firstWithoutTime == null ? row : firstWithoutTime;
            if (++rowsWithoutTime > MAX_FOOTER_ROWS || TableShape.resemblesData(row, shape.time())) {
                throw noTime(firstWithoutTime);
            }
        }
    }

    /** Whether a comment restates the header's names, unit, zone or site with other values, as where files were joined. */
    private boolean altersHeader(Row comment) {
        String label = label(comment.cells());
        boolean names = !shape.names().isEmpty()
                && label.equals(label(shape.names()))
                && HeaderWords.isTime(label)
                && comment.width() > 1
                && !comment.cell(0).contains(":");
        return names
                || (DECISIVE.matcher(label).matches()
                        && shape.preamble().stream()
                                .anyMatch(cells -> label(cells).equals(label)));
    }

    private static String label(List<String> cells) {
        return cells.isEmpty()
                ? ""
                : LabelText.key(LabelText.folded(cells.get(0)).replaceFirst("[:=].*", ""));
    }

    private FileFault noTime(Row row) {
        String text = shape.time().text(row);
        if (row.line().isComment()
                || (text.isBlank()
                        ? row.cells().stream().anyMatch(HeaderWords::isUnit) && !row.hasNumberOutside(List.of())
                        : !TableShape.resemblesData(row, shape.time())
                                && Character.isLetter(text.charAt(0))
                                && !text.contains(":"))) {
            return place.quoting(row.line())
                    .refusal(
                            "row-without-time",
                            "has no time, but rows of data follow it",
                            "if a new header starts, split the file there, since a folder's files are joined by their column names and units; else delete the line");
        }
        return place.at(row.number())
                .quoting(text.isBlank() ? row.line().text() : text)
                .refusal(
                        "stamp-invalid",
                        "is no valid time in the years {first} to {last}, spelled as in the other rows",
                        "correct or delete the line, or give the spelling with `withTimeFormat`",
                        Year.of(ParsedStamp.FIRST_YEAR),
                        Year.of(ParsedStamp.LAST_YEAR));
    }

    private void checkWidth(Row row, FilePosition here) {
        if (shape.separator() == ' ' && row.width() != shape.width()) {
            throw here.quoting(row.line())
                    .refusal(
                            "cells-miscounted",
                            "has {cells} cells, not {width}, and spaces do not show which column is meant",
                            "write NaN for each missing value",
                            row.width(),
                            shape.width());
        }
        if (row.width() > shape.width()) {
            if (shape.separator() == ','
                    && options.text.decimalMark() == null
                    && (Header.mayHoldCutThousands(row) || (mayHoldCutDecimals(row) && ++cutRows > MAX_CUT_ROWS))) {
                throw Header.cutNumbers(row, place);
            }
            if (IntStream.range(shape.width(), row.width())
                    .anyMatch(i -> StampText.hasClock(row.cell(i))
                            && !Numeral.of(row.cell(i)).isNumber())) {
                throw here.quoting(row.line())
                        .refusal(
                                "rows-run-together", "seems to be two rows on one line", "put a line end between them");
            }
            repairs.count(WIDE, here);
        }
        repairs.count(SHORT, row.cells().size() < shape.width() ? 1 : 0, here);
    }

    /** Decimal commas between commas show only once the zeros of the night are over. */
    private boolean mayHoldCutDecimals(Row row) {
        return numbers.mark() == 0
                && shape.fields().stream().anyMatch(Field::named)
                && IntStream.range(shape.width(), row.width())
                        .allMatch(i -> row.cell(i).matches("-?\\d+"));
    }
}
