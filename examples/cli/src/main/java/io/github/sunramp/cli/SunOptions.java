package io.github.sunramp.cli;

import io.github.sunramp.Notice;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.solar.ClearSky;
import io.github.sunramp.solar.Correction;
import io.github.sunramp.solar.QualityControl;
import io.github.sunramp.solar.RecordCheck;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Taking the sun's course out of a series before it is measured. */
final class SunOptions {
    @Option(names = "--index", description = "Use the clear-sky index in place of the values; needs a site.")
    boolean index;

    @Option(
            names = "--min-elevation",
            paramLabel = "DEG",
            description = "Leave out times with the sun lower than this; needs a site (default with --index: 10).")
    @Nullable
    Double minElevation;

    TimeSeries series(Input input, SiteOptions options, Terminal terminal) {
        if (!index && minElevation == null) {
            return input.series();
        }
        ClearSky sky = options.requiredClearSky(input, terminal);
        TimeSeries series = index ? sky.toIndex(input.series()) : input.series();
        // Under a low sun the index is mostly the sensor's error, and at night it is calm.
        Correction masked = minElevation == null
                ? QualityControl.maskLowSun(series, sky.site())
                : QualityControl.maskLowSun(series, sky.site(), minElevation);
        terminal.inform(List.of(masked.note()));
        return masked.series();
    }

    /** A result's warnings, with the check of the file's own record in place of that of the series made from it. */
    List<Notice> warnings(List<Notice> ofResult, Input input, TimeSeries measured) {
        if (!index && minElevation == null) {
            return ofResult;
        }
        RecordCheck check = RecordCheck.of(input.series()).withSite(input.site().orElseThrow());
        List<Notice> found = new ArrayList<>(ofResult);
        found.removeAll(RecordCheck.of(measured).notices());
        found.addAll(0, (index ? check.asIrradiance() : check).notices());
        return found;
    }
}
