package io.github.sunramp.solar.internal.quality;

import static io.github.sunramp.solar.internal.quality.Thresholds.HOUR;

import io.github.sunramp.solar.internal.quality.Thresholds.Daylight;
import io.github.sunramp.solar.internal.quality.Thresholds.Gaps;
import io.github.sunramp.solar.internal.quality.Thresholds.Peak;
import io.github.sunramp.solar.internal.quality.Thresholds.Step;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Coverage without a site. A short gap is daylight if light borders it. A long one is judged by the hours at which the
 * record has light on other days.
 */
final class CoverageByLight implements GapWalk.Listener {
    private static final int HOURS = 24;

    /** What borders a long gap. */
    private static final int DARK = 0;

    private static final int LIT = 1;
    private static final int END = 2;

    private final Window window;
    private final Levels levels;
    private final double startHour;
    private final double[] litSeconds = new double[HOURS];
    private final double[] seenSeconds = new double[HOURS];

    /** Long gaps by border, first hour, and hours beyond whole days. */
    private final int[] longGaps = new int[3 * HOURS * (HOURS + 1)];

    private final long[] firstLongGap = new long[longGaps.length];
    private long wholeDays;
    private double missing;
    private long gaps;
    private boolean cut;
    private long first = Long.MAX_VALUE;

    /** The gaps at the record's ends that light borders. */
    private final List<GapWalk.Gap> edges = new ArrayList<>();

    CoverageByLight(Window window, Levels levels, double startSeconds) {
        this.window = window;
        this.levels = levels;
        this.startHour = (startSeconds / HOUR % HOURS + HOURS) % HOURS;
    }

    void scan() {
        int stride = Window.stride(window.to - window.from);
        double seconds = stride * window.step;
        double dark = darkLevel();
        for (int i = window.from; i < window.to; i += stride) {
            if (!Double.isNaN(window.values[i])) {
                int hour = (int) ((long) hour(window.origin + i) % HOURS);
                seenSeconds[hour] += seconds;
                litSeconds[hour] += window.values[i] > dark ? seconds : 0;
            }
        }
    }

    @Override
    public void gap(GapWalk.Gap gap) {
        long from = gap.from();
        double seconds = gap.length() * window.step;
        int litSides = (gap.before() > darkLevel() ? 1 : 0) + (gap.after() > darkLevel() ? 1 : 0);
        boolean atEnd = gap.isAtAnEnd();
        if (Double.isNaN(gap.after())
                && gap.before() > levels.peak() / Peak.BRIGHT_PART
                && window.step <= Step.COARSE) {
            // The values stop in full light, so the rest of that day is lost, whatever other days show.
            missing += Math.min(seconds, Gaps.SHORT);
            wholeDays += (long) (seconds / (HOURS * HOUR));
            count(from);
            cut = true;
            return;
        }
        if (atEnd && litSides > 0 && window.step <= Step.COARSE) {
            edges.add(gap);
        }
        if (seconds <= Gaps.SHORT || window.step > Step.TIME_OF_DAY) {
            if (litSides > 0 && !atEnd) {
                missing += seconds * litSides / 2;
                count(from);
            }
            return;
        }
        long days = (long) (seconds / (HOURS * HOUR));
        if (days > 0) {
            wholeDays += days;
            count(from);
        }
        int hours = (int) Math.round(seconds / HOUR - days * HOURS);
        int border = atEnd ? END : litSides > 0 ? LIT : DARK;
        int kind = (border * HOURS + (int) (Math.round(hour(from)) % HOURS)) * (HOURS + 1) + hours;
        if (longGaps[kind]++ == 0) {
            firstLongGap[kind] = from;
        }
    }

    Coverage finish() {
        double present = 0;
        double east = 0;
        double north = 0;
        for (int hour = 0; hour < HOURS; hour++) {
            present += litSeconds[hour];
            east += litSeconds[hour] * Math.sin((hour + 0.5) * Math.PI / 12);
            north += litSeconds[hour] * Math.cos((hour + 0.5) * Math.PI / 12);
        }
        int noon = Math.floorMod((int) Math.floor(Math.atan2(east, north) * 12 / Math.PI), HOURS);
        double day = Math.min(HOURS * HOUR, present / Math.max(1, seenSeconds[noon] / HOUR));
        missing += wholeDays * day;
        for (int kind = 0; kind < longGaps.length && present > 0; kind++) {
            double cost = longGaps[kind] == 0 ? 0 : cost(kind, noon, day);
            if (cost > 0) {
                missing += longGaps[kind] * cost;
                gaps += longGaps[kind];
                first = Math.min(first, firstLongGap[kind]);
            }
        }
        double logged = Arrays.stream(seenSeconds).sum();
        if (logged - present >= Gaps.NIGHT) {
            edges.forEach(edge -> countEdge(edge, noon));
        }
        return new Coverage(present, missing, gaps, first, cut);
    }

    /** Where nights are logged, even dim light beside an end shows a cut. The dimmer it is, the nearer dusk may be. */
    private void countEdge(GapWalk.Gap edge, int noon) {
        double seconds = edge.length() * window.step;
        double light = Double.isNaN(edge.before()) ? edge.after() : edge.before();
        boolean overNoon = covers(Math.round(hour(edge.from())), Math.round(seconds / HOUR), noon);
        if (seconds <= Gaps.SHORT || !overNoon) {
            double lost = Math.min(seconds, Gaps.SHORT * Math.min(1, Peak.BRIGHT_PART * light / levels.peak()));
            missing += lost;
            cut |= lost > 0;
            count(edge.from());
        }
    }

    /** The seconds of daylight in one long gap. */
    private double cost(int kind, int noon, double day) {
        int hours = kind % (HOURS + 1);
        int start = kind / (HOURS + 1) % HOURS;
        int border = kind / (HOURS + 1) / HOURS;
        int midnight = (noon + HOURS / 2) % HOURS;
        boolean overNoon = covers(start, hours, noon);
        boolean overNight = covers(start, hours, midnight);
        if (!overNoon && border != LIT) {
            return 0;
        }
        boolean nightsLogged = seenSeconds[midnight] > seenSeconds[noon] / 2;
        if (overNight && !nightsLogged) {
            return overNoon ? day : 0;
        }
        double cost = 0;
        for (int k = 0; k < hours; k++) {
            int hour = (start + k) % HOURS;
            cost += seenSeconds[hour] > 0 ? litSeconds[hour] / seenSeconds[hour] : overNight ? 0 : 1;
        }
        return cost * HOUR;
    }

    /** Whether so many hours from a start include an hour of the day. */
    private static boolean covers(long start, long hours, int hour) {
        return Math.floorMod(hour - start, HOURS) < hours;
    }

    private void count(long from) {
        gaps++;
        first = Math.min(first, from);
    }

    /** A series with no sun's course has no night: all of it counts. */
    private double darkLevel() {
        return levels.hasCourse() ? levels.peak() / Daylight.PEAK_PART : Double.NEGATIVE_INFINITY;
    }

    private double hour(long index) {
        return startHour + index * window.step * (1 / HOUR);
    }
}
