package io.github.sunramp.study;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.sunramp.Notice;
import io.github.sunramp.fleet.ConvolutionEnsemble;
import io.github.sunramp.fleet.FluctuationDistribution;
import io.github.sunramp.fleet.LargestFluctuations;
import io.github.sunramp.fleet.MeasuredFleet;
import io.github.sunramp.fleet.OutputVariability;
import io.github.sunramp.fleet.RampCorrelation;
import io.github.sunramp.metrics.CoherenceSpectrum;
import io.github.sunramp.metrics.DailyVariability;
import io.github.sunramp.metrics.FluctuationPowerIndex;
import io.github.sunramp.metrics.FluctuationPowerSummary;
import io.github.sunramp.metrics.PowerSpectrum;
import io.github.sunramp.metrics.RampErrors;
import io.github.sunramp.metrics.RampKind;
import io.github.sunramp.metrics.RampStatistics;
import io.github.sunramp.metrics.RampSummary;
import io.github.sunramp.metrics.VariabilityAnalysis;
import io.github.sunramp.metrics.VariabilityIndex;
import io.github.sunramp.metrics.VariabilityRatio;
import io.github.sunramp.plant.CloudMotion;
import io.github.sunramp.plant.Mounting;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.TimeSeriesTable;
import io.github.sunramp.smoothing.SmoothingModel;
import io.github.sunramp.solar.ClearSky;
import io.github.sunramp.solar.RecordCheck;
import io.github.sunramp.solar.Site;
import io.github.sunramp.synthesis.PointProfiles;
import io.github.sunramp.synthesis.ProfileGenerator;
import io.github.sunramp.testkit.SharedData;
import io.github.sunramp.testkit.Stations;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * With a fault in a real record, each result should stay within 5% or have a warning that it lacked before. A fault that
 * a cloud could have made can pass, so these tests hold the misses to the rates that docs/quality.md states. Set
 * {@code sunramp.seed} to try other faults, and {@code sunramp.tries} to hold the rates more closely.
 */
class NoSilentErrorTest {
    private static final Duration MINUTE = Duration.ofMinutes(1);
    private static final Duration TEN_MINUTES = Duration.ofMinutes(10);
    private static final CloudMotion CLOUDS = CloudMotion.of(9, 250);

    private enum Fault {
        HOLES,
        MARKER,
        DROPOUT,
        /** Up to 1.7 times the record's highest value, as the edge of a cloud can be. */
        LOW_SPIKE,
        /** From 1.7 to 10 times the record's highest value. */
        HIGH_SPIKE,
        CUT_OFF_END;

        /** The record with this fault at a place in daylight. */
        TimeSeries in(TimeSeries record, SplittableRandom random) {
            double[] values = record.toArray();
            double top = record.max();
            int at = random.ints(10, values.length - 10)
                    .filter(i -> IntStream.rangeClosed(i - 1, i + 3).allMatch(k -> values[k] > Math.max(25, top / 20)))
                    .findFirst()
                    .orElseThrow();
            int end = at + random.nextInt(1, 4);
            switch (this) {
                case HOLES -> {
                    int every = new int[] {2, 5, 21, 100, 300}[random.nextInt(5)];
                    Arrays.setAll(
                            values, i -> values[i] > top / 50 && random.nextInt(every) == 0 ? Double.NaN : values[i]);
                }
                case MARKER -> Arrays.fill(values, at, end, new double[] {-9999, 65_535, 1e6}[random.nextInt(3)]);
                case DROPOUT -> Arrays.fill(values, at, end, 0);
                case LOW_SPIKE -> Arrays.fill(values, at, end, spread(1.2 * values[at], 1.7 * top, random));
                case HIGH_SPIKE -> Arrays.fill(values, at, end, spread(1.7 * top, 10 * top, random));
                case CUT_OFF_END -> Arrays.fill(values, at, values.length, Double.NaN);
            }
            return record.withValues(values).withName(record.name().orElse(""));
        }

        /** A size that is as likely to lie in one doubling as in another. */
        private static double spread(double least, double most, SplittableRandom random) {
            return least * Math.pow(most / least, random.nextDouble());
        }
    }

