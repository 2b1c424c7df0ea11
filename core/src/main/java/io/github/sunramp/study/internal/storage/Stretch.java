package io.github.sunramp.study.internal.storage;

import java.time.LocalDate;
import java.util.List;

/**
 * The samples of a block from {@code from} (included) to {@code to} (excluded), which lie within one day and one period.
 *
 * @param period the first day of the period of compliance; one and the same date if none is judged apart
 * @param newDays the days that begin with the first of the samples
 */
record Stretch(PowerBlocks block, int from, int to, LocalDate period, List<NewDay> newDays) {
    /** A day in the zone that has this place in the {@link Calendar}'s list. */
    record NewDay(int zone, LocalDate date) {}

    /** Follows a {@linkplain PowerRecord#run run} stretch by stretch. The loop over the samples is its own, and one
     * that needs each step's outcome drives the {@link Controller} in that loop, which is a fifth faster than a second loop
     * over stored outcomes. */
    @FunctionalInterface
    interface Observer {
        void see(Stretch stretch);

        /** Whether the run may end here. */
        default boolean hasSeenEnough() {
            return false;
        }
    }
}
