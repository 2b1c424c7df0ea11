package io.github.sunramp.io;

import io.github.sunramp.io.internal.text.CellSplitter;
import io.github.sunramp.io.internal.text.Numeral;
import io.github.sunramp.io.internal.text.RepairLog;
import io.github.sunramp.io.internal.text.Row;
import io.github.sunramp.solar.Site;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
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

    /** Null if the rows are of another kind. */
    static @Nullable Shape shape(CellSplitter splitter, List<Row> rows, RepairLog repairs) {
        int first = IntStream.range(0, Math.min(rows.size(), 6))
                .filter(i -> isData(rows.get(i)))
                .findFirst()
                .orElse(-1);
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
        boolean placed =
                place.length >= 3 && Stream.of(place).limit(3).noneMatch(word -> Double.isNaN(Numeral.decimal(word)));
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
            fields.add(new Field(index, name, IRRADIANCES.contains(name) ? "W/m^2" : "", flagged ? ++index : -1, true));
        }
        fields.add(new Field(FIRST_PAIR - 1, "zenith", "degrees", -1, true));
        // Every station lies west of Greenwich, though some files leave the sign out.
        Site site = !placed
                ? null
                : Facts.site(
                        Numeral.decimal(place[0]),
                        -Math.abs(Numeral.decimal(place[1])),
                        Numeral.decimal(place[2]),
                        repairs);
        return new Shape(
                splitter,
                TIME,
                fields,
                new Facts(ZoneOffset.UTC, null, null, site, false),
                rows.get(first).number(),
                width,
                Shape.cellsOf(rows.subList(0, first)));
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
        double hours = Numeral.decimal(row.cell(4)) + Numeral.decimal(row.cell(5)) / 60;
        return row.cell(6).matches("\\d+[.,]\\d+") && Math.abs(Numeral.decimal(row.cell(6)) - hours) < 0.01;
    }

    private static boolean isData(Row row) {
        Moment moment =
                row.width() < FIRST_PAIR + 6 || !row.cell(FIRST_PAIR + 1).matches("\\d") ? null : TIME.parse(row);
        return moment != null
                && Moment.instant(moment.dayFirst()).atOffset(ZoneOffset.UTC).getDayOfYear()
                        == Numeral.decimal(row.cell(1));
    }
}
