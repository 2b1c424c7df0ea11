package io.github.sunramp.synthesis.internal.profiles;

import io.github.sunramp.Notice;
import io.github.sunramp.internal.Refusals;
import io.github.sunramp.plant.CloudMotion;
import io.github.sunramp.plant.CloudSchedule;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.internal.Grids;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * How long after the sensor a cloud reaches each place, at each time. Every draw is tied to the clock and not to a
 * record's start, so any stretch can be made on its own. Immutable.
 */
public final class DelayField {

    /** The coherence model's α = 1, over 2π. */
    private static final double ALONG_SCALE = 1 / (2 * Math.PI);

    /** The coherence model's β = 4, over 2π. */
    private static final double ACROSS_SCALE = 4 / (2 * Math.PI);

    /** Along the path the tails are left out, since they would let a shadow reach a whole plant at once. */
    private static final CauchySweep ALONG = new CauchySweep(15, 1, false);

    /** Across the path the tails are the edges that lie along the wind, and count at the cut. */
    private static final CauchySweep ACROSS = new CauchySweep(25, 10, true);

    /** The width of a lane along the path. With one variable for all, a whole feeder would now and then ramp as one. */
    private static final double LANE_METERS = 500;

    /** A minute is long enough for two copies of broken cloud to cross, and short against the life of a cloud. */
    private static final double SPAN_SECONDS = 60;

    private static final int FEWEST_STEPS = 6;

    private static final int LONGEST_DELAY_STEPS = 1 << 22;
    private static final double DAY_SECONDS = 86_400;

    /** The lanes repeat after this many, so that a wide layout costs no more than a small one. */
    private static final int LANES = 8;

    private static final int STRETCHES = 1;
    private static final int DIRECTIONS = 3;
    private static final int OFFSETS = 4;
    private static final int FIRST_LANE = 5;

    /** The golden ratio's fraction in 64 bits, whose multiples fill the unit interval evenly. */
    private static final long GOLDEN = 0x9E3779B97F4A7C15L;

    private final double[] starts;
    private final CloudMotion[] motions;
    private final double slowest;
    private final long directionSeed;
    private final long seed;
    private final double longitude;

    /**
     * Delays under a schedule. A direction that it lacks is drawn for each solar day at the longitude, in degrees.
     *
     * @param points name the sensor, which has draws of its own; the directions are the same for every sensor
     */
    public DelayField(CloudSchedule schedule, long seed, Points points, double longitude) {
        this.starts = schedule.motions().keySet().stream()
                .mapToDouble(Grids::epochSeconds)
                .toArray();
        this.motions = schedule.motions().values().toArray(new CloudMotion[0]);
        this.slowest =
                Arrays.stream(motions).mapToDouble(CloudMotion::speed).min().orElseThrow();
        this.directionSeed = seed;
        this.seed = seed + GOLDEN * points.sensorId().hashCode();
        this.longitude = longitude;
    }

    /** What holds for any profiles under these delays and is no fault. */
    public static List<Notice> notes(CloudSchedule schedule, long seed) {
        List<Notice> notes = new ArrayList<>();
        notes.add(Notice.of(
                "synthetic-profiles",
                "each point's series is drawn from the seed {seed}: it has the statistics of the real thing, not its value at a given second",
                "",
                seed));
        if (schedule.motions().values().stream()
                .anyMatch(motion -> motion.toward().isEmpty())) {
            notes.add(Notice.of(
                    "cloud-direction-drawn",
                    "the clouds' direction is not given, so one is drawn from the seed for each day",
                    ""));
        }
        return List.copyOf(notes);
    }

    /** The samples from one change of delay to the next. */
    static int span(Duration step) {
        return (int) Math.max(FEWEST_STEPS, Math.round(SPAN_SECONDS / Grids.seconds(step)));
    }

