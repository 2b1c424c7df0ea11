package io.github.sunramp.study.internal.storage;

import java.util.function.DoubleSupplier;
import java.util.function.Function;

/**
 * A strategy as a {@link Controller} uses it.
 *
 * @param ratingKw the rating that the strategy is told; NaN if none is known
 * @param eases whether the battery's power fades toward its bounds
 * @param usesRecovery whether nothing but the battery's own recovery is known to steer its charge
 * @param kwIn gives, for one controller's state, what the grid should get in its present step
 */
public record Aim(
        String name, double ratingKw, boolean eases, boolean usesRecovery, Function<StepState, DoubleSupplier> kwIn) {}
