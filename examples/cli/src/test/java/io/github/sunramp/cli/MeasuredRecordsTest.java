package io.github.sunramp.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.sunramp.metrics.RampStatistics;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.testkit.PlainCsv;
import io.github.sunramp.testkit.SharedData;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** The commands on the measurements in the shared folder. */
class MeasuredRecordsTest {
    private static final String MOTION =
            "start,speed_m_s,toward_deg,quality,speed_low_m_s,speed_high_m_s,toward_margin_deg";

    @Test
    void theOahuPlantKeepsTheSensorsEnergyAndLosesItsFastRamps() {
        Path day = SharedData.path("data/networks/oahu/2010-03-24.csv");
        TimeSeries sensor = PlainCsv.read(day).series("DH3").times(20);
        TimeSeries plant = sensor.withValues(Run.of(
                        "simulate",
                        day,
                        "--column DH3 --lat 21.3124 --lon -158.0846 --altitude 4 --area-ha 80 --capacity-kw 20000 --model wvm --cloud-speed 10")
                .numbers("time,power_kw", "power_kw"));
        // Smoothing keeps the energy, and brings some of what a point would lose to clipping under the rating.
        assertThat(plant.mean())
                .isBetween(sensor.map(kw -> Math.min(20_000, kw)).mean(), sensor.mean());
        assertThat(RampStatistics.of(plant, plant.step()).quantile(0.99))
                .isLessThan(RampStatistics.of(sensor, plant.step()).quantile(0.99) / 5);
    }

    @Test
    void cloudMotionIsFoundWholeAndByWindow() {
        Path hour = SharedData.path("data/networks/hope-melpitz/2013-09-08.csv");
        Path layout = hour.resolveSibling("layout.csv");
        assertThat(Run.of("cloud-motion", hour, "--layout", layout).numbers(MOTION, "speed_m_s"))
                .containsExactly(new double[] {19.7}, within(1.0));
        assertThat(Run.of("cloud-motion", hour, "--window 30m --layout", layout).numbers(MOTION, "speed_m_s"))
                .containsExactly(new double[] {19.7, 19.7}, within(2.0));
    }

    @Test
    void compareEstimatesTheCloudsWhenNoneAreGiven() {
        Path hour = SharedData.path("data/networks/plant-20mw/hour-d.csv");
        Run run = Run.of("compare", hour, "--layout", hour.resolveSibling("layout.csv"));
        assertThat(run.rows("model,score"))
                .extracting(row -> row.get("model"))
                .containsExactly("none", "time-average", "marcos", "wvm", "coherence");
        assertThat(run.numbers("model,score", "score"))
                .containsExactly(new double[] {0.560, 0.160, 0.142, 0.129, 0.069}, within(0.02));
        assertThat(run.err()).contains("clouds estimated");
        assertThat(Run.of("compare", hour, "--detail --cloud-speed 11 --layout", hour.resolveSibling("layout.csv"))
                        .out()
                        .lines())
                .hasSize(1 + 5 * 5);
    }

    @Test
    void aSiteThatTheFileStatesIsUsed() {
        Run run = Run.of("vi", SharedData.path("data/formats/surfrad.dat"), "--column ghi");
        assertThat(run.status()).as(run.err()).isZero();
        assertThat(run.err()).contains("the file states its site");

        Object[] smooth = {
            "smooth",
            SharedData.path("data/formats/surfrad.dat"),
            "--column ghi --column dni --model wvm --area-ha 500 --cloud-speed 5"
        };
        Run stated = Run.of(smooth);
        Run plain = Run.of(smooth[0], smooth[1], smooth[2], "--no-site");
        assertThat(stated.numbers("time,ghi,dni", "dni")).isEqualTo(plain.numbers("time,ghi,dni", "dni"));
        assertThat(stated.numbers("time,ghi,dni", "ghi")).isNotEqualTo(plain.numbers("time,ghi,dni", "ghi"));
    }
}
