package io.github.sunramp.cli.report;

import io.github.sunramp.cli.report.page.Chart;
import io.github.sunramp.cli.report.page.Colour;
import io.github.sunramp.cli.report.page.Words;
import io.github.sunramp.series.Execution;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.study.Battery;
import io.github.sunramp.study.BatteryDispatch;
import io.github.sunramp.study.StorageSize;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;

/** The event and the day that ask most of storage, with the plant's power, the grid's and the state of charge. */
final class StorageCharts {
    private static final Duration LONGEST_REACH = Duration.ofHours(3);
    /** Under this share of a day's peak, it is night. */
    private static final double DARK = 0.002;

    private final Subject subject;
    private final GridTerms terms;
    private final TimeSeries plantKw;
    private final SortedMap<LocalDate, TimeSeries> days;

    StorageCharts(Subject subject, GridTerms terms, TimeSeries plantKw) {
        this.subject = subject;
        this.terms = terms;
        this.plantKw = plantKw;
        days = plantKw.byDay(subject.dayZone().orElseGet(plantKw::nightCenteredZone));
    }

    /** None if no storage is needed. */
    List<Chart> ofIdeal(StorageSize ideal, DoubleFunction<String> figure, Execution execution) {
        if (ideal.powerTime().isEmpty() || ideal.energyDay().isEmpty()) {
            return List.of();
        }
        // A battery without losses that can never run full or empty does what ideal storage does.
        double room = 2.0 * (days.size() + 1);
        BatteryDispatch run =
                terms.study().dispatch(plantKw, Battery.of(2 * ideal.powerKw(), room * ideal.energyKwh()), execution);
        Instant time = ideal.powerTime().get();
        Zoom event = around(time, ideal.powerKw());
        Zoom day = day(ideal.energyDay().get());
        List<Chart> charts = new ArrayList<>();
        charts.add(chart("The event that sets the power", run, event, idealCharge(run, event, dayOf(time), room))
                .markEvent(time, time, figure.apply(ideal.powerKw()) + " kW")
                .withCaption("At " + subject.when(time) + ". Storage covers the distance between plant and grid."));
        Zoom lit = daylight(day, run);
        charts.add(chart("The day that sets the energy", run, lit, idealCharge(run, lit, day, room))
                .withCaption("On " + ideal.energyDay().get() + " the charge spans the whole "
                        + figure.apply(ideal.energyKwh()) + " kWh."));
        if (ideal.energyKwhByDay().values().stream().filter(kwh -> kwh > 0).count() > 1) {
            charts.add(energyByDay(ideal.energyKwhByDay()));
        }
        return charts;
    }

    /** None if the battery never works. */
    List<Chart> ofReal(Battery battery, Execution execution) {
        // A run keeps each series that it is asked for, so the charts use a second run that can then be let go.
        BatteryDispatch run = terms.study().dispatch(plantKw, battery, execution);
        List<Chart> charts = new ArrayList<>();
        run.powerTime().ifPresent(time -> {
            Zoom event = around(time, run.battery().powerKw());
            charts.add(chart(
                            "The real battery’s hardest event",
                            run,
                            event,
                            charge(run, event).times(100))
                    .markEvent(time, time, "Most asked of it")
                    .withCaption("At " + subject.when(time) + "."));
        });
        run.energyDay().ifPresent(date -> {
            Zoom lit = daylight(day(date), run);
            charts.add(chart(
                            "The real battery’s deepest day",
                            run,
                            lit,
                            charge(run, lit).times(100))
                    .withCaption("On " + date + " its charge ranges most widely."));
        });
        return charts;
    }

    /** Wide enough for the grid to catch up with the plant. */
    private Zoom around(Instant time, double storageKw) {
        double seconds = terms.rules().stream()
                .mapToDouble(rule -> Words.seconds(rule.window()) * Math.max(2, 2 * storageKw / rule.kw()))
                .max()
                .orElseThrow();
        return Zoom.around(plantKw, time, Duration.ofSeconds((long) Math.min(seconds, Words.seconds(LONGEST_REACH))));
    }

    private Zoom day(LocalDate date) {
        return Zoom.to(plantKw, Objects.requireNonNull(days.get(date)));
    }

    private Zoom dayOf(Instant time) {
        return Zoom.to(
                plantKw,
                days.values().stream()
                        .filter(day -> !day.start().isAfter(time))
                        .reduce((earlier, later) -> later)
                        .orElseThrow());
    }

    /** The day without the night at its ends. */
    private Zoom daylight(Zoom day, BatteryDispatch run) {
        TimeSeries power = day.of(plantKw).combine(day.of(run.gridPowerKw()), Math::max);
        double dark = DARK * power.max();
        IntSummaryStatistics lit = IntStream.range(0, power.size())
                .filter(i -> power.value(i) > dark)
                .summaryStatistics();
        int margin = power.size() / 50 + 1;
        return lit.getCount() == 0
                ? day
                : new Zoom(
                        day.from() + Math.max(0, lit.getMin() - margin),
                        day.from() + Math.min(power.size(), lit.getMax() + margin + 1));
    }

    /** The state at the end of each step. */
    private static TimeSeries charge(BatteryDispatch run, Zoom zoom) {
        return run.stateOfCharge().slice(zoom.from() + 1, zoom.to() + 1);
    }

    /** In percent of the ideal energy, for a day that begins with just enough never to run empty. */
    private static TimeSeries idealCharge(BatteryDispatch run, Zoom shown, Zoom day, double room) {
        double lowest = run.stateOfCharge().slice(day.from(), day.to() + 1).min();
        return charge(run, shown).map(state -> 100 * room * (state - lowest));
    }

    private Chart chart(String title, BatteryDispatch run, Zoom zoom, TimeSeries chargePercent) {
        Chart chart = subject.timeChart(title, "AC power (kW)", zoom.of(plantKw))
                .add("Plant", Colour.RED, zoom.of(plantKw))
                .add("Grid", Colour.BLUE, zoom.of(run.gridPowerKw()))
                .addPercent("State of charge (%)", Colour.GREEN, chargePercent)
                .wide();
        double cap = terms.study().limit().exportCapKw();
        return Double.isFinite(cap) ? chart.markY(cap, "Export cap") : chart;
    }

    private static Chart energyByDay(SortedMap<LocalDate, Double> kwh) {
        double[] values = kwh.firstKey()
                .datesUntil(kwh.lastKey().plusDays(1))
                .mapToDouble(date -> kwh.getOrDefault(date, Double.NaN))
                .toArray();
        return Chart.ofDays("The ideal energy that each day needs", "Energy (kWh)", kwh.firstKey())
                .add("Energy", Colour.BLUE, values)
                .wide();
    }
}
