package io.github.sunramp.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.sunramp.Notice;
import io.github.sunramp.plant.CloudMotion;
import io.github.sunramp.plant.Mounting;
import io.github.sunramp.plant.PlantLayout;
import io.github.sunramp.plant.PowerModel;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.smoothing.SmoothingModel;
import io.github.sunramp.solar.Site;
import io.github.sunramp.testkit.PlainCsv;
import io.github.sunramp.testkit.SharedData;
import io.github.sunramp.testkit.Stations;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.moment.StandardDeviation;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.junit.jupiter.api.Test;

/** Ramps on tilted planes against measured beams, a tilted sensor and a meter. It holds the figures of validation.md. */
class TiltedRampsTest {
    private static final Site NIST = Site.of(39.1319, -77.2141, 138);
    private static final Mounting NIST_ARRAY = Mounting.fixed(20, 180);
    private static final double HIGH_SUN = Math.sin(Math.toRadians(7));

    /** A made series against the true one, which is missing wherever it is not to be judged. */
    private record Judged(TimeSeries made, TimeSeries truth) {
        Judged {
            made = made.combine(truth, (value, other) -> value);
            truth = truth.combine(made, (value, other) -> value);
        }

        double energy() {
            return made.sum() / truth.sum();
        }

        /** The mean of ln(made / true) over the deviation and two percentiles of the ramps at 1, 2 and 5 steps. */
        double excess() {
            return IntStream.of(1, 2, 5)
                            .mapToDouble(lag -> Math.log(deviation(lag) * percentile(lag, 99) * percentile(lag, 99.9)))
                            .sum()
                    / 9;
        }

        /** The root mean square of the difference in one step's ramps, over that of the true ones. */
        double error() {
            return Math.sqrt(meanSquare(ramps(made.minus(truth), 1)) / meanSquare(ramps(truth, 1)));
        }

        double deviation(int lag) {
            return new StandardDeviation().evaluate(ramps(made, lag))
                    / new StandardDeviation().evaluate(ramps(truth, lag));
        }

        double percentile(int lag, double percent) {
            Percentile rank = new Percentile(percent).withEstimationType(Percentile.EstimationType.R_7);
            return rank.evaluate(Arrays.stream(ramps(made, lag)).map(Math::abs).toArray())
                    / rank.evaluate(
                            Arrays.stream(ramps(truth, lag)).map(Math::abs).toArray());
        }

        private static double[] ramps(TimeSeries series, int lag) {
            double[] values = series.toArray();
            return IntStream.range(lag, values.length)
                    .mapToDouble(i -> values[i] - values[i - lag])
                    .filter(Double::isFinite)
                    .toArray();
        }

        private static double meanSquare(double[] values) {
            return Arrays.stream(values).map(value -> value * value).average().orElseThrow();
        }
    }

    /** A point whose power in kW is the irradiance on it in W/m². */
    private static PlantSimulation point(Site site, Mounting mounting) {
        return PlantSimulation.of(SmoothingModel.none(), 5000)
                .withPowerModel(PowerModel.linear(1000))
                .withSite(site)
                .withMounting(mounting);
    }

