package io.github.sunramp.solar.internal.quality;

import io.github.sunramp.solar.Site;
import io.github.sunramp.solar.internal.quality.Thresholds.Daylight;
import io.github.sunramp.solar.internal.quality.Thresholds.Gaps;

/** Coverage with a site: daylight is when the sun stands at 10° or more. */
final class CoverageBySun implements GapWalk.Listener {
    private static final double LOW = SunDay.sine(Daylight.SUN_DEGREES);

    private final Site site;
    private final double start;
    private final double step;
    private SunDay day;
    private double missing;
    private long gaps;
    private long first;

    /** Starts with the time at which the first sample's step begins, in seconds since 1970. */
    CoverageBySun(Site site, double start, double step) {
        this.site = site;
        this.start = start;
        this.step = step;
        this.day = new SunDay(site, SunDay.number(site, start));
    }

    @Override
    public void gap(GapWalk.Gap gap) {
        double begin = start + gap.from() * step;
        double end = start + gap.to() * step;
        double lost = 0;
        for (long n = SunDay.number(site, begin); n <= SunDay.number(site, end); n++) {
            day = day.number == n ? day : new SunDay(site, n);
            double half = day.halfWidth(LOW);
            boolean joinsNight = !Double.isNaN(gap.after()) && (begin < day.noon - half) != (end > day.noon + half);
            lost += Math.max(0, daylight(day, begin, end) - (joinsNight ? Gaps.OVERSLEPT : 0));
        }
        if (lost > 0) {
            first = gaps++ == 0 ? gap.from() : first;
            missing += lost;
        }
    }

    /** The coverage, given all the seconds of daylight between the record's ends. */
    Coverage finish(double daylight) {
        return new Coverage(Math.max(0, daylight - missing), missing, gaps, first, false);
    }

    /** The seconds of a day's daylight that lie in a period. */
    static double daylight(SunDay day, double begin, double end) {
        double half = day.halfWidth(LOW);
        return Math.max(0, Math.min(end, day.noon + half) - Math.max(begin, day.noon - half));
    }
}
