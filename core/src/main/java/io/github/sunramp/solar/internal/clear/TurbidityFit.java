package io.github.sunramp.solar.internal.clear;

import io.github.sunramp.Notice;
import io.github.sunramp.internal.Refusals;
import io.github.sunramp.series.Execution;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.internal.Grids;
import io.github.sunramp.series.internal.Tasks;
import io.github.sunramp.solar.Site;
import io.github.sunramp.solar.internal.Turbidity;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Linke turbidity fitted day by day to a record's clear periods, and what the user should know about the fit. */
public record TurbidityFit(Turbidity turbidity, List<Notice> notices) {
    private static final double DAY_SECONDS = 86_400;

    /** With less clear time than this, a day may have shown only a smooth layer of cloud. */
    private static final double TRUSTED_MINUTES = 240;

    private static final double NEIGHBOURHOOD_DAYS = 30;
    private static final double MOST_ABOVE_NEIGHBOURS = 1.5;
    private static final double FAR_DAYS = 30;

    /** The turbidity of an atmosphere without aerosol or water vapour. */
    private static final double CLEAN_AIR = 1;

    private static final double THICK_HAZE = 7;

    /** The fit to a record of GHI in W/m². Refuses one with no clear period. */
    public static TurbidityFit of(Site site, TimeSeries ghi, Execution execution) {
        Duration step = RenoHansen.averagingStep(Grids.requireValues("the record", ghi));
        List<TimeSeries> days = ghi.byDay(site.solarZone()).values().stream()
                .filter(day -> day.presentCount() >= step.dividedBy(ghi.step()))
                .toList();
        List<DayFit.Estimate> found = new ArrayList<>();
        Tasks.run(
                execution,
                days.size(),
                day -> new DayFit(site, days.get(day).blockMeans(step)).estimate(),
                estimate -> estimate.ifPresent(found::add));
        if (found.isEmpty()) {
            throw Refusals.of(
                    "no-clear-period",
                    "cannot fit the Linke turbidity: no day of {record} has 30 clear minutes with the sun over 10 degrees",
                    "give a turbidity instead, or check the site, the time zone of the stamps and that values are in W/m²",
                    Grids.describe(ghi));
        }
        List<DayFit.Estimate> kept =
                found.stream().filter(day -> isCredible(day, found)).toList();
        double[] times = kept.stream().mapToDouble(DayFit.Estimate::time).toArray();
        double[] values = kept.stream()
                .mapToDouble(day -> Math.max(Turbidity.LEAST, Math.min(Turbidity.MOST, day.turbidity())))
                .toArray();
        return new TurbidityFit(Turbidity.through(times, values), noticesAbout(kept, ghi));
    }

    /** The least value at or below which half of the weight lies. */
    static <T> double weightedMedian(List<T> items, ToDoubleFunction<T> value, ToDoubleFunction<T> weight) {
        List<double[]> pairs = items.stream()
                .map(item -> new double[] {value.applyAsDouble(item), weight.applyAsDouble(item)})
                .sorted(Comparator.comparingDouble(pair -> pair[0]))
                .toList();
        double left = pairs.stream().mapToDouble(pair -> pair[1]).sum() / 2;
        int at = 0;
        while (left > pairs.get(at)[1]) {
            left -= pairs.get(at++)[1];
        }
        return pairs.get(at)[0];
    }

    private static boolean isCredible(DayFit.Estimate day, List<DayFit.Estimate> all) {
        if (day.clearMinutes() >= TRUSTED_MINUTES) {
            return true;
        }
        List<DayFit.Estimate> near = all.stream()
                .filter(other -> Math.abs(other.time() - day.time()) <= NEIGHBOURHOOD_DAYS * DAY_SECONDS)
                .toList();
        return day.turbidity() <= typical(near) + MOST_ABOVE_NEIGHBOURS;
    }

    private static double typical(List<DayFit.Estimate> days) {
        return weightedMedian(days, DayFit.Estimate::turbidity, DayFit.Estimate::clearMinutes);
    }

    private static List<Notice> noticesAbout(List<DayFit.Estimate> days, TimeSeries ghi) {
        List<Notice> notices = new ArrayList<>();
        double typical = typical(days);
        long cleanerThanAir =
                days.stream().filter(day -> day.turbidity() < CLEAN_AIR).count();
        if (typical < CLEAN_AIR || typical > THICK_HAZE) {
            notices.add(Notice.of(
                    "turbidity-implausible",
                    "the fitted Linke turbidity is typically {turbidity:3}, outside the usual 1 to 7",
                    "check the sensor's calibration, the site and the time zone of the stamps",
                    typical));
        } else if (cleanerThanAir > 0) {
            notices.add(Notice.of(
                    "turbidity-under-pure-air",
                    "the fitted Linke turbidity is under 1, that of pure air, on {count} of {days} days; the model is too dim there, as"
                            + " under a low winter sun or over snow",
                    "",
                    cleanerThanAir,
                    days.size()));
        }
        double minutes =
                days.stream().mapToDouble(DayFit.Estimate::clearMinutes).sum();
        if (minutes < TRUSTED_MINUTES) {
            notices.add(Notice.of(
                    "turbidity-few-clear-minutes",
                    "the fitted Linke turbidity rests on only {minutes:3} clear minutes, which thin cloud can mimic",
                    "",
                    minutes));
        }
        double farthest = farthestFromAnEstimate(days, ghi) / DAY_SECONDS;
        if (farthest > FAR_DAYS) {
            notices.add(Notice.of(
                    "turbidity-far-from-clear-day",
                    "part of the record is {days} days from the nearest clear period; its Linke turbidity is a guess",
                    "",
                    Math.round(farthest)));
        }
        return notices;
    }

    private static double farthestFromAnEstimate(List<DayFit.Estimate> days, TimeSeries ghi) {
        double farthest = Math.max(
                days.get(0).time() - Grids.epochSeconds(ghi.start()),
                Grids.epochSeconds(ghi.time(ghi.size() - 1))
                        - days.get(days.size() - 1).time());
        for (int i = 1; i < days.size(); i++) {
            farthest = Math.max(farthest, (days.get(i).time() - days.get(i - 1).time()) / 2);
        }
        return farthest;
    }
}
