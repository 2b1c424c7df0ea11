package io.github.sunramp.cookbook;

import io.github.sunramp.plant.PlantLayout;
import io.github.sunramp.smoothing.MarcosFilter;
import io.github.sunramp.study.Battery;
import io.github.sunramp.study.RampLimit;
import io.github.sunramp.study.RampLimiter;
import java.io.PrintStream;
import java.time.Duration;
import java.util.Locale;

/** Inside a simulator that advances step by step: a plant and its battery, with no allocation per step. */
public final class SimulatorLoop {
    private static final Duration STEP = Duration.ofSeconds(1);
    private static final double CAPACITY_KW = 5000;

    private SimulatorLoop() {}

    /** Takes no arguments: the sky is one cloud that covers the sun for ten minutes, with a bright edge behind it. */
    public static void main(String[] args) {
        run(System.out);
    }

    static void run(PrintStream out) {
        MarcosFilter.Stepper plant =
                MarcosFilter.of(PlantLayout.ofAreaHectares(20)).stepper(STEP);
        RampLimiter limiter = RampLimiter.of(
                RampLimit.ofPercentPerMinute(10, CAPACITY_KW).withExportCapKw(CAPACITY_KW),
                STEP,
                Battery.of(3000, 600).withEfficiency(0.95));
        for (int second = 0; second <= 1200; second++) {
            double irradiance = second > 60 && second <= 660 ? 300 : second > 660 && second <= 780 ? 1250 : 1000;
            // The filter smooths irradiance; the inverters clip the power that comes of it.
            double plantKw = Math.max(0, Math.min(CAPACITY_KW, plant.next(irradiance) / 1000 * CAPACITY_KW));
            double gridKw = limiter.next(plantKw);
            if (second % 60 == 0) {
                out.printf(
                        Locale.ROOT,
                        "minute %2d: plant %4.0f kW, grid %4.0f kW, charge %2.0f%%%n",
                        second / 60,
                        plantKw,
                        gridKw,
                        100 * limiter.stateOfCharge());
            }
        }
    }
}
