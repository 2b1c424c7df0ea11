package io.github.sunramp.cli.report.page;

/** One plain sentence about the input. */
public record Finding(Topic topic, String sentence) {
    /** From the most telling to the least; the page opens with the first few that it has. */
    public enum Topic {
        PLANT_FALL,
        VIOLATIONS,
        CLOUD_SPEED,
        NETWORK,
        DAYS,
        RECORD_FALL,
        MONTHS,
        PEAK,
        COVERAGE,
        RAMPS,
        FLUCTUATION
    }
}
