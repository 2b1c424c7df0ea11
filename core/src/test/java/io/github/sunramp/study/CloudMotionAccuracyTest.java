package io.github.sunramp.study;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.sunramp.internal.statistics.Quantiles;
import io.github.sunramp.plant.CloudMotion;
import io.github.sunramp.plant.PlantLayout;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.TimeSeriesTable;
import io.github.sunramp.testkit.PlainCsv;
import io.github.sunramp.testkit.SharedData;
import io.github.sunramp.testkit.Synthetic;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The errors of cloud motion against known truth and published estimates; it prints the figures in the manual. */
class CloudMotionAccuracyTest {
    private static final class Errors {
        private final double[] percent = new double[12];
        private final double[] degrees = new double[12];

        double percent(double quantile) {
            return Quantiles.of(percent, quantile);
        }

        double degrees(double quantile) {
            return Quantiles.of(degrees, quantile);
        }
    }

    @Test
    void straightBandsAreWithin3PercentAnd3Degrees() {
        Errors errors = sweep("bands", "hope-melpitz", CloudField::bands);
        assertThat(errors.percent(1)).isLessThan(3);
        assertThat(errors.degrees(1)).isLessThan(3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"hope-melpitz", "oahu"})
    void aFrozenFieldIsWithin5PercentAnd5Degrees(String network) {
        Errors errors = sweep("round features", network, CloudField::patches);
        assertThat(errors.percent(1)).isLessThan(5);
        assertThat(errors.degrees(1)).isLessThan(5);
    }

