package io.github.sunramp.cli.report;

import io.github.sunramp.cli.report.page.Chart;
import io.github.sunramp.cli.report.page.Colour;
import io.github.sunramp.cli.report.page.Section;
import io.github.sunramp.cli.report.page.Words;
import io.github.sunramp.metrics.RampStatistics;
import io.github.sunramp.series.TimeSeries;
import java.time.Duration;
import java.util.List;

/** A simulated plant's ramps, against those it would have if all of it followed the sensor. */
final class PlantRampSection {
    private PlantRampSection() {}

    static Section of(
            Subject subject, GridTerms terms, List<Duration> windows, TimeSeries plantKw, TimeSeries sensorKw) {
        Section section = new Section("smoothing", "Ramps of the plant");
        RampSet ofSensor = new RampSet(sensorKw, subject, windows, section);
        RampSet ofPlant = new RampSet(plantKw, subject, windows, section);
        section.warn(ofPlant.notices());
        if (ofPlant.all().isEmpty()) {
            return section;
        }
        section.addText("A ramp here is " + RampSet.definition(subject.kind())
                + "; the change within a window can be larger. The table gives shares of the rating.");
        List<LimitLine> limits = LimitLine.ofPower(terms, plantKw.step());
        windows.stream()
                .flatMap(window -> ofPlant.preferably(window).stream())
                .distinct()
                .forEach(ramps -> section.attempt(
                        "exceedance curves",
                        () -> section.add(
                                curves(ofSensor.at(ramps.timescale()).orElseThrow(), ramps, limits, terms.unit()))));
        double ratingKw = terms.ratingKw().orElseThrow();
        section.addTable(
                List.of(
                        "Timescale",
                        "Largest fall, sensor",
                        "Largest fall, plant",
                        "99th percentile, sensor",
                        "99th percentile, plant"),
                ofPlant.all().stream()
                        .map(ramps -> row(ofSensor.at(ramps.timescale()).orElseThrow(), ramps, ratingKw))
                        .toList());
        return section;
    }

    private static List<String> row(RampStatistics sensor, RampStatistics plant, double ratingKw) {
        return List.of(
                Words.duration(plant.timescale()),
                Words.percent(Math.max(0, -sensor.largestDown()) / ratingKw),
                Words.percent(Math.max(0, -plant.largestDown()) / ratingKw),
                Words.percent(sensor.quantile(0.99) / ratingKw),
                Words.percent(plant.quantile(0.99) / ratingKw));
    }

    private static Chart curves(RampStatistics sensor, RampStatistics plant, List<LimitLine> limits, PowerUnit unit) {
        List<LimitLine> drawn = RampSet.limitsOn(plant, limits);
        double[] sizes = RampSet.sizes(List.of(sensor, plant), RampSet.largest(drawn));
        return RampSet.exceedanceChart(
                        "How often a ramp in " + Words.duration(plant.timescale()) + " exceeds a size",
                        unit.power,
                        unit.kw,
                        sizes,
                        drawn)
                .add(PlantSection.SENSOR, Colour.GREY, RampSet.percentLarger(sensor, sizes))
                .add(PlantSection.PLANT, Colour.RED, RampSet.percentLarger(plant, sizes));
    }
}
