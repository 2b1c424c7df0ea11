package io.github.sunramp.cli;

import io.github.sunramp.cli.report.Network;
import io.github.sunramp.cli.report.Plant;
import io.github.sunramp.cli.report.Report;
import io.github.sunramp.cli.report.Subject;
import io.github.sunramp.cli.report.Words;
import io.github.sunramp.plant.CloudMotion;
import io.github.sunramp.plant.CloudSchedule;
import io.github.sunramp.plant.PlantLayout;
import io.github.sunramp.series.TimeSeriesTable;
import io.github.sunramp.smoothing.SmoothingModel;
import io.github.sunramp.solar.ClearSky;
import io.github.sunramp.solar.Site;
import io.github.sunramp.study.CloudMotionEstimate;
import io.github.sunramp.study.RampLimit;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "report",
        description =
                "One HTML page of findings and charts that works offline; a site, a plant or a network adds to it.")
final class ReportCommand extends Subcommand {
    private static final String IRRADIANCE = "W/m²";
    private static final Pattern IRRADIANCE_SPELLINGS =
            Pattern.compile("(?i)w(atts?)? ?(/ ?m(eter)?(\\^?2|²)|[ .*]?m(\\^?-2|⁻²))");

    private static final Map<String, Boolean> NEEDS_CLOUDS =
            Map.of("none", false, "marcos", false, "time-average", true, "wvm", true, "coherence", true);

    @Mixin
    InputOptions file;

    @Mixin
    PlantOptions plant;

    @Mixin
    ScheduleOptions clouds;

    @Mixin
    PowerOptions power;

    @Option(
            names = "--limit-percent-per-minute",
            paramLabel = "R",
            description = "The ramp limit that the findings size storage for (default 10).")
    double limit = 10;

    @Option(
            names = "--unit",
            paramLabel = "TEXT",
            description = "The column's unit, for the axes, where the file states none.")
    @Nullable
    String unit;

    @Override
    public void run() {
        if (out == null && Terminal.isInteractive() && terminal().printsToScreen()) {
            throw new IllegalArgumentException("the report is a web page; give --out report.html");
        }
        RampLimit.ofPercentPerMinute(limit, power.capacityKw == null ? 1 : power.capacityKw);
        Optional<PlantLayout> layout = plant.layout();
        Optional<CloudSchedule> schedule = clouds.schedule(file.zone);
        if (plant.model != null) {
            // Refuses an unknown name even where the plant is incomplete.
            Spellings.choice("--model", plant.model, NEEDS_CLOUDS);
        }
        boolean named = layout.filter(points -> !points.ids().isEmpty()).isPresent();
        Input all = read(file, named ? InputOptions.Columns.ANY : InputOptions.Columns.ONE, Use.IRRADIANCE_OR_POWER);
        Optional<TimeSeriesTable> sensors =
                layout.filter(points -> all.table().names().size() > 1).map(points -> sensors(all.table(), points));
        Input input = sensors.map(table -> withFullestColumn(all, table)).orElse(all);

        Report report = new Report(subject(input));
        describeReading(report, all, sensors);
        addSite(report, input);
        if (sensors.isPresent()) {
            Optional<CloudMotion> motion = addNetwork(report, sensors.get(), layout.orElseThrow());
            schedule = schedule.or(() -> motion.map(CloudSchedule::ofConstant));
        } else {
            report.addMissing(
                    "The models against a measurement: give a file of several sensors, and a --layout whose ids are its columns.");
        }
        addPlant(report, input, layout, schedule);
        print(report.html(terminal()::execution, terminal()::warnInWords));
        if (out != null) {
            terminal().note("wrote " + out);
        }
    }

