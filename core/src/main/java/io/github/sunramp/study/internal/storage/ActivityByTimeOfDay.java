package io.github.sunramp.study.internal.storage;

import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.internal.DailyProfile;
import io.github.sunramp.series.internal.Grids;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.stream.IntStream;

/**
 * The plant's highest power at each time of day, which shows whether two midnights give the same periods of compliance.
 * Its run must be cut at the midnight of every {@linkplain DailyProfile#possibleZones() possible zone}.
 */
final class ActivityByTimeOfDay implements Stretch.Observer {
    private static final int SLOT_SECONDS = DailyProfile.ZONE_SPACING_SECONDS;

    private final TimeSeries origin;
    private final RuleSet rules;
    private final double[] highestKw = new double[86_400 / SLOT_SECONDS];
    private double lastKw;
    private long breaches;

    /** For a record that begins as the origin does. A breach of the rules counts as infinite power. */
    ActivityByTimeOfDay(TimeSeries origin, RuleSet rules) {
        this.origin = origin;
        this.rules = rules;
    }

    @Override
    public void see(Stretch stretch) {
        // A step that begins with output counts as producing, so the sample before the stretch counts too.
        double highest = rules.breaches().samples() > breaches ? Double.POSITIVE_INFINITY : lastKw > 0 ? lastKw : 0;
        breaches = rules.breaches().samples();
        for (int i = stretch.from(); i < stretch.to(); i++) {
            lastKw = stretch.block().plantKw[i];
            highest = lastKw > highest ? lastKw : highest;
        }
        Instant start = Grids.centre(origin, 0)
                .plus(origin.step().multipliedBy(stretch.block().first() + stretch.from()));
        int slot = Math.floorMod(Math.floorDiv(start.getEpochSecond(), SLOT_SECONDS), highestKw.length);
        highestKw[slot] = Math.max(highestKw[slot], highest);
    }

    /** The highest power between the starts of a date in two zones. */
    double highestKwBetween(ZoneOffset first, ZoneOffset second) {
        int early = -Math.max(first.getTotalSeconds(), second.getTotalSeconds());
        int late = -Math.min(first.getTotalSeconds(), second.getTotalSeconds());
        return early == late
                ? 0
                : IntStream.rangeClosed(Math.floorDiv(early, SLOT_SECONDS), Math.floorDiv(late - 1, SLOT_SECONDS))
                        .mapToDouble(slot -> highestKw[Math.floorMod(slot, highestKw.length)])
                        .max()
                        .orElseThrow();
    }
}