    /** A bound on the delay, in steps, of any place within this many metres of the sensor. */
    int longestDelay(double meters, Duration step) {
        // The most that a delay can be, over the time that the clouds take for the distance.
        double mostStretch = Math.hypot(1 + ALONG_SCALE * ALONG.limit(), ACROSS_SCALE * ACROSS.limit());
        double steps = mostStretch * meters / slowest / Grids.seconds(step);
        if (!(steps <= LONGEST_DELAY_STEPS)) {
            throw Refusals.of(
                    "delays-too-long",
                    "at {speed} m/s, a point {meters:3} m from the sensor is delayed by over {limit} steps of {step}",
                    "check that the layout is in metres and the cloud speed in m/s, or use a longer step",
                    slowest,
                    meters,
                    LONGEST_DELAY_STEPS,
                    step);
        }
        return (int) steps + 2;
    }

    /** A bound on how many steps before the sensor a cloud can reach any of the points. */
    int longestLead(Points points, Duration step) {
        int anyDirection = longestDelay(points.farthest(), step);
        if (motions.length > 1 || motions[0].toward().isEmpty()) {
            return anyDirection;
        }
        double toward = Math.toRadians(motions[0].toward().getAsDouble());
        double[] east = points.east(0, points.size());
        double[] north = points.north(0, points.size());
        double meters = 0;
        for (int p = 0; p < east.length; p++) {
            double downwind = east[p] * StrictMath.sin(toward) + north[p] * StrictMath.cos(toward);
            double aside = east[p] * StrictMath.cos(toward) - north[p] * StrictMath.sin(toward);
            double spread =
                    ALONG_SCALE * ALONG.limit() * Math.abs(downwind) + ACROSS_SCALE * ACROSS.limit() * Math.abs(aside);
            meters = Math.max(meters, spread - downwind);
        }
        return Math.min(anyDirection, (int) (meters / slowest / Grids.seconds(step)) + 2);
    }

    /** The delays over samples {@code from} to {@code to} of a series, of places whose delays stay within a bound. */
    Table over(TimeSeries grid, int from, int to, int longestDelay) {
        return new Table(grid, from, to, longestDelay);
    }

    /** The field's spans over a stretch of a series, numbered from 0. Only {@link #moveTo} changes it. */
    final class Table {
        private final int span;
        private final int offset;
        private final double stepSeconds;
        private final int margin;
        private final double[] slownessEast;
        private final double[] slownessNorth;
        private final double[] along;

        /** For each draw, the sum of the lanes' variables up to each of their {@code LANES + 1} borders. */
        private final double[] across;

        private final double[] rounding;
        private final double[] laneValues;
        private int firstSample;

        // The last direction and its parts. They are kept, since StrictMath's sine allocates on newer JDKs.
        private double lastToward = Double.NaN;
        private double towardEast;
        private double towardNorth;

        private Table(TimeSeries grid, int from, int to, int longestDelay) {
            span = span(grid.step());
            stepSeconds = Grids.seconds(grid.step());
            offset = (int) (span * CauchySweep.uniform(seed, OFFSETS, 0));
            margin = longestDelay / span + 1;
            // The first span starts under three spans before the stretch.
            int count = (to - from) / span + 7;
            slownessEast = new double[count];
            slownessNorth = new double[count];
            along = new double[count + 2 * margin];
            across = new double[along.length * (LANES + 1)];
            rounding = new double[along.length];
            laneValues = new double[along.length];
            moveTo(Grids.stepsUpTo(Instant.EPOCH, grid.step(), grid.start()), from);
        }

        /** Holds as long a stretch from sample {@code from} on, of a grid whose sample 0 is so many steps after 1970. */
        void moveTo(long origin, int from) {
            long first = Math.floorDiv(origin + from - offset, span) - 2;
            firstSample = (int) (first * span + offset - origin);
            fillMotions(first);
            ALONG.fill(seed, STRETCHES, first - margin, along);
            for (int lane = 0; lane < LANES; lane++) {
                ACROSS.fill(seed, FIRST_LANE + lane, first - margin, laneValues);
                for (int draw = 0, at = lane; draw < laneValues.length; draw++, at += LANES + 1) {
                    across[at + 1] = across[at] + laneValues[draw];
                }
            }
            for (int i = 0; i < rounding.length; i++) {
                // Rounding up or down in turn keeps the mean delay of a point that lies within a step of another.
                rounding[i] = (((seed + first - margin + i) * GOLDEN) >>> 40) * 0x1p-24;
            }
        }

