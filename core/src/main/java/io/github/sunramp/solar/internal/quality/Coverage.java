package io.github.sunramp.solar.internal.quality;

import io.github.sunramp.solar.internal.quality.Thresholds.Gaps;

/**
 * The seconds of daylight that a record has and lacks.
 *
 * @param gaps the number of gaps in daylight
 * @param first the index in the record of the first of them
 * @param cut whether the values start or stop in light
 */
record Coverage(double present, double missing, long gaps, long first, boolean cut) {
    double share() {
        return present / (present + missing);
    }

    boolean isPoor() {
        // A gap also blurs the ramps about it.
        double blurred = Math.min(gaps * Gaps.LONGEST_BLUR, Gaps.BLUR_FACTOR * missing);
        double all = present + missing;
        return missing > Gaps.MISSING_SHARE * all
                || (gaps >= Gaps.BLURRING_GAPS && missing + blurred > Gaps.BLURRED_SHARE * all);
    }
}
