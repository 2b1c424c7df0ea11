package io.github.sunramp.study.internal.sizing;

import io.github.sunramp.series.internal.Grids;
import java.time.Duration;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/**
 * A simulated size, with the spreads in which its errors are counted. The spreads say how the error varies from case to
 * case, and a {@link SizeError} says how many of them to allow. Their forms were chosen by the interval score.
 *
 * @param scaled the size in kW, or the root of that in kWh; the spreads are on the same scale
 * @param isRoot whether it is the root of an energy. The energy of a ramp grows with the square of its depth, so it is
 *     the root whose errors are like those of a power
 * @param model the spreads of the plant model's error
 * @param downscaling the spread of the error of downscaling; 0 for a measured record
 */
public record Estimate(double scaled, boolean isRoot, Margins model, double downscaling) {
    /** Sizes under this share of full sun are too small to tell apart. */
    public static final double TINY = 0.01;

    // The weights, beside the effect of the cloud speed, of the size itself and of its geometric mean with the plant's.
    // The need cannot fall by more than itself, but a small one can rise to many times its size.
    private static final double OF_SIZE = 0.5;
    private static final double OF_MEAN = 0.2;

    /** The power of ideal storage. */
    public static Estimate ofIdealPower(Sensitivity sensitivity, Optional<Duration> downscaledFrom) {
        return ofIdeal(sensitivity, IdealSize::powerKw, false, downscaledFrom);
    }

    /** The energy of ideal storage. */
    public static Estimate ofIdealEnergy(Sensitivity sensitivity, Optional<Duration> downscaledFrom) {
        return ofIdeal(sensitivity, size -> Math.sqrt(size.energyKwh()), true, downscaledFrom);
    }

    /** The power of a real battery. Runs under other clouds or rules did not improve its score, so it needs none. */
    public static Estimate ofBattery(double powerKw, double fullSunKw, Optional<Duration> downscaledFrom) {
        double spread = spread(powerKw, fullSunKw);
        return new Estimate(powerKw, false, new Margins(spread, spread), spread * coarseness(downscaledFrom));
    }

    private static Estimate ofIdeal(
            Sensitivity sensitivity, ToDoubleFunction<IdealSize> measure, boolean isRoot, Optional<Duration> coarse) {
        double size = measure.applyAsDouble(sensitivity.need());
        // The plant's own measure of energy is an hour of full sun.
        double plant = measure.applyAsDouble(new IdealSize(sensitivity.fullSunKw(), sensitivity.fullSunKw()));
        double bySpeed = sensitivity.bySpeed(measure);
        Margins model = new Margins(
                Math.hypot(bySpeed, OF_SIZE * size), Math.hypot(bySpeed, OF_MEAN * Math.sqrt(size * plant)));
        return new Estimate(size, isRoot, model, spread(size, plant) * coarseness(coarse));
    }

    /** Grows with the root of a size that is small beside the plant, and in step with a large one. It is never 0. */
    private static double spread(double size, double plant) {
        return Math.sqrt((size + TINY * plant) * (size + plant));
    }

    /** How much of the sky the means have lost: ln(1 + their length in minutes). */
    private static double coarseness(Optional<Duration> downscaledFrom) {
        return downscaledFrom.map(step -> Math.log1p(Grids.seconds(step) / 60)).orElse(0.0);
    }

    /** The size in kW or kWh, moved by an amount on its scale; never under 0. */
    public double plus(double amount) {
        double moved = Math.max(0, scaled + amount);
        return isRoot ? moved * moved : moved;
    }
}
