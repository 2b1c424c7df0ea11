package io.github.sunramp.solar.internal;

import io.github.sunramp.solar.Site;
import java.time.Instant;
import java.util.Arrays;

/**
 * The sun's direction from one SPA a day. Seen from the Earth's centre at each UTC midnight, the sun hardly moves, so a
 * cubic joins those places and the Earth's turn does the rest. It errs by under 0.0001°. Not thread-safe.
 */
final class DailyOrbit implements SunDirections {
    private static final int DAY_SECONDS = 86_400;

    /** The Earth's radius over its distance from the sun. */
    private static final double PARALLAX = 4.2635e-5;

    private static final int DAYS_KEPT = 16;

    private final SunDirections exact;
    private final double sinLatitude;
    private final double cosLatitude;
    private final long[] days = new long[DAYS_KEPT];
    private final double[][] midnights = new double[DAYS_KEPT][];

    DailyOrbit(Site site) {
        this.exact = SunDirections.bySpa(site);
        this.sinLatitude = Math.sin(Math.toRadians(site.latitude()));
        this.cosLatitude = Math.cos(Math.toRadians(site.latitude()));
        Arrays.fill(days, Long.MIN_VALUE);
    }

    @Override
    public double[] at(Instant time) {
        long day = Math.floorDiv(time.getEpochSecond(), DAY_SECONDS);
        double share = (double) Math.floorMod(time.getEpochSecond(), DAY_SECONDS) / DAY_SECONDS;
        double[] before = midnight(day - 1);
        double[] start = midnight(day);
        double[] end = midnight(day + 1);
        double[] after = midnight(day + 2);
        double meridian = SunTrack.cubic(before[0], start[0], end[0], after[0], share);
        double east = SunTrack.cubic(before[1], start[1], end[1], after[1], share);
        double pole = SunTrack.cubic(before[2], start[2], end[2], after[2], share);
        double cos = Math.cos(2 * Math.PI * share);
        double sin = Math.sin(2 * Math.PI * share);
        double turned = meridian * cos + east * sin;
        return unit(
                east * cos - meridian * sin,
                pole * cosLatitude - turned * sinLatitude,
                pole * sinLatitude + turned * cosLatitude - PARALLAX);
    }

    /** The direction from the Earth's centre: toward the equator on the site's meridian, east, and the pole. */
    private double[] midnight(long day) {
        int slot = Math.floorMod(day, DAYS_KEPT);
        if (days[slot] != day) {
            double[] seen = exact.at(Instant.ofEpochSecond(day * DAY_SECONDS));
            double up = seen[2] + PARALLAX;
            midnights[slot] =
                    unit(up * cosLatitude - seen[1] * sinLatitude, seen[0], up * sinLatitude + seen[1] * cosLatitude);
            days[slot] = day;
        }
        return midnights[slot];
    }

    private static double[] unit(double x, double y, double z) {
        double scale = 1 / Math.sqrt(x * x + y * y + z * z);
        return new double[] {x * scale, y * scale, z * scale};
    }
}
