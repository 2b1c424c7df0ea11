package io.github.sunramp.study;

import io.github.sunramp.internal.Checks;
import io.github.sunramp.internal.Warnings;
import io.github.sunramp.metrics.RampErrors;
import io.github.sunramp.metrics.RampKind;
import io.github.sunramp.metrics.RampStatistics;
import io.github.sunramp.series.Execution;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.internal.Grids;
import io.github.sunramp.series.internal.Tasks;
import io.github.sunramp.smoothing.SmoothingModel;
import io.github.sunramp.solar.ClearSky;
import java.time.Duration;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Scores models against one measured plant. */
final class Judge {
    /** A simulated mean further than this factor from the measured one suggests different units. */
    private static final double MEAN_FACTOR = 1.5;

    private final MeasuredPlant plant;
    private final Rules rules;
    private final TimeSeries truth;
    private final double capacity;
    private final ZoneId zone;
    private final List<double[]> measuredRamps;
    private final Set<String> warnings = new LinkedHashSet<>();

    record Rules(
            List<Duration> timescales,
            Optional<DailyWindow> window,
            OptionalDouble capacity,
            UnaryOperator<TimeSeries> conversion,
            Optional<ClearSky> sky) {}

    /** One model on one input at one timescale. */
    record Mark(double score, Map<RampErrors.Metric, Double> errors) {}

    private record Trial(String model, double mean, List<Mark> marks) {}

    Judge(MeasuredPlant plant, Rules rules) {
        this.plant = plant;
        this.rules = rules;
        this.truth = Grids.requireValues(
                "the measurement in the hours compared",
                rules.window().map(window -> window.mask(plant.output())).orElse(plant.output()));
        this.capacity = rules.capacity().orElseGet(truth::max);
        this.zone = rules.window().map(DailyWindow::zone).orElseGet(truth::nightCenteredZone);
        rules.window().ifPresent(window -> window.requireRoomFor(Collections.max(rules.timescales())));
        this.measuredRamps = rules.timescales().stream()
                .map(timescale -> ramps(truth, timescale))
                .toList();
        warnings.addAll(plant.warnings());
        if (rules.window().isEmpty()) {
            warnings.addAll(RampStatistics.of(truth, rules.timescales().get(0), RampKind.LAGGED)
                    .warnings());
        }
        if (!measuredRamps.stream().flatMapToDouble(Arrays::stream).allMatch(size -> size > 0)) {
            throw Checks.refusal(
                    "the measurement has next to no ramps, so errors relative to them mean nothing; give a longer period with clouds");
        }
    }

    ComparisonResult judge(Map<String, SmoothingModel> models, Execution execution) {
        List<Map.Entry<String, SmoothingModel>> entries = List.copyOf(models.entrySet());
        int inputs = plant.sensors().size();
        Map<String, List<Trial>> trials = new LinkedHashMap<>();
        Tasks.run(
                execution,
                entries.size() * inputs,
                i -> trial(
                        entries.get(i / inputs).getKey(),
                        entries.get(i / inputs).getValue(),
                        plant.sensors().get(i % inputs)),
                trial -> trials.computeIfAbsent(trial.model(), name -> new ArrayList<>())
                        .add(trial));
        Map<String, List<List<Mark>>> marks = new LinkedHashMap<>();
        trials.forEach((name, all) -> {
            marks.put(name, all.stream().map(Trial::marks).toList());
            double ratio = all.stream().mapToDouble(Trial::mean).average().orElseThrow() / truth.mean();
            if (!(ratio < MEAN_FACTOR && ratio > 1 / MEAN_FACTOR)) {
                warnings.add(Checks.text(
                        "a model's mean is %.2g times the measured one; if their units differ, use withConversion",
                        ratio));
            }
        });
        List<String> all = new ArrayList<>(Warnings.logged(ModelComparison.class, List.copyOf(warnings)));
        models.values().stream()
                .flatMap(model -> model.warnings(plant.sensors().get(0)).stream())
                .distinct()
                .forEach(all::add);
        return new ComparisonResult(plant.layout(), rules.timescales(), marks, all);
    }

    private Trial trial(String name, SmoothingModel model, TimeSeries sensor) {
        TimeSeries simulated =
                rules.conversion().apply(model.smooth(sensor)).combine(truth, (value, measured) -> value);
        List<Mark> marks = new ArrayList<>();
        for (int t = 0; t < rules.timescales().size(); t++) {
            Duration timescale = rules.timescales().get(t);
            double[] sizes = ramps(simulated, timescale);
            // A model may add gaps of its own, and both sides must rest on the same times.
            double[] measured = simulated.missingCount() == truth.missingCount()
                    ? measuredRamps.get(t)
                    : ramps(truth.combine(simulated, (value, other) -> value), timescale);
            double score = IntStream.range(0, sizes.length)
                    .mapToDouble(i -> Math.abs(Math.log(sizes[i] / measured[i])))
                    .average()
                    .orElseThrow();
            RampErrors errors = RampErrors.of(simulated, truth, timescale, capacity, zone);
            marks.add(new Mark(
                    score,
                    Arrays.stream(RampErrors.Metric.values())
                            .collect(Collectors.toMap(metric -> metric, errors::error))));
        }
        return new Trial(name, simulated.mean(), marks);
    }

    private static double[] ramps(TimeSeries series, Duration timescale) {
        RampStatistics ramps = RampStatistics.of(series, timescale, RampKind.LAGGED);
        return new double[] {
            ramps.standardDeviation(), ramps.quantile(0.99), Math.max(ramps.largestUp(), -ramps.largestDown())
        };
    }
}
