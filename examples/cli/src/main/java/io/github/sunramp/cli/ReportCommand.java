package io.github.sunramp.cli;

import io.github.sunramp.Notice;
import io.github.sunramp.cli.report.GridTerms;
import io.github.sunramp.cli.report.Host;
import io.github.sunramp.cli.report.Network;
import io.github.sunramp.cli.report.PowerUnit;
import io.github.sunramp.cli.report.Report;
import io.github.sunramp.cli.report.SimulatedPlant;
import io.github.sunramp.cli.report.Subject;
import io.github.sunramp.cli.report.page.Words;
import io.github.sunramp.plant.CloudSchedule;
import io.github.sunramp.plant.PlantLayout;
import io.github.sunramp.series.TimeSeries;
import io.github.sunramp.solar.ClearSky;
import io.github.sunramp.solar.RecordCheck;
import io.github.sunramp.solar.Site;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "report",
        description = "One HTML page to attach to a study: the battery for a ramp rule, and what it rests on.",
        footer = "%nWith no limit given, the rule is --limit-percent-per-minute 10. With --compliance or a given"
                + " battery, the page opens with the battery to buy; otherwise with ideal storage.")
@StandsFor(value = "withDaylightOnly", as = "sunramp vi --daylight-only")
final class ReportCommand extends Subcommand {
    private static final double USUAL_PERCENT_PER_MINUTE = 10;
    /** With no rating, a limit in percent is still drawn on irradiance, for which any rating will do. */
    private static final double ANY_RATING_KW = 1000;

    @Mixin
    InputOptions file;

    @Mixin
    SimulationOptions simulated;

    @Mixin
    SpeedRangeOption span;

    @Mixin
    LimitOptions limit;

    @Mixin
    BatteryOptions battery;

    @Mixin
    KindOption kind;

    @Option(
            names = "--unit",
            paramLabel = "TEXT",
            description = "The column's unit, in place of the file's: W/m2 for a sensor, kW for a meter.")
    @Nullable
    String unit;

    @Option(names = "--title", paramLabel = "TEXT", description = "The page's title (default: the file's name).")
    String title = "";

    @Override
    public void run() {
        ReportPlant plant = new ReportPlant(simulated, span);
        boolean sizeWanted = battery.isWanted() || limit.isGiven() || limit.isContract() || plant.isBegun();
        checkOptions();
        Optional<ReportBattery> real = battery.isWanted()
                ? Optional.of(new ReportBattery(
                        battery, limit, new BatteryQuery(limit, battery, simulated, span, terminal()), terminal()))
                : Optional.empty();
        Optional<PlantLayout> layout = simulated.plant.layout();
        Optional<CloudSchedule> schedule = simulated.clouds.schedule(file.zone);
        Input read = read(layout);
        Optional<ReportSensors> sensors = layout.filter(
                        points -> read.table().names().size() > 1)
                .map(points -> ReportSensors.of(read.table(), points, terminal()));
        String column =
                sensors.map(ReportSensors::fullest).orElse(read.table().names().get(0));
        TimeSeries asRead = read.table().column(column);
        ColumnQuantity quantity = ColumnQuantity.of(
                unit == null || unit.isBlank() ? asRead : asRead.withName(""),
                read.site().isPresent() || plant.hasRatingAndFootprint());
        ColumnUse use = quantity.use(simulated.power.sensor());
        Input all = file.preparation.cleaned(
                sensors.map(network -> read.with(network.table())).orElse(read), use, terminal());
        Input input = all.only(column);

        Subject subject = subject(input, quantity, use.check(asRead, read.site()));
        Report report = new Report(real.isPresent() ? subject.onOneClock() : subject);
        if (!title.isBlank()) {
            report.setTitle(title.strip());
        }
        warnOfQuantity(input, quantity, sizeWanted, plant.needsIrradiance());
        warnOfFaults(input, use);
        describeReading(report, input);
        addSky(report, input, quantity);
        if (sensors.isPresent()) {
            Optional<Network> network = addNetwork(report, new ReportSensors(all.table(), layout.orElseThrow()));
            schedule = schedule.or(() -> network.map(Network::clouds).map(CloudSchedule::ofConstant));
        } else if (!quantity.isPower()) {
            report.addMissing(
                    "The models against a measurement: give a file of several sensors, and a --layout whose ids are its columns.");
        }
        if (quantity.isIrradiance()) {
            if (schedule.isEmpty() && real.isPresent() && plant.hasRatingAndFootprint()) {
                real.get().query().assumeClouds();
                schedule = simulated.clouds.schedule(file.zone);
            }
            schedule = schedule.or(() -> span.middle(terminal()));
        }
        terms(input, quantity, subject.powerUnit()).ifPresent(report::setTerms);
        Optional<String> lack = lack(quantity, plant.lacking(schedule));
        Host host = new TerminalHost(terminal(), spec);
        if (lack.isPresent()) {
            tellLack(report, lack.get(), sizeWanted || quantity.isPower());
        } else if (quantity.isIrradiance()) {
            SimulatedPlant under = plant.under(input, layout, schedule, file.site, subject.powerUnit(), terminal());
            report.setPlant(under);
            real.ifPresent(asked -> asked.addTo(report, input, Optional.of(under.smoothed()), host));
        } else {
            real.ifPresent(asked -> asked.addTo(report, input, Optional.empty(), host));
        }
        print(report.html(host));
        if (out != null) {
            terminal().note("wrote " + out);
        }
    }

