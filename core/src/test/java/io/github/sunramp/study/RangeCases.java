package io.github.sunramp.study;

import io.github.sunramp.plant.CloudMotion;
import io.github.sunramp.plant.PlantLayout;
import io.github.sunramp.plant.PowerModel;
import io.github.sunramp.series.Stamp;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.solar.Site;
import io.github.sunramp.study.RangeCase.Kind;
import io.github.sunramp.study.RangeCase.Quantity;
import io.github.sunramp.study.RangeCase.Source;
import io.github.sunramp.study.internal.sizing.Estimate;
import io.github.sunramp.study.internal.sizing.IdealSize;
import io.github.sunramp.study.internal.sizing.Sensitivity;
import io.github.sunramp.synthesis.Downscaler;
import io.github.sunramp.testkit.SharedData;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;

/** The cases that the ranges are fitted on. One simulation serves many rules, or many batteries. */
final class RangeCases {
    private static final Duration MINUTE = Duration.ofMinutes(1);
    private static final Site LONG_ISLAND = Site.of(40.869, -72.852, 20);
    private static final int[] MEANS_MINUTES = {1, 5, 15, 30, 60};

    private static final List<RampLimit> WINDOWS = List.of(
            RampLimit.ofKwWithin(100, MINUTE),
            RampLimit.ofKwWithin(50, MINUTE),
            RampLimit.ofKwWithin(200, MINUTE),
            RampLimit.ofKwWithin(20, MINUTE),
            RampLimit.ofKwWithin(300, Duration.ofMinutes(10)),
            RampLimit.ofKwWithin(50, Duration.ofSeconds(10)));
    private static final List<RampLimit> PER_STEP = List.of(RampLimit.ofKwPerMinute(100), RampLimit.ofKwPerMinute(50));
    private static final List<Double> COMPLIANCES = List.of(0.95, 0.98, 0.99, 1.0);
    private static final List<Double> HOURS = List.of(0.1, 0.25, 0.25, 1.0);

    /** The plants take turns: one never clips, one clips over full sun, and one has 1.3 times as much DC as AC. */
    private static final double[] RATINGS_KW = {2000, 1000, 770};

    /** Batteries are searched on means of this length, for a tenth of the cost of seconds. */
    private static final Duration SEARCH_STEP = Duration.ofSeconds(10);

    private final List<RangeCase> all = new ArrayList<>();
    private final List<RampLimit> rules;
    private final List<ControlStrategy> strategies;
    private final Random draws = new Random(1);
    private int plants;

    private RangeCases(List<RampLimit> rules, List<ControlStrategy> strategies) {
        this.rules = rules;
        this.strategies = strategies;
    }

    /** Sensors of the three networks, whole and in parts, against their means. */
    static List<RangeCase> measured(List<ControlStrategy> strategies) {
        RangeCases cases = new RangeCases(
                Stream.concat(PER_STEP.stream(), WINDOWS.stream()).toList(), strategies);
        for (MeasuredNetwork network : MeasuredNetwork.all()) {
            // Oahu's days of seconds cost the most, and Melpitz has one file where the plant has five.
            int sensors = network.site().equals("oahu") ? 2 : 4;
            int batteries = network.site().equals("hope-melpitz") ? 6 : 2;
            for (MeasuredNetwork whole : List.of(network, network.withoutDirection())) {
                Trial trial = cases.trial(whole, Kind.WHOLE, 2 * batteries);
                whole.inputs(2 * sensors * sensors).forEach(trial::addIdeal);
                whole.inputs(2 * sensors).forEach(trial::addBatteries);
            }
            for (MeasuredNetwork part : network.parts()) {
                Trial trial = cases.trial(part, Kind.PART, batteries);
                part.inputs(sensors * sensors).forEach(trial::addIdeal);
                part.inputs(sensors).forEach(trial::addBatteries);
            }
        }
        return cases.all;
    }

    /** Days of seconds, averaged and downscaled: Oahu's against its mean, and Long Island's against its own seconds. */
    static List<RangeCase> downscaled(List<ControlStrategy> strategies) {
        RangeCases cases = new RangeCases(List.of(PER_STEP.get(0), WINDOWS.get(0), WINDOWS.get(4)), strategies);
        for (MeasuredNetwork day : MeasuredNetwork.oahu()) {
            for (TimeSeries sensor : day.inputs(3)) {
                Trial trial = cases.trial(day, Kind.WHOLE, 2);
                for (int minutes : MEANS_MINUTES) {
                    trial.add(cases.downscaled(sensor, MeasuredNetwork.OAHU, minutes));
                }
            }
        }
        TimeSeries month =
                SharedData.csv("data/stations/long-island-2018-09.csv.gz").series("ghi");
        for (int day = 0; day < 30; day++) {
            Instant from = Instant.parse("2018-09-01T11:00:00Z").plus(Duration.ofDays(day));
            TimeSeries sensor = month.slice(from, from.plus(Duration.ofHours(12)));
            PlantSimulation plant =
                    cases.plant(PlantLayout.ofAreaHectares(day % 2 == 0 ? 10 : 80), CloudMotion.ofSpeed(10));
            Trial trial = cases
            .new Trial(
                    "long-island", Kind.SIMULATED, plant, 10, plant.run(sensor).powerKw(), 2);
            for (int k : new int[] {day, day + 2}) {
                trial.add(cases.downscaled(sensor, LONG_ISLAND, MEANS_MINUTES[k % MEANS_MINUTES.length]));
            }
        }
        return cases.all;
    }

