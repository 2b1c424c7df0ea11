package io.github.sunramp.solar.internal.quality;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.sunramp.solar.internal.quality.GapWalk.Gap;
import io.github.sunramp.testkit.Synthetic;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class GapWalkTest {
    @Property(tries = 200, seed = "3")
    void eachGapIsFoundWholeWhereverTheRecordIsCut(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] values = Synthetic.withGaps(seed, Synthetic.noise(seed, random.nextInt(1, 300)), 0.1, 12);
        List<Gap> found = new ArrayList<>();
        GapWalk walk = new GapWalk(found::add);
        for (int from = 0, to; from < values.length; from = to) {
            to = Math.min(values.length, from + random.nextInt(1, 20));
            walk.add(values, from, to, Arrays.stream(values, from, to).anyMatch(Double::isNaN));
        }
        walk.gapAtEnd().ifPresent(found::add);

        assertThat(found).isEqualTo(naiveGaps(values));
        assertThat(walk.count()).isEqualTo(values.length);
        assertThat(walk.presentCount())
                .isEqualTo(values.length - found.stream().mapToLong(Gap::length).sum());
        long cuts = found.stream().filter(gap -> !gap.isAtAnEnd()).count();
        assertThat(walk.runCount()).isEqualTo(walk.presentCount() == 0 ? 0 : cuts + 1);
    }

    private static List<Gap> naiveGaps(double[] values) {
        List<Gap> gaps = new ArrayList<>();
        for (int from = 0; from < values.length; from++) {
            if (Double.isNaN(values[from]) && (from == 0 || !Double.isNaN(values[from - 1]))) {
                int to = from;
                while (to < values.length && Double.isNaN(values[to])) {
                    to++;
                }
                gaps.add(new Gap(
                        from,
                        to,
                        from == 0 ? Double.NaN : values[from - 1],
                        to == values.length ? Double.NaN : values[to]));
            }
        }
        return gaps;
    }
}
