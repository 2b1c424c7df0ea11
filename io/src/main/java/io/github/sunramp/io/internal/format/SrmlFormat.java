package io.github.sunramp.io.internal.format;

import io.github.sunramp.io.internal.table.Field;
import io.github.sunramp.io.internal.text.HeaderWords;
import io.github.sunramp.io.internal.text.Row;
import io.github.sunramp.io.internal.time.TimeColumns;
import io.github.sunramp.io.internal.time.TimeParts;
import io.github.sunramp.series.Stamp;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The archival files of the University of Oregon's SRML. The first line holds the station, the year, and for each column
 * the number of its element with a 0 above its flag.
 */
final class SrmlFormat {
    /** By an element's first three digits; the fourth tells instruments apart. */
    private static final Map<String, String> NAMES = Map.of(
            "100", "ghi",
            "201", "dni",
            "300", "dhi",
            "920", "wind_direction",
            "921", "wind_speed",
            "930", "air_temperature",
            "933", "relative_humidity");

    private static final TimeColumns ORDINAL = TimeParts.listed(List.of(0, 1, 2));

    private SrmlFormat() {}

    static @Nullable FormatFacts recognise(FileStart start) {
        int at = start.indexOf(FileStart.TOP, SrmlFormat::isHeader);
        if (at < 0 || !(start.row(at + 1).decimal(0) <= 366)) {
            return null;
        }
        Row header = start.row(at);
        List<String> names = HeaderWords.distinct(IntStream.range(1, header.width() / 2)
                .mapToObj(pair -> header.cell(2 * pair))
                .map(element -> NAMES.getOrDefault(element.substring(0, 3), "element_" + element))
                .toList());
        List<Field> fields = new ArrayList<>();
        for (String name : names) {
            int cell = 2 + 2 * fields.size();
            fields.add(Field.of(cell, name, header.cell(cell).matches("[123].*") ? "W/m^2" : "")
                    .withFlag(cell + 1, Set.of("99"), Set.of()));
        }
        return new FormatFacts("SRML")
                .standardTime()
                .stamp(Stamp.INTERVAL_END)
                .time(new TimeColumns(
                        List.of(0, 1),
                        row -> ORDINAL.parse(new Row(row.line(), List.of(header.cell(1), row.cell(0), row.cell(1))))))
                .fields(fields)
                .global("ghi");
    }

    private static boolean isHeader(Row row) {
        return row.width() >= 4
                && row.width() % 2 == 0
                && row.cell(0).matches("\\d{5}")
                && row.cell(1).matches("(19|20)\\d\\d")
                && IntStream.range(2, row.width()).allMatch(i -> row.cell(i).matches(i % 2 == 0 ? "\\d{4}" : "0"));
    }
}
