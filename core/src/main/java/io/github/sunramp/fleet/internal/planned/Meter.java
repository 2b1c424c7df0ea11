package io.github.sunramp.fleet.internal.planned;

import io.github.sunramp.internal.Interrupts;
import io.github.sunramp.internal.Refusals;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.internal.Grids;
import io.github.sunramp.solar.Site;
import java.time.Instant;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.LongStream;

/** One measured plant's record, cut into days at its own midnight, and the days on which it was in service. Immutable. */
final class Meter {
    /** A plant or a fleet produces above this share of its capacity. */
    static final double PRODUCING = 0.01;

    /** No plant passes this multiple of its capacity on most days, so the units differ. */
    private static final double FAR_OVER_CAPACITY = 2;

    private final String name;
    private final TimeSeries powerKw;
    private final Site site;
    private final double capacityKw;
    private final Calendar calendar;
    private final BitSet inService = new BitSet();
    private final int daysOff;

    /** The dates that a record may touch anywhere on Earth, with the sun of each. Days are counted from the first. */
    record Calendar(long firstEpochDay, List<SolarDay.Sun> suns) {
        static Calendar of(TimeSeries grid) {
            long first = Math.floorDiv(grid.start().getEpochSecond(), SolarDay.SECONDS) - 1;
            long last = Math.floorDiv(grid.end().getEpochSecond(), SolarDay.SECONDS) + 1;
            return new Calendar(
                    first,
                    LongStream.rangeClosed(first, last)
                            .mapToObj(SolarDay.Sun::on)
                            .toList());
        }
    }

    Meter(String name, TimeSeries powerKw, Site site, double capacityKw, Calendar calendar) {
        this.name = name;
        this.powerKw = powerKw;
        this.site = site;
        this.capacityKw = capacityKw;
        this.calendar = calendar;
        double[] peaks = new double[calendar.suns().size()];
        Arrays.setAll(peaks, this::peak);
        int off = 0;
        for (int day = 0; day < peaks.length; day++) {
            // One dark day may be the weather's doing, and a fleet would share it. Two in a row are an outage.
            if (isDark(peaks, day) && (isDark(peaks, day - 1) || isDark(peaks, day + 1))) {
                off++;
            } else {
                inService.set(day, !Double.isNaN(peaks[day]));
            }
        }
        this.daysOff = off;
        requireUnitOfCapacity(peaks);
    }

    String name() {
        return name;
    }

    Site site() {
        return site;
    }

    double capacityKw() {
        return capacityKw;
    }

    int daysOff() {
        return daysOff;
    }

    boolean isInService(int day) {
        return inService.get(day);
    }

    boolean isEverInService() {
        return !inService.isEmpty();
    }

    SolarDay sunOn(int day) {
        return calendar.suns().get(day).at(site);
    }

    /** A whole day's power as a share of the capacity. Many loggers sleep at night, so what is missing then is 0. */
    TimeSeries sharesOn(int day) {
        TimeSeries logged = logged(day);
        SolarDay sun = sunOn(day);
        double start = startOf(logged);
        double step = Grids.seconds(logged.step());
        double[] shares = logged.toArray();
        for (int i = 0; i < shares.length; i++) {
            if (Double.isNaN(shares[i]) && !SolarDay.isDaylight(sun.phase(start + i * step))) {
                shares[i] = 0;
            }
        }
        return logged.withValues(shares);
    }

    /** The time that a series' first sample stands for, in seconds since 1970. */
    static double startOf(TimeSeries series) {
        return Grids.epochSeconds(Grids.centre(series, 0));
    }

    /** A day's shares, stamped with the instants that they stand for, and missing beyond the record's ends. */
    private TimeSeries logged(int day) {
        Interrupts.check();
        long from = firstSampleOf(day);
        double[] shares = new double[(int) (firstSampleOf(day + 1) - from)];
        Arrays.setAll(
                shares,
                i -> from + i < 0 || from + i >= powerKw.size()
                        ? Double.NaN
                        : powerKw.value((int) (from + i)) / capacityKw);
        Instant start = Grids.centre(powerKw, 0).plus(powerKw.step().multipliedBy(from));
        return TimeSeries.of(start, powerKw.step(), shares);
    }

    private long firstSampleOf(int day) {
        long midnight = (calendar.firstEpochDay() + day) * SolarDay.SECONDS
                - site.solarZone().getTotalSeconds();
        return (long) Math.ceil((midnight - startOf(powerKw)) / Grids.seconds(powerKw.step()));
    }

    /** The day's largest share; NaN if it has no sample in daylight. */
    private double peak(int day) {
        TimeSeries logged = logged(day);
        SolarDay sun = sunOn(day);
        double start = startOf(logged);
        double step = Grids.seconds(logged.step());
        for (int i = 0; i < logged.size(); i++) {
            if (!Double.isNaN(logged.value(i)) && SolarDay.isDaylight(sun.phase(start + i * step))) {
                return logged.max();
            }
        }
        return Double.NaN;
    }

    private static boolean isDark(double[] peaks, int day) {
        return day >= 0 && day < peaks.length && peaks[day] <= PRODUCING;
    }

    private void requireUnitOfCapacity(double[] peaks) {
        double[] sorted =
                inService.stream().mapToDouble(day -> peaks[day]).sorted().toArray();
        if (sorted.length > 0 && sorted[sorted.length / 2] > FAR_OVER_CAPACITY) {
            throw Refusals.of(
                    "power-far-over-capacity",
                    "the plant \"{plant}\" reaches {peakKw:4} kW on most days, but its capacity is {capacityKw} kW",
                    "give the power in kW, and each plant's capacity in kW as its weight, as in a column capacity_kw",
                    name,
                    sorted[sorted.length / 2] * capacityKw,
                    capacityKw);
        }
    }
}
