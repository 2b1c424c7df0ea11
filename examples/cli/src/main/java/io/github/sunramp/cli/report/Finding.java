package io.github.sunramp.cli.report;

/** One plain sentence about the input. */
record Finding(Topic topic, String sentence) {
    /** From the most telling to the least; the page opens with the first few that it has. */
    enum Topic {
        NETWORK,
        PLANT,
        STORAGE,
        DAYS,
        RAMPS,
        MONTHS,
        PEAK,
        FLUCTUATION,
        COVERAGE
    }
}