    /** The columns that are points of the layout. */
    private static TimeSeriesTable sensors(TimeSeriesTable table, PlantLayout layout) {
        Set<String> ids = layout.ids().stream().map(ReportCommand::fold).collect(Collectors.toSet());
        List<String> matched =
                table.names().stream().filter(name -> ids.contains(fold(name))).toList();
        if (matched.size() < 2) {
            throw new IllegalArgumentException(
                    "the columns begin " + table.names().stream().limit(5).toList() + " and the layout's ids "
                            + layout.ids().stream().limit(5).toList()
                            + "; a network needs two that match, so mend the ids, or choose one sensor with --column");
        }
        return table.select(matched);
    }

    private static String fold(String id) {
        return id.strip().toLowerCase(Locale.ROOT);
    }

    private static Input withFullestColumn(Input input, TimeSeriesTable sensors) {
        String name = Collections.max(
                sensors.names(),
                Comparator.comparingInt(column -> sensors.column(column).presentCount()));
        return new Input(
                sensors.select(List.of(name)),
                input.site(),
                input.zone(),
                input.clock(),
                input.units(),
                input.repairs());
    }

    private Subject subject(Input input) {
        Path name = file.file.getFileName();
        String title =
                file.file.toString().equals("-") ? "Standard input" : String.valueOf(name == null ? file.file : name);
        String stated = statedUnit(input);
        return new Subject(
                title,
                input.table().names().get(0),
                stated.isEmpty() && input.site().isPresent() ? IRRADIANCE : stated,
                input.series(),
                input.clock(),
                RampTable.usualTimescales(input.series()));
    }

    private String statedUnit(Input input) {
        String stated =
                (unit == null ? input.units().getOrDefault(input.table().names().get(0), "") : unit).strip();
        return IRRADIANCE_SPELLINGS.matcher(stated).matches() ? IRRADIANCE : stated;
    }

    private void describeReading(Report report, Input all, Optional<TimeSeriesTable> sensors) {
        report.addRepairs(all.repairs());
        if (file.preparation.fillGaps > 0) {
            report.addRepairs(List.of("gaps of up to " + file.preparation.fillGaps
                    + " steps were filled with straight lines, as --fill-gaps asks"));
        }
        sensors.ifPresent(table -> {
            report.addFact("It is one of " + table.names().size()
                    + " sensors; only the comparison of models uses the others.");
            List<String> strays = all.table().names().stream()
                    .filter(name -> !table.names().contains(name))
                    .toList();
            if (!strays.isEmpty()) {
                warn(
                        report,
                        List.of("columns with no point in the layout are left out: " + strays.size() + ", beginning "
                                + strays.stream().limit(5).toList()));
            }
        });
        if (all.zone().isEmpty()) {
            report.addMissing(
                    "Local time on the axes: give --zone, such as Europe/Berlin; stamps that carry no zone are then read in it too.");
        }
    }

    private void addSite(Report report, Input input) {
        input.zone().or(() -> input.site().map(Site::solarZone)).ifPresent(report::setDayZone);
        String parts = "Clear sky and the Variability Index: ";
        String stated = statedUnit(input);
        if (!stated.isEmpty() && !stated.equals(IRRADIANCE) && (input.site().isPresent() || power.capacityKw != null)) {
            warn(
                    report,
                    List.of("the column is in " + stated
                            + ", but clear sky and a plant need irradiance in W/m²; --unit W/m2 says that it is"));
        }
        if (input.site().isEmpty()) {
            report.addMissing(parts + "give --lat and --lon, for a record of GHI in W/m².");
        } else if (power.inPlane && (power.tracker || (power.tilt != null && power.tilt != 0))) {
            report.addMissing(parts + "they need a level sensor, and this one is --in-plane.");
        } else if (!stated.isEmpty() && !stated.equals(IRRADIANCE)) {
            report.addMissing(parts + "they need a record of GHI in W/m².");
        } else {
            Site site = input.site().get();
            ClearSky sky = file.site.clearSky(site, input.series(), terminal());
            report.setClearSky(sky);
            warn(report, site.checkDaylight(input.series()));
            warn(report, sky.warnings());
            report.addFact(String.format(
                    Locale.ROOT,
                    "Taken as GHI at latitude %s, longitude %s, %s m, with a Linke turbidity %s.",
                    site.latitude(),
                    site.longitude(),
                    Words.number(site.altitude()),
                    "fit".equalsIgnoreCase(file.site.linke)
                            ? "fitted to the record"
                            : "of "
                                    + Words.number(
                                            sky.linkeTurbidity(input.series().start()))));
        }
    }

