package io.github.sunramp.study.internal.storage;

/** Counts breaking samples, and the runs that they form. */
final class BreachCount {
    private long samples;
    private long events;
    private long last = Long.MIN_VALUE;

    BreachCount() {}

    BreachCount(BreachCount other) {
        samples = other.samples;
        events = other.events;
        last = other.last;
    }

    void add(long index) {
        samples++;
        if (index != last + 1) {
            events++;
        }
        last = index;
    }

    long samples() {
        return samples;
    }

    long events() {
        return events;
    }
}
