package io.github.sunramp.internal;

import io.github.sunramp.Notice;
import java.util.function.Supplier;

/** Refuses work that the heap cannot hold, before it costs the host an {@link OutOfMemoryError}. */
public final class Heap {
    private static final String EXHAUSTED = "heap-exhausted";

    /** What the windows in the making and the collector need beside a result. */
    private static final long WORKING_ROOM = 48 << 20;

    private Heap() {}

    /** Refuses to go on unless this many bytes fit beside what the heap holds already. */
    public static void require(String what, long bytes) {
        long limit = Runtime.getRuntime().maxMemory();
        if (bytes <= limit - inUse()) {
            return;
        }
        // What is in use may be garbage, and only a collection can tell. The alternative is a refusal or worse.
        if (bytes <= limit) {
            System.gc();
        }
        if (bytes > limit - inUse()) {
            throw tooSmall(what, bytes);
        }
    }

    /**
     * Makes a result of a known size. If the heap runs out on the way, the error speaks of the whole result, and not of
     * the part that happened to be in the making.
     */
    public static <T> T holding(String what, long bytes, Supplier<T> maker) {
        require(what, bytes);
        try {
            return maker.get();
        } catch (OutOfMemoryError e) {
            throw tooSmall(what, bytes + WORKING_ROOM);
        } catch (IllegalArgumentException refusal) {
            boolean ofHeap = Notice.from(refusal)
                    .filter(why -> why.code().equals(EXHAUSTED))
                    .isPresent();
            throw ofHeap ? tooSmall(what, bytes + WORKING_ROOM) : refusal;
        }
    }

    /** The error for work that ran out of heap on the way. */
    public static IllegalArgumentException exhausted(String what) {
        return Refusals.of(
                EXHAUSTED,
                "{what} needs more memory, but the heap's limit is {limitMiB} MiB",
                "raise it with -Xmx, or work on a shorter record",
                what,
                Runtime.getRuntime().maxMemory() >> 20);
    }

    private static IllegalArgumentException tooSmall(String what, long bytes) {
        long limit = Runtime.getRuntime().maxMemory();
        long inUse = inUse();
        // A collector cannot use every byte, so the advice has a quarter to spare.
        long enough = (Math.max(limit, inUse + bytes) + WORKING_ROOM) / 4 * 5;
        return Refusals.of(
                "heap-too-small",
                "{what} needs {neededMiB} MiB, but the heap's limit is {limitMiB} MiB and {inUseMiB} are in use",
                "raise it with -Xmx{enoughMiB}m or more, or work on a shorter record",
                what,
                bytes >> 20,
                limit >> 20,
                inUse >> 20,
                enough >> 20);
    }

    private static long inUse() {
        return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    }
}
