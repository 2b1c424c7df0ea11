package io.github.sunramp.solar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import io.github.sunramp.Notice;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.testkit.Stations;
import io.github.sunramp.testkit.Synthetic;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class QualityControlTest {
    private static final ClearSky SKY = PartlyCloudy.SKY;
    private static final TimeSeries CLEAR = SKY.ghi(PartlyCloudy.grid(Duration.ofSeconds(1), 1));
    private static final TimeSeries GHI = PartlyCloudy.under(CLEAR, 1);

    @Test
    void lowSunIsMaskedAndCounted() {
        TimeSeries ghi = GHI.blockMeans(Duration.ofMinutes(1));
        Correction masked = QualityControl.maskLowSun(ghi, Stations.OAHU);
        double[] expected = ghi.toArray();
        for (int i = 0; i < expected.length; i++) {
            if (Stations.OAHU.sunAt(ghi.time(i).plusSeconds(30)).apparentZenith() > 80) {
                expected[i] = Double.NaN;
            }
        }
        assertThat(masked.series()).isEqualTo(ghi.withValues(expected));
        assertThat(masked.changedCount())
                .isEqualTo(masked.series().missingCount())
                .isBetween(700, 780);
        assertThat(QualityControl.maskLowSun(masked.series(), Stations.OAHU).changedCount())
                .isZero();
        assertThatIllegalArgumentException().isThrownBy(() -> QualityControl.maskLowSun(ghi, Stations.OAHU, -5));
    }

    @Test
    void onlyDeepShortDipsInClearPeriodsAreRemoved() {
        double[] values = GHI.toArray();
        int acrossBlocks = 9 * 4096 + 1;
        int[] removed = {acrossBlocks, acrossBlocks + 1, 40_000};
        int[] tooLong = {42_000, 42_001, 42_002};
        int underClouds = IntStream.iterate(48_030, i -> i + 60)
                .filter(i -> values[i] > 600)
                .findFirst()
                .orElseThrow();
        IntStream.concat(Arrays.stream(removed), Arrays.stream(tooLong)).forEach(i -> values[i] -= 500);
        values[44_000] -= 390;
        values[underClouds] -= 500;
        TimeSeries dipped = GHI.withValues(values);
        Correction cleaned = QualityControl.removeShortDips(dipped, SKY);
        assertThat(IntStream.range(0, values.length)
                        .filter(i -> cleaned.series().value(i) != values[i])
                        .toArray())
                .containsExactly(removed);
        Arrays.stream(removed)
                .forEach(i -> assertThat(cleaned.series().value(i)).isCloseTo(CLEAR.value(i), within(1.0)));
        assertThat(cleaned.changedCount()).isEqualTo(3);
        assertThat(cleaned.toString())
                .contains("2 short dips", GHI.time(acrossBlocks).toString(), "left 1");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> QualityControl.removeShortDips(GHI.blockMeans(Duration.ofSeconds(3)), SKY))
                .withMessageContaining("3 s");
    }

    @Test
    void crossCalibrationRecoversAKnownErrorThoughTheCloudsDiffer() {
        TimeSeries sensor = PartlyCloudy.under(CLEAR, 2).map(value -> (value - 6) / 1.04);
        CrossCalibration fit =
                CrossCalibration.of(sensor.withValues(Synthetic.withGaps(1, sensor.toArray(), 0.002, 9)), GHI, SKY);
        assertThat(fit.gain()).isCloseTo(1.04, within(0.001));
        assertThat(fit.offset()).isCloseTo(6, within(0.5));
        assertThat(fit.clearDuration()).isBetween(Duration.ofMinutes(295), Duration.ofMinutes(302));
        assertThat(fit.series().minus(GHI).slice(8 * 3600, 13 * 3600).mean()).isCloseTo(0, within(0.05));
    }

    @Test
    void everyCorrectionKeepsTheLabelsByWhichTheCheckKnowsARecord() {
        double[] values = GHI.toArray();
        values[40_000] -= 500;
        TimeSeries ghi =
                GHI.withValues(values).withName("ghi").withUnit("W/m2").withDownscaledFrom(Duration.ofHours(1));
        Correction dips = QualityControl.removeShortDips(ghi, SKY);
        assertThat(dips.changedCount()).isOne();

        for (TimeSeries corrected : List.of(
                QualityControl.maskLowSun(ghi, Stations.OAHU).series(),
                dips.series(),
                CrossCalibration.of(ghi, GHI.withName("reference"), SKY).series())) {
            assertThat(corrected.name()).contains("ghi");
            assertThat(corrected.unit()).contains("W/m2");
            assertThat(corrected.downscaledFrom()).contains(Duration.ofHours(1));
            assertThat(RecordCheck.of(corrected).asPower().notices())
                    .extracting(Notice::code)
                    .contains("wrong-quantity");
        }
    }

    @Test
    void crossCalibrationNeedsClearPeriodsOverARangeOfIrradiance() {
        TimeSeries noon = GHI.slice(11 * 3600, 13 * 3600);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> CrossCalibration.of(noon, noon, SKY))
                .withMessageContaining("200 W/m²");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> CrossCalibration.of(noon, GHI, SKY))
                .withMessageContaining("different grids");
    }
}
