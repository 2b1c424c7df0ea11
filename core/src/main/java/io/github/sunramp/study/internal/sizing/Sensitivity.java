package io.github.sunramp.study.internal.sizing;

import java.util.function.ToDoubleFunction;

/**
 * A simulated need, and what it becomes under other clouds. One sensor cannot tell how fast the worst edge crosses the
 * plant, so the more the need moves with that, the less sure it is.
 *
 * @param slower the need under clouds {@link #SPEED} times slower
 * @param faster the need under clouds that much faster
 * @param fullSunKw what the plant would give at 1,000 W/m² if it did not clip
 */
public record Sensitivity(IdealSize need, IdealSize slower, IdealSize faster, double fullSunKw) {
    /** The factor on the cloud speed. */
    public static final double SPEED = 2;

    /** How far the cloud speed moves a measure of the need. */
    double bySpeed(ToDoubleFunction<IdealSize> measure) {
        return Math.abs(measure.applyAsDouble(faster) - measure.applyAsDouble(slower));
    }
}
