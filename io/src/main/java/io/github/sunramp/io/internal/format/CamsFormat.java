package io.github.sunramp.io.internal.format;

import io.github.sunramp.series.Stamp;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;

/** The CAMS radiation service and McClear: comments, then rows that start with an interval and hold its irradiation. */
final class CamsFormat implements NamedFormat {
    @Override
    public @Nullable FormatFacts recognise(FileStart start) {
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
}
