package io.github.sunramp.solar.internal.quality;

import java.util.List;

/**
 * The table of every threshold by which a record is judged.
 *
 * <p>Only {@link Bsrn} comes from a standard. The rest are our own, set so that the measured records in docs/quality.md
 * pass and the faults seeded in the tests are found. Rows marked "held out" were also tried with the most extreme site
 * left out; that page gives the outcome.
 *
 * <p>The peak is the 99th percentile of the record's positive values. A name that ends in {@code PART} divides, so 50
 * stands for a fiftieth; {@code FACTOR} and {@code SHARE} multiply; {@code WATTS} are W/m². Times are in seconds.
 */
public final class Thresholds {
    static final double MINUTE = 60;
    static final double HOUR = 3600;
    static final double DAY = 86_400;

    private Thresholds() {}

    /** What counts as daylight. */
    public static final class Daylight {
        /**
         * A value over this part of the peak: for the check without a site, and for what gaps cost a metric or a smoothing.
         * Those two tally every sample, nights included, and round the threshold to a power of two.
         */
        public static final double PEAK_PART = 50;

        /**
         * For storage: power over this share of the highest value, since meters are never quite at zero. It stays apart
         * from {@link #PEAK_PART} because compliance is counted over these steps, and coverage over those.
         */
        public static final double OUTPUT_SHARE = 0.01;

        static final double SUN_DEGREES = 10; // with a site: a sun at least this high

        private Daylight() {}
    }

    /** What gaps may cost a result before it warns. */
    public static final class Loss {
        public static final double WINDOW_SHARE = 0.05; // of a metric's daylight windows
        public static final double LONG_GAP = 4 * HOUR; // so long a gap may be a night, and ends a metric's windows
        public static final int LONG_GAP_STEPS = 4; // if it also has so many steps
        public static final double SHORT_CUT = 5 * MINUTE; // across a longer gap, a smoothed plant may well jump
        public static final double BRIDGED_SHARE = 0.01; // of storage's producing steps; more may hide a ramp

        private Loss() {}
    }

    /** The Baseline Surface Radiation Network's limits of GHI: factor · S · (cos zenith)^exponent + offset. */
    static final class Bsrn {
        static final double EXPONENT = 1.2; // in both limits; S is the irradiance above the atmosphere
        static final double POSSIBLE_FACTOR = 1.5; // the physically possible limit
        static final double POSSIBLE_WATTS = 100; // its offset
        static final double RARE_FACTOR = 1.2; // the limit for extremely rare values
        static final double RARE_WATTS = 50; // its offset
        static final double BRIGHTEST_WATTS = 2220; // the possible limit under a sun overhead

        private Bsrn() {}
    }

    /** What a pyranometer reads. */
    static final class Light {
        static final double TWILIGHT_WATTS = 8; // twilight and a usual offset stay under this
        static final double OFFSET_WATTS = 20; // a reading under this may be the sensor's offset
        static final double DAY_WATTS = 3 * TWILIGHT_WATTS; // a peak over this is a day's, not a twilight's
        static final double FULL_SUN_WATTS = 1000; // a clear sky with the sun overhead
        static final double CLOUD_EDGE_WATTS = 1600; // the most for a moment between far lower values; held out

        private Light() {}
    }

    /** The longest steps at which a record still shows something. */
    static final class Step {
        static final double FASTEST_CLOUD = 2; // a break in the clouds, over more than three samples
        static final double CLOUD_EDGES = MINUTE; // the calm or the unrest about a spike
        static final double FINE = 5 * MINUTE; // single clouds
        static final double MEDIUM = 15 * MINUTE; // a sudden change, as against the sun's course
        static final double COARSE = HOUR; // a bad sample among its neighbours
        static final double TIME_OF_DAY = 3 * HOUR; // the sun's course

        private Step() {}
    }

