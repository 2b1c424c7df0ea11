package io.github.sunramp.cli;

import io.github.sunramp.Notice;
import io.github.sunramp.plant.CloudSchedule;
import io.github.sunramp.plant.PlantLayout;
import io.github.sunramp.series.Feed;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.series.TimeSeriesTable;
import io.github.sunramp.smoothing.CoherenceModel;
import io.github.sunramp.study.PlantSimulation;
import io.github.sunramp.synthesis.ProfileGenerator;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "profiles",
        description = "A series for each point of a layout from one sensor: in the record's unit, or each roof's kW.")
final class ProfilesCommand extends Subcommand {
    @Mixin
    InputOptions file;

    @Option(
            names = "--layout",
            required = true,
            paramLabel = "FILE",
            description = "Points (id,east,north in metres, or id,lat,lon), perhaps with ratings under capacity_kw.")
    Path layoutFile;

    @Mixin
    LayoutUnitOption layoutUnit;

    @Mixin
    ScheduleOptions clouds;

    @Mixin
    ProfileOptions draw;

    @StandsFor("select")
    @Option(
            names = "--point",
            paramLabel = "ID",
            description = "Write only this point, with the same values. Repeat it for several.")
    List<String> points = new ArrayList<>();

    @Option(
            names = "--kw",
            description =
                    "Turn irradiance into each point's AC power, up to its rating. A simulator's --format, --per-unit,"
                            + " --watts and the options of the modules imply it; --capacity-kw is then the sum of the ratings.")
    boolean kilowatts;

    @Mixin
    PowerOptions power;

    @Mixin
    ExportOptions export;

    @Override
    public void run() {
        export.check();
        PlantLayout layout = layoutUnit.read(layoutFile);
        CloudSchedule schedule = clouds.schedule(file.zone)
                .orElseThrow(
                        () -> new IllegalArgumentException(
                                "profiles need --cloud-speed in m/s, or --cloud-schedule; sunramp cloud-motion finds it from a network"));
        ProfileGenerator all = draw.applyTo(ProfileGenerator.of(layout, schedule));
        ProfileGenerator generator = points.isEmpty() ? all : all.select(points);
        if (kilowatts || export.needsKilowatts() || power.isGiven()) {
            writePower(layout, schedule, generator.ids());
        } else {
            writeValues(generator);
        }
    }

    private void writeValues(ProfileGenerator generator) {
        intake(file, InputOptions.Columns.ONE, ColumnUse.INDEXED_AT_A_SITE).feed("profiles", input -> {
            ProfileGenerator placed = input.site()
                    .map(site -> generator.withClearSky(file.site.clearSky(site, input.series(), terminal())))
                    .orElse(generator);
            terminal().inform(placed.notes());
            Feed<TimeSeriesTable, Optional<Path>> output = export.open(this);
            return Stage.ofOneColumn(placed.feed(output, terminal().execution("profiles")))
                    .telling(terminal()::warn)
                    .into(output);
        });
    }

    private void writePower(PlantLayout layout, CloudSchedule schedule, List<String> ids) {
        settleRatings(layout);
        PlantSimulation roofs =
                draw.applyTo(power.plant(CoherenceModel.of(layout, schedule)).withInverters(layout.size()));
        intake(file, InputOptions.Columns.ONE, power.sensor()).feed("profiles", input -> {
            PlantSimulation placed = power.placed(roofs, input, file.site, terminal());
            terminal().inform(placed.notes());
            Feed<TimeSeriesTable, Optional<Path>> output = export.open(this, InverterOptions.ratingsKw(placed, ids));
            Feed<TimeSeries, List<Notice>> work = placed.feedInverters(
                    (total, each) -> output.accept(points.isEmpty() ? each : each.select(ids)),
                    terminal().execution("profiles"));
            return Stage.ofOneColumn(work).telling(terminal()::warn).into(output);
        });
    }

    /** Takes the layout's weights as kW unless their sum is given, and says so, since they may be in any unit. */
    private void settleRatings(PlantLayout layout) {
        double[] weights = layout.weights();
        if (power.capacityKw != null) {
            terminal()
                    .inform(Notice.of(
                            "ratings-shared",
                            "the {points} points share {kw} kW by their weights",
                            "",
                            weights.length,
                            power.capacityKw));
            return;
        }
        power.capacityKw = Arrays.stream(weights).sum();
        if (Arrays.stream(weights).anyMatch(weight -> weight != 1)) {
            terminal()
                    .inform(Notice.of(
                            "ratings-from-layout",
                            "the layout's weights are taken as ratings in kW, {kw} kW in all",
                            "for another sum, give --capacity-kw",
                            power.capacityKw));
        } else if (!export.perUnit) {
            terminal()
                    .warn(Notice.of(
                            "ratings-missing",
                            "each point is taken to be rated at 1 kW",
                            "give the layout a column capacity_kw, or give the sum of the ratings with --capacity-kw"));
        }
    }
}
