package io.github.sunramp.cli.report;

import io.github.sunramp.cli.report.page.Chart;
import io.github.sunramp.cli.report.page.Colour;
import io.github.sunramp.cli.report.page.Section;
import io.github.sunramp.cli.report.page.Words;
import io.github.sunramp.series.Execution;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.study.Battery;
import io.github.sunramp.study.BatteryDispatch;
import io.github.sunramp.study.StorageSize;
import io.github.sunramp.study.StorageStudy;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The event and the day that ask most of storage, with the plant's power, the grid's and the state of charge. */
final class StorageCharts {
    private static final Duration LONGEST_REACH = Duration.ofHours(3);
    /** Under this share of a day's peak, it is night. */
    private static final double DARK = 0.002;

    private final Subject subject;
    private final GridTerms terms;
    private final StorageStudy study;
    private final TimeSeries plantKw;
    private final SortedMap<LocalDate, TimeSeries> days;

    StorageCharts(Subject subject, GridTerms terms, StorageStudy study, TimeSeries plantKw) {
        this.study = study;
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
                study.dispatch(plantKw, Battery.of(2 * ideal.powerKw(), room * ideal.energyKwh()), execution);
        Instant time = ideal.powerTime().get();
        Zoom event = around(time, ideal.powerKw());
        Zoom day = day(ideal.energyDay().get());
        List<Chart> charts = new ArrayList<>();
        charts.add(chart(
                        "The event that sets the power",
                        event,
                        event.of(run.gridPowerKw()),
                        idealCharge(run, event, dayOf(time), room))
                .markEvent(time, time, figure.apply(ideal.powerKw()) + " kW")
                .withCaption("At " + subject.when(time) + ". Storage covers the distance between plant and grid."));
        Zoom lit = daylight(day, day.of(run.gridPowerKw()));
        charts.add(
                chart("The day that sets the energy", lit, lit.of(run.gridPowerKw()), idealCharge(run, lit, day, room))
                        .withCaption("On " + ideal.energyDay().get() + " the charge spans the whole "
                                + figure.apply(ideal.energyKwh()) + " kWh."));
        energyByDay(ideal, terms.unit()).ifPresent(charts::add);
        return charts;
    }

    /** The real battery's hardest event and deepest day, given the moment that asks most of it. */
    Section ofReal(BatteryDispatch run, Instant time, Execution execution) {
        Zoom event = around(time, run.battery().powerKw());
        Optional<LocalDate> date = run.energyDay().filter(deepest -> days.containsKey(deepest));
        Zoom day = date.map(this::day).orElse(event);
        // A run keeps each series that it is asked for. So each comes from a run of its own, and only copies of the
        // two parts are kept.
        Function<Function<BatteryDispatch, TimeSeries>, Parts> parts = series -> {
            TimeSeries whole = series.apply(study.dispatch(plantKw, run.battery(), execution));
            return new Parts(event.copyOf(whole), day.copyOf(whole));
        };
        Parts grid = parts.apply(BatteryDispatch::gridPowerKw);
        Parts battery = parts.apply(BatteryDispatch::batteryPowerKw);
        Parts charge = parts.apply(again -> charge(again, new Zoom(0, plantKw.size())));

        PowerUnit unit = terms.unit();
        int at = Zoom.index(plantKw, time) - event.from();
        double kw = battery.event().value(at);
        Section section = new Section("event", "The hardest event");
        section.addText(Words.format(
                "The most is asked of the battery at %s. It is then %.0f%% full and %s %s, while the plant makes %s %s"
                        + " and the grid gets %s %6$s.",
                subject.when(time),
                100 * charge.event().value(at),
                kw > 0 ? "delivers" : "takes",
                Math.abs(kw) < run.battery().powerKw() ? unit.about(Math.abs(kw)) + " " + unit.power : "its full power",
                unit.about(event.of(plantKw).value(at)),
                unit.power,
                unit.about(grid.event().value(at))));
        section.add(chart(
                        "Plant, grid and battery around that moment",
                        event,
                        grid.event(),
                        charge.event().times(100))
                .add("Battery", Colour.BLACK, battery.event())
                .markEvent(time, time, "Most asked of it")
                .withCaption("The battery’s power is positive while it delivers."));
        date.ifPresent(deepest -> {
            Zoom lit = daylight(day, grid.day());
            Zoom within = new Zoom(lit.from() - day.from(), lit.to() - day.from());
            section.add(chart(
                            "The battery’s deepest day",
                            lit,
                            within.of(grid.day()),
                            within.of(charge.day()).times(100))
                    .withCaption("On " + deepest + " its charge ranges most widely."));
        });
        return section;
    }

    /** The two parts of a series that are drawn. */
    private record Parts(TimeSeries event, TimeSeries day) {}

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
    private Zoom daylight(Zoom day, TimeSeries gridKw) {
        TimeSeries power = day.of(plantKw).combine(gridKw, Math::max);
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

    private Chart chart(String title, Zoom zoom, TimeSeries gridKw, TimeSeries chargePercent) {
        Chart chart = subject.powerChart(title, zoom.of(plantKw))
                .add("Plant", Colour.RED, zoom.of(plantKw))
                .add("Grid", Colour.BLUE, gridKw)
                .addPercent("State of charge (%)", Colour.GREEN, chargePercent)
                .wide();
        double capKw = study.limit().exportCapKw();
        return Double.isFinite(capKw) ? chart.markY(capKw, "Export cap") : chart;
    }

    /** Empty unless several days need storage. */
    static Optional<Chart> energyByDay(StorageSize ideal, PowerUnit unit) {
        SortedMap<LocalDate, Double> kwh = ideal.energyKwhByDay();
        if (kwh.values().stream().filter(need -> need > 0).count() < 2) {
            return Optional.empty();
        }
        double[] values = kwh.firstKey()
                .datesUntil(kwh.lastKey().plusDays(1))
                .mapToDouble(date -> kwh.getOrDefault(date, Double.NaN))
                .toArray();
        return Optional.of(
                Chart.ofDays("The ideal energy that each day needs", "Energy (" + unit.energy + ")", kwh.firstKey())
                        .add("Energy", Colour.BLUE, values)
                        .inUnitsOf(unit.kw)
                        .wide());
    }
}