    /** Refuses what is wrong whatever the file holds, even where it would go unused. */
    private void checkOptions() {
        if (out == null && Terminal.isInteractive() && terminal().printsToScreen()) {
            throw new IllegalArgumentException("the report is a web page; give --out report.html");
        }
        if (!limit.isGiven()) {
            limit.percentPerMinute = USUAL_PERCENT_PER_MINUTE;
        }
        battery.sizer(limit.study(simulated.power.capacityKw == null ? ANY_RATING_KW : simulated.power.capacityKw));
        kind.kind();
    }

    private Input read(Optional<PlantLayout> layout) {
        boolean named = layout.filter(points -> !points.ids().isEmpty()).isPresent();
        Input input = file.intake(
                        named ? InputOptions.Columns.ANY : InputOptions.Columns.ONE,
                        unit == null ? ColumnUse.IRRADIANCE_OR_POWER : ColumnUse.AS_WRITTEN,
                        terminal())
                .wholeAsRead();
        String stated = unit;
        return stated == null ? input : input.with(input.table().map(column -> column.withUnit(stated)));
    }

    private Subject subject(Input input, ColumnQuantity quantity, RecordCheck asRead) {
        Path name = file.file.getFileName();
        return new Subject(
                file.isStandardInput() ? "Standard input" : String.valueOf(name == null ? file.file : name),
                input.table().names().get(0),
                quantity.unit(),
                powerUnit(input, quantity),
                input.series(),
                file.zone == null && file.dayZone != null ? file.dayZone : input.clock(),
                input.zone().or(() -> input.site().map(Site::solarZone)),
                input.site(),
                RampTable.usualTimescales(input.series()),
                kind.kind(),
                asRead,
                file.preparation.screen);
    }

    /** A page on ideal storage stays in kW. A meter's peak stands in for a rating that was not given. */
    private PowerUnit powerUnit(Input input, ColumnQuantity quantity) {
        Double ratingKw = simulated.power.capacityKw;
        return battery.isWanted()
                ? PowerUnit.forPlant(
                        ratingKw != null
                                ? ratingKw
                                : quantity.isPower() ? input.series().max() : 0)
                : PowerUnit.KW;
    }

    private void warnOfQuantity(Input input, ColumnQuantity quantity, boolean sizeWanted, boolean toBeSimulated) {
        String column = input.table().names().get(0);
        if (quantity.isPower() && toBeSimulated) {
            terminal()
                    .warn(Notice.of(
                            "power-not-simulated",
                            "the column '{column}' is power in kW, not irradiance in W/m², so no plant is simulated from it:"
                                    + " any storage here is for that power as it is, whatever the footprint and the clouds",
                            "to simulate a plant, choose a column of irradiance",
                            column));
        } else if (quantity.isOther() && (sizeWanted || input.site().isPresent())) {
            terminal()
                    .warn(Notice.of(
                            "neither-irradiance-nor-power",
                            "the column '{column}' is neither irradiance in W/m² nor power in kW, which clear sky and storage need",
                            "choose another, or convert it with --scale and give --unit W/m2 or --unit kW",
                            quantity.unit().isEmpty() ? column : column + " [" + quantity.unit() + "]"));
        }
    }

    private void warnOfFaults(Input input, ColumnUse use) {
        RecordCheck check = use.check(input.series(), input.site());
        Double ratingKw = simulated.power.capacityKw;
        terminal().warn((use == ColumnUse.POWER && ratingKw != null ? check.asPower(ratingKw) : check).notices());
    }

    private void describeReading(Report report, Input input) {
        if (file.preparation.fillGaps > 0) {
            report.addFact("Gaps of up to " + file.preparation.fillGaps + " steps were filled with straight lines.");
        }
        if (input.zone().isEmpty() && !battery.isWanted()) {
            report.addMissing("Local time on the axes: give --day-zone, such as Europe/Berlin.");
        }
    }

