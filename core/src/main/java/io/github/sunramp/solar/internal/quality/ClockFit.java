package io.github.sunramp.solar.internal.quality;

import io.github.sunramp.solar.internal.quality.Thresholds.Clock;
import io.github.sunramp.solar.internal.quality.Thresholds.Days;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Finds how late a record's stamps are. Weather, shade and a sensor's tilt can only shorten a day, so each day's first
 * and last light bound the shift. The clock is off only where those bounds exclude zero, and jumps where they exclude
 * each other. A {@link SymmetricDay} bounds it more closely.
 */
final class ClockFit {
    /** A period with one shift: from a time in seconds since 1970 on, the stamps are so many seconds late. */
    record Period(double since, double late) {}

    private static final int MOST_PERIODS = 200;

    private final double step;
    private final List<Period> periods = new ArrayList<>();
    private double since;
    private double least = Double.NEGATIVE_INFINITY;
    private double most = Double.POSITIVE_INFINITY;
    private int witnesses;
    private int days;
    private int allDays;

    ClockFit(double step) {
        this.step = step;
    }

    /** Takes one day's bounds on the shift, in seconds. */
    void add(double noon, double dayLeast, double dayMost) {
        if (dayLeast > dayMost + Clock.PLAY) {
            return;
        }
        // Half a day late is also half a day early.
        boolean agrees = dayLeast <= most + Clock.PLAY && dayMost >= least - Clock.PLAY;
        double turns = agrees || Math.abs(least + most) < SunDay.SECONDS / 2
                ? 0
                : Math.rint((least + most - dayLeast - dayMost) / (2 * SunDay.SECONDS));
        double low = dayLeast + turns * SunDay.SECONDS;
        double high = dayMost + turns * SunDay.SECONDS;
        allDays++;
        if (low > most + Clock.PLAY || high < least - Clock.PLAY) {
            close();
        }
        since = days++ == 0 ? noon : since;
        least = Math.max(least, low);
        most = Math.min(most, high);
        witnesses += low > 0 || high < 0 ? 1 : 0;
    }

    boolean hasSeenAWeek() {
        return allDays > Days.WEEK;
    }

    /** The periods, each with another shift than the one before; none if the clock is right throughout. */
    List<Period> soFar() {
        List<Period> all = new ArrayList<>(periods);
        open(true).ifPresent(all::add);
        return all.stream().allMatch(period -> period.late() == 0) ? List.of() : all;
    }

    /** The period of the days since the last jump, if they prove a new one. */
    private Optional<Period> open(boolean last) {
        double middle = (least + most) / 2;
        double slack = Clock.SLACK + step / 2;
        double late = least > 0 ? Math.min(middle, least + slack) : most < 0 ? Math.max(middle, most - slack) : 0;
        // A bright twilight can put one day's bound just past zero.
        boolean slight = witnesses < Clock.TWILIGHT_DAYS && least < Clock.TWILIGHT && most > -Clock.TWILIGHT;
        late = slight ? 0 : Math.IEEEremainder(late, SunDay.SECONDS);
        late = Math.abs(late) < Clock.OFF ? 0 : Clock.RESOLUTION * Math.rint(late / Clock.RESOLUTION);
        // Among many days, one alone is more likely a lamp or a fault of the sensor.
        boolean proven = late == 0 || witnesses > 1 || (!hasSeenAWeek() && (last || periods.isEmpty()));
        boolean changed = periods.isEmpty()
                || Math.abs(late - periods.get(periods.size() - 1).late()) >= Clock.OFF;
        return days > 0 && proven && changed && periods.size() < MOST_PERIODS
                ? Optional.of(new Period(since, late))
                : Optional.empty();
    }

    private void close() {
        open(false).ifPresent(periods::add);
        least = Double.NEGATIVE_INFINITY;
        most = Double.POSITIVE_INFINITY;
        witnesses = 0;
        days = 0;
    }
}