    private record Outcome(List<Notice> notices, List<Double> figures) {
        static Outcome of(List<Notice> notices, double... figures) {
            return new Outcome(notices, Arrays.stream(figures).boxed().toList());
        }
    }

    /** A sound record, and the results to be had from it. */
    private record Trial(TimeSeries sound, Map<String, Function<TimeSeries, Outcome>> results) {}

    @Test
    void resultsOfADayOfMinutes() {
        holdToStatedRates("A day of minutes", 60, random -> {
            int first = 1440 * random.nextInt(90, 260);
            TimeSeries day = Stations.lyngby().slice(first, first + 1440).fillGaps(200);
            return new Trial(day.withName("ghi"), ofOneRecord(Stations.LYNGBY));
        });
    }

    @Test
    void resultsOfAnHourOfSeconds() {
        holdToStatedRates("An hour of seconds", 25, random -> {
            int first = random.nextInt(32_400);
            List<String> sensors = Stations.oahu().names();
            TimeSeries sensor = Stations.oahu().column(sensors.get(random.nextInt(sensors.size())));
            return new Trial(sensor.slice(first, first + 3600), ofOneRecord(Stations.OAHU));
        });
    }

    @Test
    void resultsOfANetwork() {
        holdToStatedRates("20 minutes of a network", 20, random -> {
            int first = random.nextInt(34_800);
            TimeSeriesTable network = Stations.oahu().map(column -> column.slice(first, first + 1200));
            Map<String, Function<TimeSeries, Outcome>> results = new LinkedHashMap<>();
            ofNetwork()
                    .forEach((name, result) ->
                            results.put(name, sensor -> result.apply(network.withColumn("DH3", sensor))));
            return new Trial(network.column("DH3"), results);
        });
    }

    @Test
    void aSimulatedTrackerAndItsBatteryBringNoFalseAlarm() {
        TimeSeries power = PlantSimulation.of(SmoothingModel.none(), 1000)
                .withSite(Stations.LYNGBY)
                .withMounting(Mounting.singleAxisTracker())
                .run(Stations.lyngby().slice(31 * 1440, 121 * 1440))
                .powerKw();
        BatteryDispatch battery = StorageStudy.of(
                        RampLimit.ofPercentPerMinute(10, 1000).withExportCapKw(555.5))
                .dispatch(power, Battery.of(200, 50));
        for (TimeSeries series :
                List.of(power, battery.gridPowerKw(), battery.batteryPowerKw(), battery.curtailedPowerKw())) {
            assertThat(RecordCheck.of(series).asPower().warnings())
                    .as("%s", series.name())
                    .isEmpty();
        }
    }

    /** Fails if a fault is missed more often than the rate in a row of the page's table makes credible. */
    private static void holdToStatedRates(String row, int usualTries, Function<SplittableRandom, Trial> trials) {
        int tries = Integer.getInteger("sunramp.tries", usualTries);
        SplittableRandom random = new SplittableRandom(Long.getLong("sunramp.seed", 12));
        Map<Fault, List<String>> misses = new EnumMap<>(Fault.class);
        for (int i = 0; i < tries; i++) {
            silentErrors(trials.apply(random), random)
                    .forEach((fault, error) -> misses.computeIfAbsent(fault, key -> new ArrayList<>())
                            .add(error));
        }
        Map<Fault, Double> rates = statedRates(row);
        assertThat(misses)
                .allSatisfy((fault, errors) -> assertThat(errors)
                        .as("%s in %d tries", fault, tries)
                        .hasSizeLessThanOrEqualTo(mostMisses(tries, rates.getOrDefault(fault, 0.0))));
    }

