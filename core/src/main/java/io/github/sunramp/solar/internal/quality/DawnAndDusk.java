package io.github.sunramp.solar.internal.quality;

import io.github.sunramp.series.internal.Quantity;
import io.github.sunramp.solar.internal.quality.Thresholds.Dawn;
import io.github.sunramp.solar.internal.quality.Thresholds.Light;
import io.github.sunramp.solar.internal.quality.Thresholds.Sun;
import java.util.Arrays;

/** One day's samples, about two minutes apart, and the bounds that they set on the shift of the clock. */
final class DawnAndDusk {
    final ClockFit anyPlane;
    final ClockFit level;
    private final double[] times = new double[(int) (SunDay.SECONDS / Dawn.SPACING) + 2];
    private final double[] values = new double[times.length];
    private final double step;
    private final double halfInterval;
    private final Quantity quantity;
    private int count;

    /** A mean's light may have come so many seconds before or after its middle. */
    DawnAndDusk(double step, double halfInterval, Quantity quantity) {
        this.anyPlane = new ClockFit(step);
        this.level = new ClockFit(step);
        this.step = step;
        this.halfInterval = halfInterval;
        this.quantity = quantity;
    }

    void add(double time, double value) {
        times[count] = time;
        values[count++] = value;
    }

    /** Hands the day's bounds to the fits, if it has any, and forgets its samples. */
    void close(SunDay day, Levels levels) {
        boolean sunRises = day.height(day.noon, 0) > SunDay.sine(Dawn.LEAST_SUN_DEGREES);
        // A night or a twilight alone has only the sensor's offset for a peak.
        boolean mayBeDark = quantity.isIrradiance()
                || (quantity == Quantity.UNKNOWN && count * Math.max(step, Dawn.SPACING) < Dawn.MAY_BE_NIGHT);
        boolean hasLight = !mayBeDark || levels.peak() > Light.DAY_WATTS;
        if (count >= Dawn.LEAST_SAMPLES
                && sunRises
                && hasLight
                && levels.hasCourse()
                && !(quantity != Quantity.POWER && levels.isIndexLike())) {
            bound(day, levels.peak());
        }
        count = 0;
    }

    private void bound(SunDay day, double peak) {
        boolean inWatts = quantity.mayBeIrradiance() && peak > Light.DAY_WATTS && peak < Light.CLOUD_EDGE_WATTS;
        // Twilight is bright beside a low sun, and in an unknown unit beside a dull day.
        boolean scaleKnown = inWatts || anyPlane.hasSeenAWeek();
        boolean highSun = day.height(day.noon, 0) > SunDay.sine(Dawn.HIGH_SUN_DEGREES);
        double night = nightLevel(peak);
        double dark = night + Light.TWILIGHT_WATTS;
        double part = scaleKnown || highSun || quantity == Quantity.POWER ? Dawn.LIT_PART : Dawn.LIT_PART_IN_DOUBT;
        double lit = night + Math.max(peak / part, inWatts ? Light.TWILIGHT_WATTS : 0);
        int first = 0;
        int last = count - 1;
        while (first < count && values[first] <= lit) {
            first++;
        }
        while (last > first && values[last] <= lit) {
            last--;
        }
        // A part of one day does not show the sensor's offset, which adds to the twilight.
        boolean partOfDay = times[count - 1] - times[0] < Dawn.WHOLE_DAY && !anyPlane.hasSeenAWeek();
        double firstLight =
                scaleKnown && highSun && !partOfDay ? Dawn.FIRST_LIGHT_DEGREES : Dawn.FIRST_LIGHT_DEGREES_IN_DOUBT;
        double half = day.halfWidth(SunDay.sine(firstLight)) + halfInterval;
        boolean mayBeOffset = peak < Light.DAY_WATTS && first == 0 && last == count - 1;
        if (last - first + 1 < Dawn.LEAST_SAMPLES || mayBeOffset || half > Dawn.LONGEST_HALF_DAY) {
            return;
        }
        double dawn = times[first] - day.noon;
        double dusk = times[last] - day.noon;
        if (dusk - dawn > Dawn.BOTH_MIDNIGHTS) {
            // Light at both midnights: the record's night lies within the day.
            double longest = Dawn.SHORTEST_NIGHT;
            for (int i = first + 1, before = first; i <= last; i++) {
                if (values[i] > lit && times[i] - times[before] > longest) {
                    longest = times[i] - times[before];
                    double turn = times[i] + times[before] > 2 * day.noon ? SunDay.SECONDS : 0;
                    dawn = times[i] - day.noon - turn;
                    dusk = times[before] - day.noon + SunDay.SECONDS - turn;
                }
                before = values[i] > lit ? i : before;
            }
        }
        double least = dusk - half;
        double most = dawn + half;
        double centre = SymmetricDay.centre(times, values, count, step, 2 * day.halfWidth(0)) - day.noon;
        if (!Double.isNaN(centre)) {
            // Clipping and trackers flatten a day, so that clouds can move it whole.
            double error = SymmetricDay.error(step) + (quantity == Quantity.POWER ? Dawn.NOON_ERROR_OF_POWER : 0);
            least = Math.max(least, centre - error);
            most = Math.min(most, centre + error);
        }
        anyPlane.add(day.noon, least, most);
        if (inWatts && times[last] - times[first] <= Dawn.BOTH_MIDNIGHTS) {
            least = Math.max(least, dusk - half + day.riseNeeded(values[last] - dark, 2 * halfInterval));
            most = Math.min(most, dawn + half - day.riseNeeded(values[first] - dark, 2 * halfInterval));
        }
        // A record that is cut in full light shows no dawn or dusk, but a level sensor's light needs a high sun.
        boolean cutAtDawn = inWatts && first == 0 && values[first] > peak / Dawn.CUT_PART;
        boolean cutAtDusk = inWatts && last == count - 1 && values[last] > peak / Dawn.CUT_PART;
        for (int i = first; i <= last && (cutAtDawn || cutAtDusk); i++) {
            double needed = values[i] > Dawn.CUT_WATTS ? day.halfWidth(day.heightFor(values[i])) : 0;
            if (needed > Dawn.CUT_FROM_NOON) {
                double allowed = needed + halfInterval + Sun.CLOCK_PLAY;
                least = cutAtDusk ? Math.max(least, times[i] - day.noon - allowed) : least;
                most = cutAtDawn ? Math.min(most, times[i] - day.noon + allowed) : most;
            }
        }
        level.add(day.noon, least, most);
    }

    /** What the sensor reads in the dark, if that is above zero. */
    private double nightLevel(double peak) {
        double[] sorted = new double[Math.min(count, Dawn.NIGHT_SAMPLES)];
        Arrays.setAll(sorted, k -> values[k * count / sorted.length]);
        Arrays.sort(sorted);
        double low = sorted[sorted.length / Dawn.NIGHT_RANK_PART];
        return low > 0 && low < peak / Dawn.NIGHT_PART && times[count - 1] - times[0] > Dawn.WHOLE_DAY
                ? Dawn.NIGHT_FACTOR * low
                : 0;
    }
}