    private void addSky(Report report, Input input, ColumnQuantity quantity) {
        PowerOptions power = simulated.power;
        String parts = "Clear sky and the Variability Index: ";
        if (!quantity.isIrradiance()) {
            report.addMissing(parts + "they need a record of GHI in W/m².");
        } else if (input.site().isEmpty()) {
            report.addMissing(parts + "give --lat and --lon, for a record of GHI in W/m².");
        } else if (power.inPlane && (power.tracker || (power.tilt != null && power.tilt != 0))) {
            report.addMissing(parts + "they need a level sensor, and this one is --in-plane.");
        } else {
            Site site = input.site().get();
            SiteOptions.checkDaylight(site, input.series(), terminal());
            ClearSky sky = file.site.clearSky(site, input.series(), terminal());
            report.setClearSky(sky);
            report.addFact(Words.format(
                    "Taken as GHI at latitude %s, longitude %s, %s m, with a Linke turbidity %s.",
                    site.latitude(),
                    site.longitude(),
                    Words.number(site.altitude()),
                    file.site.fitsTurbidity()
                            ? "fitted to the record"
                            : "of "
                                    + Words.number(
                                            sky.linkeTurbidity(input.series().start()))));
        }
    }

    private Optional<Network> addNetwork(Report report, ReportSensors sensors) {
        report.addFact("It is one of " + sensors.table().names().size()
                + " sensors; only the cloud motion and the comparison of models use the others.");
        Optional<Network> network = sensors.under(simulated.clouds.constant.motion(), terminal());
        network.ifPresentOrElse(
                report::setNetwork, () -> report.addMissing("The models against the measurement: give --cloud-speed."));
        return network;
    }

    private Optional<GridTerms> terms(Input input, ColumnQuantity quantity, PowerUnit powerUnit) {
        boolean nominal = simulated.power.capacityKw == null && !quantity.isPower() && limit.isAllInPercent();
        Double ratingKw = nominal ? Double.valueOf(ANY_RATING_KW) : simulated.power.capacityKw;
        if (ratingKw == null && limit.needsRating()) {
            return Optional.empty();
        }
        List<String> conditions = new ArrayList<>();
        // The target of a real battery names its period.
        if (limit.period != null && battery.compliance == null) {
            conditions.add("Each " + limit.period.strip().toLowerCase(Locale.ROOT) + " is judged apart.");
        }
        if (!limit.lookAhead.isZero()) {
            conditions.add("The plant is curtailed up to " + Words.duration(limit.lookAhead) + " ahead of a fall"
                    + (limit.forecast.file == null ? "." : " that the forecast shows."));
        }
        return Optional.of(new GridTerms(
                factor -> limit.study(ratingKw, input, factor),
                ratingKw == null ? OptionalDouble.empty() : OptionalDouble.of(ratingKw),
                conditions,
                powerUnit));
    }

    /** What to give for a size, if anything is lacking. */
    private Optional<String> lack(ColumnQuantity quantity, List<String> forPlant) {
        if (quantity.isOther()) {
            return Optional.of("a column of irradiance in W/m² or of power in kW");
        } else if (quantity.isPower()) {
            return simulated.power.capacityKw == null && limit.needsRating()
                    ? Optional.of("--capacity-kw")
                    : Optional.empty();
        }
        return forPlant.isEmpty()
                ? Optional.empty()
                : Optional.of(String.join(", ", forPlant)
                        + (quantity.unit().isEmpty() ? "; or, if the column is a plant’s power, --unit kW" : ""));
    }

    private void tellLack(Report report, String lack, boolean sizeWanted) {
        report.addMissing("Storage for a ramp limit: give " + lack + ".");
        if (sizeWanted) {
            terminal()
                    .warn(Notice.of(
                            "report-without-size", "the report has no plant to size storage for", "give {lack}", lack));
        }
    }

    /**
     * What a report takes its column for, going by its name and unit.
     *
     * @param unit as the page shows it; empty if it is not known
     */
    private record ColumnQuantity(Kind kind, String unit) {
        enum Kind {
            /** Irradiance in W/m², or nothing says otherwise. */
            IRRADIANCE,
            POWER_IN_KW,
            OTHER
        }

        static ColumnQuantity of(TimeSeries column, boolean usedAsIrradiance) {
            String stated = column.unit().orElse("").strip();
            if (column.isLabelledPower()) {
                return new ColumnQuantity(Kind.POWER_IN_KW, Subject.POWER);
            } else if (column.isLabelledIrradiance()) {
                return new ColumnQuantity(Kind.IRRADIANCE, Subject.IRRADIANCE);
            } else if (stated.isEmpty() && !column.isLabelledOtherwise()) {
                return new ColumnQuantity(Kind.IRRADIANCE, usedAsIrradiance ? Subject.IRRADIANCE : "");
            }
            return new ColumnQuantity(Kind.OTHER, stated);
        }

        boolean isIrradiance() {
            return kind == Kind.IRRADIANCE;
        }

        boolean isPower() {
            return kind == Kind.POWER_IN_KW;
        }

        boolean isOther() {
            return kind == Kind.OTHER;
        }

        /** How the column is checked and screened. */
        ColumnUse use(ColumnUse ofSensor) {
            return isPower() ? ColumnUse.POWER : unit.equals(Subject.IRRADIANCE) ? ofSensor : ColumnUse.AS_WRITTEN;
        }
    }
}
