package io.github.sunramp.internal;

import io.github.sunramp.Notice;

/** The exceptions for bad input, each with its {@link Notice}. */
public final class Refusals {
    private Refusals() {}

    /** The error for a bad argument; the parameters are those of {@link Notice#of}. */
    public static IllegalArgumentException of(String code, String problem, String remedy, Object... values) {
        return of(Notice.of(code, problem, remedy, values));
    }

    /** The error for a bad argument. */
    public static IllegalArgumentException of(Notice notice) {
        return notice.attachTo(new IllegalArgumentException(notice.message()));
    }

    /** The error for a call that the object cannot answer in its state. */
    public static IllegalStateException ofState(String code, String problem, String remedy, Object... values) {
        Notice notice = Notice.of(code, problem, remedy, values);
        return notice.attachTo(new IllegalStateException(notice.message()));
    }
}