    /** Gives the clouds' motion that the comparison uses, if there is one. */
    private Optional<CloudMotion> addNetwork(Report report, TimeSeriesTable sensors, PlantLayout layout) {
        Optional<CloudMotion> given = clouds.constant.motion();
        Optional<CloudMotion> motion = given.or(() -> estimate(report, sensors, layout));
        motion.ifPresent(found -> report.setNetwork(new Network(sensors, layout, found, given.isEmpty())));
        return motion;
    }

    private Optional<CloudMotion> estimate(Report report, TimeSeriesTable sensors, PlantLayout layout) {
        String reason;
        try {
            CloudMotionEstimate estimate =
                    CloudMotionEstimate.of(sensors, layout, terminal().execution("estimating"));
            warn(report, estimate.warnings());
            if (estimate.motion().isPresent()) {
                return estimate.motion();
            }
            reason = estimate.reason().orElse("");
        } catch (IllegalArgumentException refusal) {
            reason = refusal.getMessage();
        }
        warn(report, List.of("the cloud motion cannot be estimated, so the models are not compared: " + reason));
        report.addMissing("The models against the measurement: give --cloud-speed.");
        return Optional.empty();
    }

    private void addPlant(Report report, Input input, Optional<PlantLayout> layout, Optional<CloudSchedule> schedule) {
        String model = plant.model == null ? "coherence" : fold(plant.model);
        boolean needsClouds = Spellings.choice("--model", model, NEEDS_CLOUDS);
        List<String> lacking = new ArrayList<>();
        if (power.capacityKw == null) {
            lacking.add("--capacity-kw");
        }
        if (layout.isEmpty() && !model.equals("none")) {
            lacking.add("--area-ha (or --layout)");
        }
        if (schedule.isEmpty() && needsClouds) {
            lacking.add("--cloud-speed");
        }
        if (power.capacityKw == null || !lacking.isEmpty()) {
            report.addMissing(
                    "Sensor against plant, and storage by ramp limit: give " + String.join(", ", lacking) + ".");
            if (power.capacityKw != null || plant.hectares != null || plant.model != null) {
                terminal().note("note: the report has no plant; for one, give " + String.join(", ", lacking));
            }
            return;
        }
        String description = "The plant is simulated by the model “" + model + "”"
                + layout.map(footprint -> " over "
                                + (footprint.isSurface()
                                        ? Words.number(footprint.areaHectares()) + " hectares"
                                        : "the " + footprint.size() + " points of its layout"))
                        .orElse("")
                + schedule.filter(any -> needsClouds)
                        .map(ReportCommand::describe)
                        .orElse("") + ", with " + mounting() + ".";
        report.setPlant(new Plant(
                description,
                power.capacityKw,
                power.placed(power.plant(plant.model(schedule)), input, file.site, terminal()),
                power.placed(power.plant(SmoothingModel.none()), input, file.site, terminal()),
                limit));
    }

    private static String describe(CloudSchedule schedule) {
        List<CloudMotion> motions =
                schedule.motions().values().stream().distinct().toList();
        return ", under clouds that move "
                + (motions.size() == 1 ? "at " + Words.motion(motions.get(0)) : "as scheduled");
    }

    private String mounting() {
        if (power.tracker) {
            return "single-axis trackers";
        }
        return power.tilt == null ? "level modules" : "modules tilted by " + Words.number(power.tilt) + "°";
    }

    private void warn(Report report, List<String> warnings) {
        report.addWarnings(warnings);
        terminal().warnInWords(warnings);
    }
}
