package io.github.sunramp.cli;

import io.github.sunramp.io.DataFileException;
import io.github.sunramp.io.ReadResult;
import io.github.sunramp.io.TimeSeriesReader;
import io.github.sunramp.solar.Site;
import io.github.sunramp.synthesis.Downscaler;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The fine record on which downscaling is calibrated. */
final class ReferenceOptions {
    private static final Map<String, String> OPTIONS =
            Map.of("withColumns", "--reference-column", "withZone", "--zone");

    @StandsFor("withReference")
    @Option(
            names = "--reference",
            paramLabel = "FILE",
            description = "A measured record of GHI, in minutes or seconds, from a like climate to calibrate on.")
    @Nullable
    Path file;

    @Option(names = "--reference-column", paramLabel = "NAME", description = "The reference's column of GHI.")
    @Nullable
    String column;

    @StandsFor("withReference(record, site)")
    @Option(
            names = "--reference-site",
            paramLabel = "LAT,LON[,M]",
            description = "Where the reference was measured (default: the site that it states, or else the file's).")
    @Nullable
    String place;

    /** Refuses, before any long work, options that do not go together. */
    void check() {
        if (file == null && (column != null || place != null)) {
            throw new IllegalArgumentException("--reference-column and --reference-site need a file; give --reference");
        }

        site();
    }

    Downscaler applyTo(Downscaler downscaler, Site own, @Nullable ZoneId zone, Terminal terminal) {
        if (file == null) {
            return downscaler;
        }
        TimeSeriesReader reader = TimeSeriesReader.create().withProgress(terminal.progress("reading"));
        reader = column == null ? reader.withSingleColumn() : reader.withColumns(column);
        ReadResult result;
        try {
            result = (zone == null ? reader : reader.withZone(zone)).read(file);
        } catch (DataFileException e) {
            throw SideFile.refusal(e, OPTIONS, SideFile.CLEAN_COPY);
        }
        result.notices()
                .forEach(notice ->
                        terminal.note("note: the reference: " + SideFile.spell(notice, OPTIONS, SideFile.CLEAN_COPY)));
        return downscaler.withReference(
                result.irradiance(result.table().names().get(0)),
                site().or(result::site).orElse(own));
    }

    private Optional<Site> site() {
        if (place == null) {
            return Optional.empty();
        }
        if (!place.matches("( ?[-+]?\\d+(\\.\\d*)? ?(,|$)){2,3}")) {
            throw new IllegalArgumentException(
                    "--reference-site is '" + place + "'; give latitude and longitude, such as 40.87,-72.85");
        }
        double[] numbers = Pattern.compile(",")
                .splitAsStream(place)
                .mapToDouble(Double::parseDouble)
                .toArray();
        return Optional.of(Site.of(numbers[0], numbers[1], numbers.length > 2 ? numbers[2] : 0));
    }
}
