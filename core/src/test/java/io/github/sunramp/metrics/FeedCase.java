package io.github.sunramp.metrics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.github.sunramp.Notice;
import io.github.sunramp.series.Feed;
import io.github.sunramp.series.Stamp;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.solar.Site;
import io.github.sunramp.testkit.Stations;
import io.github.sunramp.testkit.Synthetic;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;

/** A seeded record of any length, with any mix of gaps, faults and labels, to hold a feed to its whole call. */
public record FeedCase(TimeSeries record, long seed) {
    public static final Site SITE = Stations.LYNGBY;

    private static final List<Stamp> STAMPS = List.of(Stamp.values());

    private static final List<List<String>> LABELS = List.of(
            List.of("", ""),
            List.of("", ""),
            List.of("ghi", "W/m2"),
            List.of("ghi", "W/m2"),
            List.of("ghi", "Wh/m2"),
            List.of("poa", "W/m2"),
            List.of("power", "kW"));

    /** Up to so many samples at one of some steps. A third of the records are near that length, and a third tiny. */
    public static FeedCase of(long seed, int longest, Duration... steps) {
        SplittableRandom random = new SplittableRandom(seed);
        int size = switch (random.nextInt(3)) {
            case 0 -> random.nextInt(1, 40);
            case 1 -> random.nextInt(40, longest / 10);
            default -> random.nextInt(longest / 8 * 7, longest);
        };
        Instant start = Instant.parse("2016-03-10T00:00:00Z").plusSeconds(random.nextInt(86_400));
        TimeSeries grid = TimeSeries.of(start, steps[random.nextInt(steps.length)], new double[size])
                .withStamp(STAMPS.get(random.nextInt(STAMPS.size())));
        double[] values = Synthetic.cloudyGhi(seed, SITE, grid).toArray();
        for (int faults = random.nextInt(4); faults > 0; faults--) {
            spoil(values, random);
        }
        List<String> labels = LABELS.get(random.nextInt(LABELS.size()));
        return new FeedCase(grid.withValues(values).withName(labels.get(0)).withUnit(labels.get(1)), seed);
    }

    private static void spoil(double[] values, SplittableRandom random) {
        int at = random.nextInt(values.length);
        int end = Math.min(values.length, at + 1 + random.nextInt(1 + values.length / 4));
        switch (random.nextInt(12)) {
            case 0, 1, 2 ->
                random.ints(1 + values.length / 20, 0, values.length).forEach(i -> values[i] = Double.NaN);
            case 3 -> Arrays.fill(values, at, end, Double.NaN);
            case 4 -> Arrays.fill(values, 0, at, Double.NaN);
            case 5 -> Arrays.fill(values, random.nextBoolean() ? at : 0, values.length, Double.NaN);
            case 6 -> values[at] = -9999;
            case 7 -> values[0] = 3000;
            case 8 -> values[at] += 1500;
            case 9 -> Arrays.fill(values, at, end, values[at]);
            case 10 -> Arrays.setAll(values, i -> 1000 * values[i]);
            default -> {
                double[] onTime = values.clone();
                Arrays.setAll(values, i -> onTime[(i + at) % onTime.length]);
            }
        }
    }

    /** What a feed makes of the record, in pieces from one sample to most of it. */
    public <R> R fedTo(Feed<TimeSeries, R> feed) {
        SplittableRandom random = new SplittableRandom(seed);
        for (int from = 0, to; from < record.size(); from = to) {
            to = Math.min(record.size(), from + 1 + random.nextInt(random.nextBoolean() ? 3 : record.size()));
            feed.accept(record.slice(from, to));
        }
        return feed.finish();
    }

    /** Hands both results to a check; if the whole call refuses the record, the feed must, with the same notice. */
    public <W, F> void compare(Function<TimeSeries, W> whole, Feed<TimeSeries, F> feed, BiConsumer<W, F> check) {
        W expected;
        try {
            expected = whole.apply(record);
        } catch (IllegalArgumentException refusal) {
            assertThat(refusalOf(() -> fedTo(feed)))
                    .isEqualTo(Notice.from(refusal).orElseThrow());
            return;
        }
        check.accept(expected, fedTo(feed));
    }

    static Notice refusalOf(ThrowingCallable call) {
        Throwable thrown = catchThrowable(call);
        assertThat(thrown).isInstanceOf(IllegalArgumentException.class);
        return Notice.from(thrown).orElseThrow();
    }
}
