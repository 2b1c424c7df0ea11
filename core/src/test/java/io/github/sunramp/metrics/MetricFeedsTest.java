package io.github.sunramp.metrics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.sunramp.series.Feed;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.solar.ClearSky;
import io.github.sunramp.testkit.Stations;
import io.github.sunramp.testkit.Synthetic;
import java.time.Duration;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** A record in pieces, cut anywhere, gives the figures and the warnings of the whole. */
class MetricFeedsTest {
    private static TimeSeries record(long seed) {
        TimeSeries grid = Synthetic.grid("2016-03-10T10:40:00Z", Duration.ofMinutes(1), 160_000);
        double[] values = Synthetic.withGaps(
                seed, Synthetic.cloudyGhi(seed, Stations.LYNGBY, grid).toArray(), seed % 2 == 0 ? 0.03 : 0, 3);
        values[70_500] = -9999;
        return grid.withValues(values);
    }

    private static <R> R inPieces(Feed<TimeSeries, R> feed, TimeSeries record, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        for (int from = 0, to; from < record.size(); from = to) {
            to = Math.min(record.size(), from + 1 + random.nextInt(random.nextBoolean() ? 3 : 90_000));
            feed.accept(record.slice(from, to));
        }
        return feed.finish();
    }

    @Property(seed = "1", tries = 6)
    void ramps(@ForAll long seed, @ForAll RampKind kind) {
        TimeSeries record = record(seed);
        List<Duration> timescales = List.of(Duration.ofMinutes(1), Duration.ofMinutes(7), Duration.ofHours(1));
        List<RampSummary> fed = inPieces(RampSummary.feed(timescales, kind), record, seed);
        assertThat(fed).map(RampSummary::timescale).isEqualTo(timescales);
        for (RampSummary summary : fed) {
            RampStatistics exact = RampStatistics.of(record, summary.timescale(), kind);
            assertThat(summary.count()).isEqualTo(exact.count());
            assertThat(summary.largestDown()).isEqualTo(exact.largestDown());
            assertThat(summary.largestUpTime()).isEqualTo(exact.largestUpTime());
            assertThat(summary.standardDeviation()).isCloseTo(exact.standardDeviation(), within(1e-9));
            double error = (double) summary.notes().get(0).values().get("error");
            assertThat(summary.quantile(0.99)).isCloseTo(exact.quantile(0.99), withinPercentage(100 * error));
            assertThat(summary.notices()).isNotEmpty().isEqualTo(exact.notices());
        }
    }

    @Property(seed = "1", tries = 4)
    void fluctuationPower(@ForAll long seed) {
        TimeSeries record = record(seed);
        FluctuationPowerIndex fed = inPieces(FluctuationPowerIndex.feed(12), record, seed);
        FluctuationPowerIndex exact = FluctuationPowerIndex.of(record);
        assertThat(fed.timescales()).isEqualTo(exact.timescales()).allSatisfy(timescale -> {
            assertThat(fed.count(timescale)).isEqualTo(exact.count(timescale));
            assertThat(fed.at(timescale)).isCloseTo(exact.at(timescale), withinPercentage(1e-9));
        });
        assertThat(fed.notices()).isNotEmpty().isEqualTo(exact.notices());
    }

    @Property(seed = "1", tries = 2)
    void theDailyTable(@ForAll long seed) {
        TimeSeries record = record(seed);
        VariabilityAnalysis analysis = VariabilityAnalysis.of(ClearSky.at(Stations.LYNGBY));
        DailyVariability fed = inPieces(analysis.feed(), record, seed);
        DailyVariability exact = analysis.daily(record);
        assertThat(fed.days())
                .usingRecursiveComparison()
                .withEqualsForType((a, b) -> a.equals(b) || Math.abs(a - b) <= 1e-12 * Math.abs(b), Double.class)
                .isEqualTo(exact.days());
        assertThat(fed.notices()).isNotEmpty().isEqualTo(exact.notices());
    }
}