    /** How the record's peak and trough are found, and what its levels say of it. */
    static final class Peak {
        static final double TOP_SHARE = 0.01; // of the values lie over the peak
        static final int TROUGH_PART = 20; // of the values lie under the trough
        static final int SPIKE_SAMPLES = 4; // so many at the top are left out, as they may be a spike
        static final int SPIKE_PART = 8; // but no more than this part of all
        static final int STRAY_PART = 4; // up to this part of the values are left out if far over the rest
        static final int STRAY_OCTAVES = 5; // how far that is
        static final int STRAY_OCTAVES_AT_NIGHT = 13; // or if the rest may be a sensor's offset
        static final double USUAL_SHARE = 0.05; // of the values lie over the usual top
        static final double FAILURE_FACTOR = 2.5; // a peak so far over the usual top is a spell of failure
        static final int LONG_RECORD = 100_000; // in fewer samples it may be a break in the clouds
        static final int OTHER_UNIT_PART = 4; // with this part over any sunlight, the unit is not W/m²

        static final double BRIGHT_PART = 5; // full light is over this part of the peak
        static final double NOISE_FACTOR = 2; // a bright value so far from the one before is erratic
        static final double NOISE_SHARE = 0.4; // with so many erratic, the record is noise
        static final int NOISE_SAMPLES = 30; // if it has so many bright values
        static final double SIGNED_PART = 5; // a trough as deep as this part of the peak shows a signed series

        private Peak() {}
    }

    /** What a clear-sky index looks like. */
    static final class Index {
        static final double LEAST_PEAK = 0.5; // its peak lies over this
        static final double MOST_PEAK = 10; // and under this
        static final double DARK_PART = 20; // a value under this part of the peak is dark
        static final double DARK_SHARE = 0.2; // and it has fewer dark ones than this, having no night
        static final double LEAST_CLEAR = 0.4; // it may rest at a value over this
        static final double MOST_CLEAR = 1.6; // and under this

        private Index() {}
    }

    /** Where a bad sample can begin, and which are far outside the record. */
    static final class Jump {
        static final double SUM_SHARE = 0.19; // neighbours that differ by this share of their sum: a factor near 1.5
        static final double FLOOR_PART = 100; // plus this part of the peak
        static final int BRIEF_SAMPLES = 3; // the longest spike, brief dropout or brief gap
        static final int NEARBY_STEPS = 16; // on each side, these show how calm the sky is
        static final double ABSURD_FACTOR = 25; // times the peak is impossible
        static final double ABSURD_LEAP_PART = 20; // if the value before is under this part of it
        static final double ABSURD_NEGATIVE_PEAK = 50; // over this peak, as much below zero is impossible too

        private Jump() {}
    }

    /** When a number that loggers write on failure is not a true value. */
    static final class Marker {
        static final double FAR_FACTOR = 2; // no neighbour is within this factor of it
        static final double FAR_FACTOR_IN_REACH = 5; // or this, where a cloud's edge could bring the value
        static final double REACH_SHARE = 0.8; // which it can if the record reaches this share of it

        private Marker() {}
    }

    /** What a logger of few digits explains. Its resolution is the least step, if the others are multiples of it. */
    static final class Rounding {
        static final int LEAST_STEPS = 4; // fewer nearby steps tell nothing
        static final double MULTIPLE_ERROR = 0.25; // a step may miss a multiple by this much
        static final double MOST_MULTIPLE = 4; // and a step of more multiples by any amount
        static final double JUMP_FACTOR = 8; // a jump under so many times the resolution is rounding
        static final double COARSEST = 100; // if the resolution is under this

        private Rounding() {}
    }

    /** A sudden fall and return. Its sides are the lower of the values before and after it. */
    static final class Dropout {
        static final double DEPTH_PART = 10; // it lies under this part of its sides
        static final double DARK_PART = 50; // under this part it is dark: clouds leave the diffuse light
        static final double LONGEST = 4 * HOUR; // the longest darkness
        static final double LIT_PART = 7; // darkness counts between sides over this part of the peak
        static final double DIM_PART = 20; // or over this part, in a calm sky or on a sensor
        static final double CALM_FACTOR = 8; // calm is sides of so many median nearby steps
        static final double DIM_SIDES = 10; // on a sensor, such sides are also over this value
        static final double FAINT_SIDES = 20; // and fainter ones over this
        static final double OFFSET_FACTOR = 8; // the sides top the trough's size so many times
        static final double SENSOR_OFFSET_FACTOR = 2; // or so many, for irradiance clear of any offset

