package io.github.sunramp.solar.internal;

import io.github.sunramp.solar.Site;
import java.time.Instant;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * The sun's direction from one SPA a day. Seen from the Earth's centre at each UTC midnight, the sun hardly moves, so a
 * cubic joins those places and the Earth's turn does the rest. It errs by under 0.0001°. Thread-safe.
 */
final class DailyOrbit implements SunDirections {
    private static final int DAY_SECONDS = 86_400;

    /** The Earth's radius over its distance from the sun. */
    private static final double PARALLAX = 4.2635e-5;

    private final SunDirections exact;
    private final double sinLatitude;
    private final double cosLatitude;
    private final AtomicReferenceArray<@Nullable Midnight> midnights;

    /** The direction from the Earth's centre: toward the equator on the site's meridian, east, and the pole. */
    private record Midnight(long day, double meridian, double east, double pole) {}

    DailyOrbit(Site site) {
        this(site, 16);
    }

    private DailyOrbit(Site site, int daysKept) {
        this.exact = SunDirections.bySpa(site);
        this.sinLatitude = Math.sin(Math.toRadians(site.latitude()));
        this.cosLatitude = Math.cos(Math.toRadians(site.latitude()));
        this.midnights = new AtomicReferenceArray<>(daysKept);
    }

    /** An orbit with a year's days worked out in advance, which then allocates nothing. */
    static DailyOrbit forYearFrom(Site site, Instant start) {
        DailyOrbit orbit = new DailyOrbit(site, 372);
        long first = Math.floorDiv(start.getEpochSecond(), DAY_SECONDS) - 2;
        for (int day = 0; day < orbit.midnights.length(); day++) {
            orbit.midnight(first + day);
        }
        return orbit;
    }

    @Override
    public double[] at(Instant time) {
        double[] direction = new double[3];
        at(time.getEpochSecond(), direction);
        return direction;
    }

    @Override
    public void at(long epochSecond, double[] target) {
        long day = Math.floorDiv(epochSecond, DAY_SECONDS);
        double share = (double) Math.floorMod(epochSecond, DAY_SECONDS) / DAY_SECONDS;
        Midnight before = midnight(day - 1);
        Midnight start = midnight(day);
        Midnight end = midnight(day + 1);
        Midnight after = midnight(day + 2);
        double meridian = SunTrack.cubic(before.meridian, start.meridian, end.meridian, after.meridian, share);
        double east = SunTrack.cubic(before.east, start.east, end.east, after.east, share);
        double pole = SunTrack.cubic(before.pole, start.pole, end.pole, after.pole, share);
        double cos = Math.cos(2 * Math.PI * share);
        double sin = Math.sin(2 * Math.PI * share);
        double turned = meridian * cos + east * sin;
        unit(
                east * cos - meridian * sin,
                pole * cosLatitude - turned * sinLatitude,
                pole * sinLatitude + turned * cosLatitude - PARALLAX,
                target);
    }

    private Midnight midnight(long day) {
        int slot = Math.floorMod(day, midnights.length());
        Midnight known = midnights.get(slot);
        if (known == null || known.day != day) {
            double[] seen = exact.at(Instant.ofEpochSecond(day * DAY_SECONDS));
            double up = seen[2] + PARALLAX;
            unit(up * cosLatitude - seen[1] * sinLatitude, seen[0], up * sinLatitude + seen[1] * cosLatitude, seen);
            known = new Midnight(day, seen[0], seen[1], seen[2]);
            midnights.set(slot, known);
        }
        return known;
    }

    private static void unit(double x, double y, double z, double[] target) {
        double scale = 1 / Math.sqrt(x * x + y * y + z * z);
        target[0] = x * scale;
        target[1] = y * scale;
        target[2] = z * scale;
    }
}
