package io.github.sunramp.io;

import io.github.sunramp.io.internal.text.FileFault;
import io.github.sunramp.io.internal.text.FilePosition;
import io.github.sunramp.io.internal.text.LineReader;
import io.github.sunramp.io.internal.text.Numeral;
import io.github.sunramp.io.internal.text.RepairLog;
import io.github.sunramp.io.internal.text.Row;
import io.github.sunramp.io.internal.value.NumberReader;
import io.github.sunramp.io.internal.value.ValueColumn;
import java.io.IOException;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads the rows of one file into a collector, one at a time and whatever their spelling. */
final class Body {
    private static final int MAX_FOOTER_ROWS = 1000;
    private static final int MAX_CUT_ROWS = 3;
    private static final int ROWS_BETWEEN_CHECKS = 1024;

    private final LineReader lines;
    private final Shape shape;
    private final ReadOptions options;
    private final Collector collector;
    private final FilePosition place;
    private final RepairLog repairs;
    private final Map<Field, ValueColumn> columns;
    private final NumberReader numbers;
    private final @Nullable DateOrder dateOrder;
    private final @Nullable ZoneId zone;
    private @Nullable Row firstWithoutTime;
    private int rowsWithoutTime;
    private @Nullable CleanRows clean;
    private int nextCheck;
    private int cutRows;
    private String lastStamp = "";

    Body(LineReader lines, Shape shape, ReadOptions options, Collector collector, FilePosition place) {
        this.lines = lines;
        this.shape = shape;
        this.options = options;
        this.collector = collector;
        this.place = place;
        this.repairs = collector.repairs();
        this.columns = collector.startFile(shape, place);
        this.numbers =
                new NumberReader(options.text, options.missing, shape.splitter().separator(), place, repairs);
        this.dateOrder =
                options.dateOrder != null ? options.dateOrder : shape.facts().dateOrder();
        ZoneId known = shape.facts().zone() != null ? shape.facts().zone() : options.zone;
        this.zone = known == null ? null : known.normalized();
    }

    void read() throws IOException {
        if (!shape.time().assumption().isEmpty()) {
            repairs.note(shape.time().assumption());
        }
        for (Row row = shape.splitter().next(lines);
                row != null;
                row = shape.splitter().next(lines)) {
            if (row.number() >= shape.firstLine()) {
                take(row);
            }
            if (lines.isPastSample()) {
                if (clean != null && firstWithoutTime == null) {
                    clean.read(lines);
                }
                if (collector.timeline().size() >= nextCheck) {
                    collector.checkLimits(place.at(lines.number()));
                    nextCheck = collector.timeline().size() + ROWS_BETWEEN_CHECKS;
                }
            }
        }
        if (firstWithoutTime != null) {
            repairs.count(
                    "rows without a time dropped from the end", rowsWithoutTime, place.at(firstWithoutTime.number()));
        }
        numbers.finish(collector.decimalMark(shape.splitter().separator()));
        collector.noteDecimalMark(shape.splitter().separator(), numbers.mark());
    }

    private void take(Row row) {
        FilePosition here = place.at(row.number());
        Moment moment = row.line().isComment() ? null : shape.time().parse(row);
        if (!row.line().ended() && isCutOff(row, moment)) {
            repairs.count("cut-off last lines dropped", here);
        } else if (moment == null) {
            passOver(row);
        } else if (firstWithoutTime != null) {
            throw noTime(firstWithoutTime);
        } else {
            checkWidth(row, here);
            int index = collector.timeline().size();
            lastStamp = shape.time().text(row);
            addTime(moment, lastStamp, here);
            columns.forEach((field, column) -> addValue(row, field, column, index));
            if (columns.size() < shape.fields().size()
                    && (!lines.isPastSample() || row.number() == shape.firstLine())) {
                shape.fields().forEach(field -> numbers.glanceAt(row.cell(field.index())));
            }
            lines.markData();
            repairs.count(
                    "last lines with no line end, whose last value may be cut off",
                    row.line().ended() ? 0 : 1,
                    here);
        }
    }

    private boolean isCutOff(Row row, @Nullable Moment moment) {
        if (row.number() == shape.firstLine()) {
            return false;
        }
        if (moment == null) {
            return row.cells().size() < shape.width() && row.line().text().matches("[\\s\"]*\\d.*");
        }
        String last = row.cell(row.cells().size() - 1);
        boolean halfNumber = last.matches("[-+\\d.,]*\\d[eE][-+]?");
        // What is left of a stamp at the end of the line may still be a time, but the wrong one.
        boolean halfStamp = shape.time().indices().contains(row.cells().size() - 1)
                && pastHour(shape.time().text(row)) < pastHour(lastStamp);
        return halfNumber
                || halfStamp
                || (row.cells().size() < shape.width()
                        && (shape.splitter().separator() == ' ' || !options.missing.has(last)));
    }

    /** The length of a stamp from its first colon on, which does not vary with the date or the hour. */
    private static int pastHour(String stamp) {
        return stamp.indexOf(':') < 0 ? 0 : stamp.length() - stamp.indexOf(':');
    }