    @Test
    void lyngbysRampsAreThoseOfItsMeasuredBeam() {
        PlainCsv csv = SharedData.csv("data/stations/lyngby-2016-components.csv.gz");
        TimeSeries ghi = csv.series("ghi");
        TimeSeries cosZenith = NaivePlane.cosZenith(ghi, Stations.LYNGBY);
        TimeSeries diffuse = ghi.minus(csv.series("dni").times(cosZenith)).map(value -> Math.max(0, value));
        TimeSeries judged = diffuse.minus(csv.series("dhi"))
                .combine(ghi, (off, whole) -> Math.abs(off) <= Math.max(30, 0.12 * whole) ? 1 : Double.NaN)
                .combine(cosZenith, (one, height) -> height > HIGH_SUN ? one : Double.NaN);

        for (Mounting mounting : List.of(Mounting.singleAxisTracker(), Mounting.fixed(30, 180))) {
            boolean tracks = mounting.equals(Mounting.singleAxisTracker());
            TimeSeries truth =
                    NaivePlane.of(ghi, diffuse, Stations.LYNGBY, mounting).times(judged);
            PlantSimulation plant = point(Stations.LYNGBY, mounting);
            TimeSeries slowKw = plant.run(ghi).powerKw();
            TimeSeries erbsKw =
                    plant.withMounting(mounting.withErbsSplit()).run(ghi).powerKw();
            Judged slow = new Judged(slowKw, truth);
            Judged erbs = new Judged(erbsKw, truth);
            SimulationResult byBeam = plant.withMeasuredDni(csv.series("dni"))
                    .withMeasuredDhi(csv.series("dhi"))
                    .run(ghi);
            Judged byDhi =
                    new Judged(plant.withMeasuredDhi(csv.series("dhi")).run(ghi).powerKw(), truth);

            assertThat(slow.excess()).isCloseTo(0, within(0.025));
            assertThat(slow.error()).isLessThan(tracks ? 0.11 : 0.09);
            assertThat(erbs.excess()).isCloseTo(tracks ? 0.06 : 0.04, within(0.005));
            assertThat(erbs.error()).isCloseTo(tracks ? 0.15 : 0.11, within(0.005));
            assertThat(slowKw.sum() / erbsKw.sum()).isCloseTo(1, within(0.015));
            assertThat(slowKw.sum() / erbsKw.sum()).isCloseTo(tracks ? 1.015 : 1.011, within(0.0005));
            if (tracks) {
                assertThat(new double[] {slow.energy(), erbs.energy()})
                        .containsExactly(new double[] {1.022, 1.007}, within(0.0005));
            }
            assertThat(byDhi.error()).isLessThan(0.7 * slow.error());
            assertThat(byDhi.energy()).isCloseTo(1, within(0.005));
            // The few that differ look like a sun tracker's failure, although the three sensors agree.
            assertThat(byBeam.powerKw().minus(truth).stream()
                            .filter(off -> Math.abs(off) > 0.1)
                            .count())
                    .isLessThan(30);
            assertThat(byBeam.notices()).extracting(Notice::code).contains("measured-light-falls-back");
        }
    }

    @Test
    void nistsRampsAreThoseOfItsTiltedSensor() {
        PlainCsv csv = SharedData.csv("data/stations/nist-ground-2017-01-01.csv");
        TimeSeries truth = inHighSun(csv.series("poa"));

        Judged slow = new Judged(point(NIST, NIST_ARRAY).run(csv.series("ghi")).powerKw(), truth);
        Judged erbs = new Judged(NIST_ARRAY.withErbsSplit().planeOfArray(csv.series("ghi"), NIST), truth);

        assertThat(slow.excess()).isCloseTo(0, within(0.075));
        assertThat(slow.error()).isLessThan(0.11);
        assertThat(erbs.excess()).isCloseTo(0.22, within(0.005));
        assertThat(erbs.error()).isCloseTo(0.26, within(0.005));
        assertThat(slow.energy()).isCloseTo(0.88, within(0.005));
    }

    @Test
    void nistsMeterIsMatchedAsThePageSays() {
        PlainCsv csv = SharedData.csv("data/stations/nist-ground-2017-01-01.csv");
        TimeSeries meter = inHighSun(csv.series("power_kw"));
        PlantSimulation plant = PlantSimulation.of(PlantLayout.ofAreaHectares(0.5), CloudMotion.ofSpeed(10), 260)
                .withPowerModel(PowerModel.linear(270.7))
                .withSite(NIST)
                .withMounting(NIST_ARRAY);
        TimeSeries ghi = csv.series("ghi");

        assertThat(meter.sum() / 60).isCloseTo(783, within(0.5));
        assertThat(row(plant.withMounting(NIST_ARRAY.withErbsSplit()).run(ghi), meter))
                .containsExactly(new double[] {0.96, 1.30, 1.35, 1.39, 0.34}, within(0.005));
        assertThat(row(plant.run(ghi), meter))
                .containsExactly(new double[] {0.96, 1.12, 1.10, 1.17, 0.15}, within(0.005));
        assertThat(row(plant.withSensorInPlane().run(csv.series("poa")), meter))
                .containsExactly(new double[] {1.10, 1.07, 1.05, 1.06, 0.10}, within(0.005));
    }

    private static double[] row(SimulationResult result, TimeSeries meter) {
        Judged kw = new Judged(result.powerKw(), meter);
        return new double[] {kw.energy(), kw.deviation(1), kw.percentile(1, 99), kw.percentile(5, 99), kw.error()};
    }

    private static TimeSeries inHighSun(TimeSeries series) {
        return series.combine(
                NaivePlane.cosZenith(series, NIST), (value, height) -> height > HIGH_SUN ? value : Double.NaN);
    }
}
