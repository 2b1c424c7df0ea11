package io.github.sunramp.study.internal.sizing;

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
public record Probes(Need need, Need slower, Need faster, Need looser, Need tighter, double fullSunKw) {
    /** The factor on the cloud speed. */
    public static final double SPEED = 2;

    /** The factor on the depth of all changes. */
    public static final double DEPTH = 1.25;

    /** The simulated need on a quantity's scale. */
    public double size(Quantity quantity) {
        return quantity.of(need);
    }

    /** The unit of the error on a quantity's scale: how far speed and depth move the need, taken as independent. */
    public double spread(Quantity quantity) {
        // Changes k times as deep need k times the storage that a limit k times as narrow needs.
        double byDepth = quantity.of(tighter.times(DEPTH)) - quantity.of(looser.times(1 / DEPTH));
        return Math.hypot(quantity.of(faster) - quantity.of(slower), byDepth);
    }
}
