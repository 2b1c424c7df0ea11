package io.github.sunramp.cli.report;

import io.github.sunramp.metrics.RampStatistics;
import io.github.sunramp.series.Execution;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.study.RampLimit;
import io.github.sunramp.study.SimulationResult;
import io.github.sunramp.study.StorageSize;
import io.github.sunramp.study.StorageStudy;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** The plant against its sensor, and the storage that each would call for. */
final class PlantSections {
    private static final String SENSOR = "If it followed the sensor";
    private static final String PLANT = "The plant";
    private static final double[] PERCENT_PER_MINUTE = {1, 2, 5, 10, 20, 50};

    private final Subject subject;
    private final Plant plant;
    private final TimeSeries sensorKw;
    private final TimeSeries plantKw;

    private PlantSections(Subject subject, Plant plant, TimeSeries sensorKw, TimeSeries plantKw) {
        this.subject = subject;
        this.plant = plant;
        this.sensorKw = sensorKw;
        this.plantKw = plantKw;
    }

    static List<Section> of(
            Subject subject, Plant plant, @Nullable ZoneId dayZone, Function<String, Execution> executions) {
        Section power = new Section("plant", "Sensor against plant");
        List<Section> sections = new ArrayList<>(List.of(power));
        power.attempt("simulation", () -> {
            SimulationResult smoothed = plant.smoothed().run(subject.series(), executions.apply("simulating"));
            power.warn(smoothed.warnings());
            TimeSeries unsmoothed = plant.unsmoothed()
                    .run(subject.series(), executions.apply("sensor"))
                    .powerKw();
            PlantSections both = new PlantSections(subject, plant, unsmoothed, smoothed.powerKw());
            both.addPower(power);
            Section storage = new Section("storage", "Storage");
            storage.attempt("storage size", () -> both.addStorage(storage, dayZone, executions.apply("sizing")));
            sections.add(storage);
        });
        return sections;
    }

    private void addPower(Section section) {
        section.addText(plant.description());
        section.add(powerChart("Power over the whole record", sensorKw, plantKw));
        RampSet ofSensor = new RampSet(sensorKw, subject.timescales());
        RampSet ofPlant = new RampSet(plantKw, subject.timescales());
        ofPlant.tellDoubts(section);
        ofPlant.preferably(subject.mainTimescale()).ifPresent(main -> {
            addMainRamps(section, ofSensor.at(main.timescale()).orElseThrow(), main);
            section.addTable(
                    List.of(
                            "Timescale",
                            "Largest fall, sensor",
                            "Largest fall, plant",
                            "99th percentile, sensor",
                            "99th percentile, plant"),
                    ofPlant.all().stream()
                            .map(ramps -> row(ofSensor.at(ramps.timescale()).orElseThrow(), ramps))
                            .toList());
        });
    }

    private void addMainRamps(Section section, RampStatistics ofSensor, RampStatistics ofPlant) {
        String span = Words.duration(ofPlant.timescale());
        section.find(
                Finding.Topic.PLANT,
                Words.format(
                        "The simulated %s kW plant falls by at most %s of its rating from one %s mean to the next; if all of it followed the sensor, that would be %s.",
                        Words.number(plant.capacityKw()), fall(ofPlant), span, fall(ofSensor)));
        if (Chart.needsCloseUp(plantKw) && ofPlant.largestDown() < 0) {
            Instant worst = ofPlant.largestDownTime();
            section.add(powerChart(
                            "Around the plant’s largest fall in " + span,
                            Chart.closeUp(sensorKw, worst),
                            Chart.closeUp(plantKw, worst))
                    .withCaption(""));
        }
        section.attempt("exceedance curves", () -> {
            double[] sizes = RampSet.sizes(List.of(ofSensor, ofPlant));
            section.add(RampSet.exceedanceChart("How often a ramp in " + span + " exceeds a size", "kW", sizes)
                    .add(SENSOR, Pen.GREY, RampSet.percentLarger(ofSensor, sizes))
                    .add(PLANT, Pen.RED, RampSet.percentLarger(ofPlant, sizes))
                    .withCaption("Ramps are between successive means. The table gives them in percent of the rating."));
        });
    }