        static final double SHADOW_SHARE = 0.1; // a cloud leaves at least this share of GHI; held out
        static final double TILTED_SHADOW_SHARE = 1.0 / 18; // or of a tilted plane's light, or at 15 minutes; held out
        static final double STORM_SHARE = 1.0 / 25; // or at longer steps, where a storm fits between samples
        static final double CLOUDY_FACTOR = 100; // the sky is cloudy if the sides are under so many nearby steps

        private Dropout() {}
    }

    /** A sudden rise and return. Its sides are the higher of the values before and after it. */
    static final class Spike {
        static final double SIDES_FACTOR = 1.5; // it is over so many times its sides
        static final double LEAST_PART = 10; // and over this part of the peak
        static final double OVER_PEAK_FACTOR = 1.6; // from here up it tops the peak
        static final double ONE_SIDED_FACTOR = 2; // times the peak, beside a gap or an end
        static final double OVER_EDGE_FACTOR = 1.25; // times the peak, where it is also over any cloud's edge
        static final double SHEER_FACTOR = 2; // times its sides makes it sheer
        static final double SHEER_WATTS = 1.1 * Light.CLOUD_EDGE_WATTS; // and no sheer cloud's edge has this
        static final double DARKNESS_FACTOR = 30; // times its sides, it comes out of darkness
        static final double DARKNESS_LONGEST = HOUR; // if it lasts no longer
        static final double DARKNESS_CALM_FACTOR = 5; // and rises so many times the nearby steps' upper quartile
        static final double CALM_FACTOR = 100; // out of a calm, it rises so many times any nearby step
        static final double FAST_CALM_FACTOR = 15; // or so many, over the peak or at the shortest steps
        static final double RISE_PART = 5; // and by this part of the peak
        static final double ALONE_FACTOR = 1.2; // it stands alone if nothing near it is so far over the peak
        static final double ALONE_STEP = 15; // up to this step, that counts in a record of any length
        static final double SPELL_FACTOR = 5; // times the peak is a spike however long it lasts
        static final double SPELL_END_PART = 3; // if it ends under this part of that level

        static final double BREAK_FACTOR = 2.7; // times a dull day's peak tops any break in its clouds; held out
        static final double TILTED_BREAK_FACTOR = 4; // or on a tilted plane or at a long step; held out
        static final double FORTNIGHT_BREAK_FACTOR = 2.2; // or once a fortnight has been seen
        static final double MONTH_BREAK_FACTOR = 1.9; // or a month

        private Spike() {}
    }

    /** The lengths in days from which a record is ever surer to have seen full sun. */
    static final class Days {
        static final double PART_OF_A_DAY = 0.25; // it has seen some daylight
        static final double WEEK = 7; // one odd day no longer decides
        static final double FORTNIGHT = 14; // its peak stands for full sun
        static final double WEEKS = 20; // it has had a day that is not dull
        static final double MONTH = 28; // its peak is near the season's
        static final double YEAR = 300; // it has seen a summer
        static final int LIT_PART = 5; // days count in full if this part of their values is positive

        private Days() {}
    }

    /** One value for too long. */
    static final class Frozen {
        static final double SHORTEST = 30 * MINUTE; // it lasts so long
        static final int LEAST_SAMPLES = 6; // and so many samples
        static final double ENDLESS = 20 * HOUR; // no limit is held so long, since night comes first
        static final double LEAST_PART = 200; // a value under this part of the peak is night
        static final double DIM_PART = 20; // one under this part counts only if it ends in a leap
        static final double LEAP_PART = 5; // which is this part of the peak
        static final int MOST_NEARBY_STEPS = 256; // on each side, these show the logger's resolution
        static final double GENTLE_FACTOR = 2.5; // ends within so many times the resolution are rounding
        static final double COARSE_FACTOR = 50; // so is a value within so many times the resolution
        static final double COARSE_EXIT_FACTOR = 10; // if it ends within so many
        static final double COARSE_LONGEST = 4 * SHORTEST; // or lasts less than this

