package io.github.sunramp.solar.internal.quality;

import io.github.sunramp.series.Stamp;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.internal.Grids;
import io.github.sunramp.solar.Site;
import java.util.List;
import java.util.Optional;

/** Holds a record against the sun at its site, a day at a time. */
final class SunScan {
    /**
     * What the sun shows.
     *
     * @param overRare the share of the lit samples that are over BSRN's limit for extremely rare values
     * @param highest the greatest cosine of the zenith at a sample
     */
    record Result(
            Coverage coverage,
            List<ClockFit.Period> clock,
            Optional<NightLight.Finding> nightLight,
            double overRare,
            double highest) {}

    /** At longer steps a sample says little about any one time of day. */
    private static final double LONGEST_STEP = 3 * 3600;

    /** The limit of irradiance allows for a clock that is off by so many seconds. */
    private static final double CLOCK_PLAY = 300;

    private static final double BLOCK_SECONDS = 1800;

    final SunHours hours;
    private final Site site;
    private final Window window;
    private final Levels levels;
    private final Quantity quantity;
    private final double start;
    private final double halfInterval;
    private final long stride;
    private final DayLight light;
    private final ClockFit clock;
    private final NightLight night;
    private SunDay day;
    private double daylight;
    private long lit;
    private long overRare;
    private double highest = -1;

    SunScan(Site site, TimeSeries first, Window window, Levels levels, Quantity quantity) {
        this.site = site;
        this.window = window;
        this.levels = levels;
        this.quantity = quantity;
        this.start = Grids.epochSeconds(Grids.centre(first, 0));
        this.halfInterval = first.stamp() == Stamp.INSTANT ? 0 : window.step / 2;
        this.stride = (long) Math.ceil(DayLight.SPACING / window.step);
        this.hours = new SunHours(site, start - window.step / 2, window.step);
        this.light = new DayLight(halfInterval, quantity);
        this.clock = new ClockFit(window.step);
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
            double left = (number + 1) * SunDay.SECONDS - site.longitude() * 240 - time(i);
            int end = (int) Math.min(window.to, i + Math.max(1, Math.ceil(left / window.step)));
            daylight += SunHours.daylight(day, time(i) - window.step / 2, time(end) - window.step / 2);
            if (window.step <= LONGEST_STEP && quantity.mayBeIrradiance()) {
                limit(i, end);
            }
            sample(i, end);
            i = end;
        }
    }

    Result finish() {
        closeDay();
        return new Result(
                hours.finish(daylight), clock.finish(), night.finish(), (double) overRare / Math.max(1, lit), highest);
    }

    private void closeDay() {
        light.close(day, levels, clock);
    }

    /** Marks what is over BSRN's physically possible limit. A block's lowest limit lets most samples pass. */
    private void limit(int from, int to) {
        int block = (int) Math.min(to - from, Math.ceil(BLOCK_SECONDS / window.step));
        double[] values = window.values;
        for (int first = from; first < to; first += block) {
            int end = Math.min(to, first + block);
            double least = Math.min(possible(first), possible(end - 1));
            for (int i = first; i < end; i++) {
                if (values[i] > least && values[i] > possible(i)) {
                    window.flag(Fault.TOO_BRIGHT, i, i + 1);
                }
            }
        }
    }

    /** A stamp that is taken for an instant may be either end of a mean, hence a whole step of play. */
    private double possible(int place) {
        double height = day.height(time(place), window.step - halfInterval + CLOCK_PLAY);
        return day.possible(quantity.facesTheSun() && height > 0 ? 1 : height);
    }

    private void sample(int from, int to) {
        highest = Math.max(highest, day.height(Math.max(time(from), Math.min(time(to - 1), day.noon)), halfInterval));
        for (long i = from + Math.floorMod(-(window.origin + from), stride); i < to; i += stride) {
            int place = (int) i;
            if (!window.isSound(place)) {
                continue;
            }
            double value = window.values[place];
            night.add(time(place), value);
            if (window.step <= LONGEST_STEP) {
                // Of two samples close together the lower counts, so that a glitch is no light.
                boolean paired = window.step <= DayLight.SPACING && window.isSound(place + 1);
                light.add(time(place), paired ? Math.min(value, window.values[place + 1]) : value);
                if (value > 50) {
                    lit++;
                    overRare += isOverRare(value, day.height(time(place), halfInterval)) ? 1 : 0;
                }
            }
        }
    }

    private boolean isOverRare(double value, double height) {
        // The square is under the power of 1.2, and spares most samples that.
        return (height <= 0 || value > 50 + 1500 * height * height) && day.heightFor(value) > height;
    }

    private double time(int place) {
        return start + (window.origin + place) * window.step;
    }
}
