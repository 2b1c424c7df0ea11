package io.github.sunramp.series;

import io.github.sunramp.series.internal.Grids;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Collections;
import java.util.SortedMap;
import java.util.TreeMap;

/** Cuts a series into days. */
final class Days {
    private static final int DAY_SECONDS = 86_400;
    private static final int SLOT_SECONDS = 300;
    private static final int SLOTS = DAY_SECONDS / SLOT_SECONDS;

    /** Output under this share of the brightest time of day is none: sensors and meters are never quite at zero. */
    private static final double DARK_SHARE = 0.01;

    private Days() {}

    static SortedMap<LocalDate, TimeSeries> split(TimeSeries series, ZoneId zone) {
        SortedMap<LocalDate, TimeSeries> days = new TreeMap<>();
        LocalDate next = LocalDate.MIN;
        for (int from = 0; from < series.size(); ) {
            // Where clocks go back across midnight, a sample can carry the date before.
            LocalDate seen = LocalDate.ofInstant(Grids.centre(series, from), zone);
            LocalDate date = seen.isBefore(next) ? next : seen;
            next = date.plusDays(1);
            int to = (int) Math.min(
                    series.size(),
                    Grids.firstCentredFrom(series, next.atStartOfDay(zone).toInstant()));
            days.put(date, series.slice(from, to));
            from = to;
        }
        return Collections.unmodifiableSortedMap(days);
    }

    static ZoneOffset nightCenteredZone(TimeSeries series) {
        double[] profile = dailyProfile(Grids.requireValues("the series", series));
        double dark = DARK_SHARE * Arrays.stream(profile).max().orElseThrow();
        dark = Math.max(dark, Arrays.stream(profile).min().orElseThrow());
        int longest = 0;
        int longestEnd = 0;
        int length = 0;
        for (int slot = 0; slot < 2 * SLOTS; slot++) {
            length = profile[slot % SLOTS] <= dark ? Math.min(SLOTS, length + 1) : 0;
            if (length > longest) {
                longest = length;
                longestEnd = slot + 1;
            }
        }
        int midnight = (2 * longestEnd - longest) * SLOT_SECONDS / 2;
        if (longest == SLOTS) {
            midnight = Math.floorMod(Grids.centre(series, 0).getEpochSecond(), DAY_SECONDS);
        }
        return ZoneOffset.ofTotalSeconds(Math.floorMod(DAY_SECONDS / 2 - midnight, DAY_SECONDS) - DAY_SECONDS / 2);
    }

    /** The mean size of the values by UTC time of day; 0 where there is none. A sample fills every slot it spans. */
    private static double[] dailyProfile(TimeSeries series) {
        double[] sums = new double[SLOTS];
        int[] counts = new int[SLOTS];
        double step = Grids.seconds(series.step());
        int span = (int) Math.min(SLOTS, Math.ceil(step / SLOT_SECONDS));
        double first = Grids.epochSeconds(Grids.centre(series, 0)) - (span - 1) * SLOT_SECONDS / 2.0;
        for (int i = 0; i < series.size(); i++) {
            double value = series.value(i);
            if (!Double.isNaN(value)) {
                long slot = (long) Math.floor((first + i * step) / SLOT_SECONDS);
                for (int k = 0; k < span; k++) {
                    int at = Math.floorMod(slot + k, SLOTS);
                    sums[at] += Math.abs(value);
                    counts[at]++;
                }
            }
        }
        Arrays.setAll(sums, slot -> sums[slot] / Math.max(1, counts[slot]));
        return sums;
    }
}
