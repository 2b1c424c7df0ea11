package io.github.sunramp.solar.internal.quality;

import io.github.sunramp.series.Stamp;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.internal.Grids;
import io.github.sunramp.series.internal.Quantity;
import io.github.sunramp.solar.Site;
import io.github.sunramp.solar.internal.quality.Thresholds.Dawn;
import io.github.sunramp.solar.internal.quality.Thresholds.Step;
import io.github.sunramp.solar.internal.quality.Thresholds.Sun;
import java.util.List;
import java.util.Optional;

/** Holds a record against the sun at its site, a day at a time. */
final class SunScan {
    /**
     * What the sun shows.
     *
     * @param levelClock the clock if the record is irradiance on a level plane, which tells more
     * @param overRare the share of the lit samples that are under a low sun and well over BSRN's limit for rare values
     * @param highest the greatest cosine of the zenith at a sample
     */
    record Result(
            Coverage coverage,
            List<ClockFit.Period> clock,
            List<ClockFit.Period> levelClock,
            Optional<NightLight.Finding> nightLight,
            double overRare,
            double highest) {}

    private static final double LOW = SunDay.sine(Sun.LOW_DEGREES);

    final CoverageBySun coverage;
    private final Site site;
    private final Window window;
    private final Levels levels;
    private final Quantity quantity;
    private final double start;
    private final double halfInterval;
    private final long stride;
    private final DawnAndDusk light;
    private final NightLight night;
    private SunDay day;
    private double daylight;
    private double nextShare = Double.NEGATIVE_INFINITY;
    private long lit;
    private long overRare;
    private double highest = -1;
    private double nearestNoon = SunDay.SECONDS / 2;

    SunScan(Site site, TimeSeries first, Window window, Levels levels, Quantity quantity) {
        this.site = site;
        this.window = window;
        this.levels = levels;
        this.quantity = quantity;
        this.start = Grids.epochSeconds(Grids.centre(first, 0));
        this.halfInterval = first.stamp() == Stamp.INSTANT ? 0 : window.step / 2;
        this.stride = (long) Math.ceil(Dawn.SPACING / window.step);
        this.coverage = new CoverageBySun(site, start - window.step / 2, window.step);
        this.light = new DawnAndDusk(window.step, halfInterval, quantity);
        this.night = new NightLight(site, halfInterval);
        this.day = new SunDay(site, SunDay.number(site, start));
    }

    void scan() {
        for (int i = window.from; i < window.to; ) {
            long number = SunDay.number(site, time(i));
            if (number != day.number) {
                closeDay();
                day = new SunDay(site, number);
            }
            double left = (number + 1) * SunDay.SECONDS - site.longitude() * SunDay.SECONDS_A_DEGREE - time(i);
            int end = (int) Math.min(window.to, i + Math.max(1, Math.ceil(left / window.step)));
            daylight += CoverageBySun.daylight(day, time(i) - window.step / 2, time(end) - window.step / 2);
            if (window.step <= Step.TIME_OF_DAY && quantity.mayBeIrradiance()) {
                limit(i, end, Math.min(possible(i), possible(end - 1)));
            }
            sample(i, end);
            i = end;
        }
    }

    Result finish() {
        closeDay();
        return new Result(
                coverage.finish(daylight),
                clockSoFar(false),
                clockSoFar(true),
                night.finish(),
                (double) overRare / Math.max(1, lit),
                highest);
    }

    /** The clock by the days that have ended, for irradiance on a level plane or for anything else. */
    List<ClockFit.Period> clockSoFar(boolean level) {
        return (level ? light.level : light.anyPlane).soFar();
    }

    private void closeDay() {
        light.close(day, levels);
        highest = Math.max(highest, day.height(day.noon + nearestNoon, halfInterval));
        nearestNoon = SunDay.SECONDS / 2;
    }

    /**
     * Marks what is over BSRN's physically possible limit in a part of one day. The limit is lowest at one of the part's
     * ends, and the part is halved only where a sample tops that.
     */
    private void limit(int from, int to, double least) {
        int first = firstOver(window.values, from, to, least);
        if (first == to) {
            return;
        }
        double atFirst = possible(first);
        if (window.values[first] > atFirst) {
            for (; first < to && window.values[first] > possible(first); first++) {
                window.flag(Fault.TOO_BRIGHT, first, first + 1);
                if (window.values[first] > day.possible(height(first) > 0 ? 1 : 0)) {
                    window.flag(Fault.TOO_BRIGHT_FOR_ANY_PLANE, first, first + 1);
                }
            }
        } else {
            first++;
        }
        int middle = (first + to) >>> 1;
        double atMiddle = possible(middle);
        limit(first, middle, Math.min(atFirst, atMiddle));
        limit(middle, to, Math.min(atMiddle, possible(to - 1)));
    }

    private static int firstOver(double[] values, int from, int to, double limit) {
        for (int i = from; i < to; i++) {
            if (values[i] > limit) {
                return i;
            }
        }
        return to;
    }

    private double possible(int place) {
        return day.possible(height(place));
    }

    /** A stamp that is taken for an instant may be either end of a mean, hence a whole step of play. */
    private double height(int place) {
        return day.height(time(place), window.step - halfInterval + Sun.CLOCK_PLAY);
    }

    private void sample(int from, int to) {
        double lowFrom = day.halfWidth(LOW) + halfInterval + Sun.CLOCK_PLAY;
        for (long i = from + Math.floorMod(-(window.origin + from), stride); i < to; i += stride) {
            int place = (int) i;
            if (!window.isSound(place)) {
                continue;
            }
            double value = window.values[place];
            double time = time(place);
            double fromNoon = Math.abs(time - day.noon);
            nearestNoon = fromNoon < nearestNoon ? fromNoon : nearestNoon;
            if (window.step <= Step.TIME_OF_DAY) {
                // Of two samples close together the lower counts, so that a glitch is no light.
                boolean paired = window.step <= Dawn.SPACING && window.isSound(place + 1);
                light.add(time, paired && window.values[place + 1] < value ? window.values[place + 1] : value);
            }
            if (time >= nextShare) {
                nextShare = time + Sun.SPACING;
                night.add(time, value);
                lit += value > Sun.LIT_WATTS ? 1 : 0;
                overRare += fromNoon > lowFrom && isOverRare(value, time) ? 1 : 0;
            }
        }
    }

    /** The edges of clouds pass the limit under a high sun, and snow or frost on the dome by a little under a low one. */
    private boolean isOverRare(double value, double time) {
        return value > Sun.LEAST_RARE_WATTS
                && window.step <= Step.TIME_OF_DAY
                && day.heightFor(value / Sun.SNOW_FACTOR - Sun.SNOW_WATTS)
                        > day.height(time, halfInterval + Sun.CLOCK_PLAY);
    }

    private double time(int place) {
        return start + (window.origin + place) * window.step;
    }
}
