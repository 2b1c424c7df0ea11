package io.github.sunramp.io.internal.format;

import io.github.sunramp.io.internal.table.Field;
import io.github.sunramp.io.internal.text.Row;
import io.github.sunramp.series.Stamp;
import java.time.ZoneOffset;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** NASA POWER's hourly and daily files for one point, whose header gives the site, the clock and each column's unit. */
final class NasaPowerFormat implements NamedFormat {
    @Override
    public @Nullable FormatFacts recognise(FileStart start) {
        if (!start.says("-BEGIN HEADER-") || !start.says("NASA/POWER")) {
            return null;
        }
        double longitude = start.number("Longitude");
        FormatFacts facts = new FormatFacts("NASA POWER")
                .site(start.number("Latitude"), longitude, start.number("Elevation[^=]{0,100}="))
                .stamp(Stamp.INTERVAL_START)
                .columns(field -> field.withUnit(unit(start, field)))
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
    private static String unit(FileStart start, Field field) {
        String unit = field.index() < Row.MAX_SEARCHED
                ? start.text("^\\W{0,3}" + Pattern.quote(field.name().replace(' ', '_')) + "\\s.*\\(([^()]+)\\)")
                : "";
        return unit.isEmpty() ? field.unit() : unit.replaceFirst("^MJ(/m\\^2)?/(hr|hour)$", "MJ/m^2");
    }
}
