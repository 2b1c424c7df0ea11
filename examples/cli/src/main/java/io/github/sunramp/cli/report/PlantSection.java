package io.github.sunramp.cli.report;

import io.github.sunramp.cli.report.page.Chart;
import io.github.sunramp.cli.report.page.Colour;
import io.github.sunramp.cli.report.page.Finding;
import io.github.sunramp.cli.report.page.Section;
import io.github.sunramp.cli.report.page.Words;
import io.github.sunramp.series.TimeSeries;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;

/** The plant's power and its falls; for a simulated one, against what its sensor alone would suggest. */
final class PlantSection {
    static final String SENSOR = "If it followed the sensor";
    static final String PLANT = "The plant";

    private final Section section = new Section("plant", "The plant");
    private final Subject subject;
    private final TimeSeries plantKw;
    private final @Nullable TimeSeries sensorKw;
    private final List<LimitLine> limits;
    private final DoubleFunction<String> power;

    private PlantSection(
            Subject subject, @Nullable GridTerms terms, TimeSeries plantKw, @Nullable TimeSeries sensorKw) {
        this.subject = subject;
        this.plantKw = plantKw;
        this.sensorKw = sensorKw;
        limits = terms == null ? List.of() : LimitLine.ofPower(terms, plantKw.step());
        power = terms == null ? kw -> subject.powerUnit().about(kw) + " " + subject.powerUnit().power : terms::power;
    }

    static Section ofMeter(Subject subject, @Nullable GridTerms terms, List<Duration> windows) {
        PlantSection meter = new PlantSection(subject, terms, subject.series(), null);
        meter.addFalls(windows);
        return meter.section;
    }

    /** The power that follows the sensor is null where the plant was simulated from a finer record. */
    static Section ofSimulation(
            Subject subject,
            GridTerms terms,
            List<Duration> windows,
            Sizing sizing,
            @Nullable TimeSeries sensorKw,
            Host host) {
        PlantSection both = new PlantSection(subject, terms, sizing.powerKw(), sensorKw);
        if (sensorKw != null && sizing.ideal().isPresent()) {
            both.section.addText(
                    "Sized on the sensor alone, with no smoothing over the footprint, ideal storage would be "
                            + sizing.words(terms.study().idealSize(sensorKw, host.execution("sizing"))) + ".");
        }
        both.section.add(
                Chart.suitsMap(both.plantKw)
                        ? subject.map("Power by day and time of day", subject.powerAxis(), both.plantKw)
                                .inUnitsOf(terms.unit().kw)
                        : both.chart("Power over the whole record", new Zoom(0, both.plantKw.size()))
                                .wide());
        both.addFalls(windows);
        return both.section;
    }

    private void addFalls(List<Duration> windows) {
        List<String> falls = new ArrayList<>();
        for (Duration window : windows) {
            section.attempt(
                    "largest fall",
                    () -> LargestFall.of(plantKw, window).ifPresent(fall -> {
                        falls.add(words(fall, falls.isEmpty()));
                        Chart chart =
                                chart("The plant’s largest fall within " + Words.duration(window), fall.zoom(plantKw));
                        section.add(fall.mark(windows.size() == 1 ? chart.wide() : chart, plantKw, limits));
                    }));
        }
        if (!falls.isEmpty()) {
            section.find(Finding.Topic.PLANT_FALL, String.join(" ", falls));
        }
    }

    private String words(LargestFall fall, boolean first) {
        String span = Words.duration(fall.window());
        if (!first) {
            return "Within " + span + " it is " + power.apply(fall.size()) + ".";
        }
        String ofSensor = Optional.ofNullable(sensorKw)
                .flatMap(series -> LargestFall.of(series, fall.window()))
                .map(other -> "; the sensor alone suggests " + power.apply(other.size()))
                .orElse("");
        return Words.format(
                "The plant’s largest fall within %s is %s, at %s%s.",
                span, power.apply(fall.size()), subject.when(fall.end()), ofSensor);
    }

    private Chart chart(String title, Zoom zoom) {
        Chart chart = subject.powerChart(title, zoom.of(plantKw));
        if (sensorKw != null) {
            chart.add(SENSOR, Colour.GREY, zoom.of(sensorKw));
        }
        return chart.add(PLANT, Colour.RED, zoom.of(plantKw));
    }
}
