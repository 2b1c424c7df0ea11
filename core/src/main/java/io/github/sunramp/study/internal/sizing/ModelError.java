package io.github.sunramp.study.internal.sizing;

import io.github.sunramp.study.internal.sizing.IdealSize.Dimension;

/**
 * The model's error: how many {@linkplain Sensitivity#spread spreads} the real need lies below and above the simulated one,
 * about one time in ten each. {@code RangeCalibration}, among the tests, fits the constants.
 */
public record ModelError(Dimension dimension, double below, double above) {
    private static final ModelError POWER = new ModelError(Dimension.POWER, 0.328, 0.321);
    private static final ModelError ENERGY = new ModelError(Dimension.ENERGY, 0.278, 0.330);

    /** The most spread under a simulated power, as a share of full sun. A deep fall at one sensor comes from a large cloud,
     * which the plant sees too, so the real need cannot be far less. */
    private static final double MOST_POWER_SPREAD_DOWN = 0.2;

    /** A battery is large from this share of full sun on. */
    private static final double LARGE = 0.28;

    // The most that a large battery's high size is over its low one.
    private static final double WIDEST_POWER = 1.44;
    private static final double WIDEST_ENERGY = 2.68;

    /** The fitted error. */
    public static ModelError of(Dimension dimension) {
        return dimension == Dimension.POWER ? POWER : ENERGY;
    }

    /** The spreads that {@code below} and {@code above} count in. */
    public static Margins units(Sensitivity sensitivity, Dimension dimension) {
        double spread = sensitivity.spread(dimension);
        return dimension == Dimension.POWER
                ? new Margins(Math.min(spread, MOST_POWER_SPREAD_DOWN * sensitivity.fullSunKw()), spread)
                : new Margins(spread, spread);
    }

    /** The margins about a simulated need. */
    public Margins around(Sensitivity sensitivity) {
        Margins units = units(sensitivity, dimension);
        Margins margins = new Margins(below * units.down(), above * units.up());
        double widest = dimension == Dimension.POWER ? WIDEST_POWER : Math.sqrt(WIDEST_ENERGY);
        double room = (widest - 1) * sizeIfLarge(sensitivity);
        double taken = margins.up() + widest * margins.down();
        return taken > room ? margins.times(room / taken) : margins;
    }

    /** A small battery gets at most the margins that it would have if it were scaled up to a large one. */
    private double sizeIfLarge(Sensitivity sensitivity) {
        double kw = sensitivity.need().powerKw();
        double largeKw = Math.max(kw, LARGE * sensitivity.fullSunKw());
        if (dimension == Dimension.POWER) {
            return largeKw;
        }
        return kw == 0 ? Double.POSITIVE_INFINITY : sensitivity.size(dimension) * largeKw / kw;
    }
}
