package io.github.sunramp.cli;

import io.github.sunramp.Notice;
import io.github.sunramp.series.Feed;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.solar.ClearSky;
import io.github.sunramp.solar.RecordCheck;
import io.github.sunramp.solar.Site;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The site and its clear sky. */
final class SiteOptions {
    @StandsFor(value = "withSite", as = "--lat and --lon")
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

    @StandsFor("withLinkeTurbidity")
    @Option(
            names = "--linke",
            paramLabel = "T|fit",
            description = "Linke turbidity (default 3), or fit it to the record's clear periods.")
    @Nullable
    String linke;

    @Option(names = "--no-site", description = "Ignore the site that the file states.")
    boolean none;

    /** A report asks for the same record's sky several times. Weak, so that a long record can be collected. */
    private final Map<TimeSeries, ClearSky> fits = new WeakHashMap<>();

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

    /** Whether the turbidity is fitted, which needs the whole record. */
    boolean fitsTurbidity() {
        return "fit".equalsIgnoreCase(linke);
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
        terminal.inform(Notice.of(
                "site-stated",
                "the file states its site: {site}",
                "",
                stated.get().toString()));
        return stated.map(site -> Site.of(site.latitude(), site.longitude(), height));
    }

    /** Refuses a site that a whole record of irradiance cannot be from, and warns of a doubtful one. */
    static void checkDaylight(Site site, TimeSeries irradiance, Terminal terminal) {
        // This call clears most records from a few samples.
        if (!site.checkDaylight(irradiance).isEmpty()) {
            checkDaylight(RecordCheck.of(irradiance).withSite(site), terminal);
        }
    }

    /** Refuses the site of a record's check if the record cannot be from there, and warns of a doubtful one. */
    static void checkDaylight(RecordCheck check, Terminal terminal) {
        terminal.warn(check.requireSite().asIrradiance().notices().stream()
                .filter(notice -> notice.code().equals("light-at-night"))
                .toList());
    }

    /** Checks the daylight of a record in pieces, for work that does not refuse a wrong site itself. */
    static Feed<TimeSeries, RecordCheck> checkingDaylight(Site site, Terminal terminal) {
        return Stage.inBackground(RecordCheck.feed(site), terminal.pool())
                .telling(check -> checkDaylight(check, terminal));
    }

    /** The clear sky for a record of GHI. Only a fit of the turbidity looks at the record, which must then be whole. */
    ClearSky clearSky(Site site, TimeSeries ghi, Terminal terminal) {
        ClearSky sky = ClearSky.at(site);
        terminal.warn(sky.notices());
        if (linke == null) {
            return sky;
        }
        if (fitsTurbidity()) {
            return fits.computeIfAbsent(ghi, record -> fit(site, record, terminal));
        }
        try {
            return sky.withLinkeTurbidity(Double.parseDouble(linke));
        } catch (NumberFormatException e) {
            throw new IllegalArgumentException("--linke is '" + linke + "'; give a number such as 3, or fit", e);
        }
    }

    private static ClearSky fit(Site site, TimeSeries ghi, Terminal terminal) {
        checkDaylight(site, ghi, terminal);
        ClearSky fitted = ClearSky.at(site).withLinkeTurbidityFittedTo(ghi, terminal.execution("fitting"));
        terminal.warn(fitted.notices());
        var values = IntStream.rangeClosed(0, 1000)
                .mapToDouble(i -> fitted.linkeTurbidity(ghi.time((int) ((ghi.size() - 1L) * i / 1000))))
                .summaryStatistics();
        terminal.note(String.format(
                Locale.ROOT,
                "note: fitted Linke turbidity from %.1f to %.1f, mean %.1f",
                values.getMin(),
                values.getMax(),
                values.getAverage()));
        return fitted;
    }

    /** The clear sky for a command that cannot do without a site. */
    ClearSky requiredClearSky(Input input, Terminal terminal) {
        Site site = input.site()
                .orElseThrow(() -> new IllegalArgumentException(
                        "the clear sky needs a site, and the file states none; give --lat and --lon"));
        return clearSky(site, input.series(), terminal);
    }
}
