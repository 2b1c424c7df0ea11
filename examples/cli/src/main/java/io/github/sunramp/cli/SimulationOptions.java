package io.github.sunramp.cli;

import io.github.sunramp.Notice;
import io.github.sunramp.plant.CloudSchedule;
import io.github.sunramp.study.PlantSimulation;
import java.util.Objects;
import java.util.Optional;
import picocli.CommandLine.Mixin;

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
