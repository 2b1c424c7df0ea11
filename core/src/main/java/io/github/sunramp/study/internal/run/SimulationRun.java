package io.github.sunramp.study.internal.run;

import io.github.sunramp.Notice;
import io.github.sunramp.internal.Notices;
import io.github.sunramp.plant.internal.Fallbacks;
import io.github.sunramp.series.Execution;
import io.github.sunramp.series.Feed;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.TimeSeriesTable;
import io.github.sunramp.series.internal.Feeds;
import io.github.sunramp.series.internal.Grids;
import io.github.sunramp.series.internal.LocalWork;
import io.github.sunramp.series.internal.Windows;
import io.github.sunramp.smoothing.SmoothingModel;
import io.github.sunramp.smoothing.internal.OwnModel;
import io.github.sunramp.smoothing.internal.PlantModel;
import io.github.sunramp.smoothing.internal.Smoothing;
import io.github.sunramp.smoothing.internal.index.ClearReference;
import io.github.sunramp.solar.ClearSky;
import io.github.sunramp.solar.RecordCheck;
import io.github.sunramp.study.PlantSimulation;
import io.github.sunramp.study.internal.inverters.InverterPlant;
import io.github.sunramp.study.internal.inverters.Inverters;
import io.github.sunramp.study.internal.simulation.Electrics;
import io.github.sunramp.study.internal.simulation.Modules;
import io.github.sunramp.study.internal.simulation.PlainPlant;
import io.github.sunramp.study.internal.simulation.SunlitPlant;
import io.github.sunramp.study.internal.stepping.LiveDesign;
import io.github.sunramp.study.internal.stepping.LivePlant;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Puts a {@link PlantSimulation}'s stages together for one record: whole, in pieces, or a sample at a time. */
public final class SimulationRun {
    private final PlantModel model;
    private final Modules modules;
    private final Electrics electrics;
    private final Inverters inverters;

    /** Null without a site. */
    private final @Nullable ClearReference reference;

    private final Fallbacks fallbacks = new Fallbacks();

    /**
     * What a whole record gives.
     *
     * @param inverters makes each inverter's power
     * @param notices checks the record
     */
    public record Outcome(
            TimeSeries powerKw, Function<Execution, TimeSeriesTable> inverters, Supplier<List<Notice>> notices) {}

    /** A run that serves one record; the sky is null without a site. */
    public SimulationRun(
            PlantModel model, @Nullable ClearSky sky, Modules modules, Electrics electrics, Inverters inverters) {
        this.model = model;
        this.modules = modules;
        this.electrics = electrics;
        this.inverters = inverters;
        this.reference = sky == null ? null : new ClearReference(sky, modules.sensorPlane());
    }

    /** Simulates a whole record. */
    public Outcome whole(TimeSeries sensor, Execution execution) {
        modules.check(Grids.requireValues("the irradiance", sensor), reference != null);
        if (reference != null) {
            reference.sky().site().checkDaylight(sensor);
        }
        InverterPlant parts = inverters.isNone() ? null : inverterPlant();
        List<Notice> ofPlant = new ArrayList<>();
        TimeSeries power =
                parts == null ? powerAsOne(sensor, ofPlant::addAll, execution) : parts.total(sensor, execution);
        ofPlant.addAll(plantNotices(sensor));
        ofPlant.addAll(fallbacks.notices());
        SmoothingModel used = parts == null ? model.whole() : model.inWindows().orElseThrow();
        RecordCheck check = reference == null
                ? RecordCheck.of(sensor)
                : RecordCheck.of(sensor).withSite(reference.sky().site());
        return new Outcome(
                labelled(power),
                parts == null ? unused -> Inverters.asOnly(power) : each -> parts.table(sensor, each),
                () -> Notices.join(OwnModel.noticesOf(used, sensor, asUsed(check)), ofPlant));
    }

    /** A feed that hands on the plant's power. */
    public Feed<TimeSeries, List<Notice>> feed(Consumer<TimeSeries> powerKw, Execution execution) {
        Consumer<TimeSeries> labelled = power -> powerKw.accept(labelled(power));
        if (!inverters.isNone()) {
            InverterPlant parts = inverterPlant();
            return checked(step -> parts.totals(step, execution, labelled));
        }
        Optional<OwnModel> own = OwnModel.of(model.whole());
        if (own.isEmpty()) {
            return Feeds.whole(sensor -> {
                Outcome result = whole(sensor, execution);
                powerKw.accept(result.powerKw());
                return Notices.logged(PlantSimulation.class, result.notices().get());
            });
        }
        return checked(step -> plant(own.get().filtering()).along(step, execution, labelled));
    }

    /** A feed that hands on the plant's power and each inverter's. */
    public Feed<TimeSeries, List<Notice>> feedInverters(
            BiConsumer<TimeSeries, TimeSeriesTable> powerKw, Execution execution) {
        if (inverters.isNone()) {
            return feed(power -> powerKw.accept(power, Inverters.asOnly(power)), execution);
        }
        InverterPlant parts = inverterPlant();
        return checked(step -> parts.tables(step, execution, powerKw));
    }

    /** A stepping plant on the grid that begins as the origin does. */
    public LivePlant live(TimeSeries origin) {
        modules.check(origin, reference != null);
        return new LivePlant(new LiveDesign(origin, model, inverters, reference, modules, electrics));
    }

    /** The plant's own warnings on a grid, whatever the samples. */
    public List<Notice> plantNotices(TimeSeries grid) {
        return Notices.join(
                reference == null ? List.of() : reference.sky().notices(),
                electrics.doubts(grid),
                inverters.doubts(model, grid.step()),
                modules.doubts());
    }

    /** A feed for one of the library's own models, given the work's windows at the record's step. */
    private Feed<TimeSeries, List<Notice>> checked(Function<Duration, Windows> work) {
        List<Notice> ofPlant = new ArrayList<>();
        Feed<TimeSeries, List<Notice>> smoothing = model.inWindows()
                .orElseThrow()
                .feed(
                        reference == null ? null : reference.sky().site(),
                        first -> {
                            modules.check(first, reference != null);
                            ofPlant.addAll(plantNotices(first));
                            return work.apply(first.step());
                        },
                        check -> asUsed(check.requireSite()).notices());
        return Feeds.of(smoothing, () -> {
            List<Notice> ofRecord = smoothing.finish();
            return Notices.join(
                    ofRecord, Notices.logged(PlantSimulation.class, Notices.join(ofPlant, fallbacks.notices())));
        });
    }

    private TimeSeries powerAsOne(TimeSeries sensor, Consumer<List<Notice>> doubts, Execution execution) {
        return Smoothing.run(
                model.whole(),
                sensor,
                stage -> reference == null ? sensor : reference.index(sensor, stage),
                this::plant,
                doubts,
                execution);
    }

    private InverterPlant inverterPlant() {
        double longitude = reference == null ? 0 : reference.sky().site().longitude();
        return new InverterPlant(inverters.light(model, longitude), reference, modules, electrics, fallbacks);
    }

    private LocalWork plant(Smoothing smoothing) {
        return reference == null
                ? new PlainPlant(smoothing, modules, electrics)
                : new SunlitPlant(reference, smoothing, modules, electrics, fallbacks);
    }

    private RecordCheck asUsed(RecordCheck check) {
        return modules.sensorInPlane() ? check.asTiltedIrradiance() : check.asIrradiance();
    }

    /** The labels let the check of a record tell a shadow on tilted modules from a sensor's dropout. */
    private static TimeSeries labelled(TimeSeries powerKw) {
        return powerKw.withName("power_kw").withUnit("kW");
    }
}
