package io.github.sunramp.solar;

import io.github.sunramp.internal.Checks;
import io.github.sunramp.series.Stamp;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.internal.Grids;
import io.github.sunramp.solar.internal.SunTrack;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Finds a site or a clock that cannot be right, from light recorded while the sun is down. */
final class DaylightCheck {
    private static final int SAMPLES = 1500;
    private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;
    private static final double TWILIGHT_DEGREES = 3;
    private static final double DOUBTFUL = 0.01;
    private static final double IMPOSSIBLE = 0.10;

    /** Readings under this many W/m² may be a sensor's offset. */
    private static final double DARK = 20;

    private final Map<Instant, Double> lit = new LinkedHashMap<>();
    private final double lowestUp;

    private DaylightCheck(TimeSeries irradiance) {
        double halfStepDegrees = irradiance.stamp() == Stamp.INSTANT ? 0 : Grids.seconds(irradiance.step()) / 480;
        this.lowestUp = -Math.sin(Math.toRadians(Math.min(90, TWILIGHT_DEGREES + halfStepDegrees)));
        for (int n = 0; n < Math.min(SAMPLES, irradiance.size()); n++) {
            // The golden ratio spreads the samples evenly without falling in step with the days.
            int index = irradiance.size() <= SAMPLES ? n : (int) (n * GOLDEN % 1 * irradiance.size());
            if (irradiance.value(index) > DARK) {
                lit.put(Grids.centre(irradiance, index), irradiance.value(index));
            }
        }
    }

    static List<String> warnings(Site site, TimeSeries irradiance) {
        DaylightCheck check = new DaylightCheck(irradiance);
        double share = check.shareAtNight(site, 0);
        if (share <= DOUBTFUL) {
            return List.of();
        }
        String finding = Checks.text(
                "%.0f%% of the record's light arrives while the sun is down at latitude %s, longitude %s",
                100 * share, Checks.show(site.latitude()), Checks.show(site.longitude()));
        Optional<String> remedy = check.remedy(site);
        if (share > IMPOSSIBLE && remedy.isPresent()) {
            throw Checks.refusal("%s; %s", finding, remedy.get());
        }
        return List.of(finding + "; " + remedy.orElse("check the site, the column and the zone of the stamps"));
    }

    private Optional<String> remedy(Site site) {
        List<String> causes = new ArrayList<>();
        if (Math.abs(site.longitude()) <= 90 && fits(Site.of(site.longitude(), site.latitude(), 0), 0)) {
            causes.add("latitude and longitude are swapped");
        }
        if (fits(Site.of(site.latitude(), -site.longitude(), 0), 0)) {
            causes.add("the longitude has the wrong sign (west is negative)");
        }
        if (fits(Site.of(-site.latitude(), site.longitude(), 0), 0)) {
            causes.add("the latitude has the wrong sign (south is negative)");
        }
        if (IntStream.rangeClosed(-11, 12).anyMatch(hours -> fits(site, hours))) {
            causes.add("the stamps were read in the wrong zone");
        }
        return causes.isEmpty() ? Optional.empty() : Optional.of("check whether " + String.join(", or ", causes));
    }

    private boolean fits(Site site, int hoursLater) {
        return shareAtNight(site, hoursLater) <= DOUBTFUL;
    }

    private double shareAtNight(Site site, int hoursLater) {
        SunTrack sun = new SunTrack(site);
        double atNight = 0;
        double total = 0;
        for (Map.Entry<Instant, Double> sample : lit.entrySet()) {
            total += sample.getValue();
            if (sun.moveExactlyTo(sample.getKey().plusSeconds(3600L * hoursLater))
                            .cosZenith()
                    < lowestUp) {
                atNight += sample.getValue();
            }
        }
        return total == 0 ? 0 : atNight / total;
    }
}