    private Chart powerChart(String title, TimeSeries ofSensor, TimeSeries ofPlant) {
        return Chart.ofTime(title, "AC power (kW)", ofPlant, subject.clock())
                .add(SENSOR, Pen.GREY, ofSensor)
                .add(PLANT, Pen.RED, ofPlant);
    }

    private List<String> row(RampStatistics ofSensor, RampStatistics ofPlant) {
        return List.of(
                Words.duration(ofPlant.timescale()),
                fall(ofSensor),
                fall(ofPlant),
                Words.percent(ofSensor.quantile(0.99) / plant.capacityKw()),
                Words.percent(ofPlant.quantile(0.99) / plant.capacityKw()));
    }

    private String fall(RampStatistics ramps) {
        return Words.percent(Math.max(0, -ramps.largestDown()) / plant.capacityKw());
    }

    private void addStorage(Section section, @Nullable ZoneId dayZone, Execution execution) {
        double[] limits = DoubleStream.concat(
                        Arrays.stream(PERCENT_PER_MINUTE), DoubleStream.of(plant.limitPercentPerMinute()))
                .distinct()
                .sorted()
                .toArray();
        List<StorageSize> forSensor = new ArrayList<>();
        List<StorageSize> forPlant = new ArrayList<>();
        for (double limit : limits) {
            StorageStudy study = StorageStudy.of(RampLimit.ofPercentPerMinute(limit, plant.capacityKw()));
            study = dayZone == null ? study : study.withZone(dayZone);
            forSensor.add(study.idealSize(sensorKw, execution));
            forPlant.add(study.idealSize(plantKw, execution));
        }
        forPlant.forEach(size -> section.warn(size.warnings()));
        String caveat = plantKw.step().compareTo(Duration.ofMinutes(1)) > 0
                ? " (both understated, since a step of " + Words.duration(plantKw.step()) + " hides faster ramps)"
                : "";
        int main = Arrays.binarySearch(limits, plant.limitPercentPerMinute());
        section.find(
                Finding.Topic.STORAGE,
                Words.format(
                        "Holding the plant to %s%% of its rating a minute takes %s; sized on the sensor alone, it would take %s%s.",
                        Words.number(limits[main]),
                        need(forPlant.get(main), " of ideal storage"),
                        need(forSensor.get(main), ""),
                        caveat));
        section.add(storageChart(
                        "Power needed by ramp limit",
                        "Storage power (kW)",
                        limits,
                        forSensor,
                        forPlant,
                        StorageSize::powerKw)
                .withCaption("The limit holds from each sample to the next, up and down."));
        section.add(
                storageChart(
                                "Energy needed by ramp limit",
                                "Storage energy (kWh)",
                                limits,
                                forSensor,
                                forPlant,
                                StorageSize::energyKwh)
                        .withCaption(
                                "Ideal storage has no losses and begins each day at the right charge; a real battery needs more."));
    }

    private static String need(StorageSize size, String ofWhat) {
        return size.powerKw() == 0
                ? "no storage"
                : Words.number(size.powerKw()) + " kW and " + Words.number(size.energyKwh()) + " kWh" + ofWhat;
    }

    private static Chart storageChart(
            String title,
            String yLabel,
            double[] limits,
            List<StorageSize> forSensor,
            List<StorageSize> forPlant,
            ToDoubleFunction<StorageSize> figure) {
        return Chart.ofSteps(title, "Ramp limit (% of the rating a minute)", yLabel, limits)
                .add(SENSOR, Pen.GREY, forSensor.stream().mapToDouble(figure).toArray())
                .add(PLANT, Pen.RED, forPlant.stream().mapToDouble(figure).toArray());
    }
}
