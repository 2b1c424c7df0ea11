package io.github.sunramp.io.internal.format;

import io.github.sunramp.series.Stamp;
import java.time.Duration;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;

/** PVGIS's hourly series and typical years, as CSV. Their units stand in a legend below the data. */
final class PvgisFormat implements NamedFormat {
    @Override
    public @Nullable FormatFacts recognise(FileStart start) {
        if (!start.says("Latitude (decimal degrees):")) {
            return null;
        }
        int names = start.indexOf(
                FileStart.HEAD,
                row -> row.hasAll("time") && row.cells().stream().anyMatch(name -> name.matches("(?i)G[bdr]?\\(.\\)")));
        if (names < 0) {
            return null;
        }
        double offset = offsetHours(start);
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
    static double offsetHours(FileStart start) {
        double hours = start.number("Irradiance Time Offset \\(h\\):");
        return Math.abs(hours) <= 1 ? hours : Double.NaN;
    }

    /** Cut to the minute, as the stamps of PVGIS's hourly series are. */
    static Duration wholeMinutes(double hours) {
        return Duration.ofMinutes((long) Math.floor(60 * hours + 0.01));
    }
}