    private void passOver(Row row) {
        if (shape.preamble().contains(row.cells())) {
            repairs.count("repeated header rows dropped", place.at(row.number()));
        } else if (!row.line().isComment()) {
            firstWithoutTime = firstWithoutTime == null ? row : firstWithoutTime;
            if (++rowsWithoutTime > MAX_FOOTER_ROWS || Shape.resemblesData(row, shape.time())) {
                throw noTime(firstWithoutTime);
            }
        }
    }

    private FileFault noTime(Row row) {
        String text = shape.time().text(row);
        if (!text.isBlank()
                && !Shape.resemblesData(row, shape.time())
                && Character.isLetter(text.charAt(0))
                && !text.contains(":")) {
            return place.at(row.number())
                    .fault(
                            row.line().text(),
                            "has no time, but rows of data follow it",
                            "delete the line, or split the file there if a new header starts; a folder's files are joined by their column names");
        }
        return place.at(row.number())
                .fault(
                        text.isBlank() ? row.line().text() : text,
                        "is no valid time in the years " + Moment.FIRST_YEAR + " to " + Moment.LAST_YEAR
                                + ", spelled as in the other rows",
                        "correct or delete the line, or give the spelling with withTimeFormat (--time-format)");
    }

    private void checkWidth(Row row, FilePosition here) {
        char separator = shape.splitter().separator();
        if (separator == ' ' && row.width() != shape.width()) {
            throw here.fault(
                    row.line().text(),
                    "has " + row.width() + " cells, not " + shape.width()
                            + ", and spaces do not show which column is meant",
                    "write NaN for each missing value");
        }
        if (row.width() > shape.width()) {
            if (separator == ','
                    && options.text.decimalMark() == null
                    && (Header.mayHoldCutThousands(row) || (mayHoldCutDecimals(row) && ++cutRows > MAX_CUT_ROWS))) {
                throw Header.cutNumbers(row, place);
            }
            if (IntStream.range(shape.width(), row.width())
                    .anyMatch(i -> StampText.hasClock(row.cell(i))
                            && !Numeral.of(row.cell(i)).isNumber())) {
                throw here.fault(row.line().text(), "seems to be two rows on one line", "put a line end between them");
            }
            repairs.count("rows whose cells past the last column were dropped", here);
        }
        repairs.count("short rows, whose absent cells are missing", row.cells().size() < shape.width() ? 1 : 0, here);
    }

    /** Decimal commas between commas show only once the zeros of the night are over. */
    private boolean mayHoldCutDecimals(Row row) {
        return numbers.mark() == 0
                && shape.fields().stream().anyMatch(Field::named)
                && IntStream.range(shape.width(), row.width())
                        .allMatch(i -> row.cell(i).matches("-?\\d+"));
    }

    private void addTime(Moment moment, String text, FilePosition here) {
        ZoneId written =
                moment.offset() == Moment.LOCAL ? localZone(text, here) : ZoneOffset.ofTotalSeconds(moment.offset());
        collector.addZone(written, here);
        if (dateOrder == null
                && here.line() == shape.firstLine()
                && options.timeFormat == null
                && !shape.facts().yearFirst()
                && StampText.hasShortYear(text)) {
            if (text.matches("\\d\\d-\\d.*")) {
                throw here.fault(
                        text,
                        "may start with the year, the day or the month",
                        "say which with withDateOrder (--date-order), or for a year with withTimeFormat (--time-format)");
            }
            collector.noteShortYears();
            repairs.note("read the last two digits of each date as its year, from 1970 to 2069");
        }
        long shift = written instanceof ZoneOffset offset ? offset.getTotalSeconds() * Moment.SECOND : 0;
        collector.timeline().add(moment, shift, dateOrder, text, here);
        if (lines.isPastSample() && (clean == null || !clean.suits(moment.offset(), numbers.mark()))) {
            clean = CleanRows.of(
                    shape, columns, moment.offset(), shift, numbers.mark(), options.missing, collector.timeline());
        }
    }

    private ZoneId localZone(String text, FilePosition here) {
        if (zone == null) {
            throw here.fault(
                    text,
                    "has no time zone, and the header names none",
                    "give the zone of the stamps with withZone (--zone), such as UTC, -07:00 or Europe/Berlin");
        }
        if (here.line() == shape.firstLine() && options.zone != null && !zone.equals(options.zone.normalized())) {
            repairs.note("read the stamps in the header's zone " + (zone.equals(ZoneOffset.UTC) ? "UTC" : zone)
                    + ", not in " + options.zone);
        }
        collector.noteLocalStamps();
        return zone;
    }

    private void addValue(Row row, Field field, ValueColumn column, int index) {
        String flag = row.cell(field.flag());
        if (flag.equals("1")) {
            repairs.count("values flagged as bad, read as missing", place.at(row.number()));
            return;
        }
        if (flag.equals("2")) {
            repairs.count("values flagged as questionable, and kept", place.at(row.number()));
        }
        numbers.put(row.cell(field.index()), column, index, row.number());
    }
}
