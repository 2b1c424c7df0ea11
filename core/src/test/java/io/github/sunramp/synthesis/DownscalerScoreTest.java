package io.github.sunramp.synthesis;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.sunramp.Notice;
import io.github.sunramp.plant.CloudMotion;
import io.github.sunramp.plant.PlantLayout;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.solar.RecordCheck;
import io.github.sunramp.solar.Site;
import io.github.sunramp.study.PlantSimulation;
import io.github.sunramp.study.RampLimit;
import io.github.sunramp.study.StorageStudy;
import io.github.sunramp.testkit.SharedData;
import io.github.sunramp.testkit.Stations;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Measured records, averaged and downscaled again. The built-in constants were fitted on these sites. */
class DownscalerScoreTest {
    private static final Duration HOUR = Duration.ofHours(1);
    private static final Duration MINUTE = Duration.ofMinutes(1);
    private static final Duration SECOND = Duration.ofSeconds(1);

    @Test
    void minutesRampAsMeasuredStayCalmAndShowNoJoins() {
        TimeSeries measured = SharedData.csv("data/stations/cachoeira-paulista-2017.csv.gz")
                .series("ghi")
                .slice(Instant.parse("2017-10-01T00:00:00Z"), Instant.parse("2018-01-01T00:00:00Z"));
        Downscaler downscaler = Downscaler.of(Site.of(-22.66, -45, 574), MINUTE);
        for (int width : new int[] {60, 15, 5}) {
            Comparison made = new Comparison(downscaler, measured, width);
            assertThat(made.score()).isLessThan(width == 5 ? 0.10 : 0.15);
            assertThat(made.calmRatio()).isBetween(0.5, 2.0);
            assertThat(made.joinRatio()).isBetween(0.75, 1.25);
        }
    }

    @Test
    void secondsRampAsMeasuredStayCalmAndShowNoJoins() {
        for (String day : List.of("20", "24")) {
            Comparison made = new Comparison(Downscaler.of(Stations.OAHU, SECOND), oahu(day), 60);
            assertThat(made.score()).isLessThan(0.25);
            assertThat(made.calmRatio()).isBetween(0.5, 2.0);
            assertThat(made.joinRatio()).isBetween(0.75, 1.25);
        }
    }

    @Test
    void aBatteryFromHourlyMeansHasThePowerOfTheMeasuredSeconds() {
        for (String day : List.of("20", "24")) {
            TimeSeries measured = oahu(day);
            double[] powers = IntStream.range(0, 9)
                    .mapToObj(seed -> Downscaler.of(Stations.OAHU, SECOND).withSeed(seed))
                    .mapToDouble(downscaler ->
                            batteryKw(downscaler.run(measured.blockMeans(HOUR)).series()))
                    .sorted()
                    .toArray();
            assertThat(powers[4] / batteryKw(measured)).isBetween(0.8, 1.2);
        }
    }

    @Test
    void theRecordCheckFindsNoFaultInTheResult() {
        TimeSeries year = Stations.lyngby().blockMeans(HOUR);
        for (Duration step : List.of(Duration.ofMinutes(5), MINUTE, SECOND)) {
            TimeSeries means = step.equals(SECOND) ? year.slice(24 * 150, 24 * 165) : year;
            TimeSeries made = Downscaler.of(Stations.LYNGBY, step).run(means).series();
            assertThat(RecordCheck.of(made)
                            .withSite(Stations.LYNGBY)
                            .asIrradiance()
                            .notices())
                    .extracting(Notice::code)
                    .containsExactly("downscaled-record");
        }
    }

