package io.github.sunramp.internal;

import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Lets later packages reach the hidden side of a public type without a public method. The type opens the door as it
 * loads, which is before anyone can hold one of it.
 */
public final class Door<T, R> {
    private volatile @Nullable Function<T, R> accessor;

    /** Sets the way in; only the first call counts. */
    public synchronized void open(Function<T, R> way) {
        if (accessor == null) {
            accessor = way;
        }
    }

    /** Whether the type has loaded. */
    public boolean isOpen() {
        return accessor != null;
    }

    /** The hidden side of an object. */
    public R of(T owner) {
        return Objects.requireNonNull(accessor).apply(owner);
    }
}
