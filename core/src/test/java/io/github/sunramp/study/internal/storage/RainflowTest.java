package io.github.sunramp.study.internal.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class RainflowTest {
    @Test
    void theStandardsExampleHasItsCycles() {
        Rainflow cycles = new Rainflow();
        IntStream.of(-2, 1, -3, 5, -1, 3, -4, 4, -2).forEach(load -> cycles.add((load + 4) / 10.0));
        assertThat(cycles.cyclesByDepth()).isEqualTo(Map.of(0.3, 0.5, 0.4, 1.5, 0.6, 0.5, 0.8, 1.0, 0.9, 0.5));
    }

    @Property(seed = "1")
    void countingAsItGoesEqualsCountingTheWholeList(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int levels = random.nextInt(2, 100);
        List<Integer> percents =
                random.ints(random.nextInt(1, 300), 0, levels).boxed().toList();
        Rainflow cycles = new Rainflow();
        percents.forEach(percent -> cycles.add(percent / 100.0));
        assertThat(cycles.cyclesByDepth()).isEqualTo(naive(percents));
    }

    @Test
    void aSwingThatDiesAwayLeavesEveryRangeOpenAndStillFits() {
        Rainflow cycles = new Rainflow();
        for (int i = 0; i < 100_000; i++) {
            cycles.add(0.5 + (i % 2 == 0 ? 0.5 : -0.5) * Math.max(0, 1 - i / 10_000.0));
        }
        assertThat(cycles.cyclesByDepth().values().stream()
                        .mapToDouble(count -> count)
                        .sum())
                .isCloseTo(5000, within(1.0));
    }

    /** Takes out inner pairs until none is left; the ranges that remain are half cycles. */
    private static Map<Double, Double> naive(List<Integer> percents) {
        List<Integer> turns = new ArrayList<>();
        for (int percent : percents) {
            int n = turns.size();
            if (n > 1 && (turns.get(n - 1) - turns.get(n - 2)) * (percent - turns.get(n - 1)) >= 0) {
                turns.set(n - 1, percent);
            } else if (n == 0 || turns.get(n - 1) != percent) {
                turns.add(percent);
            }
        }
        Map<Double, Double> cycles = new TreeMap<>();
        int at = 2;
        while (at + 1 < turns.size()) {
            if (range(turns, at) <= range(turns, at - 1) && range(turns, at) <= range(turns, at + 1)) {
                cycles.merge(range(turns, at) / 100.0, 1.0, Double::sum);
                turns.subList(at - 1, at + 1).clear();
                at = 2;
            } else {
                at++;
            }
        }
        IntStream.range(1, turns.size()).forEach(end -> cycles.merge(range(turns, end) / 100.0, 0.5, Double::sum));
        return cycles;
    }

    private static int range(List<Integer> turns, int end) {
        return Math.abs(turns.get(end) - turns.get(end - 1));
    }
}
