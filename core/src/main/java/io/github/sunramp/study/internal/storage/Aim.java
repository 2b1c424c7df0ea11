package io.github.sunramp.study.internal.storage;

import java.util.function.DoubleSupplier;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A strategy as a {@link Controller} uses it.
 *
 * @param ratingKw the rating that the strategy is told; NaN if none is known
 * @param eases whether the battery's power fades toward its bounds
 * @param own the strategy if it is one of the library's, of which more is known
 * @param kwIn gives, for one controller's state, what the grid should get in its present step
 */
public record Aim(
        String name,
        double ratingKw,
        boolean eases,
        boolean curtailsRises,
        @Nullable OwnStrategy own,
        Function<StepState, DoubleSupplier> kwIn) {
    /** Whether nothing but the battery's own recovery is known to steer its charge. */
    boolean usesRecovery() {
        return own != null && own.usesRecovery();
    }

    /** Whether its course through a calm stretch is known without asking it at each step. */
    boolean onlySteers() {
        return own != null && own.onlySteers();
    }
}
