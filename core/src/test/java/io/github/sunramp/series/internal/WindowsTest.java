package io.github.sunramp.series.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.internal.Windows.Window;
import io.github.sunramp.testkit.Synthetic;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class WindowsTest {
    @Property(seed = "21")
    void theWindowsAreSlicesAtFixedPlacesHoweverTheRecordIsCut(
            @ForAll @IntRange(min = 1, max = 60_000) int size,
            @ForAll @IntRange(min = 100, max = 20_000) int stride,
            @ForAll @IntRange(max = 10_000) int before,
            @ForAll @IntRange(max = 10_000) int after,
            @ForAll @IntRange(min = 1, max = 3) int group,
            @ForAll long seed) {
        TimeSeries record =
                Synthetic.seconds(Synthetic.noise(seed, size)).withName("ghi").withDownscaledFrom(Duration.ofHours(1));
        List<Window> naive = new ArrayList<>();
        for (int from = 0; from < size; from += stride) {
            int to = Math.min(size, from + stride);
            int origin = Math.max(0, from - before);
            naive.add(new Window(record.slice(origin, Math.min(size, to + after)), origin, from - origin, to - origin));
        }

        Windows.Shape shape = new Windows.Shape(stride, before, after);
        List<Window> fed = new ArrayList<>();
        Windows windows = Windows.inGroups(shape, group, fed::addAll);
        SplittableRandom random = new SplittableRandom(seed);
        for (int from = 0; from < size; ) {
            int to = Math.min(size, from + 1 + random.nextInt(1 << random.nextInt(16)));
            windows.accept(record.slice(from, to));
            from = to;
            assertThat((long) fed.size()).isGreaterThan(Math.floorDiv(to - after, stride) - group);
        }
        windows.finish();

        assertThat(fed).isEqualTo(naive).isEqualTo(Windows.of(record, shape));
        assertThat(fed).allSatisfy(window -> {
            assertThat(window.own().name()).contains("ghi");
            assertThat(window.own().downscaledFrom()).contains(Duration.ofHours(1));
        });
    }
}
