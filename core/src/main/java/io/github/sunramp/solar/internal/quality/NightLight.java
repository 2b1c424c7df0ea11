package io.github.sunramp.solar.internal.quality;

import io.github.sunramp.Notice;
import io.github.sunramp.series.Stamp;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.internal.Grids;
import io.github.sunramp.solar.Site;
import io.github.sunramp.solar.internal.quality.Thresholds.Light;
import io.github.sunramp.solar.internal.quality.Thresholds.Sun;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds a site or a zone that cannot be right, from irradiance recorded while the sun is down. */
public final class NightLight {
    private static final int SAMPLES = 2048;
    private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;

    private record Sample(double time, double value, double lot) {}

    /** What was found, and whether it is much of the light, and whether a slip in the site or zone explains it. */
    record Finding(Notice notice, boolean gross, boolean explained) {}

    private final Site site;
    private final double lowestUp;
    private final List<Sample> lit = new ArrayList<>();
    private long seen;
    private double rate = 1;

    NightLight(Site site, double halfInterval) {
        this.site = site;
        this.lowestUp = -SunDay.sine(Math.min(90, Sun.NIGHT_DEGREES + halfInterval / SunDay.SECONDS_A_DEGREE));
    }

    /**
     * The warning for a whole record, if any. A few samples clear most records, and spare them the full pass.
     *
     * @throws IllegalArgumentException if a slip in the site or zone explains much light at night
     */
    public static List<Notice> check(TimeSeries irradiance, Site site) {
        double step = Grids.seconds(irradiance.step());
        double start = Grids.epochSeconds(Grids.centre(irradiance, 0));
        NightLight glance = new NightLight(site, irradiance.stamp() == Stamp.INSTANT ? 0 : step / 2);
        for (int n = 0; n < Math.min(SAMPLES / 2, irradiance.size()); n++) {
            int index = irradiance.size() <= SAMPLES / 2 ? n : (int) (n * GOLDEN % 1 * irradiance.size());
            glance.add(start + index * step, irradiance.value(index));
        }
        if (glance.shareAtNight(site, 0)[0] <= Sun.DOUBTFUL_NIGHT_SHARE / 2) {
            return List.of();
        }
        Findings found = Findings.of(irradiance, site, IntendedUse.ANY);
        found.requireSite();
        return found.nightLight().map(Finding::notice).stream().toList();
    }

    void add(double time, double value) {
        // The golden ratio spreads the samples evenly without falling in step with the days.
        double turns = value > Light.OFFSET_WATTS ? seen++ * GOLDEN : Double.NaN;
        double lot = turns - Math.floor(turns);
        if (lot < rate) {
            lit.add(new Sample(time, value, lot));
            if (lit.size() == SAMPLES) {
                rate /= 2;
                lit.removeIf(sample -> sample.lot() >= rate);
            }
        }
    }

    Optional<Finding> finish() {
        double share = shareAtNight(site, 0)[0];
        if (share <= Sun.DOUBTFUL_NIGHT_SHARE) {
            return Optional.empty();
        }
        List<String> causes = causes();
        Notice notice = Notice.of(
                "light-at-night",
                "{share:%} of the record's light arrives while the sun is down at latitude {latitude}, longitude {longitude}",
                causes.isEmpty()
                        ? "check the site, the column and the zone of the stamps"
                        : "check whether " + String.join(", or ", causes),
                share,
                site.latitude(),
                site.longitude());
        return Optional.of(new Finding(notice, share > Sun.IMPOSSIBLE_NIGHT_SHARE, !causes.isEmpty()));
    }

    private List<String> causes() {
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
        if (fits(site, IntStream.rangeClosed(-11, 12).toArray())) {
            causes.add("the stamps were read in the wrong zone");
        }
        return causes;
    }

    private boolean fits(Site other, int... hoursLater) {
        double[] shares = shareAtNight(other, hoursLater);
        return IntStream.range(0, shares.length).anyMatch(k -> shares[k] <= Sun.DOUBTFUL_NIGHT_SHARE);
    }

    private double[] shareAtNight(Site other, int... hoursLater) {
        double total = lit.stream().mapToDouble(Sample::value).sum();
        double[] shares = new double[hoursLater.length];
        @Nullable SunDay day = null;
        for (Sample sample : lit) {
            long number = SunDay.number(other, sample.time());
            day = day != null && day.number == number ? day : new SunDay(other, number);
            for (int k = 0; k < shares.length; k++) {
                boolean down = day.height(sample.time() + Thresholds.HOUR * hoursLater[k], 0) < lowestUp;
                shares[k] += down ? sample.value() / total : 0;
            }
        }
        return shares;
    }
}
