package io.github.sunramp.cookbook;

import io.github.sunramp.plant.CloudMotion;
import io.github.sunramp.plant.Mounting;
import io.github.sunramp.plant.PlantLayout;
import io.github.sunramp.solar.Site;
import io.github.sunramp.study.Battery;
import io.github.sunramp.study.PlantSimulation;
import io.github.sunramp.study.PlantStepper;
import io.github.sunramp.study.RampLimit;
import io.github.sunramp.study.RampLimiter;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * Inside a simulator that advances step by step: roofs, a plant and its battery on a feeder, with PowSyBl's load flow. A
 * step that lifts a voltage too far is rolled back and taken again with the plant curtailed. Half way through, the run is
 * saved to a file, and a new simulator goes on from that.
 */
public final class SimulatorLoop {
    private static final Instant START = Instant.parse("2024-06-21T11:50:00Z");
    private static final Duration STEP = Duration.ofSeconds(5);
    private static final int STEPS_A_MINUTE = 12;
    private static final Site SITE = Site.of(40, 0, 100);
    private static final CloudMotion CLOUDS = CloudMotion.of(10, 250);
    private static final double PLANT_KW = 2000;

    /** The plant feeds in beside the roof at the end of the longest branch. */
    private static final int PLANT_BUS = 16;

    private static final double HIGHEST_VOLTAGE = 1.05;
    private static final double CURTAILING_STEP_KW = 20;

    private final TestFeeder feeder = new TestFeeder();
    private final PlantStepper roofs =
            PlantSimulation.ofRooftops(feeder.roofs(30), CLOUDS).withSite(SITE).stepper(START, STEP);
    private final PlantStepper plant = PlantSimulation.of(PlantLayout.ofAreaHectares(8), CLOUDS, PLANT_KW)
            .withSite(SITE)
            .withMounting(Mounting.singleAxisTracker())
            .stepper(START, STEP);
    private RampLimiter battery = RampLimiter.of(
            RampLimit.ofPercentPerMinute(10, PLANT_KW),
            STEP,
            Battery.of(1500, 400).withEfficiency(0.95));

    /** What came of a step. The voltage is the feeder's highest, per unit. */
    record Step(double roofsKw, double plantKw, double gridKw, double charge, double voltage, int rollbacks) {}

    SimulatorLoop() {}

    /** Takes no arguments: the sky is one cloud that covers the sun from the second minute to the tenth. */
    public static void main(String[] args) {
        run(System.out);
    }

    static void run(PrintStream out) {
        try {
            Path file = Files.createTempFile("simulator", ".checkpoint");
            SimulatorLoop first = new SimulatorLoop();
            first.runMinutes(0, 5, out);
            first.save(file);

            SimulatorLoop second = new SimulatorLoop();
            second.resume(file);
            Files.delete(file);
            out.println("Resumed from a checkpoint at " + second.plant.nextTime());
            second.runMinutes(5, 20, out);
            Stream.of(second.roofs.warnings(), second.plant.warnings(), second.battery.warnings())
                    .flatMap(List::stream)
                    .forEach(warning -> out.println("Warning: " + warning));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Runs from one minute up to another, and prints the end of each. */
    void runMinutes(int from, int to, PrintStream out) {
        for (int minute = from; minute < to; minute++) {
            double irradiance = minute >= 2 && minute < 10 ? 300 : 950;
            List<Step> steps = Stream.generate(() -> step(irradiance))
                    .limit(STEPS_A_MINUTE)
                    .toList();
            Step last = steps.get(STEPS_A_MINUTE - 1);
            out.printf(
                    Locale.ROOT,
                    "minute %2d: roofs %3.0f kW, plant %4.0f kW, grid %4.0f kW, charge %2.0f%%, voltage %.4f, rollbacks %d%n",
                    minute + 1,
                    last.roofsKw,
                    last.plantKw,
                    last.gridKw,
                    100 * last.charge,
                    last.voltage,
                    steps.stream().mapToInt(Step::rollbacks).sum());
        }
    }

    private Step step(double irradiance) {
        double roofsKw = roofs.next(irradiance);
        double plantKw = plant.next(irradiance);
        double allowedKw = plantKw;
        for (int rollbacks = 0; ; rollbacks++) {
            // The step is tried on a copy. To roll it back, the copy is dropped.
            RampLimiter trial = battery.copy();
            double gridKw = trial.next(allowedKw);
            double[] voltages = feeder.voltages(bus -> roofs.inverterPowerKw(bus) + (bus == PLANT_BUS ? gridKw : 0));
            double highest = Arrays.stream(voltages).max().orElseThrow();
            if (highest <= HIGHEST_VOLTAGE || allowedKw == 0) {
                battery = trial;
                return new Step(roofsKw, plantKw, gridKw, trial.stateOfCharge(), highest, rollbacks);
            }
            allowedKw = Math.max(0, Math.min(allowedKw, gridKw) - CURTAILING_STEP_KW);
        }
    }

    private void save(Path file) throws IOException {
        try (DataOutputStream out = new DataOutputStream(Files.newOutputStream(file))) {
            for (byte[] state : List.of(roofs.state(), plant.state(), battery.state())) {
                out.writeInt(state.length);
                out.write(state);
            }
        }
    }

    private void resume(Path file) throws IOException {
        try (DataInputStream in = new DataInputStream(Files.newInputStream(file))) {
            roofs.restore(in.readNBytes(in.readInt()));
            plant.restore(in.readNBytes(in.readInt()));
            battery.restore(in.readNBytes(in.readInt()));
        }
    }
}
