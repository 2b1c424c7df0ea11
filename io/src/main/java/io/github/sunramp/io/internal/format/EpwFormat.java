package io.github.sunramp.io.internal.format;

import io.github.sunramp.io.internal.table.Field;
import io.github.sunramp.io.internal.text.Row;
import io.github.sunramp.io.internal.time.TimeColumns;
import io.github.sunramp.io.internal.time.ZoneNames;
import io.github.sunramp.series.Stamp;
import java.time.ZoneOffset;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** EnergyPlus weather files: eight lines of header, then rows without names, whose hours run from 1 to 24. */
final class EpwFormat {
    private static final int NORMAL_ABOVE_AIR = 11;
    private static final double MISSING_RADIATION = 9999;

    private EpwFormat() {}

    static @Nullable FormatFacts recognise(FileStart start) {
        Row location = start.row(start.indexOf(FileStart.TOP, row -> row.cell(0).equalsIgnoreCase("LOCATION")));
        int periods = start.indexOf(2 * FileStart.TOP, row -> row.cell(0).equalsIgnoreCase("DATA PERIODS"));
        if (periods < 0 || location.width() < 9) {
            return null;
        }
        // A comma in the town's name adds a cell, so the numbers are counted from the end.
        int latitude = Math.max(6, location.width() - 4);
        FormatFacts facts = new FormatFacts("EPW")
                .site(location.decimal(latitude), location.decimal(latitude + 1), location.decimal(latitude + 3))
                .zone(ZoneNames.ofEntry(location.cell(latitude + 2)))
                .stamp(Stamp.INTERVAL_END)
                .global("ghi");
        double offset = SatelliteFormats.pvgisOffsetHours(start);
        if (!Double.isNaN(offset)
                || (location.cell(4).equals("ECMWF/ERA") && location.cell(1).equals("unknown"))) {
            facts.zone(ZoneOffset.UTC)
                    .assume(
                            "format-zone-assumed",
                            "read the stamps in UTC, in which PVGIS writes them whatever its LOCATION line says",
                            "`withStampZone` names another zone");
        }
        if (!Double.isNaN(offset)) {
            // The offset counts from the hour's end, or if it is not negative from its start. It becomes the middle.
            facts.shift(SatelliteFormats.wholeMinutes(offset < 0 ? offset + 0.5 : offset - 0.5));
        }
        double perHour = start.row(periods).decimal(2);
        List<Row> data = start.rows().subList(periods + 1, start.rows().size());
        return perHour > 1 && perHour <= 60
                ? facts.time(withinHours(data, 60 / perHour)).fields(fields(unit(data, perHour, facts)))
                : facts.time(time(row -> 60)).fields(fields("W/m^2"));
    }

    private static TimeColumns time(ToDoubleFunction<Row> minutes) {
        return new TimeColumns(
                List.of(0, 1, 2, 3, 4),
                row -> NumericDates.at(
                        NumericDates.of(row.decimal(0), row.decimal(1), row.decimal(2)),
                        60 * (row.decimal(3) - 1) + minutes.applyAsDouble(row)));
    }

    /** Writers count an hour's minutes as 15 to 60, as 0 to 45, or with a 0 for the 60. */
    private static TimeColumns withinHours(List<Row> data, double step) {
        int zero = IntStream.range(0, data.size() - 1)
                .filter(i -> data.get(i).decimal(4) == 0)
                .findFirst()
                .orElse(-1);
        boolean opensHour =
                zero >= 0 && data.get(zero).decimal(3) == data.get(zero + 1).decimal(3);
        return time(
                row -> opensHour ? row.decimal(4) + (zero == 0 ? step : 0) : row.decimal(4) == 0 ? 60 : row.decimal(4));
    }

    /** Over less than an hour, writers give either means or sums. The sun above the air tells which. */
    private static String unit(List<Row> data, double perHour, FormatFacts facts) {
        double sun = data.stream()
                .mapToDouble(row -> row.decimal(NORMAL_ABOVE_AIR))
                .filter(value -> value < MISSING_RADIATION)
                .max()
                .orElse(0);
        boolean sums = Math.abs(sun * perHour - 1367) < 100;
        facts.assume(
                "format-unit-assumed",
                "took the radiation of records shorter than an hour for {meaning}",
                "if it is not, convert it with `times`",
                sums ? "sums in Wh/m2" : "means in W/m2");
        return sums ? "Wh/m^2" : "W/m^2";
    }

    private static List<Field> fields(String radiation) {
        return List.of(
                field(13, "ghi", radiation, MISSING_RADIATION),
                field(14, "dni", radiation, MISSING_RADIATION),
                field(15, "dhi", radiation, MISSING_RADIATION),
                field(12, "downwelling_ir", radiation, MISSING_RADIATION),
                field(6, "air_temperature", "degC", 99.9),
                field(7, "dew_point", "degC", 99.9),
                field(8, "relative_humidity", "%", 999),
                field(9, "pressure", "Pa", 999_999),
                field(20, "wind_direction", "degrees", 999),
                field(21, "wind_speed", "m/s", 999),
                field(22, "sky_cover", "tenths", 99));
    }

    private static Field field(int cell, String name, String unit, double missingFrom) {
        return Field.of(cell, name, unit).withMissing(value -> value >= missingFrom);
    }
}