    /** The rates in a row of the page's table, whose columns are in the order of the faults. */
    private static Map<Fault, Double> statedRates(String row) {
        try (Stream<String> lines = Files.lines(SharedData.projectRoot().resolve("docs/quality.md"))) {
            String line = lines.filter(text -> text.startsWith("| " + row))
                    .findFirst()
                    .orElseThrow();
            Iterator<MatchResult> percents =
                    Pattern.compile("([\\d.]+)%").matcher(line).results().iterator();
            Map<Fault, Double> rates = new EnumMap<>(Fault.class);
            for (Fault fault : Fault.values()) {
                rates.put(fault, Double.parseDouble(percents.next().group(1)) / 100);
            }
            return rates;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The count of misses that chance exceeds for one seed in a thousand, if the rate is true. */
    private static int mostMisses(int tries, double rate) {
        double chance = Math.pow(1 - rate, tries);
        int count = 0;
        for (double sum = chance; sum < 0.999; sum += chance) {
            chance *= rate / (1 - rate) * (tries - count) / (count + 1);
            count++;
        }
        return count;
    }

    /** For each fault that leaves any result wrong with no new warning, the first such result. */
    private static Map<Fault, String> silentErrors(Trial trial, SplittableRandom random) {
        Map<Fault, TimeSeries> faulty = new EnumMap<>(Fault.class);
        Stream.of(Fault.values()).forEach(fault -> faulty.put(fault, fault.in(trial.sound, random)));
        Map<Fault, String> silent = new EnumMap<>(Fault.class);
        trial.results.forEach((name, result) -> {
            Outcome truth = result.apply(trial.sound);
            List<String> known = truth.notices().stream().map(Notice::code).toList();
            faulty.forEach((fault, record) -> {
                Outcome got = outcome(result, record);
                boolean warns = got.notices().stream().anyMatch(notice -> !known.contains(notice.code()));
                boolean close = IntStream.range(0, got.figures().size())
                        .allMatch(k ->
                                Math.abs(got.figures().get(k) - truth.figures().get(k))
                                        <= 0.05 * Math.abs(truth.figures().get(k)));
                if (!warns && !close) {
                    silent.putIfAbsent(
                            fault, name + " from " + record.start() + ": " + got.figures() + " for " + truth.figures());
                }
            });
        });
        return silent;
    }

    /** A refusal with a notice is not silent either. */
    private static Outcome outcome(Function<TimeSeries, Outcome> result, TimeSeries record) {
        try {
            return result.apply(record);
        } catch (IllegalArgumentException | IllegalStateException refusal) {
            return Outcome.of(List.of(Notice.from(refusal).orElseThrow(() -> refusal)));
        }
    }

    private static Map<String, Function<TimeSeries, Outcome>> ofOneRecord(Site site) {
        ClearSky sky = ClearSky.at(site);
        StorageStudy study = StorageStudy.of(RampLimit.ofPercentPerMinute(10, 1000));
        Map<String, Function<TimeSeries, Outcome>> results = new LinkedHashMap<>();
        for (RampKind kind : RampKind.values()) {
            results.put(kind + " ramps", record -> ramps(RampStatistics.of(record, TEN_MINUTES, kind), List.of()));
            results.put(kind + " summary", record -> {
                RampSummary summary =
                        RampSummary.of(record.slice(0, 700), TEN_MINUTES, kind).plus(record.slice(700, record.size()));
                return Outcome.of(
                        summary.notices(), summary.largestUp(), summary.largestDown(), summary.standardDeviation());
            });
        }
        results.put("variability index", record -> {
            VariabilityIndex index = VariabilityIndex.of(record, sky.ghi(record));
            return Outcome.of(index.notices(), index.value(), index.clearness());
        });
        results.put("daily table", record -> daily(VariabilityAnalysis.of(sky).daily(record)));
        results.put(
                "daily summary",
                record -> daily(VariabilityAnalysis.of(sky).summarize(record).daily()));
        results.put("fpi", record -> power(FluctuationPowerIndex.of(record, 4)));
        results.put(
                "fpi summary",
                record -> power(FluctuationPowerSummary.of(record, 4).index()));
        results.put("spectrum", record -> {
            PowerSpectrum spectrum = PowerSpectrum.of(record, record.step().multipliedBy(16));
            return Outcome.of(
                    spectrum.notices(), Arrays.stream(spectrum.densities()).sum());
        });
        results.put("distribution", record -> {
            FluctuationDistribution plant = FluctuationDistribution.ofMeasured(record, 1000, MINUTE);
            ConvolutionEnsemble.Result fleet = ConvolutionEnsemble.of(plant, 4).exact();
            return Outcome.of(fleet.notices(), fleet.dailyMaximumPercent());
        });
        results.put("simulation", record -> {
            SimulationResult plant = PlantSimulation.of(SharedData.layout("oahu"), CLOUDS, 1000)
                    .withSite(site)
                    .run(record);
            return ramps(plant.ramps(MINUTE), plant.notices());
        });
        results.put("ideal storage", record -> {
            StorageSize size = study.idealSize(record.withName("power_kw"));
            return Outcome.of(size.notices(), size.powerKw(), size.energyKwh());
        });
        results.put("battery", record -> {
            BatteryDispatch battery = study.dispatch(record.withName("power_kw"), Battery.of(300, 50));
            return Outcome.of(battery.notices(), battery.compliance(), battery.deliveredKwh());
        });
        results.put("profiles", record -> {
            PointProfiles profiles = ProfileGenerator.of(SharedData.layout("oahu"), CLOUDS)
                    .select(List.of("AP1"))
                    .run(record);
            return ramps(RampStatistics.of(profiles.profile("AP1"), MINUTE), profiles.notices());
        });
        return results;
    }

    private static Map<String, Function<TimeSeriesTable, Outcome>> ofNetwork() {
        Map<String, Function<TimeSeriesTable, Outcome>> results = new LinkedHashMap<>();
        results.put("fleet variability", network -> {
            OutputVariability fleet = MeasuredFleet.ofIdentical(network, 1000).outputVariability(MINUTE);
            return Outcome.of(fleet.notices(), fleet.value(), fleet.relativeVariability());
        });
        results.put("fleet fluctuations", network -> {
            LargestFluctuations largest =
                    MeasuredFleet.ofIdentical(network, 1000).largestFluctuations(2, MINUTE);
            return Outcome.of(largest.notices(), largest.worstPercent(), largest.meanPercent());
        });
        results.put("correlation", network -> {
            RampCorrelation pair = RampCorrelation.of(network.column("DH3"), network.column("DH4"), MINUTE);
            return Outcome.of(pair.notices(), pair.value());
        });
        results.put("coherence", network -> {
            CoherenceSpectrum pair = CoherenceSpectrum.of(network.column("DH3"), network.column("DH4"), MINUTE);
            return Outcome.of(pair.notices(), pair.coherences()[1]);
        });
        results.put("variability ratio", network -> {
            VariabilityRatio ratio = VariabilityRatio.of(network.column("DH3"), network.column("DH4"), 5);
            return Outcome.of(ratio.notices(), ratio.at(Duration.ofSeconds(16)));
        });
        results.put("ramp errors", network -> {
            RampErrors errors = RampErrors.of(network.column("DH4"), network.column("DH3"), MINUTE, 1000);
            return Outcome.of(
                    errors.notices(),
                    Arrays.stream(RampErrors.Metric.values())
                            .limit(2)
                            .mapToDouble(errors::measured)
                            .toArray());
        });
        results.put("comparison", network -> {
            ComparisonResult result = ModelComparison.ofNetwork(network, SharedData.layout("oahu"))
                    .withModel("none", layout -> SmoothingModel.none())
                    .withTimescales(List.of(MINUTE))
                    .run();
            return Outcome.of(result.notices(), result.score("none"));
        });
        results.put("cloud motion", network -> {
            CloudMotionEstimate estimate = CloudMotionEstimate.of(network, SharedData.layout("oahu"));
            return Outcome.of(
                    estimate.notices(),
                    estimate.motion().map(CloudMotion::speed).orElse(0.0));
        });
        return results;
    }

    private static Outcome ramps(RampStatistics ramps, List<Notice> ofSource) {
        return Outcome.of(
                Stream.concat(ofSource.stream(), ramps.notices().stream()).toList(),
                ramps.largestUp(),
                ramps.largestDown(),
                ramps.standardDeviation());
    }

    private static Outcome daily(DailyVariability table) {
        return Outcome.of(
                table.notices(),
                table.days().get(0).variabilityIndex(),
                table.days().get(0).clearness());
    }

    private static Outcome power(FluctuationPowerIndex index) {
        return Outcome.of(
                index.notices(),
                index.timescales().stream().mapToDouble(index::at).toArray());
    }
}