        static final double NEARBY = 6 * HOUR; // the values within this time show whether it is a limit
        static final double FLOOR_SHARE = 0.9; // it is a floor if none is under this share of it
        static final double FLOOR_PART = 2; // and it is under this part of the peak
        static final double NIGHT_PART = 5; // a floor under this part of the peak is the night's reading
        static final double CEILING_FACTOR = 1.02; // it is clipping if none is so far over it
        static final int SET_POINT_DIGITS = 3; // power with no more digits is a set point
        static final int SPARE_DIGITS = 2; // if its neighbours have so many more

        private Frozen() {}
    }

    /** An energy counter, which only rises or rests until it is reset. */
    static final class Counter {
        static final double SPACING = 20 * MINUTE; // between the samples that are compared
        static final int LEAST_RISES = 6; // it has so many rises
        static final int FALL_PART = 50; // and no more falls than this part of them
        static final int RESET_PART = 4; // and no more resets than this part
        static final double RESET_DEPTH_PART = 5; // a reset falls under this part of the value before
        static final int RISES_BEFORE_RESET = 3; // after so many rises, which noise at night lacks
        static final int LEAST_RESETS = 2; // without a label, it takes so many resets
        static final double LONGEST_MORNING = 13 * HOUR; // or a rise for longer than any morning
        static final int REST_PART = 10; // with rests of this part of the rises
        static final int SETTLING_FALLS = 50; // so many falls rule it out
        static final int SETTLING_PART = 10; // beyond this part of the rises

        private Counter() {}
    }

    /** Which gaps cost daylight, and how much is too much. */
    static final class Gaps {
        static final double MISSING_SHARE = 0.03; // of the daylight
        static final double BLURRED_SHARE = 2 * MISSING_SHARE; // or this, with the ramps that the gaps blur
        static final int BLURRING_GAPS = 3; // if there are so many gaps
        static final double BLUR_FACTOR = 20; // a gap blurs so many times its length
        static final double LONGEST_BLUR = 10 * MINUTE; // up to this
        static final double SHORT = 3 * HOUR; // without a site, a gap up to this is daylight if light borders it
        static final double NIGHT = 2 * HOUR; // so much darkness shows that the logger runs at night
        static final double OVERSLEPT = HOUR; // with a site, a logger that sleeps at night may wake so late

        static final double RAMP_PART = 5; // a brief gap may hide a ramp if it spans this part of the peak
        static final double VARIABILITY_SHARE = 0.04; // of the squared steps may lie next to gaps
        static final int NEXT_TO_SAMPLES = 14; // which is within so many samples
        static final double NEXT_TO = 15 * MINUTE; // and within this time
        static final double CALM_SHARE = 0.02; // steps under this share of the peak are a calm sky's

        private Gaps() {}
    }

    /** A peak that is unlike the record's unit or its plant. */
    static final class Scale {
        static final double MOST_WATTS = 1800; // irradiance peaks under this
        static final double LOWEST_TROUGH_WATTS = -100; // and its trough is over this
        static final double LEAST_WATTS = 2.5; // it peaks over this, which kW/m² and an index do not
        static final double LEAST_WATTS_IN_A_YEAR = 400; // or over this in a year
        static final double DULLEST_DAY_SHARE = 0.01; // with a site, over this share of the highest sun's light
        static final double DULLEST_WEEKS_SHARE = 0.2; // or this share in some weeks
        static final double LEAST_SUN_WATTS = 100; // unless the sun itself gives less than this
        static final double LEAST_DAYLIGHT = 30 * MINUTE; // less daylight does not show a peak that is too low

        static final double OVER_RATING_FACTOR = 1.5; // power peaks under so many times the rating
        static final double JUMP_RATING_FACTOR = 1.6; // and jumps to no more than so many
        static final double UNDER_RATING_SHARE = 0.15; // it peaks over this share of the rating
        static final double UNDER_RATING_SHARE_IN_A_YEAR = 0.4; // or over this in a year

        private Scale() {}
    }

