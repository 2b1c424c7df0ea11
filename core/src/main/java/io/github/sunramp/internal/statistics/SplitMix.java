package io.github.sunramp.internal.statistics;

/** The SplitMix64 generator of Steele, Lea and Flood (2014), for draws that depend on nothing but their arguments. */
public final class SplitMix {
    private SplitMix() {}

    /** The number at any place in a seed's stream. That at place 1 is the first of a {@code SplittableRandom}. */
    public static long at(long seed, long place) {
        long bits = seed + place * 0x9E3779B97F4A7C15L;
        bits = (bits ^ (bits >>> 30)) * 0xBF58476D1CE4E5B9L;
        bits = (bits ^ (bits >>> 27)) * 0x94D049BB133111EBL;
        return bits ^ (bits >>> 31);
    }
}
