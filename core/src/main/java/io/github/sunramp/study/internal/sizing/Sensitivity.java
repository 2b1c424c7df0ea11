package io.github.sunramp.study.internal.sizing;

import io.github.sunramp.study.internal.sizing.IdealSize.Dimension;

/**
 * A simulated need, and what it becomes when the two things that one sensor cannot tell are varied: how fast the worst
 * edge crosses the plant, and how deep it is.
 *
 * @param slower the need under clouds {@link #SPEED} times slower
 * @param faster the need under clouds that much faster
 * @param looser the need under a limit {@link #DEPTH} times as wide
 * @param tighter the need under a limit that much narrower
 * @param fullSunKw what the plant would give at 1,000 W/m² if it did not clip
 */
public record Sensitivity(
        IdealSize need, IdealSize slower, IdealSize faster, IdealSize looser, IdealSize tighter, double fullSunKw) {
    /** The factor on the cloud speed. */
    public static final double SPEED = 2;

    /** The factor on the depth of all changes. */
    public static final double DEPTH = 1.25;

    /** The simulated need on a dimension's scale. */
    public double size(Dimension dimension) {
        return dimension.of(need);
    }

    /** The unit of the error on a dimension's scale: how far speed and depth move the need, taken as independent. */
    public double spread(Dimension dimension) {
        // Changes k times as deep need k times the storage that a limit k times as narrow needs.
        double byDepth = dimension.of(tighter.times(DEPTH)) - dimension.of(looser.times(1 / DEPTH));
        return Math.hypot(dimension.of(faster) - dimension.of(slower), byDepth);
    }
}