    /** Light that the site's sun cannot give. */
    static final class Sun {
        static final double CLOCK_PLAY = 5 * MINUTE; // the limits allow for a clock that is so far off
        static final double SPACING = 7 * MINUTE; // between the samples on which shares of the light rest
        static final double LOW_DEGREES = 25; // under a higher sun, the edges of clouds pass the rare limit
        static final double SNOW_FACTOR = 1.1; // under a lower one, snow or frost passes it by this factor
        static final double SNOW_WATTS = 30; // and this much more
        static final double LEAST_RARE_WATTS = 90; // so no value under this is too bright
        static final double LIT_WATTS = 50; // the samples over this are those of daylight
        static final double RARE_SHARE = 0.02; // real clouds put up to this share of them over the limit
        static final double NIGHT_DEGREES = 3; // it is night with the sun so far under the horizon
        static final double DOUBTFUL_NIGHT_SHARE = 0.01; // more of the light at night is warned of
        static final double IMPOSSIBLE_NIGHT_SHARE = 0.10; // more is refused, if a wrong site or zone explains it

        private Sun() {}
    }

    /** How one day's first and last light, and its symmetry, bound the error of the clock. */
    static final class Dawn {
        static final double SPACING = 2 * MINUTE; // between the samples that are kept of a day
        static final int LEAST_SAMPLES = 3; // a day needs so many, and so many in light
        static final double LEAST_SUN_DEGREES = 5; // and a sun that gets so high
        static final double HIGH_SUN_DEGREES = 20; // beside a lower noon, twilight is bright
        static final double LIT_PART = 100; // light begins at this part of the peak
        static final double LIT_PART_IN_DOUBT = 10; // or this, under a low sun in an unknown unit
        static final double FIRST_LIGHT_DEGREES = -1; // and with the sun no lower than this
        static final double FIRST_LIGHT_DEGREES_IN_DOUBT = -3; // or this, where twilight or an offset may count
        static final double MAY_BE_NIGHT = 8 * HOUR; // fewer hours of samples may hold no day at all
        static final double WHOLE_DAY = 20 * HOUR; // so many hours show the sensor's offset
        static final int NIGHT_SAMPLES = 24; // which is read from so many samples
        static final int NIGHT_RANK_PART = 10; // as the one with this part of them below it
        static final double NIGHT_PART = 2; // if that is under this part of the peak
        static final double NIGHT_FACTOR = 1.5; // with this margin
        static final double LONGEST_HALF_DAY = 11.5 * HOUR; // a longer day has no dawn to go by
        static final double BOTH_MIDNIGHTS = 22 * HOUR; // light for longer puts the record's night within the day
        static final double SHORTEST_NIGHT = 2 * HOUR; // which lasts at least so long
        static final double CUT_PART = 10; // a day that starts or ends over this part of the peak is cut
        static final double CUT_WATTS = 100; // its values over this then show how high the sun must be
        static final double CUT_FROM_NOON = 2 * HOUR; // unless they need a sun nearer to noon than this

        static final List<Double> SYMMETRY_SHARES = List.of(0.1, 0.3, 0.6, 0.85); // of its top: the levels compared
        static final double SYMMETRY_PATH_FACTOR = 2.2; // a symmetric day rises and falls by so many times its top
        static final double SYMMETRY_AGREEMENT = 7 * MINUTE; // its middles at all levels agree within this
        static final double SYMMETRY_DAY_SHARE = 0.75; // it lasts this share of the time that the sun is up
        static final int SYMMETRY_STEPS = 9; // and so many steps
        static final double SYMMETRY_GAP = 3 * SPACING; // with no longer gap where it crosses a level
        static final double NOON_ERROR = 12 * MINUTE; // its middle is then solar noon within this
        static final double NOON_ERROR_STEP_PART = 6; // plus this part of a step
        static final double NOON_ERROR_OF_POWER = 15 * MINUTE; // plus this, as clipping and trackers flatten a day

        private Dawn() {}
    }

    /** When the bounds of many days prove that the clock is off. */
    static final class Clock {
        static final double OFF = 22.5 * MINUTE; // half an hour, less the estimate's error
        static final double PLAY = 10 * MINUTE; // bounds may contradict each other by this much
        static final double SLACK = 25 * MINUTE; // under a clear sky a bound lies about so far from the truth
        static final double TWILIGHT = 6 * MINUTE; // a bright twilight can put a bound so far past zero
        static final int TWILIGHT_DAYS = 3; // on fewer days than this
        static final double RESOLUTION = 5 * MINUTE; // the error is rounded to this

        private Clock() {}
    }
}
