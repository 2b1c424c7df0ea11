package io.github.sunramp.cookbook;

import io.github.sunramp.io.LayoutReader;
import io.github.sunramp.io.TimeSeriesReader;
import io.github.sunramp.plant.CloudMotion;
import io.github.sunramp.plant.PlantLayout;
import io.github.sunramp.series.TimeSeriesTable;
import io.github.sunramp.smoothing.CoherenceModel;
import io.github.sunramp.smoothing.MarcosFilter;
import io.github.sunramp.smoothing.SmoothingModel;
import io.github.sunramp.smoothing.TimeAverage;
import io.github.sunramp.smoothing.WaveletVariabilityModel;
import io.github.sunramp.study.CloudMotionEstimate;
import io.github.sunramp.study.ModelComparison;
import io.github.sunramp.study.RampLimit;
import io.github.sunramp.study.StorageSize;
import io.github.sunramp.study.StorageStudy;
import java.io.PrintStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** Judges the models, and one of your own, against a measured network: by ramps, and by the battery each asks for. */
public final class CompareModels {
    private CompareModels() {}

    /** Takes a file with a column of GHI for each sensor, and their layout. */
    public static void main(String[] args) {
        if (args.length != 2) {
            throw new IllegalArgumentException("give FILE LAYOUT");
        }
        run(Path.of(args[0]), Path.of(args[1]), System.out);
    }

    static void run(Path file, Path layoutFile, PrintStream out) {
        TimeSeriesTable network = TimeSeriesReader.create().read(file).table().completeColumns();
        PlantLayout layout = LayoutReader.create().read(layoutFile).select(network.names());
        CloudMotionEstimate estimate = CloudMotionEstimate.of(network, layout);
        CloudMotion clouds = estimate.motion()
                .orElseThrow(
                        () -> new IllegalArgumentException(estimate.reason().orElseThrow()));

        Map<String, SmoothingModel> models = new LinkedHashMap<>();
        models.put("none", SmoothingModel.none());
        models.put("time-average", TimeAverage.of(layout, clouds));
        models.put("marcos", MarcosFilter.of(layout));
        models.put("wvm", WaveletVariabilityModel.of(layout, clouds));
        models.put("coherence", CoherenceModel.of(layout, clouds));
        models.put("your own", sensor -> sensor.movingMean(Duration.ofSeconds(30)));

        // GHI in W/m² is the kW of a plant of 1,000 kW.
        StorageStudy study = StorageStudy.of(RampLimit.ofPercentPerMinute(10, 1000));
        out.println("| Model | Score | kW | kWh |");
        StorageSize measured = study.idealSize(network.mean());
        out.printf(Locale.ROOT, "| measured | | %.0f | %.0f |%n", measured.powerKw(), measured.energyKwh());
        models.forEach((name, model) -> {
            double score = ModelComparison.ofNetwork(network, layout)
                    .withModel(name, points -> model)
                    .run()
                    .score(name);
            List<StorageSize> sizes = network.names().stream()
                    .map(sensor -> study.idealSize(model.smooth(network.column(sensor))))
                    .toList();
            out.printf(
                    Locale.ROOT,
                    "| %s | %.3f | %s | %s |%n",
                    name,
                    score,
                    spread(sizes, StorageSize::powerKw),
                    spread(sizes, StorageSize::energyKwh));
        });
        estimate.warnings().forEach(warning -> out.println("warning: " + warning));
    }

    /** The mean and the range over the sensors that were the input. */
    private static String spread(List<StorageSize> sizes, ToDoubleFunction<StorageSize> figure) {
        var all = sizes.stream().mapToDouble(figure).summaryStatistics();
        return String.format(Locale.ROOT, "%.0f (%.0f to %.0f)", all.getAverage(), all.getMin(), all.getMax());
    }
}
