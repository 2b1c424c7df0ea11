package io.github.sunramp.study.internal.storage;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class OutputCountTest {
    /** Far more levels than are kept, under a threshold that doubles on the way. */
    @Property(seed = "1", tries = 20)
    void theCountsAreThoseOverTheFinalThreshold(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[][] periods = new double[10][];
        OutputCount count = new OutputCount(6);
        double threshold = 5;
        for (int day = 0; day < periods.length; day++) {
            threshold += random.nextDouble();
            count.raiseThreshold(threshold);
            periods[day] = random.doubles(80_000, -50, 500).toArray();
            count.add(LocalDate.ofEpochDay(day), periods[day], periods[day].length);
        }
        double last = threshold;
        assertThat(count.byPeriod().values())
                .containsExactlyElementsOf(Arrays.stream(periods)
                        .map(levels -> Arrays.stream(levels)
                                .filter(level -> level > last)
                                .count())
                        .toList());
    }
}
