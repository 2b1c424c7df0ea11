package io.github.sunramp.synthesis.internal.downscale;

import java.util.List;

/** The two refinements of the model. Seconds are always made from minutes, so all steps of one seed agree. */
enum RefinementStage {
    MINUTES(60, 2.5, List.of(300, 900, 3600)),
    SECONDS(1, 1, List.of(10, 60));

    private final int unit;
    private final double flatness;

    @SuppressWarnings("ImmutableEnumChecker") // List.of
    private final List<Integer> fittedSteps;

    RefinementStage(int unit, double flatness, List<Integer> fittedSteps) {
        this.unit = unit;
        this.flatness = flatness;
        this.fittedSteps = fittedSteps;
    }

    /** The seconds in one of the samples that this stage makes. */
    int unit() {
        return unit;
    }

    /**
     * How many times flatter than its quantiles the index's curve is in shade and in sunshine. The quantiles pool many
     * skies, and any one sky keeps nearer to two levels.
     */
    double flatness() {
        return flatness;
    }

    /** The coarse steps, in seconds, at which it is fitted. */
    List<Integer> fittedSteps() {
        return fittedSteps;
    }

    /** Where a coarse step lies on a log scale: 0 at the shortest fitted step, 1 at the longest, and not far outside. */
    double position(double stepSeconds) {
        double shortest = fittedSteps.get(0);
        double longest = fittedSteps.get(fittedSteps.size() - 1);
        return Math.max(-1, Math.min(1.2, Math.log(stepSeconds / shortest) / Math.log(longest / shortest)));
    }
}
