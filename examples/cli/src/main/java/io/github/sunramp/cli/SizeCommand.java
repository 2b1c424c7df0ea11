package io.github.sunramp.cli;

import io.github.sunramp.Notice;
import io.github.sunramp.cli.report.page.Words;
import io.github.sunramp.study.BatterySizer;
import io.github.sunramp.study.BatteryTable;
import io.github.sunramp.study.PlantSimulation;
import java.util.Objects;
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

    private boolean assumed;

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
        BatteryTable table = simulated.isWanted(spec) ? fromIrradiance() : fromPower();
        table.notices().forEach(notice -> StorageCommand.tell(withAssumption(notice), terminal()));
        terminal().releaseNotes(details ? Integer.MAX_VALUE : MOST_NOTES, "--details");
        SizeRows rows = new SizeRows(table);
        print(out == null && terminal().showsResults() ? rows.aligned() : rows.csv());
    }

    private BatteryTable fromPower() {
        Input input = intake(file, InputOptions.Columns.ONE, ColumnUse.POWER).whole();
        return sizer(input).size(input.series(), terminal().execution("sizing"));
    }

    private BatteryTable fromIrradiance() {
        assumed = simulated.plant.needsClouds()
                && simulated.clouds.file == null
                && simulated.clouds.constant.speed == null;
        if (assumed) {
            span.assumeUnlessGiven();
            simulated.clouds.constant.speed = span.middleSpeed();
        }
        // Here the seed also serves the downscaling, so it needs no inverters.
        long seed = Objects.requireNonNullElse(simulated.inverters.draw.seed, 0L);
        if (simulated.inverters.count == null) {
            simulated.inverters.draw.seed = null;
        }
        PlantSimulation plant = simulated.simulation(file, terminal());
        Input input =
                intake(file, InputOptions.Columns.ONE, simulated.power.sensor()).whole();
        return span.applyTo(sizer(input).withSeed(seed))
                .size(
                        simulated.power.placed(plant, input, file.site, terminal()),
                        input.series(),
                        terminal().execution("sizing"));
    }

    /** The note on the range's speeds also tells of a speed that nobody gave. */
    private Notice withAssumption(Notice notice) {
        return assumed && notice.code().equals("battery-range-spans-speeds")
                ? notice.about(
                        "assumption",
                        "with no --cloud-speed, the sizes are for " + Words.number(span.middleSpeed()) + " m/s")
                : notice;
    }

    private BatterySizer sizer(Input input) {
        return battery.sizer(limit.study(simulated.power.capacityKw, input));
    }
}
