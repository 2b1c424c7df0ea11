package io.github.sunramp.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.sunramp.plant.CloudMotion;
import io.github.sunramp.plant.PlantLayout;
import io.github.sunramp.plant.PowerModel;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.solar.Site;
import io.github.sunramp.study.internal.sizing.DownscalingError;
import io.github.sunramp.study.internal.sizing.IdealSize;
import io.github.sunramp.study.internal.sizing.IdealSize.Dimension;
import io.github.sunramp.study.internal.sizing.Margins;
import io.github.sunramp.study.internal.sizing.ModelError;
import io.github.sunramp.study.internal.sizing.Sensitivity;
import io.github.sunramp.study.internal.sizing.SizeRange;
import io.github.sunramp.testkit.SharedData;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;

/**
 * Fits the constants of a size's range, prints them with their coverage, and holds the library's to them. It takes a few
 * minutes, so it runs only by name: {@code mvn test -pl core -Dtest=RangeCalibration}.
 */
class RangeCalibration {
    private static final int EVERY_SENSOR = 1000;
    private static final Site LONG_ISLAND = Site.of(40.869, -72.852, 20);
    private static final List<StorageStudy> RULES = List.of(
            RangeCase.PER_STEP,
            RangeCase.WINDOW,
            StorageStudy.of(RampLimit.ofKwPerMinute(50)),
            StorageStudy.of(RampLimit.ofKwWithin(200, Duration.ofMinutes(1))),
            StorageStudy.of(RampLimit.ofKwWithin(300, Duration.ofMinutes(10))),
            StorageStudy.of(RampLimit.ofKwWithin(50, Duration.ofSeconds(10))));

    @Test
    void theModelsError() {
        List<RangeCase> perStep = RangeCase.ofAll(MeasuredNetwork.all(), List.of(RangeCase.PER_STEP), EVERY_SENSOR);
        List<RangeCase> window = RangeCase.ofAll(MeasuredNetwork.all(), List.of(RangeCase.WINDOW), EVERY_SENSOR);
        List<RangeCase> blind = RangeCase.ofAll(
                MeasuredNetwork.all().stream()
                        .map(MeasuredNetwork::withoutDirection)
                        .toList(),
                RULES.subList(0, 2),
                EVERY_SENSOR);
        List<RangeCase> whole =
                Stream.of(perStep, window, blind).flatMap(List::stream).toList();
        List<RangeCase> parts = RangeCase.ofAll(
                MeasuredNetwork.all().stream()
                        .flatMap(network -> network.parts().stream())
                        .toList(),
                RULES,
                3);
        System.out.println(whole.size() + " whole cases, " + parts.size() + " of parts and other rules");
        List<RangeCase> all = Stream.concat(whole.stream(), parts.stream()).toList();
        SoftAssertions constants = new SoftAssertions();
        for (Dimension dimension : Dimension.values()) {
            ModelError fitted = fit(dimension, whole, parts, "");
            System.out.println(fitted);
            Map<String, ModelError> without = all.stream()
                    .map(RangeCase::site)
                    .distinct()
                    .collect(Collectors.toMap(site -> site, site -> fit(dimension, whole, parts, site)));
            Function<RangeCase, Margins> leftOut =
                    one -> Objects.requireNonNull(without.get(one.site())).around(one.sensitivity());
            print("site left out, per step", perStep, dimension, leftOut);
            print("site left out, window", window, dimension, leftOut);
            print("site left out, no cloud direction", blind, dimension, leftOut);
            print("site left out, parts", parts, dimension, leftOut);
            print(
                    "site left out, about a third",
                    all.stream().filter(RangeCase::isAboutAThird).toList(),
                    dimension,
                    leftOut);
            without.keySet()
                    .forEach(site -> print(
                            "left out: " + site,
                            all.stream().filter(one -> one.site().equals(site)).toList(),
                            dimension,
                            leftOut));
            assertThat(RangeCase.share(
                            whole,
                            one -> one.isUnder(dimension, leftOut.apply(one))
                                    || one.isOver(dimension, leftOut.apply(one))))
                    .isBetween(0.1, 0.25);
            constants.assertThat(ModelError.of(dimension).below()).isCloseTo(fitted.below(), within(0.01));
            constants.assertThat(ModelError.of(dimension).above()).isCloseTo(fitted.above(), within(0.01));
        }
        constants.assertAll();
    }

