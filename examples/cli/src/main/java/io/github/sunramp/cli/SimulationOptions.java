package io.github.sunramp.cli;

import io.github.sunramp.Notice;
import io.github.sunramp.plant.CloudSchedule;
import io.github.sunramp.study.PlantSimulation;
import java.util.Objects;
import java.util.Optional;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** All that describes a plant to simulate. */
final class SimulationOptions {
    private static final double DENSEST_KW_A_HECTARE = 2500;

    @Mixin
    PlantOptions plant;

    @Mixin
    ScheduleOptions clouds;

    @Mixin
    PowerOptions power;

    @Mixin
    InverterOptions inverters;

    /**
     * Whether a command that also takes power, and mixes these in as {@code simulated}, has a plant to simulate. The
     * plant's other options are refused without one, lest irradiance pass for power.
     */
    boolean isWanted(CommandSpec command) {
        if (plant.layoutFile != null || plant.hectares != null || plant.model != null) {
            if (inverters.perPoint) {
                throw new IllegalArgumentException(
                        "--per-point writes each inverter's power, which only simulate does; leave it out");
            }
            return true;
        }
        for (OptionSpec given : command.commandLine().getParseResult().matchedOptions()) {
            String name = given.longestName();
            boolean ofPlant = name.equals("--cloud-speed-range")
                    || Objects.requireNonNull(command.mixins().get("simulated")).findOption(name) != null;
            if (ofPlant && !name.equals("--capacity-kw")) {
                throw new IllegalArgumentException(name + " describes a plant to simulate from irradiance;"
                        + " give --layout or --area-ha too, or leave it out for a record of power");
            }
        }
        return false;
    }

    /** The plant without its site. It refuses bad options, so call it before any long work. */
    PlantSimulation simulation(InputOptions file, Terminal terminal) {
        return simulation(clouds.schedule(file.zone), terminal);
    }

    /** The plant without its site, under clouds that may come from elsewhere than the options. */
    PlantSimulation simulation(Optional<CloudSchedule> schedule, Terminal terminal) {
        PlantSimulation simulation = inverters.applyTo(power.plant(plant.model(schedule)), terminal);
        if (plant.layoutFile == null
                && plant.hectares != null
                && capacityKw() > DENSEST_KW_A_HECTARE * plant.hectares) {
            terminal.warn(Notice.of(
                    "plant-too-dense",
                    "{capacityKw} kW do not fit on {hectares} ha",
                    "a ground plant takes 1 to 7 ha for each MW",
                    capacityKw(),
                    plant.hectares));
        }
        return simulation;
    }

    /** The rating, once {@link #simulation} has accepted the options. */
    double capacityKw() {
        return Objects.requireNonNull(power.capacityKw);
    }
}
