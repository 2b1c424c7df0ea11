package io.github.sunramp.cli;

import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.solar.ClearSky;
import io.github.sunramp.solar.Site;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The site and its clear sky. */
final class SiteOptions {
    @Option(
            names = "--lat",
            paramLabel = "DEG",
            description = "Latitude, north positive. A site that the file states is used without it.")
    @Nullable
    Double latitude;

    @Option(names = "--lon", paramLabel = "DEG", description = "Longitude, east positive.")
    @Nullable
    Double longitude;

    @Option(names = "--altitude", paramLabel = "M", description = "Metres above sea level.")
    @Nullable
    Double altitude;

    @Option(
            names = "--linke",
            paramLabel = "T|fit",
            description = "Linke turbidity (default 3), or fit it to the record's clear periods.")
    @Nullable
    String linke;

    @Option(names = "--no-site", description = "Ignore the site that the file states.")
    boolean none;

    /** Refuses what is wrong whatever the file says. */
    void check() {
        if ((latitude == null) != (longitude == null)) {
            throw new IllegalArgumentException("a site needs both --lat and --lon; give the other too");
        }
        if (latitude != null && longitude != null) {
            if (none) {
                throw new IllegalArgumentException("--no-site contradicts --lat and --lon; leave one out");
            }
            Site.of(latitude, longitude, altitude == null ? 0 : altitude);
        }
    }

    Optional<Site> resolve(Optional<Site> stated, Terminal terminal) {
        double height = altitude == null ? stated.map(Site::altitude).orElse(0.0) : altitude;
        if (latitude != null && longitude != null) {
            return Optional.of(Site.of(latitude, longitude, height));
        }
        if (none || stated.isEmpty()) {
            if (linke != null || altitude != null) {
                throw new IllegalArgumentException("--linke and --altitude need a site; give --lat and --lon");
            }
            return Optional.empty();
        }
        terminal.note("note: the file states its site: " + stated.get());
        return stated.map(site -> Site.of(site.latitude(), site.longitude(), height));
    }

    /** The clear sky for a record of GHI, which is first checked against the site. */
    ClearSky clearSky(Site site, TimeSeries ghi, Terminal terminal) {
        terminal.warn(site.checkDaylight(ghi));
        if (linke == null) {
            return ClearSky.at(site);
        }
        if (linke.equalsIgnoreCase("fit")) {
            ClearSky fitted = ClearSky.at(site).withLinkeTurbidityFittedTo(ghi, terminal.execution("fitting"));
            terminal.warn(fitted.warnings());
            return fitted;
        }
        try {
            return ClearSky.at(site).withLinkeTurbidity(Double.parseDouble(linke));
        } catch (NumberFormatException e) {
            throw new IllegalArgumentException("--linke is '" + linke + "'; give a number such as 3, or fit", e);
        }
    }

    /** The same for a command that cannot do without a site. */
    ClearSky requiredClearSky(Input input, Terminal terminal) {
        Site site = input.site()
                .orElseThrow(() -> new IllegalArgumentException(
                        "the clear sky needs a site, and the file states none; give --lat and --lon"));
        return clearSky(site, input.series(), terminal);
    }
}
