package io.github.sunramp.metrics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.solar.ClearSky;
import java.time.Duration;
import java.time.ZoneOffset;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

/** A record in pieces, cut anywhere, gives the figures, the warnings and the refusals of the whole. */
class MetricFeedsTest {
    private static final Duration SECOND = Duration.ofSeconds(1);
    private static final Duration MINUTE = Duration.ofMinutes(1);

    /** Longer than one of a feed's batches. */
    private static final int LONGEST = 160_000;

    @Property(seed = "1", tries = 100)
    void ramps(@ForAll long seed, @ForAll RampKind kind) {
        FeedCase given = FeedCase.of(seed, LONGEST, SECOND, MINUTE);
        TimeSeries record = given.record();
        List<Duration> timescales =
                Stream.of(1, 7, 60).map(record.step()::multipliedBy).toList();
        if (record.presentCount() == 0 && record.size() > 1) {
            assertThat(FeedCase.refusalOf(() -> given.fedTo(RampSummary.feed(timescales, kind))))
                    .isEqualTo(FeedCase.refusalOf(() -> RampStatistics.of(record, record.step(), kind)));
            return;
        }
        List<RampSummary> fed = given.fedTo(RampSummary.feed(timescales, kind));
        assertThat(fed).map(RampSummary::timescale).isEqualTo(timescales);
        for (RampSummary summary : fed) {
            if (summary.count() == 0) {
                assertThat(summary.notices())
                        .endsWith(FeedCase.refusalOf(() -> RampStatistics.of(record, summary.timescale(), kind)));
            } else {
                assertAlike(summary, RampStatistics.of(record, summary.timescale(), kind));
            }
        }
    }

    private static void assertAlike(RampSummary summary, RampStatistics exact) {
        assertThat(summary.count()).isEqualTo(exact.count());
        assertThat(summary.largestDown()).isEqualTo(exact.largestDown());
        assertThat(summary.largestUpTime()).isEqualTo(exact.largestUpTime());
        // The two sum in another order, and each term can add one rounding.
        double rounding = LONGEST * Math.ulp(1.0);
        assertThat(summary.standardDeviation()).isCloseTo(exact.standardDeviation(), withinPercentage(100 * rounding));
        double error = (double) summary.notes().get(0).values().get("error");
        assertThat(summary.quantile(0.99)).isCloseTo(exact.quantile(0.99), withinPercentage(100 * error));
        assertThat(summary.notices()).isEqualTo(exact.notices());
    }

    @Property(seed = "1", tries = 60)
    void fluctuationPower(@ForAll long seed, @ForAll @IntRange(min = 1, max = 14) int levels) {
        // The index is summed in parts of 2^19 samples.
        FeedCase.of(seed, 620_000, SECOND, Duration.ofSeconds(10))
                .compare(
                        record -> FluctuationPowerIndex.of(record, levels),
                        FluctuationPowerIndex.feed(levels),
                        (exact, fed) -> {
                            assertThat(fed.timescales())
                                    .isEqualTo(exact.timescales())
                                    .allSatisfy(timescale -> {
                                        assertThat(fed.count(timescale)).isEqualTo(exact.count(timescale));
                                        assertThat(fed.at(timescale)).isEqualTo(exact.at(timescale));
                                    });
                            assertThat(fed.notices()).isEqualTo(exact.notices());
                        });
    }

    @Property(seed = "1", tries = 100)
    void theDailyTable(@ForAll long seed, @ForAll boolean atSite, @ForAll boolean daylightOnly) {
        ClearSky sky = ClearSky.at(FeedCase.SITE);
        VariabilityAnalysis analysis = (atSite
                        ? VariabilityAnalysis.of(sky)
                        : VariabilityAnalysis.of(sky::ghi, ZoneOffset.UTC))
                .withDaylightOnly(daylightOnly);
        FeedCase.of(seed, LONGEST, SECOND, Duration.ofSeconds(7), MINUTE)
                .compare(analysis::daily, analysis.feed(), (exact, fed) -> {
                    assertThat(fed.days())
                            .map(VariabilityDay::date)
                            .isEqualTo(exact.days().stream()
                                    .map(VariabilityDay::date)
                                    .toList());
                    assertThat(fed.days())
                            .map(VariabilityDay::metrics)
                            .isEqualTo(exact.days().stream()
                                    .map(VariabilityDay::metrics)
                                    .toList());
                    assertThat(fed.notices()).isEqualTo(exact.notices());
                });
    }
}
