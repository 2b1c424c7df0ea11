package io.github.sunramp.fleet.internal.planned;

import io.github.sunramp.fleet.internal.convolution.Histogram;
import io.github.sunramp.fleet.internal.convolution.ShiftedSums;
import io.github.sunramp.internal.Interrupts;
import io.github.sunramp.series.internal.Grids;
import java.time.Duration;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The planned fleet's ramps in one season at one timescale, as shares of its capacity. At each moment of the day they are
 * the ramp of the sun's course, plus the sum of a few independent draws from the clouds that were measured at the
 * plants' solar times. The draws are as many as the fleet has independent plants, and scaled to its variance.
 */
final class SeasonRamps {
    /** The moments of the day at which a ramp starts: one every 5 minutes. */
    private static final int MOMENTS = 288;
    /** More draws would hardly change the shape of the sum, and each blurs it a little. */
    private static final int MOST_DRAWS = 64;
    /** A sum stays within so many of its standard deviations, beside two of the largest draws. */
    private static final double DEVIATIONS = 8;

    private final Season season;
    private final Duration timescale;
    private final int slots;
    private final int draws;
    private final double drawScale;
    private final double[] sunRamps = new double[MOMENTS];
    /** For each moment, the share of the capacity that is in each slot of its own day. */
    private final double[][] slotShares;

    private final int[] producing;
    private final int[] counts;
    private final int[] nearestFilled;
    private final double cloudReach;

    SeasonRamps(Season season, Plan plan, Duration timescale) {
        this.season = season;
        this.timescale = timescale;
        this.slots = season.slots();
        CloudLaw law = new CloudLaw(Grids.seconds(timescale));
        double variance = plan.cloudVariance(law);
        this.draws = (int) Math.max(1, Math.min(MOST_DRAWS, Math.round(plan.mean(law::ofPlant) / variance)));
        this.drawScale = Math.sqrt(variance / draws);
        this.slotShares = new double[MOMENTS][slots];
        this.producing = followTheSun(plan);
        this.counts = new int[slots];
        this.cloudReach = surveyClouds();
        this.nearestFilled = Season.nearestFilled(counts, "ramps at this timescale");
    }

    boolean produces() {
        return producing.length > 0;
    }

    int draws() {
        return draws;
    }

    /** The largest ramp of the sun's course. */
    double sunReach() {
        return Arrays.stream(sunRamps).map(Math::abs).max().orElseThrow();
    }

    /** A ramp that the fleet's clouds practically never exceed. */
    double cloudReach() {
        return cloudReach;
    }

    /** Adds each moment at which the fleet produces, weighted by the season's days. */
    ShiftedSums addTo(ShiftedSums sums) {
        Histogram[] bySlot = new Histogram[slots];
        Arrays.setAll(bySlot, slot -> sums.newDraw());
        season.forEachCloudRamp(timescale, (slot, ramp) -> bySlot[slot].add(ramp * drawScale, 1));
        for (int moment : producing) {
            Interrupts.check();
            Histogram draw = sums.newDraw();
            for (int slot = 0; slot < slots; slot++) {
                if (slotShares[moment][slot] > 0) {
                    int source = nearestFilled[slot];
                    draw.add(bySlot[source], slotShares[moment][slot] / counts[source]);
                }
            }
            sums.add(sunRamps[moment], draw, season.dayCount());
        }
        return sums;
    }

    /** Adds up the course over the districts, and returns the moments at which it produces at either end of a ramp. */
    private int[] followTheSun(Plan plan) {
        double seconds = Grids.seconds(timescale);
        double[] starts = new double[MOMENTS];
        for (Plan.District district : plan.districts()) {
            Interrupts.check();
            SolarDay sun = season.sun().at(district.site());
            for (int moment = 0; moment < MOMENTS; moment++) {
                double time = season.sun().noonAtGreenwich() + (double) moment * SolarDay.SECONDS / MOMENTS;
                double start = season.course(sun.phase(time));
                starts[moment] += district.share() * start;
                sunRamps[moment] += district.share() * (season.course(sun.phase(time + seconds)) - start);
                slotShares[moment][season.slot(sun.phase(time + seconds / 2))] += district.share();
            }
        }
        return IntStream.range(0, MOMENTS)
                .filter(moment -> starts[moment] + Math.max(0, sunRamps[moment]) > Meter.PRODUCING)
                .toArray();
    }

    /** Counts the measured ramps in each slot, and returns how far their sum can reach. */
    private double surveyClouds() {
        double[] squares = new double[slots];
        double[] largest = new double[slots];
        season.forEachCloudRamp(timescale, (slot, ramp) -> {
            counts[slot]++;
            squares[slot] += ramp * ramp;
            largest[slot] = Math.max(largest[slot], Math.abs(ramp));
        });
        double reach = 0;
        for (int slot = 0; slot < slots; slot++) {
            double deviation = Math.sqrt(draws * squares[slot] / Math.max(1, counts[slot]));
            reach = Math.max(reach, Math.min(draws * largest[slot], DEVIATIONS * deviation + 2 * largest[slot]));
        }
        return reach * drawScale;
    }
}
