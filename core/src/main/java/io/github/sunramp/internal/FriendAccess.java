package io.github.sunramp.internal;

import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Lets other packages of the library reach a private part of a public type, with no public method for it. The type
 * grants the access as it loads, which is before anyone can hold one of it.
 */
public final class FriendAccess<T, R> {
    private volatile @Nullable Function<T, R> accessor;

    /** Sets the way to the private part; only the first call counts. */
    public synchronized void grant(Function<T, R> way) {
        if (accessor == null) {
            accessor = way;
        }
    }

    /** Whether the type has loaded. */
    public boolean isGranted() {
        return accessor != null;
    }

    /** The private part of an object. */
    public R of(T owner) {
        return Objects.requireNonNull(accessor).apply(owner);
    }
}
