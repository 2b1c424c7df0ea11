package io.github.sunramp.solar.internal.quality;

/**
 * The seconds of daylight that a record has and lacks.
 *
 * @param gaps the number of gaps in daylight
 * @param first the index in the record of the first of them
 */
record Coverage(double present, double missing, long gaps, long first) {
    private static final double MUCH = 0.03;

    /** A hole also costs the ramps and means that would span it, which are commonly this many seconds long. */
    private static final double SHADOW = 600;

    double share() {
        return present / (present + missing);
    }

    boolean isPoor() {
        double all = present + missing;
        return missing > MUCH * all || (gaps >= 3 && missing + gaps * SHADOW > 2 * MUCH * all);
    }
}
