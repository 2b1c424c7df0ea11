package io.github.sunramp.study.internal.motion;

/**
 * What the correlation peak of two sensors says.
 *
 * @param east metres from the first sensor to the second
 * @param north likewise
 * @param delay seconds by which the second follows the first
 * @param mismatch how unlike they remain at that delay, as the seconds in which one sensor grows as unlike itself
 * @param spread the size of error to expect in the delay, in seconds, up to a factor common to all pairs
 * @param evidence how far the peak stands above what chance would give, in Fisher's z
 */
record PairDelay(double east, double north, double delay, double mismatch, double spread, double evidence) {
    /** The delay less the one that a slowness, in s/m, predicts. */
    double miss(double slownessEast, double slownessNorth) {
        return delay - east * slownessEast - north * slownessNorth;
    }
}
