package io.github.sunramp.study.internal.sizing;

/**
 * How many of an {@link Estimate}'s spreads the real need lies under and over it, about one time in ten each. The two
 * errors are taken as independent. {@code RangeCalibrationTest} fits the constants, and fails if these are not its fit.
 *
 * @param model for the plant model's error
 * @param downscaling for the error of downscaling
 */
public record SizeError(Margins model, Margins downscaling) {
    /** Of the power of ideal storage. */
    public static final SizeError IDEAL_POWER = new SizeError(new Margins(0.304, 0.421), new Margins(0.049, 0.062));

    /** Of the energy of ideal storage. */
    public static final SizeError IDEAL_ENERGY = new SizeError(new Margins(0.323, 0.295), new Margins(0.032, 0.06));

    /** Of the power of a real battery. */
    public static final SizeError BATTERY_POWER = new SizeError(new Margins(0.108, 0.099), new Margins(0.045, 0.108));

    /** The low size, in kW or kWh; 0 or more. */
    public double low(Estimate size) {
        return size.plus(-Math.hypot(model.down() * size.model().down(), downscaling.down() * size.downscaling()));
    }

    /** The high size, in kW or kWh. */
    public double high(Estimate size) {
        return size.plus(Math.hypot(model.up() * size.model().up(), downscaling.up() * size.downscaling()));
    }
}
