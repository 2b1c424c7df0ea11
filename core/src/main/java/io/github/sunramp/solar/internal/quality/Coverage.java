package io.github.sunramp.solar.internal.quality;

/**
 * The seconds of daylight that a record has and lacks.
 *
 * @param gaps the number of gaps in daylight
 * @param first the index in the record of the first of them
 * @param cut whether the values start or stop in light
 */
record Coverage(double present, double missing, long gaps, long first, boolean cut) {
    private static final double MUCH = 0.03;

    /** A hole also blurs the ramps about it, for so many times its length or so many seconds, whichever is less. */
    private static final double SHADOW_LENGTHS = 20;

    private static final double SHADOW_SECONDS = 600;

    double share() {
        return present / (present + missing);
    }

    boolean isPoor() {
        double shadow = Math.min(gaps * SHADOW_SECONDS, SHADOW_LENGTHS * missing);
        double all = present + missing;
        return missing > MUCH * all || (gaps >= 3 && missing + shadow > 2 * MUCH * all);
    }
}
