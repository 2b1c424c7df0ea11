package io.github.sunramp.internal;

/** Refuses work that the heap cannot hold, before it costs the host an {@link OutOfMemoryError}. */
public final class Heap {
    private Heap() {}

    /** Refuses to go on unless this many bytes fit beside what the heap holds already. */
    public static void require(String what, long bytes) {
        Runtime runtime = Runtime.getRuntime();
        long limit = runtime.maxMemory();
        if (bytes <= limit - (runtime.totalMemory() - runtime.freeMemory())) {
            return;
        }
        // What is in use may be garbage, and only a collection can tell. The alternative is a refusal or worse.
        if (bytes <= limit) {
            System.gc();
        }
        long inUse = runtime.totalMemory() - runtime.freeMemory();
        if (bytes > limit - inUse) {
            throw Refusals.of(
                    "heap-too-small",
                    "{what} needs {neededMiB} MiB, but the heap's limit is {limitMiB} MiB and {inUseMiB} are in use",
                    "raise it with -Xmx, or work on a shorter record",
                    what,
                    bytes >> 20,
                    limit >> 20,
                    inUse >> 20);
        }
    }

    /** The error for work that ran out of heap on the way. */
    public static IllegalArgumentException exhausted(String what) {
        return Refusals.of(
                "heap-exhausted",
                "{what} needs more memory, but the heap's limit is {limitMiB} MiB",
                "raise it with -Xmx, or work on a shorter record",
                what,
                Runtime.getRuntime().maxMemory() >> 20);
    }
}
