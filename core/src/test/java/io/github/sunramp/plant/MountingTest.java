package io.github.sunramp.plant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import io.github.sunramp.metrics.RampStatistics;
import io.github.sunramp.series.Stamp;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.solar.Site;
import io.github.sunramp.testkit.PlainCsv;
import io.github.sunramp.testkit.SharedData;
import io.github.sunramp.testkit.Synthetic;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;

class MountingTest {
    private static final Site SITE = Site.of(52, 0, 0);

    @Test
    void matchesPvlib() {
        PlainCsv csv = SharedData.csv("reference/sun.csv");
        int checked = 0;
        for (int row = 0; row < csv.rowCount(); row++) {
            if (csv.number(row, "zenith") < 85) {
                Site site = Site.of(csv.number(row, "lat"), csv.number(row, "lon"), csv.number(row, "altitude"));
                TimeSeries ghi = TimeSeries.of(
                        Instant.parse(csv.text(row, "time")), Duration.ofSeconds(1), csv.number(row, "ghi"));
                assertThat(Mounting.fixed(30, 180)
                                .withErbsSplit()
                                .planeOfArray(ghi, site)
                                .value(0))
                        .isCloseTo(csv.number(row, "poa_fixed"), within(0.1));
                assertThat(Mounting.singleAxisTracker()
                                .withErbsSplit()
                                .planeOfArray(ghi, site)
                                .value(0))
                        .isCloseTo(csv.number(row, "poa_tracker"), within(0.1));
                checked++;
            }
        }
        assertThat(checked).isGreaterThan(100);
    }

    @Test
    void aBrightWinterDawnHasNoStep() {
        TimeSeries ghi = SITE.sunElevation(Synthetic.grid("2024-12-21T00:00:00Z", Duration.ofSeconds(1), 86_400))
                .map(degrees -> Math.max(0, 16 * degrees));
        for (Mounting mounting : List.of(Mounting.fixed(60, 180), Mounting.singleAxisTracker())) {
            TimeSeries plane = mounting.planeOfArray(ghi, SITE);
            assertThat(plane.max()).isGreaterThan(ghi.max());
            assertThat(RampStatistics.of(plane, ghi.step()).quantile(1)).isLessThan(1);
        }
    }

    @Test
    void missingStaysMissingAndNightOffsetsGiveNothing() {
        assertThat(Mounting.fixed(30, 180)
                        .planeOfArray(Synthetic.seconds(Double.NaN, -3), SITE)
                        .toArray())
                .containsExactly(Double.NaN, 0);
    }

    @Test
    void brighterGroundAddsItsReflection() {
        TimeSeries ghi = TimeSeries.of(Instant.parse("2024-06-01T12:00:00Z"), Duration.ofSeconds(1), 800);
        Mounting wall = Mounting.fixed(90, 180);
        assertThat(wall.withAlbedo(0.75)
                        .planeOfArray(ghi, SITE)
                        .minus(wall.planeOfArray(ghi, SITE))
                        .value(0))
                .isCloseTo(200, within(1e-9));
    }

    @Test
    void badInputIsRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Mounting.fixed(180, 30))
                .withMessageContaining("tilt in degrees is 180");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Mounting.singleAxisTracker(60, Double.NaN))
                .withMessageContaining("NaN");
        TimeSeries daily =
                Synthetic.grid("2024-06-01T00:00:00Z", Duration.ofDays(1), 3).withStamp(Stamp.INTERVAL_START);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Mounting.fixed(30, 180).planeOfArray(daily, SITE))
                .withMessageContaining("an hour or less");
    }
}