    /** Against the simulation under the measured seconds, so that the model's own error stays out. */
    @Test
    void downscalingsError() {
        TimeSeries month =
                SharedData.csv("data/stations/long-island-2018-09.csv.gz").series("ghi");
        SoftAssertions table = new SoftAssertions();
        // Three draws for each row of the table; the last holds from 15 minutes to an hour.
        for (int[] row : new int[][] {{1, 1, 1}, {5, 5, 5}, {15, 30, 60}}) {
            List<RangeCase> days = new ArrayList<>();
            List<RangeCase> weeks = new ArrayList<>();
            List<RangeCase> real = new ArrayList<>();
            for (int minutes : row) {
                Duration coarse = Duration.ofMinutes(minutes);
                days.addAll(longIsland(month, 1, coarse, days.size()));
                weeks.addAll(longIsland(month, 6, coarse, days.size()));
                addOahu(coarse, days, real);
            }
            DownscalingError library = new DownscalingError(Duration.ofMinutes(row[0]));
            // A calm day's spread is next to 0, and no multiple of it holds a sky that the means hid.
            List<RangeCase> busy = days.stream()
                    .filter(one -> one.sensitivity().need().powerKw() >= 0.1 * MeasuredNetwork.DC_KW)
                    .toList();
            for (Dimension dimension : Dimension.values()) {
                IdentityHashMap<RangeCase, Double> weights = new IdentityHashMap<>();
                busy.forEach(one -> weights.put(one, 1.0));
                ToDoubleFunction<RangeCase> error =
                        one -> one.error(dimension) / one.sensitivity().spread(dimension);
                double below = quantile(weights, one -> -error.applyAsDouble(one), 0.9);
                double above = quantile(weights, error, 0.9);
                System.out.printf(
                        Locale.ROOT, "%s from %d min: below %.2f, above %.2f%n", dimension, row[0], below, above);
                print("days", days, dimension, one -> library.around(one.sensitivity(), dimension));
                print("six days", weeks, dimension, one -> library.around(one.sensitivity(), dimension));
                print(
                        "with the model's error, against Oahu's mean",
                        real,
                        dimension,
                        one -> SizeRange.margins(one.sensitivity(), dimension, Optional.of(library)));
                Sensitivity any = busy.get(0).sensitivity();
                table.assertThat(library.around(any, dimension).down() / any.spread(dimension))
                        .isCloseTo(below, within(0.01));
                table.assertThat(library.around(any, dimension).up() / any.spread(dimension))
                        .isCloseTo(above, within(0.01));
            }
        }
        table.assertAll();
    }

    /** Plants that the constants were not fitted on. */
    @Test
    void otherPlants() {
        Map<String, List<RangeCase>> kinds = new TreeMap<>();
        for (MeasuredNetwork network : MeasuredNetwork.all()) {
            PlantLayout layout = network.layout();
            TimeSeries mean = network.sensors().mean();
            double kw = 0.8 * mean.max();
            PlantSimulation clipping = PlantSimulation.of(layout, network.clouds(), kw)
                    .withPowerModel(PowerModel.linear(MeasuredNetwork.DC_KW));
            TimeSeries eachClipped = network.sensors()
                    .map(column -> column.map(value -> Math.min(kw, value)))
                    .mean();
            Map.of(
                            "clipping", Map.entry(clipping, mean.map(value -> Math.min(kw, value))),
                            "clipping at each inverter", Map.entry(clipping.withInverters(layout.size()), eachClipped))
                    .forEach((kind, plant) -> {
                        IdealSize real = PlantSizing.need(RangeCase.WINDOW.idealSize(plant.getValue()));
                        for (TimeSeries sensor : network.inputs(9)) {
                            Sensitivity sensitivity = RangeCase.sensitivity(plant.getKey(), RangeCase.WINDOW, sensor);
                            kinds.computeIfAbsent(kind, unused -> new ArrayList<>())
                                    .add(new RangeCase(network.site(), network.file(), sensitivity, real));
                        }
                    });
        }
        kinds.forEach((kind, cases) -> {
            for (Dimension dimension : Dimension.values()) {
                Function<RangeCase, Margins> margins =
                        one -> ModelError.of(dimension).around(one.sensitivity());
                print(dimension + ", " + kind, cases, dimension, margins);
                assertThat(RangeCase.share(cases, one -> one.isOver(dimension, margins.apply(one))))
                        .isLessThan(0.2);
            }
        });
    }

