package io.github.sunramp.solar.internal.quality;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class LevelTallyTest {
    @Property(tries = 50, seed = "3")
    void theCountFromAPowerOfTwoIsExactWhateverTheSignsAndTheFloor(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] values = random.doubles(500, -1000, 1000).toArray();
        LevelTally tally = new LevelTally(random.nextInt(7), 0x1p-4, 16);
        tally.addAll(values, 0, 200);
        tally.raiseFloor(4);
        tally.addAll(values, 200, 500);

        double level = Math.scalb(1.0, random.nextInt(3, 11));
        assertThat(tally.countFrom(tally.bin(level)))
                .isEqualTo(Arrays.stream(values)
                        .filter(value -> Math.abs(value) >= level)
                        .count());
    }

    @Test
    void daylightStartsNearAFiftiethOfThePeakThoughAMarkerIsFarHigher() {
        double[] values = new double[1000];
        Arrays.setAll(values, i -> i == 0 ? 65_535 : i);
        LevelTally tally = LevelTally.ofOctaves();
        tally.addAll(values, 0, values.length);
        assertThat(tally.firstDaylightBin()).isEqualTo(tally.bin(16));
    }
}
