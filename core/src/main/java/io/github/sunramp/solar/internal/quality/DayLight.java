package io.github.sunramp.solar.internal.quality;

import io.github.sunramp.series.internal.Quantity;
import java.util.Arrays;

/** One day's samples, about two minutes apart, and the bounds that they set on the shift of the clock. */
final class DayLight {
    static final double SPACING = 120;
    private static final double HOUR = 3600;

    /** The W/m² that twilight and a sensor's offset stay under. */
    private static final double TWILIGHT = 8;

    final ClockFit anyPlane;
    final ClockFit level;
    private final double[] times = new double[(int) (SunDay.SECONDS / SPACING) + 2];
    private final double[] values = new double[times.length];
    private final double step;
    private final double halfInterval;
    private final Quantity quantity;
    private int count;

    /** A mean's light may have come so many seconds before or after its middle. */
    DayLight(double step, double halfInterval, Quantity quantity) {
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
        boolean sunRises = day.height(day.noon, 0) > SunDay.sine(5);
        // A night or a twilight alone has only the sensor's offset for a peak.
        boolean mayBeDark =
                quantity.isIrradiance() || (quantity == Quantity.UNKNOWN && count * Math.max(step, SPACING) < 8 * HOUR);
        boolean hasLight = !mayBeDark || levels.peak() > 3 * TWILIGHT;
        if (count >= 3
                && sunRises
                && hasLight
                && levels.hasCourse()
                && !(quantity != Quantity.POWER && levels.isIndexLike())) {
            bound(day, levels.peak());
        }
        count = 0;
    }

    private void bound(SunDay day, double peak) {
        boolean inWatts = quantity.mayBeIrradiance() && peak > 3 * TWILIGHT && peak < 1600;
        // Twilight is bright beside a low sun, and in an unknown unit beside a dull day.
        boolean scaleKnown = inWatts || anyPlane.hasSeenAWeek();
        boolean highSun = day.height(day.noon, 0) > SunDay.sine(20);
        double night = nightLevel(peak);
        double dark = night + TWILIGHT;
        double lit = night
                + Math.max(
                        peak / (scaleKnown || highSun || quantity == Quantity.POWER ? 100 : 10),
                        inWatts ? TWILIGHT : 0);
        int first = 0;
        int last = count - 1;
        while (first < count && values[first] <= lit) {
            first++;
        }
        while (last > first && values[last] <= lit) {
            last--;
        }
        // A part of one day does not show the sensor's offset, which adds to the twilight.
        boolean partOfDay = times[count - 1] - times[0] < 20 * HOUR && !anyPlane.hasSeenAWeek();
        double half = day.halfWidth(SunDay.sine(scaleKnown && highSun && !partOfDay ? -1 : -3)) + halfInterval;
        boolean mayBeOffset = peak < 3 * TWILIGHT && first == 0 && last == count - 1;
        if (last - first < 2 || mayBeOffset || half > 11.5 * HOUR) {
            return;
        }
        double dawn = times[first] - day.noon;
        double dusk = times[last] - day.noon;
        if (dusk - dawn > 22 * HOUR) {
            // Light at both midnights: the record's night lies within the day.
            double longest = 2 * HOUR;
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
        double centre = EvenDay.centre(times, values, count, step, 2 * day.halfWidth(0)) - day.noon;
        if (!Double.isNaN(centre)) {
            // Clipping and trackers flatten a day, so that clouds can move it whole.
            double error = EvenDay.error(step) + (quantity == Quantity.POWER ? 900 : 0);
            least = Math.max(least, centre - error);
            most = Math.min(most, centre + error);
        }
        anyPlane.add(day.noon, least, most);
        if (inWatts && times[last] - times[first] <= 22 * HOUR) {
            least = Math.max(least, dusk - half + day.riseNeeded(values[last] - dark, 2 * halfInterval));
            most = Math.min(most, dawn + half - day.riseNeeded(values[first] - dark, 2 * halfInterval));
        }
        // A record that is cut in full light shows no dawn or dusk, but a level sensor's light needs a high sun.
        boolean cutAtDawn = inWatts && first == 0 && values[first] > peak / 10;
        boolean cutAtDusk = inWatts && last == count - 1 && values[last] > peak / 10;
        for (int i = first; i <= last && (cutAtDawn || cutAtDusk); i++) {
            double needed = values[i] > 100 ? day.halfWidth(day.heightFor(values[i])) : 0;
            if (needed > 2 * HOUR) {
                double allowed = needed + halfInterval + 300;
                least = cutAtDusk ? Math.max(least, times[i] - day.noon - allowed) : least;
                most = cutAtDawn ? Math.min(most, times[i] - day.noon + allowed) : most;
            }
        }
        level.add(day.noon, least, most);
    }

    /** What the sensor reads in the dark, if that is above zero. */
    private double nightLevel(double peak) {
        double[] sorted = new double[Math.min(count, 24)];
        Arrays.setAll(sorted, k -> values[k * count / sorted.length]);
        Arrays.sort(sorted);
        double low = sorted[sorted.length / 10];
        return low > 0 && low < peak / 2 && times[count - 1] - times[0] > 20 * HOUR ? 1.5 * low : 0;
    }
}