        /** The most samples that one span of a place can hold. */
        int longestSpan() {
            return 2 * span;
        }

        /** A span that starts at or before the sample at every place. */
        int spanBefore(int sample) {
            return (sample - firstSample) / span - 1;
        }

        /** The number of spans to fill for a stretch of this many samples. */
        int spansIn(int length) {
            return length / span + 5;
        }

        /**
         * Writes the first sample and the delay in steps of a place's spans from {@code firstSpan} on, until one starts
         * at or after {@code to}. The spans drift with the clouds, so that points up and down the wind do not change
         * their delays at the same moment.
         */
        void fill(double east, double north, int firstSpan, int to, int[] spanStarts, int[] delays) {
            double lag = 0;
            int spansLate = 0;
            int samplesLate = 0;
            int lane = 0;
            double rounds = 0;
            double inLane = 0;
            double stepsALane = 0;
            for (int k = firstSpan, i = 0; i == 0 || spanStarts[i - 1] < to; k++, i++) {
                if (i == 0 || slownessEast[k] != slownessEast[k - 1] || slownessNorth[k] != slownessNorth[k - 1]) {
                    lag = east * slownessEast[k] + north * slownessNorth[k];
                    spansLate = Math.floorDiv((int) Math.round(lag), span);
                    samplesLate = (int) Math.round(lag) - spansLate * span;
                    stepsALane = LANE_METERS
                            * Math.sqrt(slownessEast[k] * slownessEast[k] + slownessNorth[k] * slownessNorth[k]);
                    // The sensor stands in the middle of lane 0.
                    double lanes = (east * slownessNorth[k] - north * slownessEast[k]) / stepsALane + 0.5;
                    int whole = (int) Math.floor(lanes);
                    inLane = lanes - whole;
                    lane = Math.floorMod(whole, LANES);
                    rounds = Math.floorDiv(whole, LANES);
                }
                int draw = k - spansLate + margin;
                int borders = draw * (LANES + 1);
                double before = across[borders + lane];
                double aside = rounds * across[borders + LANES]
                        + before
                        + inLane * (across[borders + lane + 1] - before)
                        - across[borders + 1] / 2;
                spanStarts[i] = firstSample + k * span + samplesLate;
                delays[i] = (int) Math.floor(
                        lag * (1 + ALONG_SCALE * along[draw]) + stepsALane * ACROSS_SCALE * aside + rounding[draw]);
            }
        }

        private void fillMotions(long first) {
            int motion = -1;
            long day = 0;
            for (int k = 0; k < slownessEast.length; k++) {
                double time = ((double) (first + k) + 0.5) * span * stepSeconds;
                long today = (long) Math.floor(time / DAY_SECONDS + longitude / 360);
                if (k > 0 && today == day && (motion + 1 == starts.length || time < starts[motion + 1])) {
                    slownessEast[k] = slownessEast[k - 1];
                    slownessNorth[k] = slownessNorth[k - 1];
                    continue;
                }
                int found = Arrays.binarySearch(starts, time);
                motion = Math.max(0, found >= 0 ? found : -found - 2);
                day = today;
                double toward = Math.toRadians(
                        motions[motion].toward().orElse(360 * CauchySweep.uniform(directionSeed, DIRECTIONS, day)));
                double metersAStep = motions[motion].speed() * stepSeconds;
                if (toward != lastToward) {
                    lastToward = toward;
                    towardEast = StrictMath.sin(toward);
                    towardNorth = StrictMath.cos(toward);
                }
                slownessEast[k] = towardEast / metersAStep;
                slownessNorth[k] = towardNorth / metersAStep;
            }
        }
    }
}
