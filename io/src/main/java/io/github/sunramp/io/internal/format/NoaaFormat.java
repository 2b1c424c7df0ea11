package io.github.sunramp.io.internal.format;

import io.github.sunramp.io.internal.table.Field;
import io.github.sunramp.io.internal.text.Numeral;
import io.github.sunramp.io.internal.text.Row;
import io.github.sunramp.io.internal.time.ParsedStamp;
import io.github.sunramp.io.internal.time.TimeColumns;
import io.github.sunramp.io.internal.time.TimeParts;
import io.github.sunramp.series.Stamp;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The daily files of NOAA's SURFRAD and SOLRAD networks, which have no names. A row holds year, day of year, month,
 * day, hour, minute, decimal hour and zenith, in UTC, then pairs of a value and its flag.
 */
final class NoaaFormat {
    private static final int FIRST_PAIR = 8;
    private static final List<String> SURFRAD = List.of(
            "ghi",
            "upwelling_solar",
            "dni",
            "dhi",
            "downwelling_ir",
            "downwelling_ir_case_temperature",
            "downwelling_ir_dome_temperature",
            "upwelling_ir",
            "upwelling_ir_case_temperature",
            "upwelling_ir_dome_temperature",
            "uvb",
            "par",
            "net_solar",
            "net_ir",
            "net_total",
            "air_temperature",
            "relative_humidity",
            "wind_speed",
            "wind_direction",
            "pressure");
    private static final List<String> SOLRAD = List.of(
            "ghi",
            "dni",
            "dhi",
            "uvb",
            "uvb_temperature",
            "downwelling_ir",
            "downwelling_ir_case_temperature",
            "downwelling_ir_dome_temperature");
    private static final Set<String> IRRADIANCES = Set.of("ghi", "dni", "dhi", "upwelling_solar");
    private static final TimeColumns TIME = TimeParts.listed(List.of(0, 2, 3, 4, 5));

    private NoaaFormat() {}

    static @Nullable FormatFacts recognise(FileStart start) {
        List<Row> rows = start.rows();
        int first = start.indexOf(6, NoaaFormat::isData);
        if (first < 0) {
            return null;
        }
        String[] place = first == 0
                ? new String[0]
                : rows.get(first - 1)
                        .line()
                        .text()
                        .strip()
                        .replaceFirst("(?<=\\d)m", " m")
                        .split("[\\s,;]+", -1);
        boolean placed = place.length >= 3
                && start.row(first - 1).width() < FIRST_PAIR
                && Stream.of(place).limit(3).noneMatch(word -> Double.isNaN(Numeral.decimal(word)));
        if (!placed && (first > 0 || !hasDecimalHour(rows.get(0)))) {
            return null;
        }
        List<Row> data = rows.stream().filter(NoaaFormat::isData).toList();
        int width = data.stream().mapToInt(Row::width).max().orElseThrow();
        List<String> names = names(place.length > 3 ? place[3] : "", width);
        List<Field> fields = new ArrayList<>();
        for (int index = FIRST_PAIR; index < width; index++) {
            int pair = (index - FIRST_PAIR) / 2;
            boolean flagged = data.get(0).cell(index + 1).matches("\\d");
            String name = flagged && pair < names.size() ? names.get(pair) : "column" + (index + 1);
            Field field = Field.of(index, name, IRRADIANCES.contains(name) ? "W/m^2" : "");
            fields.add(flagged ? field.withFlag(++index, Set.of("1"), Set.of("2")) : field);
        }
        fields.add(Field.of(FIRST_PAIR - 1, "zenith", "degrees"));
        FormatFacts facts = new FormatFacts(names.equals(SOLRAD) ? "SOLRAD" : "SURFRAD")
                .zone(ZoneOffset.UTC)
                .stamp(Stamp.INTERVAL_END)
                .global("ghi")
                .time(TIME)
                .fields(fields);
        // Every station lies west of Greenwich, though some files leave the sign out.
        return placed
                ? facts.site(Numeral.decimal(place[0]), -Math.abs(Numeral.decimal(place[1])), Numeral.decimal(place[2]))
                : facts;
    }

    /** SOLRAD has its local zone after the altitude, where SURFRAD has the unit. Without either, only a full width tells. */
    private static List<String> names(String afterAltitude, int width) {
        if (Numeral.hasDigit(afterAltitude)) {
            return SOLRAD;
        }
        if (afterAltitude.equals("m") || width > 40) {
            return SURFRAD;
        }
        return !afterAltitude.isEmpty() || width == 22 || width == 31 ? SOLRAD : List.of();
    }

    private static boolean hasDecimalHour(Row row) {
        double hours = row.decimal(4) + row.decimal(5) / 60;
        return row.cell(6).matches("\\d+[.,]\\d+") && Math.abs(row.decimal(6) - hours) < 0.01;
    }

    private static boolean isData(Row row) {
        ParsedStamp moment =
                row.width() < FIRST_PAIR + 6 || !row.cell(FIRST_PAIR + 1).matches("\\d") ? null : TIME.parse(row);
        return moment != null
                && ParsedStamp.instant(moment.dayFirst())
                                .atOffset(ZoneOffset.UTC)
                                .getDayOfYear()
                        == row.decimal(1);
    }
}
