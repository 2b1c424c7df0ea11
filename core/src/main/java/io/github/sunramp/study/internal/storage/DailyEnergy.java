package io.github.sunramp.study.internal.storage;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collections;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * The energy that ideal storage needs on each day: the range of the running sum of its power, which starts afresh at
 * midnight and after a long gap.
 *
 * <p>It keeps a sum for each zone of a {@link Calendar}. So a record in pieces can have its days cut in every zone that
 * its nights may turn out to have, and the right one picked at the end. One sum with the midnights taken off afterward
 * would be cheaper, but would round otherwise than the whole record's.
 */
final class DailyEnergy {
    private final ZoneDays[] zones;

    // Each zone's sum and its extremes, in kW·steps. In arrays, the processor works on several zones at once.
    private final double[] sums;
    private final double[] lowest;
    private final double[] highest;

    // Powers of one sign that are not in the sums yet. Adding four in one visit spares most loads and stores.
    private final double[] waiting = new double[4];
    private int waitingCount;

    private boolean delivering;
    private boolean moved;
    private long lastPresent = -1;

    DailyEnergy(int zoneCount) {
        zones = Stream.generate(ZoneDays::new).limit(zoneCount).toArray(ZoneDays[]::new);
        sums = new double[zoneCount];
        lowest = new double[zoneCount];
        highest = new double[zoneCount];
    }

    /**
     * Ends a zone's day and begins its next.
     *
     * @param index that of the new day's first sample
     * @param activityKw kept for {@link #activityAtMidnights}
     */
    void beginDay(Stretch.NewDay day, long index, double activityKw) {
        ZoneDays days = zones[day.zone()];
        if (index > 0) {
            endDay(day.zone());
            days.activities.add(activityKw);
        }
        days.date = day.date();
        days.start = index;
    }

    /** Takes a step in which the storage delivers, or takes if negative. */
    void add(double kw) {
        if ((kw > 0) != delivering) {
            turn();
        }
        waiting[waitingCount++] = kw;
        if (waitingCount == waiting.length) {
            addWaiting();
        }
        moved = true;
    }

    /** Takes a step of a long gap. */
    void skip() {
        for (int zone = 0; moved && zone < sums.length; zone++) {
            restart(zone);
        }
        moved = false;
    }

    /** Notes the latest sample that the record itself has, since a day without one is left out. */
    void present(long index) {
        lastPresent = index;
    }

    /** Ends the record, and gives the energy of each day in one zone. Call it once. */
    SortedMap<LocalDate, Double> finish(int zone, double stepHours) {
        endDay(zone);
        long[] dates = zones[zone].dates.build().toArray();
        double[] ranges = zones[zone].ranges.build().toArray();
        SortedMap<LocalDate, Double> kwh = new TreeMap<>();
        for (int day = 0; day < dates.length; day++) {
            kwh.put(LocalDate.ofEpochDay(dates[day]), ranges[day] * stepHours);
        }
        return Collections.unmodifiableSortedMap(kwh);
    }

    /** What was given with each of a zone's midnights within the record. Call it once. */
    DoubleStream activityAtMidnights(int zone) {
        return zones[zone].activities.build();
    }

    /** Adds from left to right, and a 0 changes nothing, so the sums round as if each power came alone. */
    private void addWaiting() {
        if (waitingCount == 0) {
            return;
        }
        double first = waiting[0];
        double second = waiting[1];
        double third = waiting[2];
        double fourth = waiting[3];
        for (int zone = 0; zone < sums.length; zone++) {
            sums[zone] = sums[zone] + first + second + third + fourth;
        }
        Arrays.fill(waiting, 0);
        waitingCount = 0;
    }

    /** A sum has its extremes where it turns from rising to falling, or back. */
    private void turn() {
        addWaiting();
        if (delivering) {
            for (int zone = 0; zone < sums.length; zone++) {
                highest[zone] = Math.max(highest[zone], sums[zone]);
            }
        } else {
            for (int zone = 0; zone < sums.length; zone++) {
                lowest[zone] = Math.min(lowest[zone], sums[zone]);
            }
        }
        delivering = !delivering;
    }

    private void endDay(int zone) {
        restart(zone);
        ZoneDays days = zones[zone];
        if (lastPresent >= days.start || days.widest > 0) {
            days.dates.add(days.date.toEpochDay());
            days.ranges.add(days.widest);
        }
        days.widest = 0;
    }

    private void restart(int zone) {
        addWaiting();
        double range = Math.max(highest[zone], sums[zone]) - Math.min(lowest[zone], sums[zone]);
        zones[zone].widest = Math.max(zones[zone].widest, range);
        lowest[zone] = 0;
        highest[zone] = 0;
        sums[zone] = 0;
    }

    /** One zone's past days, in three numbers each, and its present one. */
    private static final class ZoneDays {
        final LongStream.Builder dates = LongStream.builder();
        final DoubleStream.Builder ranges = DoubleStream.builder();
        final DoubleStream.Builder activities = DoubleStream.builder();

        LocalDate date = LocalDate.MIN;
        long start;
        double widest;
    }
}
