package io.github.sunramp.io.internal.format;

import io.github.sunramp.io.internal.table.Field;
import io.github.sunramp.io.internal.text.Line;
import io.github.sunramp.io.internal.text.Row;
import io.github.sunramp.io.internal.text.RowSource;
import io.github.sunramp.io.internal.time.ParsedStamp;
import io.github.sunramp.io.internal.time.TimeColumns;
import io.github.sunramp.series.Stamp;
import java.io.IOException;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The five-minute files of the US Climate Reference Network, which have no header. A row starts with the station, the
 * stamp in UTC and in local time, the logger's version and the site, and has a letter for the kind of ground temperature.
 */
final class UscrnFormat {
    private static final int CELLS = 23;
    private static final TimeColumns TIME = new TimeColumns(
            List.of(1, 2), row -> NumericDates.at(NumericDates.of(row.cell(1)), NumericDates.minutes(row.decimal(2))));
    private static final List<Field> FIELDS = List.of(
            flagged(10, "ghi", "W/m^2", 11),
            Field.of(8, "air_temperature", "degC"),
            Field.of(9, "precipitation", "mm"),
            flagged(12, "surface_temperature", "degC", 14),
            flagged(15, "relative_humidity", "%", 16),
            flagged(21, "wind_speed", "m/s", 22).withMissing(value -> value == -99));

    private UscrnFormat() {}

    static @Nullable FormatFacts recognise(FileStart start) {
        int first = start.indexOf(FileStart.TOP, UscrnFormat::isData);
        if (first < 0) {
            return null;
        }
        FormatFacts facts = new FormatFacts("USCRN");
        return facts.zone(ZoneOffset.UTC)
                .stamp(Stamp.INTERVAL_END)
                .site(start.row(first).decimal(7), start.row(first).decimal(6), Double.NaN)
                .records(rows -> () -> next(rows, facts))
                .time(TIME)
                .fields(FIELDS)
                .global("ghi");
    }

    private static Field flagged(int cell, String name, String unit, int flag) {
        return Field.of(cell, name, unit).withFlag(flag, Set.of("1", "3"), Set.of());
    }

    private static boolean isData(Row row) {
        return row.width() == CELLS
                && row.cell(0).matches("\\d{1,5}")
                && row.cell(13).matches("[RCU]")
                && NumericDates.of(row.cell(3)) != ParsedStamp.INVALID
                && TIME.parse(row) != null;
    }

    /** A run of NUL stands for a value, or for the rest of a row and any after it. */
    private static @Nullable Row next(RowSource rows, FormatFacts facts) throws IOException {
        for (Row row = rows.next(); row != null; row = rows.next()) {
            String text = row.line().text();
            if (text.indexOf('\0') < 0 || isData(row)) {
                return row;
            }
            Line line = row.line();
            Optional<Row> whole = Stream.concat(
                            Stream.of(text.split("\0+", -1)), Stream.of(text.replaceAll("\0+", " NaN ")))
                    .map(part -> new Row(line, List.of(part.strip().split("\\s+", -1))))
                    .filter(UscrnFormat::isData)
                    .findFirst();
            facts.assume("nul-runs", "runs of NUL stand in the file; what they overwrote is missing", "");
            if (whole.isPresent()) {
                return whole.get();
            }
        }
        return null;
    }
}