    @Test
    void aReferenceFromOtherMonthsBringsTheRampsNearerEvenWithAWrongClock() {
        TimeSeries spring = Stations.lyngby().slice(1440 * 100, 1440 * 160);
        TimeSeries summer = Stations.lyngby().slice(1440 * 160, 1440 * 240);
        Downscaler plain = Downscaler.of(Stations.LYNGBY, MINUTE);
        Downscaler calibrated =
                plain.withReference(TimeSeries.of(spring.start().plus(Duration.ofHours(7)), MINUTE, spring.toArray()));
        assertThat(new Comparison(calibrated, summer, 15).score())
                .isLessThan(0.7 * new Comparison(plain, summer, 15).score());
        assertThat(calibrated.run(summer.blockMeans(HOUR)).notices())
                .extracting(Notice::code)
                .containsExactly("reference-moved", "downscale-size-error");
    }

    private static TimeSeries oahu(String day) {
        return SharedData.csv("data/networks/oahu/2010-03-" + day + ".csv").series("DH4");
    }

    private static double batteryKw(TimeSeries ghi) {
        TimeSeries kw = PlantSimulation.of(PlantLayout.ofAreaHectares(80), CloudMotion.ofSpeed(10), 20_000)
                .withSite(Stations.OAHU)
                .run(ghi)
                .powerKw();
        return StorageStudy.of(RampLimit.ofPercentWithin(10, 20_000, MINUTE))
                .idealSize(kw)
                .powerKw();
    }

    private static final class Comparison {
        private final double[] measured;
        private final double[] made;
        private final double[] means;
        private final int width;

        Comparison(Downscaler downscaler, TimeSeries record, int width) {
            TimeSeries coarse = record.blockMeans(record.step().multipliedBy(width), 1);
            this.measured = record.toArray();
            this.made = downscaler.run(coarse).series().toArray();
            this.means = coarse.toArray();
            this.width = width;
        }

        /** The mean |ln(made / measured)| of the ramps' root mean square and 99th and 99.9th percentiles. */
        double score() {
            return IntStream.of(1, 2, 5, 10, 30)
                    .filter(lag -> lag < width)
                    .mapToDouble(lag -> {
                        double[] a = ramps(made, lag, i -> true);
                        double[] b = ramps(measured, lag, i -> true);
                        return DoubleStream.of(rms(a) / rms(b), at(a, 0.99) / at(b, 0.99), at(a, 0.999) / at(b, 0.999))
                                        .map(ratio -> Math.abs(Math.log(ratio)))
                                        .sum()
                                / 3;
                    })
                    .average()
                    .orElseThrow();
        }

        double calmRatio() {
            List<double[]> sizes = IntStream.range(0, means.length)
                    .filter(i -> means[i] >= 200)
                    .mapToObj(i -> new double[] {size(measured, i), size(made, i)})
                    .sorted(Comparator.comparingDouble(pair -> pair[0]))
                    .toList();
            double[] calm = sizes.stream()
                    .limit(sizes.size() / 4)
                    .mapToDouble(pair -> pair[1])
                    .sorted()
                    .toArray();
            return at(calm, 0.5) / sizes.get(calm.length / 2)[0];
        }

        double joinRatio() {
            return rms(ramps(made, 1, i -> i % width == 0)) / rms(ramps(made, 1, i -> i % width != 0));
        }

        private double[] ramps(double[] values, int lag, IntPredicate chosen) {
            return IntStream.range(lag, made.length)
                    .filter(i -> means[i / width] >= 20 && means[(i - lag) / width] >= 20 && chosen.test(i))
                    .mapToDouble(i -> Math.abs(values[i] - values[i - lag]))
                    .sorted()
                    .toArray();
        }

        private double size(double[] values, int interval) {
            return rms(IntStream.range(interval * width + 1, (interval + 1) * width)
                    .mapToDouble(i -> values[i] - values[i - 1])
                    .toArray());
        }

        private static double rms(double[] values) {
            return Math.sqrt(Arrays.stream(values).map(value -> value * value).sum() / values.length);
        }

        private static double at(double[] sorted, double share) {
            return sorted[(int) (share * (sorted.length - 1))];
        }
    }
}
