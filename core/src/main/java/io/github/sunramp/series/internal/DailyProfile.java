package io.github.sunramp.series.internal;

import io.github.sunramp.series.TimeSeries;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The mean size of a record's values by UTC time of day, which shows its nights. It takes the record in pieces. */
public final class DailyProfile {
    private static final int DAY_SECONDS = 86_400;
    private static final int SLOT_SECONDS = 300;
    private static final int SLOTS = DAY_SECONDS / SLOT_SECONDS;

    /** A night's middle lies on a slot's edge or in its centre, so the zones that it can give are this far apart. */
    public static final int ZONE_SPACING_SECONDS = SLOT_SECONDS / 2;

    /** Output under this share of the brightest time of day is none: sensors and meters are never quite at zero. */
    private static final double DARK_SHARE = 0.01;

    private final Instant firstCentre;
    private final double step;
    private final double[] sums = new double[SLOTS];
    private final long[] counts = new long[SLOTS];
    private long size;

    /** The empty profile of a record that begins as the origin does. */
    public DailyProfile(TimeSeries origin) {
        this.firstCentre = Grids.centre(origin, 0);
        this.step = Grids.seconds(origin.step());
    }

    /** Takes the next piece. A sample fills every slot that it spans. */
    public DailyProfile add(TimeSeries piece) {
        int span = (int) Math.min(SLOTS, Math.ceil(step / SLOT_SECONDS));
        double first = Grids.epochSeconds(firstCentre) - (span - 1) * SLOT_SECONDS / 2.0;
        double before = size;
        for (int i = 0; i < piece.size(); i++) {
            double value = piece.value(i);
            if (!Double.isNaN(value)) {
                long slot = (long) Math.floor((first + (before + i) * step) / SLOT_SECONDS);
                for (int k = 0; k < span; k++) {
                    int at = Math.floorMod(slot + k, SLOTS);
                    sums[at] += Math.abs(value);
                    counts[at]++;
                }
            }
        }
        size += piece.size();
        return this;
    }

    /** The offset whose midnight is the middle of the longest dark part of the day; the record's start if all is dark. */
    public ZoneOffset nightCenteredZone() {
        double[] profile = new double[SLOTS];
        Arrays.setAll(profile, slot -> sums[slot] / Math.max(1, counts[slot]));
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
        return longest == SLOTS ? withMidnightAt(firstCentre.getEpochSecond()) : atHalfSlot(2 * longestEnd - longest);
    }

    /** Every offset that {@link #nightCenteredZone()} can come to, whatever the values are. */
    public List<ZoneOffset> possibleZones() {
        return Stream.concat(
                        IntStream.range(0, 2 * SLOTS).mapToObj(DailyProfile::atHalfSlot),
                        Stream.of(withMidnightAt(firstCentre.getEpochSecond())))
                .distinct()
                .toList();
    }

    private static ZoneOffset atHalfSlot(int halves) {
        return withMidnightAt((long) halves * ZONE_SPACING_SECONDS);
    }

    private static ZoneOffset withMidnightAt(long epochSecond) {
        return ZoneOffset.ofTotalSeconds(Math.floorMod(DAY_SECONDS / 2 - epochSecond, DAY_SECONDS) - DAY_SECONDS / 2);
    }
}
