package io.github.sunramp.io.internal.format;

import io.github.sunramp.io.internal.table.Field;
import io.github.sunramp.io.internal.text.Row;
import io.github.sunramp.series.Stamp;
import java.time.Duration;
import java.time.ZoneOffset;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The downloads of services that derive irradiance from satellites. */
final class SatelliteFormats {

    private SatelliteFormats() {}

    /** The CAMS radiation service and McClear: comments, then rows that start with an interval and hold its irradiation. */
    static @Nullable FormatFacts cams(FileStart start) {
        if (start.indexOf(FileStart.HEAD, row -> row.hasAll("Observation period", "TOA")) < 0) {
            return null;
        }
        if (!start.text("Time reference: *(True solar time|TST)").isEmpty()) {
            throw start.place()
                    .refusal(
                            "true-solar-time",
                            "this CAMS file is in true solar time, which no zone describes",
                            "download it again in universal time");
        }
        if (!start.text("period: *(\\d+ year [1-9]\\d* month|[1-9]\\d* year)").isEmpty()) {
            throw start.place()
                    .refusal(
                            "step-of-months",
                            "this CAMS file holds sums of months or years, whose lengths differ",
                            "download it again with a step of a day or less");
        }
        String unit = start.text("TOA\\. .*\\(([^()]+)\\)");
        return new FormatFacts("CAMS")
                .zone(ZoneOffset.UTC)
                .stamp(Stamp.INTERVAL_START)
                .site(
                        start.number("Latitude[^:]{0,60}:"),
                        start.number("Longitude[^:]{0,60}:"),
                        start.number("Altitude[^:]{0,60}:"))
                .unit("TOA|(Clear sky )?(GHI|BHI|DHI|BNI)( no corr)?", unit.isEmpty() ? "Wh/m2" : unit)
                .global("GHI");
    }

    /** NASA POWER's hourly and daily files for one point, whose header gives the site, the clock and each column's unit. */
    static @Nullable FormatFacts nasaPower(FileStart start) {
        if (!start.says("-BEGIN HEADER-") || !start.says("NASA/POWER")) {
            return null;
        }
        double longitude = start.number("Longitude");
        FormatFacts facts = new FormatFacts("NASA POWER")
                .site(start.number("Latitude"), longitude, start.number("Elevation[^=]{0,100}="))
                .stamp(Stamp.INTERVAL_START)
                .columns(field -> field.withUnit(nasaUnit(start, field)))
                .global("ALLSKY_SFC_SW_DWN");
        String clock = start.text("Dates .{0,80} in (UTC|LST)");
        if (clock.equalsIgnoreCase("LST") && Math.abs(longitude) <= 180) {
            ZoneOffset zone = ZoneOffset.ofHours((int) Math.round(longitude / 15));
            return facts.zone(zone)
                    .assume(
                            "format-zone-assumed",
                            "took the local solar time of the stamps for the offset {zone}, from the longitude",
                            "`withStampZone` names another zone",
                            zone.getId());
        }
        return clock.equalsIgnoreCase("UTC") ? facts.zone(ZoneOffset.UTC) : facts;
    }

    /** The agricultural files write MJ/hr for each square metre. */
    private static String nasaUnit(FileStart start, Field field) {
        String unit = field.index() < Row.MAX_SEARCHED
                ? start.text("^\\W{0,3}" + Pattern.quote(field.name().replace(' ', '_')) + "\\s.*\\(([^()]+)\\)")
                : "";
        return unit.isEmpty() ? field.unit() : unit.replaceFirst("^MJ(/m\\^2)?/(hr|hour)$", "MJ/m^2");
    }

    /** PVGIS's hourly series and typical years, as CSV. Their units stand in a legend below the data. */
    static @Nullable FormatFacts pvgis(FileStart start) {
        if (!start.says("Latitude (decimal degrees):")) {
            return null;
        }
        int names = start.indexOf(
                FileStart.HEAD,
                row -> row.hasAll("time") && row.cells().stream().anyMatch(name -> name.matches("(?i)G[bdr]?\\(.\\)")));
        if (names < 0) {
            return null;
        }
        double offset = pvgisOffsetHours(start);
        FormatFacts facts = new FormatFacts("PVGIS")
                .zone(ZoneOffset.UTC)
                .stamp(Stamp.INSTANT)
                .shift(Double.isNaN(offset) ? Duration.ZERO : wholeMinutes(offset))
                .unit("(G[bdr]?|IR)\\([hin]\\)", "W/m2")
                .unit("P", "W")
                .global("G\\([hi]\\)");
        if (start.row(names).cells().stream().anyMatch(name -> name.matches("(?i).*\\(i\\)"))
                && start.number("Slope:") != 0) {
            facts.assume(
                    "irradiance-in-plane",
                    "the irradiance of this PVGIS file lies in the plane of the array, not in the horizontal",
                    "simulate with `withSensorInPlane`, or download it with a slope of 0");
        }
        return facts;
    }

    /** How long after its stamp the irradiance holds; NaN if the file does not say. */
    static double pvgisOffsetHours(FileStart start) {
        double hours = start.number("Irradiance Time Offset \\(h\\):");
        return Math.abs(hours) <= 1 ? hours : Double.NaN;
    }

    /** Cut to the minute, as the stamps of PVGIS's hourly series are. */
    static Duration wholeMinutes(double hours) {
        return Duration.ofMinutes((long) Math.floor(60 * hours + 0.01));
    }
}
