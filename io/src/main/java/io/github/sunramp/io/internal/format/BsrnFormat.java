package io.github.sunramp.io.internal.format;

import io.github.sunramp.io.internal.table.Field;
import io.github.sunramp.io.internal.text.Line;
import io.github.sunramp.io.internal.text.Row;
import io.github.sunramp.io.internal.text.RowSource;
import io.github.sunramp.io.internal.time.TimeColumns;
import io.github.sunramp.series.Stamp;
import java.io.IOException;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** BSRN's station-to-archive files. Record 0001 gives the month, 0004 the site, and 0100 two lines for each minute. */
final class BsrnFormat {
    private static final Pattern RECORD = Pattern.compile("\\*[UC](\\d{4})");
    private static final int FIRST_LINE_CELLS = 10;
    private static final int FIRST_VALUE = 4;
    private static final TimeColumns TIME = new TimeColumns(
            List.of(0, 1, 2, 3),
            row -> NumericDates.at(NumericDates.of(row.decimal(0), row.decimal(1), row.decimal(2)), row.decimal(3)));

    private BsrnFormat() {}

    static @Nullable FormatFacts recognise(FileStart start) {
        int first = start.indexOf(FileStart.TOP, row -> opened(row).equals("0001"));
        if (first < 0 || start.row(first + 1).width() < 3) {
            return null;
        }
        if (start.indexOf(Integer.MAX_VALUE, row -> opened(row).equals("0100")) < 0) {
            throw start.place()
                    .refusal(
                            "bsrn-record-absent",
                            "this BSRN file has no record 0100, of radiation, in its first {count} lines",
                            "check that the file is whole; the records 0005 to 0009 may be deleted",
                            start.rows().size());
        }
        FormatFacts facts = new FormatFacts("BSRN")
                .zone(ZoneOffset.UTC)
                .stamp(Stamp.INTERVAL_START)
                .records(Minutes::new)
                .time(TIME)
                .fields(fields())
                .missing("-99.9")
                .global("ghi");
        start.rows().stream()
                .dropWhile(row -> !opened(row).equals("0004"))
                .skip(1)
                .takeWhile(row -> opened(row).isEmpty())
                .filter(row -> (row.cell(0) + " " + row.cell(1)).matches("\\d*[.,]\\d+ \\d*[.,]\\d+"))
                .findFirst()
                .ifPresent(row -> facts.site(less(row.decimal(0), 90), less(row.decimal(1), 180), row.decimal(2)));
        return facts;
    }

    static boolean opens(Line first) {
        return RECORD.matcher(first.text()).lookingAt();
    }

    private static double less(double degrees, int added) {
        return Math.rint((degrees - added) * 1e6) / 1e6;
    }

    /** The number of the record that a row opens; empty for any other row. */
    private static String opened(Row row) {
        Matcher mark = RECORD.matcher(row.cell(0));
        return mark.matches() ? mark.group(1) : "";
    }

    private static List<Field> fields() {
        List<Field> fields = new ArrayList<>();
        for (String quantity : List.of("ghi", "dni", "dhi", "downwelling_ir")) {
            for (String statistic : List.of("", "_std", "_min", "_max")) {
                fields.add(Field.of(FIRST_VALUE + fields.size(), quantity + statistic, "W/m^2"));
            }
        }
        fields.add(Field.of(FIRST_VALUE + fields.size(), "air_temperature", "degC"));
        fields.add(Field.of(FIRST_VALUE + fields.size(), "relative_humidity", "%"));
        fields.add(Field.of(FIRST_VALUE + fields.size(), "pressure", "hPa"));
        return fields;
    }

    /** Rows of the year, the month and both lines of a minute. */
    private static final class Minutes implements RowSource {
        private final RowSource lines;
        private String record = "";
        private List<String> month = List.of();

        Minutes(RowSource lines) {
            this.lines = lines;
        }

        @Override
        public @Nullable Row next() throws IOException {
            for (Row row = lines.next(); row != null; row = lines.next()) {
                if (!opened(row).isEmpty()) {
                    record = opened(row);
                } else if (record.equals("0001")) {
                    month = List.of(row.cell(2), row.cell(1));
                    record = "";
                } else if (record.equals("0100")) {
                    return joined(row, row.width() == FIRST_LINE_CELLS ? lines.next() : null);
                }
            }
            return null;
        }

        private Row joined(Row first, @Nullable Row second) {
            List<String> cells = new ArrayList<>(month);
            cells.addAll(first.cells().subList(0, first.width()));
            if (second != null) {
                second.cells().stream().dropWhile(String::isEmpty).forEach(cells::add);
            }
            boolean ended = second == null
                    ? first.line().ended() && first.width() != FIRST_LINE_CELLS
                    : second.line().ended();
            return new Row(new Line(first.number(), first.line().text(), ended), cells);
        }
    }
}
