package io.github.sunramp.metrics;

/**
 * The four kinds of day of Stein, Hansen and Reno (2012). The paper draws them and gives no limits; ours are set by
 * {@link DailyVariability#withClassLimits}.
 */
public enum DayClass {
    /** Calm and bright: by default an index under 2 and a clearness of 0.5 or more. */
    CLEAR,
    /** Calm and dim: by default an index under 2 and a clearness under 0.5. */
    OVERCAST,
    /** Variable for part of the day: by default an index from 2 to under 10. */
    MIXED,
    /** Variable all day: by default an index of 10 or more. */
    HIGHLY_VARIABLE
}
