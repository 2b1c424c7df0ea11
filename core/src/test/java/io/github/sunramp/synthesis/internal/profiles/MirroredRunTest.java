package io.github.sunramp.synthesis.internal.profiles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.sunramp.testkit.Synthetic;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class MirroredRunTest {
    private static final int LONGEST_SPAN = 12;
    private static final int LONGEST_DELAY = 50;

    @Property(tries = 300, seed = "16")
    void joinsAsTheNaiveLoopDoes(@ForAll long seed, @ForAll @IntRange(min = 1, max = 300) int size) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] record = random.doubles(size, -1, 1.4).map(Math::rint).toArray();
        Arrays.parallelPrefix(record, Double::sum);
        int[] starts = new int[size + 40];
        starts[0] = -3 * LONGEST_SPAN;
        for (int k = 1; k < starts.length; k++) {
            starts[k] = starts[k - 1] + random.nextInt(1, LONGEST_SPAN + 1);
        }
        int[] delays =
                random.ints(starts.length, -LONGEST_DELAY, LONGEST_DELAY + 1).toArray();
        int from = random.nextInt(size);
        int to = random.nextInt(from, size) + 1;

        double[] made = new double[to - from];
        new MirroredRun(
                        Synthetic.seconds(record)::copyTo,
                        0,
                        size,
                        from,
                        to,
                        LONGEST_DELAY + LONGEST_SPAN + 2,
                        LONGEST_SPAN)
                .join(starts, delays, from, to, made, -from);

        assertThat(made)
                .containsExactly(
                        IntStream.range(from, to)
                                .mapToDouble(i -> naive(record, starts, delays, i))
                                .toArray(),
                        within(1e-12));
    }

    private static double naive(double[] record, int[] starts, int[] delays, int sample) {
        int k = (int) Arrays.stream(starts).filter(start -> start <= sample).count() - 1;
        IntToDoubleFunction old = i -> mirrored(record, i - delays[k - 1]);
        IntToDoubleFunction rise = i -> mirrored(record, i - delays[k]) - old.applyAsDouble(i);
        double share = (sample - starts[k] + 1.0) / (starts[k + 1] - starts[k] + 1);
        for (int i = starts[k + 1] - 1; i >= starts[k]; i--) {
            if (rise.applyAsDouble(i) * rise.applyAsDouble(starts[k] - 1) <= 0) {
                share = sample < i ? 0 : 1;
            }
        }
        return old.applyAsDouble(sample) + share * rise.applyAsDouble(sample);
    }

    private static double mirrored(double[] record, int index) {
        int phase = Math.floorMod(index, 2 * record.length);
        return record[Math.min(phase, 2 * record.length - 1 - phase)];
    }
}