    private TimeSeries downscaled(TimeSeries seconds, Site site, int minutes) {
        return Downscaler.of(site, seconds.step())
                .withSeed(draws.nextLong())
                .run(seconds.withStamp(Stamp.INTERVAL_START).blockMeans(Duration.ofMinutes(minutes)))
                .series();
    }

    private PlantSimulation plant(PlantLayout layout, CloudMotion clouds) {
        return PlantSimulation.of(layout, clouds, RATINGS_KW[plants++ % RATINGS_KW.length])
                .withPowerModel(PowerModel.linear(MeasuredNetwork.DC_KW));
    }

    private Trial trial(MeasuredNetwork network, Kind kind, int batteries) {
        PlantSimulation plant = plant(network.layout(), network.clouds());
        TimeSeries trueKw = network.sensors().mean().map(kw -> Math.min(kw, plant.capacityKw()));
        return new Trial(network.site(), kind, plant, network.clouds().speed(), trueKw, batteries);
    }

    private <T> T draw(List<T> choices) {
        return choices.get(draws.nextInt(choices.size()));
    }

    /** One question for a real battery. */
    private record Search(RampLimit limit, ControlStrategy strategy, double hours, double compliance) {
        double leastKw(TimeSeries powerKw) {
            return StorageStudy.of(limit)
                    .withStrategy(strategy)
                    .smallestBattery(
                            powerKw.step().compareTo(SEARCH_STEP) < 0 ? powerKw.blockMeans(SEARCH_STEP) : powerKw,
                            Battery.ofTypical(1, hours),
                            compliance)
                    .battery()
                    .powerKw();
        }
    }

    /** A plant whose true needs are known, to be sized from one sensor after another. */
    private final class Trial {
        private final String site;
        private final Kind kind;
        private final PlantSimulation plant;
        private final double speed;
        private final Map<StorageStudy, IdealSize> trueNeeds = new LinkedHashMap<>();
        private final Map<Search, Double> trueBatteriesKw = new LinkedHashMap<>();

        Trial(String site, Kind kind, PlantSimulation plant, double speed, TimeSeries trueKw, int batteries) {
            this.site = site;
            this.kind = kind;
            this.plant = plant;
            this.speed = speed;
            for (RampLimit limit : rules) {
                StorageStudy study = StorageStudy.of(limit);
                trueNeeds.put(study, PlantSizing.need(study.idealSize(trueKw)));
            }
            while (trueBatteriesKw.size() < batteries) {
                RampLimit capped = draw(WINDOWS).withExportCapKw(plant.capacityKw());
                trueBatteriesKw.computeIfAbsent(
                        new Search(capped, draw(strategies), draw(HOURS), draw(COMPLIANCES)),
                        search -> search.leastKw(trueKw));
            }
        }

        void add(TimeSeries sensor) {
            addIdeal(sensor);
            addBatteries(sensor);
        }

        void addIdeal(TimeSeries sensor) {
            TimeSeries powerKw = plant.run(sensor).powerKw();
            TimeSeries slower =
                    plant.atCloudSpeed(speed / Sensitivity.SPEED).run(sensor).powerKw();
            TimeSeries faster =
                    plant.atCloudSpeed(speed * Sensitivity.SPEED).run(sensor).powerKw();
            Optional<Duration> coarse = sensor.downscaledFrom();
            String means = coarse.map(Duration::toString).orElse("");
            trueNeeds.forEach((study, truth) -> {
                Sensitivity need = new Sensitivity(
                        PlantSizing.need(study.idealSize(powerKw)),
                        PlantSizing.need(study.idealSize(slower)),
                        PlantSizing.need(study.idealSize(faster)),
                        MeasuredNetwork.DC_KW);
                double kw = need.need().powerKw();
                all.add(new RangeCase(
                        new Source(Quantity.IDEAL_POWER, site, kind),
                        means,
                        kw,
                        Estimate.ofIdealPower(need, coarse),
                        truth.powerKw(),
                        plant.capacityKw()));
                all.add(new RangeCase(
                        new Source(Quantity.IDEAL_ENERGY, site, kind),
                        means,
                        kw,
                        Estimate.ofIdealEnergy(need, coarse),
                        truth.energyKwh(),
                        Double.POSITIVE_INFINITY));
            });
        }

        void addBatteries(TimeSeries sensor) {
            TimeSeries powerKw = plant.run(sensor).powerKw();
            Optional<Duration> coarse = sensor.downscaledFrom();
            trueBatteriesKw.forEach((search, trueKw) -> {
                double kw = search.leastKw(powerKw);
                Estimate estimate = Estimate.ofBattery(kw, MeasuredNetwork.DC_KW, coarse);
                String label =
                        coarse.map(Duration::toString).orElse(search.strategy().toString());
                all.add(new RangeCase(
                        new Source(Quantity.BATTERY_POWER, site, kind),
                        label,
                        kw,
                        estimate,
                        trueKw,
                        Double.POSITIVE_INFINITY));
            });
        }
    }
}
