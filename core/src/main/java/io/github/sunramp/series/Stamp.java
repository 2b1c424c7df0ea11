package io.github.sunramp.series;

/** What the time stamp of a sample stands for. */
public enum Stamp {
    /** The value holds at that instant. */
    INSTANT,
    /** The value is the mean over the step that starts then. */
    INTERVAL_START,
    /** The value is the mean over the step that ends then. */
    INTERVAL_END
}