    @Test
    void featuresAslantTheWindDoNotTurnTheEstimate() {
        Errors errors = sweep(
                "slanted features",
                "hope-melpitz",
                (motion, seed) -> CloudField.of(motion, seed, 150, 200, 1 / 3.0).turned(40));
        assertThat(errors.percent(0.5)).isLessThan(5);
        assertThat(errors.degrees(0.5)).isLessThan(5);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7})
    void aRealFileIsWithin20PercentAnd20DegreesOfAPublishedMethod(int row) {
        PlainCsv card = SharedData.csv("reference/scorecard.csv");
        String file = card.text(row, "file");
        CloudMotionEstimate estimate = CloudMotionEstimate.of(
                SharedData.csv("data/networks/" + file).table(),
                SharedData.layout(file.substring(0, file.indexOf('/'))));
        System.out.println(file + ": " + estimate);
        CloudMotion found = estimate.motion().orElseThrow();
        assertThat(Stream.of("", "gagne_")
                        .map(method -> CloudMotion.of(
                                card.number(row, method + "speed_m_s"), card.number(row, method + "toward_deg"))))
                .anyMatch(published -> percentOff(found, published) <= 20 && degreesOff(found, published) <= 20);
    }

    @Test
    void fastCloudsThatChangeAreFoundOverThreeHundredMeters() {
        Tally tally = new Tally();
        PlantLayout layout = CloudField.grid(3, 150);
        for (int i = 0; i < 30; i++) {
            CloudMotion truth = CloudMotion.of(30 + 5 * (i % 5), 47 * i);
            tally.add(CloudField.patches(truth, i).fading(15 << (i % 3)).over(layout, 1200, 1, 2), layout, truth);
        }
        tally.check("fast clouds", 0);
    }

    @Test
    void theErrorBarsHoldOnSomeOfOahusSensorsUnderCloudsThatChange() {
        Tally tally = new Tally();
        for (int i = 0; i < 30; i++) {
            CloudMotion truth = CloudMotion.of(6 + 3 * (i % 7), 47 * i);
            PlantLayout layout = some(SharedData.layout("oahu"), 7 + i % 4, i);
            tally.add(
                    CloudField.of(truth, i, 150, 200, 0.7)
                            .turned(i * 20)
                            .fading(120 << (i % 3))
                            .over(layout, 900, 2, 2),
                    layout,
                    truth);
        }
        // A known limit: sensors this sparse do not always share enough clouds for an estimate.
        tally.check("changing clouds", 5);
    }

    @Test
    void combinersAtTenSecondsMayBeMislabelled() {
        Tally tally = new Tally();
        for (int i = 0; i < 10; i++) {
            CloudMotion truth = CloudMotion.of(5 + 3 * i, 47 * i);
            PlantLayout layout = some(SharedData.layout("plant-20mw"), 40, i);
            List<String> labels = new ArrayList<>(layout.ids());
            Collections.rotate(labels.subList(0, 6), 1);
            tally.add(CloudField.patches(truth, i).fading(300).over(layout, 360, 10, 2), layout.withIds(labels), truth);
        }
        tally.check("mislabelled combiners", 0);
    }

    /** Counts the estimates that are near the truth, and those whose bars hold it. */
    private static final class Tally {
        private final List<Double> widths = new ArrayList<>();
        private int declined;
        private int near;
        private int speedsHeld;
        private int directionsHeld;

        void add(TimeSeriesTable table, PlantLayout layout, CloudMotion truth) {
            CloudMotionEstimate estimate = CloudMotionEstimate.of(table, layout);
            if (estimate.motion().isEmpty()) {
                declined++;
                return;
            }
            CloudMotion found = estimate.motion().get();
            near += percentOff(found, truth) <= 20 && degreesOff(found, truth) <= 20 ? 1 : 0;
            speedsHeld += estimate.lowSpeed() <= truth.speed() && truth.speed() <= estimate.highSpeed() ? 1 : 0;
            directionsHeld += degreesOff(found, truth) <= estimate.directionMarginDegrees() ? 1 : 0;
            widths.add(estimate.highSpeed() / found.speed());
        }

        void check(String name, int mostDeclined) {
            Collections.sort(widths);
            double width = widths.get(widths.size() / 2);
            System.out.printf(
                    Locale.ROOT,
                    "%s: %d declined; of %d, %d near, %d speeds and %d directions held; median factor %.2f%n",
                    name,
                    declined,
                    widths.size(),
                    near,
                    speedsHeld,
                    directionsHeld,
                    width);
            assertThat(List.of(near, speedsHeld, directionsHeld)).allMatch(count -> 10 * count >= 9 * widths.size());
            assertThat(width).isLessThan(1.25);
            assertThat(declined).isLessThanOrEqualTo(mostDeclined);
        }
    }

    private static PlantLayout some(PlantLayout layout, int count, long seed) {
        List<String> ids = new ArrayList<>(layout.ids());
        Collections.shuffle(ids, new Random(seed));
        return layout.select(ids.subList(0, count));
    }

    static double percentOff(CloudMotion found, CloudMotion truth) {
        return 100 * Math.abs(found.speed() / truth.speed() - 1);
    }

    static double degreesOff(CloudMotion found, CloudMotion truth) {
        return Math.abs(
                Math.IEEEremainder(found.toward().orElseThrow() - truth.toward().orElseThrow(), 360));
    }

    /** An hour at 1 s in twelve directions from 3 to 25 m/s, each with a stuck and a gappy sensor. */
    private static Errors sweep(String name, String network, BiFunction<CloudMotion, Integer, CloudField> field) {
        PlantLayout layout = SharedData.layout(network);
        Errors errors = new Errors();
        for (int i = 0; i < 12; i++) {
            CloudMotion truth = CloudMotion.of(3 + 2 * (i * 5 % 12), 30 * i + 7);
            TimeSeriesTable table = field.apply(truth, i).over(layout, 3600, 1, 2);
            TimeSeries gappy = table.column(i + 1);
            table = table.withColumn(table.names().get(i), gappy.map(value -> 512))
                    .withColumn(
                            table.names().get(i + 1),
                            gappy.withValues(Synthetic.withGaps(i, gappy.toArray(), 0.01, 60)));
            CloudMotion found = CloudMotionEstimate.of(table, layout).motion().orElseThrow();
            errors.percent[i] = percentOff(found, truth);
            errors.degrees[i] = degreesOff(found, truth);
        }
        System.out.printf(
                Locale.ROOT,
                "%s over %s: median %.2f%% and %.2f degrees, worst %.2f%% and %.2f degrees%n",
                name,
                network,
                errors.percent(0.5),
                errors.degrees(0.5),
                errors.percent(1),
                errors.degrees(1));
        return errors;
    }
}
