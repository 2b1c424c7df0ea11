package io.github.sunramp.cli;

import io.github.sunramp.study.BatteryTable;
import io.github.sunramp.study.PlantSimulation;
import java.util.function.UnaryOperator;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "size",
        description =
                "The battery to buy: the smallest that meets a ramp limit, for each strategy and duration. It takes"
                        + " a meter's power or, with --layout or --area-ha, irradiance at any step.")
final class SizeCommand extends Subcommand {
    private static final int MOST_NOTES = 3;

    @Mixin
    LimitOptions limit;

    @Mixin
    BatteryOptions battery;

    @Mixin
    SimulationOptions simulated;

    @Mixin
    SpeedRangeOption span;

    @Mixin
    InputOptions file;

    @Option(names = "--details", description = "Print every note, not just the first three.")
    boolean details;

    @Override
    public void run() {
        if (battery.powerKw != null || battery.energyKwh != null) {
            throw new IllegalArgumentException(
                    "size finds the battery; to run one of --battery-kw and --battery-kwh, use sunramp storage");
        }
        // Refuses bad options before any long work.
        battery.sizer(limit.study(simulated.power.capacityKw));
        span.check(simulated.plant);
        terminal().holdNotes();
        BatteryQuery query = new BatteryQuery(limit, battery, simulated, span, terminal());
        BatteryTable table = simulated.isWanted(spec) ? fromIrradiance(query) : fromPower(query);
        query.notices(table).forEach(notice -> StorageCommand.tell(notice, terminal()));
        terminal().releaseNotes(details ? Integer.MAX_VALUE : MOST_NOTES, "--details");
        SizeRows rows = new SizeRows(table);
        print(out == null && terminal().showsResults() ? rows.aligned() : rows.csv());
    }

    private BatteryTable fromPower(BatteryQuery query) {
        return query.ofMeter(
                intake(file, InputOptions.Columns.ONE, ColumnUse.POWER).whole(), UnaryOperator.identity());
    }

    private BatteryTable fromIrradiance(BatteryQuery query) {
        query.assumeClouds();
        PlantSimulation plant = simulated.simulation(file, terminal());
        Input input =
                intake(file, InputOptions.Columns.ONE, simulated.power.sensor()).whole();
        return query.ofPlant(
                simulated.power.placed(plant, input, file.site, terminal()), input, UnaryOperator.identity());
    }
}
