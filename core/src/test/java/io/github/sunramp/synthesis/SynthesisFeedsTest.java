package io.github.sunramp.synthesis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import io.github.sunramp.metrics.FeedCase;
import io.github.sunramp.plant.CloudMotion;
import io.github.sunramp.plant.PlantLayout;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.TimeSeriesTable;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** A record in pieces, cut anywhere, gives the series, the warnings and the refusals of the whole. */
class SynthesisFeedsTest {
    private static final Duration HOUR = Duration.ofHours(1);

    @Property(seed = "1", tries = 100)
    void downscaling(@ForAll long seed) {
        Downscaler downscaler =
                Downscaler.of(FeedCase.SITE, Duration.ofMinutes(5)).withSeed(seed);
        FeedCase given = FeedCase.of(seed, 1500, HOUR, HOUR, Duration.ofMinutes(15));
        // The labels are refused at the first piece, before the feed can know that no value follows.
        Assume.that(given.record().presentCount() > 0 || given.record().name().isEmpty());
        List<TimeSeries> fed = new ArrayList<>();
        given.compare(downscaler::run, downscaler.feed(fed::add), (whole, notices) -> {
            List<TimeSeries> blocks = new ArrayList<>();
            whole.forEachBlock(blocks::add);
            assertThat(fed).isEqualTo(blocks);
            assertThat(fed).map(TimeSeries::unit).containsOnly(blocks.get(0).unit());
            assertThat(notices).isEqualTo(whole.notices());
        });
    }

    @Test
    void aDownscalersFeedRefusesARecordThatIsMostlyGaps() {
        double[] values = new double[30_000];
        Arrays.fill(values, 1, values.length, Double.NaN);
        TimeSeries means = TimeSeries.of(Instant.parse("2021-06-01T00:00:00Z"), HOUR, values);
        Downscaler downscaler = Downscaler.of(FeedCase.SITE, Duration.ofSeconds(1));
        new FeedCase(means, 1)
                .compare(downscaler::run, downscaler.feed(block -> {}), (whole, notices) -> fail("not refused"));
    }

    @Property(seed = "1", tries = 100)
    void profiles(@ForAll long seed, @ForAll boolean atSite) {
        PlantLayout roofs = PlantLayout.ofMeters(new double[] {0, 400}, new double[] {0, -90});
        ProfileGenerator plain =
                ProfileGenerator.of(roofs, CloudMotion.ofSpeed(8)).withSeed(seed);
        ProfileGenerator generator = atSite ? plain.withSite(FeedCase.SITE) : plain;
        List<TimeSeriesTable> fed = new ArrayList<>();
        FeedCase.of(seed, 40_000, Duration.ofSeconds(2), Duration.ofMinutes(1))
                .compare(generator::run, generator.feed(fed::add), (whole, notices) -> {
                    List<TimeSeriesTable> blocks = new ArrayList<>();
                    whole.forEachBlock(blocks::add);
                    assertThat(fed).isEqualTo(blocks);
                    assertThat(notices).isEqualTo(whole.notices());
                });
    }
}