    /** Adds each sensor's case against the simulation under its seconds, and against the network's mean. */
    private static void addOahu(Duration coarse, List<RangeCase> simulated, List<RangeCase> real) {
        for (MeasuredNetwork day : MeasuredNetwork.oahu()) {
            PlantSimulation plant = day.plant();
            for (TimeSeries sensor : day.inputs(9)) {
                TimeSeries made = RangeCase.downscaled(sensor, MeasuredNetwork.OAHU, coarse, simulated.size());
                Sensitivity sensitivity = RangeCase.sensitivity(plant, RangeCase.WINDOW, made);
                IdealSize underSeconds = PlantSizing.need(
                        RangeCase.WINDOW.idealSize(plant.run(sensor).powerKw()));
                simulated.add(new RangeCase(day.site(), day.site(), sensitivity, underSeconds));
                real.add(new RangeCase(day.site(), day.site(), sensitivity, day.realNeed(RangeCase.WINDOW)));
            }
        }
    }

    private static List<RangeCase> longIsland(TimeSeries month, int days, Duration coarse, int seed) {
        List<RangeCase> cases = new ArrayList<>();
        for (int day = 0; day < 30; day += days) {
            Instant from = Instant.parse("2018-09-01T05:00:00Z").plus(Duration.ofDays(day));
            TimeSeries sensor = month.slice(from, from.plus(Duration.ofDays(days)));
            for (int hectares : new int[] {10, 80}) {
                StorageStudy study = RULES.get((day / days + hectares / 80) % 2).withSite(LONG_ISLAND);
                PlantSimulation plant =
                        MeasuredNetwork.plant(PlantLayout.ofAreaHectares(hectares), CloudMotion.ofSpeed(10));
                Sensitivity sensitivity = RangeCase.sensitivity(
                        plant, study, RangeCase.downscaled(sensor, LONG_ISLAND, coarse, seed + cases.size()));
                cases.add(new RangeCase(
                        "long-island",
                        "long-island",
                        sensitivity,
                        PlantSizing.need(study.idealSize(plant.run(sensor).powerKw()))));
            }
        }
        return cases;
    }

    /**
     * Each site weighs the same, and its whole cases as much as its parts. Sites differ, so a little under a tenth is left
     * in each tail, for a tenth at a new site.
     */
    private static ModelError fit(Dimension dimension, List<RangeCase> whole, List<RangeCase> parts, String leftOut) {
        IdentityHashMap<RangeCase, Double> weights = new IdentityHashMap<>();
        for (List<RangeCase> kind : List.of(whole, parts)) {
            kind.stream()
                    .filter(one -> !one.site().equals(leftOut))
                    .collect(Collectors.groupingBy(RangeCase::site))
                    .values()
                    .forEach(site -> site.forEach(one -> weights.put(one, 1.0 / site.size())));
        }
        double share = dimension == Dimension.POWER ? 0.93 : 0.91;
        return new ModelError(
                dimension,
                quantile(
                        weights,
                        one -> -one.error(dimension)
                                / (ModelError.units(one.sensitivity(), dimension)
                                                .down()
                                        + 1e-9),
                        share),
                quantile(
                        weights,
                        one -> one.error(dimension)
                                / (ModelError.units(one.sensitivity(), dimension)
                                                .up()
                                        + 1e-9),
                        share));
    }

    private static double quantile(
            IdentityHashMap<RangeCase, Double> weights, ToDoubleFunction<RangeCase> value, double share) {
        SortedMap<Double, Double> sorted = new TreeMap<>();
        weights.forEach((one, weight) -> sorted.merge(value.applyAsDouble(one), weight, Double::sum));
        double left =
                share * sorted.values().stream().mapToDouble(weight -> weight).sum();
        for (Map.Entry<Double, Double> entry : sorted.entrySet()) {
            left -= entry.getValue();
            if (left <= 0) {
                return entry.getKey();
            }
        }
        return sorted.lastKey();
    }

    private static void print(
            String label, List<RangeCase> cases, Dimension dimension, Function<RangeCase, Margins> margins) {
        System.out.printf(
                Locale.ROOT,
                "  %s: %.0f%% under, %.0f%% over%n",
                label,
                100 * RangeCase.share(cases, one -> one.isUnder(dimension, margins.apply(one))),
                100 * RangeCase.share(cases, one -> one.isOver(dimension, margins.apply(one))));
    }
}
