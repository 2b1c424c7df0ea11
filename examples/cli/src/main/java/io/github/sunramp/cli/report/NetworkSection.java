package io.github.sunramp.cli.report;

import io.github.sunramp.cli.report.page.Chart;
import io.github.sunramp.cli.report.page.Colour;
import io.github.sunramp.cli.report.page.Finding;
import io.github.sunramp.cli.report.page.Section;
import io.github.sunramp.cli.report.page.Words;
import io.github.sunramp.metrics.RampStatistics;
import io.github.sunramp.plant.CloudMotion;
import io.github.sunramp.plant.PlantLayout;
import io.github.sunramp.series.Execution;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.TimeSeriesTable;
import io.github.sunramp.smoothing.CoherenceModel;
import io.github.sunramp.smoothing.MarcosFilter;
import io.github.sunramp.smoothing.SmoothingModel;
import io.github.sunramp.smoothing.TimeAverage;
import io.github.sunramp.smoothing.WaveletVariabilityModel;
import io.github.sunramp.study.CloudMotionEstimate;
import io.github.sunramp.study.ComparisonResult;
import io.github.sunramp.study.ModelComparison;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The smoothing models against a network's measured mean. */
final class NetworkSection {
    private static final String MEASURED = "Measured mean";
    private static final Duration SHOWN_TIMESCALE = Duration.ofSeconds(10);

    /** A model under the name that {@code --model} knows it by. */
    private record Model(String name, Colour colour, BiFunction<PlantLayout, CloudMotion, SmoothingModel> maker) {
        String label() {
            return name.equals("none") ? "none (one sensor)" : name;
        }
    }

    private static final List<Model> MODELS = List.of(
            new Model("none", Colour.GREY, (layout, clouds) -> SmoothingModel.none()),
            new Model("time-average", Colour.ORANGE, TimeAverage::of),
            new Model("marcos", Colour.GREEN, (layout, clouds) -> MarcosFilter.of(layout)),
            new Model("wvm", Colour.BLUE, WaveletVariabilityModel::of),
            new Model("coherence", Colour.RED, CoherenceModel::of));

    private NetworkSection() {}

    static Section of(Subject subject, Network network, Execution execution) {
        Section section = new Section("network", "Models against the measurement");
        section.attempt("comparison", () -> {
            ModelComparison comparison = ModelComparison.ofNetwork(network.table(), network.layout());
            for (Model model : MODELS) {
                comparison = comparison.withModel(
                        model.name(), layout -> model.maker().apply(layout, network.clouds()));
            }
            ComparisonResult result = comparison.run(execution);
            section.warn(result.notices());
            addScores(section, network, result);
            addExample(section, subject, network, result);
        });
        return section;
    }

    private static void addScores(Section section, Network network, ComparisonResult result) {
        String best = result.best();
        section.find(
                Finding.Topic.NETWORK,
                best.equals("none")
                        ? Words.format(
                                "Against the measured mean of %d sensors, no model does better than one sensor unsmoothed, which scores %.2f (0.1 is an error of about 10%%).",
                                result.layout().size(), result.score(best))
                        : Words.format(
                                "Against the measured mean of %d sensors, the %s model gets the ramps best: it scores %.2f, where 0.1 is an error of about 10%% and one sensor unsmoothed scores %.2f.",
                                result.layout().size(), best, result.score(best), result.score("none")));
        section.addText(Words.format(
                "Each model is given one sensor, and clouds that move at %s%s. Its score is the mean of |ln(simulated/measured)| over the standard deviation, 99th percentile and maximum of the ramps, with several sensors as the input in turn.",
                Words.motion(network.clouds()),
                network.estimate().map(NetworkSection::errorBars).orElse("")));
        section.add(Chart.ofBars("Error of each model; lower is better", "Model", "Score (log ratio)", result.models())
                .add(
                        "Score",
                        Colour.BLUE,
                        result.models().stream().mapToDouble(result::score).toArray()));
        Chart byTimescale = Chart.ofTimescales("Error by timescale", "Score (log ratio)", result.timescales());
        MODELS.forEach(model -> byTimescale.add(
                model.label(),
                model.colour(),
                result.timescales().stream()
                        .mapToDouble(timescale -> result.score(model.name(), timescale))
                        .toArray()));
        if (result.timescales().size() > 1) {
            section.add(byTimescale);
        }
    }

    private static String errorBars(CloudMotionEstimate estimate) {
        return Words.format(
                " as estimated from the network (%s to %s m/s, ±%.0f°)",
                Words.about(estimate.lowSpeed(), 2),
                Words.about(estimate.highSpeed(), 2),
                estimate.directionMarginDegrees());
    }

    /** What the models make of one sensor. */
    private static void addExample(Section section, Subject subject, Network network, ComparisonResult result) {
        PlantLayout layout = result.layout();
        TimeSeriesTable sensors = network.table().completeColumns();
        String input = sensors.names().contains(subject.column())
                ? subject.column()
                : sensors.names().get(0);
        Duration timescale = Collections.min(
                result.timescales(),
                Comparator.comparing(span -> span.minus(SHOWN_TIMESCALE).abs()));
        TimeSeries measured = weightedMean(sensors, layout.weights());
        RampStatistics truth = RampStatistics.of(measured, timescale);
        Instant fall = truth.largestDownTime();
        Zoom zoom = Zoom.around(measured, fall, timescale.multipliedBy(20));
        TimeSeries shown = zoom.of(measured);
        Chart closeUp = Chart.ofTime(
                        "Around the mean’s largest fall in " + Words.duration(timescale),
                        "Value (" + subject.axisUnit() + ")",
                        shown,
                        subject.clock())
                .markEvent(fall, fall, "The fall")
                .withCaption(
                        "The models are given the sensor “" + input
                                + "”. They aim at the size of the ramps, not their timing. Click a name in the legend to hide its line.");
        List<RampStatistics> ramps = new ArrayList<>();
        for (Model model : MODELS) {
            TimeSeries simulated = model.maker().apply(layout, network.clouds()).smooth(sensors.column(input));
            ramps.add(RampStatistics.of(simulated, timescale));
            if (model.name().equals("none") || model.name().equals(result.best())) {
                closeUp.add(model.label(), model.colour(), zoom.of(simulated));
            }
        }
        section.add(closeUp.add(MEASURED, Colour.BLACK, shown));
        double[] sizes =
                RampSet.sizes(Stream.concat(ramps.stream(), Stream.of(truth)).toList(), 0);
        Chart curves = RampSet.exceedanceChart(
                        "How often a ramp in " + Words.duration(timescale) + " exceeds a size",
                        subject.axisUnit(),
                        1,
                        sizes,
                        List.of())
                .withCaption("From the same sensor, over the whole record. A good model follows the black curve.");
        for (int i = 0; i < ramps.size(); i++) {
            curves.add(MODELS.get(i).label(), MODELS.get(i).colour(), RampSet.percentLarger(ramps.get(i), sizes));
        }
        section.add(curves.add(MEASURED, Colour.BLACK, RampSet.percentLarger(truth, sizes)));
    }

    private static TimeSeries weightedMean(TimeSeriesTable sensors, double[] weights) {
        double total = Arrays.stream(weights).sum();
        return IntStream.range(0, weights.length)
                .mapToObj(i -> sensors.column(i).times(weights[i] / total))
                .reduce(TimeSeries::plus)
                .orElseThrow();
    }
}
