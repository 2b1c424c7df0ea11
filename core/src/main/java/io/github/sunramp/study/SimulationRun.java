package io.github.sunramp.study;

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
import org.jspecify.annotations.Nullable;

/** Puts a {@link PlantSimulation}'s stages together for one record: whole, in pieces, or a sample at a time. */
final class SimulationRun {
    private final PlantModel model;
    private final Modules modules;
    private final Electrics electrics;
    private final Inverters inverters;

    /** Null without a site. */
    private final @Nullable ClearReference reference;

    private final Fallbacks fallbacks = new Fallbacks();

    SimulationRun(PlantModel model, @Nullable ClearSky sky, Modules modules, Electrics electrics, Inverters inverters) {
        this.model = model;
        this.modules = modules;
        this.electrics = electrics;
        this.inverters = inverters;
        this.reference = sky == null ? null : new ClearReference(sky, modules.sensorPlane());
    }

    SimulationResult whole(TimeSeries sensor, Execution execution) {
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
        return new SimulationResult(
                power,
                parts == null ? unused -> Inverters.asOnly(power) : each -> parts.table(sensor, each),
                inverters.notes(model),
                () -> Notices.join(OwnModel.noticesOf(used, sensor, asUsed(check)), ofPlant));
    }

    Feed<TimeSeries, List<Notice>> feed(Consumer<TimeSeries> powerKw, Execution execution) {
        Consumer<TimeSeries> labelled = power -> powerKw.accept(SimulationResult.labelled(power));
        if (!inverters.isNone()) {
            InverterPlant parts = inverterPlant();
            return checked(step -> parts.totals(step, execution, labelled));
        }
        Optional<OwnModel> own = OwnModel.of(model.whole());
        if (own.isEmpty()) {
            return Feeds.whole(sensor -> {
                SimulationResult result = whole(sensor, execution);
                powerKw.accept(result.powerKw());
                return result.notices();
            });
        }
        return checked(step -> plant(own.get().filtering()).along(step, execution, labelled));
    }

    Feed<TimeSeries, List<Notice>> feedInverters(BiConsumer<TimeSeries, TimeSeriesTable> powerKw, Execution execution) {
        if (inverters.isNone()) {
            return feed(power -> powerKw.accept(power, Inverters.asOnly(power)), execution);
        }
        InverterPlant parts = inverterPlant();
        return checked(step -> parts.tables(step, execution, powerKw));
    }

    /** A stepper on the grid that begins as the origin does. */
    PlantStepper stepper(TimeSeries origin) {
        modules.check(origin, reference != null);
        LiveDesign design = new LiveDesign(origin, model, inverters, reference, modules, electrics);
        List<Notice> known = Notices.join(model.whole().notices(), plantNotices(origin));
        return new PlantStepper(new LivePlant(design), Notices.logged(PlantStepper.class, known));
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

    private List<Notice> plantNotices(TimeSeries grid) {
        return Notices.join(
                reference == null ? List.of() : reference.sky().notices(),
                electrics.doubts(grid),
                inverters.doubts(model, grid.step()),
                modules.doubts());
    }
}
